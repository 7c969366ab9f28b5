"""Other encodings, closed pipes, other systems and too little memory."""

import io
import os
import sys

import pytest

from console.cli import scripts
from store import Book
from store.book.storage.formats import FORMAT, release
from store.book.storage.sqlite import SqliteFile
from store.engine import interpreter
from store.engine.engine import Engine
from tests.ledger import play, refusal

pytestmark = pytest.mark.slow

CASH = """
    member LODZ name="Łódź Société"
    trade T1 type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=1mm price=99 settle=1/14
    trade T2 type=tftd buyer=ALFA seller=BRVO cusip=01F050619 par=1mm price=101 settle=1/14
    price 01F050619 value=100
    dna sell=T1-S buy=T2-B
    at 2027-01-13 20:00
"""


@pytest.fixture
def run(novate, book_file, tmp_path):
    """Runs a script, and returns the status, what was printed, and the members that it added."""

    def run(script, *options):
        (path := tmp_path / "script.txt").write_text(script, "utf-8")
        status, printed = novate("run", path, "--book", book_file, *options)
        with Book.open(book_file) as book:
            return status, printed, [row["id"] for row in book.show("members", id="X,Y,Z")]

    return run


@pytest.fixture
def closed_pipe(monkeypatch, capsys):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as pipe:
        yield lambda: monkeypatch.setattr(sys, "stdout", pipe)
        monkeypatch.undo()


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_signs_that_the_encoding_lacks_are_spelled_plainly(
    novate, run, book_file, monkeypatch, encoding
):
    with Book.open(book_file) as book:
        play(book, CASH)
    out = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", out)
    assert run("member X\nshow cash\nshow members")[::2] == (0, ["X"])
    for command in ("show cash", "show cash --format csv", "report ALFA"):
        assert novate(*command.split(), "--book", book_file)[0] == 0
    printed = out.buffer.getvalue().decode(encoding)
    assert " - " in printed
    assert "\\u0141" in printed
    assert ("Société" in printed) == (encoding == "cp1252")


@pytest.mark.parametrize("options", [[], ["--keep-going"], ["--keep-going", "--json"]])
def test_a_closed_pipe_does_not_stop_a_script(run, closed_pipe, options):
    closed_pipe()
    status, printed, added = run("member X\nmember Y\nmember Z", *options)
    assert (status, added) == (0, ["X", "Y", "Z"])
    assert "ran to its end" in printed


def test_a_closed_pipe_ends_a_listing_quietly(novate, book_file, closed_pipe):
    closed_pipe()
    assert novate("show", "journal", "--format", "csv", "--book", book_file) == (0, "")


@pytest.mark.skipif(sys.platform != "linux", reason="Needs /dev/full")
def test_an_answer_that_cannot_be_written_is_no_refusal(run, monkeypatch):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        monkeypatch.setattr(sys, "stdout", full)
        status, printed, added = run("member X")
        monkeypatch.undo()
    assert (status, added) == (3, ["X"])
    assert "No space left" in printed


@pytest.mark.parametrize(("options", "status", "added"), [([], 3, ["X"]), (["--dry-run"], 1, [])])
def test_a_fault_exits_with_1_only_if_nothing_was_booked(run, monkeypatch, options, status, added):
    monkeypatch.setattr(scripts, "_print_text", lambda outcome: 1 / 0)
    assert run("member X", *options)[::2] == (status, added)


def test_running_out_of_memory_is_a_refusal(run, book_file, monkeypatch):
    execute = interpreter.journal.execute

    def exhausting(tx, command):
        execute(tx, command)
        return bytearray(1 << 60)

    monkeypatch.setattr(interpreter.journal, "execute", exhausting)
    status, printed, added = run("member X")
    assert (status, added) == (1, [])
    assert printed.startswith("There is not enough memory")
    with Book.open(book_file) as book:
        assert refusal(book, "member X").code == "out-of-memory"


def test_on_windows_a_folders_read_only_mark_means_nothing(book_file, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: True)
    book_file.parent.chmod(0o555)
    try:
        for system, is_read_only in (("linux", True), ("win32", False)):
            database = SqliteFile(book_file)
            with monkeypatch.context() as patched:
                patched.setattr(sys, "platform", system)
                database.attach(read_only=False)
            assert database.read_only == is_read_only
    finally:
        book_file.parent.chmod(0o700)


def test_a_commit_asks_macos_to_flush_the_drive_too(book_file):
    with Engine.open(book_file) as engine, engine.writing() as tx:
        assert tx.connection.exec_driver_sql("PRAGMA fullfsync").scalar() == 1


def test_the_version_names_the_release_and_the_format(novate):
    assert novate("--version") == (0, f"Novate {release()}, book format {FORMAT}\n")
