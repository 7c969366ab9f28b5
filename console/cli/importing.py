"""`novate import` and `novate template`"""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from console.cli.common import BookOption, app, open_book, progress_bar

if TYPE_CHECKING:
    from store.internal.importing import Importer, Report

_MOST_PROBLEMS_SHOWN = 100
_FILES = "Text, xls or xlsx; - for standard input. ficc takes several files, or folders."
_KINDS = "Such as trades, pools, factors or prices. `novate template` lists them all."


@app.command("import")
def import_(
    kind: Annotated[str, typer.Argument(help=_KINDS)],
    files: Annotated[list[Path], typer.Argument(metavar="FILE", help=_FILES)],
    book: BookOption = None,
    skip_bad: Annotated[
        bool, typer.Option("--skip-bad", help="Book the good rows, and save the rest to a file.")
    ] = False,
    refused: Annotated[
        Path | None, typer.Option(help="That file. Without it, FILE.refused.csv.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Keep nothing.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    columns: Annotated[
        list[str] | None,
        typer.Option("--map", metavar="FIELD=HEADING", help="Name a column. May be repeated."),
    ] = None,
    member: Annotated[
        str | None, typer.Option("--as", metavar="MEMBER", help="Whose blotter or inventory it is.")
    ] = None,
    unit: Annotated[
        Literal["dollars", "thousands", "millions"] | None,
        typer.Option(help="What the amounts count.", case_sensitive=False),
    ] = None,
    add_members: Annotated[
        bool, typer.Option("--add-members", help="Admit members that the book lacks.")
    ] = False,
    follow_dates: Annotated[
        bool, typer.Option("--follow-dates", help="Move the clock to 09:00 of each trade date.")
    ] = False,
    dates: Annotated[
        Literal["mdy", "dmy"] | None, typer.Option(help="How to read 1/2/2027.")
    ] = None,
    decimal: Annotated[
        Literal["point", "comma"] | None, typer.Option(help="The decimal mark.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="Which sheet of a workbook.")] = None,
    encoding: Annotated[str | None, typer.Option(help="A code page, such as cp1250.")] = None,
    again: Annotated[
        bool, typer.Option("--again", help="Book what looks as if it was imported before.")
    ] = False,
) -> None:
    """Load a file: all or nothing, unless --skip-bad."""
    from store.internal import Refused, importing

    try:
        mapped = importing.read_map(columns or [])
    except Refused as refusal:
        raise typer.BadParameter(refusal.message) from None
    options = importing.Options(
        columns=mapped, sheet=sheet, encoding=encoding, dates=dates, decimal=decimal, unit=unit,
        member=member, add_members=add_members, follow_dates=follow_dates, skip_bad=skip_bad,
        dry_run=dry_run, again=again,
    )  # fmt: skip
    if flags := importing.inapplicable(_kind(kind), options):
        raise typer.BadParameter(f"{flags[0]} does not apply to {kind}.")
    is_ficc = _kind(kind).name == "ficc"
    if len(files) > 1 and not is_ficc:
        raise typer.BadParameter(f"{kind} takes one file at a time.")
    try:
        piped = importing.Source.read("input", sys.stdin.buffer) if files == [Path("-")] else None
        with open_book(book) as engine, progress_bar(f"Importing {kind}") as progress:
            if is_ficc:
                from store.internal import ficc

                sources = [piped] if piped else ficc.open_files(files)
                report = ficc.import_ficc(engine, sources, options)
            else:
                report = importing.import_file(
                    engine, kind, piped or files[0], options, refused_to=refused, progress=progress
                )
    except Refused as refusal:
        if as_json:
            whole_file = {"row": 0, "message": str(refusal), "code": refusal.code}
            print(json.dumps({"booked": 0, "refused": 0, "problems": [whole_file]}))
        raise
    if as_json:
        _print_json(report)
    else:
        _print_problems(report)
    print(_summary(report), file=sys.stderr if as_json or report.is_refused else sys.stdout)
    raise typer.Exit(report.is_refused)


@app.command()
def template(
    kind: Annotated[str | None, typer.Argument(help="Without it, the kinds are listed.")] = None,
    out: Annotated[Path | None, typer.Option(help="A new file to write it to.")] = None,
) -> None:
    """Print a small file to fill in and import."""
    from store.internal import importing

    if kind is None:
        for name, each in importing.kinds().items():
            print(f"{name:<12} {each.summary()}")
    elif out is None:
        print(importing.template(_kind(kind).name), end="")
    else:
        importing.save_template(_kind(kind).name, out)
        print(f"Wrote {out}.")


def _kind(name: str) -> "type[Importer]":
    from store.internal import Refused, importing

    try:
        return importing.kind_named(name)
    except Refused as refusal:
        raise typer.BadParameter(refusal.message) from None


def _print_json(report: "Report") -> None:
    answer = {
        "booked": report.booked,
        "refused": len(report.problems),
        "problems": [each._asdict() for each in report.problems],
    }
    print(json.dumps(answer))


def _print_problems(report: "Report") -> None:
    causes = report.causes()
    for rows, message in causes[:_MOST_PROBLEMS_SHOWN]:
        print(f"{rows}: {_printable(message)}", file=sys.stderr)
    if (more := len(causes) - _MOST_PROBLEMS_SHOWN) > 0:
        print(f"… and {more:,} more, which --json lists.", file=sys.stderr)


def _summary(report: "Report") -> str:
    details = [*([] if report.is_refused else report.notes), *report.understood]
    if report.refused_file:
        details.append(
            f"The refused rows are in {report.refused_file}: fix it, and import it likewise."
        )
    return "\n  ".join(map(_printable, [report.headline, *details]))


def _printable(text: str) -> str:
    return "".join(each if each.isprintable() else "?" for each in text)
