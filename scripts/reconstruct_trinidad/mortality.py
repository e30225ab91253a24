"""Mortality at every age, from the rates published for every fifth."""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.interpolate import PchipInterpolator
from scipy.optimize import minimize_scalar

from reporter.arrays import SEXES, Floats
from reporter.mortality.annuities import life_expectancy
from reporter.population.ages import AGES
from scripts.reconstruct_trinidad.files import source, write_table

FIRST, LAST, CLOSES_AT = 2010, 2060, 100


def reconstruct(folder: Path) -> Floats:
    """Writes the rates for 2010 and their improvement. Returns q by [fiscal year, sex, age]."""
    first, last = (np.array([_table(sex, year) for sex in SEXES]) for year in (FIRST, LAST))
    fall = 1 - (last / first) ** (1 / (LAST - FIRST))
    listed = {"sex": np.repeat(SEXES, CLOSES_AT + 1), "age": np.tile(AGES[: CLOSES_AT + 1], 2)}
    for name, column, values in (
        ("mortality", "qx", first),
        ("mortality-improvement", "improvement", fall),
    ):
        rates = values[:, : CLOSES_AT + 1].ravel().round(6)
        write_table(folder, name, pd.DataFrame({**listed, column: rates}))
    return np.array([first * (1 - fall) ** (t + 0.5) for t in range(LAST - FIRST)])


def _table(sex: str, year: int) -> Floats:
    """Smooth in the logarithm of q. Age 1 takes the rate that best gives the life expectancy."""
    rates = source("mortality_rates").query("sex == @sex and year == @year and age < @CLOSES_AT")
    wanted = source("life_expectancy").query("sex == @sex and year == @year and age == 0")
    ages, logs = rates["age"].to_numpy(), np.log(rates["mortality_rate"].to_numpy())

    def table(log_q1: float) -> Floats:
        curve = PchipInterpolator(np.insert(ages, 1, 1), np.insert(logs, 1, log_q1))
        return np.where(AGES < CLOSES_AT, np.exp(curve(np.minimum(AGES, CLOSES_AT))), 1)

    def miss(log_q1: float) -> float:
        return (
            float(life_expectancy(table(log_q1), 0) - wanted["life_expectancy_years"].iloc[0]) ** 2
        )

    # Age 1 lies between age 5 and a quarter of the infant rate.
    return table(minimize_scalar(miss, bounds=(logs[1], logs[0] - np.log(4)), method="bounded").x)
