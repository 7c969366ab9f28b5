"""Areas load when first needed, and nobody can tell. Each test needs a process that is new."""

import subprocess
import sys

import pytest

from store import Book
from store.book import catalog
from store.book.views.declaring import VIEWS
from store.desk.book import create_desk
from tests.formats.sample import make_sample

pytestmark = pytest.mark.slow

NEED_EVERY_AREA = ("attention", "settings")
EACH_VIEW_IN_TURN = """
import sys, store
with store.Book.open(sys.argv[1]) as book:
    for name in sys.argv[2:]:
        print(ascii(book.show(name)))
"""
DECLARED_ELSEWHERE = """
import importlib, pathlib, store
from store.book import catalog, columns

late = []
catalog.load()
tables = set(columns.METADATA.tables)
catalog.Catalog.declare = lambda self, name, declaration: late.append(name)
root = pathlib.Path(store.__file__).parent
for path in root.rglob("*.py"):
    if path.name not in ("env.py", "postgres.py"):  # Alembic runs one; the other needs a driver.
        parts = path.relative_to(root.parent).with_suffix("").parts
        importlib.import_module(".".join(parts).removesuffix(".__init__"))
print(late + sorted(set(columns.METADATA.tables) - tables))
"""


def printed_by(program, *arguments):
    command = [sys.executable, "-c", program, *arguments]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout.strip()


def test_nothing_is_declared_where_the_catalog_does_not_look():
    assert printed_by(DECLARED_ELSEWHERE) == "[]"


def test_a_name_cannot_be_declared_twice():
    with pytest.raises(ValueError, match="lots is declared twice"):
        VIEWS.declare("lots", VIEWS["lots"])


def test_the_console_starts_without_the_other_areas():
    loaded = printed_by("import sys, console.app; print(*sys.modules)").split()
    assert "store.book.views" in loaded
    waiting = (
        "store.gsd",
        "store.risk",
        "store.files.reader",
        "store.timetable",
        "numpy",
        "alembic",
    )
    assert [name for name in loaded if name.startswith(waiting)] == []


def test_a_view_loads_only_what_it_needs(ledger):
    program = "import sys, store; store.Book.open(sys.argv[1]).show('cash'); print(*sys.modules)"
    loaded = printed_by(program, ledger("2027-01-12 09:00")._engine.database.path).split()
    assert "store.cash.lines" in loaded
    assert [name for name in loaded if name.startswith(("store.mbs", "store.gsd"))] == []


@pytest.mark.long
def test_every_view_is_the_same_when_asked_for_first(tmp_path):
    """In the catalog's order, each has only what it would have loaded by itself."""
    names = sorted(VIEWS, key=lambda name: catalog.modules().index(VIEWS[name].source.__module__))
    names.sort(key=lambda name: name in NEED_EVERY_AREA)
    with Book(make_sample(path := tmp_path / "sample.db")) as book:
        expected = [ascii(book.show(name)) for name in names]
    assert printed_by(EACH_VIEW_IN_TURN, path, *names).splitlines() == expected


@pytest.mark.parametrize("line", ["show attention", "show settings", "check"])
def test_what_spans_the_areas_is_whole_when_asked_for_first(ledger, line):
    book = ledger(
        "2027-01-12 06:00",
        """
        include mbs.setup
        trade type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=1mm price=99 settle=1/14
        at 09:00
        """,
    )
    program = (
        "import sys, store, store.book.views.attention, store.reference.settings;"
        "print(ascii(store.Book.open(sys.argv[1]).run(sys.argv[2])))"
    )
    assert printed_by(program, book._engine.database.path, line) == ascii(book.run(line))


def test_a_command_loads_only_what_it_needs(ledger):
    program = "import sys, store; store.Book.open(sys.argv[1]).run('member X'); print(*sys.modules)"
    loaded = printed_by(program, ledger("2027-01-12 09:00")._engine.database.path).split()
    assert [name for name in loaded if name.startswith(("store.risk", "store.desk"))] == []


def test_a_desk_queues_its_message_when_that_command_is_the_first(tmp_path):
    with Book(create_desk(path := tmp_path / "desk.db", "ALFA", "2027-01-12 09:00")) as desk:
        desk.run("pool MA0001 product=umbs coupon=5 term=30 factor=1")
        terms = "type=tftd cusip=01F050619 par=1mm price=99 settle=1/14"
        desk.run(f"trade T1 buyer=STREET seller=ALFA {terms}")
        program = "import sys, store; store.Book.open(sys.argv[1]).run(sys.argv[2])"

        printed_by(program, path, "allocate T1-S pools=MA0001:1mm")

        assert len(desk.show("outbox")) == 1


def test_a_desks_kind_of_import_is_found_when_asked_for_first():
    program = "from store.files.importing import kind_named; print(kind_named('ficc').name)"
    assert printed_by(program) == "ficc"
