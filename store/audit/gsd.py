"""Audits of GSD. They read its tables, and share none of its logic."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any

import sqlalchemy as sa

from store.audit.findings import Exposure, audit, exposure
from store.book.columns import Money
from store.book.tables import Event
from store.book.tx import Tx, Where
from store.cash.lines import CashLine
from store.gsd.tables import GsdObligation, Leg, PairOff, Repo
from store.reference.members import CLOSE_OUT_ACCOUNT, FICC, standing

Ob = GsdObligation

_IS_LIVE = Ob.c.status.in_(("open", "failing"))
_IN_GSD = CashLine.c.division == "gsd"
_DELIVERED = Ob.c.par - Ob.c.open_par
_PAR = sa.case((_IS_LIVE, Ob.c.par), else_=_DELIVERED)
_MONEY = Ob.c.paid + sa.case((_IS_LIVE, Ob.c.open_money), else_=0)
_HAS_LEFT_THE_FORWARD_BOOK = Leg.c.status.in_(("same-day", "assumed", "netted"))


def _sold(amount: sa.ColumnElement[Any]) -> sa.ColumnElement[Decimal]:
    signed = sa.case((Ob.c.side == "deliver", amount), else_=-amount)
    return sa.type_coerce(sa.func.coalesce(sa.func.sum(signed), 0), Money)


def _cash_by_member(tx: Tx, *where: Where) -> dict[str, Decimal]:
    sums = sa.select(CashLine.c.member, sa.func.sum(CashLine.c.amount)).where(_IN_GSD, *where)
    return tx.mapping(sums.group_by(CashLine.c.member))


def _last_night(tx: Tx) -> datetime | None:
    nights = sa.select(sa.func.max(Event.c.at))
    at: datetime | None = tx.value(
        nights.where(Event.c.key == "night-net", Event.c.status == "done")
    )
    return at


@audit
def _treasuries_balance(tx: Tx) -> Iterable[str]:
    by_cusip = sa.select(Ob.c.cusip, _sold(_PAR), _sold(_DELIVERED)).group_by(Ob.c.cusip)
    for cusip, sold, held in tx.rows(by_cusip):
        if sold:
            yield f"Treasury {cusip}: sold less bought is {sold:,} of par."
        if held < 0:
            yield f"Treasury {cusip}: FICC has delivered {-held:,} more than it received."


@audit
def _members_get_what_they_traded(tx: Tx) -> Iterable[str]:
    """However legs were netted, paired off or reversed, par and money must come out as agreed."""

    def holder(member: str) -> str:
        """A defaulter's trades are finished by the close-out account, so the two count as one."""
        return CLOSE_OUT_ACCOUNT if standing(tx, member, "gsd") == "ceased" else member

    par: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    money: dict[str, Decimal] = defaultdict(Decimal)
    for party, direction in ((Leg.c.deliverer, 1), (Leg.c.receiver, -1)):
        agreed = sa.select(party, Leg.c.cusip, sa.func.sum(Leg.c.par), sa.func.sum(Leg.c.money))
        agreed = agreed.where(_HAS_LEFT_THE_FORWARD_BOOK).group_by(party, Leg.c.cusip)
        for member, cusip, its_par, its_money in tx.rows(agreed):
            par[holder(member), cusip] += direction * its_par
            money[holder(member)] += direction * its_money
    booked = sa.select(Ob.c.member, Ob.c.cusip, _sold(_PAR), _sold(_MONEY))
    for member, cusip, its_par, its_money in tx.rows(booked.group_by(Ob.c.member, Ob.c.cusip)):
        par[holder(member), cusip] -= its_par
        money[holder(member)] -= its_money
    for member, cash in _cash_by_member(tx, CashLine.c.code.in_(("TAP", "PAIR", "CLR"))).items():
        money[holder(member)] -= cash
    for (member, cusip), left in sorted(par.items()):
        if left:
            yield f"{member}'s obligations in {cusip} differ from its trades by {left:,} of par."
    for member, left in sorted(money.items()):
        if left:
            yield f"{member}'s GSD obligations and cash differ from its trades by {left:,}."


@audit
def _repos_match_their_end_legs(tx: Tx) -> Iterable[str]:
    ends = sa.select(
        Repo.t, *(Leg.c[name].label(f"leg_{name}") for name in ("par", "money", "due"))
    )
    running = (Leg.c.source == Repo.c.id, Leg.c.kind == "end", Leg.c.status == "forward")
    for repo in tx.rows(ends.where(*running)):
        years = Fraction((repo.end - repo.start).days, 360)
        owed = Fraction(repo.money) * (1 + Fraction(repo.rate) / 100 * years)
        if abs(Fraction(repo.leg_money) - owed) > Fraction(1, 200):
            yield f"{repo.id}: its end leg's {repo.leg_money:,} is not its money with interest."
        if (repo.leg_par, repo.leg_due, repo.status) != (repo.par, repo.end, "novated"):
            yield f"{repo.id}: its end leg does not match its par, end date or status."


@audit
def _gsd_statuses_are_true(tx: Tx) -> Iterable[str]:
    for each in tx.all(Ob, (Ob.c.open_par == 0) != (Ob.c.status == "settled")):
        yield f"{each.id} is {each.status}, with {each.open_par:,} of par undelivered."
    paired = sa.union(sa.select(PairOff.c.deliver), sa.select(PairOff.c.receive))
    for each in tx.all(Ob, Ob.c.id.in_(paired) != (Ob.c.status == "paired-off")):
        yield f"{each.id} is {each.status}, which the record of pair-offs does not bear out."


@audit
def _night_net_left_nothing(tx: Tx) -> Iterable[str]:
    if not (night := _last_night(tx)):
        return
    for each in tx.all(Ob, _IS_LIVE, Ob.c.due <= night.date(), Ob.c.at < night):
        yield f"{each.id} was due on {each.due}, and missed the night net."
    for leg in tx.all(Leg, Leg.c.status == "forward", Leg.c.due <= night.date()):
        yield f"{leg.source}'s {leg.kind} leg was due on {leg.due}, and missed the night net."


@audit
def _marks_are_returned(tx: Tx) -> Iterable[str]:
    if not (night := _last_night(tx)):
        return
    spent = (CashLine.c.code == "MARK") & (CashLine.c.payable <= night.date())
    for member, kept in _cash_by_member(tx, spent | (CashLine.c.code == "RETURN")).items():
        if kept and member != FICC:
            yield f"{member} has kept {kept:,} of marks that should have been returned."


# Every rounding difference in GSD is booked to FICC, so these must cancel to the cent. A leg that
# awaits its night net is one row for both sides, and adds nothing.


@exposure("gsd")
def _cash_lines(tx: Tx) -> Exposure:
    return Exposure(sum(_cash_by_member(tx, CashLine.c.code != "FEE").values(), Decimal(0)))


@exposure("gsd")
def _obligation_money(tx: Tx) -> Exposure:
    return Exposure(tx.value(sa.select(_sold(_MONEY))))
