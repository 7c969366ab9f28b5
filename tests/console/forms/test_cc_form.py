"""A CC, keyed by its pools."""

import pytest

from tests.console.analyst import analyst_at
from tests.ledger import play

pytestmark = pytest.mark.slow


@pytest.fixture
def desk(market):
    market.run("inventory ALFA pools=MA0001:1mm,MA0002:600k,MA0003:400k,MA0004:407275,MB0001:9mm")
    return market


def swaps(book):
    return [(cc["lot"], cc["cancelled"], cc["replaced"]) for cc in book.show("ccs")]


async def test_old_pool_tab_new_pool_enter_works_on_any_screen_but_never_unseen(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        analyst.post("2", "c", *"ma0003", "tab", *"mb0001", "enter")
        await analyst.settle()
        analyst.sees("Pressed before this was drawn")
        assert swaps(desk) == []
        await analyst.press("enter")
    assert swaps(desk) == [("L2", "MA0003", "MB0001:500000")]


async def test_the_form_shows_the_pieces_the_stock_the_band_and_the_strip(desk):
    desk.run("redate L2 pool=MA0003 deliver=1/19")
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("c", *"MA0002", "tab")
        analyst.sees(
            "CC · L2 · STIP million · UMBS 30 5.0 Jan · ALFA → BRVO",
            "[x] MA0002 600,000",
            "[ ] MA0003 400,000",
            "MB0001 9,000,000 free",
            "MA0004 407,275 free, too little",
            "cutoff in 3:15",
        )
        await analyst.press("down", *":750050", "tab", *"1/20")
        analyst.sees(
            "+ MB0001 750,050 of 9,000,000 free",
            "-100 ├─────────○───●─────┤ +100 0.00 → +40.00",
            "moves: converts Wed 13 Jan 16:30 → Fri 15 Jan 16:30",
            "◆───────────────● early",
        )
    assert swaps(desk) == []


async def test_ticked_pieces_go_out_together_and_small_stock_is_topped_up(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("c", *"L2", "space", "down", "space", "tab")
        await analyst.press(*"MA0004", "space", *"MB", "tab", "enter")
    assert swaps(desk) == [("L2", "MA0002,MA0003", "MA0004:407275,MB0001:740906")]


async def test_marked_pools_of_one_lot_make_one_cc(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.command("pids lot=L2")
        await analyst.press("*", "c", "tab", *"MB0001", "enter")
    assert swaps(desk) == [("L2", "MA0002,MA0003", "MB0001:1250000")]


async def test_a_shortage_is_seen_before_it_is_sent_and_is_an_alert_after(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        analyst.post("c", *"MA0001", "tab", *"MA0004", "enter")
        await analyst.settle()
        assert swaps(desk) == []
        analyst.sees("ALFA holds 407,275 of MA0004 and owes 1,000,000: it is 592,725 short")
        await analyst.press("enter", "0")
        await analyst.filter("kind=short")
        analyst.sees("Allocated more MA0004 than is held")
        await analyst.press("enter", "tab", *"MB0001", "enter")
        analyst.sees("No rows match")


async def test_a_pool_in_two_lots_is_never_corrected_unseen(desk):
    desk.run("allocate T1-S lot=L3 pools=MA0001:1mm")
    async with analyst_at(desk, member="ALFA") as analyst:
        analyst.post("c", *"MA0001", "tab", *"MB0001", "enter")
        await analyst.settle()
        assert swaps(desk) == []
        analyst.sees("CC · L1", "or in L3")
        await analyst.press("shift+tab", "down", "space", "enter")
    assert swaps(desk) == [("L3", "MA0001", "MB0001:1250000")]


async def test_another_firms_pool_or_lot_is_said_to_be_theirs(desk):
    desk.run("allocate T2-S lot=L3 pools=MA0009:1mm")
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("c", *"MA0009", "tab", *"MB0001", "enter")
        analyst.sees("MA0009 is in no lot of ALFA's. CHAR allocated it.")
        await analyst.press("shift+tab", *"L3", "enter")
        analyst.sees("L3 is CHAR's to correct")
    assert swaps(desk) == []


async def test_a_cc_that_the_clock_has_changed_is_held_back(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("c", *"MA0001", "tab", *"MB0001")
        desk.run("at 12:30")
        await analyst.press("enter")
        analyst.sees("The book has changed", "delivering Fri 15 Jan")
        assert swaps(desk) == []
        await analyst.press("enter")
    assert len(swaps(desk)) == 1


async def test_a_million_of_a_block_and_a_netted_poid_are_corrected_by_pool(desk):
    desk.run("allocate T1-S lot=L3 par=3mm pools=MA0005:3mm")
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("c", *"MA0005:1mm", "tab", *"MB0001", "enter")
        assert swaps(desk) == [("L3", "MA0005", "MB0001:1250000")]
        desk.run("at 1/13 14:30")
        await analyst.workspace.poll()
        await analyst.press("c", *"MA0001", "tab", *"MB0001")
        analyst.sees("· netted ·")
        await analyst.press("enter")
    assert desk.show("ccs")[1]["poid"]


async def test_pasted_pairs_are_reviewed_mended_in_place_and_sent_together(desk):
    desk.run("allocate T1-S lot=L3 pools=MA0001:1mm")
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("c")
        await analyst.paste("MA0002\tMB0001\nMA0001\tMB0001\nMA0003\tZZ0001\nMA0008\tMB0001\n")
        analyst.sees("1 CC ready · 3 to mend", "MB0001 750,000 L2 Thu 14 Jan")
        await analyst.press("enter")
        analyst.sees("MA0001 is in L1 and L3", "Mend row 2")
        await analyst.press("space", "space", "enter", *"MA0004", "enter", "ctrl+d")
        assert swaps(desk) == []
        analyst.sees("3 CCs ready")
        await analyst.press("enter")
    assert swaps(desk) == [
        ("L2", "MA0002", "MB0001:750000"),
        ("L3", "MA0001", "MB0001:1250000"),
        ("L2", "MA0003", "MA0004:400000"),
    ]
    play(desk, "check")


async def test_a_list_is_keyed_like_a_spreadsheet_and_marked_lots_start_one(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("C", *"MA0002", "tab", *"MB0001", "enter")
        await analyst.press("escape")
        analyst.sees("Esc again drops what you have typed")
        await analyst.press(*"MA0003", "tab", *"MA0004", "enter", "enter")
        assert len(swaps(desk)) == 2
        await analyst.command("pids pool=MA0001,MA0004")
        await analyst.press("*", "c", "space", "down", "space", "enter")
    assert [(lot, old) for lot, old, _ in swaps(desk)[2:]] == [("L1", "MA0001"), ("L2", "MA0004")]


async def test_an_imported_file_opens_as_a_list_to_mend(desk, tmp_path):
    path = tmp_path / "ccs.csv"
    path.write_text("Old Pool,New Pool,New Face\nMA0001,MB0001,\nMA0002,MB0001,lots\n")
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.press("I")
        await analyst.paste(str(path))
        await analyst.press("enter", "enter")
        analyst.sees("CCs from ccs.csv", "new face:")
        await analyst.press(*"MB0001:750k", "enter", "enter")
    assert [lot for lot, _, _ in swaps(desk)] == ["L1", "L2"]
