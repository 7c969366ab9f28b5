"""What reading a file gives: rows of checked values, and the problems of the others."""

import hashlib
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any, NamedTuple

from store.files.reader.headers import Header
from store.files.reader.spool import Spool, batches


class Row(NamedTuple):
    number: int
    values: dict[str, Any]
    """By field, for the columns that the file has. An empty cell is None."""


class Problem(NamedTuple):
    row: int
    message: str
    code: str = "bad-value"


@dataclass
class Reading:
    rows: Collection[Row]
    problems: list[Problem]
    digest: str
    """The same for the same content, however it was saved."""
    understood: list[str] = field(default_factory=list)
    """How the file was read, a sentence each."""
    header: Header | None = None
    spoiled: Collection[Row] = ()
    """The rows that have problems, with None for each cell that could not be read."""


class SpooledRows(Collection[Row]):
    """Only the batch that is being gone through is in memory."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names, self._count = names, 0
        self._batches: Spool[tuple[Sequence[int], Sequence[Sequence[Any]]]] = Spool()

    def extend(self, numbers: Sequence[int], columns: Sequence[Sequence[Any]]) -> None:
        self._batches.append((numbers, columns))
        self._count += len(numbers)

    def __iter__(self) -> Iterator[Row]:
        for numbers, columns in self._batches:
            pairs = map(zip, repeat(self._names), zip(*columns, strict=True))
            yield from map(Row, numbers, map(dict, pairs))

    def __len__(self) -> int:
        return self._count

    def __contains__(self, row: object) -> bool:
        return any(each == row for each in self)


def digest_of(lines: Iterable[str]) -> str:
    """Whatever their order."""
    digest, separator = hashlib.sha256(), ""
    for some in batches(sorted(lines)):
        digest.update((separator + "\n".join(some)).encode(errors="replace"))
        separator = "\n"
    return digest.hexdigest()[:24].upper()
