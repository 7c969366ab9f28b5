"""An analyst's day, by keyboard, through the five main screens at 80×24."""

from decimal import Decimal

import pytest
from textual import events

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow


async def test_the_top_line_has_the_clock_the_day_and_the_cutoff(market):
    async with analyst_at(market) as analyst:
        for text in ("Tue 12 Jan 09:00", "48-hour day", "CC cutoff in 3:15", "alerts"):
            assert text in analyst.lines[0]


async def test_allocating_fills_in_the_face_that_makes_the_lot_good(market):
    async with analyst_at(market) as analyst:
        await analyst.press("down", "a", *"mb", "tab")
        analyst.sees("1mm of T1-S is allocated", "pools=MB0001:1250000")
        assert len(market.show("lots")) == 2

        await analyst.press("enter")
        analyst.sees("5,000,000 par − 2,000,000 allocated − 0 DNA = 3,000,000 open")


async def test_a_refused_form_says_why_and_keeps_its_typing(market):
    async with analyst_at(market) as analyst:
        await analyst.press("down", "a", *"MA0004:999,000", "enter")
        analyst.sees("0103 Lot is 999,000.00, which is 900.00 short", "MA0004:999,000")


async def test_pools_can_be_pasted_from_a_spreadsheet(market):
    async with analyst_at(market) as analyst:
        await analyst.press("down", "a")
        analyst.app.post_message(
            events.Paste("Pool\tFace\r\nMA0004\t600,000\r\nMA0005\t$400,000.00\r\n")
        )
        await analyst.settle()
        await analyst.press("enter")
    faces = [
        (pid["pool"], pid["original_face"]) for pid in market.show("pids", lot="L1001", side="sell")
    ]
    assert faces == [("MA0004", 600_000), ("MA0005", 400_000)]


async def test_a_lot_says_when_it_converts_and_which_pool_decides(market):
    market.run("cc L2 cancel=MA0003 replace=MA0003 deliver=1/15")
    async with analyst_at(market) as analyst:
        await analyst.press("2", "down")
        analyst.sees(
            "convert Wed 13 Jan 16:30",
            "A STIP lot converts together, on its earliest DD-1. MA0002 decides",
            "◆───────────────● early, CC1",
        )


async def test_a_one_pool_cc_takes_three_keys_beyond_the_pool(market):
    async with analyst_at(market) as analyst:
        await analyst.press("2")
        await analyst.press("c", "tab", *"MB0001", "enter")
    (cc,) = market.show("ccs")
    assert (cc["cancelled"], cc["replaced"]) == ("MA0001", "MB0001:1250000")


async def test_the_cc_screen_dks_a_cc_and_redates(market):
    market.run("cc L1 cancel=MA0001 replace=MA0005")
    async with analyst_at(market) as analyst:
        await analyst.press("3", "x", "enter")
        analyst.sees("MA0001 is back in L1")
        await analyst.press("r", *"1/15", "enter")
    (pid,) = market.show("pids", lot="L1", side="sell", status="pending")
    assert (pid["pool"], pid["deliver"].day) == ("MA0001", 15)


async def test_a_full_dna_takes_two_keys_and_can_be_cancelled(market):
    async with analyst_at(market) as analyst:
        await analyst.press("down", "d")
        analyst.sees("Cash +15,000.00", "31 hours left")
        await analyst.press("enter", "4")
        assert market.show("dna")[0]["cash"] == Decimal("15000.00")
        analyst.sees("T2-B 3,000,000 100-16")
        await analyst.press("x", "enter")
    assert market.show("dna")[0]["status"] == "cancelled"


async def test_the_dna_form_offers_only_eligible_offsets(market):
    async with analyst_at(market) as analyst:
        await analyst.press("down", "d", "tab")
        analyst.sees("[x] T2 3mm 100-16 =3mm")
        analyst.does_not_see("] T3")


async def test_running_the_day_first_says_what_will_run(market):
    async with analyst_at(market) as analyst:
        await analyst.press("5", "n")
        analyst.sees("10:00 Cash settlement", "cannot be undone")
        await analyst.press("y", "escape")
        assert "09:00" in analyst.lines[0]

        await analyst.press("e", "enter", "e")
        analyst.sees("Pool net: 2 PIDs ($1,000,000.00 sold) netted to 2 POIDs")
        await analyst.press("enter")
    assert {lot["status"] for lot in market.show("lots")} == {"converted"}


async def test_drilling_from_an_obligation_to_its_poid_and_back(market):
    market.run("at 1/13 17:00")
    async with analyst_at(market) as analyst:
        await analyst.press("down", "enter")
        analyst.sees("/ obligation=T1-S")
        await analyst.press("enter", "enter")
        analyst.sees("/ id=POID1")
        await analyst.press("escape", "escape", "escape")
        assert analyst.workspace.grid.row["id"] == "T1-S"


async def test_an_alert_opens_the_form_that_fixes_it(market):
    async with analyst_at(market) as analyst:
        await analyst.press("0")
        await analyst.filter("kind=dna")
        await analyst.press("enter", "enter")
        analyst.sees("No rows match")
    assert market.show("dna")[0]["par"] == 3_000_000
