"""The console as one firm's desk."""

import pytest

from console.app import Novate, Opening
from store import Book, Refused
from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow


async def test_a_firm_corrects_its_sells_and_dks_its_buys_only(market):
    async with analyst_at(market, member="alfa") as analyst:
        assert analyst.lines[0].split()[0] == "ALFA"
        await analyst.command("dk L1")
        analyst.sees("L1 is for BRVO to answer, and this is ALFA's desk.")
        await analyst.press("escape", "m", *"brvo", "enter")
        await analyst.command("cc L1 cancel=MA0001 replace=MA0004")
        analyst.sees("L1 is ALFA's lot, and this is BRVO's desk.")
        await analyst.press("escape", "x", *"L1", "enter")
    assert [dk["lot"] for dk in market.show("dks")] == ["L1"]
    assert market.show("ccs") == []


async def test_a_form_offers_only_the_firms_own_rows_and_says_whose_another_is(market):
    async with analyst_at(market, member="CHAR") as analyst:
        await analyst.workspace.open_declared_form(["allocate"])
        await analyst.settle()
        analyst.sees("T2-S CHAR")
        analyst.does_not_see("ALFA")
        await analyst.press(*"T1-S", "tab", *"MA0004", "enter")
        analyst.sees("T1-S is ALFA's obligation, and this is CHAR's desk.")
    assert len(market.show("lots")) == 2


async def test_what_only_ficc_does_says_so(market):
    async with analyst_at(market, member="CHAR") as analyst:
        await analyst.command("redate L1 pool=MA0001 deliver=1/15")
        analyst.sees("✓ As FICC:")
        await analyst.press("n")
        analyst.sees("As FICC: Run the day")


async def test_a_desks_book_opens_as_its_firm(tmp_path):
    with Book.create(tmp_path / "desk.db", at="2027-01-12 09:00") as book:
        book.run("desk ALFA")
        async with analyst_at(book) as analyst:
            assert analyst.lines[0].split()[0] == "ALFA"


def test_an_unknown_member_is_refused_before_the_console_opens(market):
    with pytest.raises(Refused, match="Did you mean ALFA"):
        Novate(market._engine, Opening("alfe"))


async def test_the_demo_says_what_to_try_until_esc(market):
    async with analyst_at(market, member="ALFA", is_demo=True) as analyst:
        analyst.sees("0 A synthetic market. See what ALFA has to do", "2 See when", "5 See the day")
        await analyst.press("escape")
        analyst.does_not_see("synthetic")
