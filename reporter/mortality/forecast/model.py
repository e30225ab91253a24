"""A fitted Lee-Carter model with its forecast, as death rates and as a mortality table."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import SEXES, Floats, Ints
from reporter.mortality.ages import Groups
from reporter.mortality.forecast.kappa import Line, RandomWalk
from reporter.mortality.forecast.lee_carter import LeeCarter
from reporter.mortality.forecast.single_ages import spread
from reporter.mortality.table import LAST_AGE, Mortality, m_from_q, q_from_m

TOTAL = "total"


@dataclass(frozen=True)
class Fitted:
    """One sex, or both together. Matrices are by age group and year."""

    deaths: Floats
    exposure: Floats
    m: Floats  # the rates fitted to, after any smoothing; 0 where there is no exposure
    model: LeeCarter
    index: RandomWalk | Line
    jump_off: Floats  # the rates in the last year, from which the forecast starts
    confidence: float

    def kappa(self, ahead: ArrayLike, side: int = 0) -> Floats:
        """The index so many years after the last one observed; `side` ±1 gives its limits.

        It runs straight between years, and on the forecast's slope before the first.
        """
        s, known = np.atleast_1d(np.asarray(ahead, dtype=float)), self.model.kappa
        later = np.maximum(s, 1)
        future = self.index.central(later)
        if side:
            future = future + side * self.index.margin(later, self.confidence)
        past = np.interp(s, np.arange(1 - len(known), 1), known)
        past += self.index.slope * np.minimum(s + len(known) - 1, 0)
        return np.asarray(past + np.clip(s, 0, 1) * (future - known[-1]))

    def rates(self, ahead: ArrayLike, side: int = 0) -> Floats:
        """m = jump-off × exp(beta × change in kappa), held below the 2 that means q = 1."""
        change = np.outer(self.model.beta, self.kappa(ahead, side) - self.model.kappa[-1])
        m = self.jump_off[:, None] * np.exp(np.clip(change, -30, 30))
        return np.asarray(np.minimum(m, 1.99))


@dataclass(frozen=True)
class Forecast:
    groups: Groups
    years: Ints  # of the data, each named for the year in which it ends
    last_year: float  # the start of the data's last year, as an instant
    fits: Mapping[str, Fitted]  # by "male", "female" and "total"

    def mortality(self, title: str, year: float, side: int = 0) -> Mortality:
        """The forecast at single ages. Its trend moves any table's m as the forecast's moves."""

        @cache
        def central(year: float) -> Floats:
            m = np.full((2, LAST_AGE + 1), np.nan)
            for sex, name in enumerate(SEXES):
                if name in self.fits:
                    rates = self.fits[name].rates(year - self.last_year, side)
                    m[sex] = spread(rates[:, 0], self.groups)
            return m

        def trend(q: Floats, start: float, end: float) -> Floats:
            return np.where(q >= 1, 1.0, q_from_m(m_from_q(q) * central(end) / central(start)))

        base = q_from_m(central(year))
        base[:, LAST_AGE] = np.where(np.isnan(base[:, 0]), np.nan, 1)
        ages = self.groups.starts[0], self.groups.last
        return Mortality(title, base, year, trend, (), ages, "the Lee-Carter forecast")
