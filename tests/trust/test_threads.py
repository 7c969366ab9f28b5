"""Threads take turns in the engine, wait for the database side by side, and can be stopped."""

import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from store import Book
from store.book.storage.stopping import Stop, Stopped
from store.engine.interpreter import interpret

pytestmark = pytest.mark.slow

ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n"

FIRST_USE_FROM_MANY_THREADS = """
import sys, threading, store
from concurrent.futures import ThreadPoolExecutor

inside, overlaps = set(), []

def watch(frame, event, _):
    code = frame.f_code
    is_import = code.co_name == "<module>" and "store" in code.co_filename
    if is_import or code.co_name == "_compile_w_cache":
        if event == "call":
            overlaps.extend(each for each in list(inside) if each[0] != threading.get_ident())
            inside.add((threading.get_ident(), id(frame)))
        elif event == "return":
            inside.discard((threading.get_ident(), id(frame)))

book = store.Book.open(sys.argv[1])
sys.setswitchinterval(1e-5)
threading.setprofile(watch)
with ThreadPoolExecutor(4) as threads:
    list(threads.map(book.show, ["attention", "lots", "attention", "gsd"]))
print(len(overlaps))
"""


@pytest.fixture(params=["sqlite", "postgres"])
def book(request, tmp_path):
    on_server = request.param == "postgres"
    location = request.getfixturevalue("server").new_database() if on_server else tmp_path / "b.db"
    with Book.create(location, at="2027-01-12 09:00") as book:
        yield book


def test_no_two_threads_import_or_compile_at_once(ledger):
    path = ledger("2027-01-12 09:00", "include mbs.setup")._engine.database.path
    command = [sys.executable, "-c", FIRST_USE_FROM_MANY_THREADS, path]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "0\n"


def test_an_endless_query_holds_nobody_up_and_can_be_stopped(book):
    stop, has_begun = Stop(), threading.Event()

    def endless():
        with stop.watching(), book._engine.reading() as tx:
            has_begun.set()
            tx.value(sa.text(ENDLESS))

    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(endless)
        has_begun.wait()
        book.run("member ALFA")
        assert len(book.show("members")) == 1
        stop.request()
        assert isinstance(running.exception(), Stopped)
    assert len(book.show("members")) == 1


def test_work_that_is_stopped_between_statements_keeps_nothing(book):
    stop = Stop()
    with pytest.raises(Stopped), stop.watching(), book._engine.writing() as tx:
        interpret(tx, "member ALFA")
        stop.request()
        tx.value(sa.select(1))
    assert book.show("members") == []
