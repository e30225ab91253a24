"""When each cohort reaches the pension age. Birthdays are spread evenly over the year."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import Timeline, instant
from reporter.social_insurance.inputs.data import WORKING_AGES

_AGES = np.arange(WORKING_AGES)


def youngest_eligible(age: Schedule, instants: Floats) -> Floats:
    """The latest instant of birth of anyone who has reached the pension age by each instant.

    Whoever has reached the age in force keeps the right when it rises. Ages go by whole months.
    """

    def born(when: Floats) -> Floats:
        return np.asarray(when - np.rint(12 * age.at(when - 1e-6)) / 12)

    latest = born(instants)
    for day, _ in age.changes:
        change = np.array(instant(day))
        latest = np.where(change < instants, np.maximum(latest, born(change)), latest)
    return latest


@dataclass(frozen=True)
class PensionAge:
    """Arrays are by [year, age reached in the year]."""

    age: Schedule
    timeline: Timeline

    def reached(self, years_before: int = 0) -> Floats:
        """The share of the cohort that is of age at the end of the year, or so long before."""
        starts = self.timeline.year_starts[:, None]
        youngest = youngest_eligible(self.age, starts + 1 - years_before)
        return np.asarray(np.clip(youngest - (starts - _AGES), 0, 1).round(9))

    @property
    def reaching(self) -> Floats:
        """The share of those still waiting who reach it in the year; 1 once all have."""
        return 1 - ratio(1 - self.reached(), 1 - self.reached(1))

    @property
    def so_far(self) -> Floats:
        """The cohort's mean pension age, counting no more than it has waited by the year's end."""
        waited = (
            np.where(back <= _AGES, 1 - self.reached(back), 0) for back in range(WORKING_AGES)
        )
        return np.asarray(sum(waited))
