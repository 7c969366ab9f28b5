"""What is open is found without reading what has ended, however long the book's history."""

import pytest
import sqlalchemy as sa

from store.engine.interpreter import interpret
from store.internal import Listing, Query


def plans(tx, work):
    """SQLite's plan for each statement about obligations that the work runs."""
    ran = []

    @sa.event.listens_for(tx.connection, "before_cursor_execute")
    def note(connection, cursor, statement, parameters, context, is_many):
        if not is_many:
            ran.append((statement, parameters))

    work()
    driver = tx.connection.connection.driver_connection
    explained = (driver.execute(f"EXPLAIN QUERY PLAN {sql}", values) for sql, values in ran)
    return [step for each in explained for *_, step in each if " obligations" in step]


@pytest.mark.parametrize("typed", ["status=open", "member=ALFA status=open"])
def test_a_page_of_open_obligations_is_read_from_their_index(ledger, typed):
    with ledger("2027-01-12 09:00", "include mbs.setup")._engine.reading() as tx:
        steps = plans(tx, lambda: Listing(tx, Query("obligations", typed)).rows(0, 300))

    assert steps and all("ix_obligations_open" in step for step in steps)


def test_an_allocation_finds_its_buyer_without_going_through_sbods(ledger):
    trade = "trade type=sbod buyer=BRVO seller=ALFA cusip=01F050619 par=1mm price=99 settle=1/14"
    book = ledger("2027-01-11 15:59", f"include mbs.setup\n{trade}\nat 16:00")
    with book._engine.trying() as tx:
        steps = plans(tx, lambda: interpret(tx, "allocate ALFA-01F050619 pools=MA0001:1mm"))

    assert any("ix_obligations_to_fill" in step for step in steps)
    assert [step for step in steps if step.startswith("SCAN")] == []
