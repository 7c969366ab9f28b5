"""Takes each measurement, in seconds and megabytes."""

import os
import shutil
import sys
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median, quantiles
from tempfile import mkdtemp

from tests.bench import floors, moments
from tests.bench.processes import NOVATE, whole, work
from tests.bench.terminal import CLEAR, DOWN, ENTER, PAGE_DOWN, PAGE_UP, RIGHT, UP, Terminal

LAUNCHES = 15
KEYS = [*[DOWN] * 60, *[PAGE_DOWN] * 22, *[UP] * 50, *[PAGE_UP] * 18]
"""Far enough to leave the rows that were loaded first, and not to the end of any list."""


@dataclass
class Figures:
    seconds: dict = field(default_factory=dict)
    megabytes: dict = field(default_factory=dict)


def batch(folder, size, figures):
    """Leaves two books: just before the TBA net, and at dawn on 24-hour day.

    The second is slow to make, a command for each lot, so one that is already there is used.
    """
    blotter, book = folder / "trades.csv", folder / "book.db"
    gross, allocated = folder / "gross.db", folder / "allocated.db"
    folder.mkdir(parents=True, exist_ok=True)
    book.unlink(missing_ok=True)

    def keep(name, seconds, megabytes, *_):
        figures.seconds[name], figures.megabytes[name] = seconds, megabytes

    work("write_trades", blotter, size)
    work("open_book", book)
    keep("import", *whole([*NOVATE, "import", "trades", blotter, "--book", book]))
    work("move_clock", book, moments.BEFORE_TBA_NET)
    _copy(book, gross)
    keep("net", *work("move_clock", book, moments.TBA_NET))
    if not allocated.exists():
        work("allocate", book, size)
        shutil.copy(book, allocated)
    _copy(allocated, book)
    keep("day", *work("move_clock", book, moments.DAY_ENDS))
    return gross, allocated


def changes(book):
    return work("changes", _copy(book, book.with_name("changed.db")))[0]


def launches(books):
    """The empty app's median, then each book's. They take turns, to share any disturbance."""
    timings = [[] for _ in range(len(books) + 1)]
    for _ in range(LAUNCHES):
        for kept, book in zip(timings, [None, *books], strict=True):
            terminal = _console(book) if book else _floor("empty")
            kept.append(terminal.seconds_until("UMBS 30" if book else floors.READY))
            terminal.quit()
    return [median(each) for each in timings]


def stock_keys():
    terminal = _floor("table")
    terminal.seconds_until(floors.READY)
    return _keys(terminal)[0]


def keys(book, screen):
    """The 95th percentile on a screen, and the console's megabytes."""
    terminal = _settled(book)
    terminal.type(screen)
    return _keys(terminal)


def browsing(book, screen, filters):
    """Every screen's key, each filter, and a sort by each of the first columns."""
    terminal, timings = _settled(book), {}
    for key in "2345678901":
        timings[f"screen {key}"] = terminal.seconds_to_repaint(key, rest=1)
    terminal.type(screen)
    for column in range(1, 9):
        timings[f"sort by column {column} of screen {screen}"] = terminal.seconds_to_repaint("s", 1)
        terminal.type(RIGHT)
    for each in filters:
        terminal.type(f"/{CLEAR}{each}")
        timings[f"filter {each}"] = terminal.seconds_to_repaint(ENTER, rest=1)
    terminal.quit()
    return timings


def _copy(book, to):
    shutil.copy(book, to)
    os.sync()  # Or the next commit would be timed while it waits for this copy's pages.
    return to


def _keys(terminal):
    terminal.wait_until_still(2)
    timings = [terminal.seconds_to_repaint(key, rest=0.12) for key in KEYS]
    return quantiles(timings, n=20)[-1], terminal.quit()


def _floor(kind):
    return Terminal([sys.executable, "-m", "tests.bench.floors", kind])


def _console(book):
    os.environ["NOVATE_HOME"] = mkdtemp(dir=Path(book).parent)  # Nothing is remembered.
    return Terminal([*NOVATE, "--book", book])


def _settled(book):
    terminal = _console(book)
    terminal.seconds_until(" alert")
    terminal.wait_until_still(1)
    return terminal
