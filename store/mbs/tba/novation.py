"""Novation: a compared trade becomes a buy and a sell, each facing FICC."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time
from itertools import groupby
from typing import Any

import sqlalchemy as sa

from store.basics import words
from store.basics.calendar import HOURS_48, Calendar
from store.basics.cusips import Tba
from store.basics.numbers import ZERO
from store.basics.refusal import Refused
from store.book.tx import Tx, Where
from store.mbs.conversion import specified_pools
from store.mbs.tables import Obligation
from store.mbs.times import last_run, tba_net_time
from store.reference.trades import Trade

ACCOUNTS = {"sbod": "FTBA", "tftd": "FTBA", "stip": "FSTI", "spt": "FSPT"}
_SHARED_TERMS = ("type", "security", "cusip", "pool", "traded", "settle", "price", "par")
_SIDES = (("buy", "-B", "buyer"), ("sell", "-S", "seller"))


def require_month(tba: Tba, settle: date) -> None:
    if tba.month != settle.month:
        raise Refused(
            "wrong-month", f"{tba.cusip} is {tba.name}, but the trade settles in {settle:%B}."
        )


def require_nettable(tx: Tx, tba: Tba, settle: date) -> None:
    """An SBOD settles on its class's date, and compares before the class's net."""
    sifma_date = tx.calendar.require_sifma_date(settle, tba.sifma_class)
    if settle != sifma_date:
        raise Refused(
            "not-sifma-date",
            f"An SBOD in Class {tba.sifma_class} settles on {sifma_date}, not {settle}. "
            "For another date, use type=tftd.",
        )
    if tx.now >= (net := tba_net_time(tx.calendar, settle)):
        raise Refused(
            "tba-net-passed",
            f"Class {tba.sifma_class} netted on {words.moment(net)}. Use type=tftd.",
        )


def novate(tx: Tx, first: int, types: Sequence[str]) -> None:
    """Book both obligations of the trades numbered from `first`, if their types are MBSD's."""
    for is_novated, run in groupby(types, ACCOUNTS.__contains__):
        last = first + len(list(run)) - 1
        if is_novated:
            offset = tx.next_seq(Obligation) - 2 * first
            tx.insert_selected(Obligation, _NOVATION, first=first, last=last, offset=offset)
        first = last + 1
    if "spt" in types:
        specified_pools.convert_due(tx)


def restate(tx: Tx, trade: Mapping[str, Any]) -> None:
    """Bring an untouched trade's obligations into line with its corrected row."""
    shared = {name: trade[name] for name in _SHARED_TERMS}
    shared.update(contra=ACCOUNTS[trade["type"]], open=trade["par"])
    sides = [{**shared, "id": trade["id"] + end, "member": trade[who]} for _, end, who in _SIDES]
    tx.update_each(Obligation, "id", sides)
    if trade["type"] == "spt":
        specified_pools.convert_due(tx)


def cancel_window(calendar: Calendar, type: str, settle: date) -> tuple[datetime, str]:
    """The moment from which a trade can no longer be cancelled, and what happens then."""
    if type == "sbod":
        return tba_net_time(calendar, settle), "its TBA net"
    if type == "tftd":
        return datetime.combine(calendar.shift(settle, -HOURS_48), time.min), "48-hour day"
    return last_run(calendar, settle), "pool conversion"


def require_cancellable(tx: Tx, trade: Trade) -> datetime:
    """Returns when that ends."""
    closes, event = cancel_window(tx.calendar, trade.type, trade.settle)
    if tx.now >= closes:
        raise Refused(
            "cancel-window-closed",
            f"{trade.id} could be cancelled only before {event}, {words.moment(closes)}.",
        )
    require_untouched(tx, trade)
    return closes


def require_untouched(tx: Tx, trade: Trade) -> None:
    """Both obligations are as novation made them."""
    for each in tx.all(Obligation, _belongs_to(trade)):
        if each.dna:
            raise Refused("trade-in-dna", f"{words.millions(each.dna)} of {each.id} is in a DNA.")
        if each.allocated and each.type != "spt":
            raise Refused(
                "trade-allocated", f"{words.millions(each.allocated)} of {each.id} is allocated."
            )
        if each.status != "open":
            raise Refused("trade-not-open", f"{each.id} is {each.status}.")
        if each.price != trade.price:
            raise Refused("trade-repriced", f"{each.id} is repriced, and its cash is booked.")


def cancel(tx: Tx, trade: Trade) -> None:
    tx.update(Trade, Trade.c.id == trade.id, status="cancelled")
    tx.update(Obligation, _belongs_to(trade), status="cancelled", open=ZERO, ended_at=tx.now)


def _belongs_to(trade: Trade) -> Where:
    return Obligation.c.id.in_([f"{trade.id}-B", f"{trade.id}-S"])


def _novation() -> sa.Insert:
    """Copies trades to obligations inside the database, which spares sending each twice more."""
    places = (sa.select(sa.literal_column(place, sa.Integer).label("place")) for place in "01")
    place = sa.union_all(*places).subquery().c.place

    def by_side(buy: Any, sell: Any) -> sa.Case[Any]:
        return sa.case((place == 0, buy), else_=sell)

    side, ending, role = zip(*_SIDES, strict=True)
    columns: dict[str, sa.ColumnElement[Any]] = {
        **{name: Trade.c[name] for name in ("at", *_SHARED_TERMS)},
        "seq": Trade.c.seq * 2 + place + sa.bindparam("offset", type_=sa.Integer),
        "id": Trade.c.id + by_side(*ending),
        "trade": Trade.c.id,
        "member": by_side(*Trade.c[role]),
        "side": by_side(*side),
        "contra": sa.case(ACCOUNTS, value=Trade.c.type),
        "open": Trade.c.par,
    }
    # An outer join keeps SQLite to the trades' order, so that it only ever appends.
    trades = sa.select(*columns.values()).outerjoin_from(Trade.t, place.table, sa.true())
    among = Trade.c.seq.between(sa.bindparam("first"), sa.bindparam("last"))
    return Obligation.t.insert().from_select(list(columns), trades.where(among))


_NOVATION = _novation()
