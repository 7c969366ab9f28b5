"""Each member's unsettled positions and unpaid cash, marked to system prices."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import sqlalchemy as sa

from store.basics.numbers import ZERO, cents, total
from store.book.tx import AnySelect, Remembered, Tx, Where
from store.cash.lines import CashLine
from store.gsd.tables import Leg
from store.gsd.times import clearing_day
from store.reference.members import standing
from store.reference.pools import Pools
from store.risk.positions import gsd_holdings, mbs_holdings
from store.risk.positions.securities import Held, Holding, Security, add_up, describe
from store.trading.comparison import unnovated

DIVISIONS = ("mbsd", "gsd")
IS_MARK = CashLine.c.code == "MARK"
IS_LOAN = CashLine.c.code == "CCLF"
"""A CCLF repo's cash moves against securities, so it is neither a gain nor a loss."""


class Position(NamedTuple):
    security: Security
    face: Decimal
    value: Decimal
    mark: Decimal
    """The gain since it was contracted."""
    rough_value: float
    """The value again, for statistics."""
    is_option: bool = False
    """Options are kept apart, as they can lose and never hedge: a close-out does not take them."""

    def loss(self, move: Decimal) -> Decimal:
        lost = -self.value * move
        return max(lost, ZERO) if self.is_option else lost


Portfolio = list[Position]


def portfolios(tx: Tx, division: str, *, with_options: bool = True) -> dict[str, Portfolio]:
    """By member: one net position for each security, and then its options, long and short."""
    if division == "gsd":
        return _valued(tx, [add_up(gsd_holdings.holdings(tx), to={})])
    others = unnovated_positions(tx)
    found = _valued(tx, [*mbs_holdings.holdings(tx), add_up(brokered(tx, others), to={})])
    options = [each for each in others if each.type == "option" and with_options]
    securities = describe(tx, {each.cusip or "" for each in options})
    for direction in (1, -1):
        alike = [
            _as_underlying(each, securities[each.cusip or ""].price)
            for each in options
            if _direction(each) == direction
        ]
        for member, own in marked(alike, securities).items():
            found.setdefault(member, []).extend(each._replace(is_option=True) for each in own)
    return found


def marked(held: Iterable[Holding], securities: Mapping[str, Security]) -> dict[str, Portfolio]:
    sums = add_up(held, to={})
    return _by_member(_positions(securities[id], [sums[id]]) for id in sorted(sums))


@dataclass(slots=True)
class _Valuation:
    security: Security
    parts: list[Held]
    positions: dict[str, Position]


@Remembered
def _valuations(tx: Tx) -> dict[str, _Valuation]:
    return {}


def _valued(tx: Tx, parts: Iterable[Mapping[str, Held]]) -> dict[str, Portfolio]:
    """A security is valued again only if its price, or somebody's holding of it, has changed."""
    by_security: dict[str, list[Held]] = defaultdict(list)
    for part in parts:
        for id, held in part.items():
            by_security[id].append(held)
    securities, known, valued = describe(tx, by_security), _valuations(tx), []
    for id in sorted(by_security):
        last, security, its_parts = known.get(id), securities[id], by_security[id]
        if last and last.security == security and last.parts == its_parts:
            last.parts = its_parts  # The very same objects compare more quickly than equal ones.
        else:
            last = known[id] = _Valuation(security, its_parts, _positions(security, its_parts))
        valued.append(last.positions)
    return _by_member(valued)


def _positions(security: Security, parts: Sequence[Held]) -> dict[str, Position]:
    net = {**parts[0]}
    for part in parts[1:]:
        for member, (face, cost) in part.items():
            face_so_far, cost_so_far = net.get(member, (ZERO, ZERO))
            net[member] = face_so_far + face, cost_so_far + cost
    per_dollar = security.price and security.price / 100
    positions = {}
    for member, (face, cost) in net.items():
        # Without a price it is carried at cost; but once it is flat, the gain is certain.
        carried = cost if face else ZERO
        value = face * per_dollar if per_dollar else carried
        positions[member] = Position(security, face, value, value - cost, float(value))
    return positions


def _by_member(by_security: Iterable[Mapping[str, Position]]) -> dict[str, Portfolio]:
    found: dict[str, Portfolio] = defaultdict(list)
    for positions in by_security:
        for member, position in positions.items():
            found[member].append(position)
    return dict(sorted(found.items()))


def mark_of(portfolio: Portfolio) -> Decimal:
    return cents(total([each.mark for each in portfolio]))


def unpaid_cash(tx: Tx, division: str) -> dict[str, Decimal]:
    """What each member is owed. GSD's marks are collateral, so it owes back those it holds."""
    owed = tx.mapping(_UNPAID, division=division)
    if division == "gsd" and not tx.is_empty(Leg):
        for member, held in tx.rows(_MARKS_HELD, returned=tx.calendar.previous(clearing_day(tx))):
            owed[member] = owed.get(member, ZERO) - held
    return owed


def cash_by_member(*which: Where) -> AnySelect:
    sums = sa.select(CashLine.c.member, sa.func.sum(CashLine.c.amount))
    return sums.where(*which).group_by(CashLine.c.member)


_UNPAID = cash_by_member(
    CashLine.c.status == "due", CashLine.c.division == sa.bindparam("division"), ~IS_LOAN
)
_MARKS_HELD = cash_by_member(
    CashLine.c.status.in_(("due", "paid")),
    CashLine.c.division == "gsd",
    CashLine.c.payable > sa.bindparam("returned"),
    IS_MARK,
)


def unnovated_positions(tx: Tx) -> list[unnovated.Position]:
    """Nothing takes a defaulter's place in an option, so neither side has a position any more."""
    return [
        each
        for each in unnovated.positions(tx)
        if "ceased" not in (standing(tx, each.member, "mbsd"), standing(tx, each.contra, "mbsd"))
    ]


def brokered(tx: Tx, others: list[unnovated.Position]) -> list[Holding]:
    """Those of `others` that are partly matched trades, in order."""
    trades = [each for each in others if each.type != "option"]
    pools = Pools.load(tx, [each.pool for each in trades if each.pool])
    held = []
    for each in trades:
        face = each.par if each.side == "buy" else -each.par
        face *= pools.factor(each.pool, each.settle) if each.pool else 1
        id = each.pool or each.cusip or ""
        held.append((each.member, id, face, face * each.price / 100))
    return held


def _as_underlying(option: unnovated.Position, price: Decimal | None) -> Holding:
    """In the money, an option counts as exercised. Out of it, the writer alone is at risk."""
    face, strike = _direction(option) * option.par, option.price
    price = strike if price is None else price
    is_in_the_money = price > strike if option.right == "call" else price < strike
    if is_in_the_money:
        price = strike
    elif option.side == "buy":
        face = ZERO
    return option.member, option.cusip or "", face, face * price / 100


def _direction(option: unnovated.Position) -> int:
    """Holding a call is long, and so is writing a put."""
    return 1 if (option.right == "call") == (option.side == "buy") else -1
