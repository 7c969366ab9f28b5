"""What the close-out account has really made, once no price has a say in it."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from store.basics.numbers import ZERO, total
from store.book.tx import Tx
from store.cash.lines import CashLine
from store.gsd import tables as gsd
from store.gsd.positions.accrual import coupon_period
from store.gsd.tables import GsdObligation, Leg
from store.mbs.amounts import sign
from store.mbs.positions.poids import UNSETTLED
from store.mbs.tables import IS_OPEN, Obligation, Poid
from store.reference.members import CLOSE_OUT_ACCOUNT
from store.reference.treasuries import all_treasuries
from store.risk.positions.holdings import cash_by_member


def final_result(tx: Tx, division: str, defaulters: Sequence[str]) -> Decimal | None:
    """Its cash lines and settlement money; None while it has anything open or holds a security.

    Also None if it held one over a payment date, because that income is not in the book.
    """
    settled = _settled_in_mbsd(tx) if division == "mbsd" else _settled_in_gsd(tx, defaulters)
    if settled is None:
        return None
    own = (CashLine.c.division == division, CashLine.c.member == CLOSE_OUT_ACCOUNT)
    return settled + Decimal(tx.mapping(cash_by_member(*own)).get(CLOSE_OUT_ACCOUNT, ZERO))


def _settled_in_mbsd(tx: Tx) -> Decimal | None:
    own = Poid.c.member == CLOSE_OUT_ACCOUNT
    if tx.exists(Obligation, IS_OPEN, Obligation.c.member == CLOSE_OUT_ACCOUNT):
        return None
    if tx.exists(Poid, own, Poid.c.status.in_(UNSETTLED)):
        return None
    poids = tx.all(Poid, own, Poid.c.status == "settled")
    delivered: Counter[object] = Counter()
    for each in poids:
        month = (each.ended_at or each.at).date().replace(day=1)
        delivered[each.pool, month] += sign(each.side) * int(each.original_face)
    if any(delivered.values()):
        return None
    return total([sign(each.side) * each.money for each in poids])


def _settled_in_gsd(tx: Tx, defaulters: Sequence[str]) -> Decimal | None:
    own = GsdObligation.c.member == CLOSE_OUT_ACCOUNT
    is_party = (Leg.c.deliverer == CLOSE_OUT_ACCOUNT) | (Leg.c.receiver == CLOSE_OUT_ACCOUNT)
    if tx.exists(Leg, gsd.IS_FORWARD, is_party) or tx.exists(GsdObligation, gsd.IS_UNSETTLED, own):
        return None
    marks = (CashLine.c.code.in_(("MARK", "RETURN")), CashLine.c.division == gsd.DIVISION)
    holders = CashLine.c.member.in_([CLOSE_OUT_ACCOUNT, *defaulters])
    if any(tx.mapping(cash_by_member(*marks, holders)).values()):
        return None
    obligations = tx.all(GsdObligation, own)
    delivered: Counter[object] = Counter()
    for each in obligations:
        maturity, day = all_treasuries(tx)[each.cusip].maturity, (each.ended_at or each.at).date()
        par = gsd.sign(each.side) * int(each.par - each.open_par)
        delivered[each.cusip, coupon_period(maturity, day)] += par
    if any(delivered.values()):
        return None
    return total([gsd.sign(each.side) * each.paid for each in obligations])
