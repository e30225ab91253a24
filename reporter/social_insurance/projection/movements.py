"""The rates at which insured people join, leave and retire, from the rules and the basis."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import Timeline, instant
from reporter.population.labour import LabourMarket
from reporter.social_insurance.inputs.data import WORKING_AGES
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.quantities import RatesBySex
from reporter.social_insurance.inputs.rules import Rules
from reporter.social_insurance.projection.insured import Movements, having
from reporter.social_insurance.projection.pension_age import PensionAge

_AGES = np.arange(WORKING_AGES)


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


def movements(inputs: Inputs, labour: LabourMarket, people: Floats, dying: Floats) -> Movements:
    """`people` and `dying` are by [year, sex, age at the end of the year]."""
    rules, basis, timeline = inputs.rules, inputs.basis, inputs.timeline
    insured, working = basis.insured, np.s_[..., :WORKING_AGES]
    of_age = PensionAge(rules.retirement.age, timeline)
    pension_age, claiming = of_age.so_far, of_age.reaching[:, None]
    in_force = np.ones(timeline.horizon)
    if rules.new_scheme:
        in_force = np.clip(timeline.year_starts + 1 - instant(rules.new_scheme.starts), 0, 1)
    take_up = insured.take_up.at(timeline.years) * (in_force > 0)
    wanted = covered_group(insured.group, labour)[1:] * inputs.coverage
    # Coverage and density were measured under today's pension age. If it rises, people carry on
    # as they were in the last year before it, and the later pattern moves with it.
    today = round(12 * rules.retirement.age.on(timeline.valuation_date)) / 12
    as_today = np.where(today > _AGES, _AGES, np.maximum(_AGES - (pension_age - today), today - 1))
    density = np.stack([np.interp(as_today, _AGES, d) for d in inputs.density[working]], 1)
    is_open = (np.floor(np.minimum(pension_age, today)) > _AGES)[:, None] * np.ones((1, 2, 1))
    if rules.new_scheme:
        # Those already of pension age can join a new scheme in its first year.
        first = np.argmax(in_force > 0)
        is_open[first] = (pension_age[first] + _last_year(basis.retirement) > _AGES)[None]
    incidence, cover = np.zeros((2, WORKING_AGES)), qualifying(Schedule(0), rules, timeline)
    if rules.invalidity and basis.invalidity:
        incidence = basis.invalidity.incidence.by_age()[working]
        cover = qualifying(rules.weeks_needed(rules.invalidity), rules, timeline)
    return Movements(
        wanted=wanted[working] * take_up[:, None, None],
        is_open=is_open,
        population=people[working],
        dying=dying[working],
        invalidity=incidence * (1 - claiming),
        invalidity_cover=cover,
        retiring=_retiring(basis.retirement, of_age),
        claiming=claiming * np.ones((1, 2, 1)),
        early=_early(inputs, of_age),
        # A step that straddles the qualifying period waits, so that nobody goes early on a grant.
        early_cover=np.floor(
            qualifying(rules.weeks_needed(rules.retirement), rules, timeline) + 1e-9
        ),
        density=density * in_force[:, None, None],
        leaving=insured.leaving.at(_AGES),
        returning=insured.returning,
    )


def _last_year(rates: RatesBySex) -> int:
    return int(max(curve.points[-1][0] for curve in rates.curves))


def retirement_pattern(rates: RatesBySex) -> Floats:
    """By [sex, years past the pension age]: the share of contributors who retire then."""
    working = np.cumprod(1 - rates.by_age()[:, : _last_year(rates) + 1], axis=1)
    working[:, -1] = 0
    return np.asarray(-np.diff(working, prepend=1))


def _early(inputs: Inputs, of_age: PensionAge) -> Floats:
    rule, rates = inputs.rules.retirement.early, inputs.basis.early_retirement
    if rule is None or rates is None:
        return np.zeros((inputs.timeline.horizon, 2, WORKING_AGES))
    waiting, old_enough = 1 - of_age.reached(), PensionAge(rule.age, inputs.timeline).reached()
    eligible = ratio(np.maximum(old_enough - of_age.reached(), 0), waiting)
    return np.asarray(eligible[:, None] * rates.by_age()[:, :WORKING_AGES])


def _retiring(rates: RatesBySex, of_age: PensionAge) -> Floats:
    """Each part of a cohort follows the pattern from the year in which it reaches the age."""
    going = retirement_pattern(rates)
    reached = np.array([of_age.reached(back) for back in range(going.shape[1] + 1)])
    before, after = (
        np.einsum("sk,kta->tsa", going, 1 - shares) for shares in (reached[1:], reached[:-1])
    )
    return 1 - ratio(after, before)
