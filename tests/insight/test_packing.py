"""The allocation search, against an exhaustive one that shares no code with it."""

from collections import Counter
from decimal import Decimal
from functools import cache
from random import Random

import pytest

from store.basics.cusips import require_tba
from store.insight.packing.problem import Demand, Problem, Supply
from store.insight.packing.solving import solve
from store.mbs.allocation.good_delivery import Limits, Standard

TBA = require_tba("01F050619")
LIMITS = Limits(Decimal(25_000), 3, Decimal(11), True)
TENTH = 100_000


def problem(faces, pars, factors=None, pays=None, limits=LIMITS):
    factors, pays = factors or [1] * len(faces), pays or [0] * len(pars)
    return Problem(
        [Supply(f"P{n}", Decimal(face), Decimal(factors[n])) for n, face in enumerate(faces)],
        [Demand(f"S{n}", Decimal(par), Decimal(pays[n])) for n, par in enumerate(pars)],
        TBA.coupon,
        limits,
    )


def checked(problem):
    """The plan, once each lot is good delivery and no pool or sell is overdrawn."""
    plan, used, filled = solve(problem), Counter(), Counter()
    pars = {each.obligation: each.par for each in problem.demands}
    for lot in plan.lots:
        Standard(TBA, problem.limits).require(lot.pieces, lot.par)
        assert lot.par % 10**6 == 0 or lot.par == pars[lot.obligation] % 10**6
        filled[lot.obligation] += lot.par
        for piece in lot.pieces:
            used[piece.pool] += piece.original_face
    assert all(used[each.pool] <= each.original_face for each in problem.supplies)
    assert all(filled[sell] <= par for sell, par in pars.items())
    return plan


def score(plan):
    return sum(lot.par for lot in plan.lots), -sum(len(lot.pieces) for lot in plan.lots)


def variances(plan):
    return [sum(piece.current_face for piece in lot.pieces) - lot.par for lot in plan.lots]


@cache
def exhaustive(stock, sells):
    """The best (par, −pieces) of every way to cut the pools, all in tenths of a million."""
    if not sells:
        return 0, 0
    left, *others = sells
    best = exhaustive(stock, tuple(others))
    for par in {left % 10, *range(10, left + 1, 10)} - {0}:
        most = 3 if par == 10 else 2 if 5 < par < 10 else 1
        for rest, pieces in cuts(stock, par, most):
            more, saved = exhaustive(rest, (left - par, *others))
            best = max(best, (more + par, saved - pieces))
    return best


@cache
def cuts(stock, par, most):
    """What can be left after taking `par` from up to `most` pools, and from how many."""
    if not par:
        return {(stock, 0)}
    if not stock or not most:
        return set()
    return {
        (tuple(sorted(filter(None, (stock[0] - taken, *rest)))), pieces + bool(taken))
        for taken in range(min(stock[0], par) + 1)
        for rest, pieces in cuts(stock[1:], par - taken, most - bool(taken))
    }


@pytest.mark.long
@pytest.mark.parametrize("seed", range(80))
def test_a_small_inventory_is_allocated_as_well_as_by_exhaustive_search(seed):
    random = Random(seed)
    stock = [random.choice((1, 2, 3, 4, 5, 6, 7, 9, 12, 23)) for _ in range(random.randint(2, 5))]
    sells = [random.choice((4, 7, 10, 10, 13, 18, 20, 26)) for _ in range(random.randint(1, 3))]
    # Each pool is worth its tenths exactly, at a factor that divides them.
    factors = [Decimal(random.choice(("1", "0.8", "0.5"))) for _ in stock]
    faces = [held * TENTH / factor for held, factor in zip(stock, factors, strict=True)]
    plan = checked(problem(faces, [par * TENTH for par in sells], factors))
    par, pieces = exhaustive(tuple(sorted(stock)), tuple(sells))
    assert score(plan) == (par * TENTH, pieces)
    assert plan.is_proved_best


@pytest.mark.parametrize("seed", range(30))
def test_every_lot_is_good_delivery_whatever_the_factors_and_limits(seed):
    random = Random(seed)
    pools, sells = random.choice((3, 15, 40)), random.randint(1, 9)
    faces = [int(10 ** random.uniform(4, 6.7)) for _ in range(pools)]
    factors = [Decimal(random.randint(1, 10**8)).scaleb(-8) for _ in range(pools)]
    pars = [random.choice((1_000, 25_000, 510_001, 10**6, 2_750_000)) for _ in range(sells)]
    pays = [random.choice(("-0.01", "0", "0.02")) for _ in range(sells)]
    limits = Limits(Decimal(random.choice((0, 25_000))), random.randint(1, 5), Decimal(11), True)
    checked(problem([*faces, 3 * 10**6], pars, [*factors, 1], pays, limits))


def test_the_variance_goes_to_the_side_that_pays():
    plan = checked(problem([9_000_000], [10**6] * 3, pays=["0.01", "-0.01", "0"]))
    assert variances(plan) == [100, -100, 0]


def test_scarce_variance_goes_to_the_sell_that_pays_most():
    plan = checked(problem([2_000_050], [10**6] * 2, pays=["0.01", "0.02"]))
    assert variances(plan) == [-50, 100]


def test_among_equals_the_pool_with_room_for_the_variance_is_taken():
    (lot,) = checked(problem([999_950, 1_000_100], [10**6], pays=["0.01"])).lots
    assert lot.pieces[0][:2] == ("P1", 1_000_100)


def test_par_comes_before_variance():
    assert variances(checked(problem([1_999_800], [10**6] * 2, pays=["0.01"] * 2))) == [-100, -100]


def test_small_pools_ride_with_a_large_one():
    """100 pools of 100,000 make no million among themselves, but two fit in each lot."""
    plan = checked(problem([TENTH] * 100 + [40 * 10**6], [60 * 10**6]))
    assert score(plan)[0] == 50 * 10**6


def test_pools_too_small_to_help_are_passed_over():
    """Two of 450,000 would carry one of 100,000, but each alone carries two of 275,000."""
    plan = checked(problem([TENTH] * 30 + [450_000] * 20 + [275_000] * 40, [60 * 10**6]))
    assert score(plan) == (20 * 10**6, -60)


def test_500_pools_against_500_million_leave_under_one_percent_of_them_unused():
    random = Random(1)
    factors = [Decimal(random.randint(50, 100)) / 100 for _ in range(500)]
    faces = [random.randint(50_000, 2_400_000) for _ in range(500)]
    held = sum(face * factor for face, factor in zip(faces, factors, strict=True))
    plan = checked(problem(faces, [25 * 10**6] * 20, factors))
    assert held * Decimal("0.99") < score(plan)[0] < 500 * 10**6
