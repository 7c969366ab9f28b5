"""The import, the TBA net and 24-hour day, and the books that they leave."""

import os
import shutil

from tests.bench import moments
from tests.bench.processes import NOVATE, whole, work
from tests.bench.timing import Stopwatch


class Month:
    def __init__(self, folder, size):
        folder.mkdir(exist_ok=True)
        self.stopwatch, self.megabytes = Stopwatch(folder), {}
        self.gross = folder / "gross.db"
        """Just before the TBA net."""
        self.allocated = folder / "allocated.db"
        """At dawn on 24-hour day. One that is already there is used."""
        self.netted = folder / "netted.db"
        """At the end of that day."""
        self._size, self._blotter = size, folder / "trades.csv"
        work("write_trades", self._blotter, size)

    def run(self):
        book = self.netted
        book.unlink(missing_ok=True)
        work("open_book", book)
        self._time("import", whole, [*NOVATE, "import", "trades", self._blotter, "--book", book])
        work("move_clock", book, moments.BEFORE_TBA_NET)
        copy(book, self.gross)
        self._time("net", work, "move_clock", book, moments.TBA_NET)
        if not self.allocated.exists():
            work("allocate", book, self._size)
            copy(book, self.allocated)
        copy(self.allocated, book)
        self._time("day", work, "move_clock", book, moments.DAY_ENDS)

    def _time(self, name, run, *arguments):
        def measure():
            seconds, self.megabytes[name], *_ = run(*arguments)
            return {name: seconds}

        self.stopwatch.between_floors(measure)


def copy(book, to):
    shutil.copy(book, to)
    os.sync()  # Or the next commit would be timed while it waits for this copy's pages.
    return to
