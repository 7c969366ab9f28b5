"""A member's MT515, as the command that it stands for in a market's book."""

from decimal import Decimal

from store.basics import words
from store.basics.numbers import total
from store.basics.refusal import Refused
from store.book import ids
from store.book.commands.kinds import Share
from store.book.tx import Tx
from store.desk.ficc_ids import LinkFiccId
from store.desk.intake import Intake
from store.desk.market.replies import Reply
from store.desk.messages.dna import Leg, Request
from store.desk.reports import numbering
from store.mbs.tables import GENERIC_TYPES, IS_TO_FILL, Dna, Obligation
from store.mbs.tba.dna import CancelDna, RequestDna
from store.mbs.times import dna_window

# A leg that names its trade has its price checked to six places, and any other to all nine.
_NEAR_ENOUGH = Decimal("0.000001")
_CODES = {
    "dna-unequal": "E155",
    "dna-exceeds-open": "E156",
    "not-sifma-date": "E154",
    "already-cancelled": "E169",
}
_OTHER = "E999"


def take(intake: Intake, member: str, request: Request) -> str:
    """Returns the DNA that it makes or cancels. A refusal has FICC's code."""
    tx = intake.tx
    try:
        if request.is_cancellation:
            id = _named(tx, member, request)
            _require_open_window(tx, request)
            intake.run(CancelDna(id=id))
        else:
            _require_open_window(tx, request)
            id = ids.draw(tx, "DNA")
            intake.run(_offset(tx, member, request, id))
            intake.run(LinkFiccId(id=id, kind="dna", xref=request.xref))
    except Refused as refusal:
        is_ficcs = refusal.code[1:].isdigit() and refusal.code.startswith("E")
        code = refusal.code if is_ficcs else _CODES.get(refusal.code, _OTHER)
        raise Refused(code, refusal.message) from None
    return id


def _require_open_window(tx: Tx, request: Request) -> None:
    opens, closes = dna_window(tx.calendar, request.settle)
    if tx.now < opens:
        raise Refused("E154", f"DNAs for {request.settle} open {words.moment(opens)}.")
    if tx.now >= closes:
        raise Refused("E157", f"DNAs for {request.settle} closed {words.moment(closes)}.")


def _requested_as(tx: Tx, member: str, xref: str) -> str | None:
    accepted = (Reply.c.member == member, Reply.c.xref == xref, Reply.c.dna.is_not(None))
    found = tx.first(Reply, *accepted, order=[Reply.c.seq.desc()])
    return found.dna if found else None


def _named(tx: Tx, member: str, request: Request) -> str:
    """By FICC's ID, or else by the member's reference."""
    if request.dna_id:
        own = tx.all(Dna, Dna.c.member == member, Dna.c.settle == request.settle)
        found = next((dna.id for dna in own if numbering.dna_id(dna.seq) == request.dna_id), None)
    else:
        found = _requested_as(tx, member, request.xref)
    if not found:
        raise Refused("E150", f"{member} has no DNA {request.dna_id or request.xref}.")
    return found


def _offset(tx: Tx, member: str, request: Request, id: str) -> RequestDna:
    earlier = _requested_as(tx, member, request.xref)
    if earlier and tx.get(Dna, earlier).status == "assigned":
        raise Refused("E158", f"{member}'s {request.xref} is already booked, as {earlier}.")
    for side in ("buy", "sell"):
        if (par := total([leg.par for leg in request.legs if leg.side == side])) != request.par:
            raise Refused(
                "E155", f"The {side}s come to {words.face(par)}, not {words.face(request.par)}."
            )
    position = tx.all(
        Obligation,
        IS_TO_FILL,
        Obligation.c.type.in_(GENERIC_TYPES),
        Obligation.c.cusip == request.cusip,
        Obligation.c.settle == request.settle,
        Obligation.c.member == member,
    )
    left = {each.id: each.open for each in position}
    shares: dict[str, list[Share]] = {"buy": [], "sell": []}
    for leg in request.legs:
        wanted = leg.par
        for each in position:
            if _fits(each, leg) and (par := min(wanted, left[each.id])):
                shares[leg.side].append(Share(each.id, par))
                left[each.id] -= par
                wanted -= par
        if wanted:
            raise Refused(
                "E156",
                f"{member} has {words.face(leg.par - wanted)} open to {leg.side} at "
                f"{words.digits(leg.price)}, traded {leg.traded}, not {words.face(leg.par)}.",
            )
    return RequestDna(id=id, sell=tuple(shares["sell"]), buy=tuple(shares["buy"]))


def _fits(obligation: Obligation, leg: Leg) -> bool:
    if (obligation.side, obligation.traded) != (leg.side, leg.traded):
        return False
    if not leg.trade_id:
        return obligation.price == leg.price
    is_named = numbering.obligation_seq(leg.trade_id) == obligation.seq
    return is_named and abs(obligation.price - leg.price) < _NEAR_ENOUGH
