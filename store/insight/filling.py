"""Suggesting allocations: filling a member's open sells from its inventory."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal

from store.basics import words
from store.basics.cusips import require_tba
from store.basics.numbers import MILLION, total
from store.book.commands import language
from store.book.commands.kinds import Share
from store.book.tx import Tx
from store.insight.offsets import suggest_dna
from store.insight.packing.problem import Demand, Problem, Supply
from store.insight.packing.solving import PlannedLot, solve
from store.insight.suggestion import Suggestion
from store.mbs.allocation.allocate import Allocate
from store.mbs.allocation.good_delivery import Limits
from store.mbs.amounts import DIVISION
from store.mbs.positions.inventory import free_faces
from store.mbs.positions.obligations import obligation_kind
from store.mbs.tables import ALLOCATED_TYPES, IS_TO_FILL, Obligation
from store.mbs.times import ALLOCATION_CUTOFF, earliest_delivery
from store.reference.members import require_input_from
from store.reference.pools import Pools, fits
from store.reference.prices import system_price

_SELL = obligation_kind("sell", ALLOCATED_TYPES)


def suggest_allocation(tx: Tx, member: str, only: Collection[str] = ()) -> Suggestion:
    """Good-delivery lots for the member's generic sells, or `only` some; the earliest CSD first."""
    member = require_input_from(tx, member.upper(), DIVISION).id
    selling = (Obligation.c.member == member, Obligation.c.side == "sell", Obligation.c.open > 0)
    sells = tx.all(Obligation, IS_TO_FILL, *selling, Obligation.c.type.in_(ALLOCATED_TYPES))
    sells = [each for each in sells if each.id in only] if only else sells
    generic = [each for each in sells if each.type != "stip"]
    stips = _about_stips(len(sells) - len(generic))
    if not generic:
        return Suggestion(f"{member} has no generic sell to allocate.{stips}")
    if not (free := free_faces(tx, member)):
        return Suggestion(
            f"{member} has no free pools. State what it holds with: "
            f"inventory {member} pools=POOL:FACE,…"
        )

    pools = Pools.load(tx, free)
    lots: list[PlannedLot] = []
    is_proved_best, contested = True, set[str]()
    for alike in _by_contract(generic):
        problem = _problem(tx, alike, pools, free)
        plan, eligible = solve(problem), {supply.pool for supply in problem.supplies}
        # Contracts are solved in turn, so a pool that fits two may have gone to the wrong one.
        is_proved_best &= plan.is_proved_best and not eligible & contested
        contested |= eligible
        lots += plan.lots
        for piece in (piece for lot in plan.lots for piece in lot.pieces):
            free[piece.pool] -= piece.original_face

    wanted = total([each.open for each in generic])
    summary = _summary(member, lots, wanted, is_proved_best) + stips
    if lots and not only and suggest_dna(tx, member).commands:
        summary += " Some of this par could be offset by a DNA instead."
    securities = {each.id: each.security for each in generic}
    effects = [_effect(lot, securities[lot.obligation]) for lot in lots]
    return Suggestion(summary, [*map(_command, lots)], effects)


def suggest_rest(tx: Tx, obligations: Collection[str]) -> Suggestion | None:
    """Lots for what an allocation has left open of its sells, if the inventory makes any."""
    named = [_SELL.parse(name, tx) for name in obligations]
    sells = [each for each in tx.among(Obligation, Obligation.c.id, named) if each.open]
    if len({each.member for each in sells}) != 1:
        return None
    suggestion = suggest_allocation(tx, sells[0].member, [each.id for each in sells])
    return suggestion if suggestion.commands else None


def _by_contract(sells: Sequence[Obligation]) -> list[list[Obligation]]:
    """A 20-year TBA comes before the 30-year, which could take its pools."""
    grouped: dict[tuple[date, int, str], list[Obligation]] = defaultdict(list)
    for each in sells:
        tba = require_tba(each.cusip or "")
        grouped[each.settle, tba.term, tba.cusip].append(each)
    return [grouped[key] for key in sorted(grouped)]


def _problem(
    tx: Tx, sells: Sequence[Obligation], pools: Pools, free: dict[str, Decimal]
) -> Problem:
    tba, settle = require_tba(sells[0].cusip or ""), sells[0].settle
    deliver = earliest_delivery(tx.calendar, tx.now, ALLOCATION_CUTOFF, settle)
    supplies = [
        Supply(number, free[number], factor)
        for number, pool in sorted(pools.by_number.items())
        if fits(pool, tba)
        and (pool.maturity or date.max) > deliver
        and (factor := pools.factor(number, settle))
    ]
    # VAR is (price − system) × (par − current face) / 100: above the market, less pays.
    system = system_price(tx, tba.cusip).value
    demands = [Demand(each.id, each.open, (system - each.price) / 100) for each in sells]
    return Problem(supplies, demands, tba.coupon, Limits.of(tx))


def _command(lot: PlannedLot) -> str:
    return language.write(
        Allocate(
            obligation=lot.obligation,
            pools=tuple(Share(piece.pool, piece.original_face) for piece in lot.pieces),
            kind="tail" if lot.par < MILLION else "gdm",
            par=lot.par if lot.par > MILLION else None,
        )
    )


def _effect(lot: PlannedLot, security: str) -> str:
    variance = total([piece.current_face for piece in lot.pieces]) - lot.par
    par = words.millions(lot.par)
    return f"{par:>7} {security}  variance {words.signed(variance):>9}  {lot.obligation}"


def _summary(member: str, lots: Sequence[PlannedLot], wanted: Decimal, is_best: bool) -> str:
    if not lots:
        return f"{member}'s free pools make no good lot for its {words.millions(wanted)} of sells."
    par = total([lot.par for lot in lots])
    share = "all" if par == wanted else f"{words.millions(par)} of its"
    pieces = words.count(sum(len(lot.pieces) for lot in lots), "piece")
    left = f", leaving {words.millions(wanted - par)}" if par < wanted else ""
    return (
        f"{member} can fill {share} {words.millions(wanted)} with "
        f"{words.count(len(lots), 'lot')} of {pieces}{left}."
        + (" No allocation does better." if is_best else "")
    )


def _about_stips(number: int) -> str:
    left = f" Left to you: {words.count(number, 'STIP')}, whose stipulations the book cannot check."
    return left if number else ""
