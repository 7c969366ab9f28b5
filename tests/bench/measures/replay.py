"""Nineteen months of one buyer's trades, with the clock following their dates."""

import csv
from collections import Counter
from datetime import date
from decimal import Decimal
from random import Random

from python_calamine import CalamineWorkbook

from store.basics.cusips import parse_cusip, read_tba, tba_cusip
from store.basics.dates import add_months
from store.internal import Engine
from tests.bench import market, table
from tests.bench.measuring import measure
from tests.bench.processes import NOVATE, whole, work

FIRST, LAST = date(2025, 1, 6), date(2026, 7, 31)
TRADES, DEALERS = 9_988, 16
_FED_FIRST = date(2009, 1, 5)
_OPTIONS = ["--as", "FED", "--unit", "millions", "--add-members", "--follow-dates"]


@measure("replay", minutes=2)
def replay(bench):
    """The Federal Reserve's MBS purchases of 2009 and 2010, or a synthetic stand-in."""
    book, stopwatch = bench.new_path("replay.db"), bench.stopwatch()
    if file := bench.fed_file:
        work(open_for_the_fed, book, file)
        options = [*_OPTIONS, "--skip-bad", "--refused", bench.new_path("refused.csv")]
    else:
        file, options = bench.new_path("purchases.csv"), _OPTIONS
        work(open_for_the_stand_in, book, file)
    command = [*NOVATE, "import", "trades", file, "--book", book, *options]
    stopwatch.between_floors(lambda: {"replay": whole(command)[0]}, each_side=4)
    which = "The Federal Reserve's trades" if bench.fed_file else "A synthetic buyer's trades"
    table.timed(f"{which}: 19 months, day by day", stopwatch.timings["replay"], 25)


def open_for_the_fed(book, file):
    """SIFMA's dates of those years are not built in: each is its class's commonest in a month."""
    _, headings, *rows = CalamineWorkbook.from_path(file).get_sheet_by_index(0).to_python()
    settle, cusip = map(headings.index, ("Contractual settlement date", "CUSIP"))
    counts = Counter(
        (row[settle], tba.sifma_class)
        for row in rows
        if len(row[cusip]) == 8 and (tba := read_tba(parse_cusip(row[cusip])))
    )
    commonest = {}
    for (day, name), _ in counts.most_common():
        commonest.setdefault((day.year, day.month, name), f"sifma {day} class={name}")
    with Engine.create(book, f"{_FED_FIRST} 08:00") as engine:
        market.run_all(engine, list(commonest.values()))


def open_for_the_stand_in(book, file):
    """In the real file's proportions. Nothing is allocated or settled, so positions pile up."""
    random = Random(4)
    with Engine.create(book, f"{FIRST} 08:00") as engine, engine.reading() as tx:
        calendar = tx.calendar
    days = list(calendar.business_days(FIRST, LAST))
    days = sorted({days[0], days[-1], *random.sample(days, 333)})
    with open(file, "w", newline="") as out:  # noqa: PTH123
        writer = csv.writer(out)
        headings = "traded,settle,par,agency,coupon,term,cusip,side,price,counterparty"
        writer.writerow(headings.split(","))
        for number in range(TRADES):
            writer.writerow(_trade(random, calendar, days[number * len(days) // TRADES], number))


def _trade(random, calendar, traded, number):
    product = random.choices(("umbs", "gold", "gnma1", "gnma2"), (55, 33, 10, 2))[0]
    coupon = Decimal(random.choices((8, 9, 10, 11, 12, 13), (15, 35, 25, 17, 7, 1))[0]) / 2
    term = 15 if coupon < 5 and product in ("umbs", "gold") and random.random() < 0.1 else 30
    month = add_months(traded.replace(day=1), random.choice((1, 1, 2)))
    cusip = tba_cusip(product, coupon, term, month.month)
    settle = calendar.sifma_date(month, read_tba(cusip).sifma_class)
    if (chance := random.random()) < 0.068:
        cusip = parse_cusip(f"314{number:05}")
    elif chance < 0.1:
        settle = calendar.next(settle)
    side = "sale" if random.random() < 0.25 else "purchase"
    price = 90 + 2 * coupon + Decimal(random.randint(0, 300)) / 100
    par, dealer = random.choice((25, 50, 100, 150, 200, 250, 500)), random.randrange(DEALERS)
    return traded, settle, par, product, coupon, term, cusip, side, price, f"D{dealer:02}"
