"""What goes wrong with files gets a clear message, and the file is left as it was."""

import sqlite3
import stat
import subprocess
import sys
from contextlib import closing

import pytest

from store import Book, Refused
from store.book.storage import database
from store.book.storage.sqlite import SqliteFile
from store.engine.engine import Engine
from store.engine.replay import replay
from store.engine.scripts import run_script
from tests.ledger import refusal
from tests.trust.contents import assert_same, tables_of

pytestmark = pytest.mark.slow

PAGE = 16_384
MANY_MEMBERS = [f"member M{number} name={'x' * 400}" for number in range(300)]
on_posix = pytest.mark.skipif(sys.platform == "win32", reason="Needs POSIX permissions and limits")


def folder_of(path):
    return {each.name: each.read_bytes() for each in path.parent.iterdir() if each.is_file()}


def refused_untouched(path, action=lambda engine: None):
    before = folder_of(path)
    with pytest.raises(Refused) as raised, Engine.open(path) as engine:
        action(engine)
    assert folder_of(path) == before
    assert path.name in raised.value.message
    return raised.value


def edit(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def overwrite_first_page(path, name):
    [(page,)] = edit(path, f"SELECT rootpage FROM sqlite_master WHERE name = '{name}'")
    with path.open("r+b") as file:
        file.seek((page - 1) * PAGE)
        file.write(b"\xff" * PAGE)


def limit_pages(monkeypatch, pages):
    """SQLite then fails just as it does when the disk has no room."""
    connect = SqliteFile.connect

    def limited(self):
        connection = connect(self)
        connection.execute(f"PRAGMA max_page_count = {pages}")
        return connection

    monkeypatch.setattr(SqliteFile, "connect", limited)


def test_a_missing_book_is_not_made_by_opening_it(tmp_path):
    assert refused_untouched(tmp_path / "none.db").code == "no-book"


@pytest.mark.parametrize("content", [b"", b"buyer,seller\n" * 100], ids=["empty", "csv"])
def test_a_file_that_is_no_book(tmp_path, content):
    (path := tmp_path / "trades.csv").write_bytes(content)
    assert refused_untouched(path).code == "not-a-book"


def test_a_folder_or_another_programs_database_is_no_book(tmp_path):
    edit(path := tmp_path / "other.db", "CREATE TABLE head (id)")
    (folder := tmp_path / "folder").mkdir()
    assert refused_untouched(path).code == refused_untouched(folder).code == "not-a-book"


def test_a_book_from_a_newer_release(book_file):
    edit(book_file, "UPDATE alembic_version SET version_num = '9000'")
    refused = refused_untouched(book_file)
    assert refused.code == "newer-book"
    assert "Upgrade Novate" in refused.message


def test_a_book_that_a_newer_release_upgrades_while_it_is_open(book_file):
    with Book.open(book_file) as book:
        edit(book_file, "UPDATE alembic_version SET version_num = '9000'")
        assert refusal(book, "member LATE").code == "newer-book"


def test_a_book_cut_short(book_file):
    book_file.write_bytes(book_file.read_bytes()[: 20 * PAGE])
    assert refused_untouched(book_file).code == "damaged-book"


@pytest.mark.parametrize(
    "harm", ["DROP TABLE holidays", "DELETE FROM head", "DELETE FROM alembic_version"]
)
def test_a_book_with_a_part_missing(book_file, harm):
    edit(book_file, harm)
    assert refused_untouched(book_file, lambda engine: engine.run("eod")).code == "damaged-book"


def test_a_damaged_book_is_not_backed_up_but_its_journal_rebuilds_it(book_file, tmp_path):
    with Engine.open(book_file) as engine:
        whole = tables_of(engine)
    overwrite_first_page(book_file, "pools")

    for action in (lambda e: e.run("show pools"), lambda e: e.back_up(tmp_path / "copy.db")):
        assert refused_untouched(book_file, action).code == "damaged-book"
    with Engine.open(book_file) as engine:
        rebuilt = replay(engine, tmp_path / "rebuilt.db", until="2027-01-12 09:00")
    with rebuilt:
        assert_same(whole, tables_of(rebuilt))


@on_posix
def test_a_read_only_file_can_be_read_and_previewed_but_not_changed(book_file):
    def use(engine):
        assert engine.database.read_only
        assert len(engine.run("show members").rows) == 3
        assert "admitted" in engine.preview("member NEW").message
        engine.run("member NEW")

    book_file.chmod(0o400)
    assert refused_untouched(book_file, use).code == "read-only"


def test_a_locked_book_can_be_read_and_is_written_once_free(book_file, monkeypatch):
    monkeypatch.setattr(database, "LOCK_WAIT_SECONDS", 0.05)
    with Book.open(book_file) as book:
        with closing(sqlite3.connect(book_file)) as other:
            other.execute("BEGIN IMMEDIATE")
            assert refusal(book, "member NEW").code == "locked"
            assert len(book.show("members")) == 3
        book.run("member NEW")


def test_a_full_disk_books_none_of_a_script(book_file, monkeypatch):
    limit_pages(monkeypatch, book_file.stat().st_size // PAGE + 2)
    refused = refused_untouched(book_file, lambda engine: list(run_script(engine, MANY_MEMBERS)))
    assert refused.code == "disk-full"


def test_a_full_disk_leaves_no_half_made_book_or_backup(book_file, tmp_path, monkeypatch):
    with Engine.open(book_file) as engine:
        limit_pages(monkeypatch, 10)
        for make in (Engine.create, engine.back_up):
            with pytest.raises(Refused, match=r"new\.db is full"):
                make(tmp_path / "new.db")
            assert not list(tmp_path.glob("new.db*"))


@on_posix
def test_a_write_that_the_system_refuses_is_explained_without_a_traceback(book_file):
    import resource

    done = subprocess.run(
        [sys.executable, "-B", "-m", "console", "run", "-", "--book", book_file],
        input="\n".join(MANY_MEMBERS),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.startswith(f"Cannot read or write {book_file}")
    with Book.open(book_file) as book:
        assert len(book.show("members")) == 3


@on_posix
def test_books_and_their_copies_are_private(book_file, tmp_path):
    with Engine.open(book_file) as engine:
        engine.run("member NEW")
        engine.back_up(tmp_path / "backup.db")
        replay(engine, tmp_path / "replayed.db").close()
        modes = {each.name: stat.S_IMODE(each.stat().st_mode) for each in tmp_path.glob("*.db*")}
    assert "book.db-wal" in modes
    assert set(modes.values()) == {0o600}


def test_nothing_overwrites_a_book(book_file, tmp_path):
    with Engine.create(tmp_path / "other.db") as other:
        before = book_file.read_bytes()
        for make in (Engine.create, other.back_up, lambda to: replay(other, to)):
            with pytest.raises(Refused, match="already exists"):
                make(book_file)
        assert book_file.read_bytes() == before


def test_a_read_only_preview_follows_the_book(book_file):
    with Book.open(book_file) as writer, Book.open(book_file, read_only=True) as reader:
        assert "admitted" in reader.preview("member NEW").message
        assert "admitted" in reader.preview("member NEW").message
        writer.run("member NEW")
        assert "amended" in reader.preview("member NEW name=Newer").message
