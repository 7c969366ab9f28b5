"""Historical simulation. It stands apart, so that numpy loads only once there is a history."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from store.risk.formulas import HORIZON_DAYS, WINDOW_DAYS, exceedances_allowed
from store.risk.positions.securities import Security
from store.risk.positions.valuation import Position

Series = Mapping[date, float]
Moves = NDArray[np.float64]
"""Three-day returns or results, one for each starting day."""


def price_moves(prices: Series, days: Sequence[date]) -> Moves:
    levels = _on(days, prices)
    return levels[HORIZON_DAYS:] / levels[:-HORIZON_DAYS] - 1


def curve_moves(
    yields: Mapping[float, Series], days: Sequence[date], securities: Sequence[Security]
) -> dict[str, Moves]:
    """Minus duration times the change in yield, read off the curve in a straight line."""
    tenors = sorted(yields)
    levels = np.array([_on(days, yields[tenor]) for tenor in tenors])
    changes = (levels[:, HORIZON_DAYS:] - levels[:, :-HORIZON_DAYS]) / 100
    at = [each.tenor for each in securities]
    weights = np.array([np.interp(at, tenors, only) for only in np.eye(len(tenors))]).T
    return {
        each.id: -each.duration * change
        for each, change in zip(securities, weights @ changes, strict=True)
    }


def losses(positions: Sequence[Position], moves: Mapping[str, Moves]) -> Moves:
    """An option's gains are left out, so that it hedges nothing."""
    values = np.array([each.rough_value for each in positions])
    lost = -values[:, np.newaxis] * np.array([moves[each.security.id] for each in positions])
    options = np.array([each.is_option for each in positions])
    lost[options] = np.maximum(lost[options], 0)
    return np.asarray(lost.sum(axis=0), dtype=np.float64)


def value_at_risk(lost: Moves, confidence: Decimal) -> float:
    """At 99%, the third worst of 249."""
    return max(float(np.sort(lost)[-1 - exceedances_allowed(len(lost), confidence)]), 0)


def rolling_backtest(lost: Moves, confidence: Decimal) -> list[tuple[float, float]]:
    """For each day after the first 252: that morning's VaR, and the loss that followed."""
    known = WINDOW_DAYS - HORIZON_DAYS
    # The move tested starts at the last close known, where the window's last move ends.
    outcomes = lost[WINDOW_DAYS - 1 :]
    if not len(outcomes):
        return []
    windows = sliding_window_view(lost, known)[: len(outcomes)]
    return [
        (value_at_risk(window, confidence), float(outcome))
        for window, outcome in zip(windows, outcomes, strict=True)
    ]


def _on(days: Sequence[date], series: Series) -> Moves:
    """A day without a value keeps the one before it; those before the first take the first."""
    level, levels = series[min(series)], []
    for day in days:
        level = series.get(day, level)
        levels.append(level)
    return np.array(levels)
