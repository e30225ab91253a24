"""Random economic paths, and what becomes of the fund along them.

Arrays are paths × years. A shock x turns an assumed rate i into (1 + i)·exp(x) − 1, so the best
estimate is the median of every rate and of every compounded index.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.scheme.inputs.funding import Uncertainty
from reporter.scheme.inputs.schema import Target

PERCENTILES = (5, 25, 50, 75, 95)


@dataclass(frozen=True)
class Shocks:
    returns: Floats
    prices: Floats
    salaries: Floats


def draw(settings: Uncertainty, horizon: int) -> Shocks:
    """Normal shocks, correlated within a year. Prices and salaries are stationary AR(1).

    They are drawn a year at a time, so a longer horizon leaves the earlier years as they were.
    """
    # NumPy keeps this generator's stream the same from release to release.
    generator = np.random.RandomState(np.random.MT19937(settings.seed))
    values, vectors = np.linalg.eigh(settings.correlation.matrix)
    # Unlike Cholesky's factor, the symmetric root exists when two series move as one.
    root = (vectors * np.sqrt(values.clip(0))) @ vectors.T
    normal = generator.standard_normal((horizon, settings.paths, 3)) @ root
    kept = settings.persistence
    for t in range(1, horizon):
        normal[t, :, 1:] = kept * normal[t - 1, :, 1:] + np.sqrt(1 - kept**2) * normal[t, :, 1:]
    spread = settings.volatility
    scaled = normal * [spread.investment_return, spread.inflation, spread.salary_increase]
    return Shocks(*scaled.transpose(2, 1, 0))


def shocked(rates: Floats, shocks: Floats) -> Floats:
    return np.asarray(rates + (1 + rates) * np.expm1(shocks))


@dataclass(frozen=True)
class Paths:
    years: Ints
    net_assets: Floats
    expenditure: Floats

    def meet(self, target: Target) -> Flags:
        enough = self.net_assets >= target.reserve_ratio * self.expenditure
        return np.asarray(enough[:, : target.years].all(axis=1))

    def chance(self, targets: Iterable[Target]) -> float:
        """The share of paths that meet them all."""
        return float(np.all([self.meet(target) for target in targets], axis=0).mean())

    @property
    def chance_of_lasting(self) -> float:
        return float((self.net_assets >= 0).all(axis=1).mean())

    def years_below(self, floor: Floats | float = 0.0) -> list[int | None]:
        """`PERCENTILES` of the first year below `floor`; None if that is after the horizon."""
        years = np.percentile(self.first_below(floor), PERCENTILES, method="inverted_cdf")
        return [int(year) if year <= self.years[-1] else None for year in years]

    def first_below(self, floor: Floats | float = 0.0) -> Ints:
        """Each path's first year with less than `floor`; the year after the last if it has none."""
        below = self.net_assets < floor
        first = self.years[below.argmax(axis=1)]
        return np.asarray(np.where(below.any(axis=1), first, self.years[-1] + 1))
