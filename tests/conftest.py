import gc
import shutil
from functools import cache
from itertools import count

import pytest

from console import collector
from store import Book
from tests.ledger import play


def pytest_collection_finish():
    """As in the program itself."""
    collector.suit_a_session()
    gc.freeze()


@pytest.fixture(scope="session")
def _empty_book(tmp_path_factory):
    """The file of a new book with that clock. Copying one is far quicker than making one."""

    @cache
    def made(at):
        Book.create(path := tmp_path_factory.mktemp("empty") / "book.db", at=at).close()
        return path

    return made


@pytest.fixture(autouse=True)
def _own_folders(tmp_path, monkeypatch):
    """No test reads or writes the user's own book, settings or history."""
    monkeypatch.delenv("NOVATE_BOOK", raising=False)
    monkeypatch.setenv("NOVATE_HOME", str(tmp_path / "home"))


@pytest.fixture
def ledger(tmp_path, _empty_book):
    """`ledger("2027-01-12 09:00", script)` plays a script on a new book, and returns the book."""
    books, numbers = [], count()

    def start(at, script=""):
        path = shutil.copy(_empty_book(at), tmp_path / f"book{next(numbers)}.db")
        books.append(Book.open(path))
        return play(books[-1], script)

    yield start
    for book in books:
        book.close()
