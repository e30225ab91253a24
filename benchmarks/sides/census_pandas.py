"""`pandas.read_csv` of a census, and its payroll."""

import sys

import pandas as pd

from benchmarks.sides import finish, timed

with timed("work"):
    census = pd.read_csv(sys.argv[1])
finish(census["salary"].sum())
