"""A mortality table, and a table that changes with the years."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats

LAST_AGE = 120
AGES = np.arange(LAST_AGE + 1)

# What rates are multiplied by between one calendar year and another, by sex and age.
Trend = Callable[[float, float], Floats]


@dataclass(frozen=True)
class Mortality:
    """Probabilities of dying within a year, by sex and age from 0 to 120."""

    title: str  # a phrase for the report
    base: Floats  # the rates in the base year
    base_year: float | None = None
    trend: Trend | None = None
    notes: tuple[str, ...] = ()  # credits, and the rules that filled ages outside the table

    def rates(self, year: float) -> Floats:
        """q for the 12 months whose middle is the instant `year + 0.5`. A rate of 1 stays 1."""
        if self.trend is None or self.base_year is None:
            return self.base.copy()
        return scaled(self.base, self.trend(self.base_year, year))

    def cohort(self, age: int, year: float) -> Floats:
        """q(age + k, year + k) up to age 120, for lives of `age` at the start of `year`."""
        if self.trend is None:
            return self.base[:, age:].copy()
        later = [self.rates(year + k)[:, age + k] for k in range(LAST_AGE + 1 - age)]
        return np.stack(later, axis=1)


def scaled(q: Floats, factor: Floats | float) -> Floats:
    """q × factor, at most 1. The rate of 1 that closes a table is left alone."""
    return np.where(q >= 1, 1.0, np.minimum(q * factor, 1.0))


def steady(improvement: Floats) -> Trend:
    """q(x, year) = q(x, base year) × (1 − i(x))^(year − base year)."""
    return lambda start, end: (1 - improvement) ** (end - start)


def q_from_m(m: Floats) -> Floats:
    """q = 2m / (2 + m), deaths being spread evenly over the year of age; at most 1."""
    return np.minimum(2 * m / (2 + m), 1.0)


def m_from_q(q: Floats) -> Floats:
    """m = 2q / (2 − q)."""
    return 2 * q / (2 - q)


def extended(q: Floats, shape: Floats) -> Floats:
    """One sex's rates, with the NaN at each end filled by `shape` scaled to meet them."""
    known = np.flatnonzero(~np.isnan(q))
    first, last = known[0], known[-1]
    full = q.copy()
    full[:first] = scaled(shape[:first], q[first] / shape[first])
    full[last + 1 :] = 1.0 if q[last] >= 1 else scaled(shape[last + 1 :], q[last] / shape[last])
    full[LAST_AGE] = 1.0
    return full


def level_beyond(values: Floats) -> Floats:
    """By sex and age, with the NaN at each end replaced by the nearest value."""
    return np.array([np.interp(AGES, AGES[~np.isnan(v)], v[~np.isnan(v)]) for v in values])
