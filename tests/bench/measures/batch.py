"""The work that grows with the number of trades."""

from tests.bench import table
from tests.bench.measuring import measure

RUNS = 3
WORK = {
    "import": ("`novate import trades`, whole process", 7),
    "net": ("TBA net", 3),
    "day": ("A whole 24-hour day", 7),
}


@measure("batch")
def usual(bench):
    """Import, TBA net and 24-hour day."""
    for _ in range(bench.times(RUNS)):
        bench.usual.run()
    for name, (work, target) in WORK.items():
        table.timed(work, bench.usual.stopwatch.timings[name], target)


@measure("large-batch", minutes=8)
def ten_times(bench):
    """The same at ten times the size, and their memory."""
    usual, large = bench.usual, bench.large
    # The larger month runs between usual ones, so that it is compared with the same machine.
    for month in (*[usual] * bench.times(2), large, *[usual] * bench.times(2)):
        month.run()
    for name, (work, _) in WORK.items():
        seconds = [month.stopwatch.timings[name].seconds for month in (large, usual)]
        table.ratio(f"Ten times: {work}", *seconds, 12)
    each = ", ".join(f"{name} {held:.0f}" for name, held in large.megabytes.items())
    table.row("Ten times: batch memory", each, max(large.megabytes.values()), 1000, "MB")
