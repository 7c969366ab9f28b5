import pytest

from tests.console.analyst import analyst_at
from tests.ledger import play

pytestmark = pytest.mark.slow

BOOK = """
    include mbs.setup
    set capital-requirement value=2mm
    trade T1 type=tftd buyer=ALFA seller=BRVO cusip=01F050619 par=100mm price=100 settle=1/28
    at 2027-01-06 09:00
    deposit ALFA amount=1mm
"""


async def test_a_default_is_rehearsed_and_nothing_is_kept(ledger):
    book = ledger("2027-01-05 09:00", BOOK)
    async with analyst_at(book) as analyst:
        await analyst.press("8", "down")
        analyst.sees("ALFA VaR 1.25mm, MRD 150k (by haircut)", "No backtest yet")
        await analyst.press("W")
        analyst.sees("Stress: sell-off, its worst", "loss 12,812,500.00", "Tier One, round 1")
        analyst.sees("Corporate Contribution 1,000,000.00 1,000,000.00", "short +150, long +200")
        await analyst.press("left")
        analyst.sees("System prices", "no loss", "CCLF 99,000,000.00", "BRVO 99,000,000.00")
        await analyst.press("escape", "tab", "tab", "tab", "tab", "down")
        analyst.sees("rally moves yields by -200 bp")
        await analyst.press("down", "down", "W")
        analyst.sees("What if ALFA", "Stress: up-100 2 of 8")
        await analyst.press("escape")
    assert not book.show("defaults")


async def test_a_deficit_is_paid_and_the_backtest_is_drawn(ledger):
    book = ledger("2027-01-05 09:00", BOOK)
    play(book, "at 2027-01-08 16:00\nprice 01F050619 value=100")
    play(book, "at 2027-01-11 16:00\nprice 01F050619 value=98\nat 2027-01-12 09:00")
    async with analyst_at(book) as analyst:
        await analyst.press("8")
        analyst.sees("3-day loss exceeded VaR on 1 of 2 days", "06 Jan 27")
        await analyst.press("d", "enter")
    assert book.show("margin", member="ALFA", division="mbsd")[0]["deficit"] == 0


async def test_a_pool_is_substituted_from_the_close_out(ledger):
    sale = "trade T2 type=spt buyer=BRVO seller=ALFA pool=MA0001 par=1mm price=100 settle=1/28"
    book = ledger("2027-01-05 09:00", f"{BOOK}\n{sale}\ndefault ALFA")
    async with analyst_at(book) as analyst:
        await analyst.press("8", *["tab"] * 5, "enter")
        analyst.sees("Costs since", "UMBS 30 5.0 MA0001")
        await analyst.press("u", *"T2", "tab", *"MA0002", "enter")
    assert book.show("pool-substitutions")[0]["pool"] == "MA0002"
