"""Commands that wait for the clock."""

from collections.abc import Sequence
from datetime import datetime
from typing import Literal, Self, cast

import sqlalchemy as sa

from store.basics import words
from store.basics.refusal import Refused
from store.book.bulk import Columns
from store.book.columns import Booked, chosen_from, stored_as
from store.book.commands import kinds, language
from store.book.commands.declaring import Command, option, subject
from store.book.tx import Tx
from store.book.views.declaring import ViewSelect, listing, view

ScheduledStatus = Literal["pending", "done", "refused"]

_MOVE_THE_CLOCK = ("at", "next", "eod")


class Scheduled(Booked, table=True):
    __tablename__ = "scheduled"
    __table_args__ = (sa.Index(None, "status", "due"),)

    due: datetime = stored_as(sa.DateTime)
    command: str = stored_as(sa.Text)
    status: ScheduledStatus = chosen_from(ScheduledStatus)
    result: str | None = stored_as(sa.Text, default=None)


def _parse_line(text: str, tx: Tx) -> str:
    if (verb := text.partition(" ")[0].lower()) in language.READING_VERBS:
        raise Refused("cannot-schedule", f"{verb} changes nothing, and cannot be scheduled.")
    command, typed = language.read(language.split(text))
    if command.verb in _MOVE_THE_CLOCK:
        raise Refused("cannot-schedule", f"{command.verb} moves the clock, so cannot wait for it.")
    language.build(tx, command, typed)
    return language.compose(command, typed)


class Schedule(Command, verb="schedule", area="Clock"):
    """Run a command when the clock gets there. If it is refused then, that is recorded."""

    command: str = subject(kinds.Kind('"COMMAND"', _parse_line), "The command, in quotes")
    at: datetime = option(kinds.MOMENT, "When; it runs after that minute's events")

    def apply(self, tx: Tx) -> str:
        if self.at <= tx.now:
            raise _too_late(tx)
        tx.insert(Scheduled, due=self.at, command=self.command, status="pending")
        return f"Scheduled for {words.moment(self.at)}."

    @classmethod
    def apply_many(cls, tx: Tx, commands: Sequence[Self]) -> list[Command | Refused]:
        in_time = [each for each in commands if each.at > tx.now]
        columns: Columns = {
            "due": [each.at for each in in_time],
            "command": [each.command for each in in_time],
        }
        tx.insert_columns(Scheduled, columns, status="pending")
        return [each if each.at > tx.now else _too_late(tx) for each in commands]


def _too_late(tx: Tx) -> Refused:
    return Refused("date-passed", f"It is already {words.moment(tx.now)}.")


_PENDING = sa.select(Scheduled.t).where(Scheduled.c.status == "pending")
_NEXT_DUE = _PENDING.order_by(Scheduled.c.due, Scheduled.c.seq).limit(1)


def next_due(tx: Tx) -> Scheduled | None:
    if tx.is_empty(Scheduled):
        return None
    return cast(Scheduled | None, tx.connection.execute(_NEXT_DUE).first())


def run(tx: Tx, scheduled: Scheduled) -> None:
    notes = len(tx.notes)
    status: ScheduledStatus
    try:
        with tx.savepoint():
            status, result = "done", language.parse(tx, scheduled.command).resolved(tx).apply(tx)
    except Refused as refusal:
        status, result = "refused", str(refusal)
    del tx.notes[notes:]
    tx.update(Scheduled, Scheduled.c.seq == scheduled.seq, status=status, result=result)
    label = "Scheduled, refused" if status == "refused" else "Scheduled"
    tx.note(f"{words.moment(tx.now)} {label}: {result}")


@view("scheduled", "Commands that wait for the clock, and how they fared", key="seq")
def _scheduled(tx: Tx) -> ViewSelect:
    shown = listing(Scheduled, "due command status result seq")
    return shown.order_by(None).order_by(Scheduled.c.due, Scheduled.c.seq)
