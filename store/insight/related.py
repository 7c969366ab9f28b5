"""What belongs with a pool, a security or an ID: for each view, a condition on its rows.

Each condition starts from an index, so that the size of the book does not matter.
"""

from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa

from store.book.dialects import contains
from store.book.tx import Where
from store.cash.lines import CashLine
from store.gsd.tables import GsdObligation, Leg, Repo
from store.mbs.conversion.pool_comparison import MemberPid
from store.mbs.fails.accruals import SettledFail
from store.mbs.positions.inventory import Holding
from store.mbs.positions.poids import UNSETTLED
from store.mbs.tables import (
    IS_OPEN,
    Correction,
    Dna,
    DnaLeg,
    DontKnow,
    Lot,
    LotSide,
    Obligation,
    Pid,
    Poid,
)
from store.reference.pools import Factor
from store.reference.prices import Quote
from store.reference.trades import Trade
from store.trading.submissions import Submission

Related = dict[str, Where]
Ids = Sequence[str] | sa.Select[Any]


def to_pool(number: str) -> Related:
    lots = sa.select(Pid.c.lot).where(Pid.c.pool == number)
    names_it = contains(Correction.c.cancelled, number) | contains(Correction.c.replaced, number)
    # A CC is kept under the whole lot, even if it made a part.
    wholes = sa.select(sa.func.coalesce(Lot.c.part_of, Lot.c.id)).where(Lot.c.id.in_(lots))
    ccs = names_it & (Correction.c.lot.in_(wholes) | Correction.c.poid.in_(_corrected_poids()))
    pids, poids = Pid.c.pool == number, Poid.c.pool == number
    return {
        "inventory": Holding.c.pool == number,
        "lots": Lot.c.id.in_(lots),
        "pids": pids,
        **_poids(poids),
        "ccs": ccs,
        "trades": Trade.c.pool == number,
        "cash": _cash(lots, _ids(Pid, pids), _ids(Poid, poids), _ids(Correction, ccs)),
        "factors": Factor.c.pool == number,
    }


def to_tba(cusip: str) -> Related:
    """What is still open in it, and its trades."""
    return {
        "obligations": IS_OPEN & (Obligation.c.cusip == cusip),
        "dna": (Dna.c.status == "assigned") & (Dna.c.cusip == cusip),
        "lots": Lot.c.status.in_(("pending", "mixed")) & (Lot.c.cusip == cusip),
        "poids": Poid.c.status.in_(UNSETTLED) & (Poid.c.cusip == cusip),
        "trades": Trade.c.cusip == cusip,
        "prices": Quote.c.cusip == cusip,
    }


def to_treasury(cusip: str) -> Related:
    obligations = GsdObligation.c.cusip == cusip
    return {
        "gsd": obligations,
        "repos": Repo.c.id.in_(sa.select(Leg.c.source).where(Leg.c.cusip == cusip)),
        "trades": Trade.c.cusip == cusip,
        "cash": _cash([cusip], _ids(GsdObligation, obligations)),
        "prices": Quote.c.cusip == cusip,
    }


def to_trade(it: Trade) -> Related:
    sides = [f"{it.id}-B", f"{it.id}-S"]
    gsd = GsdObligation.c.source == it.id
    return {
        "trades": Trade.c.id == it.id,
        **_of_obligations(sides, it.pool),
        "gsd": gsd,
        "submissions": Submission.c.trade == it.id,
        "cash": _cash([it.id, *sides], _lots_of(sides), _ids(GsdObligation, gsd)),
    }


def to_obligation(it: Obligation) -> Related:
    pids = Pid.c.lot.in_(_lots_of([it.id])) & (Pid.c.obligation == it.id)
    cash = _cash([it.id], _lots_of([it.id]), _ids(Pid, pids))
    return {
        **_of_obligations([it.id], it.pool),
        "trades": Trade.c.id == (it.trade or ""),
        "cash": cash & (CashLine.c.member == it.member),
    }


def to_lot(it: Lot) -> Related:
    with_its_parts = (Lot.c.id == it.id) | (Lot.c.part_of == it.id)
    lots = _ids(Lot, with_its_parts)
    pids, ccs = Pid.c.lot.in_(lots), Correction.c.lot == (it.part_of or it.id)
    poids = Poid.c.lot.in_(lots) | Poid.c.id.in_(sa.select(Pid.c.poid).where(pids))
    sides = sa.select(LotSide.c.obligation).where(LotSide.c.lot.in_(lots))
    return {
        "lots": with_its_parts,
        "pids": pids,
        **_poids(poids),
        "ccs": ccs,
        "dks": DontKnow.c.lot == it.id,
        "obligations": Obligation.c.id.in_(sides),
        "cash": _cash(lots, _ids(Pid, pids), _ids(Poid, poids), _ids(Correction, ccs)),
    }


def to_pid(it: Pid) -> Related:
    return {
        "pids": Pid.c.id == it.id,
        "lots": Lot.c.id == it.lot,
        **_poids(Poid.c.id == (it.poid or "")),
        "ccs": Correction.c.id.in_([it.made_by or "", it.cancelled_by or ""]),
        "obligations": Obligation.c.id == it.obligation,
        "cash": _cash([it.id, it.poid or it.id]),
    }


def to_poid(it: Poid) -> Related:
    with_its_parts = (Poid.c.pool == it.pool) & ((Poid.c.id == it.id) | (Poid.c.part_of == it.id))
    pids = (Pid.c.pool == it.pool) & (Pid.c.poid == it.id)
    return {
        **_poids(with_its_parts),
        "pids": pids,
        "lots": Lot.c.id.in_(sa.select(Pid.c.lot).where(pids)),
        "ccs": Correction.c.poid == it.id,
        "cash": _cash(_ids(Poid, with_its_parts), _ids(Pid, pids)),
    }


def to_correction(it: Correction) -> Related:
    changed = (Pid.c.made_by == it.id) | (Pid.c.cancelled_by == it.id)
    lots = (Lot.c.id == (it.lot or "")) | (Lot.c.part_of == (it.lot or ""))
    return {
        "ccs": Correction.c.id == it.id,
        "lots": lots,
        "pids": Pid.c.lot.in_(_ids(Lot, lots)) & changed,
        "poids": Poid.c.id == (it.poid or ""),
        "dks": (DontKnow.c.lot == (it.lot or "")) & (DontKnow.c.target == it.id),
        "cash": _cash([it.id]),
    }


def to_dna(it: Dna) -> Related:
    legs = sa.select(DnaLeg.c.obligation).where(DnaLeg.c.dna == it.id)
    return {
        "dna": Dna.c.id == it.id,
        "obligations": Obligation.c.id.in_(legs),
        "cash": _cash([it.id]),
    }


def to_repo(it: Repo) -> Related:
    obligations = GsdObligation.c.source == it.id
    return {
        "repos": Repo.c.id == it.id,
        "gsd": obligations,
        "cash": _cash([it.id], _ids(GsdObligation, obligations)),
    }


def to_gsd_obligation(it: GsdObligation) -> Related:
    return {
        "gsd": GsdObligation.c.id.in_([it.id, it.netted_into or it.id]),
        "repos": Repo.c.id == (it.source or ""),
        "trades": Trade.c.id == (it.source or ""),
        "cash": _cash([it.id]),
    }


def to_submission(it: Submission) -> Related:
    return {"submissions": Submission.c.id == it.id, "trades": Trade.c.id == (it.trade or "")}


def to_member_pid(it: MemberPid) -> Related:
    return {"member-pids": MemberPid.c.id == it.id, "pids": Pid.c.id == (it.pid or "")}


def to_cash_reference(ref: str) -> Related:
    return {"cash": _cash([ref])}


def _of_obligations(ids: Sequence[str], pool: str | None) -> Related:
    pids = Pid.c.lot.in_(_lots_of(ids)) & Pid.c.obligation.in_(ids)
    converted = Poid.c.id.in_(sa.select(Pid.c.poid).where(pids))
    specified = (Poid.c.pool == pool) & Poid.c.obligation.in_(ids)
    return {
        "obligations": Obligation.c.id.in_(ids),
        "lots": Lot.c.id.in_(_lots_of(ids)),
        "pids": pids,
        **_poids(specified if pool else converted),
        "ccs": Correction.c.lot.in_(_lots_of(ids)),
        "dna": Dna.c.id.in_(sa.select(DnaLeg.c.dna).where(DnaLeg.c.obligation.in_(ids))),
    }


def _lots_of(obligations: Sequence[str]) -> sa.Select[Any]:
    return sa.select(LotSide.c.lot).where(LotSide.c.obligation.in_(obligations))


def _poids(which: Where) -> Related:
    charged = SettledFail.c.poid.in_(_ids(Poid, which))
    return {"poids": which, "fails": which, "fail-charges": charged}


def _corrected_poids() -> sa.Select[Any]:
    """Few CCs are on netted POIDs, and only their text says which pools they brought."""
    return sa.select(Correction.c.poid).where(Correction.c.poid.is_not(None)).correlate(None)


def _ids(table: Any, which: Where) -> sa.Select[Any]:
    return sa.select(table.c.id).where(which).correlate(None)


def _cash(*refs: Ids) -> Where:
    return sa.or_(*(CashLine.c.ref.in_(each) for each in refs))
