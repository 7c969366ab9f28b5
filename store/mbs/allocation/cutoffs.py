"""What the cutoffs report, and what needs an analyst before them."""

from datetime import date, datetime

import sqlalchemy as sa

from store.basics import words
from store.basics.calendar import HOURS_24, HOURS_48, HOURS_72
from store.basics.cusips import require_tba
from store.book.tx import AnySelect, Tx, Where
from store.book.views.attention import attention, deadline_by, item
from store.mbs.conversion.dd1 import Reason
from store.mbs.tables import (
    ALLOCATED_TYPES,
    GENERIC_TYPES,
    IS_TO_FILL,
    Correction,
    Lot,
    Obligation,
    Pid,
)
from store.mbs.times import (
    ALLOCATION_CUTOFF,
    CONVERSION,
    NOTICE_DAYS,
    POOL_NET,
    dna_window,
)

_IS_UNALLOCATED = (
    IS_TO_FILL,
    Obligation.c.side == "sell",
    Obligation.c.type.in_(ALLOCATED_TYPES),
    Obligation.c.open > 0,
)
_UNALLOCATED = sa.select(sa.func.count(), sa.func.sum(Obligation.c.open)).where(
    *_IS_UNALLOCATED, Obligation.c.settle <= sa.bindparam("through")
)


def close_corrections(tx: Tx) -> str:
    today = tx.count(Correction, Correction.c.at >= datetime.combine(tx.today, datetime.min.time()))
    late = tx.calendar.shift(tx.today, NOTICE_DAYS + 1)
    return f"{words.count(today, 'CC')} today; later ones deliver from {words.day(late)}."


def close_allocations(tx: Tx) -> str:
    ((number, par),) = tx.rows(_UNALLOCATED, through=tx.calendar.shift(tx.today, NOTICE_DAYS))
    if not number:
        return "Every sell that is due is allocated."
    return f"{words.count(number, 'sell')} with {words.millions(par)} unallocated will be late."


@attention("unallocated")
def _unallocated_sells(tx: Tx) -> AnySelect:
    has_bidlist = sa.exists().where(
        Lot.c.obligation == Obligation.c.id, Lot.c.kind == "bidlist", Lot.c.status != "cancelled"
    )
    return item(
        deadline=_allocation_deadline(tx, _unallocated(tx, HOURS_72)),
        member=Obligation.c.member,
        ref=Obligation.c.id,
        amount=Obligation.c.open,
        what="Allocate " + Obligation.c.security,
        fix="allocate " + Obligation.c.id,
    ).where(*_unallocated(tx, HOURS_72), ~has_bidlist)


@attention("bidlist")
def _unfinished_bidlists(tx: Tx) -> AnySelect:
    unfinished = [
        Lot.c.obligation == Obligation.c.id,
        Lot.c.kind == "bidlist",
        Lot.c.status != "cancelled",
        Obligation.c.open > 0,
    ]
    return item(
        deadline=_allocation_deadline(tx, unfinished),
        member=Obligation.c.member,
        ref=Lot.c.id,
        amount=Obligation.c.open,
        what="Send the final 8889 for " + Obligation.c.security,
        fix="allocate " + Obligation.c.id,
    ).where(*unfinished)


@attention("dna")
def _offsets(tx: Tx) -> AnySelect:
    near = [tx.calendar.shift(tx.today, days) for days in (HOURS_24, HOURS_48)]
    windows = {day: dna_window(tx.calendar, day) for day in near}
    closes = {day: end for day, (start, end) in windows.items() if start <= tx.now < end}
    position = (Obligation.c.member, Obligation.c.cusip, Obligation.c.security, Obligation.c.settle)
    eligible = (IS_TO_FILL, Obligation.c.type.in_(GENERIC_TYPES), Obligation.c.open > 0)
    dated = sa.select(Obligation.c.cusip, Obligation.c.settle).distinct()
    on_sifma_date = [
        (Obligation.c.cusip == cusip) & (Obligation.c.settle == settle)
        for cusip, settle in tx.rows(dated.where(*eligible, Obligation.c.settle.in_(closes)))
        if tx.calendar.is_sifma_date(settle, require_tba(cusip).sifma_class)
    ]
    is_sell = Obligation.c.side == "sell"
    both = (
        sa.select(
            *position,
            sa.func.sum(sa.case((is_sell, Obligation.c.open))).label("sold"),
            sa.func.sum(sa.case((~is_sell, Obligation.c.open))).label("bought"),
            sa.func.min(sa.case((is_sell, Obligation.c.id))).label("sell"),
        )
        .where(*eligible, sa.or_(sa.false(), *on_sifma_date))
        .group_by(*position)
        .subquery()
    )
    return item(
        deadline=deadline_by(both.c.settle, closes),
        member=both.c.member,
        ref=both.c.sell,
        amount=sa.case((both.c.sold < both.c.bought, both.c.sold), else_=both.c.bought),
        what="Offset sells against buys in " + both.c.security,
        fix="dna sell=" + both.c.sell,
    ).where(both.c.sold > 0, both.c.bought > 0)


@attention("early")
def _early_conversions(tx: Tx) -> AnySelect:
    """Lots where a lot-level rule will convert a pool before its own DD-1."""
    lot_level = (Reason.STIP_LOT, Reason.BIDLIST, Reason.OVER_VARIANCE)
    pending = (Pid.c.status == "pending", Pid.c.side == "sell", Pid.c.why.in_(lot_level))
    days: list[date] = [*tx.values(sa.select(Pid.c.converts_on).where(*pending).distinct())]
    due_next = [(Pid.c.converts_on == day, Pid.c.deliver > tx.calendar.next(day)) for day in days]
    early = (
        sa.select(
            *(grouped := (Pid.c.lot, Pid.c.member, Pid.c.converts_on, Pid.c.run, Pid.c.decided_by)),
            sa.func.sum(Pid.c.original_face).label("face"),
            sa.func.min(Pid.c.pool).label("pool"),
        )
        .where(*pending, sa.or_(sa.false(), *(sa.and_(*each) for each in due_next)))
        .group_by(*grouped)
        .subquery()
    )
    at_14, at_16 = (
        deadline_by(early.c.converts_on, {day: datetime.combine(day, run) for day in days})
        for run in (POOL_NET, CONVERSION)
    )
    return item(
        deadline=sa.case((early.c.run == "pool-net", at_14), else_=at_16) if days else None,
        member=early.c.member,
        ref=early.c.lot,
        amount=early.c.face,
        what=early.c.pool + " converts early, with " + early.c.decided_by,
        fix="redate " + early.c.lot + " pool=" + early.c.decided_by,
    )


def _unallocated(tx: Tx, within_days: int) -> list[Where]:
    return [*_IS_UNALLOCATED, Obligation.c.settle <= tx.calendar.shift(tx.today, within_days)]


def _allocation_deadline(tx: Tx, which: list[Where]) -> object:
    """The last cutoff that still delivers on the CSD."""
    settles = tx.values(sa.select(Obligation.c.settle).where(*which).distinct())
    cutoffs = {
        settle: datetime.combine(tx.calendar.shift(settle, -NOTICE_DAYS), ALLOCATION_CUTOFF)
        for settle in settles
    }
    return deadline_by(Obligation.c.settle, cutoffs)
