"""Booking, splitting and cancelling POIDs."""

from collections.abc import Collection, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from typing import Final, NamedTuple

from store.basics.numbers import cents
from store.basics.refusal import Refused
from store.basics.sides import Direction, Side
from store.book.bulk import by_column
from store.book.commands import kinds
from store.book.keeping import updates_of
from store.book.tables import Event
from store.book.tx import Tx
from store.book.views.declaring import listing
from store.mbs.amounts import current_face, settlement_money
from store.mbs.billing import fees
from store.mbs.tables import Poid
from store.reference.pools import Pools

UNSETTLED: Final = ("open", "failing")
FEDWIRE_CLOSE = "mbsd-fails"
_TERMS = "member side cusip pool settle original_face current_face price money ended_at part_of"

POID = kinds.identifier(
    "POID",
    lambda: listing(Poid, "id member side pool original_face").where(Poid.c.status.in_(UNSETTLED)),
)


class NewPoid(NamedTuple):
    member: str
    side: Direction
    contra: str
    pool: str
    cusip: str | None
    settle: date
    deliver: date
    original_face: Decimal
    price: Decimal
    basis: str
    lot: str | None = None
    obligation: str | None = None
    netted_at: datetime | None = None


def require_poid(tx: Tx, id: str) -> Poid:
    if poid := tx.find(Poid, id):
        return poid
    raise Refused("unknown-obligation", f"There is no POID {id}.")


def fedwire_close(tx: Tx) -> datetime | None:
    """When Fedwire closes today, unless it has."""
    close = tx.first(Event, Event.c.day == tx.today, Event.c.key == FEDWIRE_CLOSE)
    return close.at if close and close.status == "pending" else None


def poid_changes(tx: Tx) -> tuple[int, int]:
    """Differs once a POID has come, gone or been restated. One that begins to fail has not."""
    return tx.next_seq(Poid), updates_of(tx, Poid, _TERMS)


def poid_side(side: Side) -> Direction:
    return "deliver" if side == "sell" else "receive"


def book_poids(tx: Tx, poids: Sequence[NewPoid], *, fees_singly: bool = False) -> list[str]:
    """Value and book them. Returns their IDs, in order."""
    if not poids:
        return []
    pools = Pools.load(tx, {poid.pool for poid in poids})
    is_too_late = any(poid.deliver == tx.today for poid in poids) and not fedwire_close(tx)
    in_time = tx.calendar.next(tx.today) if is_too_late else tx.today
    factor = cache(pools.factor)
    rows = []
    for seq, poid in enumerate(poids, tx.next_seq(Poid)):
        face = current_face(poid.original_face, factor(poid.pool, poid.settle))
        money = settlement_money(face, poid.price, pools[poid.pool].coupon, poid.settle)
        status = "failing" if poid.deliver < in_time else "open"
        rows.append((seq, f"POID{seq}", face, money, status, *poid))
    columns = by_column(("seq", "id", "current_face", "money", "status", *NewPoid._fields), rows)
    tx.insert_columns(Poid, columns)
    fees.charge(tx, fees.POID, columns["member"], singly=fees_singly)
    return list(columns["id"])


def split(tx: Tx, poid: Poid, original_face: Decimal) -> Poid:
    """Make some of its face a POID of its own. The rest keeps the ID, and the odd cents."""
    pools = Pools.load(tx, [poid.pool])
    face = current_face(original_face, pools.factor(poid.pool, poid.settle))
    money = settlement_money(face, poid.price, pools[poid.pool].coupon, poid.settle)
    part = Poid.row(original_face=original_face, current_face=face, money=money)
    if poid.accrued is not None:
        part["accrued"] = cents(poid.accrued * original_face / poid.original_face)
    rest = {name: getattr(poid, name) - amount for name, amount in part.items()}
    tx.update(Poid, Poid.c.seq == poid.seq, **rest)
    seq = tx.next_seq(Poid)
    own = Poid.row(seq=seq, id=f"POID{seq}", at=tx.now, part_of=poid.id)
    tx.insert(Poid, **{each.name: getattr(poid, each.name) for each in Poid.c} | part | own)
    return tx.get(Poid, f"POID{seq}")


def cancel_poids(tx: Tx, ids: Collection[str]) -> None:
    tx.update_among(Poid, Poid.c.id, ids, status="cancelled", ended_at=tx.now, accrued=None)
