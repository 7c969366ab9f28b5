"""Keys that come too early, and getting back from a mistake."""

import pytest

from store import Book
from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

TRADE = "type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=1mm price=100 settle=2027-01-14"


def last_command(book):
    return book.show("journal")[-1]["command"]


@pytest.mark.parametrize("keys", [["e"], ["A"], ["x", *"L1"], [":", *"eod", "enter"]])
async def test_a_key_pressed_before_a_preview_was_drawn_does_not_approve_it(market, keys):
    market.run("inventory ALFA pools=MA0004:5mm")
    before = last_command(market)
    async with analyst_at(market) as analyst:
        await analyst.press("down")
        analyst.post(*keys, "enter")
        await analyst.settle()
        analyst.sees("Pressed before this was drawn")
        assert last_command(market) == before
        await analyst.press("enter")
        assert last_command(market) != before


async def test_undo_opens_what_reverses_the_last_command(market):
    async with analyst_at(market, member="ALFA") as analyst:
        await analyst.command("dna DNA1 sell=T1-S:1mm buy=T2-B:1mm")
        await analyst.press("U")
        analyst.sees(": dna-cancel DNA1")
        await analyst.press("enter")
    assert market.show("dna")[0]["status"] == "cancelled"


async def test_undo_says_why_a_seller_cannot_take_back_an_allocation(market):
    async with analyst_at(market, member="ALFA") as analyst:
        await analyst.press("U")
        analyst.sees("A seller cannot withdraw an allocation. BRVO can DK L2")


async def test_after_running_the_clock_too_far_work_carries_on_in_a_new_book(market, tmp_path):
    async with analyst_at(market) as analyst:
        await analyst.press("e", "enter", "U")
        analyst.sees("The clock cannot go back")
        await analyst.press("enter")
        analyst.sees("REWOUND", "Tue 12 Jan 09:00", "K carry on")
        await analyst.press("K", "ctrl+u")
        await analyst.paste(str(tmp_path / "again.db"))
        await analyst.press("enter")
        analyst.sees("This is the new book")
        await analyst.command("member ZULU")
    assert last_command(market) == "at 2027-01-12 20:00"
    with Book.open(tmp_path / "again.db") as again:
        assert [row["command"][:8] for row in again.show("journal")[-2:]] == [
            "allocate",
            "member Z",
        ]
        again.run("check")


async def test_a_trade_has_a_key_for_correct(market):
    async with analyst_at(market) as analyst:
        await analyst.press("tab", "down", "r", *"typo", "tab", *"100", "enter")
    assert market.show("trades", id="T2")[0]["price"] == 100


async def test_an_unknown_member_is_added_from_the_form_which_keeps_its_typing(market):
    async with analyst_at(market) as analyst:
        await analyst.workspace.open_form(f"trade T9 {TRADE.replace('BRVO', 'ZULU')}")
        await analyst.settle()
        analyst.sees("Ctrl+N adds member ZULU")
        await analyst.press("ctrl+n", "enter", "enter")
        assert analyst.workspace.grid.row["id"] == "T9-B"
    assert market.show("trades", id="T9")[0]["buyer"] == "ZULU"


async def test_an_unknown_pool_is_added_from_the_prompt(market):
    async with analyst_at(market) as analyst:
        await analyst.command("allocate T1-S pools=ZZ0001")
        await analyst.press("ctrl+n", *"umbs", "tab", "5", "tab", *"30", "tab", "1", "enter")
        await analyst.press("enter")
    assert len(market.show("pids", pool="ZZ0001")) == 2


async def test_a_new_row_is_selected(market):
    async with analyst_at(market) as analyst:
        await analyst.press("2")
        await analyst.command("allocate T1-S lot=L3 pools=MA0004")
        assert analyst.workspace.grid.row["id"] == "L3"
        await analyst.press("3", "tab")
        await analyst.command("dk L1")
        await analyst.command("dk L2")
        assert analyst.workspace.grid.row["lot"] == "L2"


@pytest.mark.parametrize("keys", [[":"], []])
async def test_pasted_lines_are_several_commands_sent_all_or_none(market, keys):
    async with analyst_at(market) as analyst:
        await analyst.press(*keys)
        await analyst.paste("member YANK\r\ndk L9\r\n")
        analyst.sees("(in: dk L9)")
        await analyst.paste("member YANK\r# A comment\rmember ZULU\r")
        analyst.sees("2 commands, to be sent all or none")
        assert len(market.show("members")) == 3
        await analyst.press("enter")
    assert len(market.show("members")) == 5


async def test_an_empty_book_offers_the_demo_an_import_and_tbas_by_name(ledger):
    book = ledger("2027-01-12 09:00")
    async with analyst_at(book) as analyst:
        analyst.sees("M The book is empty", "I Import a file", "t Book a trade")
        await analyst.press("t", "tab", "tab", "tab", *"umbs 30 5 jan", "tab")
        assert analyst.app.focused.value == "01F050619"
        await analyst.press("escape", "M")
        analyst.sees("DEMO ALFA", "A synthetic market")
        await analyst.press("M")
        analyst.sees("NOVATE", "The book is empty")
    assert book.show("journal") == []


async def test_a_small_screen_tells_a_stip_from_a_generic_and_one_date_from_another(market):
    market.run(f"trade A-LONG-REFERENCE-19 {TRADE.replace('01-14', '01-15')}")
    async with analyst_at(market, size=(80, 24)) as analyst:
        analyst.sees("T3-S ALFA sell stip", "T1-S ALFA sell tftd", "Thu 14 Jan")
        await analyst.press("end")
        analyst.sees("ALFA sell tftd UMBS 30 5.0 Jan Fri 15 Jan 1.00mm")
