"""The table of earnings classes."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.population.ages import require_within
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH


@dataclass(frozen=True)
class Classes:
    """The table of earnings classes, lowest first."""

    names: tuple[str, ...]
    weekly_from: Floats
    basic: Floats  # monthly
    increment: Floats
    shares: Floats | None = None  # of the contributors, where known

    @property
    def assumed_weekly(self) -> Floats:
        """The middle of each band, and the floor of the top one."""
        return np.append((self.weekly_from[:-1] + self.weekly_from[1:]) / 2, self.weekly_from[-1])

    @property
    def assumed_monthly(self) -> Floats:
        return self.assumed_weekly * WEEKS_A_MONTH


def read_classes(folder: Folder, source: TableSource) -> Classes:
    names = ("weekly_from", "basic", "increment")
    counted = Column("contributors", "rate", optional=True)
    table = read_table(folder, source, (Column("class", "text"), *map(Column, names), counted))
    require_within(table, dict.fromkeys((*names, counted.name), (0, np.inf)))
    if len(table) < 2:
        raise InputError(Problem("There are too few classes.", "Give two or more.", table.file))
    problems = Problems()
    for row in np.flatnonzero(np.diff(table["weekly_from"]) <= 0) + 1:
        message = "This class does not start above the one before."
        problems.append(table.problem(int(row), "weekly_from", message, "List the lowest first."))
    for i, name in enumerate(table["class"]):
        if name in table["class"][:i]:
            problems.append(table.problem(i, "class", "This name is taken.", "Give each its own."))
    problems.raise_any()
    people = np.nan_to_num(table[counted.name])
    shares = people / people.sum() if people.any() else None
    weekly_from, basic, increment = (table[name] for name in names)
    return Classes(tuple(table["class"]), weekly_from, basic, increment, shares)
