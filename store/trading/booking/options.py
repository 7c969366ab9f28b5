"""Options on TBAs: compared and margined, never novated. FICC moves no money for them."""

from collections.abc import Mapping
from datetime import date, datetime, time
from typing import Any

import sqlalchemy as sa

from store.basics import words
from store.basics.calendar import HOURS_48
from store.basics.numbers import MILLION
from store.basics.refusal import Refused
from store.book.commands import kinds
from store.book.tx import Tx
from store.book.views.declaring import ViewSelect, listing, view
from store.reference.trades import IS_OPTION, Trade

RIGHT = kinds.choice("call", "put")
LAPSE = time(20, 0)
IS_LIVE = IS_OPTION & (Trade.c.status == "compared")


def lapse_time(expiry: date) -> datetime:
    return datetime.combine(expiry, LAPSE)


def brokered() -> Refused:
    return Refused("brokered-option", "An option is between two dealers, never brokered.")


def checked_terms(tx: Tx, trade: Mapping[str, Any]) -> dict[str, Any]:
    """What an option adds to a trade's row."""
    if trade["broker"]:
        raise brokered()
    if trade["par"] % MILLION:
        raise Refused(
            "option-par", f"An option's par is whole millions, not {words.face(trade['par'])}."
        )
    settle = trade["settle"]
    expiry = trade["expiry"] or max(tx.calendar.shift(settle, -HOURS_48), trade["traded"])
    tx.calendar.require_business_day(expiry, "expiry")
    if expiry > settle:
        raise Refused("expires-late", f"It would expire {expiry}, after its TBA settles {settle}.")
    if tx.now >= lapse_time(expiry):
        raise Refused("option-expired", f"It would have lapsed on {expiry}. Give a later expiry=.")
    return {"right": trade["right"] or "call", "expiry": expiry, "status": "compared"}


_EXPIRING = sa.select(sa.func.count(), sa.func.sum(Trade.c.par)).where(
    IS_LIVE, Trade.c.expiry <= sa.bindparam("today")
)


def lapse(tx: Tx) -> str:
    """In the money or not: members who exercise one submit the TBA trade themselves."""
    ((count, par),) = tx.rows(_EXPIRING, today=tx.today)
    if not count:
        return "No option expires."
    tx.update(Trade, IS_LIVE, Trade.c.expiry <= tx.today, status="lapsed")
    return f"{words.count(count, 'option')} on {words.millions(par)} lapsed."


@view("options", "Options on TBAs, which lapse on the evening of their expiry")
def _options(tx: Tx) -> ViewSelect:
    return listing(
        Trade,
        "id right",
        Trade.c.buyer.label("holder"),
        Trade.c.seller.label("writer"),
        "security cusip par",
        Trade.c.price.label("strike"),
        "traded expiry settle status",
    ).where(IS_OPTION)
