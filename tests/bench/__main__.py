"""`make bench` prints each figure as a ratio to a floor measured in the same run."""

from argparse import ArgumentParser
from compileall import compile_dir
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.bench import interactive, processes
from tests.bench.batch import Month, copy
from tests.bench.timing import Stopwatch

USUAL = 100_000
RUNS, LAUNCHES = 3, 15
BATCH = {
    "import": ("`novate import trades`, whole process", 15),
    "net": ("TBA net", 5),
    "day": ("A whole 24-hour day", 15),
}
WORDS = ["umbs 5.5", "nowhere"]


def row(work, measured, value, target, unit="×"):
    figure = f"{value:.{0 if unit == 'MB' else 2}f} {unit}"
    verdict = "" if target is None else "holds" if value <= target else "**misses**"
    cells = [work, measured, figure, f"{target} {unit}" if target else "none", verdict]
    print("|", " | ".join(cells), "|", flush=True)


def ratio(work, seconds, floor, target):
    row(work, f"{shown(seconds)} ÷ {shown(floor)}", seconds / floor, target)


def shown(seconds):
    return f"{seconds:.2f} s" if seconds >= 0.2 else f"{seconds * 1000:.1f} ms"


def slowest(work, stopwatch, target):
    timings = stopwatch.timings
    name = max(timings, key=lambda each: timings[each].ratio)
    label = f"{work}: the slowest of {len(timings)} ({name})"
    ratio(label, timings[name].seconds, timings[name].floor, target)


def batch_work(usual, large):
    """The larger month runs between usual ones, so that it is compared with the same machine."""
    for month in [*[usual] * RUNS, *filter(None, [large]), *[usual] * RUNS]:
        month.run()
    timings = usual.stopwatch.timings
    for name, (work, target) in BATCH.items():
        ratio(work, timings[name].seconds, timings[name].floor, target)
    if large:
        for name, (work, _) in BATCH.items():
            seconds = large.stopwatch.timings[name].seconds
            ratio(f"Ten times: {work}", seconds, timings[name].seconds, 12)
        each = ", ".join(f"{name} {held:.0f}" for name, held in large.megabytes.items())
        row("Ten times: batch memory", each, max(large.megabytes.values()), 1000, "MB")


def launches(usual, large):
    books = [book for each in (usual, large) if each for book in (each.gross, each.allocated)]
    empty, *seconds = interactive.launches([(book,) for book in books], LAUNCHES)
    ratio("Launch to first rows", max(seconds[:2]), empty, 1.4)
    if large:
        ratio("Ten times: launch", max(seconds[2:]), max(seconds[:2]), 1.3)


def relaunches(usual):
    """The console opens on the screen that it last showed."""
    pages = interactive.NUMBERED
    starts = [(usual.allocated, page.tabs[0].view) for page in pages]
    empty, alerts, *others = interactive.launches(starts, LAUNCHES, interactive.FOOTER)
    seconds, title = max(zip(others, (page.title for page in pages[1:]), strict=True))
    ratio(f"Launch on a remembered screen, 1 to 9: the slowest ({title})", seconds, empty, 1.4)
    ratio("Launch on a remembered Alerts screen", alerts, empty, None)


def keys(usual, large):
    months = filter(None, (usual, large))
    starts = [start for each in months for start in ((each.gross,), (each.allocated, "lots"))]
    stock, *seconds = interactive.keys(starts)
    ratio("Key to repaint, 95th percentile", max(seconds[:2]), stock, 1)
    if large:
        ratio("Ten times: keys", max(seconds[2:]), max(seconds[:2]), 1.3)


def browsing(usual, folder):
    steps, jumps = Stopwatch(folder), Stopwatch(folder)
    for _ in range(RUNS):
        terms = ["member=M007", "open>25mm side=sell"]
        interactive.browse(steps, usual.gross, "obligations", [*terms, *WORDS])
        interactive.browse(steps, usual.allocated, "lots", ["member=M007 variance>50", *WORDS])
        interactive.browse(steps, usual.netted, "cash", ["code=VAR amount>1", *WORDS])
        interactive.jump(jumps, usual.gross, "exposures")
        interactive.jump(jumps, usual.netted, "stress")
        interactive.jump(jumps, usual.netted, "cash-due")
    slowest("Filter, sort or switch screens", steps, 0.5)
    slowest("A whole-book sum, asked for by name", jumps, None)


def console_memory(large, folder):
    steps = Stopwatch(folder)
    megabytes = interactive.browse(steps, large.netted, "cash", WORDS)
    row("Ten times: the console's memory", "peak resident", megabytes, 200, "MB")
    slowest("Ten times: filter, sort or switch screens", steps, None)


def commands(usual, folder):
    stopwatch, book = Stopwatch(folder), copy(usual.allocated, folder / "changed.db")
    stopwatch.between_floors(lambda: processes.work("changes", book)[0])
    slowest("Preview or commit", stopwatch, 0.1)

    stopwatch, book = Stopwatch(folder), folder / "inventory.db"
    book.unlink(missing_ok=True)
    stopwatch.between_floors(lambda: {"lots": processes.work("suggestion", book)[0]})
    timing = stopwatch.timings["lots"]
    work = "Suggest lots: 500 pools, $500 million"
    row(work, f"{timing.ratio:.2f} × the floor", timing.seconds, 2, "s")


def main(folder, is_usual_only):
    print("| Work | Measured | Figure | Target | |\n|---|---|---|---|---|")
    usual = Month(folder / "usual", USUAL)
    large = None if is_usual_only else Month(folder / "large", 10 * USUAL)
    batch_work(usual, large)
    launches(usual, large)
    relaunches(usual)
    keys(usual, large)
    browsing(usual, folder)
    commands(usual, folder)
    if large:
        console_memory(large, folder)


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--usual", action="store_true", help="leave out ten times the size")
    parser.add_argument("--keep", type=Path, help="a folder to keep the books in, for a rerun")
    options = parser.parse_args()
    for package in ("store", "console", "tests/bench"):  # As pip does when it installs.
        compile_dir(Path(__file__).parents[2] / package, quiet=1)
    with TemporaryDirectory(prefix="novate-bench-") as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(exist_ok=True)
        main(folder, options.usual)
