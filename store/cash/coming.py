"""What is still to be paid, netted as it will be."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

import sqlalchemy as sa

from store.book.columns import Money
from store.book.computed import SqlType, computed
from store.book.tx import AnySelect, Tx
from store.book.views import view
from store.cash.lines import INTRADAY, CashLine
from store.reference.members import all_members

_IS_DUE = CashLine.c.status == "due"
_COLUMNS: dict[str, SqlType] = {
    "payable": sa.Date,
    **dict.fromkeys(("division", "cycle", "bank", "aggregate", "member"), sa.String),
    "lines": sa.Integer,
    "amount": Money,
}


@view("cash-due", "What each member is to pay or be paid", key="payable division cycle member")
def _cash_due(tx: Tx) -> AnySelect:
    routes = {id: (each.bank, each.aggregate) for id, each in all_members(tx).items()}
    days = sa.select(*CashLine.c["division", "payable"]).where(_IS_DUE).distinct()
    rows = [
        (payable, division, cycle, *routes.get(member, (None, None)), member, lines, amount)
        for division, payable in tx.rows(days)
        for member, cycle, lines, amount in _netted(tx, division, payable)
    ]
    rows.sort(key=lambda row: (row[0] or date.max, row[2] == INTRADAY, row[1], row[5]))
    return computed(_COLUMNS, rows)


def _netted(tx: Tx, division: str, payable: date | None) -> Iterator[tuple[str, str, int, Decimal]]:
    """A day at a time and on one key, which sorts in half the time that four keys take."""
    key = (CashLine.c.member + " " + CashLine.c.cycle).label("key")
    sums = sa.select(key, sa.func.count(), sa.func.sum(CashLine.c.amount)).group_by("key")
    own = (CashLine.c.division == division, CashLine.c.payable == payable)
    for name, lines, amount in tx.rows(sums.where(_IS_DUE, *own)):
        member, cycle = name.split()
        yield member, cycle, lines, amount
