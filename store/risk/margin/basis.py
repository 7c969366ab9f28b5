"""Basis positions: long in one MBS product or coupon, and short in another.

Rates move both alike, so a model of rates alone would find no risk in them.
"""

from collections import defaultdict
from collections.abc import Iterable

from store.risk.positions.valuation import Position


def hedged_parts(positions: Iterable[Position]) -> dict[str, float]:
    """By family, the part of its net position that other families offset. Short is negative.

    Long 3 of UMBS against 1 of Ginnie Mae, at one duration, gives ⅓ and −1.
    """
    exposures = _exposures(positions)
    longs, shorts = _sides(exposures)
    matched = min(longs, shorts)
    return {
        family: matched / longs if exposure > 0 else -matched / shorts
        for family, exposure in exposures.items()
        if exposure
    }


def loss(positions: Iterable[Position], points: float) -> float:
    """If what is long cheapens against what is short, by so many basis points of yield."""
    return min(_sides(_exposures(positions))) * points / 10_000


def _exposures(positions: Iterable[Position]) -> dict[str, float]:
    """Value times duration."""
    found: dict[str, float] = defaultdict(float)
    for each in positions:
        if each.security.family and not each.is_option:
            found[each.security.family] += each.rough_value * each.security.duration
    return found


def _sides(exposures: dict[str, float]) -> tuple[float, float]:
    longs = sum(each for each in exposures.values() if each > 0)
    shorts = -sum(each for each in exposures.values() if each < 0)
    return longs, shorts
