import pytest

from tests.console.analyst import analyst_at
from tests.desk import samples

pytestmark = pytest.mark.slow

DESK = """
    desk ALFA
    pool MA0001 product=umbs coupon=5 term=30 factor=1
    trade S1 type=tftd buyer=STREET seller=ALFA cusip=01F050619 par=2mm price=101 settle=1/14
    allocate S1-S lot=L1 pools=MA0001:1mm
"""


@pytest.fixture
def desk(ledger, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return ledger("2027-01-12 09:00", DESK)


async def test_a_message_is_written_refused_and_taken_back(desk, tmp_path):
    (tmp_path / "ficc").mkdir()
    (tmp_path / "ficc" / "answers").write_text(samples.acknowledgment("ALFA2701120001", "0207"))
    async with analyst_at(desk) as analyst:
        await analyst.press("0")
        analyst.sees("ALFA only", "Send FICC 1 message")
        await analyst.press("O")
        analyst.sees("Allocate MA0001 to S1-S as L1", "Send by Tue 12 Jan 15:00: 6:00 left")
        await analyst.press("o", "enter")
        analyst.sees("Wrote 1 message to outbox", "No answer yet")
        await analyst.press("F", *"ficc", "enter")
        analyst.sees("1 row would be booked", "FICC refused OUT1 (0207, wrong TBA CUSIP)")
        await analyst.press("enter")
        await analyst.press("t")
        analyst.sees("OUT1 is taken back")
        await analyst.press("enter")
        analyst.sees("withdrawn")
    assert (tmp_path / "outbox" / "ALFA-20270112-00001-epn.csv").exists()
    assert desk.show("lots")[0]["status"] == "cancelled"


async def test_the_import_dialog_knows_ficcs_files_and_a_rehearsal_sends_nothing(desk, tmp_path):
    answer = samples.mt509("IPRC//REJT", answering="ALFA2701120001", code="E156", account="ALFA")
    (tmp_path / "saved").write_text(answer)
    async with analyst_at(desk) as analyst:
        await analyst.press("I", *"saved", "enter")
        analyst.sees("Import ficc from saved", "1 MT509")
        analyst.does_not_see(samples.PASSWORD)
        await analyst.press("escape", "escape", "O", "R", "o")
        analyst.sees("nothing in it goes to FICC")
