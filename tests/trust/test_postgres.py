"""A book that a desk shares on a real server."""

import socket

import pytest
import sqlalchemy as sa

from store import Book, Refused
from store.book.storage import database
from store.book.storage.urls import read_url
from store.engine.engine import Engine
from store.engine.interpreter import interpret
from store.engine.replay import replay
from tests.ledger import play, refusal
from tests.trust.contents import assert_same, tables_of

pytestmark = pytest.mark.slow

PASSWORD = "hush@hush/77"
LEDGER = """
    include mbs.setup
    member ALFA name="100% O'Neil \\\\ Søn; --"
    trade T1 type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=2mm price=99-16 settle=1/14
    allocate T1-S pools=MA0001:600k,MA0002:400k
    at 2027-01-13 17:00
"""


@pytest.fixture
def url(server):
    with Book.create(url := server.new_database(), at="2027-01-12 09:00") as book:
        play(book, LEDGER)
    return url


def refused_opening(url):
    with pytest.raises(Refused) as raised:
        Book.open(url)
    assert "hush" not in raised.value.message
    return raised.value


@pytest.mark.parametrize("move", [replay, Engine.scratch_copy], ids=["replay", "backup"])
def test_a_book_moves_to_a_file_and_back(url, server, tmp_path, move):
    with (
        Engine.open(url) as shared,
        move(shared, tmp_path / "local.db") as local,
        move(local, server.new_database()) as shared_again,
    ):
        assert_same(tables_of(shared), tables_of(local))
        assert_same(tables_of(shared), tables_of(shared_again))
        shared_again.run("eod")


def test_a_book_is_never_overwritten_and_a_failed_one_leaves_nothing(url, server):
    with pytest.raises(Refused, match="left as it is"):
        Book.create(url)
    with Book.open(url) as book:
        assert len(book.show("trades")) == 1

    with pytest.raises(KeyboardInterrupt), Engine.creating(empty := server.new_database()):
        raise KeyboardInterrupt
    assert refused_opening(empty).code == "no-book"
    Engine.create(empty).database.destroy()
    assert refused_opening(empty).code == "no-book"


def test_a_read_only_role_reads_previews_and_backs_up(url, server, tmp_path):
    with Engine.open(server.new_role(url, "SELECT", PASSWORD)) as engine:
        assert engine.database.read_only
        assert "admitted" in engine.preview("member NEW").message
        assert refusal(engine, "member NEW").code == "read-only"
        engine.run("check")
        engine.back_up(tmp_path / "backup.db")


def test_a_read_only_role_can_try_an_import(url, server, novate, tmp_path):
    (members := tmp_path / "members.csv").write_text("id,name\nNEW,New Bank\n")
    command = ("import", "members", str(members), "--book", server.new_role(url, "SELECT", "pw"))
    assert novate(*command, "--dry-run")[0] == 0
    assert "may only read" in novate(*command)[1]


def test_a_writing_role_leaves_its_password_nowhere(url, server):
    with Engine.open(server.new_role(url, "SELECT, INSERT, UPDATE, DELETE", PASSWORD)) as engine:
        assert not engine.database.read_only
        engine.run("eod")
        assert "hush" not in f"{engine.database.name} {tables_of(engine)}"


def test_no_rights_a_wrong_password_and_a_wrong_database_are_told_apart(url, server):
    stranger = server.new_role(url, "", PASSWORD)
    assert "permission denied" in refused_opening(stranger).message
    assert "password authentication" in refused_opening(stranger.replace("77@", "78@")).message
    assert "does not exist" in refused_opening(f"{stranger}_typo").message


def test_a_server_that_is_down():
    pytest.importorskip("psycopg")
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        port = unanswered.getsockname()[1]
        refused = refused_opening(f"postgresql://ann:hush@127.0.0.1:{port}/desk")
    assert refused.message.startswith(f"Cannot connect to postgresql://ann@127.0.0.1:{port}/desk")


def test_a_connection_dropped_while_idle_is_made_again(url, server):
    with Book.open(url) as book:
        server.drop_connections(url)
        assert "admitted" in book.run("member NEW").message


@pytest.mark.parametrize(("then", "advice"), [(["eod"], "Nothing has changed"), ([], "journal")])
def test_a_connection_dropped_in_mid_change_is_reported_and_recovered(url, server, then, advice):
    with Engine.open(url) as engine:
        before = tables_of(engine)
        with pytest.raises(Refused, match=advice) as raised, engine.writing() as tx:
            interpret(tx, "member NEW")
            server.drop_connections(url)
            for line in then:
                with tx.savepoint():
                    interpret(tx, line)
        assert raised.value.code == "connection-lost"
        assert_same(before, tables_of(engine))
        assert "admitted" in engine.run("member NEW").message


def test_a_writer_holds_up_other_writers_but_no_reader(url, monkeypatch):
    monkeypatch.setattr(database, "LOCK_WAIT_SECONDS", 0.2)
    with Engine.open(url) as engine, Book.open(url) as other, engine.writing() as tx:
        interpret(tx, "member NEW")
        assert refusal(other, "member LATE").code == "locked"
        assert len(other.show("members")) == 3


def test_the_command_line_never_prints_the_password(server, novate):
    url = server.new_database()
    for expected, command in ((0, "init"), (1, "init"), (0, "check")):
        status, printed = novate(command, "--book", url)
        assert status == expected
        assert sa.make_url(url).password not in printed


@pytest.mark.parametrize("before", ["", "check", "run", "show", "show trades --out"])
def test_nor_does_it_when_the_url_is_in_the_wrong_place(novate, before):
    status, printed = novate(*before.split(), "postgresql://ann:hush@127.0.0.1/desk")
    assert status == 2
    assert "--book" in printed
    assert "hush" not in printed


@pytest.mark.parametrize(
    "text",
    [
        "postgresql://ann:hush@db.example:5433/desk",
        "postgres://ann@db.example:5433/desk?sslmode=require&password=hush",
        "postgresql+psycopg://ann:hush%40#?:@db.example:5433/desk?sslpassword=hush",
    ],
)
def test_a_books_name_has_no_password(text):
    assert read_url(text).name == "postgresql://ann@db.example:5433/desk"


@pytest.mark.parametrize(
    "text",
    [
        "postgresql://ann:hush@hush@db.example/desk",
        "postgresql://ann:hush/hush@db.example/desk",
        "postgresql://ann:hush",
        "postgresql:/ann:hush@db.example/desk",
        "mysql://ann:hush@db.example/desk",
        "host=db.example password=hush",
    ],
)
def test_a_url_that_could_be_misread_is_refused_unquoted(text):
    with pytest.raises(Refused, match="%40") as raised:
        read_url(text)
    assert "hush" not in raised.value.message
