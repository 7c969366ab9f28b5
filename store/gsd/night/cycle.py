"""The night cycle, in its order.

Fails charges, coupons and the net each cover a span of days, up to the next business day. The
spans must join up, so a closure that is announced afterwards has a cycle of its own.
"""

from datetime import date
from decimal import Decimal

from store.basics import words
from store.book.tx import Tx
from store.cash.lines import CashLine
from store.gsd.funds import coupons, marks
from store.gsd.night import fails, night_net
from store.gsd.positions.values import Valuer
from store.gsd.tables import IS_UNSETTLED, GsdObligation, Leg


def run(tx: Tx) -> str:
    if tx.is_empty(Leg):
        return night_net.NOTHING_TO_NET
    valuer = Valuer(tx, tx.calendar.next(tx.today))
    netted, sums = _cover(tx, tx.today, valuer)
    return _told(netted, {"Marks": marks.run_night(tx, valuer), **sums})


def cover_closure(tx: Tx, closed: date) -> None:
    """The last night's cycle ran up to `closed`, which is now a holiday: take it a day further."""
    valuer, lines_before = Valuer(tx, tx.calendar.next(closed)), tx.next_seq(CashLine)
    netted, sums = _cover(tx, closed, valuer)
    marks.carry_over_closure(tx, closed, valuer)
    if tx.next_seq(CashLine) > lines_before:
        tx.note(f"GSD's night cycle now runs to {words.day(valuer.day)}. {_told(netted, sums)}")


def _cover(tx: Tx, since: date, valuer: Valuer) -> tuple[str, dict[str, Decimal]]:
    failing = tx.all(GsdObligation, IS_UNSETTLED, GsdObligation.c.due <= since)
    # These two need the fails and the running repos as they stand before the net.
    sums = {
        "Fails charges": fails.charge(tx, failing, since, valuer.day),
        "Coupons": coupons.pass_between(tx, failing, since, valuer.day),
    }
    return night_net.run(tx, failing, valuer), sums


def _told(netted: str, sums: dict[str, Decimal]) -> str:
    totals = [f"{name} ${words.money(amount)}." for name, amount in sums.items() if amount]
    return " ".join([netted, *totals])
