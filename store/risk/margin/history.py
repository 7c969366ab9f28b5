"""Which market history can move each security: its own prices, the Treasury curve, or none."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import sqlalchemy as sa

from store.basics.cusips import MONTHS, parse_cusip, read_tba
from store.book.tx import Tx, chunks
from store.reference.prices import Quote
from store.risk.formulas import WINDOW_DAYS
from store.risk.margin.curve import CurvePoint
from store.risk.positions.securities import Security

if TYPE_CHECKING:
    from store.risk.margin.simulation import Moves

HISTORY, CURVE, HAIRCUT = "history", "curve", "haircut"
LEAST_COVERED = 0.9
"""The share of a window's days that a history must have."""
SHORTEST_CURVE_DAYS = 60
_FAMILY = 7
"""The characters of a TBA's CUSIP that come before its month."""
_ANY_HISTORY = sa.select(sa.exists(Quote.t.select()) | sa.exists(CurvePoint.t.select()))


@dataclass
class Scenarios:
    """Moves over one run of days. Securities offset each other only within one such run."""

    days: Sequence[date]
    moves: dict[str, "Moves"] = field(default_factory=dict)
    methods: dict[str, str] = field(default_factory=dict)
    observed: set[date] = field(default_factory=set)
    """The days that have a price or a curve. The others repeat the day before."""

    def add(self, method: str, moves: dict[str, "Moves"]) -> None:
        self.moves |= moves
        self.methods |= dict.fromkeys(moves, method)


def load(tx: Tx, securities: Iterable[Security], length: int = WINDOW_DAYS) -> list[Scenarios]:
    """The `length` days before today. A security that is in none of these gets a haircut."""
    if not tx.value(_ANY_HISTORY):
        return []
    # Pools may share the ID of the TBA that prices them, so their order must be fixed.
    by_id = {each.id: each for each in sorted(set(securities), key=lambda each: each.name)}
    if not by_id:
        return []
    first, last = tx.calendar.shift(tx.today, -length), tx.calendar.previous(tx.today)
    recent = Scenarios([*tx.calendar.business_days(first, last)])
    if prices := _price_histories(tx, by_id, recent.days):
        from store.risk.margin.simulation import price_moves

        recent.add(HISTORY, {id: price_moves(each, recent.days) for id, each in prices.items()})
        recent.observed.update(*prices.values())
    found = [recent]

    others = [each for id, each in sorted(by_id.items()) if id not in prices]
    if others and len(days := _curve_days(tx, length)) >= SHORTEST_CURVE_DAYS:
        from store.risk.margin.simulation import curve_moves

        if not prices or len({*days} & {*recent.days}) < LEAST_COVERED * length:
            found.append(Scenarios(days))
        found[-1].add(CURVE, curve_moves(yields(tx, days[0], days[-1]), found[-1].days, others))
        found[-1].observed.update(days)
    return [each for each in found if each.moves]


def yields(tx: Tx, first: date, last: date) -> dict[float, dict[date, float]]:
    """In percent, by tenor in years."""
    found: dict[float, dict[date, float]] = defaultdict(dict)
    for day, months, value in tx.rows(_CURVE, first=first, last=last):
        found[months / 12e9][day] = value / 1e9
    return found


def _curve_days(tx: Tx, length: int) -> list[date]:
    known = sa.select(CurvePoint.c.day).where(CurvePoint.c.day < tx.today).distinct()
    return sorted(tx.values(known.order_by(CurvePoint.c.day.desc()).limit(length)))


def _price_histories(
    tx: Tx, cusips: Collection[str], days: Sequence[date]
) -> dict[str, dict[date, float]]:
    within = Quote.c.day.between(days[0], days[-1])
    found: dict[str, dict[date, float]] = defaultdict(dict)
    for some in chunks(cusips):
        covered = (
            sa.select(Quote.c.cusip)
            .where(Quote.c.cusip.in_(some), within)
            .group_by(Quote.c.cusip)
            .having(sa.func.count() >= LEAST_COVERED * len(days))
        )
        quotes = sa.select(Quote.c.cusip, Quote.c.day, _number(Quote.c.value))
        for cusip, day, value in tx.rows(quotes.where(Quote.c.cusip.in_(covered), within)):
            found[cusip][day] = value
    tbas = [cusip for cusip in cusips if cusip not in found and read_tba(cusip)]
    rolled = _rolled_histories(tx, {cusip[:_FAMILY] for cusip in tbas}, days)
    return found | {cusip: rolled[cusip[:_FAMILY]] for cusip in tbas if cusip[:_FAMILY] in rolled}


def _rolled_histories(
    tx: Tx, families: Collection[str], days: Sequence[date]
) -> dict[str, dict[date, float]]:
    """No month's TBA is quoted for long, so a history runs on from each month to the next."""
    months = [parse_cusip(family + month) for family in families for month in MONTHS]
    within = Quote.c.day.between(days[0], days[-1])
    quotes = sa.select(Quote.c.cusip, Quote.c.day, _number(Quote.c.value)).where(within)
    by_family: dict[str, dict[date, dict[str, float]]] = defaultdict(dict)
    for some in chunks(months):
        for cusip, day, value in tx.rows(quotes.where(Quote.c.cusip.in_(some))):
            by_family[cusip[:_FAMILY]].setdefault(day, {})[cusip] = value
    return {
        family: rolled_levels(prices)
        for family, prices in by_family.items()
        if len(prices) >= LEAST_COVERED * len(days)
    }


def rolled_levels(prices: Mapping[date, Mapping[str, float]]) -> dict[date, float]:
    """An index that follows the nearest month, from each day's prices by CUSIP.

    A month that is quoted on both of two days gives the move between them, so that the drop from
    one month to the next is no move. Where none is, the two days' nearest months do.
    """
    levels = {min(prices): 1.0}
    for last, day in pairwise(sorted(prices)):
        before, after = prices[last], prices[day]
        if both := before.keys() & after.keys():
            old = new = _nearest(both, day)
        else:
            old, new = _nearest(before, last), _nearest(after, day)
        levels[day] = levels[last] * after[new] / before[old]
    return levels


def _nearest(cusips: Collection[str], day: date) -> str:
    return min(cusips, key=lambda cusip: (MONTHS.index(cusip[_FAMILY]) + 1 - day.month) % 12)


def _number(column: sa.Column[Any]) -> sa.ColumnElement[int]:
    """As it is stored, scaled by 10⁹: statistics need no exact decimals."""
    return sa.type_coerce(column, sa.BigInteger)


_CURVE = sa.select(CurvePoint.c.day, *map(_number, CurvePoint.c["months", "value"])).where(
    CurvePoint.c.day.between(sa.bindparam("first"), sa.bindparam("last"))
)
