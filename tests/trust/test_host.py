"""As a library, Novate leaves its host alone, and does not depend on it."""

import decimal
import locale
import subprocess
import sys
from decimal import Decimal

import pytest
import sqlalchemy as sa
from sqlalchemy.dialects import postgresql
from sqlalchemy.schema import CreateTable

from store import Book
from store.engine.engine import Engine
from tests.ledger import play
from tests.trust.contents import assert_same, tables_of

pytestmark = pytest.mark.slow

DAY = """
    include mbs.setup
    trade T1 type=tftd buyer=BRVO seller=ALFA cusip=01F050619 par=1234567 price=99-162 settle=1/14
    price 01F050619 value=101.25
    allocate T1-S pools=MA0001:1mm
    at 2027-01-13 20:00
"""
HOST = """
import decimal, sys
from sqlmodel import Field, SQLModel

class Trade(SQLModel, table=True):
    __tablename__ = "trades"
    id: int = Field(primary_key=True)

class Invoice(SQLModel, table=True):
    id: int = Field(primary_key=True)

naming = dict(SQLModel.metadata.naming_convention)
for context in (decimal.getcontext(), decimal.DefaultContext):
    context.prec = 1
    context.traps[decimal.Rounded] = True

from store import Book

with Book.create(sys.argv[1], at="2027-01-12 09:00") as book:
    book.run("member ALFA")
    book.check()
assert set(SQLModel.metadata.tables) == {"trades", "invoice"}
assert SQLModel.metadata.naming_convention == naming
assert decimal.getcontext().prec == 1
"""


def test_a_hosts_models_and_novates_do_not_meet(tmp_path):
    path = tmp_path / "book.db"
    done = subprocess.run([sys.executable, "-c", HOST, path], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    with Engine.open(path) as engine, engine.reading() as tx:
        assert not sa.inspect(tx.connection).has_table("invoice")


def test_a_hosts_decimal_context_changes_no_amount(ledger, tmp_path):
    usual = ledger("2027-01-12 09:00", DAY)
    cash = usual.show("cash")
    assert any(len(row["amount"].as_tuple().digits) > 6 for row in cash)
    with decimal.localcontext(prec=6, rounding=decimal.ROUND_DOWN) as context:
        context.traps[decimal.Inexact] = True
        context.clear_flags()
        assert usual.show("cash") == cash
        assert usual.show("trades", par=Decimal("1234567.00"))
        hosted = ledger("2027-01-12 09:00", DAY)
        assert decimal.getcontext() is context
        assert not any(context.flags.values())
    assert_same(tables_of(usual._engine), tables_of(hosted._engine))


def test_a_hosts_locale_changes_no_word_in_the_book(ledger):
    usual, before = ledger("2027-01-12 09:00", DAY), locale.setlocale(locale.LC_TIME)
    try:
        locale.setlocale(locale.LC_TIME, "fr_FR.UTF-8")
    except locale.Error:
        pytest.skip("Needs the locale fr_FR.UTF-8")
    try:
        hosted = ledger("2027-01-12 09:00", DAY)
    finally:
        locale.setlocale(locale.LC_TIME, before)
    assert_same(tables_of(usual._engine), tables_of(hosted._engine))


def test_a_hosts_postgresql_tables_are_declared_as_it_wrote_them():
    pytest.importorskip("psycopg")
    import store.book.storage.postgres
    import store.book.storage.postgres_dialect  # noqa: F401

    table = sa.Table("orders", sa.MetaData(), sa.Column("state", sa.String))
    sa.Index("open_orders", table.c.state, postgresql_where=table.c.state == "open")
    sent = []
    host = sa.create_mock_engine("postgresql+psycopg://", lambda ddl, *_: sent.append(ddl))
    table.create(host)
    assert "WHERE state" in str(sent[-1].compile(dialect=host.dialect))
    assert "COLLATE" not in str(CreateTable(table).compile(dialect=postgresql.dialect()))


def test_a_books_own_postgresql_tables_keep_their_collation_and_conditions(server):
    with Engine.create(server.new_database()) as engine, engine.reading() as tx:
        assert tx.value(sa.text("SELECT count(*) FROM pg_index WHERE indpred IS NOT NULL"))
        collations = sa.text(
            "SELECT DISTINCT collation_name FROM information_schema.columns"
            " WHERE table_schema = 'public' AND data_type IN ('text', 'character varying')"
        )
        assert tx.values(collations) == ["C"]


def test_case_is_ignored_in_any_alphabet(place):
    with Book.create(place, at="2027-01-12 09:00") as book:
        play(book, "member A name=École\nmember B name='ΟΔΟΣ [é*] 5%'\nmember C name=Ecole")
        for typed, found in {
            "name=École": "A",
            "name=éCOLE": "A",
            "name=ECOLE": "C",
            "name=Éco": "",
            "name!=école": "BC",
            "écol": "A",
            "name~οδος": "B",
            "'name~[É*] 5%'": "B",
            "name~5%": "B",
            "name~É.": "",
            "name~É?": "",
        }.items():
            assert "".join(row["id"] for row in book.show("members", typed)) == found, typed
