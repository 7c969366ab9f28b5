"""MBSD's unsettled business, added up in SQL for each member and security."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import sqlalchemy as sa

from store.basics.cusips import read_tba
from store.basics.numbers import ZERO, cents
from store.book.dialects import unindexed
from store.book.keeping import RunningTotal, kept
from store.book.tx import AnySelect, Tx, Where
from store.mbs.amounts import sign
from store.mbs.positions.poids import UNSETTLED, poid_changes
from store.mbs.tables import IS_OPEN, Dna, Lot, LotSide, Obligation, Pid, Poid
from store.reference.pools import kept_pools, pool_updates
from store.risk.positions.securities import Held, Holding, add_up

_LIMB = 10_000
# Face is stored in cents, and a price has nine decimals and is per 100.
_FACE_UNIT, _COST_UNIT = Decimal("1e-2"), Decimal("1e-13")


def _netted(
    member: Any, security: Any, side: Any, face: Any, price: Any, *, where: Sequence[Where]
) -> AnySelect:
    """Net face, and Σ face × price in three parts: whole, it would overflow 64 bits."""
    face, price = sa.type_coerce(face, sa.BigInteger), sa.type_coerce(price, sa.BigInteger)
    signed = sa.case((side.in_(("buy", "receive")), face), else_=-face)
    # Grouping is mostly sorting, which is quickest on one key and narrow rows. The offset keeps
    # the planner from merging the two queries, and so widening the rows again.
    narrow = sa.select((member + " " + security).label("key"), signed.label("long"), price)
    key, long, price = narrow.where(*where).offset(0).subquery().c
    limbs = (price // _LIMB**2, price // _LIMB % _LIMB, price % _LIMB)
    sums = (sa.func.sum(each) for each in (long, *(long * limb for limb in limbs)))
    return sa.select(key, *sums).group_by(key)


def _open_par(*where: Where) -> AnySelect:
    security = sa.func.coalesce(Obligation.c.pool, Obligation.c.cusip)
    terms = Obligation.c["side", "open", "price"]
    return _netted(Obligation.c.member, security, *terms, where=[IS_OPEN, *where])


_OPEN_PAR, _NEW_PAR = _open_par(), _open_par(Obligation.c.seq >= sa.bindparam("first"))
_IS_CONVERTING = (Lot.c.status.in_(("pending", "mixed")), Lot.c.id == LotSide.c.lot)
# Such a lot counts at its par, since VAR will make up any difference in current face.
_AWAITS_VAR = ~Lot.c.is_stip & ~Lot.c.variance_booked
_GENERIC_LOTS = _netted(
    *(LotSide.c.member, Lot.c.cusip, LotSide.c.side, LotSide.c.par - LotSide.c.drawn),
    LotSide.c.price,
    where=[*_IS_CONVERTING, _AWAITS_VAR],
)
_OTHER_PIDS = _netted(
    *(Pid.c.member, Lot.c.cusip, Pid.c.side, Pid.c.current_face, LotSide.c.price),
    where=[
        *_IS_CONVERTING,
        ~_AWAITS_VAR,
        Pid.c.lot == Lot.c.id,
        unindexed(Pid.c.obligation) == unindexed(LotSide.c.obligation),
        unindexed(Pid.c.status) == "pending",
    ],
)
_POIDS = _netted(
    Poid.c.member,
    sa.func.coalesce(Poid.c.cusip, Poid.c.pool),
    *Poid.c["side", "current_face", "price"],
    where=[Poid.c.status.in_(UNSETTLED)],
)
_BY_POOL = Poid.c["member", "side", "cusip", "pool"]
_ACROSS_A_MONTH_END = (
    sa.select(*_BY_POOL, sa.func.sum(Poid.c.original_face), sa.func.sum(Poid.c.current_face))
    .where(Poid.c.status.in_(UNSETTLED), Poid.c.settle < sa.bindparam("this_month"))
    .group_by(*_BY_POOL)
)
_DNAS = sa.select(Dna.c.member, Dna.c.cusip, Dna.c.cash).where(Dna.c.status == "assigned")


def holdings(tx: Tx) -> list[dict[str, Held]]:
    """In parts, of which the large ones are kept from day to day."""
    open_par = _OBLIGATIONS.of(tx)
    pools = kept_pools(tx, [id for id in open_par if not read_tba(id)])
    # A specified pool's par is original face.
    specified = {
        id: _times(open_par[id], pools.factor(id, tx.today))
        for id in open_par.keys() & pools.by_number
    }
    state = (poid_changes(tx), pool_updates(tx), tx.today.replace(day=1))
    poids = kept(tx, _unsettled_poids, while_same=state)
    return [open_par | specified, poids, add_up(_in_lots_and_dnas(tx), to={})]


def _in_lots_and_dnas(tx: Tx) -> Iterator[Holding]:
    if not tx.is_empty(Lot):
        yield from _added_up(tx, _GENERIC_LOTS)
        yield from _added_up(tx, _OTHER_PIDS)
    if not tx.is_empty(Dna):
        for member, cusip, cash in tx.rows(_DNAS):
            yield member, cusip, ZERO, -cash


def _times(held: Held, factor: Decimal) -> Held:
    return {member: (face * factor, cost * factor) for member, (face, cost) in held.items()}


def _all_open_par(tx: Tx) -> dict[str, Held]:
    return add_up(_added_up(tx, _OPEN_PAR), to={})


def _add_new_par(tx: Tx, sums: dict[str, Held], first: int) -> None:
    add_up(_added_up(tx, _NEW_PAR, first=first), to=sums)


_OBLIGATIONS = RunningTotal(
    Obligation, "member side pool cusip open price status", _all_open_par, _add_new_par
)


def _unsettled_poids(tx: Tx) -> dict[str, Held]:
    return add_up([*_added_up(tx, _POIDS), *_paid_down(tx)], to={})


def _paid_down(tx: Tx) -> Iterator[Holding]:
    """A pool that fails across a month end has shrunk, and the money owed for it has not.

    The buyer has the principal as a `PNI` line instead.
    """
    rows = tx.rows(_ACROSS_A_MONTH_END, this_month=tx.today.replace(day=1))
    pools = kept_pools(tx, {row.pool for row in rows})
    for member, side, cusip, pool, original_face, face_at_csd in rows:
        if repaid := face_at_csd - cents(original_face * pools.factor(pool, tx.today)):
            yield member, cusip or pool, sign(side) * repaid, ZERO


def _added_up(tx: Tx, query: AnySelect, **bound: int) -> list[Holding]:
    held = []
    for key, face, high, middle, low in tx.plain_rows(query, **bound):
        member, id = key.split()
        cost = (high * _LIMB + middle) * _LIMB + low
        held.append((member, id, face * _FACE_UNIT, cost * _COST_UNIT))
    return held
