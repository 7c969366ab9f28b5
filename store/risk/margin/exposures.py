"""The positions behind each member's margin."""

from decimal import Decimal

import sqlalchemy as sa

from store.basics.numbers import cents
from store.book.columns import Money, Par, Price, Ratio
from store.book.tx import Tx
from store.book.views.computed import SqlType, computed
from store.book.views.declaring import ViewSelect, view
from store.risk.margin.var import Model
from store.risk.positions import holdings
from store.risk.positions.holdings import DIVISIONS

_COLUMNS: dict[str, SqlType] = {
    "division": sa.String,
    "member": sa.String,
    "security": sa.Text,
    "face": Par,
    "price": Price,
    "value": Money,
    "mark": Money,
    "duration": Ratio,
    "method": sa.String,
    "id": sa.String,
    "option": sa.Boolean,
}


@view(
    "exposures",
    "Net positions as margin sees them; long is positive",
    key="division member security option face",
)
def _exposures(tx: Tx) -> ViewSelect:
    rows = []
    for division in DIVISIONS:
        portfolios = holdings.portfolios(tx, division)
        model = Model(tx, portfolios)
        for member, portfolio in sorted(portfolios.items()):
            for security, face, value, mark, _, is_option in portfolio:
                amounts = (cents(face), security.price, cents(value), cents(mark))
                moves = (Decimal(f"{security.duration:.2f}"), model.method(security.id))
                rows.append(
                    (division, member, security.name, *amounts, *moves, security.id, is_option)
                )
    return computed(_COLUMNS, rows)
