"""Present values at the valuation date."""

import numpy as np

from reporter.arrays import Floats


def discount_factors(rates: Floats) -> Floats:
    """For a payment in the middle of each year: 1 / (1 + i)^(t − ½) at a level rate i."""
    return np.asarray(np.sqrt(1 + rates) / np.cumprod(1 + rates))


def present_value(amounts: Floats, rates: Floats) -> float:
    return float(amounts @ discount_factors(rates))
