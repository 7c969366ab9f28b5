"""How values are written for people, and for programs."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal

from store.basics.numbers import MILLION

# Spelled here, because strftime follows a host's locale, and these words are kept in the book.
MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
_WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def digits(number: Decimal) -> str:
    """No exponent, separators or trailing zeros: `101.5`."""
    text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def money(amount: Decimal) -> str:
    return f"{amount:,.2f}"


def signed(amount: Decimal) -> str:
    return f"{amount:+,.2f}" if amount else "0.00"


def face(amount: Decimal) -> str:
    """Par or face, with cents only if it has any."""
    return money(amount) if amount % 1 else f"{amount:,.0f}"


def millions(amount: Decimal) -> str:
    """`12.5mm` where that is exact, and otherwise every digit."""
    if amount and not amount % 10_000 and abs(amount) >= MILLION:
        return f"{(amount / MILLION).normalize():,f}mm"
    return face(amount)


def ticks(price: Decimal) -> str:
    """A price in 32nds (`99-16+`), or in decimals if it is no whole number of 256ths."""
    eighths, rest = divmod(price * 256, 1)
    if rest:
        return digits(price)
    points, eighths = divmod(eighths, 256)
    whole, part = divmod(int(eighths), 8)
    return f"{int(points)}-{whole:02}{ {0: '', 4: '+'}.get(part, part) }"


def day(value: date) -> str:
    return f"{_WEEKDAYS[value.weekday()]} {value.day} {month(value)[:3]}"


def month(value: date) -> str:
    return MONTHS[value.month - 1]


def moment(value: datetime) -> str:
    return f"{day(value)} {value.hour:02}:{value.minute:02}"


def count(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], joiner: str = "and", most: int = 12) -> str:
    if len(items) > most:
        return f"{', '.join(items[:most])} {joiner} {len(items) - most:,} more"
    return f"{', '.join(items[:-1])} {joiner} {items[-1]}" if len(items) > 1 else "".join(items)


def plain(value: object) -> object:
    """A value as JSON and CSV carry it: amounts as decimal strings, moments to the minute."""
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, datetime):
        return value.isoformat(" ", "minutes")
    if isinstance(value, date):
        return value.isoformat()
    return value


def duration(minutes: int) -> str:
    """`3:15`; from ten hours, when that would read as a time of day, `31 hours` or `27 days`."""
    hours = minutes // 60
    if hours < 10:
        return f"{hours}:{minutes % 60:02}"
    return f"{hours} hours" if hours < 48 else f"{hours // 24} days"
