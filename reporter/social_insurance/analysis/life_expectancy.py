"""Life expectancy as the population projection implies it."""

from reporter.arrays import Floats
from reporter.mortality.annuities import complete_expectation
from reporter.population.cohort_component import LIVED_BY_INFANTS


def life_expectancy(q: Floats, age: int) -> Floats:
    """Years left at an exact age, on one year's rates throughout. Age is the last axis.

    Infants who die do so before mid-year, which shortens the expectation at birth.
    """
    early = (0.5 - LIVED_BY_INFANTS) * q[..., 0] if age == 0 else 0
    return complete_expectation(q[..., age:]) - early
