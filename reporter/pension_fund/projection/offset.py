"""The social security offset."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.inputs.timeline import Timeline, instant
from reporter.pension_fund.inputs.rules import Offset


@dataclass(frozen=True)
class OffsetTest:
    """The test as it stands in one year, or in each of many. All amounts are yearly."""

    rule: Offset
    ceiling: Any  # a figure, or an array of them by year
    minimum: Any
    commuted: float  # the share of the pension exchanged for a gratuity

    def in_year(self, t: Ints | int) -> "OffsetTest":
        return replace(self, ceiling=self.ceiling[t], minimum=self.minimum[t])

    def social_security(self, salary: Floats, service: Floats) -> Floats:
        """rate(service) × min(salary, ceiling), at least the minimum, once qualified."""
        state = self.rule.social_security
        pension = state.pension_rate.at(service) * np.minimum(salary, self.ceiling)
        is_qualified = service >= state.qualifying_years - 1e-9
        return np.asarray(np.maximum(pension, self.minimum) * is_qualified)

    def offset(self, pension: Floats, salary: Floats, service: Floats) -> Floats:
        """pension tested + social security − limit × salary, between 0 and the pension tested.

        `pension` is before commutation.
        """
        tested = pension if self.is_on_full_pension else pension * (1 - self.commuted)
        excess = tested + self.social_security(salary, service) - self.rule.limit * salary
        return np.asarray(np.minimum(np.maximum(excess, 0), tested))

    @property
    def is_on_full_pension(self) -> bool:
        return self.rule.tested_on == "full-pension"

    @property
    def share_deducted(self) -> float:
        """How much of the offset comes off the pension in payment."""
        return 1 - self.commuted if self.is_on_full_pension else 1.0


def offset_by_year(rule: Offset, timeline: Timeline, commuted: float) -> OffsetTest:
    state = rule.social_security
    minimums = state.minimum.yearly(timeline) if state.minimum else np.zeros(timeline.horizon)
    return OffsetTest(rule, state.ceiling.yearly(timeline), minimums, commuted)


def offset_tests(rule: Offset, timeline: Timeline, commuted: float) -> list[OffsetTest]:
    return list(map(offset_by_year(rule, timeline, commuted).in_year, range(timeline.horizon)))


def share_of_year_in_force(rule: Offset | None, timeline: Timeline) -> Floats:
    if rule is None or not rule.applied:
        return np.zeros(timeline.horizon)
    return np.clip(timeline.year_starts + 1 - instant(rule.start), 0, 1)
