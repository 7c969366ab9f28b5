"""Finding what a message speaks of, by its terms: an obligation, a lot's PIDs, or a POID."""

from collections.abc import Sequence
from decimal import Decimal

import sqlalchemy as sa

from store.basics import words
from store.basics.cusips import parse_cusip, require_tba
from store.basics.numbers import MILLION
from store.basics.refusal import Refused
from store.basics.sides import Side
from store.book.commands.kinds import Share
from store.book.tx import Tx, Where
from store.files.epn.messages import GENERIC, NETTED, STIP, Detail, Header
from store.files.epn.terminators import TAIL, Lot
from store.mbs import tables
from store.mbs.changes import selection
from store.mbs.tables import ALLOCATED_TYPES, IS_TO_FILL, LotSide, Obligation, Pid, Poid
from store.reference.members import all_members
from store.reference.pools import Pool

_MATCHED_PLACES = 6


def require_parties(tx: Tx, header: Header) -> None:
    if header.submitter not in all_members(tx):
        raise Refused("0205", f"The submitter {header.submitter} is not a member.")
    contras = (GENERIC, STIP) if header.type == "ON" else (GENERIC, STIP, NETTED)
    if header.contra not in contras:
        raise Refused("0206", f"The contra is {header.contra}, not {words.listed(contras, 'or')}.")
    if header.contra == STIP and not header.trade_id:
        raise Refused(
            "0248" if header.type == "DK" else "0102",
            "A STIP's message names its trade: put TRID=id= in the header's instructions.",
        )


def shares(tx: Tx, details: Sequence[Detail]) -> tuple[Share, ...]:
    """EPN pads a pool's number with zeros, and a spreadsheet drops them."""
    spellings = {d.pool: (d.pool, d.pool.lstrip("0").zfill(6)) for d in details}
    tried = {each for both in spellings.values() for each in both}
    known = {pool.number for pool in tx.among(Pool, Pool.c.number, tried)}
    return tuple(
        Share(given if given in known else usual, detail.original_face)
        for detail in details
        for given, usual in [spellings[detail.pool]]
    )


def references(details: Sequence[Detail]) -> tuple[str, ...]:
    """Each pool's EPNX, or nothing if none has one."""
    given = tuple(each.reference for each in details if each.reference)
    if given and len(given) < len(details):
        bare = words.listed([each.pool for each in details if not each.reference])
        raise Refused("0118", f"Every pool of a lot has an EPNX, or none has. It is not on {bare}.")
    return given


def sells(tx: Tx, lot: Lot) -> list[Obligation]:
    """The submitter's sells with the header's terms, best first: the oldest with room."""
    header = lot.header
    terms = [*_obligation_terms(header, "sell"), Obligation.c.type.in_(ALLOCATED_TYPES)]
    if header.trade_id:
        found = tx.all(Obligation, *terms, _named(header, "sell"))
        found = [each for each in found if _same_price(each.price, header.price)]
    else:
        found = tx.all(Obligation, IS_TO_FILL, *terms, Obligation.c.price == header.price)
    if not found:
        named = f" as {header.trade_id}" if header.trade_id else ""
        raise Refused("0102", f"{header.submitter} has no open sell{named} {_terms(header)}.")
    if lot.size != TAIL:
        needed = lot.millions * MILLION
        return sorted(found, key=lambda each: each.open < needed or not each.open)
    if header.par:
        tail = header.par % MILLION
        tailed = [each for each in found if tail in (each.par % MILLION, each.open % MILLION)]
        if not tailed:
            raise Refused(
                "0102",
                f"The header's par, {words.face(header.par)}, does not have the tail of "
                f"{found[0].id}, whose par is {words.face(found[0].par)}.",
            )
        found = tailed
    return sorted(found, key=lambda each: not each.open % MILLION)


def held(tx: Tx, header: Header, side: Side, pools: Sequence[Share]) -> list[selection.Held]:
    """The submitter's live pieces of these pools on the header's terms, oldest first."""
    numbers = {share.name for share in pools}
    query = (
        sa.select(Pid.c.id, Pid.c.lot, LotSide.c.price)
        .join_from(Pid.t, Obligation.t, Obligation.c.id == Pid.c.obligation)
        .join(LotSide.t, (LotSide.c.lot == Pid.c.lot) & (LotSide.c.obligation == Pid.c.obligation))
        .where(Pid.c.pool.in_(numbers), Pid.c.status != "cancelled")
        .where(*_obligation_terms(header, side))
    )
    if header.contra == STIP:
        query = query.where(_named(header, side))
    lot_of = {id: lot for id, lot, price in tx.rows(query) if _same_price(price, header.price)}
    lots = tx.among(tables.Lot, tables.Lot.c.id, set(lot_of.values()))
    lots.sort(key=lambda lot: lot.seq)
    load = selection.sellers_pieces if side == "sell" else selection.buyers_pieces
    return [each for each in load(tx, lots) if each.pid.id in lot_of]


def deliver_poids(tx: Tx, header: Header, pool: str) -> list[Poid]:
    """A generic POID has no trade date. Those that have settled come last."""
    if header.contra == STIP:
        return []
    found = tx.all(
        Poid,
        Poid.c.pool == pool,
        Poid.c.member == header.submitter,
        Poid.c.side == "deliver",
        Poid.c.contra == NETTED,
        Poid.c.cusip == _cusip(header),
        Poid.c.settle == header.settle,
        Poid.c.status != "cancelled",
        order=[Poid.c.status == "settled"],
    )
    return [each for each in found if _same_price(each.price, header.price)]


def no_such_lot(code: str, header: Header, wanted: Sequence[Share]) -> Refused:
    pools = words.listed([f"{words.face(face or Decimal(0))} of {name}" for name, face in wanted])
    return Refused(code, f"{header.submitter} has no lot with {pools} {_terms(header)}.")


def _obligation_terms(header: Header, side: Side) -> list[Where]:
    return [
        Obligation.c.cusip == _cusip(header),
        Obligation.c.settle == header.settle,
        Obligation.c.side == side,
        Obligation.c.traded == header.traded,
        Obligation.c.member == header.submitter,
        Obligation.c.contra == (STIP if header.contra == STIP else GENERIC),
    ]


def _named(header: Header, side: Side) -> Where:
    """TRID is a trade's ID, or an obligation's own."""
    return Obligation.c.id.in_([header.trade_id, f"{header.trade_id}-{side[0].upper()}"])


def _cusip(header: Header) -> str:
    try:
        return require_tba(parse_cusip(header.cusip)).cusip
    except Refused as refusal:
        raise Refused("0207", refusal.message) from None


def _same_price(one: Decimal, other: Decimal) -> bool:
    """To the sixth decimal, whether the sender cut the rest off or rounded it."""
    return abs(one - other).scaleb(_MATCHED_PLACES) < 1


def _terms(header: Header) -> str:
    return (
        f"against {header.contra} in {header.cusip}, traded {header.traded} "
        f"for {header.settle} at {words.digits(header.price)}"
    )
