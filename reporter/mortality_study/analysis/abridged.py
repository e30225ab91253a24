"""Abridged life tables expanded to single ages, and the improvement that two of them imply."""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.source import TableSource, setting
from reporter.mortality.ages import Groups
from reporter.mortality.graduation import heligman_pollard
from reporter.mortality.graduation.ends import close_with_cubic
from reporter.mortality.table import AGES, LAST_AGE, Mortality
from reporter.mortality_study.inputs.about import AbridgedSource
from reporter.mortality_study.inputs.age_tables import Cells, read_cells

_NQX = Column("nqx", "rate", aliases=("qx",))
LAST_FITTED, LIMIT = 99, 110


@dataclass(frozen=True)
class Expansion:
    table: Mortality
    groups: Groups  # the closed ones
    nqx: dict[int, Floats]  # by sex
    parameters: dict[int, Floats]
    by_cubic: bool  # False where the cubic would not rise, and the curve itself runs on


def expand(folder: Folder, name: str, source: AbridgedSource) -> Expansion:
    """The Heligman-Pollard curve to age 99, then a cubic that reaches 1 at age 110."""
    cells = _in_year(
        read_cells(folder, source, _NQX, Column("year", "year", optional=True)), source
    )
    groups, given = _closed(cells), cells.grid(cells.table["nqx"])[..., 0]
    if groups.starts[0] != 0 or len(groups) < 10:
        message = "The curve has eight parameters, and needs ten or more age groups from birth."
        raise InputError(Problem(message, "Give the whole abridged table.", cells.table.file))
    nqx = {sex: groups.total(given[sex]) for sex in np.unique(cells.table["sex"]).tolist()}
    q, parameters, by_cubic = np.full((2, LAST_AGE + 1), np.nan), {}, True
    for sex, values in nqx.items():
        _require_all(cells, groups, values, SEXES[sex])
        parameters[sex] = heligman_pollard.fit_abridged(groups, values)
        curve = heligman_pollard.rates(parameters[sex], AGES)
        try:
            q[sex] = close_with_cubic(curve, LAST_FITTED, LIMIT)
        except ValueError:
            q[sex], by_cubic = np.where(AGES < LIMIT, curve, 1), False
    table = Mortality(source.title or name, q, source.year)
    return Expansion(replace(table, ages=(0, LIMIT)), groups, nqx, parameters, by_cubic)


@dataclass(frozen=True)
class Evidence:
    """One population's nqx in its first and last years, by sex and closed age group."""

    population: str
    groups: Groups
    years: tuple[int, int]
    first: Floats
    last: Floats

    def improvement(self, sex: int | None = None) -> Floats:
        """1 − (last / first)^(1 / years between). With no `sex`, of the sexes' mean nqx."""
        first, last = (a.mean(axis=0) if sex is None else a[sex] for a in (self.first, self.last))
        return np.asarray(1 - (last / first) ** (1 / (self.years[1] - self.years[0])))


def read_evidence(folder: Folder, source: TableSource) -> list[Evidence]:
    population = Column("population", "text", aliases=("country",))
    cells = read_cells(folder, source, population, Column("year", "year"), _NQX)
    table, groups, found = cells.table, _closed(cells), []
    for name in dict.fromkeys(table["population"].tolist()):
        rows = table["population"] == name
        first, last = int(table["year"][rows].min()), int(table["year"][rows].max())
        if first == last:
            message = f"'{name}' has rates for {first} only."
            raise InputError(Problem(message, "Add another year.", table.file))
        grid = groups.total(cells.grid(table["nqx"] * rows, np.arange(first, last + 1)), axis=1)
        for sex, at, year in ((s, *end) for s in (0, 1) for end in ((0, first), (-1, last))):
            _require_all(cells, groups, grid[sex, :, at], f"{name}, {SEXES[sex]}, {year}")
        found.append(Evidence(name, groups, (first, last), grid[..., 0], grid[..., -1]))
    return found


def _in_year(cells: Cells, source: AbridgedSource) -> Cells:
    """The rows for the source's year, where the file has several."""
    years = np.unique(cells.table["year"]).tolist()
    if len(years) == 1:
        return cells
    if source.year not in years:
        message = f"The file has tables for {', '.join(map(str, years))}."
        remedy = f"To choose one, {setting('year: <the year>')}."
        raise InputError(Problem(message, remedy, cells.table.file))
    rows = np.flatnonzero(cells.table["year"] == source.year)
    return replace(cells, table=cells.table.take(rows), ages=cells.ages[rows])


def _closed(cells: Cells) -> Groups:
    """The groups but the open one, in which everyone dies."""
    groups, nqx = cells.groups, cells.table["nqx"]
    if groups.last == LAST_AGE and len(groups) > 1:
        groups = Groups(groups.starts[:-1], groups.starts[-1] - 1)
    wrong = ((nqx <= 0) | (nqx >= 1)) & (cells.ages <= groups.last)
    text = "nqx must lie between 0 and 1. Correct it, or its scale; write the last group like 85+."
    if problems := cells.refuse(wrong, "nqx", text):
        raise InputError(*problems)
    return groups


def _require_all(cells: Cells, groups: Groups, values: Floats, whose: str) -> None:
    if missing := [label for label, v in zip(groups.labels, values, strict=True) if not v]:
        message = f"There is no nqx for {whose} at {', '.join(missing)}."
        raise InputError(Problem(message, "Add the rows.", cells.table.file))
