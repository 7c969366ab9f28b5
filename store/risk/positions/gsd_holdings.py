"""GSD's unsettled business, added up for each member and Treasury.

Prices leave out accrued interest, so it is taken out of the money too: to the day that the money
itself has accrued to.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

import sqlalchemy as sa

from store.book.tx import Tx
from store.gsd.positions.accrual import accrued
from store.gsd.tables import IS_FORWARD, IS_UNSETTLED, GsdObligation, Leg, Repo, sign
from store.gsd.times import clearing_day
from store.reference.treasuries import all_treasuries
from store.risk.positions.securities import Holding

Ob = GsdObligation

_SIDES = Ob.c["member", "side", "cusip"]
_TERMS = (*Leg.c["deliverer", "receiver", "cusip", "kind", "due"], Repo.c.start)
_OBLIGATIONS = (
    sa.select(*_SIDES)
    .add_columns(sa.func.sum(Ob.c.open_par), sa.func.sum(Ob.c.open_money))
    .where(IS_UNSETTLED)
    .group_by(*_SIDES)
)
_LEGS = (
    sa.select(*_TERMS)
    .add_columns(*(sa.func.sum(each) for each in (Leg.c.par, Leg.c.money, Repo.c.money)))
    .outerjoin_from(Leg.t, Repo.t, (Repo.c.id == Leg.c.source) & (Leg.c.kind == "end"))
    .where(IS_FORWARD)
    .group_by(*_TERMS)
)


def holdings(tx: Tx) -> Iterator[Holding]:
    if tx.is_empty(Leg):
        return
    day = clearing_day(tx)  # Coupons through this day are already cash lines.
    pars: dict[tuple[str, str, date], Decimal] = defaultdict(Decimal)
    monies: dict[tuple[str, str, date], Decimal] = defaultdict(Decimal)
    for member, side, cusip, par, money in tx.rows(_OBLIGATIONS):
        pars[member, cusip, day] -= sign(side) * par
        monies[member, cusip, day] -= sign(side) * money
    for deliverer, receiver, cusip, kind, due, start, par, money, lent in tx.rows(_LEGS):
        if kind == "end":
            money = owed_on(day, lent, money, start, due)
        accrued_to = due if kind == "outright" else day
        for member, direction in ((receiver, 1), (deliverer, -1)):
            pars[member, cusip, accrued_to] += direction * par
            monies[member, cusip, accrued_to] += direction * money
    for (member, cusip, accrued_to), par in pars.items():
        note = all_treasuries(tx)[cusip]
        interest = accrued(par, note.coupon, note.maturity, accrued_to)
        yield member, cusip, par, monies[member, cusip, accrued_to] - interest


def owed_on(day: date, lent: Decimal, end_money: Decimal, start: date, end: date) -> Decimal:
    """A repo's end money, less the interest that is not yet earned."""
    days_left = max((end - max(start, day)).days, 0)
    return end_money - (end_money - lent) * days_left / (end - start).days
