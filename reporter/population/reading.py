"""The tables behind the population and the labour market."""

from dataclasses import replace
from datetime import date

import numpy as np
from pydantic import Field

from reporter.arrays import SEXES, Flags, Floats
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import SEX, Column, DataTable
from reporter.inputs.tables.reader import cell_problems, read_table
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.population.ages import (
    AGE_BAND,
    AGES,
    FIRST_WORKING_AGE,
    bands_by_sex,
    bands_of,
    require_within,
)
from reporter.population.labour import LabourRates
from reporter.population.un_rates import AGE_GROUP, BY_SEX, PLACE, YEAR, rows_of_country


class PopulationSource(TableSource):
    country: str | None = Field(
        default=None,
        title="Country",
        description="As the file names it, such as `AIA`, if it holds several.",
    )


def read_population(folder: Folder, source: PopulationSource, day: date) -> Floats:
    """People by [sex, age] at the end of a day. Of several years, each taken at 1 July, the two
    either side are joined by straight lines."""
    people = Column("people", optional=True, aliases=("population", "persons", "count"))
    thousands = [Column(f"pop{sex}", optional=True) for sex in SEXES]  # the UN's own headings
    counts = [people, *(replace(column, optional=True) for column in BY_SEX), *thousands]
    table = read_table(
        folder, source, (AGE_GROUP, replace(SEX, optional=True), *counts, YEAR, *PLACE)
    )
    require_within(table, {column.name: (0, np.inf) for column in counts})
    chosen = rows_of_country(table, source.country)
    if {"sex", "people"} <= table.present:
        needed, parts = (
            ["sex", "people"],
            [(table["sex"] == sex, table["people"]) for sex in (0, 1)],
        )
    else:
        prefix, unit = ("pop", 1000) if "popmale" in table.present else ("", 1)
        needed = [prefix + sex for sex in SEXES]
        parts = [(chosen, unit * table[name]) for name in needed]
    if not set(needed) <= table.present:
        remedy = "Give the columns age, sex and people; or age, male and female."
        raise InputError(Problem("The numbers of people cannot be found.", remedy, table.file))
    Problems(cell_problems(table, [Column(name) for name in needed])).raise_any()
    found = np.zeros((2, len(AGES)))
    for year, weight in _years_around(folder, table, chosen, day).items():
        for sex, (rows, values) in enumerate(parts):
            if not (rows := rows & chosen & (table["year"] == year)).any():
                message = f"There are no rows for the sex '{SEXES[sex]}'."
                raise InputError(
                    table.problem(0, "sex", message, "Add them, with 0 if there is none.")
                )
            bands = bands_of(table, rows, for_life=True)
            found[sex] += weight * bands.spread(values)
            for doubt in bands.doubts(table, values):
                folder.warn(doubt)
    if not found.sum():
        raise InputError(Problem("There is nobody here.", "Give the population.", table.file))
    return found


def _years_around(folder: Folder, table: DataTable, chosen: Flags, day: date) -> dict[int, float]:
    years, wanted = np.unique(table["year"][chosen]), Timeline(day, 1).start - 0.5
    nearest = np.clip(wanted, years[0], years[-1])
    if years[0] and abs(nearest - wanted) > 1.5:
        message = f"The population is that of {nearest:.0f}, and is used as it stands for {day}."
        folder.warn(Problem(message, "Add a year on the other side of that date.", table.file))
    weights = (float(np.interp(wanted, years, years == year)) for year in years)
    return {int(year): weight for year, weight in zip(years, weights, strict=True) if weight}


def read_migrants(folder: Folder, source: TableSource) -> Floats:
    """Shares of net migration by [sex, age], which add up to 1. Some may be negative."""
    table = read_table(folder, source, (AGE_BAND, SEX, Column("migrants")))
    total = table["migrants"].sum()
    if not total:
        remedy = "Give a pattern whose total is not 0; `migration` sets the number."
        raise InputError(Problem("The migrants add up to 0.", remedy, table.file))
    arriving, leaving = np.maximum(table["migrants"], 0), np.maximum(-table["migrants"], 0)
    shares = np.array([b.spread(arriving) - b.spread(leaving) for b in bands_by_sex(table)])
    return np.asarray(shares / total)


def read_labour_rates(folder: Folder, source: TableSource) -> LabourRates:
    names = ("participation", "unemployment", "self_employed")
    columns = [Column(name, "rate", optional=name == "self_employed") for name in names]
    table = read_table(folder, source, (AGE_BAND, SEX, *columns))
    require_within(table, dict.fromkeys(names, (0, 1)))
    by_sex = bands_by_sex(table, youngest=FIRST_WORKING_AGE)
    listed = np.array([bands.steps(np.ones(len(table))) for bands in by_sex])
    return LabourRates(
        *(listed * np.array([bands.curve(table[name]) for bands in by_sex]) for name in names)
    )
