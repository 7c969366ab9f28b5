"""Every scenario holds on PostgreSQL, and every view shows what it does on SQLite."""

import io
from datetime import datetime

import pytest

from store import Book
from store.book.columns import METADATA
from store.book.tables import Head, Holiday, SifmaDate
from store.book.tx import Tx
from store.book.views.declaring import VIEWS
from store.book.views.reading import Listing, Query
from store.clock.running import lay_out_day
from store.engine.engine import Engine
from store.engine.replay import replay
from store.files.exports.sheets import sheet_of
from store.files.exports.text import write_csv
from store.files.exports.view_csv import write_view_csv
from store.internal.demo import build_demo
from tests.ledger import SCENARIOS, play
from tests.trust.contents import assert_same


@pytest.fixture(scope="module")
def shared(server):
    """One book serves every case: making one, and compiling its SQL, costs more than most do."""
    with Engine.create(server.new_database()) as engine:
        yield engine


def start_afresh(engine, at):
    with engine.database.writing() as connection:
        for table in reversed(METADATA.sorted_tables):
            if table in (Holiday.t, SifmaDate.t):
                connection.execute(table.delete().where(~table.c.built_in))
            elif table is not Head.t:
                connection.execute(table.delete())
        connection.execute(Head.t.update().values(started=at, now=at))
        lay_out_day(Tx(connection))


@pytest.mark.parametrize(
    "case", sorted(SCENARIOS.rglob("*.case")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
@pytest.mark.long
def test_case_holds(case, shared):
    start, _, script = ("\n" + case.read_text()).partition("\nstart ")[2].partition("\n")
    start_afresh(shared, datetime.fromisoformat(start))
    play(Book(Engine(shared.database)), script)  # It has kept no view of the case before.


def browse(engine, name):
    """A view as the console uses it: totalled, searched, sorted by each kind, and paged."""
    with engine.reading() as tx:
        whole = Listing(tx, Query(name))
        rows = whole.rows()
        seen = {
            "all": rows,
            "summary": [whole.summary()],
            "search": Listing(tx, Query(name, "a")).rows(),
            "position": [whole.position(row) for row in rows[-1:]],
        }
        seen["csv"] = csv_of(tx, whole)
        for column in {kind: column for column, kind in whole.columns}.values():
            seen[column] = Listing(tx, Query(name, f"{column}!=", f"-{column}")).rows(1, 20)
        for column in [column for column, kind in whole.columns if kind == "code"][:3]:
            seen[f"{column} from b"] = Listing(tx, Query(name, f"{column}>=b")).rows()
        return {f"{name} ({how})": found for how, found in seen.items()}


def csv_of(tx, listing):
    """The quick way, which must agree with the plain one."""
    quick, plain = io.StringIO(), io.StringIO()
    write_view_csv(listing, tx.connection.dialect, quick)
    write_csv(sheet_of(listing), plain)
    assert quick.getvalue() == plain.getvalue(), listing.view.name
    return quick.getvalue().splitlines()


@pytest.mark.long
def test_every_view_of_the_demo_is_browsed_alike(server, tmp_path):
    with build_demo(server.new_database(), trades=100) as shared:
        shared.run("at 2027-01-14 16:00")
        with replay(shared, tmp_path / "local.db") as local:
            for name in VIEWS:
                assert_same(browse(shared, name), browse(local, name))
