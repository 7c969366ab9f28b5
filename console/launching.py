"""Running the console in a terminal, and saying why if it ends by itself."""

import os
import signal
import sys
import traceback
from contextlib import suppress

from rich.console import Console

from console import collector
from console.app import Novate, Opening
from console.crash_log import CrashLog, untold_crashes
from store.internal import Engine, Refused, release

_GONE = "The console's terminal has gone, so it has ended."
_SAFE = "Everything that was sent is in the book."


def run_console(engine: Engine, opening: Opening) -> None:
    app = Novate(engine, opening)
    collector.suit_a_session()
    if crashes := untold_crashes():
        app.first_words = f"The console did not close properly last time. Its log: {crashes[-1]}"
    if sys.platform != "win32":
        _use_unix_terminal(app)
    with CrashLog(release()) as log:
        # Textual prints an unexpected error there, with every frame's values.
        app.error_console = Console(file=log.file, width=120, color_system=None)
        try:
            app.run()
        except Exception:
            _end_by_error(log, traceback.format_exc())
        if not (os.isatty(0) or app.was_told_to_close):
            log.keep(_GONE)
            raise Refused("no-terminal", f"{_GONE} {_SAFE}")
        if app.return_code:
            _end_by_error(log, "The console ended with the error above.")


def _use_unix_terminal(app: Novate) -> None:
    from console.shell.terminal import Terminal

    app.driver_class = Terminal
    app.closing_signals = (signal.SIGHUP, signal.SIGTERM)


def _end_by_error(log: CrashLog, why: str) -> None:
    path = log.keep(why)
    with suppress(OSError):
        log.close_told()
    raise Refused(
        "crashed", f"The console has ended with an internal error. {_SAFE} Please send {path}"
    )
