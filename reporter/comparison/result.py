"""What a comparison found."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from reporter.comparison.input_changes import InputChange
from reporter.comparison.sides import Side, SideCell, SideTable, is_rate
from reporter.comparison.tolerance import Tolerance
from reporter.errors import Problem
from reporter.inputs.typed.table import Heading
from reporter.report.table import Unit

KEY_RESULTS = "key-results"
Status = Literal["equal", "changed", "added", "removed", "unmatched", "unreadable", "not typed"]


@dataclass(frozen=True)
class CellPair:
    """A cell on both sides."""

    table: str
    row: str
    row_label: str
    column: Heading
    old: SideCell
    new: SideCell
    unit: Unit
    differs: bool
    weight: float = 0.0  # the change as a share of the largest like figure in its column

    @property
    def change(self) -> float | None:
        return self.new.change_from(self.old)

    @property
    def is_rate(self) -> bool:
        return is_rate(self.unit)

    @property
    def relative(self) -> float | None:
        """The change as a share of the old figure's size, so a rise is always positive."""
        old = self.old.figure
        if self.change is None or self.unit.kind == "year" or not old:
            return None
        return self.change / abs(old)

    @property
    def points(self) -> float | None:
        return self.change * 100 if self.is_rate and self.change is not None else None


@dataclass
class TableComparison:
    id: str
    title: str
    old: SideTable | None = None
    new: SideTable | None = None
    columns: list[Heading] = field(default_factory=list)  # those compared
    rows: list[list[CellPair | None]] = field(default_factory=list)  # None where nothing was typed
    row_places: list[tuple[int, int]] = field(default_factory=list)  # in `old` and `new`
    column_places: list[tuple[int, int]] = field(default_factory=list)
    rows_added: list[str] = field(default_factory=list)
    rows_removed: list[str] = field(default_factory=list)
    columns_added: list[str] = field(default_factory=list)
    columns_removed: list[str] = field(default_factory=list)
    # Left out of a typed table. They are no difference: print shows only some years.
    rows_not_typed: list[str] = field(default_factory=list)
    columns_not_typed: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    verdict: Status | None = None  # where the tables were not set side by side

    @property
    def pairs(self) -> list[CellPair]:
        return [pair for row in self.rows for pair in row if pair]

    @property
    def changes(self) -> list[CellPair]:
        return largest_first(self.pairs)

    @property
    def on_one_side(self) -> dict[tuple[str, str], list[str]]:
        return {
            ("row", "added"): self.rows_added,
            ("row", "removed"): self.rows_removed,
            ("column", "added"): self.columns_added,
            ("column", "removed"): self.columns_removed,
        }

    @property
    def status(self) -> Status:
        differs = any(self.on_one_side.values()) or any(pair.differs for pair in self.pairs)
        return self.verdict or (
            "changed" if differs else "unreadable" if self.problems else "equal"
        )


@dataclass(frozen=True)
class Comparison:
    old: Side
    new: Side
    tolerance: Tolerance
    tables: Sequence[TableComparison]  # the key results, then those that moved most
    inputs: Sequence[InputChange]
    notes: Sequence[str]

    @property
    def equal(self) -> bool:
        return all(table.status in ("equal", "not typed") for table in self.tables)

    @property
    def changes(self) -> list[CellPair]:
        return largest_first([pair for table in self.tables for pair in table.pairs])

    def largest(self, count: int) -> list[CellPair]:
        """If not all fit, each column gives its largest before any gives another."""
        changes, seen = self.changes, Counter[tuple[str, str, str]]()
        turns = []
        for pair in changes:
            series = (pair.table, pair.column.key, pair.unit.kind)
            turns.append(seen[series])
            seen[series] += 1
        chosen = sorted(range(len(changes)), key=lambda index: turns[index])[:count]
        return [changes[index] for index in sorted(chosen)]

    def table_of(self, pair: CellPair) -> TableComparison:
        return next(table for table in reversed(self.tables) if table.id == pair.table)

    def having(self, *statuses: Status) -> list[TableComparison]:
        return [table for table in self.tables if table.status in statuses]


def largest_first(pairs: Sequence[CellPair]) -> list[CellPair]:
    return sorted((pair for pair in pairs if pair.differs), key=lambda pair: -pair.weight)
