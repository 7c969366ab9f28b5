"""Finding by pool, and forms that know what the firm holds."""

import pytest

from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow


@pytest.fixture
def desk(market):
    market.run("inventory ALFA pools=MA0001:3mm,MA0004:407275,MB0001:9mm")
    market.run("cc L2 id=C1 cancel=MA0003 replace=MA0001")
    return market


async def test_a_pool_at_the_prompt_opens_one_page_and_leads_on_from_it(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.command("ma0001")
        analyst.sees("Pool MA0001 · UMBS 30 5.0 · factor 1 · ALFA only")
        analyst.sees("ALFA 3,000,000 1,400,000 1,600,000", "Lots 2", "PIDs 2", "CCs")
        await analyst.press("end")
        analyst.sees("C1 replaced MA0003 with MA0001")
        await analyst.press("home", "tab", "enter")
        assert analyst.workspace.grid.row["id"] == "L2"
        await analyst.command("find MA0001")
        await analyst.press("tab", "down", "c", "tab", *"MB0001", "enter")
    assert desk.show("ccs")[1]["lot"] == "L1"


async def test_the_palette_and_the_key_find_ids_and_say_what_is_not_there(desk):
    async with analyst_at(desk) as analyst:
        await analyst.press("ctrl+p", *"t3-s", "enter")
        analyst.sees("Obligation T3-S", "Lots")
        await analyst.press("escape", "ctrl+f", *"MA00", "enter")
        analyst.sees("No pool, CUSIP, ID or reference is 'MA00'. Did you mean MA0001")
        await analyst.press("tab", "enter")
        analyst.sees("Pool MA0001")
        await analyst.press("escape")
        await analyst.command("alocate")
        analyst.sees("Did you mean allocate?")


async def test_a_pool_number_finds_its_lots_in_the_filter(desk):
    async with analyst_at(desk) as analyst:
        await analyst.press("2", "/", *"MA0002", "enter")
        analyst.sees("1 row")
        assert analyst.workspace.grid.row["id"] == "L2"


async def test_allocating_knows_the_stock_and_offers_to_fill_the_rest(desk):
    async with analyst_at(desk, member="ALFA") as analyst:
        await analyst.command("allocate T1-S")
        analyst.sees("MB0001 9,000,000 free")
        await analyst.type("MA0004")
        analyst.sees("ALFA holds 407,275 of MA0004 and owes 1,000,000")
        await analyst.press("ctrl+u", *"MA0001", "enter")
        analyst.sees("Fill the rest of T1-S?", "ALFA can fill all 3mm")
        await analyst.press("enter")
    assert desk.show("obligations", id="T1-S")[0]["open"] == 0


async def test_a_factor_that_has_lost_a_place_and_a_funnel_before_its_net(desk):
    async with analyst_at(desk) as analyst:
        await analyst.command("factor MA0009")
        await analyst.type("0.0967")
        analyst.sees("0.0967 is 90% below January's factor, 1. Is it 0.967?")
        await analyst.press("escape")
        await analyst.command("funnel")
        assert analyst.screen.count("3 items") == 4
