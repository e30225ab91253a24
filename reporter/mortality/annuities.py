"""Life expectancies and annuities. `q` runs along its last axis from the age valued."""

import numpy as np

from reporter.arrays import Floats

# The part of their first year that infants who die have lived, on average.
_LIVED_BY_INFANTS = 0.15


def survival(q: Floats) -> Floats:
    """kp, the chance of surviving k years, for k = 0 to the number of rates."""
    start = np.ones((*q.shape[:-1], 1))
    return np.concatenate([start, np.cumprod(1 - q, axis=-1)], axis=-1)


def curtate_expectation(q: Floats) -> Floats:
    """Whole years still to be lived: the sum of kp for k ≥ 1."""
    return np.asarray(survival(q)[..., 1:].sum(axis=-1))


def complete_expectation(q: Floats) -> Floats:
    """Years still to be lived, with deaths in mid-year."""
    return curtate_expectation(q) + 0.5


def years_lived(q: Floats) -> Floats:
    """L(x) / l(x), from rates that start at birth. Deaths are in mid-year, but for infants'."""
    lived = 1 - q / 2
    lived[..., 0] = 1 - (1 - _LIVED_BY_INFANTS) * q[..., 0]
    return lived


def life_expectancy(q: Floats, age: int) -> Floats:
    """Years left at an exact age, from rates that start at birth: the sum of L(x) / l(age)."""
    return np.asarray((survival(q[..., age:-1]) * years_lived(q)[..., age:]).sum(axis=-1))


def annuity_due(q: Floats, interest: float, payments: int = 1) -> Floats:
    """The value of 1 a year for life, in advance: the sum of v^k × kp for k ≥ 0.

    With m `payments` a year it is less by (m − 1) / 2m, which is 11/24 for monthly payments.
    """
    alive = survival(q)
    discount = (1 + interest) ** -np.arange(alive.shape[-1], dtype=float)
    return np.asarray(alive @ discount - (payments - 1) / (2 * payments))
