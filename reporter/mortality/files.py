"""A review's own mortality tables and improvement scales: CSV, workbook or XTbML."""

from dataclasses import replace

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.source import TableSource, setting
from reporter.mortality.ages import in_runs
from reporter.mortality.rate_files import IMPROVEMENT, QX, Rates, read_rate_file
from reporter.mortality.table import LAST_AGE, Trend, level_beyond, steady, year_by_year

# No life table stays above the first at the ages of work, or leaps to 1 from under the second.
_MOST_AT_WORK, _LEAST_BEFORE_THE_END = 0.2, 0.25
_GIVE_EVERY_AGE = "Give every single age. A mortality study can expand an abridged table."


def read_rates(folder: Folder, source: TableSource) -> tuple[Floats, Rates]:
    """q by sex and age, NaN outside the table's ages."""
    rates = _without_open_group(folder, read_rate_file(folder, source, QX))
    q, ages = rates.values, np.unique(rates.ages)
    if len(ages) > 3 and np.median(np.diff(ages)) >= 5:
        message = f"The table is abridged: its ages are {', '.join(map(str, ages[:5]))} and so on."
        raise InputError(Problem(message, _GIVE_EVERY_AGE, rates.file))
    if len(np.unique(rates.years)) > 1:
        message = "The table has rates for several years."
        raise InputError(Problem(message, "Keep one year, and set 'improvement'.", rates.file))
    if q.max() > 1:
        row, likely = int(q.argmax()), 1000 if rates.values.max() <= 1000 else 100_000
        message = f"The rate at age {rates.ages[row]} is {rates.values[row]:g}, which is above 1."
        remedy = f"If the rates are per {likely:,}, {setting(f'scale: 1/{likely}')}."
        if q.max() <= 100:
            remedy += " If they are percentages, give 1/100."
        if q[rates.ages.argmin()] > q[rates.ages.argmax()] or q.max() > 100_000:
            remedy = "These do not look like rates of death. Check the column."
        raise InputError(rates.problem(row, message, remedy))
    problems = Problems(
        rates.problem(row, f"The rate at age {rates.ages[row]} is negative.", "Correct it.")
        for row in np.flatnonzero(q < 0).tolist()
    )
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
    _question_level(folder, rates, grid)
    return grid, rates


def read_scale(folder: Folder, source: TableSource, is_change: bool = False) -> tuple[Trend, Rates]:
    """Yearly improvement by age, or by age and year. It is level beyond the ages given.

    With `is_change`, the file gives the change in mortality, so that improvement is negative.
    """
    rates = read_rate_file(folder, source, IMPROVEMENT)
    if is_change:
        rates = replace(rates, values=-rates.values)
    _question_sign(folder, rates, is_change)
    row = int(np.abs(rates.values).argmax())
    if abs(value := rates.values[row]) > 0.25:
        message = f"The improvement at age {rates.ages[row]} would be {value * 100:g}% a year."
        raise InputError(rates.problem(row, message, "Write 1.5% as 1.5% or 0.015, not as 1.5."))
    grid = _grid(rates)
    filled = np.stack([level_beyond(grid[..., i]) for i in range(grid.shape[-1])], axis=-1)
    if filled.shape[-1] == 1:
        return steady(filled[..., 0]), rates
    return year_by_year(filled, int(rates.years.min())), rates


def _without_open_group(folder: Folder, rates: Rates) -> Rates:
    """A life table gives `85+` a rate of 1 because all die at some time, not within the year."""
    closing = rates.is_open & (rates.values == 1) & (rates.ages < 100)
    if not closing.any() or closing.all():
        return rates
    age = rates.ages[closing].min()
    message = f"The rate of 1 for {age}+ is for the whole open group, and is not used at age {age}."
    folder.warn(rates.problem(int(closing.argmax()), message, ""))
    return rates.take(~closing)


def _question_level(folder: Folder, rates: Rates, grid: Floats) -> None:
    at_work = rates.values[(rates.ages >= 20) & (rates.ages <= 55)]
    if len(at_work) > 10 and at_work.min() > _MOST_AT_WORK:
        message = (
            f"These are not mortality rates: none from age 20 to 55 is under {at_work.min():.0%}."
        )
        problem = Problem(message, "Name a table of the chances of dying in a year.", rates.file)
        if rates.is_published:
            raise InputError(problem)
        folder.warn(problem)
    leaps = (grid[:, 1:100] == 1) & (grid[:, :99] < _LEAST_BEFORE_THE_END)
    if leaps.any():
        age = int(leaps.any(axis=0).argmax()) + 1
        message = f"The rate leaps to 1 at age {age}, so nobody lives longer."
        remedy = f"If the row is for everyone older too, write its age as {age}+."
        folder.warn(Problem(message, remedy, rates.file))


def _question_sign(folder: Folder, rates: Rates, is_change: bool) -> None:
    if np.sum(rates.values < 0) <= 3 * np.sum(rates.values > 0):
        return
    message = "Nearly all the rates are negative, so mortality is taken to worsen every year."
    remedy = (
        "If the file writes improvement as a negative change, reverse its signs, or add "
        "'improvement_sign: negative' beside a mortality table's 'improvement:'."
    )
    if is_change:
        message = "The rates are positive, so with 'improvement_sign: negative' mortality worsens."
        remedy = "Remove that setting."
    folder.warn(Problem(message, remedy, rates.file))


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
            problems.append(Problem(message, _GIVE_EVERY_AGE, rates.file))
    problems.raise_any()
    return grid
