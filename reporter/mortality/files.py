"""A review's own mortality tables and improvement scales: CSV, workbook or XTbML."""

from dataclasses import dataclass, replace
from pathlib import PurePath

import numpy as np

from reporter.arrays import SEXES, Floats, Ints
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import SEX, Column
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource, setting
from reporter.mortality.ages import in_runs
from reporter.mortality.table import LAST_AGE, Trend, level_beyond, steady, year_by_year
from reporter.mortality.xtbml import read_xtbml

_QX = Column("qx", "rate", optional=True, aliases=("q", "q(x)", "rate", "mortality"))
_IMPROVEMENT = Column("improvement", "rate", optional=True, aliases=("rate",))
_KEYS = (
    replace(SEX, optional=True),
    Column("age", "age", aliases=("x",)),
    Column("year", "year", optional=True),
    Column("male", "rate", optional=True, aliases=("males", "men")),
    Column("female", "rate", optional=True, aliases=("females", "women")),
)


@dataclass(frozen=True)
class Rates:
    """A file's cells, a row for each."""

    file: str
    title: str
    sexes: Ints
    ages: Ints
    years: Ints  # 0 where the file has none
    values: Floats
    lines: Ints  # 0 where not known
    notes: tuple[str, ...] = ()

    def problem(self, row: int, message: str, remedy: str) -> Problem:
        return Problem(message, remedy, self.file, int(self.lines[row]) or None)


def read_rates(folder: Folder, source: TableSource) -> tuple[Floats, Rates]:
    """q by sex and age, NaN outside the table's ages."""
    rates = _read(folder, source, _QX)
    q = rates.values
    if q.max() > 1:
        row, likely = int(q.argmax()), 1000 if rates.values.max() <= 1000 else 100_000
        message = f"The rate at age {rates.ages[row]} is {rates.values[row]:g}, which is above 1."
        remedy = f"If the rates are per {likely:,}, {setting(f'scale: 1/{likely}')}."
        raise InputError(rates.problem(row, message, remedy))
    problems = Problems(
        rates.problem(row, f"The rate at age {rates.ages[row]} is negative.", "Correct it.")
        for row in np.flatnonzero(q < 0).tolist()
    )
    if len(np.unique(rates.years)) > 1:
        message = "The table has rates for several years."
        problems.append(Problem(message, "Keep one year, and set 'improvement'.", rates.file))
    problems.raise_any()
    grid = _grid(rates)[..., 0]
    for sex, row in zip(SEXES, grid, strict=True):
        ages = np.flatnonzero(~np.isnan(row))
        if len(ages) and row[ages[-1]] == 0:
            message = f"The last {sex} rate, at age {ages[-1]}, is 0, so the table cannot close."
            problems.append(Problem(message, "Remove the ages that have no rate.", rates.file))
        elif len(ages) and (early := np.flatnonzero((row[:-1] == 1) & (row[1:] < 1))).size:
            message = f"The {sex} rate is 1 at age {early[0]}, and lower at the next age."
            problems.append(Problem(message, "Only the end of a table may be 1.", rates.file))
    problems.raise_any()
    return grid, rates


def read_scale(folder: Folder, source: TableSource) -> tuple[Trend, Rates]:
    """Yearly improvement by age, or by age and year. It is level beyond the ages given."""
    rates = _read(folder, source, _IMPROVEMENT)
    row = int(np.abs(rates.values).argmax())
    if abs(value := rates.values[row]) > 0.25:
        message = f"The improvement at age {rates.ages[row]} would be {value * 100:g}% a year."
        raise InputError(rates.problem(row, message, "Write 1.5% as 1.5% or 0.015, not as 1.5."))
    grid = _grid(rates)
    filled = np.stack([level_beyond(grid[..., i]) for i in range(grid.shape[-1])], axis=-1)
    if filled.shape[-1] == 1:
        return steady(filled[..., 0]), rates
    return year_by_year(filled, int(rates.years.min())), rates


def _read(folder: Folder, source: TableSource, value: Column) -> Rates:
    is_xtbml = PurePath(source.file).suffix.lower() in (".xml", ".xtbml")
    rates = (_from_xtbml if is_xtbml else _from_table)(folder, source, value)
    if not np.any(rates.ages <= LAST_AGE):
        remedy = f"Give the columns age, sex and {value.name}; or age, male and female."
        raise InputError(Problem("The file holds no rates.", remedy, rates.file))
    return rates


def _from_table(folder: Folder, source: TableSource, value: Column) -> Rates:
    table = read_table(folder, source, (*_KEYS, value))
    if "sex" in table.present and np.any(table["sex"] < 0):
        rows = np.flatnonzero(table["sex"] < 0).tolist()
        raise InputError(*(table.problem(r, "sex", "The cell is empty.", "Fill it.") for r in rows))
    if value.name in table.present:
        # With no sex column, the one rate is for both sexes.
        by_sex = [np.where(table["sex"] == 1 - sex, np.nan, table[value.name]) for sex in (0, 1)]
    else:
        by_sex = [table[sex] for sex in SEXES]
    values = np.array(by_sex)
    sexes, at = np.nonzero(~np.isnan(values))
    years = table["year"][at]
    title = PurePath(table.file).stem
    return Rates(
        table.file, title, sexes, table["age"][at], years, values[sexes, at], table.lines[at]
    )


def _from_xtbml(folder: Folder, source: TableSource, value: Column) -> Rates:
    name, scale = source.file, source.scale_of(value.name)
    table = read_xtbml(folder, name)
    if table.content and ("scale" in table.content.lower()) != (value is _IMPROVEMENT):
        remedy = "Name a mortality table under 'table', and a scale under 'improvement'."
        raise InputError(Problem(f"The file's content is '{table.content}'.", remedy, name))
    if table.is_scaled and scale is None:
        remedy = f"Check the rates, and {setting('scale: 1/1000')}, or whatever scale is meant."
        raise InputError(Problem("The file declares a scaling factor.", remedy, name))
    title, count = table.title or PurePath(name).stem, len(table.ages)
    notes = [f"Source of {title}: {table.reference.rstrip('.')}."] * bool(table.reference)
    notes += [f"Only the ultimate rates of {title} are used."] * table.is_ultimate
    years = np.zeros(count, dtype=np.int64) if table.years is None else table.years
    ages, years, values = np.tile(table.ages, 2), np.tile(years, 2), np.tile(table.values, 2)
    values = values * (scale or 1)
    return Rates(name, title, np.repeat([0, 1], count), ages, years, values, 0 * ages, (*notes,))


def _grid(rates: Rates) -> Floats:
    """By sex, age and year. No cell may be given twice, or be missing between two others."""
    years, problems = rates.years - rates.years.min(), Problems()
    if years.max() > 400 or rates.ages.min() < 0:
        message = "An age or a year is missing or out of range."
        raise InputError(Problem(message, "Check both columns.", rates.file))
    grid = np.full((2, LAST_AGE + 1, years.max() + 1), np.nan)
    for row in np.flatnonzero(rates.ages <= LAST_AGE).tolist():
        cell = rates.sexes[row], rates.ages[row], years[row]
        if not np.isnan(grid[cell]):
            problems.append(rates.problem(row, f"Age {cell[1]} is given twice.", "Keep one."))
        grid[cell] = rates.values[row]
    when = " in some year" if years.any() else ""
    for sex, blank in zip(SEXES, np.isnan(grid), strict=True):
        ages = np.flatnonzero(~blank.all(axis=1)).tolist()
        if gaps := ages and [a for a in range(ages[0], ages[-1] + 1) if blank[a].any()]:
            message = f"There is no {sex} rate for age {in_runs(gaps)}{when}."
            remedy = "Give every single age. A mortality study can expand an abridged table."
            problems.append(Problem(message, remedy, rates.file))
    problems.raise_any()
    return grid
