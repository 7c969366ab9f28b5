"""Funds-only settlement: each cycle's figures, the settling banks' answers, and payment."""

from datetime import date, datetime
from typing import Any, NamedTuple

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import total
from store.basics.refusal import Refused
from store.book.columns import Money
from store.book.commands import kinds
from store.book.commands.declaring import Command, option, subject
from store.book.tx import AnySelect, Tx
from store.book.views.declaring import ViewSelect, view
from store.cash.lines import INTRADAY, START_OF_DAY, CashLine
from store.cash.payments import is_anything_due, pay, payable_on
from store.gsd import times
from store.gsd.tables import DIVISION, FosAnswer, FosFigure
from store.reference.members import MEMBER, Member, require_member

BANK = kinds.identifier("BANK", lambda: sa.select(Member.c.bank).distinct().order_by("bank"))

_PARTS = {"marks": ("MARK", "RETURN", "INT"), "pair_off": ("PAIR",), "tap": ("TAP",)}


class Cycle(NamedTuple):
    day: date
    name: str
    settles_at: datetime | None = None
    """Known once its figures have gone to the banks."""


def coming_cycle(tx: Tx) -> Cycle:
    day = times.clearing_day(tx)
    if at := times.coming(tx, times.MORNING_FOS):
        return Cycle(day, START_OF_DAY, at)
    if at := times.coming(tx, times.INTRADAY_FOS):
        return Cycle(day, INTRADAY, None if times.coming(tx, times.FIGURES) else at)
    return Cycle(tx.calendar.next(day), START_OF_DAY)


def figures(cycle: Cycle) -> AnySelect:
    """One row per member, from the lines that the cycle will take."""
    parts = [
        sa.func.sum(sa.case((CashLine.c.code.in_(codes), CashLine.c.amount), else_=0), type_=Money)
        .label(name)
        for name, codes in _PARTS.items()
    ]  # fmt: skip
    sums = (
        sa.select(CashLine.c.member, *parts, sa.func.sum(CashLine.c.amount).label("amount"))
        .where(*payable_on(cycle.day, DIVISION, cycle.name))
        .group_by(CashLine.c.member)
        .subquery()
    )
    answered = sa.and_(
        FosAnswer.c.day == cycle.day,
        FosAnswer.c.cycle == cycle.name,
        FosAnswer.c.member == sums.c.member,
    )
    return (
        sa.select(Member.c.bank, sums, FosAnswer.c.answer)
        .join_from(sums, Member.t, Member.c.id == sums.c.member)
        .outerjoin(FosAnswer.t, answered)
    )


def send_figures(tx: Tx) -> str:
    rows = _rows(tx, Cycle(tx.today, INTRADAY))
    if not rows:
        return "No figures to send."
    debits = -total([row.amount for row in rows if row.amount < 0])
    return (
        f"{words.count(len(rows), 'member')} at "
        f"{words.count(len({row.bank for row in rows}), 'bank')}; "
        f"their debits are ${words.money(debits)}."
    )


def run(tx: Tx, name: str) -> str:
    rows = _rows(tx, Cycle(tx.today, name))
    declined = [row.member for row in rows if row.answer == "declined"]
    tx.insert_many(
        FosFigure,
        [
            {
                **row._asdict(),
                "day": tx.today,
                "cycle": name,
                "answer": row.answer or "silent",
                "status": "unpaid" if row.answer == "declined" else "paid",
            }
            for row in rows
        ],
    )
    paid = pay(tx, DIVISION, name, held_back=declined)
    return f"{paid} Declined for {words.listed(declined)}." if declined else paid


class Acknowledge(Command, verb="acknowledge", area="Repo"):
    """A settling bank acknowledges its FOS figure, for each member that it has not declined."""

    bank: str = subject(BANK, "The settling bank")
    member: str | None = option(MEMBER, "For this member alone, even if declined", default=None)

    def apply(self, tx: Tx) -> str:
        cycle, rows = _awaiting_answer(tx, self.bank, self.member)
        rows = [row for row in rows if self.member or row.answer != "declined"]
        _answer(tx, cycle, rows, "acknowledged")
        return (
            f"{self.bank} acknowledges {words.signed(total([row.amount for row in rows]))} for "
            f"{words.count(len(rows), 'member')} in the {cycle.name} FOS."
        )


class Decline(Command, verb="decline", area="Repo"):
    """A settling bank declines to settle for a member. The member's figure stays due."""

    bank: str = subject(BANK, "The settling bank")
    member: str = option(MEMBER, "The member that it will not settle for")

    def apply(self, tx: Tx) -> str:
        cycle, rows = _awaiting_answer(tx, self.bank, self.member)
        _answer(tx, cycle, rows, "declined")
        return (
            f"{self.bank} declines {self.member}'s {words.signed(rows[0].amount)} in the "
            f"{cycle.name} FOS. It stays due, and goes into the next cycle."
        )


def _rows(tx: Tx, cycle: Cycle) -> list[Any]:
    if not is_anything_due(tx, cycle.day, DIVISION):
        return []
    return list(tx.rows(figures(cycle).order_by(Member.c.bank, Member.c.id)))


def _awaiting_answer(tx: Tx, bank: str, member: str | None) -> tuple[Cycle, list[Any]]:
    if not tx.exists(Member, Member.c.bank == bank):
        raise Refused("unknown-bank", f"No member settles through {bank}.")
    if member and (own := require_member(tx, member).bank) != bank:
        raise Refused("wrong-bank", f"{member} settles through {own}, not {bank}.")
    cycle = coming_cycle(tx)
    if not cycle.settles_at:
        goes = times.coming(tx, times.FIGURES) or times.coming(tx, times.NIGHT_NET)
        raise Refused("no-figures", f"The {cycle.name} figures go to the banks at {goes:%H:%M}.")
    rows = [row for row in _rows(tx, cycle) if row.bank == bank and member in (None, row.member)]
    if not rows:
        raise Refused("no-figures", f"{member or bank} has no figure in the {cycle.name} FOS.")
    return cycle, rows


def _answer(tx: Tx, cycle: Cycle, rows: list[Any], answer: str) -> None:
    for row in rows:
        tx.put(FosAnswer, day=cycle.day, cycle=cycle.name, member=row.member, answer=answer)


def _every_figure(tx: Tx) -> sa.Subquery:
    """The cycles that have run, and the coming one as it stands."""
    cycle = coming_cycle(tx)
    live = figures(cycle).subquery()
    names = ("bank", "member", "amount", *_PARTS)
    return sa.union_all(
        sa.select(
            FosFigure.c.day.label("date"), *FosFigure.c[("cycle", *names, "answer", "status")]
        ),
        sa.select(
            sa.literal(cycle.day, sa.Date),
            sa.literal(cycle.name, sa.String),
            *live.c[names],
            sa.func.coalesce(live.c.answer, "awaited" if cycle.settles_at else None),
            sa.literal("sent" if cycle.settles_at else "building", sa.String),
        ),
    ).subquery()


@view("fos", "Each member's figure in each FOS cycle, latest first", key="date cycle member")
def _fos(tx: Tx) -> ViewSelect:
    every = _every_figure(tx)
    shown = every.c[("date", "cycle", "member", "amount", "answer", "status", "bank", *_PARTS)]
    return ViewSelect(*shown).order_by(every.c.date.desc(), every.c.cycle, every.c.member)


@view("fos-banks", "Each settling bank's FOS figure and its answer", key="date cycle bank")
def _fos_banks(tx: Tx) -> ViewSelect:
    every = _every_figure(tx)
    keys, is_declined = every.c["date", "cycle", "bank"], every.c.answer == "declined"
    refused = sa.func.sum(sa.case((is_declined, every.c.amount), else_=0), type_=Money)
    answer = sa.case(
        (sa.func.count(sa.case((is_declined, 1))) > 0, "declined"),
        else_=sa.func.max(every.c.answer),  # `acknowledged` sorts first, so only if all are.
    )
    banks = (
        sa.select(
            *keys,
            sa.func.sum(every.c.amount).label("amount"),
            sa.type_coerce(answer, sa.String).label("answer"),
            sa.func.max(every.c.status).label("status"),
            sa.func.count().label("members"),
            refused.label("declined"),
        )
        .group_by(*keys)
        .subquery()
    )
    return ViewSelect(banks).order_by(banks.c.date.desc(), banks.c.cycle, banks.c.bank)
