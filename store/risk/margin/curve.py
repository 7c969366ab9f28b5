"""The Treasury par yield curve, day by day."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple, Self

from sqlmodel import Field

from store.basics import words
from store.basics.refusal import Refused, bad_value
from store.book.columns import Ratio, Table, stored_as
from store.book.commands import kinds
from store.book.commands.declaring import Command, option, subject
from store.book.tx import Tx, chunks
from store.book.views.declaring import ViewSelect, view

LONGEST_TENOR_MONTHS = 1200

_TENOR = re.compile(r"(\d{1,4}(?:\.\d{1,2})?) ?(m|mo|mos|months?|y|yr|yrs|years?)", re.I | re.A)


class CurvePoint(Table, table=True):
    __tablename__ = "curve"

    day: date = Field(primary_key=True)
    months: Decimal = stored_as(Ratio, primary_key=True)
    value: Decimal = stored_as(Ratio)


class ParYield(NamedTuple):
    months: Decimal
    percent: Decimal


def parse_tenor(text: str) -> Decimal:
    """In months: `1.5m`, `2y`, or as the Treasury heads its columns, `3 Mo` and `10 Yr`."""
    match = _TENOR.fullmatch(text.strip())
    months = Decimal(match[1]) * (12 if match[2][0] in "yY" else 1) if match else 0
    if not 0 < months <= LONGEST_TENOR_MONTHS:
        raise bad_value(f"{text!r} is not a tenor of up to 100 years. Write 3m or 10y.")
    return Decimal(months)


def _parse_yield(text: str, tx: Tx) -> ParYield:
    tenor, colon, percent = text.partition(":")
    if not colon:
        raise bad_value(f"{text!r} is not a tenor and its yield. Write 10y:4.18.")
    return ParYield(parse_tenor(tenor), kinds.RATE.parse(percent.strip(), tx))


def _write_yield(point: ParYield) -> str:
    months = point.months
    tenor = f"{words.digits(months)}m" if months % 12 else f"{words.digits(months / 12)}y"
    return f"{tenor}:{words.digits(point.percent)}"


YIELDS = kinds.list_of(kinds.Kind("TENOR:RATE", _parse_yield, _write_yield))


class SetCurve(Command, verb="curve", area="Reference"):
    """Give one day's Treasury par yields, in place of any that the book has for that day."""

    day: date = subject(kinds.DATE, "The day that the yields closed")
    yields: tuple[ParYield, ...] = option(YIELDS, "In percent: 1m:3.74,2y:3.47,10y:4.18")

    def apply(self, tx: Tx) -> str:
        (outcome,) = self.apply_many(tx, [self])
        if isinstance(outcome, Refused):
            raise outcome
        return f"The curve for {self.day} has {words.count(len(self.yields), 'tenor')}."

    @classmethod
    def apply_many(cls, tx: Tx, commands: Sequence[Self]) -> list[Command | Refused]:
        outcomes: list[Command | Refused] = []
        curves = {}
        for each in commands:
            if len({point.months for point in each.yields}) < len(each.yields):
                outcomes.append(bad_value(f"The curve for {each.day} gives a tenor twice."))
            else:
                outcomes.append(each)
                curves[each.day] = each.yields
        for some in chunks(curves):
            tx.delete(CurvePoint, CurvePoint.c.day.in_(some))
        rows = [
            CurvePoint.row(day=day, months=months, value=percent)
            for day, points in curves.items()
            for months, percent in points
        ]
        tx.insert_many(CurvePoint, rows)
        return outcomes


@view("curve", "Treasury par yields, in percent", key="date months")
def _curve(tx: Tx) -> ViewSelect:
    shown = (CurvePoint.c.day.label("date"), CurvePoint.c.months, CurvePoint.c.value.label("yield"))
    return ViewSelect(*shown).order_by(CurvePoint.c.day, CurvePoint.c.months)
