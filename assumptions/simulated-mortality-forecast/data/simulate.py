"""Writes this folder's three CSV files: the simulated history of an invented country.

People are followed by single age from 1900, so that the population has a settled shape. Deaths
are binomial, from rates that follow a Lee-Carter model whose index is a random walk with drift.
Everyone has a birthday as the year ends.
Run it with no arguments; the seed makes every run alike.
"""

from itertools import pairwise
from pathlib import Path

import numpy as np

SEED = 2019
FIRST, LAST, ESTIMATED = 1990, 2019, (2020, 2023)
AGES = np.arange(111)
GROUPS, BANDS = np.arange(0, 90, 5), np.array([0, 15, 25, 45, 65])
BIRTHS = {1900: 5_000, 1940: 11_000, 1962: 22_000, 1985: 27_000, 2000: 21_000, 2019: 18_500}
# Each sex's share of births, and the size of the hump and of the ageing term of its rates.
SEXES = {"male": (0.511, 0.0016, 7e-5), "female": (0.489, 0.0003, 2.4e-5)}
# The yearly fall in ln m, on average, by age.
FALL = np.interp(AGES, [0, 25, 55, 80, 110], [0.030, 0.010, 0.017, 0.011, 0.002])


def labels(starts):
    closed = [f"{a}-{b - 1}" if b > a + 1 else str(a) for a, b in pairwise(starts)]
    return [*closed, f"{starts[-1]}+"]


def simulate():
    """The lines of each file, by its name."""
    random = np.random.RandomState(SEED)
    years = np.arange(1900, ESTIMATED[-1] + 1)
    index = np.cumsum(-1 + 0.9 * random.randn(len(years)))
    index = np.minimum(index - index[years == 2005], 45)
    files = {
        "deaths.csv": ["sex,age,year,deaths,exposure"],
        "population.csv": ["sex,age,year,population"],
        "estimates.csv": ["sex,age,year,population"],
    }
    for sex, (share, hump, ageing) in SEXES.items():
        base = (
            0.0006 ** ((AGES + 0.02) ** 0.13) + ageing * (1.092 + 0.009 * (sex == "female")) ** AGES
        )
        base += hump * np.exp(-6 * np.log(np.maximum(AGES, 1) / 25) ** 2)
        people = np.zeros(len(AGES), dtype=int)
        for year, kappa in zip(years, index, strict=True):
            deaths = random.binomial(people, 1 - np.exp(-base * np.exp(FALL * kappa)))
            born = random.poisson(share * np.interp(year, list(BIRTHS), list(BIRTHS.values())))
            lived, people = people - deaths / 2, np.r_[born, (people - deaths)[:-1]]
            for name, starts, columns, wanted in (
                ("deaths.csv", GROUPS, (deaths, lived), FIRST <= year <= LAST),
                ("population.csv", AGES[:101], (people,), year in (2005, 2010, 2015, LAST)),
                ("estimates.csv", BANDS, (people,), year in ESTIMATED),
            ):
                totals = np.add.reduceat(columns, starts, axis=1).T
                for label, row in zip(labels(starts), totals, strict=True) if wanted else ():
                    files[name].append(
                        ",".join([sex, label, str(year), *(f"{v:.0f}" for v in row)])
                    )
    return files


if __name__ == "__main__":
    for name, lines in simulate().items():
        Path(__file__).with_name(name).write_text("\n".join(lines) + "\n", encoding="utf-8")
