"""Turning: which buyers get a lot. FICC does not publish how it chooses, so the order is ours.

Millions and tails go whole wherever they can. Among equals the trade's own buyer comes first,
and then the oldest.
"""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import combinations, islice
from typing import NamedTuple, cast

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import MILLION, ZERO, total
from store.basics.refusal import Refused
from store.book.ownership import desk_of
from store.book.tx import Tx
from store.mbs.allocation.dividing import Faces, divide, share_of
from store.mbs.allocation.good_delivery import Piece, Standard, face_of, is_within_variance
from store.mbs.tables import GENERIC_TYPES, IS_TO_FILL, Obligation

# How far the search for the best division goes: the oldest tails, and so many ways of each sort.
_TAILS_TRIED, _WAYS_TRIED = 16, 8

# Built once, because a file runs them for each of its lots.
_BUYS = (
    sa.select(Obligation.t)
    .where(IS_TO_FILL, Obligation.c.side == "buy", Obligation.c.type.in_(GENERIC_TYPES))
    .where(Obligation.c.cusip == sa.bindparam("cusip"))
    .where(Obligation.c.settle == sa.bindparam("settle"))
    .order_by(Obligation.c.traded, Obligation.c.seq)
)
_PAR = sa.bindparam("par", type_=Obligation.c.open.type)
_WITH_ROOM = _BUYS.where(Obligation.c.open >= _PAR).limit(1)
_WITH_THE_TAIL = _BUYS.where(Obligation.c.open % MILLION == _PAR).limit(1)
_WITH_A_LARGER_TAIL = _BUYS.where(Obligation.c.open % MILLION >= _PAR).limit(1)
_STILL_OPEN = _BUYS.where(Obligation.c.open > 0)

Pars = dict[str, Decimal]
"""Par, by the ID of a buy."""


class Turn(NamedTuple):
    """One buyer's share of a lot."""

    buy: Obligation
    par: Decimal
    faces: Faces
    exception: str | None = None
    """Why it is not good delivery, if it is not."""


def turn(
    tx: Tx,
    sell: Obligation,
    par: Decimal,
    pieces: Sequence[Piece],
    standard: Standard,
    *,
    is_excepted: bool,
) -> list[Turn]:
    if buy := _sole_buyer(tx, sell, par, standard):
        exception = standard.fault(pieces, par) if is_excepted else None
        return [Turn(buy, par, [piece.original_face for piece in pieces], exception)]

    buys = cast(list[Obligation], tx.rows(_STILL_OPEN, cusip=sell.cusip, settle=sell.settle))
    buys.sort(key=lambda buy: not (sell.trade and buy.trade == sell.trade))
    turns = _best_division(buys, par, pieces, standard)
    for each in turns:
        face = face_of(share_of(pieces, each.faces))
        if not (is_excepted or each.par % MILLION or is_within_variance(face, each.par)):
            raise Refused(
                "0139",
                f"No buyer has room for the block, and a share of {words.millions(each.par)} "
                f"would be {words.money(face)}, out of variance. Bring it nearer to par.",
            )
    return turns


def _sole_buyer(tx: Tx, sell: Obligation, par: Decimal, standard: Standard) -> Obligation | None:
    own = tx.find(Obligation, f"{sell.trade}-B") if sell.trade else None
    if sell.type == "stip":
        return own
    if desk_of(tx):
        return _opposite(tx, sell, own, par)

    def oldest(query: sa.Executable, wanted: Decimal) -> Obligation | None:
        found = tx.rows(query, cusip=sell.cusip, settle=sell.settle, par=wanted)
        return cast(Obligation, found[0]) if found else None

    if par >= MILLION:
        return own if own and own.open >= par else oldest(_WITH_ROOM, par)
    own_tail = own.open % MILLION if own else ZERO
    if equal := own if own_tail == par else oldest(_WITH_THE_TAIL, par):
        return equal
    larger = par + standard.limits.smallest_piece
    return own if own_tail >= larger else oldest(_WITH_A_LARGER_TAIL, larger)


def _opposite(tx: Tx, sell: Obligation, own: Obligation | None, par: Decimal) -> Obligation:
    """On a desk's book each sell has one buy, whoever FICC really turns its pools to."""
    market = (Obligation.c.cusip == sell.cusip, Obligation.c.settle == sell.settle)
    net_buy = (IS_TO_FILL, Obligation.c.type == "sbon", Obligation.c.side == "buy")
    buy = own or tx.first(Obligation, *market, *net_buy, Obligation.c.member != sell.member)
    if not buy or buy.open < par:
        left = words.face(buy.open if buy else ZERO)
        raise Refused("0117", f"The buy opposite {sell.id} has {left} open, not {words.face(par)}.")
    return buy


def _best_division(
    buys: Sequence[Obligation], par: Decimal, pieces: Sequence[Piece], standard: Standard
) -> list[Turn]:
    least = standard.limits.smallest_piece
    by_id = {buy.id: buy for buy in buys}
    ranked = []
    for pars in _ways({buy.id: buy.open for buy in buys}, par, least):
        faces, flaws = divide(pieces, [*pars.values()], standard)
        turns = [
            Turn(by_id[id], share, own, _exception(by_id[id], share, pieces, own, standard))
            for (id, share), own in zip(pars.items(), faces, strict=True)
        ]
        scraps = sum(0 < (each.buy.open - each.par) % MILLION < least for each in turns)
        ranked.append(((flaws.small_pieces + scraps, flaws.cuts, flaws.bad_shares), turns))
    _, best = min(ranked, key=lambda each: each[0])
    return best


def _exception(
    buy: Obligation, par: Decimal, pieces: Sequence[Piece], faces: Faces, standard: Standard
) -> str | None:
    if par % MILLION > buy.open % MILLION:
        return f"0140 No buyer had a tail for it, so {words.face(par)} breaks into a million."
    return standard.fault(share_of(pieces, faces), par)


def _ways(room: Mapping[str, Decimal], par: Decimal, least: Decimal) -> Iterator[Pars]:
    """Ways to share `par` among buyers with so much open: whole millions, then tails."""
    millions: Pars = {}
    for id, open_par in room.items():
        if share := min(open_par, par) // MILLION * MILLION:
            millions[id] = share
            par -= share
    if not par:
        yield millions
        return

    tails = {id: open_par % MILLION for id, open_par in room.items() if open_par % MILLION}
    unbroken = [id for id, open_par in room.items() if open_par - millions.get(id, ZERO) >= MILLION]
    ways = [*islice(_exact_tails(tails, par), _WAYS_TRIED)]
    order = list(tails)
    for start in range(min(len(order), _WAYS_TRIED) or 1):
        rotated = {id: tails[id] for id in order[start:] + order[:start]}
        ways.append(_tails_in_turn(rotated, unbroken, par, least))
    for odd in ways:
        yield {id: millions.get(id, ZERO) + odd.get(id, ZERO) for id in millions | odd}


def _exact_tails(tails: Pars, par: Decimal) -> Iterator[Pars]:
    for count in (2, 3, 4):
        for some in combinations(islice(tails, _TAILS_TRIED), count):
            if total([tails[id] for id in some]) == par:
                yield {id: tails[id] for id in some}


def _tails_in_turn(tails: Pars, unbroken: Sequence[str], par: Decimal, least: Decimal) -> Pars:
    """Whole tails while they fit, then part of one, and only then part of a million."""
    shares: Pars = {}
    for id, tail in tails.items():
        if tail == par or tail + least <= par:
            shares[id] = tail
            par -= tail
    others = [id for id in tails if id not in shares]
    others.sort(key=lambda id: tails[id] < par + least)
    for id in others:
        if share := min(tails[id], par):
            shares[id] = share
            par -= share
    if par:
        id = min(unbroken, key=lambda id: id not in shares)
        shares[id] = shares.get(id, ZERO) + par
    return shares
