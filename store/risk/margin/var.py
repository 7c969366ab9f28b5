"""Value at risk: what a portfolio could lose in the three days that a close-out takes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from store.basics.numbers import total
from store.book.commands import kinds
from store.book.tx import Tx
from store.reference.settings import Setting
from store.risk.margin import basis, history
from store.risk.margin.history import CURVE, HAIRCUT, HISTORY, Scenarios
from store.risk.positions.valuation import Portfolio, Position

if TYPE_CHECKING:
    from store.risk.margin.simulation import Moves

HAIRCUT_RATE = Setting(
    "haircut",
    kinds.decimal("PERCENT", 0, 10),
    "0.25",
    "Without a history, VaR is this percent of value for each year of duration",
)
FLOOR = Setting(
    "var-floor",
    kinds.decimal("PERCENT", 0, 10),
    "0.05",
    "VaR is at least this percent of the gross value of a member's positions",
)
BASIS_POINTS = Setting(
    "basis-risk",
    kinds.decimal("BP", 0, 100),
    "5",
    "On the curve, VaR adds this move of one MBS product or coupon against another",
)


class ValueAtRisk(NamedTuple):
    amount: Decimal
    """In whole dollars, like its floor."""
    floor: Decimal
    method: str | None


class Model:
    """The market history behind some portfolios, loaded once for them all."""

    def __init__(self, tx: Tx, portfolios: Mapping[str, Portfolio]) -> None:
        positions = chain.from_iterable(portfolios.values())
        self._runs = history.load(tx, (each.security for each in positions if each.face))
        self._methods = {id: how for run in self._runs for id, how in run.methods.items()}
        self._haircut = float(HAIRCUT_RATE.of(tx)) / 100
        self._floor, self._basis_points = FLOOR.of(tx), float(BASIS_POINTS.of(tx))

    def method(self, security: str) -> str:
        return self._methods.get(security, HAIRCUT)

    def value_at_risk(self, portfolio: Portfolio, confidence: Decimal) -> ValueAtRisk:
        unmoved, used = portfolio, set()
        if self._methods:
            unmoved = [each for each in portfolio if each.security.id not in self._methods]
            used = {self.method(each.security.id) for each in portfolio if each.face}
        elif any(each.face for each in portfolio):
            used = {HAIRCUT}
        amount = _haircut_years(unmoved) * self._haircut
        for run in self._runs:
            from store.risk.margin.simulation import value_at_risk

            if (lost := simulated_losses(portfolio, run)) is not None:
                amount += value_at_risk(lost, confidence)
                amount += basis_charge(portfolio, run, self._basis_points)
        floor = floor_of(portfolio, self._floor)
        return ValueAtRisk(max(Decimal(round(amount)), floor), floor, _named([*used]))


def simulated_losses(portfolio: Portfolio, run: Scenarios) -> "Moves | None":
    from store.risk.margin.simulation import losses

    moved = [each for each in portfolio if each.security.id in run.moves]
    return losses(moved, run.moves) if moved else None


def basis_charge(portfolio: Portfolio, run: Scenarios, points: float) -> float:
    """Price histories have the basis in them. The curve has none."""
    on_the_curve = (each for each in portfolio if run.methods.get(each.security.id) == CURVE)
    return basis.loss(on_the_curve, points)


def floor_of(portfolio: Portfolio, percent: Decimal) -> Decimal:
    return Decimal(round(total([abs(each.value) for each in portfolio]) * percent / 100))


def _haircut_years(positions: Sequence[Position]) -> float:
    """Value times duration, each security moving the way that is worse for it."""
    net: dict[str, float] = defaultdict(float)
    either_way = 0.0
    for security, _, _, _, value, is_option in positions:
        exposure = value * security.duration
        if is_option:
            # It loses if prices go one way, and gains nothing if they go the other. That is half
            # of a plain position, and a loss of the other half whichever way they go.
            exposure /= 2
            either_way += abs(exposure)
        net[security.name] += exposure
    return sum(map(abs, net.values())) + either_way


def _named(methods: Sequence[str]) -> str | None:
    return "+".join(each for each in (HISTORY, CURVE, HAIRCUT) if each in methods) or None
