"""An open book."""

import getpass
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Any, Self

from store.basics.calendar import Calendar, market_holidays, published_sifma_dates
from store.basics.dates import eastern_wall_time, parse_moment, wall_clock
from store.basics.numbers import own_arithmetic
from store.basics.refusal import Refused
from store.book import catalog, engine_lock, journal
from store.book.journal import Result
from store.book.read_cache import ReadCache
from store.book.storage import copies, formats, upgrades
from store.book.storage.backends import database_at
from store.book.storage.checkpoints import Checkpoints
from store.book.storage.database import Database, Location
from store.book.storage.sqlite import SqliteFile
from store.book.tx import Tx
from store.book.views.reading import Listing, Query
from store.clock.moving import require_in_calendar
from store.clock.running import lay_out_day
from store.engine import checkpointing
from store.engine.interpreter import interpret, only_reads


class Engine:
    """Safe to share between threads: each transaction has its own connection."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self.user = _user()
        self.has_booked = False
        """Whether a change has been committed from here."""
        self.caveat = ""
        """For a rebuilt past that may differ from what was booked: why."""
        self._checkpoints: Checkpoints | None = None
        self._cache = ReadCache()
        self._stand_in: Engine | None = None
        self._stand_in_lock = Lock()
        self._cleanup = ExitStack()

    @classmethod
    def create(
        cls,
        location: Location,
        at: datetime | str | None = None,
        holidays: Mapping[date, str] | None = None,
        sifma_dates: Iterable[tuple[date, str]] | None = None,
    ) -> Self:
        """A new book, with the built-in calendar unless another is given."""
        with cls.creating(location, at, holidays, sifma_dates) as (engine, _):
            return engine

    @classmethod
    @contextmanager
    def creating(
        cls,
        location: Location,
        at: datetime | str | None = None,
        holidays: Mapping[date, str] | None = None,
        sifma_dates: Iterable[tuple[date, str]] | None = None,
    ) -> Iterator[tuple[Self, Tx]]:
        """A new book and its first transaction. If the block fails, there is no book."""
        holidays = market_holidays() if holidays is None else holidays
        dates = published_sifma_dates() if sifma_dates is None else sifma_dates
        start = moment_from(at or wall_clock(), wall_clock().date(), Calendar(holidays, {}))
        require_in_calendar(start)
        engine = cls(database_at(location))
        with own_arithmetic(), engine.database.creating() as connection:
            lay_out_day(formats.lay_out(connection, start, holidays, dates))
            yield engine, Tx(connection, engine.user)
        if engine._find_checkpoints():
            engine.checkpoints.clear()  # They are of a book that once had this name.

    @classmethod
    def open(cls, location: Location, *, read_only: bool = False) -> Self:
        """An earlier release's book is backed up and upgraded; to read only, a copy of it is."""
        engine = cls(database_at(location))
        try:
            engine.database.attach(read_only=read_only)
            engine._find_checkpoints()
            if formats.is_behind(engine.database):
                catalog.load()
                if engine.database.read_only:
                    engine.database = upgrades.upgraded_copy(engine.database, engine._scratch)
                else:
                    upgrades.upgrade(engine.database)
                    engine._keep_what_older_rules_left()
        except BaseException:
            engine.close()
            raise
        return engine

    @contextmanager
    def reading(self) -> Iterator[Tx]:
        with own_arithmetic(), self.database.reading() as connection:
            yield Tx(connection, self.user, self._cache)

    @contextmanager
    def writing(self, *, keep: bool = True) -> Iterator[Tx]:
        with own_arithmetic(), self.database.writing(keep=keep) as connection:
            # A colleague's newer release may have upgraded the book since it was opened here.
            formats.require_not_newer(self.database, formats.format_of(connection))
            tx = Tx(connection, self.user)
            began = tx.today
            yield tx
            is_kept = keep and connection.in_transaction()  # The block may have rolled back.
        self.has_booked |= is_kept
        if is_kept and tx.today != began:
            self._save_checkpoint_if_due()

    @contextmanager
    def trying(self) -> Iterator[Tx]:
        """A transaction that is never kept. On a read-only book, it runs on a copy."""
        if not self.database.read_only:
            with self.writing(keep=False) as tx:
                yield tx
            return
        with engine_lock.also_holding(self._stand_in_lock):
            if self._stand_in and self._stand_in.version() != self.version():
                self._stand_in.database.destroy()
                self._stand_in = None
            self._stand_in = self._stand_in or self.scratch_copy(self._scratch / "preview.db")
            with self._stand_in.writing(keep=False) as tx:
                yield tx

    def run(self, line: str) -> Result:
        with self.reading() if only_reads(line) else self.writing() as tx:
            return interpret(tx, line)

    def preview(self, line: str) -> Result:
        """The real command, rolled back."""
        with self.reading() if only_reads(line) else self.trying() as tx:
            return interpret(tx, line)

    def scratch_copy(self, path: Location) -> "Engine":
        """A writable copy of the book as it stands, in a new file."""
        catalog.load()
        copy = Engine(database_at(path))
        copies.copy(self.database, copy.database)
        copy.user = self.user
        copy._checkpoints = Checkpoints(self.checkpoints.folder, read_only=True)
        return copy

    def back_up(self, to: Location) -> str:
        """A copy that is known to be whole. Returns its name."""
        self.database.verify()
        with self.scratch_copy(to) as copy:
            return copy.database.name

    def rows(self, query: Query, start: int = 0, limit: int | None = None) -> list[dict[str, Any]]:
        with self.reading() as tx:
            return Listing(tx, query).rows(start, limit)

    def version(self) -> int:
        with self.reading() as tx:
            return journal.version(tx)

    @property
    def checkpoints(self) -> Checkpoints:
        """Those of a book on a server last only until it is closed here."""
        if not self._checkpoints:
            self._checkpoints = Checkpoints(self._scratch / "checkpoints", read_only=False)
        return self._checkpoints

    def close(self) -> None:
        if self._checkpoints:
            self._checkpoints.wait()
        if self._stand_in:
            self._stand_in.close()
        self.database.close()
        self._cleanup.close()

    def _find_checkpoints(self) -> bool:
        if isinstance(file := self.database, SqliteFile):
            self._checkpoints = Checkpoints(file.checkpoint_folder, read_only=file.read_only)
        return self._checkpoints is not None

    def _save_checkpoint_if_due(self) -> None:
        checkpoints, file = self._checkpoints, self.database
        if checkpoints and not checkpoints.read_only and isinstance(file, SqliteFile):
            # The change is booked, and nothing that goes wrong here may seem to refuse it.
            with suppress(Refused), self.reading() as tx:
                if checkpointing.is_due(tx, checkpoints):
                    keep = checkpointing.irreplaceable(tx)
                    checkpoints.save_meanwhile(file, version=journal.version(tx), keep=keep)

    def _keep_what_older_rules_left(self) -> None:
        if isinstance(self.database, SqliteFile):
            with self.reading() as tx:
                version, keep = journal.version(tx), checkpointing.irreplaceable(tx)
            self.checkpoints.save(self.database, version=version, keep=keep)

    @cached_property
    def _scratch(self) -> Path:
        """A private folder that goes when the book is closed."""
        return Path(self._cleanup.enter_context(TemporaryDirectory(prefix="novate-")))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def moment_from(given: datetime | str, today: date, calendar: Calendar) -> datetime:
    if isinstance(given, str):
        return parse_moment(given, today, calendar)
    return eastern_wall_time(given)


def _user() -> str:
    try:
        return os.environ.get("NOVATE_USER") or getpass.getuser()
    except (KeyError, OSError):
        return "unknown"
