"""The revisions make the schema that the models declare, and an upgrade loses nothing."""

import shutil
import subprocess
import sys

import pytest
import sqlalchemy as sa
from alembic.script import ScriptDirectory

from store import Book
from store.book import migrations
from store.book.storage import formats
from store.book.storage.backends import database_at
from store.engine.engine import Engine
from tests.ledger import play, refusal
from tests.trust.contents import assert_same, tables_of

pytestmark = pytest.mark.slow

CURRENT = formats.FORMAT
LATER = f"{int(CURRENT) + 1:04}"
REVISION = f"""
import sqlalchemy as sa
from alembic import op

revision, down_revision = "{LATER}", "{CURRENT}"

def upgrade():
    # On SQLite this rebuilds a table that others refer to.
    with op.batch_alter_table("members") as members:
        members.add_column(sa.Column("desk", sa.String))
        members.create_check_constraint("desk", "desk <> ''")
"""


def schema(connection):
    inspector = sa.inspect(connection)
    aspects = "columns pk_constraint foreign_keys indexes unique_constraints check_constraints"
    return {
        f"{table} {aspect}": _described(found, in_order=aspect == "columns")
        for aspect in [*aspects.split(), "table_options"]
        for (_, table), found in getattr(inspector, f"get_multi_{aspect}")().items()
        if table != formats.REVISIONS.name
    }


def _described(found, in_order=False):
    if isinstance(found, dict):
        return str({key: _described(value, in_order=True) for key, value in found.items()})
    if isinstance(found, list):
        return (list if in_order else sorted)(map(_described, found))
    return str(found)


@pytest.fixture
def old_book(place, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with Book.create(place, at="2027-01-12 09:00") as book:
        play(book, "include mbs.setup")
        book.run("trade T1 type=spt buyer=BRVO seller=ALFA pool=MA0001 par=1mm price=99 settle=t+2")
    return place


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """Call it to become a release with one more revision."""

    def install(revision=REVISION):
        folder = shutil.copytree(migrations.FOLDER, tmp_path / "migrations")
        (folder / "versions" / "later.py").write_text(revision)
        monkeypatch.setattr(migrations, "FOLDER", folder)
        monkeypatch.setattr(formats, "FORMAT", LATER)

    return install


def state(location):
    """A book's format, schema and rows, read without upgrading it."""
    with Engine(database_at(location)) as engine, engine.reading() as tx:
        return formats.format_of(tx.connection), schema(tx.connection), tables_of(engine)


def test_the_format_is_the_newest_revision():
    assert ScriptDirectory.from_config(migrations.configuration()).get_heads() == [CURRENT]


def test_the_revisions_make_exactly_the_declared_schema(place):
    database = database_at(place)
    with database.creating() as connection:
        with connection.begin_nested() as attempt:
            migrations.upgrade(connection, CURRENT)
            migrated = schema(connection)
            attempt.rollback()
        formats.create_tables(connection, CURRENT)
        assert migrated == schema(connection)
    database.close()


def test_a_current_book_opens_without_alembic(tmp_path):
    Book.create(path := tmp_path / "book.db").close()
    program = "import sys, store; store.Book.open(sys.argv[1]); sys.exit('alembic' in sys.modules)"
    subprocess.run([sys.executable, "-c", program, path], check=True)


def test_an_upgrade_takes_a_backup_first(old_book, later_release, tmp_path, caplog):
    *_, rows = state(old_book)
    later_release()
    Book.open(old_book).close()
    Book.open(old_book).close()

    [backup] = tmp_path.glob(f"*.format-{CURRENT}*.db")
    assert backup.name in caplog.text
    for location, format in ((backup, CURRENT), (old_book, LATER)):
        found, its_schema, its_rows = state(location)
        assert found == format
        assert ("desk" in str(its_schema["members columns"])) == (format == LATER)
        assert_same(rows, its_rows)
    with Book.open(old_book) as book:
        play(book, "eod")


def test_a_failed_upgrade_leaves_the_book_as_it_was(old_book, later_release, tmp_path):
    before = state(old_book)
    later_release(REVISION + "    raise KeyboardInterrupt\n")
    for attempts in (1, 2):
        with pytest.raises(KeyboardInterrupt):
            Book.open(old_book)
        assert len(list(tmp_path.glob("*.format-*.db"))) == attempts
    assert state(old_book) == before


def test_reading_an_earlier_book_does_not_change_it(old_book, later_release):
    before = state(old_book)
    later_release()
    with Book.open(old_book, read_only=True) as book:
        assert len(book.show("trades")) == 1
        assert refusal(book, "eod").code == "read-only"
    assert state(old_book) == before
