"""The baseline workload in heavylight's optimised mode, as in its `run_model_mo.py` example.

The timing is the product's: increases when the year opens, and exits in its middle.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from heavylight import LightModel, agg

from benchmarks.sides import finish, timed

YEARS, OLDEST = 35, 120


class Fund(LightModel):
    """Tables are read by NumPy indexing, and only the two results are summed: both save time."""

    def __init__(self, deaths, members):
        super().__init__(agg_function=None)
        self.deaths, self.members = deaths, members
        # Of those who do not die. All go in the year of their 65th birthday.
        self.exits = np.interp(np.arange(OLDEST + 1), [20, 60], [0.05, 0.01])
        self.exits[64:] = 1

    def age(self, t):
        return self.members["age"] + t

    def surviving(self, t):
        return 1 - self.deaths[self.members["sex"], self.age(t)]

    def salary(self, t):
        return self.members["salary"] * 1.025 ** (t + 1)

    def opening_actives(self, t):
        return self.closing_actives(t - 1) if t else 1.0

    def closing_actives(self, t):
        return self.opening_actives(t) * self.surviving(t) * (1 - self.exits[self.age(t)])

    def new_pensions(self, t):
        retiring = self.opening_actives(t) * self.surviving(t) * (self.age(t) == 64)
        return retiring * 0.0125 * (self.members["service"] + (t + 0.5)) * self.salary(t)

    def opening_pensions(self, t):
        return self.closing_pensions(t - 1) * 1.01 if t else 0.0

    def closing_pensions(self, t):
        return self.opening_pensions(t) * self.surviving(t) + self.new_pensions(t)

    @agg(np.sum)
    def contributions(self, t):
        return 0.1 / 2 * self.salary(t) * (self.opening_actives(t) + self.closing_actives(t))

    @agg(np.sum)
    def pensions(self, t):
        return (self.opening_pensions(t) + self.closing_pensions(t)) / 2


folder = Path(sys.argv[1])
with timed("reading"):
    table, deaths = pd.read_csv(folder / "mortality.csv"), np.zeros((2, OLDEST + 1))
    deaths[(table["sex"] == "female").astype(int), table["age"]] = table["qx"]
    census = pd.read_csv(folder / "members.csv", parse_dates=["birth_date", "hire_date"])
    members = {
        "sex": (census["sex"] == "female").to_numpy(int),
        "age": 2020 - census["birth_date"].dt.year.to_numpy(int),
        "service": 2021 - census["hire_date"].dt.year.to_numpy(float),
        "salary": census["salary"].to_numpy(),
    }
    del census
model = Fund(deaths, {name: values[:5] for name, values in members.items()})
model.RunModel(YEARS - 1)  # on a few members, to learn what can be dropped and when
model.members = members
with timed("work"):
    model.RunOptimized()
totals = model.df_agg.sort_index()
finish([*totals["contributions"], *totals["pensions"]])
