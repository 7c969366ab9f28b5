"""No break where FICC and the desk agree, and each planted one found with its cause."""

from datetime import date
from decimal import Decimal

import pytest

from store.desk.reconcile.comparisons import CHECKS
from store.desk.reconcile.findings import compare
from store.desk.reconcile.reconciling import reconcile
from store.desk.reports import layouts
from store.desk.reports.contents.scope import Scope
from store.desk.reports.reading import is_report, read_reports
from store.desk.reports.records import Record
from store.engine.replay import replay
from tests.desk.market import FIVE, MONDAY, NEXT_FRIDAY, SBON, THURSDAY, TUESDAY, WEDNESDAY
from tests.desk.round_trip import reconciled, report_in
from tests.ledger import play

pytestmark = pytest.mark.slow

CENT = Decimal("0.01")


@pytest.fixture
def before_runs(trip):
    with trip.desk_at(WEDNESDAY, "before") as desk:
        yield desk


@pytest.fixture
def evening(trip):
    with trip.desk_at(WEDNESDAY, "after") as desk:
        yield desk


def wednesdays(trip, desk):
    return reconcile(desk._engine, trip.files[WEDNESDAY]).open_breaks


def only(found, report):
    (one,) = (each for each in found if each["report"] == report)
    return one


def test_there_is_no_break_from_before_the_net_to_after_settlement(trip, tmp_path):
    assert {day: outcome.breaks for day, outcome in trip.outcomes.items() if outcome.breaks} == {}
    compared = [each for outcome in trip.outcomes.values() for each in outcome.reports]
    assert {each["report"] for each in compared if each["rows"]} == set(layouts.LAYOUTS)
    assert any(each["reshaped"] for each in compared)

    def cash(book):
        return sorted((line["code"], line["amount"]) for line in book.show("cash", member="ALFA"))

    assert cash(trip.desk) == cash(trip.market)
    assert {code for code, _ in cash(trip.desk)} == {"TBA", "DNA", "RPC", "VAR", "TAP", "EXP"}
    replay(trip.desk._engine, tmp_path / "again.db").close()


def test_a_missed_cc_is_one_break_in_each_report_and_its_command_mends_them(trip, before_runs):
    (pid,) = before_runs.show("pids", pool="MB0003", member="ALFA")
    before_runs.run(f"dk {pid['made_by']}")  # As if FICC's message had never come.
    found = wednesdays(trip, before_runs)
    assert {each["cause"] for each in found} == {"an unbooked CC"}
    assert [each["report"] for each in found] == ["pool-tap", "pool-net", "pool-net", "open-poids"]
    tap = only(found, "pool-tap")
    assert (tap["book"], tap["ficc"]) == ("MB0002:1000000", "MB0003:1250000")
    assert {each["fix"] for each in found} == {tap["fix"]}
    before_runs.run(tap["fix"])
    assert wednesdays(trip, before_runs) == []
    assert {each["status"] for each in before_runs.show("breaks")} == {"cleared"}


def test_a_missed_cc_of_a_netted_pool_is_mended_through_its_poid(trip, evening):
    report = report_in(trip.files[WEDNESDAY], layouts.OPEN_POIDS)
    poid = next(each for each in report.records if each["pool"] == "MB0003")
    poid.update(pool="MB0002", poid="77", original_face=poid["current_face"])
    (found,) = reconciled(evening, report).breaks
    assert found["cause"] == "an unbooked CC" and found["fix"].startswith("cc POID")
    evening.run(found["fix"])
    assert reconciled(evening, report).breaks == []


def test_another_system_price_is_found_in_each_run_and_in_the_cash(trip, before_runs):
    before_runs.run(f"price {FIVE} value=100-12")
    found = wednesdays(trip, before_runs)
    assert {each["cause"] for each in found} == {"another system price"}
    assert {each["fix"] for each in found} == {f"price {FIVE} value=100.35546875 date={WEDNESDAY}"}
    reprice = next(each for each in found if each["report"] == "reprice")
    assert (reprice["book"], reprice["ficc"]) == ("100.375", "100.35546875")
    assert (reprice["difference"], reprice["amount"]) == ("-0.01953125", Decimal("292.97"))

    before_runs.run(f"at {THURSDAY} 07:00")
    cash = reconciled(before_runs, report_in(trip.files[THURSDAY], layouts.FUND_SETTLEMENT)).breaks
    assert {each["ref"] for each in cash} >= {"RPC", "EXP"}
    assert {each["cause"] for each in cash} == {"another system price"}


def test_another_factor_is_found_and_its_command_mends_it(trip, before_runs):
    before_runs.run("factor MA0007 value=0.51")
    found = wednesdays(trip, before_runs)
    assert {(each["cause"], each["field"]) for each in found} == {
        ("another factor", "current_face")
    }
    poid = only(found, "open-poids")
    assert (poid["book"], poid["ficc"], poid["difference"]) == (
        "382500.00",
        "375000.00",
        "-7500.00",
    )
    assert poid["fix"] == "factor MA0007 value=0.5 month=2027-01"
    before_runs.run(poid["fix"])
    assert wednesdays(trip, before_runs) == []


@pytest.mark.parametrize("day", [MONDAY, WEDNESDAY, THURSDAY])
def test_a_cent_in_any_amount_of_any_row_is_found(trip, day):
    reports = [read_reports(data, "")[0] for data in trip.files[day].values() if is_report(data)]
    missed, planted = [], 0
    with trip.desk_at(day, "after") as desk, desk._engine.reading() as tx:
        for report in reports:
            for record, name in amounts_compared(report):
                record[name] += CENT
                found = compare(Scope(tx, "ALFA", report.date), report).findings
                record[name] -= CENT
                planted += 1
                if [abs(each.difference.ficc - each.difference.book) for each in found] != [CENT]:
                    missed.append(
                        (report.layout.name, record.line, name, [f.difference for f in found])
                    )
                elif found[0].cause.name != ("another factor" if "current" in name else "rounding"):
                    missed.append((report.layout.name, name, found[0].cause))
    assert not missed, "\n".join(map(str, missed))
    assert planted > 10


def amounts_compared(report):
    """The first row of each kind has each of its amounts tried."""
    names = {name for each in CHECKS[report.layout].comparisons for name in each.amounts}
    seen = set()
    for record in report.records:
        is_buy = record.get("side") == "buy"
        own_side = ("long_current", "debit_money") if is_buy else ("short_current", "credit_money")
        kind = (record.card, record.get("type"), record.get("code"))
        if kind in seen or record.get("activity") in ("NOS", "RCRT", "NCVT", "NCRT"):
            continue
        seen.add(kind)
        if record.get("code", "TBA") in ("TBA", "TAP", "CLA", "TMP", "PRN", "INT"):
            yield from ((record, name) for name in (*names, *own_side) if name in record)


def test_a_trade_on_one_side_only_is_found_and_its_command_mends_it(trip, evening):
    terms = f"type=tftd buyer=ALFA seller=STREET cusip={FIVE} par=2mm price=99 settle=2027-01-20"
    evening.run(f"trade MINE {terms}")
    report = report_in(trip.files[WEDNESDAY], layouts.OPEN_COMMITMENT)
    theirs = {"trade_id": "7001", "xref": "THEIRS", "type": "TFTD", "sub_type": "STIP"}
    theirs |= {"settle": date(2027, 1, 21), "traded": date(2027, 1, 12)}
    report.records.insert(1, Record("03", report.cards("03")[0] | theirs))
    own, ficcs = reconciled(evening, report).breaks
    assert (own["ref"], own["book"], own["ficc"]) == ("MINE-B", "2000000", None)
    assert (ficcs["ficc_id"], ficcs["book"], ficcs["ficc"]) == ("7001", None, "1000000")
    assert (own["cause"], ficcs["cause"]) == ("a trade FICC lacks", "something unbooked")
    play(evening, f"{own['fix']}\n{ficcs['fix']}")
    assert reconciled(evening, report).breaks == []
    assert [link["id"] for link in evening.show("ficc-ids", ficc_id="7001")] == ["THEIRS-S"]


def test_an_allocation_that_never_reached_ficc_is_a_cutoff_missed(trip, before_runs):
    before_runs.run(f"allocate {SBON} pools=MA0004:1mm")
    found = wednesdays(trip, before_runs)
    assert {each["cause"] for each in found} == {"a cutoff missed"}
    position = only(found, "open-commitment")
    assert (position["ref"], position["book"], position["ficc"]) == (SBON, "500001", "1500001")


def test_a_later_delivery_date_is_a_cutoff_missed(trip, evening):
    report = report_in(trip.files[WEDNESDAY], layouts.OPEN_POIDS)
    next(each for each in report.records if each["pool"] == "MA0006")["deliver"] = date(2027, 1, 19)
    (found,) = reconciled(evening, report).breaks
    assert (found["cause"], found["book"], found["ficc"]) == (
        "a cutoff missed",
        THURSDAY,
        "2027-01-19",
    )
    evening.run(found["fix"])
    assert reconciled(evening, report).breaks == []


def test_a_dna_that_ficc_lacks_is_found_and_its_command_mends_it(trip):
    report = report_in(trip.files[TUESDAY], layouts.DNA_STATUS)
    report.records[0]["status"] = "CANC"
    with trip.desk_at(TUESDAY, "after") as desk:
        (found,) = reconciled(desk, report).breaks
        assert (found["cause"], found["fix"]) == ("an unsent or refused message", "dna-cancel D1")
        desk.run(found["fix"])
        assert reconciled(desk, report).breaks == []


def test_a_delivery_that_only_ficc_has_settled_is_found_and_its_command_mends_it(trip, evening):
    evening.run(f"at {THURSDAY} 20:00")
    reports = [
        report_in(trip.files[THURSDAY], each) for each in (layouts.OPEN_POIDS, layouts.FAILS)
    ]
    found = reconciled(evening, *reports).breaks
    assert {each["cause"] for each in found} == {"a one-sided settlement"}
    play(evening, "\n".join(dict.fromkeys(each["fix"] for each in found)))
    assert reconciled(evening, *reports).breaks == []


def test_a_delivery_that_only_the_book_has_settled_is_still_a_break_next_day(trip):
    with trip.desk_at(THURSDAY, "after") as desk:
        (poid,) = desk.show("poids", member="ALFA", pool="MA0004")
        play(desk, f"settle {poid['id']}\nat {NEXT_FRIDAY} 20:00")
        report = report_in(trip.files[NEXT_FRIDAY], layouts.OPEN_POIDS)
        (found,) = reconciled(desk, report).breaks
        assert (found["cause"], found["ficc"]) == ("a one-sided settlement", "1000000")


def test_rows_that_differ_only_in_shape_are_no_break_and_teach_their_ids(trip, evening):
    report = report_in(trip.files[WEDNESDAY], layouts.OPEN_POIDS)
    whole = next(each for each in report.records if each["pool"] == "MA0003")
    cancelled = Record("02", whole | {"status": "CANC"})  # As a new factor leaves it.
    other = {
        "poid": "92",
        "side": "buy",
        "original_face": 100_001,
        "current_face": Decimal("75000.75"),
    }
    received = Record("02", whole | other | {"money": Decimal("75402.77")})
    whole.update(poid="91", original_face=1_433_301, current_face=Decimal("1074975.75"))
    whole["money"] = Decimal("1080737.88")
    report.records += [cancelled, received]
    outcome = reconciled(evening, report)
    assert (outcome.breaks, outcome.reports[0]["reshaped"]) == ([], 2)
    (poid,) = evening.show("poids", member="ALFA", pool="MA0003")
    assert {link["ficc_id"] for link in evening.show("ficc-ids", id=poid["id"])} >= {"91", "92"}


def test_an_earlier_days_files_are_held_to_the_book_as_it_was_then(trip):
    with trip.desk_at(NEXT_FRIDAY, "after") as desk:
        assert wednesdays(trip, desk) == []
        report = report_in(trip.files[WEDNESDAY], layouts.OPEN_POIDS)
        report.records[0]["money"] += CENT
        assert [each["field"] for each in reconciled(desk, report).breaks] == ["money"]
