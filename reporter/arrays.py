"""Names for the arrays that the engines pass around."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Dates = NDArray[np.datetime64]

DAY, MONTH = np.timedelta64(1, "D"), np.timedelta64(1, "M")
NO_DATE = np.datetime64("NaT", "D")
_PAGE, _LONGEST_TABLE = 8192, 60_000  # days

# An array by sex is indexed in this order.
SEXES = ("male", "female")
MALE, FEMALE = 0, 1


def ratio(top: Floats | np.float64, bottom: Floats | np.float64) -> Floats:
    """top / bottom, and 0 where bottom is 0."""
    out = np.zeros(np.broadcast_shapes(np.shape(top), np.shape(bottom)))
    np.divide(top, bottom, out=out, where=bottom != 0)
    return out


def first_days(months: Dates) -> Dates:
    return months.astype("M8[D]")


def by_day(work: Callable[[Dates], NDArray[Any]], days: Dates) -> NDArray[Any]:
    """`work(days)`. Calendar arithmetic is slow, so dates are read from a table of its results,
    which is kept for the next call with the same function."""
    numbers = days.view(np.int64)  # NaT is the least of all numbers
    last = int(numbers.max(initial=0))
    first = int(numbers.min(initial=last, where=~np.isnat(days)))
    if last - first > max(len(days), _LONGEST_TABLE):
        return work(days)
    first, last = first // _PAGE * _PAGE - 1, (last // _PAGE + 1) * _PAGE
    return np.asarray(_table(work, days.dtype, first, last)[np.maximum(numbers, first) - first])


@lru_cache(32)
def _table(
    work: Callable[[Dates], NDArray[Any]], unit: np.dtype[Any], first: int, stop: int
) -> NDArray[Any]:
    calendar = np.arange(first, stop).astype(unit)
    calendar[0] = "NaT"
    return work(calendar)
