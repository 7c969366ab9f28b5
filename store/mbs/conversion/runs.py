"""Turning PIDs into POIDs, by netting or directly. `dd1` decides which, and when."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import ZERO, total
from store.basics.sides import Side
from store.book.bulk import Columns
from store.book.columns import Money
from store.book.dialects import is_among, unindexed
from store.book.tx import Tx, Where, chunks
from store.cash.lines import Line, book_lines
from store.mbs.amounts import DIVISION, pool_adjustment
from store.mbs.conversion import pool_net, specified_pools
from store.mbs.conversion.dd1 import Run
from store.mbs.conversion.pool_comparison import force_compare
from store.mbs.positions.obligations import close_finished
from store.mbs.positions.poids import NewPoid, book_poids, poid_side
from store.mbs.positions.variance import Shortfall, book_variance
from store.mbs.tables import Lot, LotSide, Pid
from store.reference.pools import Pool
from store.reference.prices import system_price


class Due(NamedTuple):
    """A pending PID, with the terms of its lot and of its side of the lot."""

    seq: int
    id: str
    lot: str
    obligation: str
    member: str
    side: Side
    pool: str
    original_face: Decimal
    current_face: Decimal
    deliver: date
    nets: bool
    comparison: str
    cusip: str
    settle: date
    is_stip: bool
    price: Decimal
    side_seq: int
    drawn: Decimal
    coupon: Decimal


@dataclass
class Count:
    pids: int = 0
    sold: Decimal = ZERO

    def add(self, pids: Sequence[Due]) -> None:
        self.pids += len(pids)
        self.sold += total([pid.current_face for pid in pids if pid.side == "sell"])

    def __str__(self) -> str:
        return f"{words.count(self.pids, 'PID')} (${words.money(self.sold)} sold)"


@dataclass
class Tally:
    net_poids: int
    netted: Count = field(default_factory=Count)
    direct: Count = field(default_factory=Count)
    credits: Decimal = ZERO

    def __str__(self) -> str:
        parts = []
        if self.netted.pids:
            parts.append(f"{self.netted} netted to {words.count(self.net_poids, 'POID')}")
        if self.direct.pids:
            parts.append(f"{self.direct} converted at trade price")
        if self.credits:
            parts.append(f"${words.money(self.credits)} of credits")
        return "; ".join(parts) + "." if parts else "No PIDs due."


def run_pool_net(tx: Tx) -> str:
    return str(convert(tx, *_due_in(tx, Run.POOL_NET)))


def run_expanded_net(tx: Tx) -> str:
    return str(convert(tx, *_due_in(tx, Run.EXPANDED_NET), adjustment="EXP"))


def run_conversion(tx: Tx) -> str:
    tally = convert(tx, *_due_in(tx, Run.CONVERSION))
    if not (specified := specified_pools.convert_due(tx)):
        return str(tally)
    sides = f"{words.count(specified, 'specified-pool side')} converted."
    return f"{tally} {sides}" if tally.direct.pids else sides


def convert(tx: Tx, *which: Where, adjustment: str = "TAP") -> Tally:
    """Convert these PIDs, which must be pending, and finish the lots that leaves with none."""
    if tx.is_empty(Pid) or not (seqs := tx.values(sa.select(Pid.c.seq).where(*which))):
        return Tally(net_poids=0)
    poid_of = pool_net.book_nets(tx, which)
    tally = Tally(net_poids=len(set(poid_of.values())))
    obligations: set[str] = set()
    for some in chunks(seqs):  # A batch at a time, so that memory stays flat.
        due = _load(tx, some)
        netted, direct = [pid for pid in due if pid.nets], [pid for pid in due if not pid.nets]
        force_compare(tx, due)
        direct_poids = book_poids(tx, [_direct_poid(pid) for pid in direct])
        poid_of.update(zip((pid.seq for pid in direct), direct_poids, strict=True))
        _mark_converted(tx, due, poid_of)
        amounts = _adjust(tx, netted, adjustment) + finish_lots(tx, {pid.lot for pid in due})

        obligations.update(pid.obligation for pid in due)
        tally.netted.add(netted)
        tally.direct.add(direct)
        tally.credits += total([each for each in amounts if each > 0])
    close_finished(tx, obligations)
    return tally


def finish_lots(tx: Tx, lots: Collection[str]) -> list[Decimal]:
    """Bring lots' status up to date, and book `VAR` for generic ones with nothing pending."""

    def has(*statuses: str) -> Where:
        return sa.exists().where(Pid.c.lot == Lot.c.id, unindexed(Pid.c.status).in_(statuses))

    is_pending, is_converted = has("pending"), has("netted", "converted")
    status = sa.case(
        (is_converted, sa.case((is_pending, "mixed"), else_="converted")),
        else_=sa.case((is_pending, "pending"), else_="cancelled"),
    )
    tx.update_among(Lot, Lot.c.id, lots, status=status)

    owed = (unindexed(Lot.c.status) == "converted", ~Lot.c.is_stip, ~Lot.c.variance_booked)
    undrawn = sa.type_coerce(LotSide.c.par - LotSide.c.drawn, Money)
    query = (
        sa.select(*LotSide.c["seq", "lot", "member", "side", "price"], Lot.c.cusip, undrawn)
        .join_from(LotSide.t, Lot.t, Lot.c.id == LotSide.c.lot)
        .where(*owed, is_among(Lot.c.id, "lots"))
    )
    sides = sorted(tuple(side) for some in chunks(lots) for side in tx.rows(query, lots=some))
    shortfalls = [
        Shortfall(lot, lot, member, side, cusip, price, face)
        for _, lot, member, side, price, cusip, face in sides
    ]
    tx.update_among(Lot, Lot.c.id, {each.lot for each in shortfalls}, variance_booked=True)
    return book_variance(tx, shortfalls)


def _due_in(tx: Tx, run: Run) -> list[Where]:
    return [Pid.c.status == "pending", Pid.c.converts_on <= tx.today, Pid.c.run == run]


_DUE = (
    sa.select(
        *Pid.c["seq", "id", "lot", "obligation", "member", "side", "pool", "original_face"],
        *Pid.c["current_face", "deliver", "nets", "comparison"],
        *Lot.c["cusip", "settle", "is_stip"],
        *LotSide.c["price", "seq", "drawn"],
        Pool.c.coupon,
    )
    .join_from(Pid.t, Lot.t, Lot.c.id == Pid.c.lot)
    .join(Pool.t, Pool.c.number == Pid.c.pool)
    .join(
        LotSide.t,
        (LotSide.c.lot == Pid.c.lot) & (unindexed(LotSide.c.obligation) == Pid.c.obligation),
    )
    .where(is_among(Pid.c.seq, "seqs"))
)


def _load(tx: Tx, seqs: Sequence[int]) -> list[Due]:
    return sorted(map(Due._make, tx.rows(_DUE, seqs=seqs)))


def _adjust(tx: Tx, netted: Sequence[Due], code: str) -> list[Decimal]:
    """Book the cash that takes each netted PID from its own price to the system price."""
    system = {cusip: system_price(tx, cusip).value for cusip in {pid.cusip for pid in netted}}
    payable = tx.calendar.next(tx.today)
    lines = []
    for pid in netted:
        amount, formula = pool_adjustment(
            pid.side, pid.current_face, pid.price, system[pid.cusip], pid.coupon, pid.settle
        )
        lines.append(Line(pid.member, code, amount, payable, pid.id, formula))
    return book_lines(tx, DIVISION, lines)


def _direct_poid(pid: Due) -> NewPoid:
    return NewPoid(
        member=pid.member,
        side=poid_side(pid.side),
        contra="FSTI" if pid.is_stip else "FICC",
        pool=pid.pool,
        cusip=pid.cusip,
        settle=pid.settle,
        deliver=pid.deliver,
        original_face=pid.original_face,
        price=pid.price,
        basis="trade",
        lot=pid.lot,
        obligation=pid.obligation,
    )


def _mark_converted(tx: Tx, due: Sequence[Due], poid_of: Mapping[int, str]) -> None:
    stamps: Columns = {
        "seq": [pid.seq for pid in due],
        "status": ["netted" if pid.nets else "converted" for pid in due],
        "converted_at": [tx.now] * len(due),
        "poid": [poid_of.get(pid.seq) for pid in due],
        "comparison": ["forced" if p.comparison == "uncompared" else p.comparison for p in due],
    }
    tx.update_columns(Pid, "seq", stamps)
    drawn = {pid.side_seq: pid.drawn for pid in due}
    for pid in due:
        drawn[pid.side_seq] += pid.current_face
    tx.update_columns(LotSide, "seq", {"seq": list(drawn), "drawn": list(drawn.values())})
