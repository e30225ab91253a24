"""Pay through time: merit, averaging, and the contributions that past pay implies."""

from collections import deque

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund.assumptions import Assumptions
from reporter.pension_fund.basis import Basis
from reporter.pension_fund.members import Members
from reporter.pension_fund.rules import Rules

_LONGEST_CAREER = 80


class PayIndex:
    """Each cell's pay, as a multiple of its pay at the valuation date.

    Pay before that date is not in the data, so the assumed increases are run backwards.
    """

    def __init__(self, assumed: Assumptions, averaging: int, age: Ints, service: Ints) -> None:
        self._assumed, self._averaging = assumed, averaging
        self._years = deque([np.ones(len(age))], maxlen=averaging + 1)  # the latest is last
        for back in range(1, averaging + 1):
            start = assumed.timeline.start - back
            rise = assumed.basis.salary_increase.total(start, start + 1)
            rise = rise + merit_rise(assumed.basis, age - back, service - back)
            self._years.appendleft(self._years[0] / (1 + rise))

    def open_year(self, t: int, age: Ints, service: Ints, has_merit: Flags) -> None:
        merit = merit_rise(self._assumed.basis, age, service)
        rise = self._assumed.salary_increase[t] + merit * has_merit
        self._years.append(self.current * (1 + rise))

    @property
    def current(self) -> Floats:
        return self._years[-1]

    def average(self, elapsed: float = 0.5, served: Floats | float = np.inf) -> Floats:
        """Over the averaging period that ends when this share of the latest year has passed.

        Someone who has `served` fewer years than the period is averaged over those years only.
        """
        if not self._averaging:
            return self.current
        period = left = np.clip(served, 1e-9, self._averaging)
        total = np.zeros(len(self.current))
        for back, pay in enumerate(reversed(self._years)):
            part = np.minimum(left, 1 if back else elapsed)
            total, left = total + part * pay, left - part
        return np.asarray(total / period)


def merit_rise(basis: Basis, age: Ints, service: Ints) -> Floats | float:
    """At the start of a year, by the table age and the completed service then."""
    if (merit := basis.merit) is None:
        return 0.0
    by_age = merit.by_age.at(age) if merit.by_age else 0.0
    return by_age + (merit.by_service.at(service) if merit.by_service else 0.0)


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
