"""Commands, views, tables and audits are declared where their rules are, and gathered here.

Importing every area is a third of a launch, so it waits until something needs them all.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

_AREAS = "book reference cash mbs gsd operations risk clock audit insight"


@cache
def load() -> None:
    for name in _modules():
        import_module(name)


@cache
def _modules() -> dict[str, Path]:
    """Not those in subpackages, which are for what is slow to import, and wait for use."""
    return {
        f"store.{area}.{path.stem}": path
        for area in _AREAS.split()
        for path in sorted((Path(__file__).parent.parent / area).glob("[a-z]*.py"))
    }


def _load_one_with(text: str) -> None:
    wanted = text.encode(errors="replace")
    found = (name for name, path in _modules().items() if wanted in path.read_bytes())
    if name := next(found, None):
        import_module(name)


class Catalog(Mapping[str, T]):
    """Declarations by name. It always seems whole: a miss, or a listing, first loads every area.

    If it knows how a declaration `begins`, a miss first tries the one module that has that text.
    """

    def __init__(self, begins: str = "") -> None:
        self._begins = begins
        self._declared: dict[str, T] = {}

    def declare(self, name: str, declaration: T) -> None:
        self._declared[name] = declaration

    def __getitem__(self, name: str) -> T:
        if name not in self._declared and self._begins:
            _load_one_with(self._begins.format(name))
        if name not in self._declared:
            load()
        return self._declared[name]

    def __iter__(self) -> Iterator[str]:
        load()
        return iter(sorted(self._declared))

    def __len__(self) -> int:
        load()
        return len(self._declared)
