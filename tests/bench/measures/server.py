"""The same work on PostgreSQL as on SQLite: `.ci/with-postgres make bench ONLY=postgres`."""

import os
from collections import defaultdict
from statistics import mean

from store.internal import Engine
from tests.bench import interactive, market, moments, table
from tests.bench.measuring import measure
from tests.bench.processes import NOVATE, whole, work
from tests.trust.server import Server

RUNS, LAUNCHES = 3, 5
WORK = {"import": "`novate import trades`", "net": "TBA net"}


@measure("postgres", minutes=6)
def postgres(bench):
    """Import, TBA net and the console on a server on loopback, to the same on SQLite.

    The two backends take turns.
    """
    if not (url := os.environ.get("NOVATE_TEST_POSTGRES")):
        print("| PostgreSQL | not measured: run it under .ci/with-postgres | | | |")
        return
    with Server(url) as server:
        _batch(bench, server)
        _console(bench, server)


def _batch(bench, server):
    on_file, on_server = defaultdict(list), defaultdict(list)
    for _ in range(bench.times(RUNS)):
        _import_and_net(bench, bench.new_path("local.db"), on_file)
        _import_and_net(bench, server.new_database(), on_server)
    for name, label in WORK.items():
        table.ratio(f"PostgreSQL: {label}", mean(on_server[name]), mean(on_file[name]), 1.3)


def _import_and_net(bench, book, seconds):
    work(market.open_book, book)
    command = [*NOVATE, "import", "trades", bench.usual.blotter, "--book", book]
    seconds["import"].append(whole(command)[0])
    work(market.move_clock, book, moments.BEFORE_TBA_NET)
    seconds["net"].append(work(market.move_clock, book, moments.TBA_NET)[0])


def _console(bench, server):
    local, shared = bench.usual.gross, server.new_database()
    with Engine.open(local, read_only=True) as engine:
        engine.back_up(shared)
    server.sql("VACUUM ANALYZE", shared)  # As the server would within a minute.
    _, on_file, on_server = interactive.launches([(local,), (shared,)], LAUNCHES)
    table.ratio("PostgreSQL: launch to first rows", on_server, on_file, None)
    _, on_file, on_server = interactive.keys([(local,), (shared,)])
    table.ratio("PostgreSQL: key to repaint, 95th percentile", on_server, on_file, None)

    stopwatch, terminal = bench.stopwatch(), interactive.Console(shared).settled()
    for typed in ("member=M007", "open>25mm side=sell", "nowhere"):
        stopwatch.between_floors(
            lambda typed=typed: {f"`/{typed}`": interactive.seconds_to_filter(terminal, typed)}
        )
    terminal.quit()
    table.slowest("PostgreSQL: filtering", stopwatch, None)
