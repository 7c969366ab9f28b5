"""The book that the console is looking at: the live one, a rehearsal's copy, or the past."""

import asyncio
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, TypeVar

from store.internal import Engine, Listing, Query, Refused, Result, Tx, run_script

T = TypeVar("T")
Mode = Literal["live", "rehearsal", "rewound"]


@dataclass(frozen=True)
class Opened:
    engine: Engine
    mode: Mode
    first_entry: int = 0
    """For a copy, the journal's length when it was made."""


class Desk:
    """All its work is done off the UI thread."""

    def __init__(self, engine: Engine) -> None:
        self.books = [Opened(engine, "live")]
        self._scratch: TemporaryDirectory[str] | None = None
        self._copies = count()
        self._queue, self._ahead = ThreadPoolExecutor(1), ThreadPoolExecutor(1)

    @property
    def engine(self) -> Engine:
        return self.books[-1].engine

    @property
    def mode(self) -> Mode:
        return self.books[-1].mode

    @property
    def is_read_only(self) -> bool:
        return self.engine.database.read_only

    async def read(self, look: Callable[[Tx], T]) -> T:
        return await asyncio.to_thread(_read, self.engine, look)

    async def read_in_turn(self, look: Callable[[Tx], T]) -> T:
        """One at a time, and not at all if cancelled while it waits, so that none pile up."""
        return await asyncio.wrap_future(self._queue.submit(_read, self.engine, look))

    async def prepare(self, view: str) -> None:
        """Have the engine work a view out before it is asked for. It holds up no other read."""
        await asyncio.wrap_future(
            self._ahead.submit(_read, self.engine, lambda tx: Listing(tx, Query(view)))
        )

    async def run(self, lines: Sequence[str], *, dry_run: bool = False) -> list[Result]:
        """All the lines, or none."""
        outcomes = await asyncio.to_thread(list, run_script(self.engine, lines, dry_run=dry_run))
        results = []
        for number, result in outcomes:
            if isinstance(result, Refused):
                where = f" (in: {lines[number - 1]})" if len(lines) > 1 else ""
                raise Refused(result.code, result.message + where)
            results.append(result)
        return results

    async def ask(self, line: str) -> Result:
        """A line that only reads, such as `check`."""
        return await asyncio.to_thread(self.engine.run, line)

    def scratch_path(self) -> Path:
        """A place for a copy, which only this user can read and which goes when the desk closes."""
        if not self._scratch:
            self._scratch = TemporaryDirectory(prefix="novate-", ignore_cleanup_errors=True)
        return Path(self._scratch.name) / f"copy{next(self._copies)}.db"

    def open_copy(self, engine: Engine, mode: Mode) -> None:
        self.books.append(Opened(engine, mode, engine.version()))

    def discard_copy(self) -> None:
        self.books.pop().engine.database.destroy()

    def close(self) -> None:
        for queue in (self._queue, self._ahead):
            queue.shutdown(cancel_futures=True)
        while self.mode != "live":
            self.discard_copy()
        if self._scratch:
            self._scratch.cleanup()


def _read(engine: Engine, look: Callable[[Tx], T]) -> T:
    with engine.reading() as tx:
        return look(tx)
