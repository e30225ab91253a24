"""One side of a comparison: its tables, whether they were computed or typed from print."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from reporter.errors import Problem
from reporter.inputs.typed.table import Heading, TypedCell
from reporter.report.table import TEXT, Unit


@dataclass(frozen=True)
class Entry(TypedCell):
    """A cell of either side. A computed one is unrounded, so has no `digits`."""

    unit: Unit = TEXT  # how to print it


@dataclass(frozen=True)
class Listing:
    id: str
    title: str
    columns: Sequence[Heading]
    rows: Sequence[Sequence[Entry]]
    labels: Sequence[int]  # the columns that name a row
    id_column: int | None = None  # a stable name for a row, where its label may change
    is_typed: bool = False
    file: str = ""
    factor: float | None = None  # a scale given for the whole table, as in "($ millions)"
    notes: Sequence[str] = ()

    def row_label(self, row: int) -> str:
        return " / ".join(self.rows[row][c].text for c in self.labels) or f"Row {row + 1}"

    def row_key(self, row: int) -> str:
        return (
            self.row_label(row) if self.id_column is None else self.rows[row][self.id_column].text
        )


@dataclass
class Side:
    name: str
    kind: Literal["review", "output", "typed"]
    tables: list[Listing] = field(default_factory=list)
    unreadable: list[tuple[str, Problem]] = field(default_factory=list)  # with each table's id
    notes: list[str] = field(default_factory=list)
    title: str = ""
    symbol: str | None = None
    valuation_date: date | None = None
    hashes: Mapping[str, str] = field(default_factory=dict)  # of the input files
    settings: Mapping[str, str] = field(default_factory=dict)  # all, or an output's overrides
