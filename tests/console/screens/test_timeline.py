"""Seeing the day: its picture, each event's picture, and playing it."""

import pytest

from console.features.clock import playing
from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

REPO = "cusip=912828R69 par=50mm rate=1 start=2021-09-22 end=2021-09-23"


@pytest.fixture
def failing_repos(ledger):
    """DLRA fails both ways, a million apart, and only DLRA has asked for the pair-off."""
    return ledger(
        "2021-09-22 15:00",
        f"""
        include gsd.setup
        member DLRA pair-off=yes
        repo R1 borrower=DLRA lender=DLRB money=50mm {REPO}
        repo R2 borrower=DLRB lender=DLRA money=51mm {REPO}
        at 15:31
        """,
    )


@pytest.fixture
def ticks_by_hand(monkeypatch):
    monkeypatch.setattr(playing, "SECONDS_A_TICK", 10**6)


async def select(analyst, key):
    while analyst.workspace.grid.row["key"] != key:
        await analyst.press("down")


async def test_the_day_is_drawn_with_both_divisions_its_windows_and_now(failing_repos):
    async with analyst_at(failing_repos) as analyst:
        await analyst.press("5")
        top = next(number for number, line in enumerate(analyst.lines) if "MBSD" in line)
        hours, mbsd, _, gsd, labels = analyst.lines[top - 1 : top + 4]
        assert mbsd.index("┃") == gsd.index("┃") == hours.index("15:31") + 2
        assert "░◆┃○" in gsd
        assert "[pair-off]" in labels


async def test_the_pair_off_is_drawn_and_fos_says_why_out_and_in_differ(failing_repos):
    async with analyst_at(failing_repos) as analyst:
        await analyst.press("5")
        analyst.sees(
            "deliver 50mm for 50,000,000.00 ═╗ pairs off",
            "receive 50mm for 51,000,000.00 ═╝ -1,000,000.00",
        )
        await analyst.press("n", "enter")
        analyst.sees("═╗ paired off")

        await analyst.command("at 16:30")
        await analyst.press("enter")
        await analyst.filter("key=intraday-fos")
        analyst.sees(
            "$0.00 out and $1,000,000.00 in. Out less in is -1,000,000.00",
            "pair-offs whose contras have yet to settle",
            "DLRA -1,000,000.00 █",
        )


async def test_a_net_shows_what_it_takes_in_and_the_cursor_stays_on_it_once_run(market):
    market.run("at 1/13 13:00")
    async with analyst_at(market, size=(140, 40)) as analyst:
        await analyst.press("5")
        await select(analyst, "pool-net")
        analyst.sees("Market in 2 PIDs 2.00mm", "left 2 POIDs 2.00mm", "L1 ALFA MA0001")
        await analyst.press("n", "enter")
        assert analyst.workspace.grid.row["key"] == "pool-net"
        analyst.sees("Market in 2 PIDs 2.00mm", "left 2 POIDs 2.00mm")

        await analyst.press("n", "enter")
        assert analyst.workspace.grid.row["key"] == "allocation-cutoff"


async def test_playing_tells_the_firms_own_news_and_stops_when_the_day_ends(market, ticks_by_hand):
    market.run(
        "trade T4 type=tftd buyer=BRVO seller=CHAR cusip=01F050619 par=1mm price=99 settle=1/15"
    )
    market.run('schedule "allocate T2-S pools=MA0004:1mm" at=09:20')
    market.run('schedule "allocate T4-S pools=MA0005:1mm" at=09:30')
    async with analyst_at(market, size=(140, 40)) as analyst:
        analyst.workspace.desk.member = "ALFA"
        player = playing.player_of(analyst.workspace)
        await analyst.press(">", ">", "p", "enter")
        await player.tick()
        await analyst.settle()
        analyst.sees(
            "60 minutes a second",
            "09:20 ALFA is turned 1mm of UMBS 30 5.0 Jan, in 1 lot.",
            "10:00 Cash settlement: Nothing to pay",
        )
        analyst.does_not_see("09:30")

        market.run("at 19:30")
        await analyst.workspace.desk.refresh()
        await player.tick()
        await player.tick()
        await analyst.settle()
        analyst.sees("The day is over.")
    assert market.show("journal")[-1]["command"].endswith("2027-01-12 20:00")


async def test_pausing_holds_the_clock(market, ticks_by_hand):
    async with analyst_at(market) as analyst:
        await analyst.press("p", "enter", "p")
        version = len(market.show("journal"))
        await playing.player_of(analyst.workspace).tick()
        assert len(market.show("journal")) == version
