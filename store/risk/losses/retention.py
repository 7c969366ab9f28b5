"""Keeping members' excess deposits, up to their caps, while a loss may still reach them."""

from store.basics import words
from store.basics.numbers import total
from store.basics.refusal import Refused
from store.book.commands import kinds
from store.book.commands.declaring import option, subject
from store.book.tx import Tx
from store.book.views.declaring import ViewSelect, view
from store.reference.members import MEMBER, require_member, standing
from store.risk.fund.deposits import InDivision
from store.risk.fund.paying_in import Retention
from store.risk.losses import event_periods


class Retain(InDivision, verb="retain", area="Risk"):
    """Keep a member's excess deposit, up to its cap in the latest Event Period."""

    member: str | None = subject(MEMBER, "All of Tier One unless given", default=None)
    release: bool = option(kinds.FLAG, "Stop keeping it", default=False)

    def apply(self, tx: Tx) -> str:
        if self.member:
            require_member(tx, self.member)
        return self._release(tx) if self.release else self._retain(tx)

    def _retain(self, tx: Tx) -> str:
        division = self.division
        if not (periods := event_periods.of_division(tx, division)):
            raise Refused("no-event-period", f"{division.upper()} has had no default or loss.")
        period = periods[-1]
        caps = {
            id: each.cap
            for id, each in event_periods.tier_one(tx, period).items()
            if self.member in (None, id) and standing(tx, id, division) != "ceased"
        }
        if not caps:
            who = f"{self.member} has no" if self.member else "No member has a"
            raise Refused("no-cap", f"{who} cap in Event Period {period.number}.")
        for id, cap in caps.items():
            tx.put(Retention, division=division, member=id, period=period.number, amount=cap)
        return (
            f"FICC keeps up to ${words.money(total([*caps.values()]))} of the deposits of "
            f"{words.listed([*caps])}, for Event Period {period.number}."
        )

    def _release(self, tx: Tx) -> str:
        which = [Retention.c.division == self.division]
        if self.member:
            which.append(Retention.c.member == self.member)
        if not (kept := tx.all(Retention, *which)):
            whose = f"{self.member}'s" if self.member else "anyone's"
            raise Refused("no-change", f"FICC is not keeping {whose} excess.")
        tx.delete(Retention, *which)
        return f"{words.listed([each.member for each in kept])} may take back any excess."


@view("retentions", "Deposits that FICC keeps up to members' caps", key="division member")
def _retentions(tx: Tx) -> ViewSelect:
    return ViewSelect(Retention.t).order_by(Retention.c.division, Retention.c.member)
