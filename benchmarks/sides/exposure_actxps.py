"""Days of exposure and deaths, by sex, age and year, in actxps.

A life is a policy issued at birth. Calendar years, split on its anniversaries, then give the age.
"""

import sys
from pathlib import Path

import actxps
import numpy as np
import polars as pl

from benchmarks.sides import finish, timed

with timed("reading"):
    dates = dict.fromkeys(["birth_date", "entry_date", "exit_date", "death_date"], pl.Date)
    records = pl.read_csv(Path(sys.argv[1]) / "records.csv", schema_overrides=dates)
    census = records.select(
        "entry_date",
        is_woman=pl.col("sex") == "female",
        pol_num=pl.int_range(pl.len()),
        issue_date="birth_date",
        term_date=pl.coalesce("death_date", "exit_date"),
        status=pl.when(pl.col("death_date").is_not_null())
        .then(pl.lit("Death"))
        .when(pl.col("exit_date").is_not_null())
        .then(pl.lit("Left"))
        .otherwise(pl.lit("Active")),
    )
    del records
with timed("work"):
    exposed = actxps.ExposedDF.expose_cy(
        census, "2016-12-31", start_date="2012-01-01", default_status="Active"
    ).expose_split()
    # actxps knows nothing of a later entry, so each period is cut to the days of cover.
    opens = pl.max_horizontal("cal_yr", "entry_date")
    closes = pl.min_horizontal("cal_yr_end", "term_date")
    cells = exposed.data.group_by(
        "is_woman", age=pl.col("pol_yr") - 1, year=pl.col("cal_yr").dt.year()
    ).agg(
        days=((closes - opens).dt.total_days() + 1).clip(0).sum(),
        deaths=(pl.col("status") == "Death").sum(),
    )
results = np.zeros((2, 2, 121, 5))
for is_woman, age, year, days, deaths in cells.iter_rows():
    results[:, int(is_woman), age, year - 2012] = days, deaths
finish(results.ravel().tolist())
