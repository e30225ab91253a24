"""Numbers, rates, dates, years and ages as people type them in assumption files.

Each parser returns the value or raises ValueError with the fault and its remedy. These are stricter
than those for a table's cells: in a setting, `2020-` or `(5)` is a slip and not a negative amount.
"""

import math
import re
from datetime import date
from decimal import Decimal

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?", re.ASCII)
_CURRENCY = re.compile(r"^([+-]?)\s*[A-Z]{0,3}[$£€]\s*")
_PER_PERIOD = re.compile(
    r"(?i)(.+?) +(?:(?:a|per|each|for each) +(year|month|week)|(year|month|week)ly)"
)
_IN_A_YEAR = {"year": 1, "month": 12, "week": 52}
_YEARS_AND_MONTHS = re.compile(
    r"(\d{1,3})(?!\d) *(?:years?|yrs?|y)?,? *(?:and|&|\+)? *(\d{1,2}) *(?:months?|mths?|mos?|m)",
    re.ASCII,
)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " "})


def parse_number(value: object) -> float:
    """`7000`, `7,000`, `$7,000`, `2.5e-2` or a fraction such as `2/3`."""
    text = _CURRENCY.sub(r"\1", _text(value))
    top, slash, bottom = text.partition("/")
    number = float(_decimal(top, value))
    if slash:
        divisor = float(_decimal(bottom, value))
        number = number / divisor if divisor else math.inf
    return likely_size(number, f"'{value}'")


def likely_size(number: float, quoted: str) -> float:
    if not abs(number) < 1e18:
        raise ValueError(f"{quoted} is too large to be meant. Check the figure.")
    return number


def parse_rate(value: object, largest_bare: float = 1.0) -> float:
    """`2.5%`, `0.025` or `1/40`. A bare number above `largest_bare` has lost its per cent sign."""
    text = _text(value)
    if text.endswith("%"):
        return parse_number(_decimal(text[:-1], value) / 100)
    rate = parse_number(value)
    if abs(rate) > largest_bare:
        raise ValueError(f"'{value}' would mean {rate * 100:g}%. Write {rate:g}% if that is meant.")
    return rate


def parse_accrual(value: object, largest_bare: float = 1.0) -> float:
    """A rate for each year of service. `1/720 a month` is twelve times 1/720."""
    found = _PER_PERIOD.fullmatch(_text(value))
    if not found:
        return parse_rate(value, largest_bare)
    return parse_rate(found[1], largest_bare) * _IN_A_YEAR[(found[2] or found[3]).lower()]


def parse_age(value: object) -> float:
    """`65`, `65.5`, `65½`, `65 years 2 months` or `65y2m`, in years and to the nearest month."""
    text = _text(value).lower()
    if found := _YEARS_AND_MONTHS.fullmatch(text):
        months = int(found[2])
        if months > 11:
            raise ValueError(f"'{value}' has more than 11 months. Count twelve as a year.")
        return int(found[1]) + months / 12
    for sign, fraction in (("½", " 1/2"), ("¼", " 1/4"), ("¾", " 3/4")):
        text = text.replace(sign, fraction)
    try:
        mixed = re.fullmatch(r"(\d+) +(\d+/\d+)", text := re.sub(r" *(years?|yrs?)$", "", text))
        years = int(mixed[1]) + parse_number(mixed[2]) if mixed else parse_number(text)
    except ValueError:
        message = f"'{value}' is not an age. Write it like 65, or 65 years 2 months."
        raise ValueError(message) from None
    whole, months = divmod(round(years * 12), 12)
    return whole + months / 12


def age_in_words(years: float) -> str:
    """`65`, or `65 years 2 months`."""
    whole, months = divmod(round(years * 12), 12)
    return f"{whole} years {months} month{'s' * (months > 1)}" if months else str(whole)


def parse_whole(value: object) -> int:
    number = parse_number(value)
    if number != int(number):
        raise ValueError(f"'{value}' is not a whole number. Write one, such as {int(number)}.")
    return int(number)


def parse_date(value: object) -> date:
    if isinstance(value, date):
        return value
    parts = re.fullmatch(r"(\d{4})-(\d{1,2})-(\d{1,2})", _text(value), re.ASCII)
    if not parts:
        raise ValueError(f"'{value}' is not a date. Write the year first, as in 2020-12-31.")
    try:
        day = date(*map(int, parts.groups()))
    except ValueError:
        raise ValueError(f"'{value}' is not in the calendar. Check the day and month.") from None
    if not 1800 <= day.year <= 2400:
        raise ValueError(f"'{value}' is not a likely date. Check the year.")
    return day


def year_of(text: str) -> int | None:
    """The year in which `2027-28`, `2027/2028` or `FY2028` ends."""
    found = re.fullmatch(r"(?i)(?:FY ?)?([12]\d{3})(?: ?[-–/] ?(\d\d|\d{4}))?", text, re.ASCII)
    if not found:
        return None
    year = int(found[1]) + bool(found[2])
    return year if str(year).endswith(found[2] or "") else None


def parse_age_band(value: object) -> tuple[int, int | None]:
    """The first and last age of `20`, `20-24`, `20 to 24` or `Under 20`; of `100+`, no last."""
    text = re.sub(r"\b(ages?|aged|years?|yrs)\b", "", _text(value).lower()).strip()
    if found := re.fullmatch(r"(\d{1,3})(?: ?(?:-|to) ?(\d{1,3}))?", text, re.ASCII):
        first, last = int(found[1]), int(found[2] or found[1])
        if first <= last:
            return first, last
    elif found := re.fullmatch(r"(?:under|below|less than|<) ?([1-9]\d{0,2})", text, re.ASCII):
        return 0, int(found[1]) - 1
    elif found := re.fullmatch(r"(?:up to|<=|≤) ?(\d{1,3})|(\d{1,3}) +(?:and|or|&) under", text):
        return 0, int(found[1] or found[2])
    elif found := re.fullmatch(
        r"(\d{1,3}) *(?:\+|plus|(?:and|or|&) (?:over|above|older|more|up))"
        r"|(?:over|>=?|≥) ?(\d{1,3})",
        text,
    ):
        return int(found[1] or found[2]), None
    raise ValueError(f"'{value}' is not an age. Write it like 20, 20-24, Under 20 or 100+.")


def _text(value: object) -> str:
    if value is None or isinstance(value, dict | list | tuple):
        raise ValueError("A single value is needed here. Write it after the colon.")
    return str(value).translate(_TYPOGRAPHY).strip()


def _decimal(text: str, typed: object) -> Decimal:
    text = text.strip()
    if _GROUPED.fullmatch(text):
        text = re.sub("[, ]", "", text)
    if not _PLAIN.fullmatch(text):
        raise ValueError(f"'{typed}' is not a number. Write it like 7,000 or 0.025 or 2.5%.")
    return Decimal(text)
