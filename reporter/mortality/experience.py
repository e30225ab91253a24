"""Deaths and exposure, and how they compare with a table."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.mortality.ages import Groups


@dataclass(frozen=True)
class Experience:
    """Arrays by sex, age 0 to 120 and year. A group of ages is held at its first age."""

    deaths: Floats
    central: Floats  # life-years lived
    initial: Floats  # the same, and for each death the time to the next birthday
    years: Ints | None  # None where the data does not say; the arrays then have one year
    groups: Groups

    @property
    def sexes(self) -> list[int]:
        """Those with any exposure."""
        return [sex for sex in (0, 1) if self.initial[sex].any()]

    def pooled(self, sex: int) -> tuple[Floats, Floats, Floats]:
        """Deaths, initial exposure and central exposure by age, over all years."""
        return self.deaths[sex].sum(1), self.initial[sex].sum(1), self.central[sex].sum(1)


def crude_rates(deaths: Floats, exposure: Floats) -> Floats:
    """Deaths / exposure. An age with no exposure has no rate, and is NaN."""
    rates = np.full(deaths.shape, np.nan)
    np.divide(deaths, exposure, out=rates, where=exposure > 0)
    return rates


def poisson_limits(deaths: float, confidence: float) -> tuple[float, float]:
    """Exact limits for the mean of a Poisson count, with equal tails."""
    from scipy.special import gammaincinv

    tail = (1 - confidence) / 2
    low = float(gammaincinv(deaths, tail)) if deaths > 0 else 0.0
    return low, float(gammaincinv(deaths + 1, 1 - tail))


@dataclass(frozen=True)
class Blend:
    """Limited-fluctuation credibility."""

    full_deaths: float  # N = (z / tolerance)²
    weight: float  # Z = min(1, √(deaths / N))
    ratio: float  # R, actual over expected
    multiplier: float  # Z × R + 1 − Z


def blend(deaths: float, expected: float, confidence: float, tolerance: float) -> Blend:
    full = (NormalDist().inv_cdf((1 + confidence) / 2) / tolerance) ** 2
    weight = min(1.0, (deaths / full) ** 0.5) if expected else 0.0
    ratio = deaths / expected if expected else 1.0
    return Blend(full, weight, ratio, weight * ratio + 1 - weight)
