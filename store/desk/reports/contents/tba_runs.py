"""TBA Net Detail, DNA Status, and TBA Reprice and Variance."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

import sqlalchemy as sa

from store.basics.calendar import HOURS_24
from store.basics.numbers import ZERO
from store.desk.ficc_ids import links
from store.desk.reports import numbering
from store.desk.reports.contents.positions import Trades
from store.desk.reports.contents.scope import PriceMove, Scope
from store.desk.reports.records import Record
from store.mbs.amounts import tba_money, variance_adjustment
from store.mbs.tables import GENERIC_TYPES, Dna, DnaLeg, Lot, LotSide, Obligation
from store.mbs.times import CONVERSION, TBA_NET

_DNA_STATUSES = {"assigned": "ASGN", "settled": "STLD", "cancelled": "CANC"}
_LONGEST_DNA_XREF = 16


def tba_net(scope: Scope) -> list[Record]:
    """A card 02 for each SBOD that the day's net took, and a card 03 for each SBON that it made."""
    run = datetime.combine(scope.day, TBA_NET)
    netted = Trades.where(scope, Obligation.c.status == "netted", Obligation.c.ended_at == run)
    adjustments = scope.adjustments("TBA")
    records, system_prices = [], {}
    for sbod in netted.by_id.values():
        tap, _, system = adjustments.get(sbod.id) or PriceMove.nothing(sbod.price)
        system_prices[sbod.cusip] = system
        record = netted.record("02", sbod, run)
        record.update(
            par=sbod.par,
            trade_price=sbod.price,
            trade_money=tba_money(sbod.par, sbod.price),
            system_price=system,
            system_money=tba_money(sbod.par, system),
            tap=tap,
        )
        records.append(record)
    made = Trades.where(scope, Obligation.c.type == "sbon", Obligation.c.at == run)
    for sbon in made.by_id.values():
        system = system_prices.get(sbon.cusip, sbon.price)
        record = made.record("03", sbon, run)
        record.update(par=sbon.par, system_price=system, money=tba_money(sbon.par, system))
        records.append(record)
    return records


def dna_status(scope: Scope) -> list[Record]:
    """A card 02 for each request that settles after the day, and then a card 03 for each leg."""
    tx = scope.tx
    requests = tx.all(Dna, Dna.c.member == scope.member, Dna.c.settle > scope.day)
    legs = defaultdict(list)
    for leg in tx.among(DnaLeg, DnaLeg.c.dna, [dna.id for dna in requests]):
        legs[leg.dna].append(leg)
    trades = Trades.among(scope, (leg.obligation for some in legs.values() for leg in some))
    references = {link.id: link.xref for link in links(tx, "dna") if link.xref}
    records = []
    for dna in requests:
        shared = {
            "ref": dna.id,
            "dna_id": numbering.dna_id(dna.seq),
            "xref": references.get(dna.id, dna.id)[:_LONGEST_DNA_XREF],
            "status": _DNA_STATUSES[dna.status],
        }
        own = {"tba_cusip": dna.cusip, "settle": dna.settle, "tap": dna.cash}
        records.append(Record("02", shared | own))
        for leg in legs[dna.id]:
            record = trades.record("03", trades.by_id[leg.obligation], dna.at)
            record.update(
                shared,
                obligation=leg.obligation,
                price=leg.price,
                dna_par=leg.par,
                value=tba_money(leg.par, leg.price),
            )
            records.append(record)
    return records


def reprice_and_variance(scope: Scope) -> list[Record]:
    return [*repriced(scope), *_variances(scope)]


def repriced(scope: Scope) -> list[Record]:
    """A card 02 for each trade that had par open at the day's reprice."""
    tx, run = scope.tx, datetime.combine(scope.day, CONVERSION)
    settle = tx.calendar.shift(scope.day, HOURS_24)
    trades = Trades.where(
        scope, Obligation.c.type.in_(GENERIC_TYPES), Obligation.c.settle == settle
    )
    allocated_since = (
        sa.select(LotSide.c.obligation, sa.func.sum(LotSide.c.par))
        .join_from(LotSide.t, Lot.t, Lot.c.id == LotSide.c.lot)
        .where(LotSide.c.member == scope.member, LotSide.c.at >= run, Lot.c.status != "cancelled")
        .group_by(LotSide.c.obligation)
    )
    late = tx.mapping(allocated_since)
    adjustments = scope.adjustments("RPC")
    records = []
    for trade in trades.by_id.values():
        open_par = trade.open + late.get(trade.id, ZERO)
        if not open_par or trades.repriced_at(trade) != run:
            continue
        tap, own, system = adjustments.get(trade.id) or PriceMove.nothing(trade.price)
        record = trades.record("02", trade, run)
        record.update(
            price=own,
            open_par=open_par,
            value=tba_money(open_par, own),
            new_trade_id=numbering.trade_id(trade.seq, numbering.REPRICED),
            system_price=system,
            new_value=tba_money(open_par, system),
            tap=tap,
        )
        records.append(record)
    return records


def _variances(scope: Scope) -> list[Record]:
    """A card 03 for each trade whose lots finished converting over or under their par."""
    adjustments = scope.adjustments("VAR")
    sides = [
        side
        for side in scope.tx.among(LotSide, LotSide.c.lot, adjustments)
        if side.member == scope.member
    ]
    trades = Trades.among(scope, (side.obligation for side in sides))
    records: dict[tuple[str, Decimal, Decimal], Record] = {}
    for side in sides:
        system = adjustments[side.lot].system_price
        tap, _ = variance_adjustment(side.side, side.par - side.drawn, side.price, system)
        key = (side.obligation, side.price, system)
        if key not in records:
            records[key] = trades.record("03", trades.by_id[side.obligation], side.at)
            records[key].update(price=side.price, system_price=system, variance_par=ZERO, tap=ZERO)
        records[key]["variance_par"] += side.drawn - side.par
        records[key]["tap"] += tap
    return [record for record in records.values() if record["tap"]]
