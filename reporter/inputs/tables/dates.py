"""Columns of dates: `1958-07-16`, `16/07/1958`, `7/16/58`, `16 Jul 1958`, `19580716`, `21382`."""

import re
from contextlib import suppress
from datetime import date

import numpy as np

from reporter.inputs.tables.converted import Ambiguous, Converted, convert_rest, distinct
from reporter.inputs.tables.grid import Texts
from reporter.inputs.tables.source import DateOrder, setting
from reporter.inputs.tables.tidying import figure, quoted, tidy

_NAMES = "january february march april may june july august september october november december"
_MONTHS = {name[:n]: i for i, name in enumerate(_NAMES.split(), 1) for n in (3, 4, 9)}
_TIME = re.compile(r"[T ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([AP]M|Z|UTC|[+-]\d\d:?\d\d)?$", re.IGNORECASE)
_NUMERIC = re.compile(r"(\d{1,4}) ?([-/. ]) ?(\d\d?) ?\2 ?(\d{1,4})\.?", re.ASCII)
_DAY_MONTH = re.compile(r"(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]+)[-/., ]*(\d\d|\d{4})", re.ASCII)
_MONTH_DAY = re.compile(r"([a-z]+)[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d\d|\d{4})", re.ASCII)
_YEAR_MONTH = re.compile(r"(\d{4})[-/. ]([a-z]+)[-/. ](\d\d?)", re.ASCII)
_STANDARD = re.compile(r"[12]\d{3}-\d\d-\d\d", re.ASCII)
_SERIAL_ZERO = date(1899, 12, 30).toordinal()
_DAYS_TO_1904 = 1462
_FIRST_YEAR = 1000
_CHOOSE_ORDER = f"{setting('date_order: day-first')}, or 'date_order: month-first'"

Window = tuple[date, date] | None


class TwoCenturies(ValueError):
    """A two-digit year that fits more than one century. A caller may know which is meant."""

    def __init__(self, message: str, dates: list[date]) -> None:
        super().__init__(message)
        self.dates = dates


def parse_cell(
    typed: str, order: DateOrder | None, between: Window = None, latest_year: int | None = None
) -> date | None:
    """None for an empty cell. Raises ValueError for one that is not a date."""
    text = _TIME.sub("", figure(typed)).lower()
    if not text.strip("/-. "):
        return None
    # A smaller serial number would be before 1907, and is more likely a year on its own.
    if re.fullmatch(r"\d{4,5}([.,]\d+)?", text, re.ASCII):
        serial = int(re.split("[.,]", text)[0])
        if serial > 2400:
            return date.fromordinal(_SERIAL_ZERO + serial)
    year, month, day = _parts(text, order) or ("", 0, 0)
    if len(year) not in (2, 4):
        raise ValueError(f"{quoted(typed)} is not a date. Write a whole one, like 1958-07-16.")
    years = [int(year)] if len(year) == 4 else range(1800 + int(year), 2400, 100)
    dates = []
    for candidate in years:
        with suppress(ValueError):
            dates.append(date(candidate, month, day))
    if not dates or dates[0].year < _FIRST_YEAR:
        how = f", read {order}" if order and _undecided_parts(text) else ""
        raise ValueError(f"{quoted(typed)} is not in the calendar{how}. Check it.")
    return dates[0] if len(year) == 4 else _century(typed, dates, between, latest_year)


def _parts(text: str, order: DateOrder | None) -> tuple[str, int, int] | None:
    """The year as written, the month and the day."""
    if found := _NUMERIC.fullmatch(text):
        a, b, c = found[1], found[3], found[4]
        if len(a) == 4 or order == "year-first":
            return a, int(b), int(c)
        return (c, int(a), int(b)) if order == "month-first" else (c, int(b), int(a))
    if found := re.fullmatch(r"((?:18|19|20|21)\d\d)(\d\d)(\d\d)(\.0)?", text, re.ASCII):
        return found[1], int(found[2]), int(found[3])
    for pattern, places in (
        (_DAY_MONTH, (3, 2, 1)),
        (_MONTH_DAY, (3, 1, 2)),
        (_YEAR_MONTH, (1, 2, 3)),
    ):
        if (found := pattern.fullmatch(text)) and found[places[1]] in _MONTHS:
            year, month, day = found.group(*places)
            if order == "year-first" and pattern is _DAY_MONTH and len(year) == 2:
                year, day = day, year
            return year, _MONTHS[month], int(day)
    return None


def _century(typed: str, dates: list[date], between: Window, latest_year: int | None) -> date:
    fitting = [day for day in dates if between is None or between[0] <= day <= between[1]]
    if len(fitting) == 1:
        return fitting[0]
    if latest_year and (past := [day for day in fitting or dates if day.year <= latest_year]):
        return past[-1]
    remedy = f"Write the year in full, or {setting('latest_year: <the last year meant>')}."
    raise TwoCenturies(f"The century of {quoted(typed)} is not clear. {remedy}", fitting)


def _undecided_parts(text: str) -> tuple[int, int] | None:
    """The first two numbers of a date that does not start with its year."""
    found = _NUMERIC.fullmatch(text)
    return (int(found[1]), int(found[3])) if found and len(found[1]) <= 2 else None


def _standard_date(text: str) -> np.datetime64 | None:
    """One written 1958-07-16, which is also how a workbook's own dates arrive."""
    try:
        return np.datetime64(text, "D") if _STANDARD.fullmatch(text) else None
    except ValueError:
        return None


class DateColumn:
    """A column's cells, and what they and its heading show about the order of day and month."""

    def __init__(self, name: str, cells: Texts, label: str = "", from_1904: bool = False) -> None:
        self.name, self.cells, self.from_1904 = name, cells, from_1904
        texts, self.codes = distinct(cells)
        self.texts = np.array(texts, dtype=object)
        self.standard = np.fromiter(map(_standard_date, texts), "M8[D]", len(texts))
        # For each order, and for `either`, the texts that call for it.
        self.shown: dict[str, list[int]] = {}
        for i in np.flatnonzero(np.isnat(self.standard)).tolist():
            with suppress(ValueError):
                a, b = _undecided_parts(_TIME.sub("", figure(texts[i]))) or (0, 0)
                if a != b and 1 <= min(a, b) <= 12 and max(a, b) <= 31:
                    order = "day-first" if a > 12 else "month-first" if b > 12 else "either"
                    self.shown.setdefault(order, []).append(i)
        self.stated: DateOrder | None = None
        if pattern := re.search(r"(?i)\b(dd?\W?mm?|mm?\W?dd?)\W?yy", label):
            self.stated = "day-first" if pattern[1][0] in "dD" else "month-first"

    def own_order(self) -> DateOrder | None:
        """The order that this column's dates show, or else that its heading states."""
        if "day-first" in self.shown and "month-first" in self.shown:
            rare, usual = sorted(("month-first", "day-first"), key=lambda o: len(self.shown[o]))
            (row, text), (_, other) = self._first(rare), self._first(usual)
            message = f"The dates mix two orders: {text} is {rare}, but {other} is {usual}."
            remedy = f"Write them all one way. To list those that differ, {_CHOOSE_ORDER}."
            raise Ambiguous(self.name, row, message, remedy)
        if "day-first" in self.shown:
            return "day-first"
        return "month-first" if "month-first" in self.shown else self.stated

    def undecided(self) -> Ambiguous:
        row, text = self._first("either")
        message = f"Every date, such as {text}, fits both day-first and month-first."
        return Ambiguous(self.name, row, message, f"To decide, {_CHOOSE_ORDER}.")

    def check_not_half_converted(self) -> None:
        """A spreadsheet set to the other order swaps the dates it can, and leaves the rest text."""
        left = self.shown.get("day-first", []) + self.shown.get("month-first", [])
        if len(left) < 2 or "either" in self.shown:
            return
        days = {day.day for day in self.standard.tolist() if day}
        if len(days) >= 4 and max(days) <= 12:
            row, text = self._first(next(iter(self.shown)))
            message = (
                f"Dates after the 12th, such as {text}, are written one way and all the rest "
                "another, so a spreadsheet has probably swapped the day and month of the rest."
            )
            raise Ambiguous(
                self.name, row, message, "Export the dates again, written like 1958-07-16."
            )

    def convert(self, order: DateOrder | None, between: Window, latest: int | None) -> Converted:
        def parse(text: str) -> date | None:
            if self.from_1904 and re.fullmatch(r"-?\d{1,5}(\.\d+)?", tidy(text), re.ASCII):
                serial = int(float(tidy(text)))
                text = str(serial + _DAYS_TO_1904) if serial > 2400 else text
            return parse_cell(text, order, between, latest)

        days = self.standard.copy()
        return convert_rest(self.texts, parse, days, ~np.isnat(days)).spread(self.codes)

    def _first(self, order: str) -> tuple[int, str]:
        row = int(np.argmax(self.codes == self.shown[order][0]))
        return row, quoted(self.cells[row])
