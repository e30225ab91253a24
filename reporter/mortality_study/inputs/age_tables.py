"""What the study's tables by sex and age have in common."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import SEX, Column, DataTable
from reporter.inputs.tables.reader import by_row, read_table
from reporter.inputs.tables.source import TableSource
from reporter.mortality.ages import Groups, label_of, parse_ages
from reporter.mortality.table import LAST_AGE

_AGE = Column("age", "text", aliases=("ages", "age group", "age band", "age_from", "x"))
_AGE_TO = Column("age_to", optional=True)


@dataclass(frozen=True)
class Cells:
    table: DataTable
    ages: Ints  # each row's first age
    groups: Groups

    def refuse(self, rows: Flags, column: str, text: str) -> list[Problem]:
        return by_row(self.table, column, np.flatnonzero(rows), lambda _: text)

    def grid(self, values: Floats, years: Ints | None = None) -> Floats:
        """By sex, age and year. Rows of other years are left out; a cell not given is 0."""
        at = np.zeros(len(values), np.int64) if years is None else self.table["year"] - years[0]
        grid = np.zeros((2, LAST_AGE + 1, 1 if years is None else len(years)))
        rows = (at >= 0) & (at < grid.shape[-1])
        np.add.at(grid, (self.table["sex"][rows], self.ages[rows], at[rows]), values[rows])
        return grid


def read_cells(folder: Folder, source: TableSource, *columns: Column) -> Cells:
    """A table with `sex`, `age` and these columns. Its text and year columns complete the key."""
    table = read_table(folder, source, (SEX, _AGE, _AGE_TO, *columns))
    labels, which = np.unique(table["age"].astype(str), return_inverse=True)
    spans, problems = np.zeros((len(labels), 2), np.int64), Problems()
    for i, label in enumerate(labels):
        try:
            spans[i] = parse_ages(label)
        except ValueError as error:
            problems.append(table.problem(int(np.argmax(which == i)), "age", str(error)))
    problems.raise_any()
    first, last = spans[which].T
    if "age_to" in table.present:
        last = np.clip(np.nan_to_num(table["age_to"], nan=LAST_AGE), first, LAST_AGE).astype(int)
    cells = Cells(table, first, _groups(table.file, first, last))
    keys = [table[c.name] for c in columns if c.kind in ("text", "year")]
    codes = [np.unique(key, return_inverse=True)[1] for key in (table["sex"], first, *keys)]
    repeated = np.ones(len(table), dtype=bool)
    repeated[np.unique(codes, axis=1, return_index=True)[1]] = False
    problems += cells.refuse(repeated, "age", "An earlier row is for the same cell. Keep one.")
    if "year" in table.present:
        unlikely = (table["year"] < 1700) | (table["year"] > 2300)
        problems += cells.refuse(unlikely, "year", "The year is missing or unlikely. Correct it.")
    problems.raise_any()
    return cells


def _groups(file: str, first: Ints, last: Ints) -> Groups:
    """Bare ages that all lie five or ten apart are first ages of groups, the last being open."""
    spans = sorted(set(zip(first.tolist(), last.tolist(), strict=True)))
    starts = tuple(a for a, _ in spans)
    if all(a == b for a, b in spans[:-1]) and spans[-1][1] in (starts[-1], LAST_AGE):
        steps = set(np.diff([a for a in starts if a != 1]).tolist())
        if len(starts) > 3 and steps <= {5, 10}:
            return Groups(starts, LAST_AGE)
    is_single = all(a == b for a, b in spans[:-1]) and len(set(starts)) == len(starts)
    if is_single and spans[-1][1] in (starts[-1], LAST_AGE):
        return Groups(tuple(range(starts[0], starts[-1] + 1)), spans[-1][1])
    for before, after in pairwise(spans):
        if after[0] != before[1] + 1:
            message = f"Ages {label_of(*before)} and {label_of(*after)} do not adjoin."
            raise InputError(Problem(message, "Use one set of age groups throughout.", file))
    return Groups(starts, spans[-1][1])
