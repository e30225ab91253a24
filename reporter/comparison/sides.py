"""One side of a comparison: its tables, whether they were computed or typed from print."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from reporter.errors import Problem
from reporter.inputs.typed.table import Heading, TypedCell
from reporter.report.table import TEXT, Unit


def is_rate(unit: Unit) -> bool:
    return unit.kind in ("rate", "points")


def printed_factor(unit: Unit) -> float:
    """What a printed 1 stands for: 0.01 for a rate, and 1e6 in a column of millions."""
    return 0.01 if is_rate(unit) else float(unit.scale)


@dataclass(frozen=True)
class SideCell(TypedCell):
    """A cell of either side. A computed one is unrounded, so has no `digits`."""

    unit: Unit = TEXT  # how to print it

    def change_from(self, old: TypedCell) -> float | None:
        """None unless both are numbers."""
        before, after = old.figure, self.figure
        return None if before is None or after is None else after - before


@dataclass(frozen=True)
class SideTable:
    id: str
    title: str
    columns: Sequence[Heading]
    rows: Sequence[Sequence[SideCell]]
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
    tables: list[SideTable] = field(default_factory=list)
    unreadable: list[tuple[str, Problem]] = field(default_factory=list)  # with each table's id
    notes: list[str] = field(default_factory=list)
    title: str = ""
    symbol: str | None = None
    valuation_date: date | None = None
    hashes: Mapping[str, str] = field(default_factory=dict)  # of the input files
    settings: Mapping[str, str] = field(default_factory=dict)  # all, or an output's overrides
