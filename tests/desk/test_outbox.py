"""A desk and a market, with the same trades, that hear from each other only by messages."""

from itertools import count

import pytest

from store import Book, Refused
from store.desk.importing import import_ficc
from store.desk.market.sending import member_messages
from store.desk.outbox.writing import write_outbox
from store.desk.reports import numbering
from store.engine.replay import replay
from tests.desk import samples
from tests.ledger import play

pytestmark = pytest.mark.slow

TRADES = """
trade S1 type=tftd buyer={other} seller=ALFA cusip=01F050619 par=6400k price=101 settle=1/14
trade B1 type=tftd buyer=ALFA seller={other} cusip=01F050619 par=3mm price=100-16 settle=1/14
trade S2 type=stip buyer={other} seller=ALFA cusip=01F050619 par=3mm price=102 settle=1/14
trade B2 type=stip buyer=ALFA seller={other} cusip=01F050619 par=2mm price=103 settle=1/14
"""
ALLOCATE = "allocate S1-S pools=MA0001:1mm"
OFFSET = "dna sell=S1-S:1mm buy=B1-B:1mm"
POOLS = "".join(f"pool MA000{n} product=umbs coupon=5 term=30 factor=1\n" for n in range(1, 10))


class Pair:
    def __init__(self, market, desk, folder):
        self.market, self.desk = market, desk
        self.folder, self._folders = folder, count()

    def write(self, *again):
        folder = self.folder / f"out{next(self._folders)}"
        files = write_outbox(self.desk._engine, folder, again).files
        return {path.name: path.read_bytes() for path in files}

    def exchange(self, keyed="", at_ficc=""):
        for book, script in ((self.desk, keyed), (self.market, at_ficc)):
            for line in filter(str.strip, script.splitlines()):
                book.run(line)
        take(self.market, self.write())
        with self.market._engine.reading() as tx:
            take(self.desk, member_messages(tx, "ALFA"))

    def run_to(self, moment):
        for book in (self.market, self.desk):
            book.run(f"at {moment}")

    def assert_agree(self):
        assert _positions(self.desk) == _positions(self.market)
        self.desk.run("check")


def _positions(book):
    views = {
        "obligations": ("id", "open", "allocated", "dna", "price"),
        "pids": ("side", "pool", "original_face", "deliver", "status"),
        "poids": ("side", "pool", "original_face", "deliver", "money", "status"),
    }
    return {
        view: sorted(
            tuple(row[name] for name in columns)
            for row in book.show(view, member="ALFA")
            if row["status"] != "cancelled"
        )
        for view, columns in views.items()
    }


def take(book, files):
    report = import_ficc(book._engine, files)
    assert not report.problems, report.problems
    return report


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder, start = tmp_path_factory.mktemp("pair"), "2027-01-12 09:00"
    with (
        Book.create(folder / "market", start) as market,
        Book.create(folder / "desk", start) as desk,
    ):
        play(market, "include mbs.setup" + TRADES.format(other="BRVO"))
        play(desk, f"desk ALFA\n{POOLS}price 01F050619 value=100" + TRADES.format(other="STREET"))
        for seq, id in ((2, "S1-S"), (3, "B1-B"), (6, "S2-S"), (7, "B2-B")):
            desk.run(f"ficc-id {id} kind=obligation ficc={numbering.trade_id(seq)}")
        yield market._engine, desk._engine


@pytest.fixture
def pair(originals, tmp_path):
    market, desk = originals
    with (
        market.scratch_copy(tmp_path / "market") as market,
        desk.scratch_copy(tmp_path / "desk") as desk,
    ):
        yield Pair(Book(market), Book(desk), tmp_path)


def test_all_that_a_desk_keys_reaches_the_market_and_both_books_replay(pair, tmp_path):
    pair.exchange(
        at_ficc="""
        allocate B1-S pools=MA0007:1mm
        allocate B2-S lot=THEIRS pools=MA0008:600k,MA0009:400k
        allocate B2-S lot=OTHER pools=MA0008:1mm
        cc OTHER id=THEIRCC cancel=MA0008 replace=MA0009:1mm
        """
    )
    play(
        pair.desk,
        """
        dna D1 sell=S1-S:2mm buy=B1-B:2mm
        allocate S1-S lot=L1 pools=MA0001:3mm par=3mm
        allocate S1-S lot=L2 pools=MA0002:400k kind=tail
        allocate S2-S lot=L3 pools=MA0003:1mm kind=8888
        allocate S2-S pools=MA0004:2mm kind=8889 deliver=1/15
        cc L1 cancel=MA0001:1mm replace=MA0005:600k,MA0006:400k
        cc L3 cancel=MA0003 replace=MA0005:1mm
        dk L1002 reason=0104
        dk CC1001 reason="not what we bought"
        expect outbox status=unsent => count=9
        expect outbox kind=cc => count=2 cutoff="2027-01-12 12:15"
        expect attention kind=unsent ref=OUT6 => what="Send FICC 2 messages from the outbox"
        """,
    )
    pair.exchange()
    play(
        pair.desk,
        "expect outbox => count=9 status=accepted\nexpect attention kind=unsent => count=0",
    )
    pair.assert_agree()
    pair.exchange("dna-cancel D1\nallocate S1-S pools=MA0002:3mm par=3mm")
    pair.run_to("2027-01-13 17:00")
    pair.exchange("cc MA0002 replace=MA0003:3mm,MA0004:400k")
    pair.exchange(at_ficc="cc MA0007 member=BRVO replace=MA0006:1mm")
    play(pair.desk, "expect outbox => count=12 status=accepted")
    pair.assert_agree()
    for name, book in (("desk", pair.desk), ("market", pair.market)):
        replay(book._engine, tmp_path / f"{name}-replayed.db").close()


def test_each_is_written_once_and_again_on_request(pair):
    play(
        pair.desk,
        f"{ALLOCATE}\n{OFFSET}\nallocate S1-S pools=MA0002:1mm",
    )
    first = pair.write()
    assert list(first) == [
        "ALFA-20270112-00001-epn.csv",
        "ALFA-20270112-00002-mt515.txt",
        "ALFA-20270112-00003-epn.csv",
    ]
    assert pair.write() == {}
    again = pair.write("out1", "OUT2")
    epn, mt515 = again.values()
    assert mt515 == first["ALFA-20270112-00002-mt515.txt"]
    assert epn.splitlines()[0].endswith(b",X")
    assert take(pair.market, first).booked == 3
    assert take(pair.market, again).booked == 0
    play(
        pair.desk,
        "expect outbox id=OUT1 => status=sent times_sent=2\nrefused already-sent: take-back OUT1",
    )


def test_nothing_counts_as_sent_unless_every_file_is_written(pair):
    play(
        pair.desk, "allocate S1-S pools=MA0001:1mm\ndna sell=S1-S:1mm buy=B1-B:1mm\ntake-back OUT2"
    )
    with pytest.raises(Refused, match="OUT2 has been taken back"):
        pair.write("OUT1", "OUT2")
    assert not list(pair.folder.glob("out0/*"))
    play(pair.desk, "expect outbox id=OUT1 => status=unsent")


@pytest.mark.parametrize(
    ("before", "at_ficc", "keyed", "code"),
    [
        ("", "factor MA0001 value=0.5", ALLOCATE, "0103"),
        (ALLOCATE, "factor MA0002 value=0.5", "cc MA0001 replace=MA0002:1mm", "0103"),
        ("", "at 2027-01-13 16:31", "dna sell=S1-S:1mm buy=B1-B:1mm", "E157"),
        ("dna D1 sell=S1-S:1mm buy=B1-B:1mm", "at 2027-01-13 16:31", "dna-cancel D1", "E157"),
        ("", "at 2027-01-13 16:31", "dk L1001", "0248"),
    ],
    ids=["allocation", "cc", "dna", "dna-cancel", "dk"],
)  # fmt: skip
def test_a_refusal_is_an_alert_whose_command_undoes_it(pair, before, at_ficc, keyed, code):
    pair.exchange(before, "allocate B1-S pools=MA0007:1mm")
    untouched = _positions(pair.desk)
    pair.exchange(keyed, at_ficc)
    (alert,) = pair.desk.show("attention", kind="refused")
    assert code in alert["what"]
    pair.desk.run(alert["fix"])
    assert _positions(pair.desk) == untouched
    play(
        pair.desk,
        "expect attention kind=refused => count=0\nexpect outbox status=unsent => count=0",
    )


def test_a_refused_cc_of_a_poid_is_turned_back(pair):
    pair.exchange("allocate S1-S pools=MA0001:1mm")
    pair.run_to("2027-01-13 17:00")
    pair.exchange("cc MA0001 replace=MA0002:1mm", "factor MA0002 value=0.5")
    pair.desk.run("take-back OUT2")
    pair.assert_agree()


def test_a_buyers_dk_of_a_whole_lot_is_an_alert_and_of_a_part_is_booked(pair):
    pair.exchange("allocate S2-S pools=MA0001:1mm\nallocate S2-S pools=MA0002:2mm par=2mm")
    whole, block = (row["id"] for row in pair.market.show("lots"))
    pair.exchange(at_ficc=f"dk {whole} reason=0108\ndk {block} pools=MA0002:1mm")
    play(pair.desk, "expect attention kind=refused => ref=OUT1\ntake-back OUT1")
    pair.exchange()
    pair.assert_agree()


def test_what_ficc_never_had_is_dropped_with_all_that_followed_it(pair):
    play(
        pair.desk,
        """
        allocate S1-S lot=L1 pools=MA0001:1mm
        cc L1 cancel=MA0001 replace=MA0002:1mm
        take-back OUT1
        dna D1 sell=S1-S:1mm buy=B1-B:1mm
        dna-cancel D1
        allocate S1-S lot=L2 pools=MA0001:1mm
        take-back OUT4 keep=yes
        expect outbox => count=4 status=withdrawn
        expect obligations id=S1-S => allocated=1000000 dna=0
        """,
    )
    assert pair.write() == {}


def test_ficcs_own_forms_of_answer_are_taken_and_their_password_is_not(pair):
    play(pair.desk, "dna D1 sell=S1-S:1mm buy=B1-B:1mm\nallocate S1-S pools=MA0001:1mm")
    pair.write()
    assigned = samples.mt509(
        "IPRC//GSCC/DNAL", answering="ALFA2701120001", dna_id="1803710498", account="ALFA"
    )
    accepted = samples.acknowledgment("ALFA2701120002", "0200")
    dked = samples.turned("DK", "MA0001:1000000:1", target="00000000077", reason=108)
    report = take(pair.desk, {"509": assigned.encode(), "epn": (accepted + dked).encode()})
    play(
        pair.desk,
        """
        expect outbox id=OUT1 => status=accepted
        expect outbox id=OUT2 => status=refused answer="0108, a pool does not fit the TBA"
        dna-cancel D1
        """,
    )
    (cancellation,) = pair.write().values()
    assert b":20C::LIST//1803710498" in cancellation
    assert samples.PASSWORD not in f"{report} {pair.desk.show('journal')} {cancellation}"


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        (b"FAMT/1000000,", b"FAMT/2000000,", "E155"),
        (b"PRCT101,", b"PRCT101,5", "E156"),
        (b"SETT//20270114", b"SETT//20270211", "E154"),
    ],
)
def test_the_market_answers_a_bad_dna_with_ficcs_code(pair, old, new, code):
    pair.desk.run("dna sell=S1-S:1mm buy=B1-B:1mm")
    take(pair.market, {name: text.replace(old, new) for name, text in pair.write().items()})
    play(pair.market, f"expect replies => refused={code}\nexpect dna => count=0")


def test_a_sellers_cc_may_reach_any_part_of_a_netted_poid(pair):
    pair.exchange(
        at_ficc="""
        trade T9 type=tftd buyer=CHAR seller=BRVO cusip=01F050619 par=300k price=99 settle=1/14
        trade T8 type=tftd buyer=BRVO seller=CHAR cusip=01F050619 par=300k price=99 settle=1/14
        allocate B1-S pools=MA0007:1mm
        allocate T9-S pools=MA0008:300k kind=tail
        allocate T8-S pools=MA0007:300k kind=tail
        """
    )
    pair.run_to("2027-01-13 17:00")
    pair.exchange(at_ficc="cc MA0007 member=CHAR replace=MA0006:300k")
    play(pair.desk, "expect poids member=ALFA status=open pool=MA0007 => original_face=700000")
    pair.assert_agree()


def test_a_cc_of_a_poid_of_millions_and_a_tail_goes_both_ways(pair):
    tail = "allocate S1-S pools=MA0001:400k kind=tail"
    pair.exchange(f"{ALLOCATE}\n{ALLOCATE}\n{tail}", "allocate B1-S pools=MA0007:3mm par=3mm")
    pair.run_to("2027-01-13 17:00")
    pair.exchange("cc MA0001 replace=MA0002", "cc MA0007 member=BRVO replace=MA0008")
    for book in (pair.desk, pair.market):
        play(book, "expect poids member=ALFA status=open pool=MA0002 => sum:original_face=2400000")
        play(book, "expect poids member=ALFA status=open pool=MA0008 => original_face=3000000")


def test_after_the_reprice_a_message_names_its_trade_only_by_the_new_id(pair):
    pair.desk.run("at 2027-01-13 17:00")
    play(pair.desk, f"{ALLOCATE}\nficc-id S1-S kind=obligation ficc=3000000002\n{ALLOCATE}")
    (written,) = pair.write().values()
    assert written.count(b"TRID=") == written.count(b"TRID=3000000002=") == 1


def test_one_of_several_buyers_dks_its_share_of_a_lot(pair):
    pair.exchange(
        at_ficc="""
        trade T9 type=tftd buyer=CHAR seller=BRVO cusip=01F050619 par=150k price=99 settle=1/14
        trade T8 type=tftd buyer=CHAR seller=BRVO cusip=01F050619 par=250k price=99 settle=1/14
        trade T7 type=tftd buyer=CHAR seller=BRVO cusip=01F050619 par=1mm price=99 settle=1/14
        dna sell=T7-S:400k buy=S1-B:400k
        """
    )
    pair.exchange("allocate S1-S pools=MA0001:400k kind=tail")
    (lot,) = pair.market.show("lots")
    pair.exchange(at_ficc=f"dk {lot['id']} member=CHAR obligation=T9-B")
    play(pair.desk, "expect obligations id=S1-S => allocated=250000")
    pair.assert_agree()
