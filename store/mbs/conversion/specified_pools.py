"""Specified pools are never allocated or netted: they become POIDs at 16:30 on CSD-1."""

from collections.abc import Sequence
from typing import cast

import sqlalchemy as sa

from store.basics.numbers import ZERO
from store.book.tx import Tx
from store.mbs.positions.poids import NewPoid, book_poids, poid_side
from store.mbs.tables import IS_TO_FILL, Obligation
from store.mbs.times import last_run

_DUE = (
    sa.select(Obligation.t)
    .where(IS_TO_FILL, Obligation.c.type == "spt", Obligation.c.settle <= sa.bindparam("through"))
    .order_by(Obligation.c.seq)
)


def convert_due(tx: Tx) -> int:
    """Convert the obligations whose time has come, and count them."""
    next_day = tx.calendar.next(tx.today)
    through = next_day if tx.now >= last_run(tx.calendar, next_day) else tx.today
    due = cast(Sequence[Obligation], tx.rows(_DUE, through=through))
    poids = [
        NewPoid(
            member=each.member,
            side=poid_side(each.side),
            contra=each.contra,
            pool=each.pool or "",
            cusip=None,
            settle=each.settle,
            deliver=each.settle,
            original_face=each.par,
            price=each.price,
            basis="trade",
            obligation=each.id,
        )
        for each in due
    ]
    if poids:
        # Trades may come by the file or by the line, and must leave the same records.
        book_poids(tx, poids, fees_singly=True)
        tx.update_among(
            Obligation,
            Obligation.c.seq,
            [each.seq for each in due],
            allocated=Obligation.c.par,
            open=ZERO,
            status="closed",
            ended_at=tx.now,
        )
    return len(poids)
