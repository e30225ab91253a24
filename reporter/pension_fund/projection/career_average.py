"""A pension earned on each year's own pay: closing = (opening + accrual × pay) × (1 + revaluation).

Someone who leaves in mid-year has half of that year's accrual, and none of its revaluation.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from reporter.arrays import Flags, Floats
from reporter.pension_fund.inputs.ages import half_years
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.benefit_rules import CareerAverage
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.projection.salaries import merit_rise
from reporter.pension_fund.projection.years import rolled


class Revalued(NamedTuple):
    """By year and cell, at one moment of each year."""

    growth: Floats  # of the pension earned by the valuation date
    earned: Floats  # since then, as a multiple of pay at the valuation date


class PastYear(NamedTuple):
    """By member."""

    pay: Floats
    accrual: Floats  # for the part of the year that was served
    growth: float  # from the year's accrual to the valuation date


def revaluations(rule: CareerAverage, assumed: Assumptions, year_starts: Floats) -> Floats:
    basis = assumed.basis
    return rule.revaluation.rates(basis.revaluation or basis.pension_increase, year_starts)


def future_pensions(
    rule: CareerAverage, assumed: Assumptions, pay: Floats, has_joined: Flags
) -> tuple[Revalued, Revalued]:
    """As each year opens, and in its middle. `pay` is by year from the first, and by cell."""
    starts = assumed.timeline.year_starts[: len(pay), None]
    growth, pay = 1 + revaluations(rule, assumed, starts), pay * has_joined
    opening = rolled(0, growth, pay * rule.accrual.total(starts, starts + 1) * growth)
    so_far = np.cumprod(growth, axis=0) / growth
    mid_year = opening + pay * rule.accrual.total(starts, starts + 0.5)
    return Revalued(so_far, opening), Revalued(so_far, mid_year)


def opening_pensions(
    rule: CareerAverage | None, assumed: Assumptions, actives: Members, service: Floats
) -> Floats:
    """At the valuation date: the census's figure, or else an estimate."""
    estimate = np.zeros(len(actives))
    if rule is None:
        return estimate
    for year in past_years(rule, assumed, actives, service):
        estimate += year.pay * year.accrual * year.growth
    given = actives.career_average_pension
    return np.where(np.isnan(given), estimate, given)


def past_years(
    rule: CareerAverage, assumed: Assumptions, actives: Members, service: Floats
) -> Iterator[PastYear]:
    """The latest first, on today's pay run back at the assumed increases."""
    now, basis = assumed.timeline.start, assumed.basis
    age, served = assumed.table_age(assumed.half_ages(actives)), half_years(service) // 2
    pay, growth = actives.salary, 1.0
    for back in range(1, int(np.ceil(service.max(initial=0))) + 1):
        start = now - back
        growth *= 1 + float(revaluations(rule, assumed, np.array(start)))
        accrual = rule.accrual.total(np.clip(now - service, start, start + 1), start + 1)
        yield PastYear(pay, accrual, growth)
        general = basis.salary_increase.total(start, start + 1)
        pay = pay / (1 + general + merit_rise(basis, age - back, served - back))
