"""Whose book it is: a whole market's, or one member's desk.

On a desk, everybody else is one account, STREET, which has the other side of each position.
"""

from collections.abc import Callable
from datetime import datetime
from typing import Any, TypeVar

import sqlalchemy as sa
from sqlmodel import Field

from store.basics.refusal import Refused
from store.book import catalog
from store.book.columns import Table, stored_as
from store.book.commands.declaring import Command
from store.book.tx import Remembered, Tx

STREET = "STREET"

C = TypeVar("C", bound=Command)
Follower = Callable[[Tx, C], None]

_FOLLOWERS: dict[type[Command], Follower[Any]] = {}


class Desk(Table, table=True):
    """One row, in a desk's book."""

    __tablename__ = "desk"

    member: str = Field(primary_key=True)
    account: str
    """What FICC's files call the member."""
    opened: datetime | None = stored_as(sa.DateTime, default=None)
    """What its first Open Commitment was as of: 07:00 for a morning's, 20:00 for an evening's."""


@Remembered
def desk_of(tx: Tx) -> Desk | None:
    return tx.first(Desk)


def require_desk(tx: Tx) -> Desk:
    if desk := desk_of(tx):
        return desk
    raise Refused(
        "not-a-desk",
        "This book is a whole market's. For one member's, use: novate init --desk MEMBER",
    )


def on_a_desk_after(kind: type[C]) -> Callable[[Follower[C]], Follower[C]]:
    """Declare what a desk does once it has taken such a command. That may not refuse."""

    def declare(follower: Follower[C]) -> Follower[C]:
        _FOLLOWERS[kind] = follower
        return follower

    return declare


def is_followed(tx: Tx, kind: type[Command]) -> bool:
    if not desk_of(tx):
        return False
    catalog.load()  # Followers are declared in the last area.
    return kind in _FOLLOWERS


def follow(tx: Tx, command: Command) -> None:
    if is_followed(tx, type(command)):
        _FOLLOWERS[type(command)](tx, command)
