"""What a close-out costs after the default, so that all that its account pays is in some loss.

The estimate is made once. Charges that come later are added as they are booked, and when the
account has finished, what it really paid takes the estimate's place.
"""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import cast

import sqlalchemy as sa
from sqlmodel import Field

from store.basics import words
from store.basics.numbers import ZERO, total
from store.book import ids
from store.book.columns import Booked, Money, Table, refers_to, stored_as
from store.book.dialects import unindexed
from store.book.tx import Tx
from store.cash.lines import CashLine
from store.mbs.tables import Poid
from store.reference.members import CLOSE_OUT_ACCOUNT
from store.risk.default import account, close_out
from store.risk.losses import events
from store.risk.tables import Default, Loss

FINAL = "FINAL"
_CHARGES = ("FAIL", "FEE", "FIN", "COST", "INT")
"""The account's other lines pay for positions, which the estimate has valued."""
_NOT_A_DEFAULTERS_COST = ("DFLT", "NET", "MARK", "RETURN", "CCLF")
_DEFAULTS = sa.select(Default.t).order_by(Default.c.seq)


class Cost(Booked, table=True):
    __tablename__ = "close_out_costs"

    division: str
    member: str = refers_to("members.id")
    """The defaulter."""
    code: str
    amount: Decimal = stored_as(Money)
    """A gain is positive."""
    formula: str = stored_as(sa.Text)


class CloseOutWatch(Table, table=True):
    """How far a division's costs have been recorded."""

    __tablename__ = "close_out_watch"

    division: str = Field(primary_key=True)
    cash_through: int
    finished_at: datetime | None = stored_as(sa.DateTime, default=None)
    """When the account was last found to have finished."""


def bring_up_to_date(tx: Tx) -> None:
    for defaults in _by_division(tx):
        _record_lines(tx, defaults)
        _record_final_result(tx, defaults)
        for default in defaults:
            restate_loss(tx, default)


def record_new_lines(tx: Tx) -> None:
    for defaults in _by_division(tx):
        for default in _record_lines(tx, defaults):
            restate_loss(tx, default)


def restate_loss(tx: Tx, default: Default) -> None:
    """Make its losses come to the close-out's result. What has been assessed is not taken back."""
    if default.period is None:
        return
    own = events.of_default(tx, default.member, default.division)
    losses = [each for each in own if each.basis != "liquidity"]
    gap = max(-_result(tx, default, losses), ZERO) - total([each.amount for each in losses])
    adjustable = [e for e in losses if e.tier_one is None and e.basis in ("estimated", "costs")]
    for loss in reversed(adjustable):
        if change := max(gap, -loss.amount):
            tx.update(Loss, Loss.c.id == loss.id, amount=loss.amount + change)
            gap -= change
    if gap > 0:
        last = losses[-1]
        used = last.amount if last.tier_one is None else events.cross_guaranty_used(tx, last)
        events.record_loss(
            tx,
            ids.draw(tx, "COSTS"),
            default.division,
            default.period,
            gap,
            basis="costs",
            member=default.member,
            cross_guaranty=max(last.cross_guaranty - used, ZERO),
        )


def _result(tx: Tx, default: Default, losses: Sequence[Loss]) -> Decimal:
    """A real loss that was entered stands for the positions; later charges are on top of it."""
    own = (Cost.c.division == default.division, Cost.c.member == default.member)
    since = sa.select(sa.func.coalesce(sa.func.sum(Cost.c.amount), 0)).where(*own)
    if entered := [each.amount for each in losses if each.basis in ("entered", "superseded")]:
        return Decimal(tx.value(since.where(Cost.c.code != FINAL))) - total(entered)
    return default.mark + default.cash + Decimal(tx.value(since))


def _by_division(tx: Tx) -> list[list[Default]]:
    if tx.is_empty(Default):
        return []
    found = defaultdict(list)
    for default in cast(Sequence[Default], tx.rows(_DEFAULTS)):
        found[default.division].append(default)
    return [*found.values()]


def _record_lines(tx: Tx, defaults: list[Default]) -> list[Default]:
    """Take over the lines that have reached defaulters, and return the defaults with new costs."""
    division, names = defaults[0].division, [each.member for each in defaults]
    watch = tx.first(CloseOutWatch, CloseOutWatch.c.division == division)
    seen = watch.cash_through if watch else defaults[0].cash_through or 0
    if watch and tx.next_seq(CashLine) - 1 == seen:
        return []
    for member in names:
        close_out.assume_cash(tx, member, division)
    new = (CashLine.c.seq > seen, unindexed(CashLine.c.division) == division)
    amounts: dict[tuple[str, str], list[Decimal]] = defaultdict(list)
    for line in tx.all(CashLine, *new, CashLine.c.member.in_([CLOSE_OUT_ACCOUNT, *names])):
        if _is_a_cost(tx, line) and (default := _bearer(line, defaults)):
            amounts[default.member, line.code].append(line.amount)
    rows = [
        Cost.row(
            division=division,
            member=member,
            code=code,
            amount=total(each),
            formula=f"{words.count(len(each), f'{code} line')} booked since the default",
        )
        for (member, code), each in amounts.items()
        if total(each)
    ]
    tx.insert_many(Cost, rows)
    tx.put(CloseOutWatch, division=division, cash_through=tx.next_seq(CashLine) - 1)
    return [each for each in defaults if any(row["member"] == each.member for row in rows)]


def _is_a_cost(tx: Tx, line: CashLine) -> bool:
    if line.member == CLOSE_OUT_ACCOUNT:
        return line.code in _CHARGES
    if line.code == "PNI":  # On a POID that was handed over, the claim only follows it.
        return tx.exists(Poid, Poid.c.id == line.ref, Poid.c.member == line.member)
    return line.code not in _NOT_A_DEFAULTERS_COST


def _bearer(line: CashLine, defaults: list[Default]) -> Default | None:
    """The default that a line is for. The account's own lines go to the latest before them."""
    named = line.ref if line.member == CLOSE_OUT_ACCOUNT else line.member
    candidates = [each for each in defaults if each.member == named] or defaults
    earlier = [each for each in candidates if (each.cash_through or 0) < line.seq]
    return earlier[-1] if earlier and earlier[-1].period else None


def _record_final_result(tx: Tx, defaults: list[Default]) -> None:
    """Unless a real loss was entered: that is the analyst's word on what the positions fetched."""
    division, latest = defaults[0].division, defaults[-1]
    is_entered = tx.exists(
        Loss, Loss.c.division == division, Loss.c.member.is_not(None), Loss.c.basis == "entered"
    )
    if is_entered or not latest.period:
        return
    if (real := account.final_result(tx, division, [each.member for each in defaults])) is None:
        return
    since = tx.value(sa.select(sa.func.sum(Cost.c.amount)).where(Cost.c.division == division))
    recorded = total([each.mark + each.cash for each in defaults]) + (since or ZERO)
    if real != recorded:
        tx.insert(
            Cost,
            division=division,
            member=latest.member,
            code=FINAL,
            amount=real - recorded,
            formula=f"{words.signed(real)} in the end, less {words.signed(recorded)} recorded",
        )
    tx.update(CloseOutWatch, CloseOutWatch.c.division == division, finished_at=tx.now)
