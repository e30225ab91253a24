"""Dates as fractional years, and the years that a projection covers."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

import numpy as np

from reporter.arrays import Floats, Ints


@lru_cache(maxsize=4096)
def instant(day: date) -> float:
    """The start of a day in calendar years, months being equal: 1 July 2020 is 2020.5."""
    days_in_month = monthrange(day.year, day.month)[1]
    return day.year + (day.month - 1 + (day.day - 1) / days_in_month) / 12


def same_day_in(year: int, day: date) -> date:
    """The anniversary of a day in another year. The end of February stays the end of February."""
    if day.month == 2 and day.day == monthrange(day.year, 2)[1]:
        return date(year, 2, monthrange(year, 2)[1])
    return day.replace(year=year)


def first_day_of(year: int, valuation_date: date) -> date:
    """The first day of the scheme's year that ends in this calendar year."""
    return same_day_in(year - 1, valuation_date) + timedelta(days=1)


@dataclass(frozen=True)
class Timeline:
    """Whole years from the end of the valuation date, each named for the year it ends in."""

    valuation_date: date
    horizon: int

    @property
    def start(self) -> float:
        return instant(self.valuation_date + timedelta(days=1))

    @property
    def years(self) -> Ints:
        return self.valuation_date.year + 1 + np.arange(self.horizon)

    @property
    def year_starts(self) -> Floats:
        return self.start + np.arange(self.horizon, dtype=float)
