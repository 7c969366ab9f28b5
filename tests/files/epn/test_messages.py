"""EPN messages against a book: members' in, and FICC's out."""

import io
import random
from dataclasses import replace
from decimal import Decimal

import pytest

from store import Refused
from store.files.epn import easy_pool
from store.files.importing import kind_named
from store.internal.reports import gather_turned
from tests.files.epn.sending import DK, MARKET, MILLION, STIP, TERMS, codes, parsed, send
from tests.files.epn_samples import as_fixed_width, message
from tests.ledger import play

TEMPLATE = kind_named("epn").template()


@pytest.fixture
def book(ledger):
    return ledger("2027-01-12 09:00", MARKET)


@pytest.mark.parametrize("form", ["csv", "fixed", "fixed in lines"])
def test_the_template_allocates_corrects_and_dks(book, form):
    fixed = as_fixed_width(parsed(TEMPLATE), "\r\n" * ("lines" in form))
    report = send(book, TEMPLATE if form == "csv" else fixed)
    assert (report.booked, report.problems) == (5, [])
    assert report.notes[0].startswith("Row 2: 0200 ALFA-A1.1: 1mm of T1-S is allocated")
    play(
        book,
        """
        expect obligations id=T1-S => open=500000
        expect pids side=buy status=pending => count=3 sum:original_face=2000000
        expect pids side=buy pool=MA0005 => lot=ALFA-A1.1 deliver=2027-01-22
        expect dks => target=ALFA-A1.3 reason=0104
        """,
    )


@pytest.mark.parametrize(
    ("pools", "header", "code"),
    [
        ("MA0001:3000000:0003", {}, "0117"),
        (MILLION, {"traded": "20270111"}, "0102"),
        (MILLION, {"contra": "FSTI"}, "0102"),
        (MILLION, {"submitter": "NONE"}, "0205"),
        (MILLION, {"contra": "FSPT"}, "0206"),
        (MILLION, {"cusip": "01F050610"}, "0207"),
    ],
)
def test_a_bad_allocation_is_answered_with_its_code(book, pools, header, code):
    assert codes(book, message("ON", pools, **header)) == [code]
    assert book.show("lots") == []


def test_with_a_trade_id_the_price_matches_to_six_decimals(book):
    assert (
        codes(book, message("ON", MILLION, price="101500000400", instructions="x TRID= t1 =")) == []
    )


def test_lots_run_on_to_the_next_trade_with_the_same_terms(book):
    book.run(f"trade T2 type=tftd {TERMS} par=1mm")
    assert send(book, message("ON", f"{MILLION} " * 3)).booked == 3
    assert [lot["obligation"] for lot in book.show("lots")] == ["T1-S", "T1-S", "T2-S"]


def test_a_pool_number_is_found_padded_or_stripped_of_zeros(book):
    book.run("pool 012345 product=umbs coupon=5 term=30 factor=1")
    send(book, message("ON", "0MA0001:1000000:1 12345:1000000:1"))
    assert [pid["pool"] for pid in book.show("pids", side="sell")] == ["MA0001", "012345"]


def test_a_bidlist_grows_is_corrected_and_loses_one_pool(book):
    text = (
        message("ON", "MA0001:700000:8888 MA0002:800000:8888", **STIP)
        + message("ON", "MA0003:1500000:8889", **STIP)
        + message("CC", "MA0001:700000:6889 MA0004:700000:7889", **STIP)
        + message("DK", "MA0002:800000:8888", **STIP, **DK)
    )
    assert codes(book, text) == []
    play(book, "expect lots => kind=bidlist pools=2\nexpect obligations id=S1-S => open=800000")


def test_a_dk_lists_the_whole_lot_and_gives_a_reason(book):
    book.run("allocate T1-S pools=MA0001:600k,MA0002:400k")
    assert codes(book, message("DK", "MA0001:600000:1", **DK)) == ["0248"]
    assert codes(book, message("DK", "MA0001:600000:0 MA0002:400000:1", submitter="BRVO")) == [
        "0212"
    ]


def test_a_cc_must_name_a_live_pool_and_its_face(book):
    book.run("allocate T1-S pools=MA0001:1mm")
    assert codes(book, message("CC", "MA0001:999999:6001 MA0002:1000000:7001")) == ["0129"]


def test_a_netted_pool_is_corrected_through_its_poid_and_is_too_late_to_dk(book):
    play(book, "allocate T1-S pools=MA0001:1mm\nat 2027-01-20 14:00")
    swap = "MA0001:1000000:6001 MA0002:1000000:7001"
    assert codes(book, message("DK", MILLION, **DK)) == ["0248"]
    assert codes(book, message("CC", swap)) == ["0129"]
    assert codes(book, message("CC", swap, contra="FICC", price="100000000000")) == []
    play(book, "expect poids status=open => count=2 pool=MA0002")


def test_what_is_sent_again_books_nothing_twice(book):
    first = message("ON", MILLION, internal_id="A7")
    send(book, first)
    with pytest.raises(Refused):
        send(book, first)
    assert codes(book, message("ON", MILLION, internal_id="A7", sequence="2")) == ["0119"]
    assert codes(book, message("ON", MILLION, duplicate="X")) == ["0119"]
    assert codes(book, message("ON", "MA0002:1000000:1", internal_id="A7")) == ["0119"]
    book.run("at 1/13 09:00")
    assert codes(book, message("ON", MILLION, internal_id="A7", sequence="3")) == ["0119"]
    assert codes(book, message("ON", "MA0002:1000000:1", internal_id="A7")) == []
    assert [lot["id"] for lot in book.show("lots")] == ["ALFA-A7.1", "ALFA-A7.1.2"]


@pytest.mark.parametrize("form", ["csv", "fixed"])
def test_refused_lots_are_saved_to_be_put_right(book, tmp_path, form):
    text = message("ON", f"{MILLION} MA0002:900000:1", millions="2", internal_id="A1")
    text += message("ON", "MA0003:500000:0000")
    content = text if form == "csv" else as_fixed_width(parsed(text))
    assert send(book, content).booked == 0
    assert send(book, content, tmp_path / "bad.csv", skip_bad=True).booked == 1
    saved = (tmp_path / "bad.csv").read_text("utf-8-sig")
    assert "0103 " in saved
    assert "0220 " in saved
    assert send(book, saved.replace("900000", "1000000").replace(",0000,", ",9999,")).booked == 2
    play(book, "expect obligations id=T1-S => open=0")


TURNED = """
    pool MB0001 product=umbs coupon=5 term=30 factor=0.98765432
    allocate T1-S lot=L1 pools=MB0001:607500,MA0002:400k
    allocate T1-S lot=L2 kind=tail pools=MA0003:500k
    allocate S1-S lot=L3 kind=8888 pools=MA0004:1mm,MA0005:1mm
    at 10:00
    allocate S1-S kind=8889 pools=MA0006:1mm
    cc L1 id=C1 cancel=MA0002 replace=MA0007:400k deliver=2027-01-25
    cc L3 id=C2 cancel=MA0004,MA0005 replace=MA0008:2mm
"""


def test_the_buyer_is_sent_each_allocation_and_cc(book):
    out = io.StringIO()
    gather_turned(play(book, TURNED)._engine, "brvo").write_text(out)
    sent = parsed(out.getvalue())
    assert [[each.terminator for each in m.details] for m in sent] == [
        [0, 1], [9999], [8888, 8888], [8889], [6001, 7001], [6888, 6889, 7889],
    ]  # fmt: skip
    header, pool = sent[0].header, sent[0].details[0]
    assert (header.submitter, header.contra, header.trade_id) == ("FTBA", "BRVO", "T1")
    assert (pool.current_face, pool.principal) == (600_000, 609_000)
    assert (pool.interest, pool.net_money) == (Decimal("1666.67"), Decimal("610666.67"))
    assert not gather_turned(book._engine, "ALFA").messages


def test_turned_messages_sent_by_the_seller_make_the_same_lots(book, ledger):
    sent = gather_turned(play(book, TURNED)._engine).messages
    own = [
        replace(m, header=replace(m.header, submitter="ALFA", contra=m.header.submitter))
        for m in sent
    ]
    out = io.StringIO()
    easy_pool.write(own, out)
    other = ledger("2027-01-12 09:00", MARKET + TURNED.splitlines()[1])
    assert codes(other, out.getvalue()) == []
    terms = ("id", "member", "pool", "original_face", "deliver", "status")
    first, second = ([[p[name] for name in terms] for p in b.show("pids")] for b in (book, other))
    assert first == second


def test_the_buyer_dks_a_message_by_sending_it_back(book):
    sent = gather_turned(play(book, TURNED)._engine).messages
    back = {"type": "DK", "submitter": "BRVO", "contra": "FTBA", "reason": 130}
    dks = [replace(m, header=replace(m.header, **back, target=m.header.internal_id)) for m in sent]
    out = io.StringIO()
    easy_pool.write([dks[4], dks[0]], out)
    assert codes(book, out.getvalue()) == []
    assert [each["target"] for each in book.show("dks")] == ["C1", "L1"]


@pytest.mark.long
@pytest.mark.parametrize("form", ["csv", "fixed"])
def test_mutated_files_are_booked_or_refused_but_never_crash(book, form):
    sample = (TEMPLATE if form == "csv" else as_fixed_width(parsed(TEMPLATE))).encode()
    rng, refused = random.Random(form), 0
    for _ in range(120):
        content = bytearray(sample)
        for _ in range(rng.randint(1, 4)):
            start = rng.randrange(len(content))
            junk = bytes(rng.choices(b'0123456789 ,"\n\x00\x02\x03\xffX=-.E', k=rng.randint(1, 3)))
            content[start : start + rng.choice([len(junk), len(junk), 0, 40])] = junk
        try:
            problems = send(book, bytes(content), dry_run=True).problems
        except Refused:
            problems = []
        assert all(each.message.startswith(each.code) and each.code.isdigit() for each in problems)
        refused += bool(problems)
    assert refused > 40
    assert book.show("lots") == []
