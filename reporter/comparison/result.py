"""What a comparison found."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from reporter.comparison.arithmetic import Arithmetic
from reporter.comparison.input_changes import InputChange
from reporter.comparison.matches import How, Match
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
    rows: tuple[int, int] = (0, 0)  # where it is in the old table and in the new
    columns: tuple[int, int] = (0, 0)
    is_redated: bool = False  # the same words, with dates that have moved with the review's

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
    new_keys: list[int] = field(default_factory=list)  # the new columns that name the rows
    matched_by: How = ""
    matches: list[Match] = field(default_factory=list)  # of rows and columns not named alike
    # Rows and columns that are on one side only because the dates have moved.
    moved_dates: set[str] = field(default_factory=set)
    # The label of each row and column that is on one side only, by its key.
    lone_labels: dict[str, str] = field(default_factory=dict)

    @property
    def named(self) -> SideTable:
        """The side whose names are used: the new, unless only the old is computed."""
        if self.old and self.new and self.new.is_typed and not self.old.is_typed:
            return self.old
        table = self.new or self.old
        assert table
        return table

    @property
    def titles(self) -> list[str]:
        return [table.title for table in (self.old, self.new) if table]

    @cached_property
    def row_labels(self) -> list[list[str]]:
        """On each side. A label that two rows share is given with the heading above it."""
        return [table.telling_labels() for table in (self.old, self.new) if table]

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
class Horizon:
    """The first and last years of the projection on each side."""

    old: tuple[int, int]
    new: tuple[int, int]

    def is_shared(self, year: int) -> bool:
        return all(first <= year <= last for first, last in (self.old, self.new))


@dataclass(frozen=True)
class Comparison:
    old: Side
    new: Side
    tolerance: Tolerance
    tables: Sequence[TableComparison]  # the key results, then those that moved most
    inputs: Sequence[InputChange]
    notes: Sequence[str]
    horizon: Horizon | None = None  # if it has moved
    repeated: Sequence[CellPair] = ()  # the earlier report's figures that the later one repeats
    arithmetic: tuple[Arithmetic, Arithmetic] = field(
        default_factory=lambda: (Arithmetic(), Arithmetic())
    )

    @property
    def is_loose(self) -> bool:
        """Whether tables had to be matched by more than their ids."""
        return self.old.is_typed or self.new.is_typed

    @property
    def restated(self) -> list[CellPair]:
        return [pair for pair in self.repeated if pair.differs]

    @property
    def matches(self) -> list[Match]:
        """Every table that is matched or awaits a partner, each with its rows and columns."""
        found = []
        for table in self.tables:
            if table.status != "not typed" and (table.old or table.new):
                old, new = ((t.id, t.title) if t else ("", "") for t in (table.old, table.new))
                found.append(Match("table", old[0], new[0], old[1], new[1], table.matched_by))
                found += table.matches
        return found

    @property
    def equal(self) -> bool:
        return all(table.status in ("equal", "not typed") for table in self.tables)

    @property
    def changes(self) -> list[CellPair]:
        return largest_first([pair for table in self.tables for pair in table.pairs])

    def table_of(self, pair: CellPair) -> TableComparison:
        return next(table for table in reversed(self.tables) if table.id == pair.table)

    def having(self, *statuses: Status) -> list[TableComparison]:
        return [table for table in self.tables if table.status in statuses]


def largest_first(pairs: Sequence[CellPair]) -> list[CellPair]:
    return sorted((pair for pair in pairs if pair.differs), key=lambda pair: -pair.weight)
