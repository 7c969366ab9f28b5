"""What becomes of breaks, and of files that are not what they should be."""

import json
from contextlib import suppress
from decimal import Decimal
from random import Random

import pytest
from python_calamine import CalamineWorkbook

from store import Book, Refused
from store.desk.reconcile import output, recording
from store.desk.reconcile.findings import compare
from store.desk.reconcile.reconciling import reconcile
from store.desk.reports import layouts
from store.desk.reports.contents.scope import Scope
from store.desk.reports.publishing import as_file
from store.desk.reports.reading import is_report, read_reports
from store.desk.reports.sending import write_day
from store.engine.replay import replay
from tests.desk.market import MONDAY, NEXT_FRIDAY, THURSDAY, TUESDAY, WEDNESDAY
from tests.desk.round_trip import reconciled, report_in
from tests.ledger import play
from tests.refusing import assert_refused, contents

pytestmark = pytest.mark.slow

RECONCILINGS_OWN = {"journal", "breaks", "reconciliations", "ficc_ids"}


@pytest.fixture
def desk(trip):
    with trip.desk_at(WEDNESDAY, "after") as book:
        yield book


def off_by(trip, day, amount):
    report = report_in(trip.files[day], layouts.OPEN_COMMITMENT)
    report.cards("03")[-1]["value"] += Decimal(amount)
    return report


def test_a_break_ages_is_explained_opens_again_when_it_changes_and_clears(trip, desk, tmp_path):
    reconciled(desk, off_by(trip, WEDNESDAY, "0.01"))
    play(
        desk,
        f"""
        expect attention kind=break => what="1 break in Open Commitment, since {WEDNESDAY}"
        break-note BRK1 note="Asked FICC" explained=no
        expect breaks => id=BRK1 age=0 status=open note="Asked FICC"
        break-note BRK1 note="FICC rounds up"
        expect attention kind=break => count=0
        at {THURSDAY} 20:00
        """,
    )
    outcome = reconciled(desk, off_by(trip, THURSDAY, "0.01"))
    assert outcome.headline == "No break in 5 rows of 1 report, and 1 explained."
    desk.run("at 2027-01-19 09:00")  # Past a weekend and a holiday.
    reconciled(desk, off_by(trip, NEXT_FRIDAY, "9"))
    play(desk, f"expect breaks => id=BRK1 age=3 since={WEDNESDAY} status=open difference=9.00")
    reconciled(desk, off_by(trip, THURSDAY, "0"))
    play(desk, "expect breaks => status=open")  # An older report does not supersede a newer.
    reconciled(desk, off_by(trip, NEXT_FRIDAY, "0"))
    play(desk, "expect breaks => status=cleared")
    assert_refused(
        desk,
        """
        already-cleared | break-note BRK1 note=late | BRK1 has cleared
        unknown-break | break-clear BRK2 | no break BRK2
        bad-value | break X member=ALFA report=fails date=today kind=a what=b field=c | BRK and a
        """,
    )
    replay(desk._engine, tmp_path / "again.db").close()


def test_reconciling_changes_no_position_and_twice_finds_nothing_twice(trip):
    with trip.desk_at(WEDNESDAY, "before") as desk:
        desk.run("factor MA0007 value=0.51")
        before = contents(desk)
        first, second = (reconcile(desk._engine, trip.files[WEDNESDAY]) for _ in range(2))
        assert first.breaks == second.breaks == desk.show("breaks") != []
        assert "Its clock has not moved" in first.notices[-1]
        after = contents(desk)
        assert {name for name in after if after[name] != before[name]} <= RECONCILINGS_OWN


def test_a_read_only_book_shows_its_breaks_and_keeps_none(trip, desk):
    with Book.open(desk._engine.database.name, read_only=True) as reader:
        outcome = reconciled(reader, off_by(trip, WEDNESDAY, "5"))
    assert len(outcome.breaks) == 1 and "not kept" in outcome.notices[0]
    assert desk.show("breaks") == []


def test_breaks_go_to_excel_with_numbers_as_numbers_and_notes_as_text(trip, desk, tmp_path):
    report = off_by(trip, WEDNESDAY, "-0.01")
    reconciled(desk, report)
    desk.run("break-note BRK1 note==1+1")
    outcome = reconciled(desk, report)
    for ending in output.FORMATS:
        output.save(outcome, tmp_path / f"breaks{ending}")
    workbook = CalamineWorkbook.from_path(tmp_path / "breaks.xlsx")
    row = dict(zip(*workbook.get_sheet_by_name("Breaks").to_python(), strict=True))
    assert (row["book"], row["ficc"], row["difference"]) == (303370.37, 303370.36, -0.01)
    assert (row["note"], workbook.sheet_names) == ("=1+1", ["Breaks", "Reports"])
    assert ",-0.01,-0.01,rounding," in (tmp_path / "breaks.csv").read_text()
    assert json.loads((tmp_path / "breaks.json").read_text())["breaks"][0]["book"] == "303370.37"


def test_a_bad_file_among_good_ones_is_named_and_nothing_is_kept(trip, desk):
    name, good = as_file(off_by(trip, WEDNESDAY, "5"))
    before = contents(desk)
    for data, said in [
        (good[:-300], "bad.txt is cut short"),
        (good.replace(b"ALFA", b"BRVO"), "bad.txt is for BRVO, and not for ALFA"),
        (good.replace(b"20270113P", b"20270107P"), "the book began 2027-01-08"),
        (good.replace(b"20270113P", b"20280113P"), "Import the days between"),
        (b"member,cusip\nALFA,01F050619\n", "bad.txt is not one of FICC's reports"),
    ]:
        with pytest.raises(Refused, match=said):
            reconcile(desk._engine, {name: good, "bad.txt": data})
    assert contents(desk) == before


def test_another_name_for_the_account_can_be_given(trip, desk):
    report = report_in(trip.files[WEDNESDAY], layouts.FUND_SETTLEMENT)
    report.account = "95001"
    with pytest.raises(Refused, match="is for 95001"):
        reconciled(desk, report)
    assert reconcile(desk._engine, dict([as_file(report)]), account="95001").breaks == []


def mutated(data, random):
    lines = data.splitlines(keepends=True)
    at, line = random.randrange(len(data)), random.randrange(len(lines))
    digits = [place for place, byte in enumerate(data) if chr(byte).isalnum()]
    place = random.choice(digits)
    return random.choice(
        [
            data[:at],
            data[:at] + data[at + 1 :],
            data[:at] + bytes([random.randrange(256)]) + data[at + 1 :],
            b"".join(lines[:line] + lines[line + 1 :]),
            b"".join(lines[: line + 1] + lines[line:]),
            *[data[:place] + bytes([random.choice(b"0199SB '=")]) + data[place + 1 :]] * 4,
            data[:place] + b" " * 10 + data[place + 10 :],
            data[:place] + b"0" * 15 + data[place + 15 :],
        ]
    )


@pytest.mark.parametrize("day", [MONDAY, WEDNESDAY, THURSDAY])
def test_a_mutated_file_is_refused_or_compared_and_never_crashes(trip, day):
    random, compared = Random(day), 0
    files = [data for data in trip.files[day].values() if is_report(data)]
    with trip.desk_at(day, "after") as desk, desk._engine.writing() as tx:
        for data in files * 12:
            reports = []
            with suppress(Refused):
                reports = read_reports(mutated(data, random), "mutated.txt")
            for report in reports:
                recording.record(tx, "ALFA", compare(Scope(tx, "ALFA", tx.today), report))
                compared += 1
    assert compared > 10


def test_a_market_writes_a_past_day_as_it_did_at_the_time(trip, tmp_path):
    written = write_day(trip.market._engine, "alfa", tmp_path / "out", TUESDAY)
    assert {path.name: path.read_bytes() for path in written} == trip.files[TUESDAY]
    with pytest.raises(Refused, match="This is ALFA's desk"):
        write_day(trip.desk._engine, "ALFA", tmp_path / "out")
