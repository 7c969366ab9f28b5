"""What MBSD margins although it has no obligations: options, and partly matched brokered trades."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple, cast

import sqlalchemy as sa

from store.basics.sides import OTHER_SIDE, Side
from store.book.tx import Tx
from store.reference.trades import Trade
from store.trading.booking import options
from store.trading.submissions import GSD_TYPES, IS_PARTLY_MATCHED, Submission

IS_GUARANTEED = IS_PARTLY_MATCHED & Submission.c.is_brokers & Submission.c.type.not_in(GSD_TYPES)
"""The broker's matched side of a partly matched trade. GSD guarantees only what has compared."""
_LIVE_OPTIONS = sa.select(Trade.t).where(options.IS_LIVE).order_by(Trade.c.seq)


class Position(NamedTuple):
    ref: str
    member: str
    contra: str
    """Who carries the opposite position."""
    side: Side
    """`buy` or `sell`. An option's holder buys it, whether it is a call or a put."""
    type: str
    cusip: str | None
    pool: str | None
    par: Decimal
    price: Decimal
    """An option's strike."""
    settle: date
    right: str | None
    expiry: date | None


def positions(tx: Tx) -> list[Position]:
    """Both sides of each, so that they sum to nothing."""
    found = []
    for option in cast(Sequence[Trade], tx.rows(_LIVE_OPTIONS)):
        found += _both_sides(option, option.buyer, "buy", option.seller)
    if tx.is_empty(Submission):
        return found
    matched = tx.all(Submission, IS_GUARANTEED)
    others = tx.among(Submission, Submission.c.id, [s.balances for s in matched if s.balances])
    by_id = {each.id: each for each in others}
    for each in matched:
        bearer = risk_bearer(each, by_id.get(each.balances or ""))
        found += _both_sides(each, bearer, each.side, each.contra)
    return found


def risk_bearer(matched: Submission, other: Submission | None) -> str:
    """The unmatched dealer, unless it has denied the trade or none is named; then the broker."""
    return other.contra if other and other.status == "uncompared" else matched.member


def _both_sides(terms: Trade | Submission, member: str, side: Side, contra: str) -> list[Position]:
    assert terms.price
    own = Position(
        ref=terms.id,
        member=member,
        contra=contra,
        side=side,
        type=terms.type,
        cusip=terms.cusip,
        pool=terms.pool,
        par=terms.par,
        price=terms.price,
        settle=terms.settle,
        right=terms.right,
        expiry=terms.expiry,
    )
    return [own, own._replace(member=contra, contra=member, side=OTHER_SIDE[side])]
