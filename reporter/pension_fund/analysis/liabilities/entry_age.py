"""The entry age normal rate: the level share of pay, from joining, that pays for a career.

Each member is valued as if joining today at their own entry age, on the rules and assumptions that
apply to their future service, and with the mortality of their own generation.
"""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.timeline import Timeline, same_day_in
from reporter.pension_fund.analysis.liabilities.present_values import PresentValues
from reporter.pension_fund.inputs.ages import dates_at, half_years
from reporter.pension_fund.inputs.assumptions import (
    Assumptions,
    deaths_by_year,
)
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.inputs.tiers import split_by_rules
from reporter.pension_fund.projection.actives import service_at_valuation
from reporter.pension_fund.projection.cohorts import post_members
from reporter.pension_fund.projection.model_points import Cells
from reporter.pension_fund.projection.project import years_to_extinction
from reporter.pension_fund.projection.salaries import merit_rise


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
    parts = list(split_by_rules(actives, inputs.rules))
    tier = np.zeros(len(actives), dtype=np.int64)
    for number, (_, rows) in enumerate(parts):
        tier[rows] = number
    cells = Cells.by(tier, actives.sex, half_age, half_service)
    career[cells.order] = np.repeat(np.arange(len(cells)), cells.sizes)

    age, years = assumed.table_age(cells.shared(half_age)), cells.shared(half_service) // 2
    entrants = Members.of(
        len(actives),
        status=actives.status,
        sex=actives.sex,
        birth_date=dates_at(assumed.timeline.start - (half_age - half_service + 0.5).clip(0) / 2),
        credited_service=0.0,
        salary=actives.salary / _merit_so_far(assumed, age, years)[career],
        count=actives.count,
    )
    horizon = years_to_extinction(entrants, inputs)
    at_entry = replace(inputs.over(horizon).assumed.shifted(discount_shift), withdrawals=None)
    entrants, at_entry = _in_own_generations(inputs, entrants, at_entry, years.clip(0)[career])
    values = PresentValues(len(cells), at_entry.discount_rate)
    for own, rows in parts:
        rules = own.model_copy(update={"tiers": {}})
        post_members(entrants.take(rows), career[rows], rules, at_entry, values)
    return EntryAgeRates(career, ratio(values.benefits, values.earnings))


def _merit_so_far(assumed: Assumptions, age: Ints, service: Ints) -> Floats:
    """Today's pay over today's starting pay."""
    growth, general = np.ones(len(age)), 1 + assumed.salary_increase[0]
    for back in range(1, int(service.max())):
        rise = merit_rise(assumed.basis, age - back, service - back)
        growth *= 1 + rise * (service > back) / general
    return growth


def _in_own_generations(
    inputs: FundInputs, entrants: Members, assumed: Assumptions, years_back: Ints
) -> tuple[Members, Assumptions]:
    """Where mortality improves, give each entrant the rates of so many years earlier."""
    day, horizon, most = inputs.valuation_date, assumed.timeline.horizon, years_back.max()
    longer = Timeline(same_day_in(day.year - int(most), day), horizon + int(most))
    tables = deaths_by_year(inputs.mortality, longer)
    if all((table == table[0]).all() for table in tables.values()):
        return entrants, assumed
    year = most + np.arange(horizon)[:, None] - np.arange(most + 1)
    stacked = {
        name: table[year].reshape(horizon, -1, table.shape[-1]) for name, table in tables.items()
    }
    assumed = replace(
        assumed,
        mortality=stacked["mortality"],
        active_mortality=stacked["active_mortality"],
        ill_health_mortality=stacked["ill_health_mortality"],
        survivor_mortality=stacked["survivor_mortality"],
    )
    return replace(entrants, sex=entrants.sex + 2 * years_back), assumed
