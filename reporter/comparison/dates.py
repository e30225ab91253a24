"""The dates in a heading or a label, however the report writes them."""

import re
from collections import Counter
from contextlib import suppress
from datetime import date
from functools import lru_cache

from reporter.inputs.parsing import year_of

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = (
    r"\b(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b\.?"
)
_DAY = r"\b\d\d?(?:st|nd|rd|th)?\b"
_YEAR = r"(?:19|20|21)\d\d"
_DAY_AND_MONTH = rf"(?:{_MONTH} {_DAY}|{_DAY}[ -]{_MONTH})"
_DATE = re.compile(
    rf"(?P<iso>{_YEAR})-\d\d-\d\d\b"
    rf"|(?:{_DAY_AND_MONTH}|{_MONTH})[,:]?[ -]?(?P<long>{_YEAR})\b"
    rf"|\b\d\d?(?P<mark>[/.-])\d\d?(?P=mark)(?P<short>{_YEAR}|\d\d)\b"
    r"|\bfye? ?'?(?P<fiscal>\d\d)\b"
    rf"|(?:\bfye? ?|(?<![\w$£€.,]))(?P<year>{_YEAR}(?: ?[-–/] ?(?:{_YEAR}|\d\d))?)(?![.,]?\d|%)"
    rf"|{_DAY_AND_MONTH}",
    re.IGNORECASE,
)
_AS_AT = re.compile(r"(?i)\b(as (at|of)|(valuation|review) (at|date)|year end(ed|ing))\W*$")
# A year of two digits below this is in the present century.
_CENTURY_TURNS = 60


@lru_cache(maxsize=20_000)
def year_in(text: str) -> int | None:
    """The last year named: 2020 for "July 1, 2019 to June 30, 2020", `6/30/20` or `2019-20`."""
    years = [year for found in _DATE.finditer(text) if (year := _year(found))]
    return years[-1] if years else None


def undated(text: str) -> str:
    return " ".join(_DATE.sub(" ", text).split())


def day_in(text: str) -> date | None:
    """The last full date. One in figures counts only if its day cannot be taken for its month."""
    days = [day for found in _DATE.finditer(text) if (day := _day(found))]
    return days[-1] if days else None


def valuation_day(text: str) -> date | None:
    """The date that the opening of a report most often says it is "as at"."""
    text = " ".join(text.split())
    days = Counter(
        day
        for found in _DATE.finditer(text)
        if (day := _day(found)) and _AS_AT.search(text[max(0, found.start() - 40) : found.start()])
    )
    return max(days, key=lambda day: days[day], default=None)


def _year(found: re.Match[str]) -> int | None:
    if span := found["year"]:
        return year_of(span) or int(span[-4:] if span[-4:].isdecimal() else span[:4])
    digits = found["iso"] or found["long"] or found["short"] or found["fiscal"]
    if not digits:
        return None
    year = int(digits)
    return year if year > 99 else year + (2000 if year < _CENTURY_TURNS else 1900)


def _day(found: re.Match[str]) -> date | None:
    year, numbers = _year(found), [int(n) for n in re.findall(r"\d+", found[0])]
    with suppress(ValueError):
        if found["iso"]:
            return date.fromisoformat(found[0])
        if year and found["long"] and len(numbers) == 2:
            month = next(n for n, name in enumerate(_MONTHS, 1) if name in found[0].lower())
            return date(year, month, numbers[0])
        if year and found["short"]:
            month, day = sorted(numbers[:2])
            return date(year, month, day) if day > 12 or day == month else None
    return None
