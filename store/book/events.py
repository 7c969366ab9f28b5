"""The day's events: what a timetable slot is, and what rules may ask about today's."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, time

import sqlalchemy as sa

from store.book.tables import Event, Extension
from store.book.tx import Tx
from store.book.views.declaring import ViewSelect, view

_EXTENSION = sa.select(Extension.c.minutes).where(Extension.c.day == sa.bindparam("day"))


@dataclass(frozen=True)
class Slot:
    division: str
    time: time
    key: str
    name: str
    run: Callable[[Tx], str]
    """Does the work, and says what it did in counts and dollars."""
    days_before_sifma: int | None = None
    """Runs only so many business days before a class's settlement date."""
    moves_with_fedwire: bool = False
    is_cutoff: bool = False
    """Input has to beat it, so the top line counts down to it."""


def todays(tx: Tx, key: str) -> Event | None:
    """Today's run of a slot. None on a closed day, or if it came before the book began."""
    return tx.first(Event, Event.c.day == tx.today, Event.c.key == key)


def extension_minutes(tx: Tx, day: date) -> int:
    return int(tx.value(_EXTENSION, day=day) or 0)


@view("timeline", "Each day's events, and what they did", key="date key")
def _timeline(tx: Tx) -> ViewSelect:
    clock = sa.func.substr(sa.cast(Event.c.at, sa.String), 12, 5, type_=sa.String)
    return ViewSelect(
        Event.c.day.label("date"),
        clock.label("time"),
        Event.c.division,
        Event.c.name.label("event"),
        Event.c.status,
        Event.c.result,
        Event.c.key,
    ).order_by(Event.c.at, Event.c.position)
