"""The night net: per member and CUSIP, one obligation at system value."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import ZERO, total
from store.basics.sides import Direction
from store.book.columns import Money, Par, Price
from store.book.tx import Tx
from store.book.views.computed import computed
from store.book.views.declaring import ViewSelect, view
from store.cash.lines import Line, book_lines
from store.gsd import times
from store.gsd.positions import legs, unsettled
from store.gsd.positions.unsettled import Position
from store.gsd.positions.values import Valuer
from store.gsd.same_day import pair_off
from store.gsd.tables import DIVISION, IS_FORWARD, IS_UNSETTLED, GsdObligation, Leg, sign
from store.reference.treasuries import all_treasuries

Ob = GsdObligation

NOTHING_TO_NET = "Nothing to net."


class Net(NamedTuple):
    """Par, money and value are positive for a net deliverer."""

    member: str
    cusip: str
    parts: Sequence[Position]
    par: Decimal
    money: Decimal
    value: Decimal

    @property
    def side(self) -> str:
        return "deliver" if self.par > 0 else "receive" if self.par else "flat"

    @property
    def tap(self) -> Decimal:
        return self.money - self.value


def net(parts: Iterable[Position], valuer: Valuer) -> list[Net]:
    groups: dict[tuple[str, str], list[Position]] = defaultdict(list)
    for part in parts:
        groups[part.member, part.cusip].append(part)
    nets = []
    for (member, cusip), group in sorted(groups.items()):
        par = total([sign(part.side) * part.par for part in group])
        money = total([sign(part.side) * part.money for part in group])
        nets.append(
            Net(member, cusip, group, par, money, valuer.value(cusip, par) if par else ZERO)
        )
    return nets


def run(tx: Tx, fails: Sequence[GsdObligation], valuer: Valuer) -> str:
    due = Leg.c.due <= valuer.day
    nets = net([*map(unsettled.of_obligation, fails), *unsettled.forward(tx, due)], valuer)
    if not nets:
        return NOTHING_TO_NET
    first = tx.next_seq(Ob)
    made = {
        (each.member, each.cusip): _obligation(tx, each, f"GSD{number}", valuer)
        for number, each in enumerate((each for each in nets if each.par), first)
    }
    ids = {key: row["id"] for key, row in made.items()}
    netted = Ob.row(status="netted", ended_at=tx.now)
    tx.update_each(
        Ob,
        "seq",
        [{"seq": f.seq, "netted_into": ids.get((f.member, f.cusip)), **netted} for f in fails],
    )
    legs_netted = tx.update(Leg, IS_FORWARD, due, status="netted")
    tx.insert_many(Ob, list(made.values()))
    taps = book_lines(
        tx, DIVISION, [_tap(each, ids.get((each.member, each.cusip)), valuer) for each in nets]
    )
    return (
        f"{words.count(legs_netted, 'leg')} and {words.count(len(fails), 'failing obligation')} "
        f"became {words.count(len(made), 'obligation')}; "
        f"TAP ${words.money(total([tap for tap in taps if tap > 0]))}."
    )


def _obligation(tx: Tx, each: Net, id: str, valuer: Valuer) -> legs.Row:
    side: Direction = "deliver" if each.par > 0 else "receive"
    row = legs.obligation(id, each.member, side, each.cusip, abs(each.par), abs(each.value))
    may_pair = any(part.may_pair for part in each.parts)
    row |= Ob.row(basis="system", due=valuer.day, origin="net", may_pair=may_pair)
    if valuer.has_matured(each.cusip):
        # The Treasury pays par to whoever holds the security, which is what this would pay it.
        redeemed = Ob.row(open_par=ZERO, open_money=ZERO, paid=row["money"], ended_at=tx.now)
        row |= redeemed | Ob.row(status="settled", origin="redemption")
    return row


def _tap(each: Net, id: str | None, valuer: Valuer) -> Line:
    formula = (
        f"Contract money {words.signed(each.money)} of {words.count(len(each.parts), 'item')} − "
        f"system value {words.signed(each.value)} of {words.face(each.par)} {each.cusip} "
        f"at {valuer.price(each.cusip)}"
    )
    return Line(each.member, "TAP", each.tap, valuer.day, id or each.parts[0].ref, formula)


@view(
    "night-net-forecast",
    "What tonight's net will make, after the pair-off, if nothing else settles",
    key="member cusip",
)
def _forecast(tx: Tx) -> ViewSelect:
    day = times.clearing_day(tx)
    valuer = Valuer(tx, tx.calendar.next(day))
    paired = {id for pair in tx.rows(pair_off.matches(tx)) for id in (pair.deliver, pair.receive)}
    fails = [each for each in tx.all(Ob, IS_UNSETTLED, Ob.c.due <= day) if each.id not in paired]
    parts = [*map(unsettled.of_obligation, fails), *unsettled.forward(tx, Leg.c.due <= valuer.day)]
    rows = []
    for each in net(parts, valuer):
        failing = sum(part.due <= day for part in each.parts)
        amounts = (abs(each.par), abs(each.value), each.tap, valuer.price(each.cusip).value)
        security = all_treasuries(tx)[each.cusip].security
        counts = (failing, len(each.parts) - failing)
        rows.append((each.member, each.side, security, *amounts, *counts, each.cusip))
    names = {"member": sa.String, "side": sa.String, "security": sa.Text}
    figures = {"par": Par, "money": Money, "tap": Money, "price": Price}
    return computed(
        {**names, **figures, "fails": sa.Integer, "legs": sa.Integer, "cusip": sa.String}, rows
    )
