"""Messages that could mean more than one lot: blocks, identical lots, and what is sent again."""

import pytest

from tests.files.epn.sending import (
    DK,
    MARKET,
    MILLION,
    STIP,
    TERMS,
    codes,
    outline,
    parsed,
    send,
    sent_back,
    turned,
)
from tests.files.epn_samples import as_fixed_width, message
from tests.ledger import play

pytestmark = pytest.mark.slow

MORE = f"""
    trade T2 type=tftd {TERMS} par=3mm
    trade T3 type=tftd {TERMS.replace("ALFA", "CHAR")} par=1mm
"""
BLOCK = "allocate T2-S lot=L1 par=3mm pools=MA0001:3mm"


@pytest.fixture
def book(ledger):
    return ledger("2027-01-12 09:00", MARKET + MORE)


def pending(book, side="buy"):
    return [
        f"{p['pool']}:{p['original_face']}" for p in book.show("pids", side=side, status="pending")
    ]


def test_a_block_fills_two_trades_and_is_corrected_as_one(book):
    assert codes(book, message("ON", "MA0001:4000200:4", internal_id="A1")) == []
    play(
        book,
        """
        expect lots id=ALFA-A1.1 => obligation=T1-S par=2000000 variance=100
        expect lots id=ALFA-A1.1.2 => obligation=T2-S par=2000000 variance=100
        """,
    )
    assert (
        codes(book, message("CC", "MA0001:4000200:6004 MA0002:3000000:7003 MA0003:1000000:7001"))
        == []
    )
    assert pending(book) == ["MA0002:2000000", "MA0002:1000000", "MA0003:1000000"]


def test_a_block_that_names_its_trade_fills_no_other(book):
    assert codes(book, message("ON", "MA0001:4000000:4", instructions="TRID=T2=")) == ["0117"]


@pytest.mark.parametrize(
    ("pools", "code"),
    [
        ("MA0001:3000000:6001 MA0002:3000000:7001", "0129"),
        ("MA0001:1000000:6003 MA0002:1000000:7003", "0129"),
        ("MA0001:3000000:6003 MA0002:1000000:7001 MA0003:1000000:7001", "0246"),
        ("MA0001:2000000:6002 MA0002:1000000:0 MA0003:1000000:7002", "0134"),
        ("MA0001:2000000:6002 MA0002:600000:7001 MA0003:400000:0 MA0004:1000000:7001", "0103"),
        ("MA0001:3000000:6889 MA0002:3000000:7889", "0125"),
    ],
)
def test_terminators_must_count_the_millions(book, pools, code):
    book.run(BLOCK)
    assert codes(book, message("CC", pools)) == [code]


def test_a_block_becomes_millions_and_millions_a_block(book):
    book.run(BLOCK)
    apart = "MA0001:2000000:6002 MA0002:600000:0 MA0003:400000:7001 MA0004:1000000:7001"
    together = "MA0002:600000:0 MA0003:400000:6001 MA0001:1000000:6001 MA0005:2000000:7002"
    assert codes(book, message("CC", apart) + message("CC", together)) == []
    assert pending(book) == ["MA0004:1000000", "MA0005:1000000", "MA0005:1000000"]
    allocation, first, _ = turned(book, "BRVO")
    assert (outline(allocation), outline(first)) == ("MA0001:3000000:3", apart)


def test_a_buyer_dks_one_million_of_a_block_and_the_seller_hears_of_it(book):
    book.run(BLOCK)
    assert codes(book, message("DK", "MA0001:3000000:1", **DK)) == ["0248"]
    assert codes(book, message("DK", MILLION, **DK)) == []
    assert pending(book, "sell") == ["MA0001:2000000"]
    (dk,) = turned(book, "ALFA")
    assert (dk.header.type, dk.header.reason, outline(dk)) == ("DK", 104, "MA0001:1000000:1")


def test_a_dk_that_is_sent_back_finds_its_own_sellers_lot(book):
    play(book, "allocate T1-S lot=L1 pools=MA0001\nallocate T3-S lot=L2 pools=MA0001")
    assert "L1 or L2" in send(book, message("DK", MILLION, **DK)).problems[0].message
    assert codes(book, sent_back(turned(book, "BRVO")[1])) == []
    play(book, "expect lots status=cancelled => id=L2 member=CHAR")


def test_a_cc_that_is_sent_back_is_dked_and_its_message_stays_as_it_was(book):
    play(book, f"{BLOCK}\ncc L1 cancel=MA0001 replace=MA0002:2mm,MA0003")
    cc = turned(book, "BRVO")[1]
    assert outline(cc) == "MA0001:3000000:6003 MA0002:2000000:7002 MA0003:1000000:7001"
    assert codes(book, sent_back(cc)) == []
    assert pending(book) == ["MA0001:2000000", "MA0001:1000000"]
    assert turned(book, "BRVO")[1] == cc


def test_each_submission_of_a_bidlist_is_dked_by_its_own_message(book):
    play(book, "allocate S1-S kind=8888 pools=MA0001:1mm\nat 10:00")
    book.run("allocate S1-S kind=8888 pools=MA0001:1mm deliver=1/25")
    assert codes(book, sent_back(turned(book, "BRVO")[1])) == []
    play(book, "expect pids status=pending => count=2 deliver=2027-01-21")


def test_an_epnx_must_be_known_and_on_every_pool(book):
    assert codes(book, message("ON", "MA0001:600000:0:A MA0002:400000:1")) == ["0118"]
    assert codes(book, message("ON", f"{MILLION}:A {MILLION}:B")) == []
    assert codes(book, message("CC", "MA0001:1000000:6001:C MA0002:1000000:7001")) == ["0129"]
    assert codes(book, message("CC", "MA0001:1000000:6001:b MA0002:1000000:7001:D")) == []
    play(
        book,
        """
        expect pids status=cancelled side=sell => reference=B
        expect pids reference=D => pool=MA0002
        """,
    )


def test_an_epnx_is_ignored_on_a_stip(book):
    send(book, message("ON", f"{MILLION}:A", **STIP))
    assert codes(book, message("CC", "MA0001:1000000:6001:C MA0002:1000000:7001", **STIP)) == []


@pytest.mark.parametrize("again", [{"internal_id": "R1"}, {"duplicate": "X"}], ids=str)
@pytest.mark.parametrize(
    ("type", "pools", "header"),
    [
        ("ON", "MA0002:1000000:8888", STIP),
        ("CC", "MA0001:1000000:6001 MA0002:1000000:7001", {}),
        ("DK", MILLION, DK),
    ],
    ids=["8888", "CC", "DK"],
)
def test_what_is_resent_books_once(book, type, pools, header, again):
    play(book, "allocate T1-S pools=MA0001\nallocate T1-S pools=MA0001")
    assert codes(book, message(type, pools, **header, internal_id="R1")) == []
    assert codes(book, message(type, pools, **header, **again, sequence="2")) == ["0119"]


def test_a_possible_duplicate_that_never_came_is_taken_whole(book):
    assert send(book, message("ON", f"{MILLION} {MILLION}", duplicate="X")).booked == 2


def test_a_cc_on_a_netted_poid_is_a_message_to_its_buyers(book):
    play(book, f"{BLOCK}\nat 1/20 14:00")
    swap = "MA0001:2000000:6002 MA0002:600000:0 MA0003:400000:7001 MA0004:1000000:7001"
    netted = {"contra": "FICC", "price": "100000000000"}
    assert codes(book, message("CC", "MA0001:3000000:6001 MA0002:3000000:7001", **netted)) == [
        "0129"
    ]
    assert codes(book, message("CC", swap, **netted)) == []
    (cc,) = turned(book, "BRVO")
    assert (cc.header.submitter, cc.header.price, outline(cc)) == ("FICC", 100, swap)
    assert codes(book, sent_back(cc)) == ["0248"]


def test_a_weekend_dd_is_moved_with_a_notice(book):
    (note,) = send(book, message("ON", MILLION, deliver="20270123")).notes
    assert "Sat 23 Jan is not a business day, so the DD is Mon 25 Jan." in note


def test_after_hours_the_book_warns_that_epn_is_closed(book):
    book.run("at 16:31")
    assert "would not see this until Wed 13 Jan" in str(book.run("allocate T1-S pools=MA0001"))


@pytest.mark.parametrize("form", ["csv", "fixed"])
def test_the_mq_header_is_passed_over_and_its_password_never_kept(book, tmp_path, form):
    texts = [message("ON", MILLION), message("ON", "MA0002:5:1")]
    if form == "fixed":
        texts = [as_fixed_width(parsed(each), "\r\n") for each in texts]
    content = "".join(f"SECRET789012MBSEPN  ALFA    01122027\r\n{each}" for each in texts)
    report = send(book, content, tmp_path / "refused.csv", skip_bad=True)
    assert (report.booked, [each.code for each in report.problems]) == (1, ["0117"])
    assert "SECRET" not in (tmp_path / "refused.csv").read_text("utf-8-sig")


def test_a_share_of_millions_and_a_tail_is_sent_as_both_unless_an_exception_mixes_them(ledger):
    terms = "type=sbod seller=ALFA cusip=01F050619 price=101 settle=1/14"
    book = ledger(
        "2027-01-11 09:00",
        f"""
        include mbs.setup
        trade buyer=BRVO par=1.4mm {terms}
        trade buyer=CHAR par=600k {terms}
        at 1/12 09:00
        allocate ALFA-01F050619 lot=L1 par=2mm pools=MA0001
        cc L1 cancel=MA0001 replace=MA0002:600k,MA0003:700k,MA0004:700k exception=yes
        """,
    )
    allocation, cc = turned(book, "BRVO")
    assert (outline(allocation), allocation.header.pool_count) == (
        "MA0001:1000000:1 MA0001:400000:9999",
        2,
    )
    assert [each.terminator for each in cc.details] == [0, 6999, 0, 7999]


def test_the_millions_of_two_netted_poids_become_a_block(book):
    play(book, "allocate T1-S pools=MA0001\nallocate T1-S pools=MA0002\nat 1/20 14:00")
    swap = "MA0001:1000000:6001 MA0002:1000000:6001 MA0003:2000000:7002"
    assert codes(book, message("CC", swap, contra="FICC", price="100000000000")) == []
    play(book, "expect poids status=open => count=4 pool=MA0003 original_face=1000000")
