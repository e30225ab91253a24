"""What a caller asks of a table, and what it gets back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import Flags, Ints
from reporter.errors import Problem

Kind = Literal["text", "number", "rate", "integer", "year", "age", "date", "choice"]


@dataclass(frozen=True)
class Column:
    """A column to read. Its kind decides the array that comes back, and what an empty cell is:

    text     str, ""
    number   float, NaN; money is a number
    rate     float, NaN; also takes `2.5%` and `1/40`
    integer  int, 0
    year     int, 0; also takes `2010-11`, by the year in which it ends
    age      int, 0; also takes labels such as `100+`, by their first age
    date     datetime64[D], NaT
    choice   int, the position in `choices`; -1
    """

    name: str
    kind: Kind = "number"
    optional: bool = False  # the column may be absent; it then reads as empty cells
    blanks: bool = False  # its cells may be empty; an optional column's always may
    aliases: tuple[str, ...] = ()  # other headings that mean the same
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # and their spellings
    between: tuple[date, date] | None = None  # decides the century of a two-digit year

    @property
    def is_figure(self) -> bool:
        """Whether it has a decimal mark, and may be scaled."""
        return self.kind in ("number", "rate")


SEX = Column(
    "sex",
    "choice",
    aliases=("gender", "m/f"),
    choices={"male": ("m", "males", "man", "men"), "female": ("f", "females", "woman", "women")},
)


@dataclass(frozen=True)
class Unreadable:
    """The cells of one column that hold something, but not a value of its kind."""

    rows: Ints
    reasons: NDArray[Any]  # for each, the ValueError that quotes it and says how to mend it


@dataclass(frozen=True)
class DataTable:
    file: str
    lines: Ints  # each row's line in the file, or its row in the sheet
    columns: Mapping[str, NDArray[Any]]
    present: frozenset[str]  # the columns that the file has
    others: tuple[str, ...] = ()  # the file's other headings, in order
    empty: Mapping[str, Flags] = field(default_factory=dict)  # by column: cells with no value
    unreadable: Mapping[str, Unreadable] = field(default_factory=dict)  # with `keep_faults`

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name]

    def problem(self, row: int, column: str, message: str, remedy: str = "") -> Problem:
        return Problem(message, remedy, self.file, int(self.lines[row]), column)

    def is_unreadable(self, name: str) -> Flags:
        """Which cells held something that could not be read. They are `empty` too."""
        flags = np.zeros(len(self), dtype=bool)
        if name in self.unreadable:
            flags[self.unreadable[name].rows] = True
        return flags
