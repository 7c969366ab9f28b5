"""A long move keeps its sums from day to day, and must book what single days would."""

from store.engine.replay import replay

TBA = "cusip=01F050619"
OPENING = f"""
    include mbs.setup
    pool MB0001 product=umbs coupon=5 term=30 factor=0.9 cusip=31418EAA
    trade T1 type=tftd buyer=BRVO seller=ALFA {TBA} par=3mm price=99 settle=1/26
    trade T2 type=spt buyer=CHAR seller=BRVO pool=MB0001 par=2mm price=98 settle=1/27
    trade T3 type=spt buyer=ALFA seller=CHAR pool=MA0003 par=1mm price=101 settle=1/29
    trade type=option buyer=ALFA seller=BRVO cusip=01F05062 par=1mm price=99 settle=2/11
    allocate T1-S pools=MA0001:1mm
"""
EACH_MORNING = [
    "price 01F050619 value=99.5",
    "",
    "rate fed-funds value=0.5",
    "price 31418EAA value=97",
    "",
    "factor MB0001 value=0.85",
    "set mbs-fails-charge value=no",
    "",
    "set mbs-fails-charge value=yes",
    "settle POID1",
    "",
]


def test_a_replay_in_one_transaction_gives_the_tables_of_single_days(ledger, tmp_path):
    days = (f"at t+1 08:00\n{line}\nat 20:00" for line in EACH_MORNING)
    book = ledger("2027-01-22 09:00", "\n".join([OPENING, *days]))
    assert book.show("pni") and book.show("cash", code="FAIL")
    assert any(row["loss"] for row in book.show("backtests"))

    with replay(book._engine, tmp_path / "replayed.db") as copy:
        assert copy.run("show poids").rows == book.show("poids")
