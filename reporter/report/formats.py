"""Numbers and dates as a review prints them. Halves round away from zero."""

import math
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal

from reporter.errors import TieOutError

MINUS = "−"
SCALES = {1: "", 1_000: "thousand", 1_000_000: "million", 1_000_000_000: "billion"}
_MONTHS = "January February March April May June July August September October November December"


def rounded(value: float, digits: int = 0) -> Decimal:
    if not math.isfinite(value):
        raise TieOutError(f"A figure to be printed is {value}.")
    # Fifteen digits drop the binary noise that would turn 14.5% into 14.4999...%.
    exact = Decimal(f"{float(value):.15g}")
    result = exact.quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP, Context(prec=400))
    return result if result else abs(result)


def number(value: float, digits: int = 0) -> str:
    return f"{rounded(value, digits):,f}".replace("-", MINUS)


def trimmed(value: float, digits: int = 4) -> str:
    """With only the decimals that it needs: 12.5, 10."""
    text = number(value, digits)
    return text.rstrip("0").rstrip(".") if "." in text else text


def percent(value: float, digits: int | None = 1) -> str:
    """`digits=None` prints only the decimals needed, as suits a rule or an assumption."""
    if digits is not None:
        return f"{number(value * 100, digits)}%"
    thirds = round(value * 300)
    if thirds > 3 and thirds % 3 and abs(value * 300 - thirds) < 1e-9:
        return f"{thirds // 3}{'⅓⅔'[thirds % 3 - 1]}%"
    return f"{trimmed(value * 100, 4)}%"


def points(value: float, digits: int = 1) -> str:
    """A difference between two rates."""
    return f"{number(value * 100, digits)} percentage points"


def money(value: float, symbol: str, digits: int | None = None) -> str:
    """For prose: $70,208, $533,000, $38.7 million, $1.2 billion. With `digits`, in full."""
    size = abs(value)
    if digits is None and 100_000 <= size < 1_000_000:
        size = float(rounded(size / 1000)) * 1000
    scale = 1 if digits is not None or size < 999_999.5 else 10**6 if size < 999.95e6 else 10**9
    text = number(size / scale, (digits or 0) if scale == 1 else 1)
    sign = MINUS if value < 0 and text.strip("0.") else ""
    return f"{sign}{symbol}{text}\u00a0{SCALES[scale]}".rstrip()


def long_date(day: date) -> str:
    return f"{day.day} {_MONTHS.split()[day.month - 1]} {day.year}"


def scheme_year(year: int, valuation_date: date) -> str:
    """2028, or 2027-28 where the scheme's year is not the calendar year."""
    is_calendar = (valuation_date.month, valuation_date.day) == (12, 31)
    return str(year) if is_calendar else f"{year - 1}-{year % 100:02d}"


def listed(items: list[str], last: str = "and") -> str:
    """a, b and c."""
    return f" {last} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def sentence(text: str) -> str:
    """With a capital first, and the rest as it is."""
    return text[:1].upper() + text[1:]
