"""Closing out a member: FICC's own account takes its place, so that nobody else's side changes."""

from collections.abc import Iterator
from decimal import Decimal

import sqlalchemy as sa

from store.basics import words
from store.basics.numbers import ZERO, cents, round_price, total
from store.basics.refusal import Refused
from store.book.tx import Tx
from store.cash.lines import CashLine, Line, book_lines
from store.reference.members import CLOSE_OUT_ACCOUNT, Member, all_members, set_standing
from store.risk.default import hand_over, open_submissions
from store.risk.fund import collateral, deposits
from store.risk.margin.stress import Moves, Shift, loss_on
from store.risk.positions import holdings, valuation
from store.risk.positions.valuation import Portfolio
from store.risk.tables import ClosedPosition, Default, MarginCall

SYSTEM_PRICES = "system"
ASSUMED, NET_AMOUNT, FAILS_CHARGE = "DFLT", "NET", "FAIL"


def bought(portfolio: Portfolio) -> Decimal:
    """What its net purchases cost."""
    return cents(total([each.value - each.mark for each in portfolio if each.face > 0]))


def close(
    tx: Tx,
    member: str,
    division: str,
    portfolio: Portfolio,
    period: int | None,
    prices: tuple[str, Shift] = (SYSTEM_PRICES, Shift()),
) -> Default:
    """Value the member's portfolio and cash, and move both to the close-out account."""
    name, shift = prices
    move = shift.against(portfolio)
    collateral.sell(tx, member, division, move)
    tx.insert(
        Default,
        division=division,
        member=member,
        period=period,
        prices=name,
        mark=valuation.mark_of(portfolio) - loss_on(portfolio, move),
        cash=holdings.unpaid_cash(tx, division).get(member, ZERO),
        deposit=deposits.cash_of(tx, member, division),
        purchases=bought(portfolio),
        cash_through=tx.next_seq(CashLine) - 1,
    )
    _record_positions(tx, member, division, portfolio, move)
    _open_account(tx)
    set_standing(tx, member, division, "ceased")
    own_calls = (MarginCall.c.member == member, MarginCall.c.division == division)
    tx.update(MarginCall, *own_calls, MarginCall.c.status == "open", status="superseded")
    take_over = hand_over.in_mbsd if division == "mbsd" else hand_over.in_gsd
    if (moved := take_over(tx, member, CLOSE_OUT_ACCOUNT)) and period:
        tx.note(f"{CLOSE_OUT_ACCOUNT} takes over its {words.count(moved, 'obligation')}.")
    if period and division == "mbsd":
        open_submissions.novate_guaranteed(tx, member)
    if (ended := open_submissions.end_unanswered(tx, member, division)) and period:
        tx.note(f"{words.count(ended, 'uncompared submission')} cancelled.")
    assume_cash(tx, member, division)
    return require_default(tx, member, division)


def require_default(tx: Tx, member: str, division: str) -> Default:
    found = tx.first(Default, Default.c.member == member, Default.c.division == division)
    if not found:
        raise Refused(
            "not-a-defaulter",
            f"FICC has not ceased to act for {member} in {division.upper()}. "
            f"Send first: default {member} division={division}",
        )
    return found


def assume_cash(tx: Tx, member: str, division: str) -> None:
    """Move what a closed-out member owes and is owed to the close-out account."""
    book_lines(tx, division, [*_assumed(tx, member, division)])


def _assumed(tx: Tx, member: str, division: str) -> Iterator[Line]:
    """A fails charge keeps its code, and so its place on the month's statement."""
    own = (CashLine.c.division == division, CashLine.c.member == member)
    stays = (CashLine.c.code == NET_AMOUNT) | holdings.IS_LOAN
    offset_by = sa.case((CashLine.c.code == FAILS_CHARGE, FAILS_CHARGE), else_=ASSUMED)
    lines = sa.select(*CashLine.c["payable", "cycle", "amount"], offset_by.label("code"))
    due = lines.where(CashLine.c.status == "due", *own, ~stays).subquery()
    sums = sa.select(*due.c["payable", "cycle", "code"], sa.func.sum(due.c.amount))
    sums = sums.group_by(*due.c["payable", "cycle", "code"])
    for payable, cycle, code, amount in tx.rows(
        sums.order_by(due.c.payable.nulls_last(), due.c.cycle, due.c.code)
    ):
        formula = f"{member}'s unpaid {words.signed(amount)}, taken over by {CLOSE_OUT_ACCOUNT}"
        yield Line(member, code, -amount, payable, member, formula, cycle)
        yield Line(CLOSE_OUT_ACCOUNT, code, amount, payable, member, formula, cycle)


def _record_positions(
    tx: Tx, member: str, division: str, portfolio: Portfolio, move: Moves
) -> None:
    rows = []
    for each in portfolio:
        security, moved = each.security, move(each.security)
        rows.append(
            ClosedPosition.row(
                division=division,
                member=member,
                cusip=security.id,
                security=security.name,
                face=cents(each.face),
                price=security.price and round_price(security.price * (1 + moved)),
                result=cents(each.mark - each.loss(moved)),
            )
        )
    tx.insert_many(ClosedPosition, rows)


def _open_account(tx: Tx) -> None:
    if CLOSE_OUT_ACCOUNT not in all_members(tx):
        tx.insert(
            Member,
            id=CLOSE_OUT_ACCOUNT,
            name="FICC's close-out account",
            kind="clearing-agency",
            aggregate=CLOSE_OUT_ACCOUNT,
            bank=CLOSE_OUT_ACCOUNT,
            joined=tx.today,
        )
        all_members.forget(tx)
