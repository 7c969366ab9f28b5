import pytest

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

BLOTTER = """January's blotter
Trade Date,Settlement Date,Buy/Sell,Counterparty,CUSIP,Quantity,Price
2027-01-11,2027-01-21,Buy,BRVO,01F050619,2.5,101-16
2027-01-11,2027-01-21,Sell,[red]Delta,01F050619,1,99.125
"""


@pytest.fixture
def book(ledger, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my blotter.csv").write_text(BLOTTER)
    return ledger("2027-01-12 09:00", "member ALFA\nmember BRVO")


async def test_a_blotter_is_questioned_reviewed_and_booked(book, tmp_path):
    async with analyst_at(book) as analyst:
        await analyst.press("I")
        analyst.sees("my blotter.csv")
        await analyst.press("m", "tab", "enter")
        analyst.sees("Say whose it is with --as MEMBER")
        await analyst.press(*"alfa", "enter")  # Each refusal moves to the field that answers it.
        analyst.sees("The amounts look like millions")
        await analyst.press("up", "enter")
        analyst.sees("1 row would be booked, 1 refused", "par = 'Quantity'", "par=2500000")
        analyst.sees("Row 4 There is no member [red]Delta")

        await analyst.press("enter")
        analyst.sees("Nothing was booked")
        assert book.show("trades") == []
        await analyst.press("s")
        analyst.sees("✓ 1 row booked, 1 refused", "T1001-B")
    assert "[red]Delta" in (tmp_path / "my blotter.refused.csv").read_text()


async def test_a_template_is_saved_and_what_was_reviewed_is_booked(book, tmp_path):
    async with analyst_at(book) as analyst:
        await analyst.press("I", *"p.csv", "tab", *"pr", "tab", "ctrl+t")
        analyst.sees("✓ The template is in")
        await analyst.press("enter")
        analyst.sees("Import prices from p.csv", "2 rows would be booked")
        (tmp_path / "p.csv").write_text("cusip,price\n01F050619,1\n")
        await analyst.press("enter")
        analyst.sees("✓ 2 rows booked")
