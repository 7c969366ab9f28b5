import pytest
from python_calamine import CalamineWorkbook

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow


@pytest.fixture
def book(ledger, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return ledger(
        "2027-01-12 09:00",
        """
        include mbs.setup
        trade T1 type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=2mm price=101 settle=1/21
        allocate T1-S pools=MA0001:1mm
        """,
    )


async def test_a_report_is_written_from_the_palette(book, tmp_path):
    async with analyst_at(book) as analyst:
        await analyst.press("ctrl+p", *"report", "enter", "ctrl+u", *"zu", "enter")
        analyst.sees("There is no member ZU")
        await analyst.press("ctrl+u", *"alfa", "enter")
        analyst.sees("report-ALFA-20270112.xlsx")
        await analyst.press("enter")
        analyst.sees("✓ Report written to report-ALFA-20270112.xlsx")
    workbook = CalamineWorkbook.from_path(tmp_path / "report-ALFA-20270112.xlsx")
    assert workbook.get_sheet_by_name("Open commitments").to_python()[4][0] == "T1-S"


async def test_a_buyers_epn_messages_are_written_from_the_palette(book, tmp_path):
    async with analyst_at(book) as analyst:
        await analyst.press("ctrl+p", *"epn out", "enter", "ctrl+u", *"brvo", "enter", "enter")
        analyst.sees("✓ 1 message written")
    assert ",MA0001,1000000," in (tmp_path / "epn-BRVO-20270112.csv").read_text()
