import pytest

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

DESK = """
    include mbs.setup
    trade T1 type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=5.4mm price=101 settle=1/14
    trade T2 type=tftd buyer=ALFA seller=CHAR cusip=01F050619 par=2mm price=100 settle=1/14
    inventory ALFA pools=MA0001:5mm,MA0002:400k
"""


async def test_suggested_lots_are_reviewed_unticked_and_sent(ledger):
    book = ledger("2027-01-12 09:00", DESK)
    async with analyst_at(book) as analyst:
        await analyst.press("ctrl+p", *"Inventory", "enter")
        analyst.sees("MA0001 UMBS 30 5.0", "A suggest lots")
        await analyst.press("A")
        analyst.sees("ALFA can fill all 5.4mm with 2 lots", ": allocate T1-S pools=MA0001:4999505")
        await analyst.press("*", "enter")
        analyst.sees("Nothing is ticked")
        await analyst.press("down", "space", "enter")
        analyst.sees("400,000 of T1-S is allocated")
    assert [lot["kind"] for lot in book.show("lots")] == ["tail"]


async def test_a_suggestion_that_has_gone_stale_sends_nothing(ledger):
    book = ledger("2027-01-12 09:00", DESK)
    async with analyst_at(book) as analyst:
        await analyst.press("down", "A")
        book.run("allocate T1-S lot=OTHER kind=tail pools=MA0003")
        await analyst.press("enter")
        analyst.sees("T1-S has no tail", "2 of 2 commands ticked")
    assert [lot["id"] for lot in book.show("lots")] == ["OTHER"]


async def test_dnas_are_suggested_from_the_dna_screen(ledger):
    book = ledger("2027-01-12 09:00", DESK)
    async with analyst_at(book) as analyst:
        await analyst.press("4", "D")
        analyst.sees("DNAs for everyone", "cash of +20,000.00")
        await analyst.press("enter", "D")
        analyst.sees("Nobody has anything to offset")
    assert [row["par"] for row in book.show("dna")] == [2_000_000]


async def test_with_no_member_in_view_it_asks_for_one(ledger):
    async with analyst_at(ledger("2027-01-12 09:00", DESK)) as analyst:
        await analyst.press("5", "A", *"zulu", "enter")
        analyst.sees("There is no member 'zulu'")
        await analyst.press("ctrl+u", *"alfa", "enter")
        analyst.sees("Allocations for ALFA")


async def test_a_holding_is_restated_from_its_row(ledger):
    book = ledger("2027-01-12 09:00", DESK)
    async with analyst_at(book) as analyst:
        await analyst.press("ctrl+p", *"Inventory", "enter", "u", *"7mm", "enter")
    assert book.show("inventory", pool="MA0001")[0]["free"] == 7_000_000


async def test_the_funnel_draws_bars_and_drills_to_what_is_behind_them(ledger):
    book = ledger("2027-01-12 09:00", DESK + "dna D1 sell=T1-S:2mm buy=T2-B")
    async with analyst_at(book) as analyst:
        await analyst.command("funnel")
        analyst.sees("Class A settlement day", "█ 7.4mm 100.0% 2 items", "5.4mm 73.0%")
        await analyst.press("enter", "down", "down", "enter")
        analyst.sees("D1 ALFA")


async def test_the_calendar_shows_the_month_of_the_selected_row(ledger):
    async with analyst_at(ledger("2027-01-12 09:00", "member ALFA")) as analyst:
        await analyst.command("calendar")
        analyst.sees("Jan 2027", "12 today", "A 48h A 24h B 72h A settle B 48h", "18 closed")
        await analyst.press(*["down"] * 4)
        analyst.sees("Feb 2027", "15 closed")
