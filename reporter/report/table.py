"""A table as data. Values are unrounded, in whole currency units, with rates as fractions."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date
from typing import Literal

from reporter.report.phrase import Facts

# None is a cell that does not apply, and prints as a dash.
Cell = float | int | str | date | None
# The break before "(b) The accounts.", in the note of a table whose last column holds such marks.


@dataclass(frozen=True)
class Unit:
    """How a cell is printed. The renderer adds the unit to the heading: "Benefits ($m)"."""

    kind: Literal["text", "year", "count", "number", "money", "rate", "points"]
    digits: int = 0
    scale: int = 1  # 1_000_000 prints in millions


TEXT = Unit("text")
YEAR = Unit("year")  # one of the scheme's years: 2028, or 2027-28
COUNT = Unit("count")
DECIMAL = Unit("number", 1)
MONEY = Unit("money")
MILLIONS = Unit("money", 1, 1_000_000)
RATE = Unit("rate", 1)
POINTS = Unit("points", 1)  # a difference between rates


@dataclass(frozen=True)
class Column:
    key: str  # the stable name, used in CSV files and comparisons
    heading: str
    unit: Unit = TEXT
    group: str = ""  # a heading over neighbouring columns that share it
    # Signed keys of the columns that add up to this one: ("income", "-outgo"). Tied out.
    sum_of: tuple[str, ...] = ()
    adds: bool = False  # a `total` row holds the sum of the `body` rows. Tied out.
    is_printed: bool = True  # if not, only data files have it: it is empty, or repeats another


@dataclass(frozen=True)
class Row:
    """A `total` row sums the body rows since the last total; a `subtotal`, since the last
    heading or subtotal. `strong` is set off like a total but sums nothing. A `heading` has only
    its first cell, and is left out of CSV files."""

    cells: Sequence[Cell]
    role: Literal["body", "heading", "subtotal", "total", "strong"] = "body"
    unit: Unit | None = None  # for a table whose unit changes by row; applies to its numbers
    # Stable name, for when the first cell is wording that may change. If any row has one, CSV
    # files gain a first column `id`, and comparisons match rows on it.
    key: str = ""
    label: str = ""  # from the captions: printed in place of the first cell, which data files keep
    printed_cells: Sequence[Cell] = ()  # printed in place of all the cells, likewise

    def unit_in(self, column: Column) -> Unit:
        """A row's own unit overrides its columns', other than a column of years."""
        return self.unit if self.unit and column.unit.kind != "year" else column.unit

    def labelled(self) -> Row:
        if not (self.label or self.printed_cells):
            return self
        first, *rest = self.printed_cells or self.cells
        return replace(self, cells=[self.label or first, *rest])


@dataclass(frozen=True)
class Table:
    """Its title and note are worded from the captions files."""

    id: str  # stable, lower case, with hyphens
    title: str = ""
    columns: Sequence[Column] = ()
    rows: Sequence[Row] = ()
    note: str = ""  # a source or explanation, printed beneath
    key_columns: int = 1  # how many leading columns identify a row
    # Print only the rows whose first cell is listed. Data files still hold every row.
    printed: Sequence[Cell] | None = None
    _: KW_ONLY
    caption: str = ""  # the entry in the captions files, where that is not the id
    facts: Facts = field(default_factory=dict)
    caveat: str = ""  # a phrase that ends the note, whoever words the rest
    said_in: str = ""  # the section that is cited in its place, if the table is not printed

    @property
    def data_rows(self) -> list[Row]:
        return [row for row in self.rows if row.role != "heading"]
