"""Timings, each with the floor as it stood at the time.

A shared machine changes speed from one second to the next. So a floor is taken just before and
just after each piece of work, and figures are ratios of means, in which those changes cancel.
"""

import time
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import mean

from tests.bench import floors


def seconds_of(function, *arguments):
    began = time.perf_counter()
    function(*arguments)
    return time.perf_counter() - began


@dataclass
class Timing:
    taken: list = field(default_factory=list)
    floors: list = field(default_factory=list)

    @property
    def seconds(self):
        return mean(self.taken)

    @property
    def floor(self):
        return mean(self.floors)

    @property
    def ratio(self):
        return self.seconds / self.floor


class Stopwatch:
    def __init__(self, folder):
        self.timings = defaultdict(Timing)
        self._path = folder / "floor.db"

    def between_floors(self, measure, each_side=1):
        """Keeps the seconds, by name, that `measure` returns. Long work needs more floors."""
        before = [floors.write_floor(self._path) for _ in range(each_side)]
        measured = measure()
        after = [floors.write_floor(self._path) for _ in range(each_side)]
        for name, seconds in measured.items():
            self.timings[name].taken.append(seconds)
            self.timings[name].floors += before + after
