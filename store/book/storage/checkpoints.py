"""Copies of a book as it once stood, from which a rewind need replay only what followed.

They are never the record. Each is named with its checksum, so one that is half written or has been
altered is passed over, and none needs flushing. Any of them may be deleted at any time.
"""

import hashlib
import re
import shutil
import sqlite3
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import closing, suppress
from datetime import date
from pathlib import Path
from tempfile import NamedTemporaryFile
from threading import Thread
from typing import NamedTuple

from store.book.storage.sqlite import SqliteFile

_NEWEST_KEPT = 2
"""The newest may be of this very morning, and so too late for last night."""
_ROOM_WANTED = 4
"""Times the book's size. A checkpoint must never be what fills the disk."""
_CHUNK_BYTES = 1 << 20
_NAME = re.compile(r"(\d+)_(\d{4}-\d\d-\d\d)_([0-9a-f]{16})_([0-9a-f]{8})\.db")
_WHERE_IT_STANDS = "SELECT (SELECT coalesce(max(seq), 0) FROM journal), date(now) FROM head"
_ENTRIES_AT_ONCE = 20_000
_ENTRIES = """
    SELECT group_concat(line, char(10))
    FROM (SELECT user || ' ' || command AS line FROM journal WHERE seq BETWEEN ? AND ? ORDER BY seq)
"""


class Checkpoint(NamedTuple):
    entry: int
    """The last of the journal's entries that it holds."""
    day: date
    history: str
    """The `history_digest` of those entries, by which a book knows it for its own past."""
    checksum: int
    path: Path

    def restore(self, to: Path) -> bool:
        """Copy it to a new file. Returns whether it was whole; if not, no file is left."""
        checksum = 0
        to.touch(mode=0o600, exist_ok=False)
        with suppress(OSError), to.open("wb") as copy:
            for chunk in _chunks(self.path):
                checksum = zlib.crc32(chunk, checksum)
                copy.write(chunk)
            copy.flush()
            if checksum == self.checksum:
                return True
        to.unlink()
        return False


class Checkpoints:
    """A folder that only its owner can read. A failure to write in it troubles nobody."""

    def __init__(self, folder: Path, *, read_only: bool) -> None:
        self.folder = folder
        self.read_only = read_only
        self._saving: Thread | None = None

    def through(self, entry: int) -> list[Checkpoint]:
        """Those that hold nothing after this entry, the latest first."""
        return [each for each in self._all() if each.entry <= entry]

    def save(self, book: SqliteFile, *, version: int, keep: Collection[int]) -> None:
        """Add one, and drop all others but the newest up to `version`, and those to `keep`."""
        if self.read_only:
            return
        with suppress(OSError, sqlite3.Error):
            self.folder.mkdir(mode=0o700, exist_ok=True)
            for left_by_a_kill in self.folder.glob("*.part"):
                left_by_a_kill.unlink()
            if shutil.disk_usage(self.folder).free < _ROOM_WANTED * book.path.stat().st_size:
                return
            added = self._add(book)
            newest = self.through(max(version, added.entry))[:_NEWEST_KEPT]
            for each in self._all():
                if each not in (added, *newest) and each.entry not in keep:
                    self.discard(each)

    def save_meanwhile(self, book: SqliteFile, *, version: int, keep: Collection[int]) -> None:
        """On a thread of its own, so that no command takes longer as the book grows."""
        if not (self._saving and self._saving.is_alive()):
            saving = Thread(target=lambda: self.save(book, version=version, keep=keep))
            with suppress(RuntimeError):  # The system has no thread to spare.
                saving.start()
                self._saving = saving

    def wait(self) -> None:
        if self._saving:
            self._saving.join()

    def discard(self, checkpoint: Checkpoint) -> None:
        if not self.read_only:
            with suppress(OSError):
                checkpoint.path.unlink()

    def clear(self) -> None:
        for each in self._all():
            self.discard(each)

    def _all(self) -> list[Checkpoint]:
        found = []
        with suppress(OSError, ValueError):
            for path in self.folder.iterdir():
                if name := _NAME.fullmatch(path.name):
                    day, checksum = date.fromisoformat(name[2]), int(name[4], 16)
                    found.append(Checkpoint(int(name[1]), day, name[3], checksum, path))
        return sorted(found, reverse=True)

    def _add(self, book: SqliteFile) -> Checkpoint:
        with NamedTemporaryFile(dir=self.folder, suffix=".part", delete=False) as made:
            draft = Path(made.name)
        try:
            entry, day, history = _copy(book, draft)
            checksum = 0
            for chunk in _chunks(draft):
                checksum = zlib.crc32(chunk, checksum)
            path = draft.replace(self.folder / f"{entry}_{day}_{history}_{checksum:08x}.db")
        finally:
            draft.unlink(missing_ok=True)
        return Checkpoint(entry, date.fromisoformat(day), history, checksum, path)


def history_digest(entries: Callable[[int, int], str], through: int) -> str:
    """`entries` gives a span of the journal, with each entry's user and command on a line."""
    digest = hashlib.sha256()
    for first in range(1, through + 1, _ENTRIES_AT_ONCE):
        text = entries(first, min(first + _ENTRIES_AT_ONCE - 1, through))
        digest.update(f"{text}\n".encode())
    return digest.hexdigest()[:16]


def _copy(book: SqliteFile, to: Path) -> tuple[int, str, str]:
    """With the driver alone: SQLAlchemy is not to be used by two threads at once."""
    with closing(book.connect()) as source, closing(sqlite3.connect(to)) as copy:
        copy.execute("PRAGMA journal_mode = OFF")
        copy.execute("PRAGMA synchronous = OFF")
        source.execute("BEGIN")
        entry, day = source.execute(_WHERE_IT_STANDS).fetchone()
        source.backup(copy)
        history = history_digest(lambda *span: source.execute(_ENTRIES, span).fetchone()[0], entry)
    return entry, day, history


def _chunks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK_BYTES):
            yield chunk
