import json
import sys

import pytest

from console.cli import main
from store.internal import Engine
from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow


@pytest.fixture
def novate(tmp_path, monkeypatch, capsys):
    """The program, in a folder with the demo's files and a desk that has imported them."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["novate", *arguments])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("NOVATE_BOOK", "alfa.db")
    days = [f"ficc/2027-01-{day}" for day in (11, 12, 13)]
    assert run("demo", "--files", "ficc")[0] == 0
    assert run("init", "--desk", "ALFA", "--at", "2027-01-11 07:00")[0] == 0
    assert run("import", "ficc", "--follow-dates", *days)[0] == 0
    return run


def test_the_command_line_lists_breaks_and_its_status_says_whether_there_are_any(novate, tmp_path):
    status, out, err = novate("reconcile", "ficc/2027-01-13", "--out", "breaks.xlsx")
    assert status == 1 and "Its clock has not moved" in err and (tmp_path / "breaks.xlsx").exists()
    assert "Pool: MA5104:1250000 in the book, MA5105:1600000 at FICC" in out
    status, out, _ = novate("reconcile", "ficc/2027-01-13", "--json")
    assert (status, len(json.loads(out)["breaks"])) == (1, 6)
    status, out, _ = novate("reconcile", "ficc/2027-01-13/ALFA-20270113-pool-tap.txt")
    assert (status, out.splitlines()[-1]) == (0, "No break in 3 rows of 1 report.")
    assert novate("reconcile", "ficc/2027-01-13", "--out", "breaks.doc")[0] == 2
    assert novate("report", "ALFA", "--format", "ficc")[0] == 2


async def test_an_analyst_reconciles_mends_a_break_and_explains_another(novate):
    with Engine.open("alfa.db") as engine:
        async with analyst_at(engine) as analyst:
            await analyst.press("B", "r", *"ficc/2027-01-13", "enter")
            analyst.sees("6 breaks in", "an unbooked CC", "MA5104:1250000 in the book")
            await analyst.press("enter")
            await analyst.press("enter")
            await analyst.press("r", *"ficc/2027-01-13", "enter")
            analyst.sees("4 breaks in")
            analyst.does_not_see("unbooked CC")
            await analyst.filter("cause=rounding")
            await analyst.press("x", *"[b]FICC[/b] rounds up")
            await analyst.press("enter")
            analyst.sees("Note: [b]FICC[/b] rounds up")
