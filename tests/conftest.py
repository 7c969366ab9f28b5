import gc
import re
import shutil
from functools import cache
from itertools import count

import pytest

from console import collector
from store import Book
from tests.ledger import play

_SETUP_AND_REST = re.compile(r"(?:\s|#[^\n]*)*+(include \S+\.setup)?(.*)", re.DOTALL)


def pytest_collection_finish():
    """As in the program itself."""
    collector.relax()
    gc.freeze()


@pytest.fixture(scope="session")
def _begun(tmp_path_factory):
    """The file of a book with that clock and that first line. Copying one is far quicker."""

    @cache
    def made(at, line):
        path = tmp_path_factory.mktemp("begun") / "book.db"
        if line:
            with Book.open(shutil.copy(made(at, ""), path)) as book:
                play(book, line)
        else:
            Book.create(path, at=at).close()
        return path

    return made


@pytest.fixture(autouse=True)
def _own_folders(tmp_path, monkeypatch):
    """No test reads or writes the user's own book, settings or history."""
    monkeypatch.delenv("NOVATE_BOOK", raising=False)
    monkeypatch.setenv("NOVATE_HOME", str(tmp_path / "home"))


@pytest.fixture
def ledger(tmp_path, _begun):
    """`ledger("2027-01-12 09:00", script)` plays a script on a new book, and returns the book."""
    books, numbers = [], count()

    def start(at, script=""):
        setup, rest = _SETUP_AND_REST.fullmatch(script).groups("")
        path = shutil.copy(_begun(at, setup), tmp_path / f"book{next(numbers)}.db")
        books.append(book := Book.open(path))
        return play(book, rest) if rest.strip() else book

    yield start
    for book in books:
        book.close()
