import io
import zipfile
from datetime import date
from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from store import Refused
from store.internal.reports import SECTIONS, gather

pytestmark = pytest.mark.slow

JANUARY = "cusip=01F050619 settle=2027-01-14"
CYCLE = f"""
    include mbs.setup
    member ALFA name="=Alfa [b]Securities"
    rate fed-funds value=0
    trade T1 type=sbod buyer=BRVO seller=ALFA {JANUARY} par=10mm price=101
    trade T2 type=sbod buyer=ALFA seller=CHAR {JANUARY} par=7mm price=100-08
    trade T3 type=tftd buyer=ALFA seller=CHAR {JANUARY} par=2mm price=100-16
    trade T4 type=tftd buyer=BRVO seller=ALFA {JANUARY} par=1mm price=102
    at 2027-01-12 09:00
    allocate T4-S lot=L1 pools=MA0001:1000050
    dna D1 sell=ALFA-01F050619-270114:1mm buy=T3-B:1mm
    at 2027-01-19 16:00
"""


@pytest.fixture
def engine(ledger):
    return ledger("2027-01-11 09:00", CYCLE)._engine


def section(engine, name, day="", member="ALFA"):
    return gather(engine, member, day, [name]).sheets[0]


def picked(sheet, names):
    return [tuple(row[name] for name in names.split()) for row in sheet.rows]


def test_the_tba_net_is_shown_by_cusip_and_by_trade(engine):
    assert picked(section(engine, "tba-net", "1/11"), "bought sold sbon side par cash") == [
        (7_000_000, 10_000_000, "ALFA-01F050619-270114", "sell", 3_000_000, 82_500)
    ]
    trades = section(engine, "netted-trades", "1/11")
    assert picked(trades, "id cash") == [("T1-S", 100_000), ("T2-B", -17_500)]
    assert not section(engine, "tba-net", "1/12").rows


def test_24_hour_day(engine):
    sheets = {each.name: each for each in gather(engine, "alfa", "2027-01-13").sheets}
    assert picked(sheets["DNA"], "id cash") == [("D1", -5_000)]
    assert picked(sheets["Pool net"], "lot code cash") == [("L1", "TAP", 20_001)]
    assert picked(sheets["Conversions"], "pool basis price") == [("MA0001", "system", 100)]
    assert picked(sheets["Reprice and variance"], "code amount") == [("VAR", -1), ("RPC", -5_000)]
    assert not sheets["Fails"].rows


def test_a_past_day_shows_what_was_open_at_its_close(engine):
    then, now = section(engine, "open-commitments", "1/11"), section(engine, "open-commitments")
    assert then.totals == {"to_buy": 2_000_000, "to_sell": 4_000_000}
    assert now.totals == {"to_buy": 1_000_000, "to_sell": 2_000_000}
    assert picked(section(engine, "fails", "1/15"), "pool days") == [("MA0001", 1)]
    assert picked(section(engine, "fails"), "pool days") == [("MA0001", 5)]


def test_the_cash_section_adds_up_to_what_was_paid(engine):
    (payment,) = engine.run("show payments member=ALFA date=2027-01-14").rows
    assert section(engine, "cash", "1/14").totals == {"amount": payment["amount"]}


def test_factor_updates_name_the_pool(ledger):
    script = """
        include mbs.setup
        trade T1 type=spt buyer=BRVO seller=ALFA pool=MA0001 par=1mm price=100 settle=2027-02-02
        at 2027-02-02 11:00
        settle all
        factor MA0001 value=0.99 month=2027-02
    """
    updates = section(ledger("2027-01-28 09:00", script)._engine, "factor-updates")
    assert picked(updates, "pool code amount") == [("MA0001", "FAC", Decimal("-10001.39"))]


def test_fos_has_a_row_for_the_cycle(ledger):
    terms = "cusip=912828R69 par=50mm money=50mm rate=0.17 start=t+0 end=t+1"
    script = f"""
        include gsd.setup
        rate repo value=1.8034545
        repo R1 borrower=DLRA lender=DLRB {terms}
        at 16:30
    """
    fos = section(ledger("2021-09-22 09:00", script)._engine, "fos", member="DLRA")
    assert picked(fos, "cycle amount") == [("intraday", Decimal("2342.51"))]


def test_the_workbook_has_numbers_dates_and_totals(engine, tmp_path):
    gather(engine, "ALFA", "1/11").save(tmp_path / "r.xlsx")
    workbook = CalamineWorkbook.from_path(tmp_path / "r.xlsx")
    assert workbook.sheet_names == ["Contents", *(each.title for each in SECTIONS.values())]
    *_, first, _, totals = workbook.get_sheet_by_name("Netted trades").to_python()
    assert (first[0], first[2], first[3]) == ("T1-S", date(2027, 1, 11), 101)
    assert totals[:7] == ["Total", "", "", "", 7e6, 1e7, 82_500]
    assert workbook.get_sheet_by_index(0).to_python()[0][0].startswith("=Alfa")
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "r.xlsx").read("xl/worksheets/sheet1.xml")


def test_the_text_has_totals_and_names_what_is_empty(engine):
    out = io.StringIO()
    gather(engine, "ALFA", "1/11", ["netted-trades", "fos"]).write_text(out)
    *_, totals, _, empty = out.getvalue().splitlines()
    assert totals.split() == ["Total", "7,000,000", "10,000,000", "82,500.00"]
    assert empty == "Nothing under: FOS."


@pytest.mark.parametrize(
    ("asked", "code"),
    [
        (["ZULU"], "unknown-member"),
        (["ALFA", "1/20"], "outside-the-book"),
        (["ALFA", "", ["fail"]], "unknown-section"),
    ],
)
def test_refusals(engine, asked, code):
    with pytest.raises(Refused) as raised:
        gather(engine, *asked)
    assert raised.value.code == code
