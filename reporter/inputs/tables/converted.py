"""A column of texts to values, with the reason for each cell that has none."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from reporter.arrays import Flags, Ints
from reporter.inputs.tables.grid import Texts


@dataclass(frozen=True)
class Converted:
    values: NDArray[Any]
    empty: Flags  # blank or unreadable
    bad_rows: Ints
    reasons: NDArray[np.object_]  # a ValueError for each of `bad_rows`

    def fill(self, rows: Flags, values: NDArray[Any]) -> "Converted":
        """Give values to cells that were converted as blanks, because they needed no parsing."""
        self.values[rows], self.empty[rows] = values, False
        return self


def distinct(cells: Texts) -> tuple[list[str], Ints]:
    """The different texts in order of appearance, and each cell's position among them."""
    codes, texts = pd.factorize(cells)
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
    bad_rows = np.flatnonzero(reasons.astype(bool)[codes])
    return Converted(values[codes], empty[codes], bad_rows, reasons[codes[bad_rows]])


class Ambiguous(Exception):
    """The cells do not settle how to read them: the decimal mark, or the order of a date."""

    def __init__(self, column: str, row: int, message: str, remedy: str) -> None:
        self.column, self.row, self.message, self.remedy = column, row, message, remedy
