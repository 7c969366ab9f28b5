"""Members' cash deposits, and who has to keep one."""

from collections.abc import Collection
from decimal import Decimal
from functools import cache
from typing import cast

import sqlalchemy as sa

from store.basics.numbers import ZERO, total
from store.basics.refusal import Refused
from store.book.commands import kinds
from store.book.commands.declaring import Command, option
from store.book.tx import Tx
from store.book.views.declaring import ViewSelect, listing, view
from store.reference.members import (
    CLOSE_OUT_ACCOUNT,
    Member,
    all_members,
    belongs_to,
    not_in_division,
    require_input_from,
    standing,
)
from store.risk.positions import holdings
from store.risk.tables import FundEntry, Margin, MarginCall

# Built once, because every morning and every mark runs them.
_CASH = (
    sa.select(FundEntry.c.member, sa.func.sum(FundEntry.c.amount))
    .where(FundEntry.c.division == sa.bindparam("division"))
    .group_by(FundEntry.c.member)
)
_OPEN_CALLS = (
    sa.select(MarginCall.t)
    .where(MarginCall.c.status == "open", MarginCall.c.member == sa.bindparam("member"))
    .where(MarginCall.c.division == sa.bindparam("division"))
    .order_by(MarginCall.c.seq)
)


class InDivision(Command):
    division: str = option(kinds.DIVISION, "MBSD unless given", default="mbsd")


def margined(tx: Tx, division: str) -> list[Member]:
    return [
        member
        for id, member in sorted(all_members(tx).items())
        if id != CLOSE_OUT_ACCOUNT
        and belongs_to(member, division)
        and standing(tx, id, division) not in ("ceased", "left")
    ]


def with_positions(tx: Tx, division: str, holders: Collection[str]) -> list[Member]:
    """The division's members, and any of `holders` that traded here before it was sponsored."""
    members = {each.id: each for each in margined(tx, division)}
    for id in holders:
        if not belongs_to(member := all_members(tx)[id], division):
            members[id] = member
    return [members[id] for id in sorted(members)]


def require_margined(tx: Tx, id: str, division: str) -> Member:
    if id == CLOSE_OUT_ACCOUNT:
        raise Refused("id-reserved", f"{id} is FICC's own close-out account.")
    member = require_input_from(tx, id, division)
    if standing(tx, id, division) == "left":
        raise Refused("member-left", f"{id} has left {division.upper()}.")
    if not belongs_to(member, division) and id not in holdings.portfolios(tx, division):
        raise not_in_division(id)
    return member


def cash(tx: Tx, division: str) -> dict[str, Decimal]:
    return {} if tx.is_empty(FundEntry) else tx.mapping(_CASH, division=division)


def cash_of(tx: Tx, member: str, division: str) -> Decimal:
    return cash(tx, division).get(member, ZERO)


def move(tx: Tx, member: str, division: str, amount: Decimal, reason: str) -> None:
    if amount:
        tx.insert(FundEntry, division=division, member=member, amount=amount, reason=reason)


def latest_margin(tx: Tx, member: str, division: str) -> Margin | None:
    own = (Margin.c.division == division, Margin.c.member == member)
    return tx.first(Margin, Margin.c.day == latest_day(), *own)


@cache
def latest_day() -> sa.ScalarSelect[object]:
    return sa.select(sa.func.max(Margin.t.alias().c.day)).scalar_subquery()


def open_calls(tx: Tx, member: str, division: str) -> list[MarginCall]:
    if tx.is_empty(MarginCall):
        return []
    return cast(list[MarginCall], tx.rows(_OPEN_CALLS, member=member, division=division))


def unmet_calls(tx: Tx, member: str, division: str) -> Decimal:
    return total([call.amount - call.received for call in open_calls(tx, member, division)])


def called_today(tx: Tx, member: str, division: str) -> Decimal:
    """Intraday calls stay on top of the requirement until the next one is calculated."""
    own = (MarginCall.c.member == member, MarginCall.c.division == division)
    called = sa.select(sa.func.sum(MarginCall.c.amount)).where(*own)
    return tx.value(called.where(MarginCall.c.day == latest_day())) or ZERO


@view("deposits", "Movements in the cash of members' Clearing Fund deposits", key="seq")
def _deposits(tx: Tx) -> ViewSelect:
    return listing(FundEntry, "at division member amount reason seq")
