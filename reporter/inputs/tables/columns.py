"""What a caller asks of a table, and what it gets back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import Flags, Floats, Ints
from reporter.errors import Problem

Kind = Literal["text", "number", "rate", "integer", "year", "age", "date", "choice"]
# What a figure is wanted in. `yearly`, `monthly` and `weekly` are money for that period.
Unit = Literal["", "money", "yearly", "monthly", "weekly", "years"]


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
    unit: Unit = ""  # a file that states another unit is converted to this one
    like: str = ""  # a pattern for a heading's words, tried where no heading is a name or alias
    parts: str = ""  # the same, for headings whose columns add up to this one
    stands_for: str = ""  # it is read only in place of this other column
    by_section: bool = False  # a sheet's name, or a heading among the rows, may give its text
    main: bool = False  # figures headed only by a sex or a year are this column's
    is_band: bool = False  # of age, read as text; the source's `band_ends` may close an open one

    @property
    def is_figure(self) -> bool:
        """Whether it has a decimal mark, and may be scaled."""
        return self.kind in ("number", "rate")

    @property
    def wanted_unit(self) -> Unit:
        """A name such as `monthly_pension` says its own unit."""
        named: tuple[Unit, ...] = ("yearly", "monthly", "weekly")
        return self.unit or next((u for u in named if self.name.startswith(f"{u}_")), "")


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
class Sheet:
    """One of the sheets that a table was joined from."""

    name: str
    start: int  # its first row in the table
    present: frozenset[str]
    others: tuple[str, ...]


@dataclass(frozen=True)
class DataTable:
    file: str
    lines: Ints  # each row's line in the file, or its row in the sheet
    columns: Mapping[str, NDArray[Any]]
    present: frozenset[str]  # the columns that the file has
    others: tuple[str, ...] = ()  # the file's other headings, in order
    empty: Mapping[str, Flags] = field(default_factory=dict)  # by column: cells with no value
    unreadable: Mapping[str, Unreadable] = field(default_factory=dict)  # with `keep_faults`
    factors: Mapping[str, Floats] = field(default_factory=dict)  # what each cell was multiplied by
    titles: str = ""  # what the file says of itself, above and below the table
    sheets: tuple[Sheet, ...] = ()  # where several were joined
    band_ends: Mapping[str, int] = field(default_factory=dict)  # as the source sets them

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name]

    def problem(self, row: int, column: str, message: str, remedy: str = "") -> Problem:
        file = f"{self.file}, sheet '{self.sheet_of(row).name}'" if self.sheets else self.file
        return Problem(message, remedy, file, int(self.lines[row]), column)

    def take(self, rows: Ints) -> DataTable:
        """Some rows of a table that has no unreadable cell. `rows` must be in order."""
        return replace(
            self,
            lines=self.lines[rows],
            columns={name: values[rows] for name, values in self.columns.items()},
            empty={name: flags[rows] for name, flags in self.empty.items()},
            factors={name: factors[rows] for name, factors in self.factors.items()},
            sheets=tuple(replace(s, start=int(np.sum(rows < s.start))) for s in self.sheets),
        )

    def sheet_of(self, row: int) -> Sheet:
        earlier = [sheet for sheet in self.sheets if sheet.start <= row]
        return earlier[-1] if earlier else Sheet("", 0, self.present, self.others)

    def by_sheet(self, rows: Ints) -> list[Ints]:
        """The rows, which are in order, from each sheet that has some."""
        cuts = np.searchsorted(rows, [sheet.start for sheet in self.sheets])
        return [part for part in np.split(rows, cuts) if len(part)]

    def where(self, rows: Ints | Sequence[int], most: int = 10) -> str:
        """Such as "lines 4, 9", with their sheets if there are several."""
        if not self.sheets:
            return list_lines(self.lines[np.asarray(rows)], most)
        return "; ".join(
            f"'{self.sheet_of(part[0]).name}' {list_lines(self.lines[part], most)}"
            for part in self.by_sheet(np.asarray(rows))
        )

    def is_unreadable(self, name: str) -> Flags:
        """Which cells held something that could not be read. They are `empty` too."""
        flags = np.zeros(len(self), dtype=bool)
        if name in self.unreadable:
            flags[self.unreadable[name].rows] = True
        return flags


def list_lines(lines: Sequence[int] | Ints, most: int = 10) -> str:
    listed = ", ".join(map(str, lines[:most]))
    more = f" and {len(lines) - most:,} more" if len(lines) > most else ""
    return f"line{'s' if len(lines) > 1 else ''} {listed}{more}"
