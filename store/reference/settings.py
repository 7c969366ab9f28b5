"""Figures that the sources leave open, or that rest on market practice."""

from dataclasses import dataclass
from typing import Any, Generic, TypeVar, cast

import sqlalchemy as sa
from sqlmodel import Field

from store.basics.refusal import Refused
from store.book.catalog import Catalog
from store.book.columns import Table, stored_as
from store.book.commands import kinds
from store.book.commands.declaring import Command, option, subject
from store.book.commands.language import did_you_mean
from store.book.tx import Remembered, Tx
from store.book.views.computed import computed
from store.book.views.declaring import ViewSelect, view

T = TypeVar("T")

SETTINGS: Catalog["Setting[Any]"] = Catalog()


class SettingValue(Table, table=True):
    __tablename__ = "settings"

    name: str = Field(primary_key=True)
    value: str = stored_as(sa.Text)


@dataclass(frozen=True)
class Setting(Generic[T]):
    """Declared beside the rule that reads it: `SMALLEST_PIECE.of(tx)`."""

    name: str
    kind: kinds.Kind[T]
    default: str
    help: str

    def __post_init__(self) -> None:
        SETTINGS.declare(self.name, self)

    def of(self, tx: Tx) -> T:
        known = _parsed(tx)
        if self.name not in known:
            known[self.name] = self.kind.parse(_changed(tx).get(self.name, self.default), tx)
        return cast(T, known[self.name])


@Remembered
def _parsed(tx: Tx) -> dict[str, Any]:
    return {}


@Remembered
def _changed(tx: Tx) -> dict[str, str]:
    return {row.name: row.value for row in tx.all(SettingValue)}


def _parse_name(text: str, tx: Tx) -> str:
    if text.lower() not in SETTINGS:
        hint = did_you_mean(text.lower(), SETTINGS) or " show settings lists them."
        raise Refused("unknown-setting", f"There is no setting {text!r}.{hint}")
    return text.lower()


def _complete_name(tx: Tx, prefix: str, typed: kinds.Typed) -> list[kinds.Choice]:
    return [
        kinds.Choice(name, each.help)
        for name, each in sorted(SETTINGS.items())
        if name.startswith(prefix.lower())
    ]


class Set(Command, verb="set", area="Reference"):
    """Change a setting, from now on."""

    name: str = subject(kinds.Kind("NAME", _parse_name, str, _complete_name), "The setting")
    value: str = option(kinds.TEXT, "Its new value")
    division: str | None = option(
        kinds.DIVISION, "Either: a setting has one value for both", default=None
    )

    def apply(self, tx: Tx) -> str:
        kind = SETTINGS[self.name].kind
        value = kind.write(kind.parse(self.value, tx))
        tx.put(SettingValue, name=self.name, value=value)
        _changed.forget(tx)
        _parsed.forget(tx)
        return f"{self.name} is now {value}."


@view("settings", "Figures that rest on market practice or on our own choice", key="name")
def _settings(tx: Tx) -> ViewSelect:
    changed = _changed(tx)
    return computed(
        {"name": sa.String, "value": sa.Text, "default": sa.Text, "meaning": sa.Text},
        [
            (name, changed.get(name, each.default), each.default, each.help)
            for name, each in sorted(SETTINGS.items())
        ],
    )
