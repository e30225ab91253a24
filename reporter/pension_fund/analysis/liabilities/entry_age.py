"""The entry age normal rate: the level share of pay, from joining, that pays for a career.

Each member's career is run again from the year of joining, so that a dated rule or assumption
meets them at the age at which it really will, and mortality is that of their own generation.
"""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.timeline import same_day_in
from reporter.pension_fund.analysis.liabilities.past_years import basis_since, rules_since
from reporter.pension_fund.analysis.liabilities.present_values import PresentValues
from reporter.pension_fund.inputs.ages import dates_at, half_years
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.inputs.tiers import split_members
from reporter.pension_fund.projection.actives import service_at_valuation
from reporter.pension_fund.projection.cohorts import post_members
from reporter.pension_fund.projection.model_points import Cells
from reporter.pension_fund.projection.project import years_to_extinction
from reporter.pension_fund.projection.salaries import PayIndex


@dataclass(frozen=True)
class EntryAgeRates:
    career: Ints  # for each member: those of one career share rules, sex, age and service
    rates: Floats  # for each career: PV of benefits / PV of earnings, both at entry


def entry_age_rates(
    inputs: FundInputs, actives: Members, assumed: Assumptions, discount_shift: float = 0
) -> EntryAgeRates:
    career = np.zeros(len(actives), dtype=np.int64)
    if not len(actives):
        return EntryAgeRates(career, np.zeros(0))
    half_age = assumed.half_ages(actives)
    half_service = half_years(service_at_valuation(actives, assumed))
    parts = list(split_members(actives, inputs.rules, assumed))
    kind = np.zeros(len(actives), dtype=np.int64)
    for number, (_, _, rows) in enumerate(parts):
        kind[rows] = number
    cells = Cells.by(kind, actives.sex, half_age, half_service)
    career[cells.order] = np.repeat(np.arange(len(cells)), cells.sizes)

    # The projection starts when the earliest joined, and the others are its future joiners.
    years_back = (half_service + 1) // 2
    most, today = max(int(years_back.max()), 0), inputs.valuation_date
    joined = assumed.timeline.start - years_back
    entrants = Members.of(
        len(actives),
        status=actives.status,
        sex=actives.sex,
        birth_date=dates_at(joined - (half_age - half_service + 0.5).clip(0.5) / 2),
        credited_service=(years_back - most).astype(float),
        count=actives.count,
    )
    then = _earlier(inputs, same_day_in(today.year - most, today), entrants)
    at_entry = replace(then.assumed.shifted(discount_shift), withdrawals=None)
    values = PresentValues(len(cells), at_entry.discount_rate)
    own_history = inputs.about.liabilities.entry_age_rules == "own-history"
    for own, own_basis, rows in parts:
        basis, part = at_entry.of_subgroups(own_basis.subgroups), entrants.take(rows)
        part = replace(part, salary=actives.salary[rows] / _pay_by_now(part, basis, most))
        rules = rules_since(own.model_copy(update={"tiers": {}}), today, own_history)
        post_members(part, career[rows], rules, basis, values)
    return EntryAgeRates(career, ratio(values.benefits, values.earnings))


def _earlier(inputs: FundInputs, day: date, entrants: Members) -> FundInputs:
    basis = basis_since(inputs.basis, inputs.valuation_date)
    then = replace(inputs, valuation_date=day, basis=basis)
    return then.over(years_to_extinction(entrants, then))


def _pay_by_now(entrants: Members, assumed: Assumptions, years: int) -> Floats:
    """Each one's pay after so many years, as a multiple of that at the start."""
    half_age, half_service = assumed.half_ages(entrants), half_years(entrants.credited_service)
    cells, growth = Cells.by(half_age, half_service), np.empty(len(entrants))
    index = PayIndex(assumed, 0, cells.shared(half_age), cells.shared(half_service), years)
    growth[cells.order] = cells.spread(index.last)
    return growth
