"""`make bench` prints each figure as a ratio to a floor measured in the same run."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from compileall import compile_dir
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.bench import table
from tests.bench.measuring import USUAL, Bench, all_measures


def main():
    measures = all_measures()
    options = _parser(measures).parse_args()
    if unknown := [name for name in options.names if name not in measures]:
        raise SystemExit(f"There is no measure {unknown[0]}. --help lists them.")
    usual = [name for name, each in measures.items() if options.all or not each.minutes]
    chosen, is_whole = options.names or usual, bool(options.names or options.all)
    for package in ("store", "console", "tests/bench"):  # As pip does when it installs.
        compile_dir(Path(__file__).parents[2] / package, quiet=1)
    with TemporaryDirectory(prefix="novate-bench-") as scratch:
        bench = Bench(
            options.keep or Path(scratch), options.size, options.fed, options.quick or not is_whole
        )
        table.begin()
        for name in chosen:
            measures[name].run(bench)
    if not is_whole:
        slower = [each for each in measures.values() if each.minutes]
        print("\nThese had a third of their repeats. Name a measure for a steadier figure.")
        print(f"Left out as slower; `make bench ONLY=NAME` runs one:\n{_listed(slower)}")


def _parser(measures):
    parser = ArgumentParser(
        description=__doc__,
        epilog=f"measures:\n{_listed(measures.values())}",
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("names", nargs="*", help="run only these measures")
    parser.add_argument("--all", action="store_true", help="run the slower measures too")
    parser.add_argument("--quick", action="store_true", help="take a third of the repeats")
    parser.add_argument("--size", type=int, default=USUAL, help="trades in the usual month")
    parser.add_argument("--keep", type=Path, help="a folder to keep the books in, for a rerun")
    parser.add_argument("--fed", type=Path, help="the Federal Reserve's file, for `replay`")
    return parser


def _listed(measures):
    return "\n".join(f"  {each.name:<14}{each.summary}" for each in measures)


if __name__ == "__main__":
    main()
