"""The pools and Treasuries that a file of trades names, and adds to the book if it lacks them."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from store.basics import words
from store.basics.refusal import Refused
from store.book.commands import kinds
from store.files import agencies, securities
from store.files.importer import Job, Values, build
from store.files.reader import dates
from store.files.reader.rows import Row
from store.mbs.pools.commands import AddPool, SetFactor
from store.reference.pools import DEFINING_TERMS, Pool, Pools
from store.reference.treasuries import AddTreasury, all_treasuries

_TREASURY_ISSUER = "912"
# The Federal Reserve's `TN 02.375 02/28/15`. TB is a bond; IIN and IIB are TIPS.
_TREASURY = re.compile(
    r"(?:(?:T[NB]?|(?P<tips>II[NB]|TII)) (?P<coupon>\d\d?(?:\.\d{1,6})?)|Bill) "
    r"(?P<maturity>\d\d/\d\d/\d\d)"
)


class TradedPools:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._added: dict[str, set[date]] = {}
        """The pools that this file has added, with the months that it has given factors for."""

    def prepare(self, rows: Sequence[Row]) -> None:
        self._index = securities.PoolIndex(self._job.tx, rows)
        with_factors = self._index.by_number if self._job.has("factor") else ()
        self._history = Pools.load(self._job.tx, with_factors)

    def number_of(self, values: Values, cusip: str | None) -> str:
        job, given, factor = self._job, values.get("pool"), values.get("factor")
        pool = self._index.find(given, cusip)
        if pool and pool.number not in self._added:
            if factor is not None and factor != self._history.factor(pool.number, values["settle"]):
                job.remark("Booked at the book's factor, which is not the row's")
            return pool.number

        number = pool.number if pool else self._index.new_number(given or str(cusip))
        terms, month = _described(values), values["settle"].replace(day=1)
        for key in (*DEFINING_TERMS, "kind"):
            if key in terms:
                job.is_repeat(f"{number}'s {key}", terms[key])
        if factor is not None:
            job.is_repeat(f"{number}'s factor for {month:%Y-%m}", securities.require_factor(factor))
        if not pool:
            self._add(number, cusip, terms, month)
        elif factor is not None and month not in self._added[number]:
            self._set_factor(number, factor, month)
        return number

    def _add(self, number: str, cusip: str | None, terms: Values, month: date) -> None:
        job = self._job
        if lacking := [name for name in DEFINING_TERMS if name not in terms]:
            raise Refused(
                "0106",
                f"{number} is no TBA, Treasury or pool that the book knows. Import it first, "
                f"or give the pool's {words.listed(lacking).replace('product', 'agency')}.",
            )
        if "factor" in terms:
            job.first(build(AddPool, terms, number=number, cusip=cusip, month=month))
            job.remark("Pools added from their rows")
        else:
            job.first(build(AddPool, terms, number=number, cusip=cusip, factor=Decimal(1)))
            job.remark("Pools added from their rows, at factor 1")
        self._added[number] = {month} if "factor" in terms else set()
        self._index.add(job.tx.among(Pool, Pool.c.number, [number])[0])

    def _set_factor(self, number: str, factor: Decimal, month: date) -> None:
        self._job.first(SetFactor(pool=number, value=factor, month=month))
        self._added[number].add(month)


def _described(values: Values) -> Values:
    terms = securities.pool_terms(values)
    if "product" in terms and (kind := agencies.kind(terms, terms["product"])):
        terms.setdefault("kind", kind)
    return terms


def is_treasury(job: Job, values: Values) -> bool:
    """One that the book lacks is added if the row describes it."""
    cusip, known = values["cusip"], all_treasuries(job.tx)
    if cusip not in known and not cusip.startswith(_TREASURY_ISSUER):
        return False
    if match := _TREASURY.fullmatch(values.get("description") or ""):
        job.is_repeat(f"{cusip}'s description", (Decimal(match["coupon"] or 0), match["maturity"]))
        if match["tips"]:
            job.remark("TIPS, whose money leaves out the index ratio")
        if cusip not in known:
            maturity = kinds.DATE.parse(dates.read_date(match["maturity"], "mdy"), job.tx)
            coupon = kinds.COUPON.parse(match["coupon"] or "0", job.tx)
            treasury = AddTreasury(cusip=cusip, coupon=coupon, maturity=maturity)
            job.first(treasury, "Treasuries added from their descriptions")
    return True
