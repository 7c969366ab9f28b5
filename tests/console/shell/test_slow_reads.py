"""A search that never ends holds no key up, and stops when it is no longer wanted."""

import asyncio
import threading

import pytest
import sqlalchemy as sa

from store.book.views.reading import Listing
from tests.console.analyst import analyst_at
from tests.trust.test_threads import ENDLESS

pytestmark = pytest.mark.slow


class Endless:
    """Makes one of `Listing`'s methods run for ever, for a filter with the word `needle`."""

    def __init__(self, monkeypatch, method):
        self.has_ended = threading.Event()
        make, real = Listing.__init__, getattr(Listing, method)

        def remembering(listing, tx, query):
            make(listing, tx, query)
            listing.endless_in = tx if "needle" in query.filter else None

        def slow(listing, *arguments):
            if listing.endless_in:
                try:
                    listing.endless_in.value(sa.text(ENDLESS))
                finally:
                    self.has_ended.set()
            return real(listing, *arguments)

        monkeypatch.setattr(Listing, "__init__", remembering)
        monkeypatch.setattr(Listing, method, slow)

    async def ended(self):
        await asyncio.to_thread(self.has_ended.wait)


async def until_seen(analyst, text):
    while text not in analyst.screen:
        await analyst.pilot.pause(0.01)


@pytest.mark.parametrize(("key", "then"), [("escape", "Cancelled."), ("2", "[2 Lots]")])
async def test_the_cursor_moves_during_a_search_and_a_key_ends_it(market, monkeypatch, key, then):
    search = Endless(monkeypatch, "rows")
    async with analyst_at(market) as analyst:
        analyst.post("/", *"needle", "enter")
        await until_seen(analyst, "Esc cancels")
        analyst.post("down")
        await until_seen(analyst, "› T1-S")
        await analyst.press(key)
        await search.ended()
        analyst.sees(then)
        analyst.does_not_see("needle")


@pytest.mark.parametrize(("key", "then"), [("escape", "Cancelled."), ("f", "6 rows")])
async def test_a_sum_is_cancelled_or_superseded(market, monkeypatch, key, then):
    adding = Endless(monkeypatch, "summary")
    async with analyst_at(market) as analyst:
        analyst.post("/", *"needle", "enter")
        await until_seen(analyst, "Adding up")
        await analyst.press(key)
        await adding.ended()
        analyst.sees(then)


async def test_quitting_does_not_wait_for_a_search(market, monkeypatch):
    search = Endless(monkeypatch, "rows")
    async with analyst_at(market) as analyst:
        analyst.post("/", *"needle", "enter")
        await until_seen(analyst, "Esc cancels")
        analyst.post("q")
    assert search.has_ended.is_set()
