"""Treasuries and pools that members have pledged, and what they count for."""

from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import NamedTuple

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import ZERO, cents
from store.book.columns import Booked, Money, Par, Price, Ratio, refers_to, stored_as
from store.book.commands import kinds
from store.book.tx import AnySelect, Tx
from store.book.views.computed import SqlType, computed
from store.book.views.declaring import ViewSelect, view
from store.gsd.positions.accrual import accrued
from store.reference.members import DIVISIONS
from store.reference.pools import Pools
from store.reference.settings import Setting
from store.reference.treasuries import all_treasuries
from store.risk.fund import deposits
from store.risk.positions.securities import Security, describe

_PERCENT = kinds.decimal("PERCENT", 0, 100)
TREASURY_HAIRCUT = Setting(
    "collateral-haircut-treasury", _PERCENT, "3", "What a pledged Treasury's value is cut by"
)
POOL_HAIRCUT = Setting(
    "collateral-haircut-pool", _PERCENT, "7", "What a pledged pool's value is cut by"
)


class Pledge(Booked, table=True):
    """A movement in a member's securities on deposit."""

    __tablename__ = "pledges"

    division: str
    member: str = refers_to("members.id")
    security: str
    """A Treasury's CUSIP, or a pool's number."""
    par: Decimal = stored_as(Par)
    """For a pool, original face. Negative when it leaves."""


class Pledged(NamedTuple):
    member: str
    id: str
    security: Security
    par: Decimal
    value: Decimal
    """At the system price and today's factor; for a Treasury, with accrued interest."""
    haircut: Decimal

    @property
    def counts_for(self) -> Decimal:
        return cents(self.value * (100 - self.haircut) / 100)


@cache
def _pledges(division: str) -> AnySelect:
    keys, par = Pledge.c["member", "security"], sa.func.sum(Pledge.c.par)
    held = sa.select(*keys, par).where(Pledge.c.division == division).group_by(*keys)
    return held.having(par > 0).order_by(*keys)


def pledged(tx: Tx, division: str) -> list[Pledged]:
    if tx.is_empty(Pledge) or not (rows := tx.rows(_pledges(division))):
        return []
    securities, treasuries = describe(tx, {row.security for row in rows}), all_treasuries(tx)
    pools = Pools.load(tx, securities.keys() - treasuries.keys())
    found = []
    for member, id, face in rows:
        value = face * (securities[id].price or ZERO) / 100
        if note := treasuries.get(id):
            value += accrued(face, note.coupon, note.maturity, tx.today)
            haircut = TREASURY_HAIRCUT.of(tx)
        else:
            value *= pools.factor(id, tx.today)
            haircut = POOL_HAIRCUT.of(tx)
        found.append(Pledged(member, id, securities[id], face, cents(value), haircut))
    return found


def values(tx: Tx, division: str) -> dict[str, Decimal]:
    """By member, after haircuts."""
    found: dict[str, Decimal] = defaultdict(Decimal)
    for each in pledged(tx, division):
        found[each.member] += each.counts_for
    return found


def on_deposit(tx: Tx, division: str) -> dict[str, Decimal]:
    """What stands against each member's requirement: its cash, and its securities."""
    found = deposits.cash(tx, division)
    for member, value in values(tx, division).items():
        found[member] = found.get(member, ZERO) + value
    return found


def deposit_of(tx: Tx, member: str, division: str) -> Decimal:
    return on_deposit(tx, division).get(member, ZERO)


def sell(tx: Tx, member: str, division: str, move: Callable[[Security], Decimal]) -> None:
    """In a close-out, at system prices as `move` changes them, and with no haircut."""
    for each in pledged(tx, division):
        if each.member == member:
            proceeds = cents(each.value * (1 + move(each.security)))
            _turn_to_cash(tx, division, each, proceeds, "sold")
            tx.note(f"{_named(each)} on deposit is sold for ${words.money(proceeds)}.")


def redeem_matured(tx: Tx) -> list[str]:
    notices = []
    for division in DIVISIONS:
        for each in pledged(tx, division):
            if (note := all_treasuries(tx).get(each.id)) and note.maturity <= tx.today:
                _turn_to_cash(tx, division, each, each.par, "matured")
                notices.append(f"{each.member}'s {_named(each)} has matured, and is now cash.")
    return notices


def _turn_to_cash(tx: Tx, division: str, each: Pledged, proceeds: Decimal, how: str) -> None:
    tx.insert(Pledge, division=division, member=each.member, security=each.id, par=-each.par)
    deposits.move(tx, each.member, division, proceeds, f"{_named(each)} {how}")


def _named(each: Pledged) -> str:
    return f"{words.millions(each.par)} {each.security.name}"


_COLUMNS: dict[str, SqlType] = {
    "division": sa.String,
    "member": sa.String,
    "security": sa.Text,
    "par": Par,
    "price": Price,
    "value": Money,
    "haircut": Ratio,
    "counts_for": Money,
    "cusip": sa.String,
    "pool": sa.String,
}


@view("collateral", "Securities in the Clearing Fund", key="division member cusip pool")
def _collateral(tx: Tx) -> ViewSelect:
    rows = []
    for division in DIVISIONS:
        for each in pledged(tx, division):
            named = (division, each.member, each.security.name, each.par)
            worth = (each.security.price, each.value, each.haircut, each.counts_for)
            cusip, pool = (None, each.id) if each.security.family else (each.id, None)
            rows.append((*named, *worth, cusip, pool))
    return computed(_COLUMNS, rows)
