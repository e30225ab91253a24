"""Ages and lengths of service from dates, for many members at once."""

from datetime import date

import numpy as np

from reporter.arrays import DAY, MONTH, Dates, Floats, Ints, by_day, first_days


def instants(days: Dates) -> Floats:
    """`timeline.instant` for an array; NaN where the date is not known."""
    return by_day(_instants, days.astype("M8[D]", copy=False))


def dates_at(moments: Floats) -> Dates:
    """The day in which each instant falls."""
    months = (moments - 1970) * 12 + 1e-7
    month = np.floor(months).astype(np.int64).astype("M8[M]")
    first, following = by_day(first_days, month), by_day(first_days, month + MONTH)
    days = (months - np.floor(months)) * (following - first).astype(float)
    return np.asarray(first + days.astype(np.int64) * DAY)


def exact_ages(births: Dates, on: date) -> Floats:
    """Whole on each birthday. Someone born on 29 February ages on 1 March in other years."""
    today = _in_long_months(np.array([on], dtype="M8[D]"))
    return np.asarray(today - by_day(_in_long_months, births.astype("M8[D]", copy=False)))


def ages_at_valuation(births: Dates, day: date) -> Floats:
    """As the projection counts them: a year that ends on 29 February is followed by years that end
    on the 28th, so a birthday on the 29th belongs to the start of the next."""
    return exact_ages(births, day.replace(day=28) if (day.month, day.day) == (2, 29) else day)


def half_years(years: Floats) -> Ints:
    """Completed half-years, which fix both the age last birthday and the nearest."""
    return np.floor(2 * years + 1e-9).astype(np.int64)


def _instants(days: Dates) -> Floats:
    month = days.astype("M8[M]")
    return _in_years(days, (first_days(month + MONTH) - month).astype(float))


def _in_long_months(days: Dates) -> Floats:
    """Giving every month 31 days makes a day's place in the year the same in every year."""
    return _in_years(days, 31.0)


def _in_years(days: Dates, month_length: Floats | float) -> Floats:
    month = days.astype("M8[M]")
    part = (days - month).astype(float) / month_length
    return np.asarray(np.where(np.isnat(days), np.nan, 1970 + (month.astype(float) + part) / 12))
