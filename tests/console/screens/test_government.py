import pytest

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

FAILS = """
    include gsd.setup
    member DLRA pair-off=yes bank=BANK
    repo R1 borrower=DLRA lender=DLRB cusip=912828R69 par=50mm money=50mm rate=1 start=t end=t+3
"""


async def test_a_new_repo_shows_what_it_will_pair_off_against(ledger):
    book = ledger("2021-09-22 09:00", FAILS)
    async with analyst_at(book) as analyst:
        await analyst.press("9")
        analyst.sees("R1-START-D", "Unsettled, it goes to the night net as a fail.")

        await analyst.press("r", *"DLRB", "tab", *"DLRA", "tab", *"912828R69", "tab")
        await analyst.type("50mm")
        analyst.sees("worth $51,473,573.77")
        await analyst.press("tab", *"51mm", "tab", "1", "enter")
        assert book.show("repos", id="R1001")[0]["money"] == 51_000_000
        analyst.sees("› R1001-START-D")
        await analyst.press("home")
        analyst.sees("pairs off at 15:32 against R1001-START-R for -1,000,000.00")

        await analyst.press("down")
        analyst.sees("It would pair off against R1001-START-D for +1,000,000.00, if DLRB opted in.")
        await analyst.press("up", "S", "enter")
        assert book.show("gsd", id="R1-START-D")[0]["status"] == "settled"

        await analyst.press("tab")
        analyst.sees("R1 · same-day term", "DLRB → DLRA")


async def test_a_bank_answers_its_figure(ledger):
    book = ledger("2021-09-22 09:00", FAILS + "at 16:00")
    async with analyst_at(book) as analyst:
        await analyst.press("9", "tab", "tab")
        analyst.sees("intraday BANK", "awaited")
        await analyst.press("a", "enter")
        analyst.sees("acknowledged sent")

        await analyst.press("enter")
        analyst.sees("DLRA")
        await analyst.press("x", "enter")
        assert book.show("fos", member="DLRA")[0]["answer"] == "declined"
