"""A DNA, as two lists that have to balance."""

import pytest

from tests.console.analyst import analyst_at
from tests.ledger import play

pytestmark = pytest.mark.slow

TFTD = "type=tftd cusip=01F050619 settle=2027-01-14"


@pytest.fixture
def position(market):
    """ALFA sells T1 (4mm open) and T4 (6mm), and buys T2 (3mm) and T5 (5mm)."""
    play(
        market,
        f"""
        trade T4 {TFTD} buyer=CHAR seller=ALFA par=6mm price=100
        trade T5 {TFTD} buyer=ALFA seller=BRVO par=5mm price=99
        """,
    )
    return market


def legs(book):
    return [(each["sells"], each["buys"]) for each in book.show("dna")]


async def test_a_partial_two_against_two_takes_nine_keys(position):
    async with analyst_at(position, member="ALFA") as analyst:
        await analyst.press("4")
        await analyst.press("d", "3", "down", *"1.5", "tab", "2")
        analyst.sees("✓ 4.5mm = 4.5mm Cash +45,000.00, payable Thu 14 Jan", "=2.5mm")
        await analyst.press("enter")
    assert legs(position) == [("T1-S:3mm,T4-S:1.5mm", "T2-B:2mm,T5-B:2.5mm")]


async def test_marked_rows_open_in_balance(position):
    async with analyst_at(position, member="ALFA") as analyst:
        await analyst.filter("type=tftd")
        await analyst.press("*", "d")
        analyst.sees("✓ 8mm = 8mm", "which leaves 2mm")
        await analyst.press("enter")
    assert legs(position) == [("T1-S:4mm,T4-S:4mm", "T2-B:3mm,T5-B:5mm")]


async def test_the_balance_says_what_is_lacking_and_nothing_is_sent_without_it(position):
    async with analyst_at(position, member="ALFA") as analyst:
        await analyst.press("4", "d", "4", "down", "6", "enter")
        analyst.sees("≠ 10mm sold, 8mm bought", "The buys need 2mm more")
        await analyst.press("m", "enter")
        analyst.sees("'6m' is ambiguous")
        await analyst.press("up", "9", "down", "space", "tab", "9", "enter")
        analyst.sees("T1-S has 4,000,000 open, not 9,000,000")
    assert legs(position) == []


async def test_d_and_enter_at_once_send_nothing_unseen(position):
    async with analyst_at(position, member="ALFA") as analyst:
        analyst.post("4", "d", "enter")
        await analyst.settle()
    assert legs(position) == []


async def test_a_stip_says_why_it_is_not_ticked_and_other_positions_are_a_key_away(position):
    other = "type=tftd cusip=01F052615 settle=2027-01-14 par=1mm price=100"
    play(position, f"trade {other} buyer=ALFA seller=BRVO\ntrade {other} buyer=BRVO seller=ALFA")
    async with analyst_at(position, member="ALFA") as analyst:
        await analyst.filter("type=stip")
        await analyst.press("d")
        analyst.sees("T3-S is STIP; a DNA takes SBONs and TFTDs", "Position 1 of 2")
        analyst.does_not_see("[x]")
        await analyst.press("pagedown", "enter")
    assert position.show("dna")[0]["security"] == "UMBS 30 5.5 Jan"


async def test_a_cancelled_dna_is_neither_payable_nor_in_the_totals(position):
    play(position, "dna D1 sell=T1-S:2mm buy=T2-B:2mm\ndna D2 sell=T1-S:1mm buy=T5-B:1mm")
    async with analyst_at(position, member="ALFA") as analyst:
        await analyst.press("4", "x", "enter")
        analyst.sees("Cancelled: nothing is payable", "Σ Par 1,000,000 Cash 20,000.00")
        analyst.does_not_see("10,000.00")
