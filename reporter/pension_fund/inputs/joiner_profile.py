"""The ages, sexes and starting pay of future members."""

from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from reporter.arrays import Floats, Ints


@dataclass(frozen=True)
class Profile:
    """Who joins: a row for each age last birthday and sex. The shares add up to 1."""

    age: Ints
    sex: Ints
    share: Floats
    salary: Floats
    employer: NDArray[Any]
    group: NDArray[Any]
    pay_year: int
