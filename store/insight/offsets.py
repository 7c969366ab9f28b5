"""Suggesting DNAs: the most par that a member can offset."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from store.basics import words
from store.basics.cusips import require_tba
from store.basics.numbers import total
from store.book.commands import language
from store.book.tx import Tx
from store.insight.suggestion import Suggestion
from store.mbs.amounts import DIVISION
from store.mbs.tables import GENERIC_TYPES, IS_TO_FILL, Obligation
from store.mbs.tba.dna import Leg, RequestDna, cash_of, fill, most_offset
from store.mbs.times import dna_window
from store.reference.members import require_input_from, standing

Position = Sequence[Obligation]
"""One member's open obligations in one CUSIP and CSD, oldest first."""


def suggest_dna(tx: Tx, member: str | None = None) -> Suggestion:
    """One request for each position with both sells and buys; with no member, everyone's."""
    member = member and require_input_from(tx, member.upper(), DIVISION).id
    positions = open_positions(tx, member)
    ready = [each for each in positions if window(tx, each)[0] <= tx.now]
    if not ready:
        nothing = f"{member} has nothing" if member else "Nobody has anything"
        if not positions:
            return Suggestion(f"{nothing} to offset: a DNA takes a sell and a buy in one CUSIP.")
        opens = min(window(tx, each)[0] for each in positions)
        return Suggestion(f"{nothing} to offset until the window opens, {words.moment(opens)}.")

    commands, effects, cash = zip(*(_request(tx, each) for each in ready), strict=True)
    par = total([_offset(tx, each) for each in ready])
    who = member or words.count(len({each[0].member for each in ready}), "member")
    closes = min(window(tx, each)[1] for each in ready)
    return Suggestion(
        f"{who} can offset {words.millions(par)} in {words.count(len(ready), 'request')}, for "
        f"cash of {words.signed(total(cash))}. The window closes {words.moment(closes)}.",
        list(commands),
        list(effects),
    )


def open_positions(tx: Tx, member: str | None) -> list[Position]:
    """Those with both sells and buys, on a SIFMA date whose window has not closed."""
    eligible = [IS_TO_FILL, Obligation.c.type.in_(GENERIC_TYPES), Obligation.c.open > 0]
    if member:
        eligible.append(Obligation.c.member == member)
    grouped = defaultdict(list)
    for each in tx.all(Obligation, *eligible, order=[Obligation.c.traded]):
        grouped[each.member, each.settle, each.cusip or ""].append(each)
    return [
        position
        for (holder, settle, cusip), position in sorted(grouped.items())
        if _offset(tx, position)
        and tx.calendar.is_sifma_date(settle, require_tba(cusip).sifma_class)
        and tx.now < window(tx, position)[1]
        and standing(tx, holder, DIVISION) != "ceased"
    ]


def window(tx: Tx, position: Position) -> tuple[datetime, datetime]:
    return dna_window(tx.calendar, position[0].settle)


def _sides(position: Position) -> list[list[Obligation]]:
    return [[each for each in position if each.side == side] for side in ("sell", "buy")]


def _offset(tx: Tx, position: Position) -> Decimal:
    return most_offset(tx, *_sides(position))


def _request(tx: Tx, position: Position) -> tuple[str, str, Decimal]:
    """The command, its effect in words, and its cash."""
    par, first = _offset(tx, position), position[0]
    sells, buys = (fill(side, par) for side in _sides(position))
    by_id = {each.id: each for each in position}
    cash = cash_of([Leg(by_id[id], leg) for id, leg in (*sells, *buys) if leg])
    effect = (
        f"{first.member} {words.millions(par):>8} {first.security}  cash {words.signed(cash):>10}"
    )
    return language.write(RequestDna(sell=sells, buy=buys)), effect, cash
