"""Killed at any point, the book opens, is sound, has all it acknowledged, and finishes the day.

NOVATE_KILLS=200 makes the long run.
"""

import os
import shutil
import sys
import time
from collections import Counter
from random import Random

import pytest

from store import Book
from store.engine.engine import Engine
from tests.ledger import play
from tests.trust import killing
from tests.trust.contents import assert_same, tables_of
from tests.trust.processes import processes

KILLS = int(os.environ.get("NOVATE_KILLS", 3))
TRADES = 300


class Day:
    """An unbroken run: the book before each step, and roughly how long that step lasts."""

    def __init__(self, folder):
        self.folder = folder
        self.steps = killing.write_steps(folder, TRADES)
        with Book.create(folder / "before0.db", at=killing.START) as book:
            play(book, killing.SETUP)
        self.tables, self.seconds = [sound_tables(folder / "before0.db")], []
        for number, step in enumerate(self.steps):
            book = shutil.copy(folder / f"before{number}.db", folder / f"before{number + 1}.db")
            process, starts = self.start(book, [step])
            began = time.monotonic()
            starts.recv()
            self.seconds.append(time.monotonic() - began)
            process.join()
            self.tables.append(sound_tables(book))

    def start(self, book, steps):
        """Returns once the process has begun its first step."""
        starts, starting = processes.Pipe(duplex=False)
        printed = book.with_suffix(".out")
        process = processes.Process(target=killing.work, args=(book, steps, printed, starting))
        process.start()
        starting.close()
        starts.recv()
        return process, starts

    def kill_during(self, number, fraction, book):
        """Returns how many steps had been acknowledged, and whether the kill was in time."""
        shutil.copy(self.folder / f"before{number}.db", book)
        process, _starts = self.start(book, self.steps[number:])
        process.join(timeout=self.seconds[number] * fraction)
        process.kill()
        process.join()
        return number + book.with_suffix(".out").read_text().count("\n"), process.exitcode != 0

    def finish(self, book, done):
        process, _starts = self.start(book, self.steps[done:])
        process.join()
        assert process.exitcode == 0


def sound_tables(path):
    with Engine.open(path) as engine:
        engine.database.verify()
        engine.run("check")
        return tables_of(engine)


@pytest.mark.long
@pytest.mark.skipif(sys.platform == "win32", reason="Needs fork, to start processes quickly")
def test_a_killed_process_loses_nothing(tmp_path):
    day, random, outcomes = Day(tmp_path), Random(KILLS), Counter()
    while outcomes.total() < KILLS:
        (folder := tmp_path / "killed").mkdir()
        step, book = random.randrange(len(day.steps)), folder / "book.db"
        acknowledged, was_killed = day.kill_during(step, random.uniform(0.1, 1.1), book)

        found = sound_tables(book)
        # The step in hand is there whole or not at all.
        done = acknowledged + (found["journal"] != day.tables[acknowledged]["journal"])
        assert_same(day.tables[done], found)
        day.finish(book, done)
        assert_same(day.tables[-1], sound_tables(book))

        if was_killed:
            fate = "kept" if done > step else "undone"
            outcomes[killing.DAY[step].split()[0], fate] += 1
        shutil.rmtree(folder)
    print(sorted(outcomes.items()))
