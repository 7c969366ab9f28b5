"""Holdings at their system prices, as each member's positions."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from store.basics.numbers import ZERO, cents, total
from store.book.tx import Remembered, Tx
from store.risk.positions.securities import Held, Holding, Security, add_up, describe


class Position(NamedTuple):
    security: Security
    face: Decimal
    value: Decimal
    mark: Decimal
    """The gain since it was contracted."""
    rough_value: float
    """The value again, for statistics."""
    is_option: bool = False
    """Options are kept apart, as they can lose and never hedge: a close-out does not take them."""

    def loss(self, move: Decimal) -> Decimal:
        lost = -self.value * move
        return max(lost, ZERO) if self.is_option else lost


Portfolio = list[Position]


def marked(held: Iterable[Holding], securities: Mapping[str, Security]) -> dict[str, Portfolio]:
    sums = add_up(held, to={})
    return _by_member(_positions(securities[id], [sums[id]]) for id in sorted(sums))


@dataclass(slots=True)
class _Valuation:
    security: Security
    parts: list[Held]
    positions: dict[str, Position]


@Remembered
def _valuations(tx: Tx) -> dict[str, _Valuation]:
    return {}


def valued(tx: Tx, parts: Iterable[Mapping[str, Held]]) -> dict[str, Portfolio]:
    """A security is valued again only if its price, or somebody's holding of it, has changed."""
    by_security: dict[str, list[Held]] = defaultdict(list)
    for part in parts:
        for id, held in part.items():
            by_security[id].append(held)
    securities, known, found = describe(tx, by_security), _valuations(tx), []
    for id in sorted(by_security):
        last, security, its_parts = known.get(id), securities[id], by_security[id]
        if last and last.security == security and last.parts == its_parts:
            last.parts = its_parts  # The very same objects compare more quickly than equal ones.
        else:
            last = known[id] = _Valuation(security, its_parts, _positions(security, its_parts))
        found.append(last.positions)
    return _by_member(found)


def _positions(security: Security, parts: Sequence[Held]) -> dict[str, Position]:
    net = {**parts[0]}
    for part in parts[1:]:
        for member, (face, cost) in part.items():
            face_so_far, cost_so_far = net.get(member, (ZERO, ZERO))
            net[member] = face_so_far + face, cost_so_far + cost
    per_dollar = security.price and security.price / 100
    positions = {}
    for member, (face, cost) in net.items():
        # Without a price it is carried at cost; but once it is flat, the gain is certain.
        carried = cost if face else ZERO
        value = face * per_dollar if per_dollar else carried
        positions[member] = Position(security, face, value, value - cost, float(value))
    return positions


def _by_member(by_security: Iterable[Mapping[str, Position]]) -> dict[str, Portfolio]:
    found: dict[str, Portfolio] = defaultdict(list)
    for positions in by_security:
        for member, position in positions.items():
            found[member].append(position)
    return dict(sorted(found.items()))


def mark_of(portfolio: Portfolio) -> Decimal:
    return cents(total([each.mark for each in portfolio]))
