import pytest
from typer.testing import CliRunner

import console.cli.demo
import console.cli.launch  # noqa: F401
from console.cli.common import app
from store import Book, Refused
from store.demo import building
from store.demo.market import Act
from store.internal import replay
from store.internal.demo import build_demo
from store.internal.insight import suggest_allocation, suggest_dna
from tests.ledger import play

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def morning(tmp_path_factory):
    with build_demo(tmp_path_factory.mktemp("demo") / "demo.db") as engine:
        yield engine


@pytest.fixture
def copy(morning, tmp_path):
    morning.back_up(tmp_path / "copy.db")
    with Book.open(tmp_path / "copy.db") as book:
        yield book


def test_it_opens_on_48_hour_day_with_one_of_everything(morning):
    book = Book(morning)
    with morning.reading() as tx:
        assert tx.calendar.describe(tx.today) == ["Class A 48-hour day"]
    assert {lot["kind"] for lot in book.show("lots")} == {"gdm", "tail", "bidlist"}
    assert {pid["why"] for pid in book.show("pids")} >= {
        "own DD-1", "STIP lot", "bidlist", "over-variance lot",
    }  # fmt: skip
    play(
        book,
        """
        expect members => count=12
        expect trades => count=400
        expect ccs => count=4
        expect pids lot=L4 side=sell pool=MA5009 => converts_on=2027-01-14
        expect pids lot=L4 side=sell pool=MA5010 status=pending => converts_on=2027-01-19
        expect scheduled status=refused => count=0
        """,
    )


@pytest.mark.long
def test_left_alone_it_runs_through_settlement_with_nothing_refused(copy):
    play(copy, "at 2027-01-15 17:00")
    assert copy.show("poids", member="HOTL", side="deliver", status="failing")
    play(
        copy,
        """
        at 2027-01-22 09:00
        expect scheduled status=refused => count=0
        expect poids status=failing => count=0
        """,
    )
    delivered = {row["deliver"].day for row in copy.show("poids", status="settled")}
    assert delivered >= {13, 14, 15, 19, 20, 21}


@pytest.mark.long
def test_the_desk_can_clear_its_generic_sells_by_taking_the_suggestions(copy):
    for suggest in (suggest_dna, suggest_allocation):
        with copy._engine.reading() as tx:
            commands = suggest(tx, "ALFA").commands
        assert len(commands) >= 2
        play(copy, "\n".join(commands))
    play(
        copy,
        """
        expect obligations member=ALFA side=sell type=sbon,tftd open>0 => count=0
        expect inventory free<0 => count=0
        at 2027-01-13 17:00
        expect scheduled status=refused => count=0
        """,
    )


def test_it_is_made_of_ordinary_commands_that_replay(morning, tmp_path):
    with replay(morning, tmp_path / "again.db") as again:
        assert again.version() == morning.version()


@pytest.mark.long
def test_a_seed_gives_one_market_and_another_seed_another(morning, tmp_path):
    def trades(name, seed):
        with Book(build_demo(tmp_path / name, seed=seed)) as book:
            return book.show("trades")

    assert trades("same.db", 1) == Book(morning).show("trades") != trades("other.db", 2)


def test_a_part_that_is_refused_is_named_and_leaves_no_book(tmp_path, monkeypatch):
    broken = Act(building.datetime(2027, 1, 7, 8), "broken", lambda market: ["dna-cancel X"])
    monkeypatch.setattr(building, "_acts", lambda: [broken])
    with pytest.raises(Refused, match="broken sent `dna-cancel X`"):
        build_demo(tmp_path / "demo.db")
    assert not (tmp_path / "demo.db").exists()


def novate(*arguments):
    return CliRunner().invoke(app, ["demo", "--no-console", *map(str, arguments)])


def test_the_command_keeps_a_named_book_and_never_overwrites_one(tmp_path):
    made = novate("--book", tmp_path / "demo.db", "--trades", 100)
    assert "synthetic market of 12 members, 100 trades" in made.output
    assert novate("--book", tmp_path / "demo.db").exception.code == "book-exists"


def test_the_command_refuses_sizes_and_options_that_make_no_sense():
    assert "to 100,000 trades, not 0" in str(novate("--trades", 0).exception)
    assert novate("--tour", "dna", "--seed", 2).exit_code == 2


def test_the_command_lists_the_tours_and_prints_one():
    assert "pair-off      The pair-off" in novate("--tour", "list").output
    printed = novate("--tour", "DNA").output
    assert "1. It is 48-hour day." in printed and "D1: ALFA offsets 3mm" in printed
