"""Graduation by a straight line through the ratios of actual to expected deaths."""

import numpy as np

from reporter.arrays import Floats, Ints


def fit_line(ages: Ints, deaths: Floats, expected: Floats, weighted: bool) -> tuple[float, float]:
    """a and b of deaths / expected = a + b × age, by least squares.

    Each age with exposure counts equally or, if `weighted`, by its expected deaths.
    """
    seen = expected > 0
    weights = np.sqrt(expected[seen]) if weighted else None
    slope, intercept = np.polyfit(ages[seen], deaths[seen] / expected[seen], 1, w=weights)
    return float(intercept), float(slope)
