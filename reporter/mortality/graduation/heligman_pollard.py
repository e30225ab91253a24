"""The Heligman-Pollard law: q / (1 − q) = A^((x + B)^C) + D exp(−E ln²(x / F)) + G H^x."""

from collections.abc import Callable

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.mortality.ages import Groups
from reporter.mortality.graduation.whittaker_henderson import deviances
from reporter.mortality.table import AGES

NAMES = "ABCDEFGH"
STARTS = [
    np.array([0.0005, 0.004, 0.08, 0.001, spread, peak, 0.00005, 1.1])
    for spread, peak in ((10, 17), (5, 25), (3, 40))
]
# Wide enough for any human population. They hold a term that the data says nothing about.
_LOWEST = np.log([1e-8, 1e-8, 1e-3, 1e-9, 0.1, 10, 1e-9, 1.0])
_HIGHEST = np.log([0.5, 2, 1, 0.5, 100, 100, 0.1, 1.3])


def rates(parameters: Floats, ages: Ints) -> Floats:
    """q at each age. The terms are childhood, the hump of early adult life, and ageing."""
    a, b, c, d, e, f, g, h = parameters
    hump = np.where(ages > 0, d * np.exp(-e * np.log(np.maximum(ages, 1) / f) ** 2), 0)
    odds = a ** ((ages + b) ** c) + hump + g * h**ages
    return np.asarray(odds / (1 + odds))


def fit_rates(ages: Ints, observed: Floats) -> Floats:
    """The parameters with the least squared log ratios to rates that are all above zero."""
    return _fit(lambda p: np.log(rates(p, ages) / observed))


def fit_deaths(ages: Ints, deaths: Floats, exposure: Floats) -> Floats:
    """The parameters with the greatest Poisson likelihood, on initial exposure."""

    def residuals(parameters: Floats) -> Floats:
        expected = exposure * rates(parameters, ages)
        return np.asarray(np.sign(deaths - expected) * np.sqrt(deviances(deaths, expected)))

    return _fit(residuals)


def fit_abridged(groups: Groups, nqx: Floats) -> Floats:
    """The parameters with the least squared relative errors in the closed groups' nqx."""
    return _fit(lambda p: collapse(rates(p, AGES), groups) / nqx - 1)


def collapse(q: Floats, groups: Groups) -> Floats:
    """nqx = 1 − Π (1 − q(x + j)) for each group."""
    return 1 - np.multiply.reduceat(1 - q[: groups.last + 1], groups.starts)


def _fit(residuals: Callable[[Floats], Floats]) -> Floats:
    from scipy.optimize import least_squares

    def of_logs(logs: Floats) -> Floats:
        return residuals(np.exp(logs))

    fits = [
        least_squares(
            of_logs,
            np.log(start),
            bounds=(_LOWEST, _HIGHEST),
            xtol=1e-14,
            ftol=1e-14,
            gtol=1e-14,
            max_nfev=300,
        )
        for start in STARTS
    ]
    return np.asarray(np.exp(min(fits, key=lambda fit: fit.cost).x))
