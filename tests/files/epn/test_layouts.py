"""The two forms of EPN message: what is written is read back, and damage is refused."""

import csv
import io
import string
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from store import Refused
from store.files.epn import easy_pool, fixed_width
from store.files.epn.messages import DETAIL_FIELDS, HEADER_FIELDS, TYPES, Detail, Header, Message
from store.files.epn.terminators import lots_of
from tests.files.epn_samples import as_fixed_width, message

_CSV_ONLY = ("received_on", "received_at", "t2_time", "submitter_name", "contra_name")


def _values(field):
    digits = st.integers(int(field.is_required), 10**field.width - 1)
    codes = string.ascii_uppercase + string.digits
    some = {
        "text": st.text(codes + ' ,"=a', max_size=field.width).map(lambda t: t.strip(" =")),
        "code": st.text(codes, min_size=field.is_required, max_size=field.width),
        "count": digits,
        "amount": digits.map(lambda number: Decimal(number).scaleb(-field.places)),
        "date": st.dates(date(1970, 1, 1), date(2099, 12, 31)),
    }[field.kind]
    return some if field.is_required or field.kind in ("text", "code") else st.none() | some


def _messages(without=()):
    header = {name: _values(each) for name, each in HEADER_FIELDS.items() if name not in without}
    details = st.builds(Detail, **{name: _values(each) for name, each in DETAIL_FIELDS.items()})
    pools = st.lists(details.filter(lambda d: d.lot_id != "XXXXXX"), min_size=1, max_size=3)
    headers = st.builds(Header, **header | {"type": st.sampled_from(TYPES)})
    return st.lists(st.builds(Message, headers, pools.map(tuple)), min_size=1, max_size=2)


def read_csv(text):
    return list(easy_pool.read(enumerate(csv.reader(io.StringIO(text)), 1)))


@pytest.mark.long
@settings(max_examples=40, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(_messages())
def test_csv_round_trip(messages):
    out = io.StringIO()
    easy_pool.write(messages, out)
    assert read_csv(out.getvalue()) == messages


@settings(max_examples=40, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(_messages(without=_CSV_ONLY), st.sampled_from(["", "\n", "\r\n"]), st.booleans())
def test_fixed_width_round_trip(messages, line_end, is_trimmed):
    text = as_fixed_width(messages, line_end)
    if is_trimmed and line_end:
        text = line_end.join(line.rstrip(" ") for line in text.split(line_end))
    assert list(fixed_width.read(text)) == messages


def test_decimals_are_implied():
    (read,) = read_csv(message("ON", "MA0001:1000000:0001", price="99515625000"))
    assert (read.header.price, read.header.par) == (Decimal("99.515625"), 2_500_000)
    assert read.details[0].coupon == 5


def test_an_exponent_is_read_if_it_lost_no_digit():
    (read,) = read_csv(message("ON", "MA0001:1000000:0001", price="9.9515625000E+10"))
    assert read.header.price == Decimal("99.515625")


@pytest.mark.parametrize(
    ("damage", "code", "says"),
    [
        ({"price": "101.5"}, "0210", "the last 9 are decimals"),
        ({"price": "1.015E+11"}, "0210", "spreadsheet"),
        ({"price": "1015000000000"}, "0210", "more than 12 digits"),
        ({"price": "0"}, "0210", "missing"),
        ({"settle": "01212027"}, "0247", "CCYYMMDD"),
        ({"deliver": "20270231"}, "0116", "not a date"),
        ({"submitter": ""}, "0205", "missing"),
        ({"type": "CX"}, "0208", "no CX"),
        ({"type": ""}, "0208", "fourth column"),
    ],
)
def test_a_damaged_header_is_rejected_with_its_code(damage, code, says):
    (read,) = read_csv(message("ON", "MA0001:1000000:0001", **damage))
    assert read.refusal.code == code
    assert says in read.refusal.message


def test_a_message_holds_250_pools():
    full, over = (read_csv(message("ON", "MA0001:1000:8888 " * n))[0] for n in (250, 251))
    assert (len(full.details), over.refusal.code) == (250, "0219")


def test_a_message_cut_short_is_rejected_and_the_next_is_read():
    whole = message("ON", "MA0001:1000000:0001")
    fixed = as_fixed_width(read_csv(whole))
    for cut, following in (
        read_csv(whole.partition("XXXXXX")[0] + whole),
        fixed_width.read(fixed[:-30] + fixed),
    ):
        assert (cut.refusal.code, following.details[0].pool) == ("0216", "MA0001")


def test_a_byte_too_few_is_rejected():
    fixed = as_fixed_width(read_csv(message("ON", "MA0001:1000000:0001")))
    assert len(fixed) == 388
    assert next(fixed_width.read(fixed[:150] + fixed[151:])).refusal.code == "0238"


def lots(type, terminators, **header):
    pools = " ".join(f"MA0001:1000:{each}" for each in terminators.split())
    found = lots_of(read_csv(message(type, pools, **header))[0])
    return [(lot.size, len(lot.cancelled), len(lot.pools)) for lot in found]


@pytest.mark.parametrize(
    ("type", "terminators", "expected"),
    [
        ("ON", "0 1 1 5", [(1, 0, 2), (1, 0, 1), (5, 0, 1)]),
        ("ON", "9999 9999", [(9999, 0, 2)]),
        ("ON", "0 9999", [(9999, 0, 2)]),
        ("ON", "1 8888 8888 8889", [(1, 0, 1), (8889, 0, 3)]),
        ("CC", "6001 0 7001", [(1, 1, 2)]),
        ("CC", "6001 6999 7001 7999 7999", [(1, 1, 1), (9999, 1, 2)]),
        ("CC", "6888 6889 7889", [(8889, 2, 1)]),
    ],
)
def test_terminators_end_lots(type, terminators, expected):
    assert lots(type, terminators) == expected


@pytest.mark.parametrize(
    ("type", "terminators", "header", "code"),
    [
        ("ON", "1 0", {}, "0220"),
        ("ON", "8888 1", {}, "0125"),
        ("ON", "6001", {}, "0125"),
        ("ON", "1 1", {"millions": "3"}, "0120"),
        ("CC", "7001", {}, "0240"),
        ("CC", "6001", {}, "0241"),
        ("CC", "6001 7002", {}, "0246"),
        ("CC", "7001 6001", {}, "0246"),
        ("CC", "6001 7001", {"pool_count": "3"}, "0242"),
    ],
)
def test_terminators_that_do_not_add_up_refuse_the_message(type, terminators, header, code):
    with pytest.raises(Refused) as raised:
        lots(type, terminators, **header)
    assert raised.value.code == code
