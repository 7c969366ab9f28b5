"""Writing a long view to a file."""

from tests.bench import table
from tests.bench.measuring import measure
from tests.bench.processes import NOVATE, whole

RUNS = 3


@measure("export")
def export(bench):
    """`novate show obligations --out FILE.csv`, whole process, before the TBA net.

    Its memory is set beside that of the same export filtered to a fifth of the rows.
    """
    stopwatch, out = bench.stopwatch(), bench.new_path("obligations.csv")
    command = [*NOVATE, "show", "obligations", "--book", bench.usual.gross, "--out", out]
    for _ in range(bench.times(RUNS)):
        stopwatch.between_floors(lambda: {"csv": whole(command)[0]})
    table.timed(f"Exporting {2 * bench.size:,} obligations to CSV", stopwatch.timings["csv"], 4)
    everything, a_fifth = whole(command)[1], whole([*command, "member<M008"])[1]
    measured = f"{everything:.0f} MB ÷ {a_fifth:.0f} MB"
    table.row("Its memory, to that of a fifth of the rows", measured, everything / a_fifth, 1.1)
