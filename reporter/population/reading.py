"""The tables behind the population and the labour market."""

import numpy as np

from reporter.arrays import Floats
from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import SEX, Column
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.population.ages import AGE_BAND, bands_by_sex, require_within
from reporter.population.labour import LabourRates


def read_population(folder: Folder, source: TableSource) -> Floats:
    """People by [sex, age]."""
    people = Column("people", aliases=("population", "persons", "count"))
    table = read_table(folder, source, (AGE_BAND, SEX, people))
    require_within(table, {"people": (0, np.inf)})
    if not table["people"].sum():
        raise InputError(Problem("There is nobody here.", "Give the population.", table.file))
    return np.array([bands.spread(table["people"]) for bands in bands_by_sex(table)])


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
    by_sex = bands_by_sex(table)
    listed = np.array([bands.steps(np.ones(len(table))) for bands in by_sex])
    return LabourRates(
        *(listed * np.array([bands.curve(table[name]) for bands in by_sex]) for name in names)
    )
