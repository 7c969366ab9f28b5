import pytest

from tests.console.analyst import analyst_at
from tests.ledger import play

pytestmark = pytest.mark.slow

TERMS = "type=tftd cusip=01F050619 par=2mm settle=2027-01-14"


async def test_a_near_miss_is_affirmed_and_the_stray_side_cancelled(ledger):
    book = ledger(
        "2027-01-05 09:00",
        f"""
        include mbs.setup
        submit S1 member=ALFA side=sell contra=BRVO price=101 {TERMS}
        submit S2 member=BRVO side=buy contra=ALFA price=101-01 {TERMS}
        """,
    )
    async with analyst_at(book) as analyst:
        await analyst.command("comparison")
        analyst.sees("Near miss: price 101-00 vs 101-01", "*101-00", "*101-01")
        await analyst.press("a")
        analyst.sees("BRVO affirms S1, which compares as CT1001")
        await analyst.press("enter")
        analyst.sees("ALFA has submitted nothing like it")
        await analyst.press("X")
        await analyst.press("enter")
        analyst.sees("Nothing is waiting to compare")
        await analyst.press("f")
        await analyst.press("home", "enter")
        analyst.sees("CT1001-B", "CT1001-S")
    play(book, "expect submissions id=S2 => status=cancelled")


async def test_a_denial_and_an_agreed_cancel(ledger):
    book = ledger(
        "2027-01-05 09:00",
        f"""
        include mbs.setup
        member BRKR kind=broker
        submit B1 member=BRKR side=buy contra=ALFA other=BRVO price=101 {TERMS}
        affirm B1
        trade T1 buyer=CHAR seller=ALFA price=101 {TERMS}
        cancel T1 member=CHAR
        """,
    )
    async with analyst_at(book) as analyst:
        await analyst.command("comparison")
        await analyst.press("x")
        await analyst.press("enter")
        await analyst.press("tab")
        analyst.sees("denied", "the broker, BRKR, carries that side")
        await analyst.press("tab")
        await analyst.press("a")
        await analyst.press("enter")
    play(book, "expect trades id=T1 => status=cancelled")


async def test_one_desk_answers_its_contra_and_enters_by_name_with_a_price_warning(market):
    terms = "type=tftd cusip=01F05061 par=1mm price=101 settle=1/15"
    market.run(f"submit S1 member=BRVO side=sell contra=ALFA {terms}")
    async with analyst_at(market) as analyst:
        await analyst.press("m", *"ALFA", "enter", "0")
        await analyst.filter("answer")
        await analyst.press("enter", "a", "enter")
        analyst.sees("ALFA affirms S1")

        await analyst.command(
            "submit side=buy contra=CHAR type=tftd par=1mm settle=1/15 price=9-16"
        )
        analyst.sees("member ALFA")
        await analyst.press(*["tab"] * 4, *"umbs 5", "tab")
        analyst.sees("cusip 01F050619", "Warning: 9-16 is 90.5 points below the system price")
