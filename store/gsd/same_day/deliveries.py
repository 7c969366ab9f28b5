"""Settling obligations, delivery against payment, and marking those that fail."""

from collections import defaultdict
from collections.abc import Collection
from decimal import Decimal

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import ZERO, cents
from store.basics.refusal import Refused
from store.book.tx import Tx, Where
from store.cash.lines import Line, book_lines
from store.gsd.same_day import reasonable_efforts
from store.gsd.tables import DIVISION, IS_UNSETTLED, UNSETTLED, GsdObligation, sign

Ob = GsdObligation


def settle_one(tx: Tx, id: str, par: Decimal | None = None, money: Decimal | None = None) -> str:
    each = require_due(tx, id)
    if refusal := obstacle(tx, each):
        raise refusal
    par = par or each.open_par
    if par > each.open_par:
        raise Refused(
            "too-much", f"{id} has {words.face(each.open_par)} unsettled, not {words.face(par)}."
        )
    if each.side == "receive":
        require_held(tx, each, par)
    paid = _deliver(tx, each, par, money)
    if left := each.open_par - par:
        return f"{id}: {words.face(par)} settled for ${words.money(paid)}; {words.face(left)} left."
    return f"{id} settled for ${words.money(paid)}."


def settle_all(tx: Tx, held_back: Collection[str]) -> list[Decimal]:
    """Deliveries first, then receivers oldest first. Returns the money of each.

    The last receiver served takes a partial delivery, so that FICC holds nothing that is due.
    """
    due = tx.all(Ob, IS_UNSETTLED, Ob.c.due <= tx.today, order=[Ob.c.side, Ob.c.due])
    if not due:
        return []
    held, whole, partials, waiting = holdings(tx), [], [], []
    for each in due:
        if each.side == "deliver" and each.member in held_back:
            continue
        if each.hold == "refused" or obstacle(tx, each):
            waiting.append(each.id)
        elif each.side == "deliver" or held[each.cusip] >= each.open_par:
            held[each.cusip] += sign(each.side) * each.open_par
            whole.append(each)
        elif (rest := held.pop(each.cusip)) > 0:
            partials.append(_deliver(tx, each, rest))
    tx.update_among(
        Ob,
        Ob.c.seq,
        [each.seq for each in whole],
        paid=Ob.c.paid + Ob.c.open_money,
        open_par=ZERO,
        open_money=ZERO,
        status="settled",
        ended_at=tx.now,
    )
    if waiting:
        tx.note(f"Left as late, assumed or refused: {words.listed(waiting)}.")
    return [*(each.open_money for each in whole), *partials]


def _deliver(tx: Tx, each: GsdObligation, par: Decimal, money: Decimal | None = None) -> Decimal:
    """Returns the money that moved: the par's share of what is due, unless given."""
    owed = cents(each.open_money * par / each.open_par)
    paid, left = owed if money is None else money, each.open_par - par
    tx.update(
        Ob,
        Ob.c.id == each.id,
        open_par=left,
        open_money=each.open_money - owed,
        paid=each.paid + paid,
        hold=None if each.hold == "refused" else each.hold,
        status=Ob.c.status if left else "settled",
        ended_at=Ob.c.ended_at if left else tx.now,
    )
    if difference := sign(each.side) * (owed - paid):
        formula = f"{words.money(owed)} due against {words.money(paid)} settled"
        line = Line(each.member, "CLR", difference, tx.calendar.next(tx.today), each.id, formula)
        book_lines(tx, DIVISION, [line])
        tx.note(f"CLR {words.signed(difference)} for {each.member}: {formula}.")
    return paid


def require_due(tx: Tx, id: str) -> GsdObligation:
    tx.calendar.require_business_day(tx.today, "day of settlement")
    if not (each := tx.find(Ob, id)):
        raise Refused("unknown-obligation", f"There is no GSD obligation {id}.")
    if each.status not in UNSETTLED:
        became = f", into {each.netted_into}" if each.netted_into else ""
        raise Refused("not-open", f"{id} is {each.status}{became}.")
    if each.due > tx.today:
        raise Refused("not-due", f"{id} is due on {words.day(each.due)}.")
    return each


def require_held(tx: Tx, each: GsdObligation, par: Decimal) -> None:
    if (held := holdings(tx, Ob.c.cusip == each.cusip)[each.cusip]) < par:
        raise Refused(
            "not-received",
            f"FICC holds {words.face(held)} of {each.cusip}, and {each.id} needs "
            f"{words.face(par)}. Settle the deliveries first.",
        )


def holdings(tx: Tx, *where: Where) -> dict[str, Decimal]:
    """Par that FICC has received and not passed on.

    Bought equals sold, so this is what it owes beyond what it is owed, and history is not read.
    """
    held: dict[str, Decimal] = defaultdict(Decimal)
    by_side = sa.select(Ob.c.cusip, Ob.c.side, sa.func.sum(Ob.c.open_par))
    for cusip, side, par in tx.rows(by_side.where(IS_UNSETTLED, *where).group_by("cusip", "side")):
        held[cusip] -= sign(side) * par
    return held


# Built once, because a long move of the clock runs it three times a day.
_DELIVERIES = sa.select(sa.func.count(), sa.func.sum(Ob.c.open_money)).where(
    Ob.c.status == sa.bindparam("of_status"),
    Ob.c.due <= sa.bindparam("today"),
    Ob.c.side == "deliver",
)


def mark_fails(tx: Tx) -> str:
    if not tx.is_empty(Ob):
        tx.update(Ob, Ob.c.status == "open", Ob.c.due <= tx.today, status="failing")
    return _deliveries(tx, "failing") or "Nothing is failing."


def open_late_window(tx: Tx) -> str:
    return f"Later trades need agreement. {_deliveries(tx, 'open') or 'Nothing is open.'}"


def _deliveries(tx: Tx, status: str) -> str:
    if tx.is_empty(Ob):
        return ""
    ((number, money),) = tx.rows(_DELIVERIES, of_status=status, today=tx.today)
    if not number:
        return ""
    return f"{words.count(number, 'delivery', 'deliveries')} {status}, ${words.money(money)}."


def obstacle(tx: Tx, each: GsdObligation) -> Refused | None:
    if each.hold == "assumed":
        return Refused(
            "assumed", f"FICC assumed {each.id} for tonight's net; it settles from that."
        )
    if each.hold in ("late", "agreed") and not reasonable_efforts.window_closes(tx, each):
        return reasonable_efforts.too_late(each)
    if each.hold == "late":
        return Refused(
            "not-agreed",
            f"{each.source} compared late, so both sides and FICC's agent bank must agree "
            f"to settle it: agree {each.source}",
        )
    return None
