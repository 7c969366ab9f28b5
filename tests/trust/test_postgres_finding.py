"""Finding, stock and drafts give the same answers on both backends."""

import pytest

from store import Book
from store.internal import drafts
from store.internal.insight import completions, find
from tests.insight.test_finding import CYCLE
from tests.ledger import play

pytestmark = pytest.mark.slow


def answers(place):
    with Book.create(place, at="2027-01-12 09:00") as book:
        play(book, CYCLE)
        with book._engine.reading() as tx:
            found = [find(tx, text, "ALFA", 1) for text in ("MA0001", "T1", "L1", "C1", "tkt-77")]
            plan = drafts.plan_cc(tx, drafts.CcDraft("MB0001", "MA0001", member="ALFA"))
            begun = drafts.plan_cc(tx, drafts.CcDraft("M")).old_choices
            return found, plan, begun, completions(tx, "L"), book.show("attention", kind="short")


def test_both_backends_agree(server, tmp_path):
    *_, short = on_sqlite = answers(tmp_path / "book.db")
    assert [row["ref"] for row in short] == ["MB0001"]
    assert answers(server.new_database()) == on_sqlite
