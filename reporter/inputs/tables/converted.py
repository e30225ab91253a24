"""A column of texts to values, with the reason for each cell that has none."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import Flags, Ints
from reporter.inputs.tables.grid import WORTH_PANDAS, Texts


@dataclass(frozen=True)
class Converted:
    values: NDArray[Any]
    empty: Flags  # blank or unreadable
    bad_rows: Ints
    reasons: NDArray[np.object_]  # a ValueError for each of `bad_rows`

    def spread(self, codes: Ints) -> Converted:
        """From the different texts to the cells, given each cell's position among the texts."""
        reasons = np.full(len(self.values), None)
        reasons[self.bad_rows] = self.reasons
        bad_rows = np.flatnonzero(reasons.astype(bool)[codes])
        return Converted(self.values[codes], self.empty[codes], bad_rows, reasons[codes[bad_rows]])


def distinct(cells: Texts) -> tuple[list[str], Ints]:
    """The different texts in order of appearance, and each cell's position among them."""
    if len(cells) <= WORTH_PANDAS:
        places = {text: place for place, text in enumerate(dict.fromkeys(cells))}
        return list(places), np.array([places[text] for text in cells], dtype=np.int64)
    from pandas import factorize

    codes, texts = factorize(cells)
    return texts.tolist(), codes


def matching(pattern: re.Pattern[str], texts: Texts | Sequence[str]) -> Flags:
    return np.fromiter(map(bool, map(pattern.fullmatch, texts)), dtype=bool, count=len(texts))


def convert(cells: Texts, parse: Callable[[str], object], blank: NDArray[Any]) -> Converted:
    """`parse` gives a value or None, or raises ValueError. `blank` stands in for no value."""
    texts, codes = distinct(cells)
    values, empty = np.full(len(texts), blank), np.ones(len(texts), dtype=bool)
    reasons = np.full(len(texts), None)
    for i, text in enumerate(texts):
        try:
            if (value := parse(text)) is not None:
                values[i], empty[i] = value, False
        except ValueError as error:
            reasons[i] = error.with_traceback(None)
    bad = np.flatnonzero(reasons)
    return Converted(values, empty, bad, reasons[bad]).spread(codes)


def convert_rest(
    cells: Texts, parse: Callable[[str], object], values: NDArray[Any], known: Flags
) -> Converted:
    """Complete `values`, which are right where `known` and elsewhere stand for no value."""
    rows, empty = np.flatnonzero(~known & cells.astype(bool)), ~known
    if not len(rows):
        return Converted(values, empty, rows, cells[rows])
    rest = convert(cells[rows], parse, values[rows[:1]])
    values[rows], empty[rows] = rest.values, rest.empty
    return Converted(values, empty, rows[rest.bad_rows], rest.reasons)


class Ambiguous(Exception):
    """The cells do not settle how to read them: the decimal mark, or the order of a date."""

    def __init__(self, column: str, row: int, message: str, remedy: str) -> None:
        self.column, self.row, self.message, self.remedy = column, row, message, remedy
