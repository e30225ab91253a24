"""Totals in a printed or typed table that do not add, even allowing for rounding.

Print does not say what a total is made of, so that is found from the figures. A total is only
faulted where the rest of the table, or a near miss, shows which figures it should be the sum of.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from reporter.comparison.conventions import with_conventions
from reporter.comparison.likeness import words_of
from reporter.comparison.sides import SideCell, SideTable, is_rate

# With nothing else to go by, a sum this close to a total was meant to equal it.
_NEAR = 0.05
# A column is taken for the sum of two others if it is so in this many rows, and this share.
_ROWS_FOR_A_RULE, _SHARE_FOR_A_RULE = 4, 0.75
_MOST_PARTS = 120
_TOTAL = frozenset(("total", "subtotal"))
_ITEM = re.compile(r"\(?(\d\d?)[.)] ")
_WORKING = re.compile(r"[:=\[ ]\s*(\(\d\d?\)(?:\s*[-+–−]\s*\(\d\d?\))+)\s*\]?$")

Place = tuple[int, int]  # row, column
Terms = Sequence[tuple[int, int]]  # each a row or a column, with its sign


@dataclass(frozen=True)
class Sum:
    table: SideTable
    place: Place
    parts: Sequence[tuple[Place, int]]  # each with its sign

    @property
    def total(self) -> SideCell:
        return self.table.rows[self.place[0]][self.place[1]]

    @property
    def terms(self) -> list[tuple[SideCell, int]]:
        """The parts that are figures of the total's kind."""
        cells = [(self.table.rows[row][column], sign) for (row, column), sign in self.parts]
        return [
            (cell, sign)
            for cell, sign in cells
            if cell.number is not None and is_rate(cell.unit) == is_rate(self.total.unit)
        ]

    @property
    def added(self) -> float:
        return sum(sign * (cell.figure or 0) for cell, sign in self.terms)

    @property
    def gap(self) -> float:
        return abs(self.added - (self.total.figure or 0))

    @property
    def rounding(self) -> float:
        return self.total.precision + sum(cell.precision for cell, _ in self.terms)

    @property
    def adds(self) -> bool:
        # A workbook's unrounded figures have more digits than adding them can keep.
        size = sum(abs(cell.figure or 0) for cell, _ in self.terms)
        return self.gap <= self.rounding * (1 + 1e-9) + 1e-14 * size

    @property
    def is_telling(self) -> bool:
        """Whether it could not add, or fail to, by chance."""
        cells = [self.table.rows[row][column] for (row, column), _ in self.parts]
        return (
            bool(self.total.number)
            and sum(bool(cell.number) for cell, _ in self.terms) > 1
            and not any(isinstance(cell.value, str) for cell in cells)
            and self.total.unit.kind != "year"
            and self.table.doubtful.isdisjoint([self.place, *(place for place, _ in self.parts)])
        )

    @property
    def is_near(self) -> bool:
        return self.gap <= _NEAR * abs(self.total.figure or 0)

    @property
    def may_be_average(self) -> bool:
        figures = [cell.figure or 0 for cell, _ in self.terms]
        row, column = self.place
        words = words_of(self.table.row_text(row)) | words_of(self.table.columns[column].label)
        is_within = min(figures) <= (self.total.figure or 0) <= max(figures)
        return "average" in words or ((is_within or is_rate(self.total.unit)) and not self.is_near)


@dataclass
class Arithmetic:
    checked: int = 0
    faults: list[Sum] = field(default_factory=list)


def check_arithmetic(tables: Sequence[SideTable]) -> Arithmetic:
    result = Arithmetic()
    for table in (with_conventions(table) for table in tables if table.is_typed):
        faults: dict[Place, Sum] = {}
        checked = set()
        for found in (*_down(table), *_workings(table), *_across(table)):
            checked.add(found.place)
            if not found.adds:
                faults.setdefault(found.place, found)
        result.checked += len(checked)
        result.faults += faults.values()
    return result


def _figure_columns(table: SideTable) -> list[int]:
    return [c for c in range(len(table.columns)) if c not in (*table.labels, table.id_column)]


def _in_each_column(table: SideTable, row: int, terms: Terms) -> list[Sum]:
    sums = (
        Sum(table, (row, c), [((r, c), sign) for r, sign in terms]) for c in _figure_columns(table)
    )
    return [found for found in sums if found.is_telling]


def _in_each_row(table: SideTable, column: int, terms: Terms) -> list[Sum]:
    rows = range(len(table.rows))
    sums = (Sum(table, (r, column), [((r, c), sign) for c, sign in terms]) for r in rows)
    return [found for found in sums if found.is_telling]


def _down(table: SideTable) -> Iterator[Sum]:
    """A total takes the place of the rows that it adds, so that a later one can add it in turn."""
    above: list[tuple[int, int]] = []
    for row in range(len(table.rows)):
        text = table.row_text(row)
        is_total = bool(words_of(text) & _TOTAL) and not _WORKING.search(text)
        # Unlabelled, or named as "Net income" is, a row may still be the sum of those above it.
        may_be_total = is_total or not text or text.lower().startswith(("net", "all"))
        counts = range(2, min(len(above), _MOST_PARTS) + 1) if may_be_total else ()
        choices = {count: _in_each_column(table, row, above[-count:]) for count in counts}
        count = max(choices, key=lambda n: _support(choices[n]), default=0)
        sums = choices.get(count, [])
        if agreed := sum(found.adds for found in sums):
            is_sure = is_total and 2 * agreed >= sum(not found.may_be_average for found in sums)
            yield from (
                s for s in sums if s.adds or (not s.may_be_average and (is_sure or s.is_near))
            )
            del above[-count:]
        elif is_total and sums and _is_whole_block(table, above, count, row):
            near = [found for found in sums if found.is_near and not found.may_be_average]
            if len(near) == sum(not found.may_be_average for found in sums):
                yield from near
                del above[-count:]
        is_less = re.match(r"(?i)\W*(less|minus|deduct)\b", text) and not any(
            (cell.number or 0) < 0 for cell in table.rows[row]
        )
        above.append((row, -1 if is_less else 1))


def _is_whole_block(table: SideTable, above: Terms, count: int, row: int) -> bool:
    """Whether the rows are all those since the top, the last total or the last heading."""
    if count == len(above):
        return True
    before, first = above[-count - 1][0], above[-count][0]
    is_total = bool(words_of(table.row_text(before)) & _TOTAL)
    return is_total or table.parents_of(before) != table.parents_of(first) == table.parents_of(
        row - 1
    )


def _support(sums: Sequence[Sum]) -> tuple[int, float]:
    gaps = [found.gap / abs(found.total.figure or 1) for found in sums]
    return sum(found.adds for found in sums), -min(gaps, default=1e9)


def _workings(table: SideTable) -> Iterator[Sum]:
    """A row that gives its own working, as in "(5) Expected: (1) + (2) - (3)"."""
    items: dict[str, int] = {}
    for row in range(len(table.rows)):
        text = table.row_text(row)
        if working := _WORKING.search(text):
            named = re.findall(r"([-+–−]?)\s*\((\d+)\)", working[1])
            if all(item in items for _, item in named):
                terms = [(items[item], 1 if sign in "+" else -1) for sign, item in named]
                # A deduction that is printed in brackets has its sign already.
                as_printed = [(item, 1) for item, _ in terms]
                ways = [_in_each_column(table, row, way) for way in (terms, as_printed)]
                yield from max(ways, key=lambda sums: sum(found.adds for found in sums))
        if item := _ITEM.match(text):
            items[item[1]] = row


def _across(table: SideTable) -> Iterator[Sum]:
    columns, summed = _figure_columns(table), set[int]()
    for at, column in enumerate(columns):
        choices: list[Terms] = []
        if is_total := bool(words_of(table.columns[column].label) & _TOTAL):
            # Under groups such as Men, Women and Total, its parts are every second or third.
            runs = [columns[at::-step][1:] for step in (1, 2, 3)]
            runs += [[c for c in runs[0] if c not in summed]] if summed else []
            choices += [[(c, 1) for c in run[:n]] for run in runs for n in range(2, len(run) + 1)]
        if len(table.rows) >= _ROWS_FOR_A_RULE:
            for a, b in combinations(columns[max(0, at - 4) : at], 2):
                choices += [[(a, 1), (b, 1)], [(a, 1), (b, -1)], [(a, -1), (b, 1)]]
        options = (_in_each_row(table, column, t) for t in choices if _may_hold(table, column, t))
        sums = max(options, key=_support, default=[])
        agreed = sum(found.adds for found in sums)
        is_rule = agreed >= _SHARE_FOR_A_RULE * len(sums) and _is_no_coincidence(sums)
        if is_rule or (is_total and agreed and 2 * agreed >= len(sums)):
            # A rule that is only inferred may not have begun, or may have ended, in some years.
            summed.update(c for (_, c), _ in sums[0].parts if is_total)
            held = [found.place[0] for found in sums if found.adds]
            for found in sums:
                is_bound = is_total or held[0] < found.place[0] < held[-1]
                if found.adds or found.is_near or (is_bound and not found.may_be_average):
                    yield found


def _is_no_coincidence(sums: Sequence[Sum]) -> bool:
    """Coarse figures add by chance. So do fixed shares of one amount, such as 60%, 30% and 30%."""
    splits = {
        round((found.terms[0][0].figure or 0) / total, 2)
        for found in sums
        if found.adds and found.rounding <= _NEAR * abs(total := found.total.figure or 0)
    }
    return len(splits) >= _ROWS_FOR_A_RULE


def _may_hold(table: SideTable, column: int, terms: Terms) -> bool:
    """A quick look at a few rows, before all are added."""
    rows = range(0, len(table.rows), max(1, len(table.rows) // 5))
    sums = (Sum(table, (r, column), [((r, c), sign) for c, sign in terms]) for r in rows)
    return any(found.adds and found.is_telling for found in sums)
