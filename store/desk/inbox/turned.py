"""FICC's EPN messages to a desk, each booked as what STREET did."""

from dataclasses import replace
from decimal import Decimal

from store.basics import words
from store.basics.numbers import DOLLAR, MILLION
from store.basics.refusal import Refused
from store.basics.sides import Side
from store.book import ids
from store.book.commands.declaring import Command
from store.book.commands.kinds import parse_name
from store.book.ownership import STREET, require_desk
from store.book.tx import Tx
from store.desk.ficc_ids import LinkFiccId, book_id_of
from store.desk.inbox import answers, daily_reports, pools, shares
from store.desk.inbox.fingerprints import RecordFingerprint, fingerprint_of
from store.desk.intake import Intake
from store.desk.outbox.commands import RecordAnswer
from store.desk.outbox.items import Outgoing
from store.desk.outbox.writing import read_epn
from store.files.epn import inbound, matching
from store.files.epn.messages import NETTED, STIP, Header, Message
from store.files.epn.terminators import TAIL, Lot, lots_of
from store.mbs import tables
from store.mbs.allocation import bidlists
from store.mbs.allocation.allocate import Allocate
from store.mbs.allocation.good_delivery import face_of, is_within_variance
from store.mbs.allocation.pieces import load_pieces
from store.mbs.changes.cc import CancelAndCorrect
from store.mbs.positions.obligations import sbon_id
from store.mbs.tables import ALLOCATED_TYPES, IS_TO_FILL, Obligation, Pid
from store.mbs.times import ALLOCATION_CUTOFF, CC_CUTOFF, earliest_delivery
from store.trading.changes.dk import Dk


def take(intake: Intake, message: Message) -> None:
    header = message.header
    daily_reports.reach(intake, header.received_on or intake.tx.today)
    if header.type == "DK" and (item := _refused_whole(intake.tx, message)):
        answers.record(intake, message.row, RecordAnswer(id=item.id, refused=_reason(header)))
        return
    with intake.refusing(message.row):
        for lot in lots_of(message):
            fingerprint = _fingerprint(lot)
            if fingerprint.is_recorded(intake.tx):
                intake.unchanged += 1
                continue
            with intake.booking(lot.row):
                {"ON": _allocation, "CC": _correction, "DK": _dk}[header.type](intake, lot)
                intake.run(fingerprint)


def _fingerprint(lot: Lot) -> RecordFingerprint:
    """FICC gives each pool that it turns an EPNX of its own. A DK has none."""
    header = lot.header
    listed = [
        (each.pool.lstrip("0"), int(each.original_face), each.reference)
        for each in (*lot.cancelled, *lot.pools)
    ]
    is_unique = header.type != "DK" and all(each.reference for each in lot.pools)
    sent_as = () if is_unique else (header.internal_id, header.target, header.received_at)
    return fingerprint_of(header.type, header.cusip, header.settle, lot.number, listed, sent_as)


def _allocation(intake: Intake, lot: Lot) -> None:
    tx, header = intake.tx, lot.header
    sell = _streets_side(tx, _own(tx, lot, "buy"))
    details = lot.pools
    if lot.is_bidlist:  # A message may repeat a bidlist's earlier pools.
        had = {pid.reference for pid in _bidlist_pids(tx, sell)}
        details = tuple(each for each in details if each.reference not in had) or details
    _register(intake, lot)
    bidlist = bidlists.find(tx, sell) if lot.is_bidlist else None
    command = Allocate(
        obligation=sell.id,
        pools=matching.shares(tx, details),
        kind=str(lot.size) if lot.is_bidlist else "tail" if lot.size == TAIL else "gdm",
        par=lot.millions * MILLION if lot.millions > 1 else None,
        deliver=header.deliver,
        lot=None if bidlist else ids.draw(tx, "L"),
        refs=matching.references(details) or None,
    )
    if lot.size == TAIL:
        command = replace(command, par=_odd_share(tx, sell, command))
    _run_as_ficc_did(intake, command, header)
    _link(intake, "lot", bidlist.id if bidlist else command.lot or "", lot)


def _correction(intake: Intake, lot: Lot) -> None:
    _register(intake, lot)
    streets = _as_streets(intake.tx, lot, "buy")
    if streets.header.contra == NETTED:
        shares.split_poids(intake, streets)
    (command,) = inbound.commands_for(intake.tx, streets)
    assert isinstance(command, CancelAndCorrect)
    id = ids.draw(intake.tx, "CC")
    _run_as_ficc_did(intake, replace(command, id=id), lot.header)
    _link(intake, "cc", id, lot)


def _dk(intake: Intake, lot: Lot) -> None:
    """Of one buyer's share, or of what this outbox did not send."""
    tx, streets = intake.tx, _as_streets(intake.tx, lot, "sell")
    item = _targeted(tx, lot.header)
    if item and item.kind == "allocation":
        own_id = f"ON{tx.get(tables.Lot, item.ref).seq:09}"
        streets = replace(streets, header=replace(streets.header, target=own_id))
    try:
        commands = inbound.commands_for(tx, streets)
    except Refused:
        if not (share := shares.split_lot(intake, streets, item.ref if item else None)):
            raise
        commands = [Dk(target=share, reason=_reason(lot.header), member=STREET)]
    for command in commands:
        intake.notes.append(intake.run(command).message)


def _run_as_ficc_did(intake: Intake, command: Allocate | CancelAndCorrect, header: Header) -> None:
    """FICC has taken it, so it stands as an exception if the desk's clock or rules object."""
    tx = intake.tx
    cutoff = ALLOCATION_CUTOFF if isinstance(command, Allocate) else CC_CUTOFF
    earliest = earliest_delivery(tx.calendar, tx.now, cutoff, header.settle)
    excepted: Command = replace(command, exception=True)
    if header.deliver and header.deliver < earliest:
        intake.run(excepted)
        return
    try:
        with tx.savepoint():
            intake.run(command)
    except Refused:
        intake.run(excepted)


def _odd_share(tx: Tx, sell: Obligation, command: Allocate) -> Decimal | None:
    """A message gives no par for an odd lot. None, if the pools fill the desk's own tail."""
    face = face_of(load_pieces(tx, command.pools, sell.settle)[0])
    if is_within_variance(face, sell.open % MILLION):
        return None
    return min(shares.likely_par(face), sell.open) or None


def _own(tx: Tx, lot: Lot, side: Side) -> Obligation:
    """By FICC's trade ID; or by its terms, since the net and the reprice give new IDs."""
    header, member = lot.header, require_desk(tx).member
    named = tx.find(Obligation, book_id_of(tx, "obligation", header.trade_id) or "")
    if named and (named.side, named.cusip) == (side, header.cusip):
        return named
    fitting = tx.all(
        Obligation,
        IS_TO_FILL,
        Obligation.c.type.in_(ALLOCATED_TYPES),
        Obligation.c.cusip == header.cusip,
        Obligation.c.settle == header.settle,
        Obligation.c.side == side,
        Obligation.c.traded == header.traded,
        Obligation.c.member == member,
        Obligation.c.contra == header.submitter,
        (Obligation.c.price == header.price) | (Obligation.c.type == "sbon"),
        order=[
            Obligation.c.open < max(lot.millions * MILLION, DOLLAR),
            Obligation.c.type != "sbon",
        ],
    )
    if not fitting:
        raise Refused(
            "0102",
            f"{member} has no open {side} that FICC calls {header.trade_id or 'by these terms'}: "
            f"{header.cusip} for {header.settle} at {words.digits(header.price)}. "
            "Has its Purchase and Sale been imported, and its TBA net run?",
        )
    return fitting[0]


def _streets_side(tx: Tx, buy: Obligation) -> Obligation:
    id = f"{buy.trade}-S" if buy.trade else sbon_id(STREET, buy.cusip or "", buy.settle)
    return tx.get(Obligation, id)


def _as_streets(tx: Tx, lot: Lot, own_side: Side) -> Lot:
    """The message as STREET would have sent it to FICC."""
    header = lot.header
    trade = _own(tx, lot, own_side).trade if header.submitter == STIP else None
    sent = replace(
        header,
        submitter=STREET,
        contra=header.submitter,
        internal_id="",
        target="",
        instructions=f"TRID={trade}=" if trade else "",
    )
    return replace(lot, header=sent)


def _targeted(tx: Tx, header: Header) -> Outgoing | None:
    names = [each.upper() for each in (header.target, header.internal_id) if each]
    is_named = Outgoing.c.message_id.in_(names) | Outgoing.c.reference.in_(names)
    return tx.first(Outgoing, is_named, Outgoing.c.kind.in_(("allocation", "cc")))


def _refused_whole(tx: Tx, dk: Message) -> Outgoing | None:
    """The outbox's item, if the DK lists all that it put in."""
    if not (item := _targeted(tx, dk.header)):
        return None
    sent = [each for lot in lots_of(read_epn(item)) for each in lot.pools]
    refused = matching.shares(tx, dk.details)
    return item if all(each in refused for each in matching.shares(tx, sent)) else None


def _reason(header: Header) -> str:
    return f"{header.reason or 0:04}"


def _bidlist_pids(tx: Tx, sell: Obligation) -> list[Pid]:
    bidlist = bidlists.find(tx, sell)
    return tx.all(Pid, Pid.c.lot == bidlist.id, Pid.c.reference.is_not(None)) if bidlist else []


def _register(intake: Intake, lot: Lot) -> None:
    for (number, _), detail in zip(matching.shares(intake.tx, lot.pools), lot.pools, strict=True):
        implied = pools.implied_factor(detail.original_face, detail.current_face or Decimal(0))
        pools.register(
            intake,
            number,
            tba_cusip=lot.header.cusip,
            settle=lot.header.settle,
            factor=detail.factor or implied,
            cusip=detail.cusip,
            maturity=detail.maturity,
        )


def _link(intake: Intake, kind: str, id: str, lot: Lot) -> None:
    """A DK has to name the message that brought the pools."""
    if lot.header.internal_id.isalnum() and lot.header.internal_id.isascii():
        first_pool = matching.shares(intake.tx, lot.pools[:1])[0].name
        message_id = parse_name(lot.header.internal_id[:64])
        intake.run(LinkFiccId(id=id, kind=kind, ficc=message_id, xref=first_pool))
