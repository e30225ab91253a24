"""Who may retire, and the chance of each way of leaving service in a year."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.basis import Basis, Termination
from reporter.pension_fund.inputs.rules import Condition, Rules

_BEYOND_ANY_AGE = 300


@dataclass(frozen=True)
class AgeAndService:
    """Of each cell in one year, or in each of many."""

    table_age: Ints  # when the year opens, on the basis's age definition
    opening_service: Ints  # completed years when the year opens
    age_reached: Ints  # on the birthday that falls in the year
    service: Ints  # completed years in the middle of the year, when exits happen

    @staticmethod
    def in_year(
        t: Ints | int, half_age: Ints, half_service: Ints, assumed: Assumptions
    ) -> "AgeAndService":
        """From the completed half-years at the valuation date."""
        return AgeAndService(
            table_age=assumed.table_age(half_age) + t,
            opening_service=half_service // 2 + t,
            age_reached=half_age // 2 + 1 + t,
            service=(half_service + 1) // 2 + t,
        )


@dataclass(frozen=True)
class Exits:
    """Probabilities for a member in service when the year opens. They add up to 1."""

    death: Floats
    ill_health: Floats
    retirement: Floats
    leaving: Floats  # includes anyone who reaches retirement without having vested
    staying: Floats
    vested: Flags
    early: Flags  # retirement this year would be early


def exits(rules: Rules, basis: Basis, attained: AgeAndService, death: Floats) -> Exits:
    """Each rate acts on those whom the ones before it leave: death, ill health, then the rest."""
    age, service, assumed = attained.age_reached, attained.service, basis.retirement
    vested = service >= rules.vesting_years
    wait = years_to_full_pension(rules, age, service)
    normal = wait == 0
    early = ~normal & may_retire_early(rules, age, service)

    rate = np.where(normal, assumed.normal_by_age.at(age), _termination(basis, attained, wait))
    early_rate = assumed.early_by_age.at(age) if assumed.early_by_age else np.zeros(age.shape)
    if assumed.early is not None:
        first_chance = ~may_retire_early(rules, age - 1, service - 1)
        early_rate = np.where(first_chance, assumed.early, early_rate)
    rate = np.where(early, early_rate, rate)
    if assumed.latest_age is not None:
        rate = np.where(normal & (age >= assumed.latest_age), 1.0, rate)

    alive = 1 - death
    ill = np.zeros(age.shape)
    if assumed.ill_health_by_age and rules.ill_health:
        covered = ~normal & (service >= rules.ill_health.service)
        ill = alive * assumed.ill_health_by_age.at(attained.table_age) * covered
    going = (alive - ill) * rate
    retirement = going * (vested & (normal | early))
    return Exits(death, ill, retirement, going - retirement, alive - ill - going, vested, early)


def age_when_all_have_left(rules: Rules, basis: Basis) -> int:
    """From this age on, nobody who opens a year in service stays to its end."""
    assumed, ages = basis.retirement, np.arange(rules.normal_retirement_age, _BEYOND_ANY_AGE)
    may_stay = (assumed.normal_by_age.at(ages) < 1) & (ages < (assumed.latest_age or np.inf))
    return int(ages[may_stay].max(initial=ages[0] - 1)) + 1


def years_to_full_pension(rules: Rules, age: Ints, service: Ints) -> Ints:
    """For a member who stays in service; 0 once it is due."""
    wait = np.maximum(rules.normal_retirement_age - age, 0)
    for condition in rules.unreduced_retirement:
        wait = np.minimum(wait, _years_to_meet(condition, rules, age, service))
    return np.asarray(wait)


def may_retire_early(rules: Rules, age: Ints, service: Ints) -> Flags:
    allowed = np.zeros(age.shape, dtype=bool)
    if early := rules.early_retirement:
        if early.years_before_normal is not None:
            allowed |= age >= rules.normal_retirement_age - early.years_before_normal
        for condition in early.conditions:
            allowed |= _years_to_meet(condition, rules, age, service) == 0
    return allowed & (service >= rules.vesting_years)


def _years_to_meet(condition: Condition, rules: Rules, age: Ints, service: Ints) -> Ints:
    for_service = max(condition.service, rules.vesting_years) - service
    for_sum = (condition.age_plus_service - age - service + 1) // 2  # the sum gains 2 a year
    return np.asarray(np.maximum.reduce([condition.age - age, for_service, for_sum]).clip(0))


def _termination(basis: Basis, attained: AgeAndService, years_to_go: Ints) -> Floats:
    table = basis.termination
    ultimate = _ultimate(table, attained, years_to_go)
    if table.by_service is None:
        return np.zeros(years_to_go.shape) if ultimate is None else ultimate
    select = table.by_service.at(attained.opening_service)
    if ultimate is None:
        return select
    return np.where(attained.opening_service <= table.by_service.points[-1][0], select, ultimate)


def _ultimate(table: Termination, attained: AgeAndService, years_to_go: Ints) -> Floats | None:
    if table.by_entry_age:
        entry_ages = np.array(sorted(table.by_entry_age))
        halfway = (entry_ages[1:] + entry_ages[:-1]) / 2
        nearest = np.searchsorted(halfway, attained.table_age - attained.opening_service)
        rates = np.array([table.by_entry_age[int(e)].at(attained.table_age) for e in entry_ages])
        return np.asarray(np.take_along_axis(rates, nearest[None], axis=0)[0])
    if table.by_years_to_retirement:
        return table.by_years_to_retirement.at(years_to_go)
    return table.by_age.at(attained.table_age) if table.by_age else None
