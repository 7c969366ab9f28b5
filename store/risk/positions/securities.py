"""What risk needs to know of a security: its price, and how it moves with rates."""

from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from store.basics.cusips import read_tba, security_name, tba_cusip
from store.book.keeping import kept
from store.book.tx import Tx
from store.gsd.positions.values import Valuer
from store.reference.pools import kept_pools, pool_updates
from store.reference.prices import system_prices
from store.reference.treasuries import Treasury, all_treasuries
from store.risk import formulas

Holding = tuple[str, str, Decimal, Decimal]
"""A member, a security's ID, face, and its cost without accrued interest. Long is positive."""
Held = dict[str, tuple[Decimal, Decimal]]
"""Face and cost in one security, by member. It is replaced, and never changed."""


class Security(NamedTuple):
    id: str
    """A CUSIP, or the number of a pool that has none."""
    name: str
    price: Decimal | None
    duration: float
    tenor: float
    """In years: the point on the curve that it moves with."""
    family: str | None
    """An MBS's product, term and coupon, whatever its month or pool. A Treasury has none."""


def add_up(holdings: Iterable[Holding], to: dict[str, Held]) -> dict[str, Held]:
    """By security. What `to` already has of the others stays as it is."""
    changed: dict[str, Held] = {}
    for member, id, face, cost in holdings:
        if id not in changed:
            changed[id] = {**to.get(id, {})}
        held = changed[id]
        if so_far := held.get(member):
            face, cost = so_far[0] + face, so_far[1] + cost
        held[member] = face, cost
    to |= changed
    return to


class _Terms(NamedTuple):
    """What stays the same of a TBA or a specified pool while its price moves."""

    name: str
    family: str
    term: int
    priced_by: Sequence[str]
    """CUSIPs, of which the first that has a price counts."""


def describe(tx: Tx, ids: Collection[str]) -> dict[str, Security]:
    """TBAs and Treasuries by CUSIP, and specified pools by number."""
    if not ids:
        return {}
    treasuries = all_treasuries(tx)
    notes = treasuries.keys() & ids
    mortgages = _terms_of(tx, {*ids} - notes)
    prices = system_prices(tx, notes.union(*(each.priced_by for each in mortgages.values())))

    found = {id: _treasury(tx, treasuries[id], prices.get(id)) for id in notes}
    for id, (name, family, term, priced_by) in mortgages.items():
        cusip = next(filter(prices.__contains__, priced_by), id)
        found[id] = _mbs(cusip, name, family, term, prices.get(cusip))
    return found


def _terms_of(tx: Tx, ids: set[str]) -> dict[str, _Terms]:
    known = kept(tx, _no_terms, while_same=(pool_updates(tx), tx.today.month))
    lacking = ids - known.keys()
    pools = kept_pools(tx, [id for id in lacking if not read_tba(id)]).by_number
    for id in lacking:
        if tba := read_tba(id):
            family = security_name(tba.product, tba.term, tba.coupon)
            known[id] = _Terms(tba.name, family, tba.term, [id])
        elif pool := pools.get(id):
            own = [pool.cusip] if pool.cusip else []
            tbas = _tbas_for(pool.product, pool.coupon, pool.term, tx.today.month)
            known[id] = _Terms(f"{pool.security} {id}", pool.security, pool.term, own + tbas)
    return {id: known[id] for id in ids if id in known}


def _no_terms(tx: Tx) -> dict[str, _Terms]:
    return {}


def _treasury(tx: Tx, note: Treasury, price: Decimal | None) -> Security:
    years = max((note.maturity - tx.today).days, 0) / 365.25
    if not (years and price):
        price = Valuer(tx, tx.today).price(note.cusip).value
    duration = formulas.treasury_duration(note.coupon, years)
    return Security(note.cusip, note.security, price, duration, years, family=None)


@lru_cache(maxsize=4096)
def _tbas_for(product: str, coupon: Decimal, term: int, month: int) -> list[str]:
    """What prices a pool that has no price of its own: this month's TBA, or the next two."""
    months = [(month + ahead - 1) % 12 + 1 for ahead in range(3)]
    return [cusip for each in months if (cusip := tba_cusip(product, coupon, term, each))]


@lru_cache(maxsize=4096)
def _mbs(id: str, name: str, family: str, term: int, price: Decimal | None) -> Security:
    duration = formulas.mbs_duration(term, price)
    return Security(id, name, price, duration, formulas.mbs_tenor(term), family)
