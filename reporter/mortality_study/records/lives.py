"""Records as columns, and ages on the calendar."""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import MONTH, Dates, Flags, Ints, by_day, first_days

_STAMPS_A_YEAR = 12 * 31


@dataclass(frozen=True)
class Records:
    """A row for each period of cover. A date that is not known, or does not apply, is NaT."""

    line: Ints  # in the file
    person: Ints  # the same for the rows of one member
    sex: Ints  # −1 if not known
    birth: Dates
    entry: Dates  # the first day of cover
    exit: Dates  # the last day of cover
    death: Dates
    last_seen: Dates  # the latest contribution, payment or proof of life

    def __len__(self) -> int:
        return len(self.line)

    def take(self, rows: Flags | Ints) -> Records:
        return Records(*(getattr(self, field.name)[rows] for field in fields(self)))


def birthday(birth: Dates, age: Ints) -> Dates:
    """The day an age is reached. For 29 February, that is 1 March in a common year."""
    month, into_month = by_day(_month, birth), by_day(_into_month, birth)
    return np.asarray(by_day(first_days, month + 12 * age * MONTH) + into_month)


def age_on(birth: Dates, day: Dates | np.datetime64) -> Ints:
    """Age last birthday."""
    return np.asarray(
        (by_day(_stamp, np.atleast_1d(day)) - by_day(_stamp, birth)) // _STAMPS_A_YEAR
    )


def _month(days: Dates) -> Dates:
    return days.astype("datetime64[M]")


def _into_month(days: Dates) -> NDArray[np.timedelta64]:
    return days - _month(days)


def _stamp(days: Dates) -> Ints:
    """A count of days in which every month has 31, so that birthdays are evenly spaced."""
    month = _month(days)
    return np.asarray(31 * month.view(np.int64) + (days - month).view(np.int64))
