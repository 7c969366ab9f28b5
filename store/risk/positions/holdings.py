"""Each member's unsettled positions and unpaid cash, marked to system prices."""

from decimal import Decimal

import sqlalchemy as sa

from store.basics.numbers import ZERO
from store.book.tx import AnySelect, Tx, Where
from store.cash.lines import CashLine
from store.gsd.tables import Leg
from store.gsd.times import clearing_day
from store.reference.members import standing
from store.reference.pools import Pools
from store.risk.positions import gsd_holdings, mbs_holdings
from store.risk.positions.securities import Holding, add_up, describe
from store.risk.positions.valuation import Portfolio, marked, valued
from store.trading.comparison import unnovated

DIVISIONS = ("mbsd", "gsd")
IS_MARK = CashLine.c.code == "MARK"
IS_LOAN = CashLine.c.code == "CCLF"
"""A CCLF repo's cash moves against securities, so it is neither a gain nor a loss."""


def portfolios(tx: Tx, division: str, *, with_options: bool = True) -> dict[str, Portfolio]:
    """By member: one net position for each security, and then its options, long and short."""
    if division == "gsd":
        return valued(tx, [add_up(gsd_holdings.holdings(tx), to={})])
    others = unnovated_positions(tx)
    found = valued(tx, [*mbs_holdings.holdings(tx), add_up(brokered(tx, others), to={})])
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
