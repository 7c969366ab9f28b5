"""What Novate is measured against: `python -m tests.bench.floors empty|table` runs an app."""

import sqlite3
import sys
import time
from contextlib import closing

READY, IN_EVERY_ROW = "floor-is-ready", "sbod"


def write_floor(path):
    """Plain sqlite3: 100,000 nine-column rows, three indexes, one transaction."""
    rows = [
        (f"T{n}", "sbod", f"M{n % 40}", f"M{n * 7 % 40}", f"01F0{n % 12}0619", n % 50, n, "d", "d")
        for n in range(100_000)
    ]
    path.unlink(missing_ok=True)
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript("""
            PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
            CREATE TABLE t (id, type, buyer, seller, cusip, par, price, traded, settle);
            CREATE UNIQUE INDEX by_id ON t (id);
            CREATE INDEX by_buyer ON t (buyer, cusip);
            CREATE INDEX by_seller ON t (seller, cusip);
        """)
        began = time.perf_counter()
        with connection:
            connection.executemany("INSERT INTO t VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", rows)
        return time.perf_counter() - began


def _run_app(kind):
    import pendulum  # noqa: F401
    import sqlmodel  # noqa: F401
    from textual.app import App
    from textual.widgets import Static

    class Floor(App):
        def compose(self):
            yield _stock_table() if kind == "table" else Static(READY)

        def key_q(self):
            self.exit()

    Floor().run()


def _stock_table():
    from textual.widgets import DataTable

    class Table(DataTable):
        def on_mount(self):
            self.add_columns(READY, *"Member Side Type Security Settles Price Par Open".split())  # noqa: SIM905
            same = ("sell", "sbod", "UMBS 30 5.0 Jan", "Thu 14 Jan", "100-08", "5,000,000", "0")
            self.add_rows((f"T{number}-S", f"M{number % 40:03}", *same) for number in range(1000))

    return Table(cursor_type="row")


if __name__ == "__main__":
    _run_app(sys.argv[1])
