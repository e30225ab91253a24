"""One side of a comparison: its tables, whether they were computed or typed from print."""

from collections import Counter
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
    is_printed: bool = False  # read from a report's own file, and so also `is_typed`
    page: int | None = None
    # By row: the headings that it stands under, and the label printed in place of its first cell.
    parents: Mapping[int, Sequence[str]] = field(default_factory=dict)
    printed_labels: Mapping[int, str] = field(default_factory=dict)
    doubtful: frozenset[tuple[int, int]] = frozenset()  # cells that may have been misread

    def row_text(self, row: int) -> str:
        return " / ".join(self.rows[row][c].text for c in self.labels)

    def row_label(self, row: int) -> str:
        """A row with no label of its own continues the one above."""
        if text := self.printed_labels.get(row) or self.row_text(row):
            return text
        above = next(filter(None, map(self.row_text, range(row - 1, -1, -1))), "")
        if above:
            return f"{above}, continued"
        if self.id_column is not None:
            return self.rows[row][self.id_column].text.replace("_", " ").capitalize()
        return " ".join(self.parents_of(row)[-1:]) or "(no label)"

    def parents_of(self, row: int) -> Sequence[str]:
        return self.parents.get(row, ())

    def full_row_name(self, row: int) -> str:
        return " > ".join([*self.parents_of(row), self.row_label(row)])

    def telling_labels(self) -> list[str]:
        labels = [self.row_label(row) for row in range(len(self.rows))]
        counts = Counter(labels)
        return [
            ": ".join([*self.parents_of(row)[-1:], label])
            if counts[label] > 1 or (self.is_typed and len(label.split()) < 3)
            else label
            for row, label in enumerate(labels)
        ]

    def row_key(self, row: int) -> str:
        if self.id_column is not None:
            return self.rows[row][self.id_column].text
        return (
            self.full_row_name(row) if self.is_printed else self.row_text(row) or f"Row {row + 1}"
        )


@dataclass
class Side:
    name: str
    kind: Literal["review", "output", "typed", "printed"]
    tables: list[SideTable] = field(default_factory=list)
    unreadable: list[tuple[str, Problem]] = field(default_factory=list)  # with each table's id
    notes: list[str] = field(default_factory=list)
    title: str = ""
    symbol: str | None = None
    valuation_date: date | None = None
    hashes: Mapping[str, str] = field(default_factory=dict)  # of the input files
    settings: Mapping[str, str] = field(default_factory=dict)  # all, or an output's overrides

    @property
    def is_typed(self) -> bool:
        """Whether its figures are rounded, as print has them."""
        return self.kind in ("typed", "printed")
