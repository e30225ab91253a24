"""Columns of numbers: `70208`, `$70,208.00`, `EC$ 70 208`, `70.208,00`, `(1,532)`, `2.5%`."""

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from reporter.inputs.parsing import likely_size
from reporter.inputs.tables.converted import Ambiguous, Converted, convert_rest, distinct, matching
from reporter.inputs.tables.grid import Texts
from reporter.inputs.tables.source import DecimalMark, setting
from reporter.inputs.tables.tidying import NATIVE, figure, quoted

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
_PLAIN = re.compile(r"\d{1,15}(\.\d{0,30})?", re.ASCII)
_DIGITS_ALIKE = str.maketrans("12345678", "9" * 8)


@dataclass(frozen=True)
class WrittenNumber:
    """The number is sign × digits × 10 ** power."""

    sign: int
    digits: str
    power: int
    currency: str

    def value(self, typed: str) -> float:
        return likely_size(self.sign * float(f"{self.digits}e{self.power}"), quoted(typed)) + 0.0


def parse_cell(text: str, mark: DecimalMark = "point", is_rate: bool = False) -> float | None:
    """None for an empty cell. Raises ValueError for one that is not a number."""
    if is_rate and (parts := re.fullmatch(r"(\d{1,9}) ?/ ?([1-9]\d{0,8})", figure(text), re.ASCII)):
        return int(parts[1]) / int(parts[2])
    written = read_number(text, mark, is_rate)
    return None if written is None else written.value(text)


def read_number(typed: str, mark: DecimalMark, is_rate: bool = False) -> WrittenNumber | None:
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
            return WrittenNumber(sign, digits, power, symbol)
    example = "1234.5" if mark == "point" else "1234,5"
    raise ValueError(f"{quoted(typed)} is not a number. Write one like {example}.")


class NumberColumn:
    """A column's cells, and their shapes: `$70,218.50` and `$30,455.20` are both `$90,999.90`.

    Many amounts have few shapes, and a shape is enough to show the decimal mark and the currency.
    """

    def __init__(self, cells: Texts, is_rate: bool) -> None:
        self.cells, self.is_rate = cells, is_rate
        shapes = "\0".join(cells).translate(_DIGITS_ALIKE).split("\0")[: len(cells)]
        self.shapes, self.codes = distinct(np.array(shapes, dtype=object))
        self.readings = {mark: [self._try(text, mark) for text in self.shapes] for mark in _MARKS}

    def _try(self, text: str, mark: DecimalMark) -> WrittenNumber | None:
        with suppress(ValueError):
            return read_number(text, mark, self.is_rate)
        return None

    def currencies(self, mark: DecimalMark) -> set[str]:
        """The different currencies named. `$` may be short for `EC$`, and `EC$` for `XCD`."""
        named = {reading.currency for reading in self.readings[mark] if reading} - {""}
        signs = {name for name in named if not name.isalpha()}
        signs = {a for a in signs if not any(a != b and b.endswith(a) for b in signs)}
        return max(signs, {name for name in named if name.isalpha()}, key=len)

    def convert(self, mark: DecimalMark) -> Converted:
        is_plain = matching(_PLAIN, self.shapes)[self.codes] & (mark == "point")
        values = np.full(len(self.cells), np.nan)
        values[is_plain] = self.cells[is_plain]
        return convert_rest(
            self.cells, lambda text: parse_cell(text, mark, self.is_rate), values, is_plain
        )


def infer_mark(columns: Mapping[str, NumberColumn], separator: str) -> tuple[DecimalMark, bool]:
    """The file's decimal mark, and whether it rests on custom and not on the numbers."""
    counts: Counter[str] = Counter()
    examples: dict[str, tuple[str, NumberColumn, int]] = {}
    for name, column in columns.items():
        sizes = np.bincount(column.codes)
        for shape, text in enumerate(column.shapes):
            if verdict := _verdict(text, *(column.readings[mark][shape] for mark in _MARKS)):
                counts[verdict] += int(sizes[shape])
                examples.setdefault(verdict, (name, column, shape))

    def unknown(verdict: str, complaint: str) -> Ambiguous:
        name, column, shape = examples[verdict]
        row = int(np.argmax(column.codes == shape))
        remedy = f"To decide, {setting('decimal_mark: point')}, or 'decimal_mark: comma'."
        return Ambiguous(name, row, f"{quoted(column.cells[row])} {complaint}.", remedy)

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


def _verdict(text: str, point: WrittenNumber | None, comma: WrittenNumber | None) -> str:
    """The mark that a cell must have; `either point` for 1.234, `either comma` for 1,234."""
    if point == comma or text.startswith(NATIVE):
        return ""
    if point is None or comma is None:
        return "point" if point else "comma"
    if "," in text and point.currency.endswith(("$", "£")):
        return "point"
    return "either comma" if point.power > comma.power else "either point"
