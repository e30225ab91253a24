"""The rates at which insured people join, leave and retire, from the rules and the basis."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import Timeline, instant
from reporter.population.labour import LabourMarket
from reporter.social_insurance.inputs.basis import Basis
from reporter.social_insurance.inputs.data import WORKING_AGES
from reporter.social_insurance.inputs.quantities import RatesBySex
from reporter.social_insurance.inputs.rules import Rules
from reporter.social_insurance.projection.insured import Movements, having

_AGES = np.arange(WORKING_AGES)


def pension_ages(age: Schedule, timeline: Timeline) -> Floats:
    """By [year, age]: the age at which each cohort first reaches the pension age then in force."""
    born = np.arange(-WORKING_AGES, timeline.horizon)
    ages = np.arange(40 * 12, 75 * 12 + 1) / 12
    reached = ages >= age.at(timeline.start + 0.5 + born[:, None] + ages) - 1e-9
    by_cohort = ages[np.argmax(reached, axis=1)]
    return np.asarray(by_cohort[np.arange(timeline.horizon)[:, None] - _AGES + WORKING_AGES])


def of_pension_age(pension_age: Floats) -> Floats:
    """By [year, age]: the share of those still waiting who reach the pension age in the year."""
    return np.asarray(np.clip(_AGES + 1 - pension_age, 0, 1))


def qualifying(weeks: Schedule, rules: Rules, timeline: Timeline) -> Floats:
    """By [year, years of contributions]: the share who have the weeks, over the year's months."""
    months = timeline.year_starts[:, None] + (np.arange(12) + 0.5) / 12
    return np.asarray(having(weeks.at(months) / rules.weeks_a_year).mean(axis=1))


def covered_group(group: str, labour: LabourMarket) -> Floats:
    return {
        "labour-force": labour.labour_force,
        "employed": labour.employed,
        "employees": labour.employees,
        "self-employed": labour.self_employed,
    }[group]


def movements(
    rules: Rules,
    basis: Basis,
    timeline: Timeline,
    labour: LabourMarket,
    people: Floats,
    dying: Floats,
) -> Movements:
    """`people` and `dying` are by [year, sex, age at the end of the year]."""
    insured, working = basis.insured, np.s_[..., :WORKING_AGES]
    pension_age = pension_ages(rules.retirement.age, timeline)
    claiming = of_pension_age(pension_age)[:, None]
    in_force = np.ones(timeline.horizon)
    if rules.new_scheme:
        in_force = np.clip(timeline.year_starts + 1 - instant(rules.new_scheme.starts), 0, 1)
    take_up = insured.take_up.at(timeline.years) * (in_force > 0)
    wanted = covered_group(insured.group, labour)[1:] * insured.coverage.by_age()
    # Coverage and density were measured under today's pension age. If it rises, people carry on
    # as they were in the last year before it, and the later pattern moves with it.
    today = rules.retirement.age.on(timeline.valuation_date)
    as_today = np.where(today > _AGES, _AGES, np.maximum(_AGES - (pension_age - today), today - 1))
    density = np.stack(
        [np.interp(as_today, _AGES, d) for d in insured.density.by_age()[working]], 1
    )
    is_open = (np.floor(np.minimum(pension_age, today)) > _AGES)[:, None] * np.ones((1, 2, 1))
    if rules.new_scheme:
        # Those already of pension age can join a new scheme in its first year.
        first = np.argmax(in_force > 0)
        is_open[first] = (pension_age[first] + _last_year(basis.retirement) > _AGES)[None]
    incidence, cover = np.zeros((2, WORKING_AGES)), qualifying(Schedule(0), rules, timeline)
    if rules.invalidity and basis.invalidity:
        incidence = basis.invalidity.incidence.by_age()[working]
        cover = qualifying(rules.invalidity.qualifying_weeks, rules, timeline)
    return Movements(
        wanted=wanted[working] * take_up[:, None, None],
        is_open=is_open,
        population=people[working],
        dying=dying[working],
        invalidity=incidence * (1 - claiming),
        invalidity_cover=cover,
        retiring=_retiring(basis.retirement, _AGES - pension_age),
        claiming=claiming * np.ones((1, 2, 1)),
        density=density * in_force[:, None, None],
        leaving=insured.leaving.at(_AGES),
        returning=insured.returning,
    )


def _last_year(rates: RatesBySex) -> int:
    return int(max(rates.male.points[-1][0], rates.female.points[-1][0]))


def _retiring(rates: RatesBySex, years_past: Floats) -> Floats:
    """A pension age between whole years mixes the patterns of the ages either side."""
    last = _last_year(rates)
    working = np.cumprod(1 - rates.by_age()[:, : last + 1], axis=1)
    working[:, last] = 0
    steps = np.arange(-1, last + 1)
    by_sex = []
    for still in working:
        before, after = (np.interp(years_past - d, steps, [1, *still]) for d in (1, 0))
        by_sex.append(1 - ratio(after, before))
    return np.stack(by_sex, axis=1)
