"""The guide's steps, as they are written: what is in `code` is pressed, and “quotes” are seen."""

import re
from pathlib import Path

import pytest

from store.internal.demo import DEMO_MEMBER, build_demo
from tests.console.analyst import analyst_at

pytestmark = pytest.mark.slow

GUIDE = Path(__file__).parents[2] / "docs" / "guide.md"
NAMED_KEYS = {"Enter": "enter", "Tab": "tab", "Esc": "escape", "Home": "home", "↓": "down"}


def steps():
    text = GUIDE.read_text("utf-8")
    two_days = text[text.index("## 48-hour day") : text.index("## After a slip")]
    return re.findall(r"^\d+\. .*(?:\n   .*)*", two_days, re.MULTILINE)


async def follow(analyst, step):
    for keys, words in re.findall(r"`([^`]+)`|“([^”]+)”", step):
        if words:
            analyst.sees(words)
        else:
            await analyst.press(*([NAMED_KEYS[keys]] if keys in NAMED_KEYS else keys))
            assert "✗" not in analyst.screen, f"{step}\n{analyst.screen}"


async def test_the_guides_steps_work_as_written(tmp_path):
    assert len(steps()) == 14
    with build_demo(tmp_path / "demo.db") as engine:
        async with analyst_at(engine, member=DEMO_MEMBER, is_demo=True) as analyst:
            for step in steps():
                await follow(analyst, step)
        sent = [row["command"].split()[0] for row in engine.run("show journal user!=demo").rows]
        assert {"dna", "allocate", "cc", "at"} == set(sent)
        engine.run("check")
