"""Pay through time: merit, averaging, and the contributions that past pay implies."""

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.years import column

_LONGEST_CAREER = 80


class PayIndex:
    """Each cell's pay, as a multiple of its pay at the valuation date.

    Pay before that date is not in the data, so the assumed increases are run backwards. Without
    merit increases, one column serves every cell.
    """

    def __init__(
        self, assumed: Assumptions, averaging: int, half_age: Ints, half_service: Ints, years: int
    ) -> None:
        self._averaging, t = averaging, column(-averaging, years)
        starts = assumed.timeline.start + t[:averaging]
        past = assumed.basis.salary_increase.total(starts, starts + 1)
        rise = np.concatenate([past, assumed.salary_increase[:years, None]])
        if assumed.basis.merit:
            merit = merit_rise(
                assumed.basis, assumed.table_age(half_age) + t, half_service // 2 + t
            )
            rise = rise + merit * ((t < 0) | (half_service + 2 * t > 0))
        index = np.cumprod(np.concatenate([np.ones((1, rise.shape[1])), 1 + rise]), axis=0)
        self._index = index / index[averaging]  # the first row is the year −averaging − 1

    def at(self, t: Ints) -> Floats:
        """For a column of years. The year −1 ends on the valuation date."""
        return np.asarray(self._index[t[:, 0] + self._averaging + 1])

    @property
    def last(self) -> Floats:
        return np.asarray(self._index[-1])

    def average(self, t: Ints, elapsed: float, served: Floats) -> Floats:
        """Over the averaging period that ends when this share of each year has passed.

        Someone who has `served` fewer years than the period is averaged over those years only.
        """
        period = left = np.clip(served, 1e-9, self._averaging)
        total = np.zeros(served.shape)
        for back in range(self._averaging + 1):
            part = np.minimum(left, 1 if back else elapsed)
            total, left = total + part * self.at(t - back), left - part
        return np.asarray(total / period)


def merit_rise(basis: Basis, age: Ints, service: Ints) -> Floats | float:
    """At the start of a year, by the table age and the completed service then."""
    if (merit := basis.merit) is None:
        return 0.0
    by_age = merit.by_age.at(age) if merit.by_age else 0.0
    by_both = merit.by_age_and_service.at(age, service) if merit.by_age_and_service else 0.0
    return by_age + by_both + (merit.by_service.at(service) if merit.by_service else 0.0)


def refund_balances(
    rules: Rules, assumed: Assumptions, actives: Members, service: Floats
) -> Floats:
    """At the valuation date: the census's figure, or else an estimate."""
    estimate = estimated_refund_balance(rules, assumed, actives.salary, service)
    return np.where(np.isnan(actives.refund_balance), estimate, actives.refund_balance)


def estimated_refund_balance(
    rules: Rules, assumed: Assumptions, salary: Floats, service: Floats
) -> Floats:
    """Past member contributions with interest, on pay run back at the general salary increase."""
    basis, ends = assumed.basis, assumed.timeline.start - np.arange(_LONGEST_CAREER)
    rise, interest, rate = (
        path.total(ends - 1, ends)
        for path in (basis.salary_increase, basis.refund_interest, rules.contributions.member)
    )
    pay = (1 + rise) / np.cumprod(1 + rise)
    growth = np.cumprod(1 + interest) / (1 + interest) * (1 + interest / 2)
    balances = np.concatenate([[0], np.cumsum(rate * pay * growth)])
    if rules.contributions.ceiling:
        salary = np.minimum(salary, rules.contributions.ceiling.yearly(assumed.timeline)[0])
    return np.asarray(salary * np.interp(service, np.arange(len(balances)), balances))
