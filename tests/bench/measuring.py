"""A measure is a function in a module of `measures/`, which is found by itself:

    @measure("export")
    def exporting(bench):
        '''Exporting obligations to CSV.'''
        stopwatch = bench.stopwatch()
        stopwatch.between_floors(lambda: {"csv": work(export_csv, bench.usual.gross)[0]})
        table.timed("Exporting to CSV", stopwatch.timings["csv"], target=4)

The quick run has five minutes for all its measures. A slower one says how many `minutes` it takes,
and runs only when asked for.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from pkgutil import iter_modules

from tests.bench import measures
from tests.bench.month import Month
from tests.bench.timing import Stopwatch

USUAL = 100_000

_MEASURES = {}


@dataclass(frozen=True)
class Measure:
    name: str
    run: Callable
    minutes: int | None

    @property
    def summary(self):
        line = self.run.__doc__.partition("\n")[0]
        return f"{line} About {self.minutes} min." if self.minutes else line


def measure(name, *, minutes=None):
    def declare(run):
        _MEASURES[name] = Measure(name, run, minutes)
        return run

    return declare


def all_measures():
    for module in iter_modules(measures.__path__):
        import_module(f"{measures.__name__}.{module.name}")
    return _MEASURES


class Bench:
    """What the measures share. Each book is built when it is first asked for."""

    def __init__(self, folder, size, fed_file, is_quick):
        folder.mkdir(exist_ok=True)
        self.folder, self.size, self.fed_file = folder, size, fed_file
        self._is_quick = is_quick

    @cached_property
    def usual(self):
        return Month(self.folder / "usual", self.size)

    @cached_property
    def large(self):
        return Month(self.folder / "large", 10 * self.size)

    def times(self, usually):
        """How often to repeat a piece of work."""
        return max(usually // 3, 1) if self._is_quick else usually

    def stopwatch(self):
        return Stopwatch(self.folder)

    def new_path(self, name):
        (path := self.folder / name).unlink(missing_ok=True)
        return path
