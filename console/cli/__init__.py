"""The `novate` program. Commands import the engine only when run, so that `--help` is quick."""

import os
import re
import sys
from importlib import import_module
from itertools import pairwise
from pkgutil import iter_modules

from console import collector
from console.cli import streams
from console.cli.common import DONE, REFUSED, UNFINISHED, WRONG_USAGE, app, opened


def main() -> None:
    collector.relax()
    for module in iter_modules(__path__):  # Each declares its subcommands.
        import_module(f"{__name__}.{module.name}")
    with streams.unfailing() as out:
        try:
            status = _run()
            out.flush()
            sys.exit(_after_output_failed(out, status) if out.failure else status)
        finally:
            opened.clear()


def _run() -> int:
    if _has_stray_url(sys.argv):
        print("A server's URL goes after --book, or after --to.", file=sys.stderr)
        return WRONG_USAGE
    try:
        app(prog_name="novate")
    except SystemExit as ended:
        return int(ended.code or DONE)
    except streams.OutputEnded:
        pass
    except Exception as error:
        if os.environ.get("NOVATE_DEBUG"):
            raise
        return _after_error(error)
    return DONE


def _after_error(error: Exception) -> int:
    from store.internal import InDoubt, Refused, out_of_memory

    if isinstance(error, MemoryError):
        error = out_of_memory()
    is_expected = isinstance(error, Refused | OSError)
    unexpected = f"Internal error: {error!r}. Set NOVATE_DEBUG=1 to see where."
    print(error if is_expected else unexpected, file=sys.stderr)
    if _has_booked():
        print("What was booked before that is kept: see show journal.", file=sys.stderr)
    return UNFINISHED if _has_booked() or isinstance(error, InDoubt) else REFUSED


def _after_output_failed(out: streams.Output, status: int) -> int:
    assert out.failure
    if _has_booked() or not out.is_unread:
        ran_on = "" if out.stops_command else " The command itself ran to its end."
        print(f"The output was cut short: {out.failure.strerror}.{ran_on}", file=sys.stderr)
    if out.is_unread or status != DONE:
        return status
    return REFUSED if out.stops_command else UNFINISHED


def _has_booked() -> bool:
    return any(engine.has_booked for engine in opened)


def _has_stray_url(arguments: list[str]) -> bool:
    """Taken for anything else, it would be quoted in an error, password and all."""
    return any(
        re.search(r"postgres[\w+]*://", argument, re.IGNORECASE)
        and not {before, argument.partition("=")[0]} & {"--book", "--to"}
        for before, argument in pairwise(arguments)
    )
