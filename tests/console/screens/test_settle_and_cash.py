import pytest

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

FAILING = """
    include mbs.setup
    rate fed-funds value=4
    trade T1 type=spt buyer=BRVO seller=ALFA pool=MA0001 par=3.6mm price=100 settle=2027-02-01
    at 2027-02-03 11:00
"""


async def test_one_trade_from_submission_to_paid_cash(ledger):
    book = ledger("2027-01-13 09:00", "include mbs.setup")
    async with analyst_at(book) as analyst:
        await analyst.command(
            "submit S1 member=ALFA side=sell contra=BRVO type=tftd cusip=01F05061 par=1mm "
            "price=101 settle=1/15"
        )
        await analyst.command("affirm S1")
        await analyst.press("1", "down", "a")
        await analyst.type("MA0001")
        await analyst.press("enter")
        analyst.sees("1mm of CT1001-S is allocated")
        for _ in ("Wednesday", "Thursday"):
            await analyst.press("e")
            await analyst.press("enter")

        await analyst.press("7")
        analyst.sees("1,011,944.44 at 101 own price − 1,001,944.44")
        await analyst.command("at 1/15 11:00")
        await analyst.press("enter")
        await analyst.press("6")
        analyst.sees("POID1 ALFA deliver MA0001 1,000,000 1,001,944.44")
        await analyst.press("A", "enter", "enter")
        analyst.sees("2 obligations settled", "Nothing to settle")

        await analyst.press("7", "tab", "tab", "enter")
        await analyst.press("enter")
        analyst.sees("TAP · ALFA · PID1", "= +10,000.00", "Credit to ALFA, paid Fri 15 Jan.")
    assert {line["status"] for line in book.show("cash")} == {"paid"}


async def test_a_fail_is_settled_in_part_and_charged(ledger):
    async with analyst_at(ledger("2027-01-29 09:00", FAILING)) as analyst:
        await analyst.press("6", "tab", "down")
        analyst.sees("Fails charge if settled today: 3,600,000.00 × 1% × 2 days / 360 = 200.00.")
        await analyst.press("S")
        await analyst.type("900k")
        analyst.sees("2,700,000 is left", "FAIL -50.00 for ALFA")
        await analyst.press("enter")
        await analyst.press("tab", "enter")
        analyst.sees("−900,000.00 × 1% × 2 days / 360 = -50.00", "(part of POID2)")


@pytest.mark.long
async def test_every_tab_opens_and_drills_down(ledger):
    more = """
        set fee-clearance value=1
        cdr member=ALFA pool=MA0002
        at 2027-03-01 11:00
        settle POID2 par=1mm
        at 2027-03-02 11:00
        settle POID1 par=500k money=1
        at 2027-03-03 11:00
    """
    async with analyst_at(ledger("2027-01-29 09:00", FAILING + more)) as analyst:
        for page, tabs in (("6", 7), ("7", 8)):
            await analyst.press(page)
            for _ in range(tabs):
                here = analyst.workspace.browser.place.tab.view
                if here != "round-robins":
                    assert analyst.workspace.grid.row, here
                    await analyst.press("enter")
                    assert analyst.workspace.trail or here == "cash", analyst.screen
                    await analyst.press("escape")
                await analyst.press("tab")


async def test_a_cdr_is_released_from_its_row(ledger):
    book = ledger("2027-01-12 09:00", "include mbs.setup\ncdr member=ALFA pool=MA0002")
    async with analyst_at(book) as analyst:
        await analyst.command("pool-comparison")
        await analyst.press("tab", "x")
        await analyst.press("enter")
        analyst.sees("ALFA's CDR on MA0002 is released.")
