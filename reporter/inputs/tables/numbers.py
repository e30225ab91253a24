"""Columns of numbers: `70208`, `$70,208.00`, `EC$ 70 208`, `70.208,00`, `(1,532)`, `2.5%`.

A million amounts have few shapes (`$99,999.99`). Each shape is understood once, and its cells'
digits are then read together. `parse_cell` is the definition, and reads whatever is left.
"""

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.inputs.tables.cells import (
    NATIVE,
    WIDEST,
    Cells,
    Converted,
    convert,
    figure,
    group_rows,
    merge,
    quoted,
)
from reporter.inputs.tables.source import DecimalMark, setting

_CODES = "AUD|BBD|BMD|BSD|BZD|CAD|CHF|EUR|FJD|GBP|GHS|GYD|INR|JMD|KES|KYD|NGN|NZD|TTD|USD|XCD|ZAR"
_CURRENCY = re.compile(rf"(?:[A-Z]{{0,3}} ?[$£€¥₹₦₵]|{_CODES})(?![A-Za-z])")
_LAYOUT = re.compile(r"(?P<before>[^\d.,]*)(?P<body>[\d.,](?:.*[\d.])?)(?P<after>\D*)", re.ASCII)
_SIGNS = {("", ""): 1, ("+", ""): 1, ("-", ""): -1, ("", "-"): -1, ("(", ")"): -1}
_MARKS: tuple[DecimalMark, DecimalMark] = ("point", "comma")
_BODY = {
    mark: re.compile(
        # Thousands are in threes, or in the twos and a three of the Indian style.
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<by>[{by} '])\d{{3}}(?:(?P=by)\d{{3}})*"
        rf"|[1-9]\d?(?:{by}\d\d)+{by}\d{{3}})"
        rf"(?:{sign}(?P<part>\d*))?(?:[eE](?P<power>[+-]?\d{{1,3}}))?",
        re.ASCII,
    )
    for mark, sign, by in (("point", r"\.", ","), ("comma", ",", r"\."))
}
_DIGITS_ALIKE = bytes.maketrans(b"012345678", b"9" * 9)


@dataclass(frozen=True)
class _Reading:
    """The number is sign × digits × 10 ** power."""

    sign: int
    digits: str
    power: int
    currency: str
    has_exponent: bool


def parse_cell(text: str, mark: DecimalMark = "point", is_rate: bool = False) -> float | None:
    """None for an empty cell. Raises ValueError for one that is not a number."""
    if is_rate and (parts := re.fullmatch(r"(\d{1,9}) ?/ ?([1-9]\d{0,8})", figure(text), re.ASCII)):
        return int(parts[1]) / int(parts[2])
    reading = _read(text, mark, is_rate)
    if reading is None:
        return None
    value = reading.sign * float(f"{reading.digits}e{reading.power}")
    if not abs(value) < 1e18:
        raise ValueError(f"{quoted(text)} is too large to be meant. Check the figure.")
    return value + 0.0


def _read(typed: str, mark: DecimalMark, is_rate: bool) -> _Reading | None:
    text = figure(typed)
    currency = _CURRENCY.search(text[:100])
    if currency:
        text = (text[: currency.start()] + text[currency.end() :]).strip()
    if not text.strip("- ") and (not currency or text):  # accountants write nothing as `$ -`
        return None
    layout = _LAYOUT.fullmatch(text) if len(text) < 100 else None
    if layout:
        before, after = layout["before"].replace(" ", ""), layout["after"].replace(" ", "")
        is_percent = is_rate and "%" in after
        sign = _SIGNS.get((before, after.replace("%", "", is_percent)))
        body = _BODY["point" if typed.startswith(NATIVE) else mark].fullmatch(layout["body"])
        if sign and body and (body["whole"] or body["part"]):
            part = body["part"] or ""
            power = int(body["power"] or 0) - len(part) - 2 * is_percent
            digits = re.sub(r"\D", "", body["whole"]) + part
            symbol = currency[0].replace(" ", "") if currency else ""
            return _Reading(sign, digits, power, symbol, bool(body["power"]))
    example = "1234.5" if mark == "point" else "1234,5"
    raise ValueError(f"{quoted(typed)} is not a number. Write one like {example}.")


class NumberColumn:
    """A column's cells, sorted into shapes."""

    def __init__(self, cells: Cells, is_rate: bool) -> None:
        self.cells, self.is_rate = cells, is_rate
        self.filled = np.flatnonzero(cells.lengths)
        self.matrix = cells.take(self.filled).matrix()
        shapes = np.frombuffer(bytearray(self.matrix.tobytes().translate(_DIGITS_ALIKE)), np.uint8)
        shapes = shapes.reshape(self.matrix.shape)
        # A leading zero is part of the shape: 0,125 cannot be in thousands, as 9,125 can.
        rows, first = np.arange(len(shapes)), (shapes == ord("9")).argmax(axis=1)
        shapes[rows, first] -= np.uint8(9) * (self.matrix[rows, first] == ord("0"))
        shapes[cells.lengths[self.filled] > WIDEST] = 0
        self.examples, self.codes = group_rows(shapes)
        self.counts = np.bincount(self.codes, minlength=len(self.examples))
        self.texts = cells.take(self.filled[self.examples]).texts()
        self.readings = {mark: [self._try(text, mark) for text in self.texts] for mark in _MARKS}

    def _try(self, text: str, mark: DecimalMark) -> _Reading | None:
        with suppress(ValueError):
            return _read(text, mark, self.is_rate) if len(text.encode()) <= WIDEST else None
        return None

    def first_row(self, shape: int) -> int:
        return int(self.filled[np.argmax(self.codes == shape)])

    def currencies(self, mark: DecimalMark) -> set[str]:
        """The different currencies named. `$` may be short for `EC$`, and `EC$` for `XCD`."""
        named = {reading.currency for reading in self.readings[mark] if reading} - {""}
        signs = {name for name in named if not name.isalpha()}
        signs = {a for a in signs if not any(a != b and b.endswith(a) for b in signs)}
        return max(signs, {name for name in named if name.isalpha()}, key=len)

    def convert(self, mark: DecimalMark) -> Converted:
        values = np.full(len(self.cells), np.nan)
        small = self.codes.astype(np.uint16) if len(self.counts) < 2**16 else self.codes
        by_shape = np.split(np.argsort(small, kind="stable"), np.cumsum(self.counts)[:-1])
        for reading, rows in zip(self.readings[mark], by_shape, strict=False):
            if reading and not reading.has_exponent and len(reading.digits) + reading.power < 18:
                values[self.filled[rows]] = self._values(reading, rows)
        rest = self.filled[np.isnan(values[self.filled])]
        texts, codes = self.cells.take(rest).distinct()
        careful = convert(
            texts, codes, lambda text: parse_cell(text, mark, self.is_rate), np.array(np.nan)
        )
        result = merge(values, rest, careful)
        result.empty[self.cells.lengths == 0] = True
        return result

    def _values(self, reading: _Reading, rows: Ints) -> Floats:
        example = self.matrix[rows[0]]
        places = np.flatnonzero((example >= ord("0")) & (example <= ord("9")))
        if len(places) != len(reading.digits):  # digits of another script
            return np.full(len(rows), np.nan)
        digits = self.matrix.take(rows, axis=0)[:, places]
        if len(places) <= 15:
            # Both numbers are exact as floats, so their quotient is rounded as float() rounds.
            whole = np.zeros(len(rows))
            for column in digits.T:
                whole = whole * 10 + (column - ord("0"))
            size = whole / float(10**-reading.power)
        else:
            text = np.ascontiguousarray(digits).view(f"S{len(places)}")[:, 0]
            size = np.strings.add(text, f"e{reading.power}".encode()).astype(float)
        return reading.sign * size + 0.0


class MarkUnknown(Exception):
    """The numbers do not settle the decimal mark."""

    def __init__(self, column: str, row: int, message: str) -> None:
        self.column, self.row, self.message = column, row, message
        self.remedy = f"To decide, {setting('decimal_mark: point')}, or 'decimal_mark: comma'."


def infer_mark(columns: Mapping[str, NumberColumn], separator: str) -> tuple[DecimalMark, bool]:
    """The file's decimal mark, and whether it rests on custom and not on the numbers."""
    counts: Counter[str] = Counter()
    examples: dict[str, tuple[str, NumberColumn, int]] = {}
    for name, column in columns.items():
        for shape, text in enumerate(column.texts):
            if verdict := _verdict(text, *(column.readings[mark][shape] for mark in _MARKS)):
                counts[verdict] += int(column.counts[shape])
                examples.setdefault(verdict, (name, column, shape))

    def unknown(verdict: str, complaint: str) -> MarkUnknown:
        name, column, shape = examples[verdict]
        row = column.first_row(shape)
        text = column.cells.take(np.array([row])).texts()[0]
        return MarkUnknown(name, row, f"{quoted(text)} {complaint}.")

    if counts["point"] and counts["comma"]:
        rare, usual = sorted(_MARKS, key=lambda mark: (counts[mark], mark))
        raise unknown(rare, f"has a decimal {rare}, but other numbers have a decimal {usual}")
    mark: DecimalMark = "comma" if counts["comma"] else "point"
    if mark == "point" and separator == ",":
        return mark, False
    # One slip of the finger must not turn a column of thousands into decimals.
    other = "point" if mark == "comma" else "comma"
    either = "could have decimals or thousands"
    if counts[f"either {mark}"] > counts[mark]:
        raise unknown(f"either {mark}", either)
    by_custom = bool(counts[f"either {other}"]) and not counts[mark]
    if by_custom and separator == ";":
        raise unknown(f"either {other}", either)
    return mark, by_custom


def _verdict(text: str, point: _Reading | None, comma: _Reading | None) -> str:
    """The mark that a cell must have; `either point` for 1.234, `either comma` for 1,234."""
    if point == comma or text.startswith(NATIVE):
        return ""
    if point is None or comma is None:
        return "point" if point else "comma"
    if "," in text and point.currency.endswith(("$", "£")):
        return "point"
    return "either comma" if point.power > comma.power else "either point"
