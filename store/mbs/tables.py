"""Obligations, and the lots, PIDs and POIDs that fill them."""

from datetime import date, datetime
from decimal import Decimal
from typing import Literal

import sqlalchemy as sa
from sqlmodel import Field

from store.basics.sides import Direction, Side
from store.book.columns import (
    Booked,
    Money,
    Par,
    Price,
    chosen_from,
    one_of,
    partial_index,
    refers_to,
    stored_as,
    within,
)

ObligationStatus = Literal["open", "closed", "netted", "cancelled"]
LotStatus = Literal["pending", "mixed", "converted", "cancelled"]
CorrectionStatus = Literal["applied", "dk"]
PoidStatus = Literal["open", "failing", "settled", "cancelled"]
PidStatus = Literal["pending", "netted", "converted", "cancelled"]
DnaStatus = Literal["assigned", "settled", "cancelled"]

GENERIC_TYPES = ("sbon", "tftd")
ALLOCATED_TYPES = (*GENERIC_TYPES, "stip")


class Obligation(Booked, table=True):
    """One side of a novated trade, or a member's net position, facing FICC."""

    __tablename__ = "obligations"
    __table_args__ = (
        within("status", ObligationStatus),
        sa.CheckConstraint("open >= 0 AND allocated >= 0 AND dna >= 0", name="amounts"),
        # In order of booking, so that a page of them does not wade through the book's history.
        partial_index("ix_obligations_open", "seq", "cusip", "settle", where="status = 'open'"),
        # Most obligations are SBODs, which are netted and never searched for one to allocate to.
        partial_index(
            "ix_obligations_to_fill",
            *("type", "cusip", "settle", "side", "traded"),
            where="status = 'open' AND type != 'sbod'",
        ),
        partial_index("ix_obligations_pool", "pool", where="pool IS NOT NULL"),
    )

    id: str = Field(unique=True)
    trade: str | None = refers_to("trades.id")
    member: str = refers_to("members.id")
    side: Side = chosen_from(Side)
    type: str
    contra: str
    security: str = stored_as(sa.Text)
    cusip: str | None
    pool: str | None
    traded: date
    settle: date
    price: Decimal = stored_as(Price)
    par: Decimal = stored_as(Par)
    allocated: Decimal = stored_as(Par, default=Decimal(0))
    dna: Decimal = stored_as(Par, default=Decimal(0))
    open: Decimal = stored_as(Par)
    status: ObligationStatus = chosen_from(ObligationStatus, default="open")
    ended_at: datetime | None = stored_as(sa.DateTime, default=None)


class Lot(Booked, table=True):
    __tablename__ = "lots"
    __table_args__ = (
        partial_index("ix_lots_part_of", "part_of", where="part_of IS NOT NULL"),
        one_of("kind", "gdm", "tail", "bidlist"),
        within("status", LotStatus),
    )

    id: str = Field(unique=True)
    obligation: str = refers_to("obligations.id", index=True)
    member: str
    kind: str
    is_stip: bool
    security: str = stored_as(sa.Text)
    cusip: str
    settle: date
    par: Decimal = stored_as(Par)
    current_face: Decimal = stored_as(Money, default=Decimal(0))
    exception: bool
    is_final: bool = False
    closed_par: Decimal = stored_as(Par, default=Decimal(0))
    """The par that a bidlist's 8889 took beyond its pools' current face."""
    variance_booked: bool = False
    status: LotStatus = chosen_from(LotStatus, default="pending", index=True)
    part_of: str | None = None
    """The lot as it was allocated, if a CC or a DK has since split this one from it."""


class LotSide(Booked, table=True):
    """What a lot takes of one obligation: the seller's, or that of a buyer it was turned to."""

    __tablename__ = "lot_sides"

    lot: str = refers_to("lots.id", index=True)
    obligation: str = refers_to("obligations.id", index=True)
    member: str
    side: Side = chosen_from(Side)
    par: Decimal = stored_as(Par)
    price: Decimal = stored_as(Price)
    """As it was at allocation: a reprice leaves lots alone."""
    drawn: Decimal = stored_as(Money, default=Decimal(0))
    """The current face of its PIDs as they converted."""
    exception: str | None = stored_as(sa.Text, default=None)
    """Why a buyer's share is not good delivery, and so FICC's exception."""


class Correction(Booked, table=True):
    """A CC."""

    __tablename__ = "ccs"
    __table_args__ = (partial_index("ix_ccs_poid", "poid", where="poid IS NOT NULL"),)

    id: str = Field(unique=True)
    lot: str | None = refers_to("lots.id", index=True)
    poid: str | None = None
    """The netted POID that it targets, in place of a lot."""
    member: str
    acts_on: str
    cancelled: str = stored_as(sa.Text)
    replaced: str = stored_as(sa.Text)
    deliver: date
    variance: Decimal = stored_as(Money)
    grants_exception: bool = False
    status: CorrectionStatus = chosen_from(CorrectionStatus, default="applied")


class DontKnow(Booked, table=True):
    """A DK of a lot, of some of its pools, or of a CC."""

    __tablename__ = "dks"

    target: str
    lot: str = refers_to("lots.id", index=True)
    pools: str = stored_as(sa.Text)
    reason: str | None = stored_as(sa.Text)
    member: str | None = None
    """The buyer, unless it was every buyer's."""


class Redating(Booked, table=True):
    __tablename__ = "redates"

    lot: str = refers_to("lots.id", index=True)
    pool: str
    was: date
    deliver: date


class Poid(Booked, table=True):
    """A pool obligation: what settles."""

    __tablename__ = "poids"
    __table_args__ = (
        within("status", PoidStatus),
        sa.Index(None, "status", "deliver"),
    )

    id: str = Field(unique=True)
    member: str = refers_to("members.id")
    side: Direction = chosen_from(Direction)
    contra: str
    pool: str = refers_to("pools.number", index=True)
    cusip: str | None
    """The TBA that the pool was allocated to."""
    settle: date
    deliver: date
    original_face: Decimal = stored_as(Par)
    current_face: Decimal = stored_as(Money)
    price: Decimal = stored_as(Price)
    money: Decimal = stored_as(Money)
    basis: str
    """`system` for what a net made, and `trade` for the rest."""
    lot: str | None = refers_to("lots.id", index=True)
    obligation: str | None = refers_to("obligations.id")
    status: PoidStatus = chosen_from(PoidStatus)
    ended_at: datetime | None = stored_as(sa.DateTime, default=None)
    worth: Decimal | None = stored_as(Money, default=None)
    """Once settled, what it should have cost. `CLR` and `FAC` make `money` up to this."""
    netted_at: datetime | None = stored_as(sa.DateTime, default=None)
    """The net that made it, or that made the POID which it replaces."""
    part_of: str | None = None
    """The POID that it was split from, by a partial delivery or a CC."""
    accrued: Decimal | None = stored_as(Money, default=None)
    """The fails charge as of the last close of Fedwire, were it to settle the next day."""


class Pid(Booked, table=True):
    """A pool instruct: one pool of a lot, for its seller or for one of its buyers."""

    __tablename__ = "pids"
    __table_args__ = (
        within("status", PidStatus),
        sa.Index(None, "status", "converts_on"),
        partial_index("ix_pids_reference", "reference", where="reference IS NOT NULL"),
    )

    id: str = Field(unique=True)
    lot: str = refers_to("lots.id", index=True)
    obligation: str = refers_to("obligations.id")
    seller_pid: str
    """The seller's PID that it is bound to; for a seller's, itself."""
    member: str
    side: Side = chosen_from(Side)
    pool: str = refers_to("pools.number", index=True)
    original_face: Decimal = stored_as(Par)
    current_face: Decimal = stored_as(Money)
    deliver: date
    late_turn: bool
    converts_on: date | None = None
    run: str | None = None
    nets: bool = False
    why: str | None = stored_as(sa.Text, default=None)
    decided_by: str | None = None
    converted_at: datetime | None = stored_as(sa.DateTime, default=None)
    poid: str | None = None
    made_by: str | None = None
    """The CC that brought it, if one did."""
    cancelled_by: str | None = None
    comparison: str = "uncompared"
    """Then `compared` by its member, or `forced` by the run that takes it."""
    status: PidStatus = chosen_from(PidStatus, default="pending")
    part_of: str | None = None
    """The PID that it was split from, by a CC or a DK."""
    reference: str | None = None
    """The seller's own, which EPN carries as EPNX."""


class Dna(Booked, table=True):
    __tablename__ = "dnas"
    __table_args__ = (within("status", DnaStatus),)

    id: str = Field(unique=True)
    member: str = refers_to("members.id")
    security: str = stored_as(sa.Text)
    cusip: str
    settle: date
    par: Decimal = stored_as(Par)
    cash: Decimal = stored_as(Money)
    sells: str = stored_as(sa.Text)
    buys: str = stored_as(sa.Text)
    status: DnaStatus = chosen_from(DnaStatus, default="assigned", index=True)
    ended_at: datetime | None = stored_as(sa.DateTime, default=None)


class DnaLeg(Booked, table=True):
    __tablename__ = "dna_legs"

    dna: str = refers_to("dnas.id", index=True)
    obligation: str = refers_to("obligations.id", index=True)
    side: Side = chosen_from(Side)
    par: Decimal = stored_as(Par)
    price: Decimal = stored_as(Price)


# Written out, because SQLite uses a partial index only for a literal that matches it.
IS_OPEN = Obligation.c.status == sa.literal_column("'open'")
IS_TO_FILL = IS_OPEN & (Obligation.c.type != sa.literal_column("'sbod'"))
"""Open, and to be met with pools: any but an SBOD."""
