"""Nothing but SQLite opens a book's files, and a writer whose files have gone refuses."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from store import Book, Refused
from store.basics.refusal import InDoubt
from store.engine.engine import Engine
from store.engine.interpreter import interpret
from tests.ledger import refusal
from tests.trust.processes import processes

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform == "win32", reason="There, open files cannot go"),
]

WAYS_IN = [
    "run {}",
    "import members {}",
    "import members {bad} --skip-bad --refused {}",
    "show members --format csv --out {}",
    "report ALFA --format text --out {}",
    "epn --out {}",
]
_VISIT = "import sqlite3, sys; c = sqlite3.connect(sys.argv[1]); c.execute('SELECT * FROM head')"


def visit(path):
    """Another process comes and goes. If it seems to be the only user, it deletes the log."""
    subprocess.run([sys.executable, "-IS", "-c", f"{_VISIT}; c.close()", path], check=True)


def every_name_of(book_file):
    """The book and its side files, by their own names and through both kinds of link."""
    for ending in ("", "-wal", "-shm"):
        yield (real := Path(f"{book_file}{ending}"))
        (soft := book_file.with_name(f"soft{ending}.csv")).symlink_to(real)
        yield soft
        (hard := book_file.with_name(f"hard{ending}.csv")).hardlink_to(real)
        yield hard
    yield Path(f"{book_file}-journal")


def members_of(path):
    with Book.open(path) as book:
        return {row["id"] for row in book.show("members")}


def admit_and_die(path, member):
    book = Book.open(path)
    book.run(f"member {member}")
    os._exit(0)


def in_another_process(work, *arguments):
    process = processes.Process(target=work, args=arguments)
    process.start()
    process.join()
    return process.exitcode


def test_no_path_that_a_user_names_opens_a_book(book_file, novate):
    (bad := book_file.with_name("bad.csv")).write_text("id,kind\nX,dealer\nY,pirate\n")
    with Book.open(book_file) as book:
        for name in every_name_of(book_file):
            for way in WAYS_IN:
                status, printed = novate(*way.format(name, bad=bad).split(), "--book", book_file)
                assert status == 1, f"{way} took {name}"
                assert "is a book" in printed or "belongs to the book" in printed, printed
        visit(book_file)
        book.run("member FIRST")
        assert in_another_process(admit_and_die, book_file, "SECOND") == 0
    assert members_of(book_file) >= {"FIRST", "SECOND"}


def test_a_closed_books_side_files_are_not_made_by_anything_else(book_file, novate):
    for ending in ("-wal", "-shm", "-journal"):
        name = f"{book_file}{ending}"
        for way in ("show members --format csv --out", "backup --to", "replay --to"):
            assert novate(*way.split(), name, "--book", book_file)[0] == 1
            assert not Path(name).exists()


def test_a_side_file_is_not_opened_as_a_book(book_file):
    with Book.open(book_file), pytest.raises(Refused, match="belongs to the book"):
        Book.open(f"{book_file}-shm")


def test_a_book_in_use_is_not_opened_through_a_hard_link(book_file):
    (link := book_file.with_name("link.db")).hardlink_to(book_file)
    with Book.open(book_file), pytest.raises(Refused, match="under another name"):
        Book.open(link)
    assert members_of(link) == members_of(book_file)


def test_a_writer_whose_log_is_replaced_refuses_and_spares_the_new_log(book_file):
    with Book.open(book_file) as book:
        book_file.read_bytes()  # As a host program might, which drops this process's locks.
        visit(book_file)
        assert in_another_process(admit_and_die, book_file, "THEIRS") == 0
        assert refusal(book, "member OURS").code == "book-replaced"
        assert refusal(book, "check").code == "book-replaced"
    assert members_of(book_file) == {"ALFA", "BRVO", "CHAR", "THEIRS"}


def test_a_log_that_goes_in_mid_change_is_noticed_before_the_commit(book_file):
    with Engine.open(book_file) as engine:
        engine.run("member EARLIER")
        with pytest.raises(Refused, match="Nothing has changed"), engine.writing() as tx:
            interpret(tx, "member OURS")
            Path(f"{book_file}-wal").unlink()
    assert members_of(book_file) == {"ALFA", "BRVO", "CHAR", "EARLIER"}


def test_a_log_that_goes_during_the_commit_leaves_the_change_in_doubt(book_file):
    def delete_log_on_commit(statement):
        if statement == "COMMIT":
            Path(f"{book_file}-wal").unlink()

    with Engine.open(book_file) as engine, pytest.raises(InDoubt), engine.writing() as tx:
        interpret(tx, "member OURS")
        tx.connection.connection.dbapi_connection.set_trace_callback(delete_log_on_commit)


def test_a_writer_whose_book_is_moved_refuses(book_file):
    with Book.open(book_file) as book:
        book_file.rename(book_file.with_name("moved.db"))
        assert refusal(book, "member OURS").code == "book-replaced"
