"""Records as columns, and ages on the calendar."""

from dataclasses import dataclass, fields

import numpy as np

from reporter.arrays import Dates, Flags, Ints

DAY = np.timedelta64(1, "D")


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

    def take(self, rows: Flags | Ints) -> "Records":
        return Records(*(getattr(self, field.name)[rows] for field in fields(self)))


def birthday(birth: Dates, age: Ints) -> Dates:
    """The day an age is reached. For 29 February, that is 1 March in a common year."""
    month = birth.astype("datetime64[M]")
    return np.asarray((month + 12 * age).astype("datetime64[D]") + (birth - month))


def age_on(birth: Dates, day: Dates | np.datetime64) -> Ints:
    """Age last birthday."""
    years = (day.astype("datetime64[Y]") - birth.astype("datetime64[Y]")).astype(np.int64)
    return np.asarray(years - (birthday(birth, years) > day))
