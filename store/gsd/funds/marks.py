"""Marks to market: paid twice a day, and returned with interest the next morning."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import ZERO, cents
from store.book.tx import Tx, Where
from store.cash.lines import INTRADAY, START_OF_DAY, CashLine, Line
from store.gsd.funds.pass_through import pass_through
from store.gsd.positions import unsettled
from store.gsd.positions.accrual import interest
from store.gsd.positions.values import Valuer
from store.gsd.tables import DIVISION, IS_FORWARD, IS_UNSETTLED, GsdObligation, Leg, Repo
from store.reference.members import FICC
from store.reference.rates import rate_today

_IS_A_MEMBERS = (CashLine.c.division == DIVISION) & (CashLine.c.member != FICC)


class Mark(NamedTuple):
    member: str
    ref: str
    amount: Decimal
    formula: str


def repo_marks(repo: Repo, value: Decimal, rate: Decimal, day: date) -> tuple[Mark, Mark]:
    """What replacing the repo at the system repo rate would gain the borrower, and its opposite."""
    has_started = repo.start <= day
    name, base = ("System value", value) if has_started else ("Start money", repo.money)
    days = (repo.end - max(day, repo.start)).days
    amount = cents(base + interest(base, rate, days) - repo.end_money)
    formula = (
        f"{name} {words.money(base)} × (1 + {words.digits(rate)}% × {days} / 360) − "
        f"end money {words.money(repo.end_money)}"
    )
    return (
        Mark(repo.borrower, repo.id, amount, formula),
        Mark(repo.lender, repo.id, -amount, f"−({formula})"),
    )


def position_mark(position: unsettled.Position, value: Decimal) -> Mark:
    money, worth = words.money(position.money), words.money(value)
    if position.side == "deliver":
        amount, formula = position.money - value, f"Money {money} − system value {worth}"
    else:
        amount, formula = value - position.money, f"System value {worth} − money {money}"
    return Mark(position.member, position.ref, amount, formula)


def run_intraday(tx: Tx) -> str:
    valuer = Valuer(tx, tx.today)
    if tx.is_empty(Leg) or not (lines := _changes(tx, valuer, INTRADAY, "this morning")):
        return "Nothing to mark."
    credits = pass_through(tx, lines)
    return f"{words.count(len(lines), 'position')} marked; ${words.money(credits)} changes hands."


def run_night(tx: Tx, valuer: Valuer) -> Decimal:
    """Return today's marks, and mark afresh. Gives the new marks' credits."""
    payable, ref = valuer.day, f"MARKS-{tx.today:%y%m%d}"
    returns = [
        Line(
            member, "RETURN", -held, payable, ref, f"−({words.signed(held)} of marks on {tx.today})"
        )
        for (member, _), held in _booked_for(tx, tx.today, CashLine.c.code).items()
    ]
    pass_through(tx, returns)
    _charge_interest(tx, returns, (payable - tx.today).days)
    lines = [
        Line(member, "MARK", amount, payable, ref, formula)
        for member, ref, amount, formula in _marks(tx, valuer)
    ]
    return pass_through(tx, lines)


def carry_over_closure(tx: Tx, closed: date, valuer: Valuer) -> None:
    """Marks that were to be returned on a closed day are held longer; the new ones are stale."""
    put_off = (CashLine.c.status == "due", CashLine.c.payable == valuer.day)
    returns = [
        Line(each.member, each.code, each.amount, each.payable, each.ref, each.formula)
        for each in tx.all(CashLine, *put_off, CashLine.c.code == "RETURN", _IS_A_MEMBERS)
    ]
    _charge_interest(tx, returns, (valuer.day - closed).days)
    pass_through(tx, _changes(tx, valuer, START_OF_DAY, "before the closure"))


def _charge_interest(tx: Tx, returns: Sequence[Line], days: int) -> None:
    rate = rate_today(tx, "overnight") if returns else ZERO
    charges = [
        line._replace(
            code="INT",
            amount=interest(line.amount, rate, days),
            formula=f"{line.formula} × {words.digits(rate)}% × {days} / 360",
        )
        for line in returns
    ]
    pass_through(tx, charges)


def _changes(tx: Tx, valuer: Valuer, cycle: str, earlier: str) -> list[Line]:
    """What brings the marks already booked for the valuer's day up to date."""
    booked, lines = _booked_for(tx, valuer.day, CashLine.c.ref), []
    for member, ref, amount, formula in _marks(tx, valuer):
        if paid := booked.pop((member, ref), ZERO):
            formula += f", less {words.signed(paid)} {earlier}"
        lines.append(Line(member, "MARK", amount - paid, valuer.day, ref, formula, cycle))
    for (member, ref), paid in booked.items():
        formula = f"No longer marked, less {words.signed(paid)} {earlier}"
        lines.append(Line(member, "MARK", -paid, valuer.day, ref, formula, cycle))
    return lines


def _marks(tx: Tx, valuer: Valuer) -> Iterator[Mark]:
    repos = tx.all(Repo, IS_FORWARD, Leg.c.kind == "end", Leg.c.source == Repo.c.id)
    rate = rate_today(tx, "repo") if repos else ZERO
    for repo in repos:
        yield from repo_marks(repo, valuer.value(repo.cusip, repo.par), rate, valuer.day)
    for each in map(unsettled.of_obligation, tx.all(GsdObligation, IS_UNSETTLED)):
        yield position_mark(each, valuer.value(each.cusip, each.par))
    for each in unsettled.forward(tx, Leg.c.kind == "outright"):
        # Its money has interest to its settlement date, so its value must too.
        yield position_mark(each, valuer.value(each.cusip, each.par, accrued_to=each.due))


def _booked_for(tx: Tx, day: date, by: sa.Column[str]) -> dict[tuple[str, str], Decimal]:
    """A day's marks by member and one more column. One that a bank declined is still owed."""
    that_day: list[Where] = [
        CashLine.c.status.in_(("due", "paid")),
        CashLine.c.payable > tx.calendar.previous(day),  # Tomorrow may be made a holiday.
        CashLine.c.payable <= day,
        CashLine.c.code == "MARK",
        _IS_A_MEMBERS,
    ]
    sums: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    lines = sa.select(CashLine.c.member, by, CashLine.c.amount).where(*that_day)
    for member, key, amount in tx.rows(lines.order_by(CashLine.c.seq)):
        sums[member, key] += amount
    return sums
