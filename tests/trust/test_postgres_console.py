"""The console on a book that a desk shares."""

import pytest

from store import Book
from store.engine.engine import Engine
from tests.console.analyst import analyst_at
from tests.console.conftest import MARKET
from tests.ledger import play

pytestmark = pytest.mark.slow

PASSWORD = "hush-hush-77"


@pytest.fixture
def url(server):
    with Book.create(url := server.new_database(), at="2027-01-12 09:00") as book:
        play(book, MARKET)
    return url


async def test_a_read_only_role_gets_the_read_only_console(url, server):
    with Engine.open(server.new_role(url, "SELECT", PASSWORD)) as engine:
        async with analyst_at(engine) as analyst:
            analyst.sees("READ-ONLY", "T1-S")
            await analyst.press("a")
            analyst.sees("The book is read-only")

            await analyst.press(analyst.workspace.keymap.key_of("rehearse"))
            await analyst.command("member NEW")
            analyst.sees("admitted")
        assert not engine.run("show members id=NEW").rows


async def test_an_outage_is_reported_loses_no_typing_and_ends(url, server):
    with Engine.open(server.new_role(url, "SELECT, INSERT, UPDATE, DELETE", PASSWORD)) as engine:
        async with analyst_at(engine, size=(160, 30)) as analyst:
            await analyst.press("a")
            with server.shut(url):
                await analyst.press("M", "tab", "enter")
                analyst.sees("Cannot connect")
                await analyst.press("escape", "down", "end", "2", "enter")
                analyst.sees("Cannot connect", "T1-S")
                await analyst.command("member N")
                analyst.sees("Cannot connect", "member N")
                analyst.does_not_see("hush")

            await analyst.press("enter")
            analyst.sees("admitted")

            with server.shut(url):
                await analyst.workspace.poll()
                analyst.sees("Cannot connect")
            await analyst.workspace.poll()
            analyst.sees("can be reached again")
