import pytest

from tests.console.analyst import analyst_at
from tests.ledger import play

pytestmark = pytest.mark.slow


async def test_a_member_is_rated_restricted_and_reinstated(ledger):
    book = ledger("2027-01-05 09:00", "member ALFA name='[b]Alfa' capital=50mm")
    async with analyst_at(book) as analyst:
        await analyst.command("members")
        analyst.sees("[b]Alfa · dealer · Tier One", "capital 50mm")
        await analyst.command("review ALFA rating=6 reason=Losses")
        analyst.sees("rated 6, on the watch list: Losses")
        await analyst.press("x")
        await analyst.press("enter")
        analyst.sees("restricted in MBSD", "restricted in GSD")
        await analyst.press("o")
        await analyst.press("enter")
    play(book, "expect members => mbsd=active gsd=active watch=true")
