"""Four processes write to one book, while a fifth backs it up."""

from collections import Counter

import pytest

from store import Book
from store.engine.engine import Engine
from store.engine.replay import replay
from tests.ledger import play
from tests.trust import desk
from tests.trust.processes import processes

pytestmark = pytest.mark.slow

ANALYSTS = ("ANN", "BEN", "CAL", "DEE")
MILLIONS = 30


def test_nothing_is_lost_or_done_twice(place, tmp_path):
    with Book.create(place, at="2027-01-12 09:00") as book:
        play(book, f"include mbs.setup\ntrade BIG {desk.TERMS} par={MILLIONS}mm")
    start, answers = processes.Barrier(len(ANALYSTS) + 1), processes.Queue()
    writers = [
        processes.Process(target=desk.work, args=(place, name, start, answers)) for name in ANALYSTS
    ]
    for writer in writers:
        writer.start()

    with Engine.open(place) as engine:
        start.wait(timeout=60)
        backups = _back_up_while_they_write(engine, writers, tmp_path)
        results = [answers.get(timeout=60) for _ in writers]
        journal = engine.run("show journal").rows

        for name, acknowledged, refused in results:
            assert [row["command"] for row in journal if row["user"] == name] == acknowledged
            assert set(refused) <= {"already-booked", "clock-backwards", "0117"}
        assert len(engine.run("show trades").rows) == 1 + desk.ROUNDS * (len(ANALYSTS) + 1)
        assert len(engine.run("show lots obligation=BIG-S").rows) == MILLIONS
        events = Counter((row["date"], row["key"]) for row in engine.run("show timeline").rows)
        assert set(events.values()) == {1}
        engine.run("check")
        # One writer, given the same commands in turn, ends with the very same tables.
        replay(engine, tmp_path / "alone.db").close()

    for path in backups:
        with Engine.open(path) as backup:
            backup.database.verify()
            backup.run("check")
            assert backup.run("show journal").rows == journal[: backup.version()]


def _back_up_while_they_write(engine, writers, folder):
    paths, seen = [engine.back_up(folder / "first.db")], engine.version()
    while busy := [each for each in writers if each.is_alive()]:
        busy[0].join(timeout=0.01)
        if engine.version() >= seen + 25:
            seen = engine.version()
            paths.append(engine.back_up(folder / f"backup{seen}.db"))
    return paths
