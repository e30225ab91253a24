"""Exits, pay and pensions of the last review's members, against what was assumed for them."""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Flags, Floats, ratio
from reporter.pension_fund.analysis.reconciliation import matching
from reporter.pension_fund.analysis.reconciliation.history import as_it_turned_out
from reporter.pension_fund.analysis.reconciliation.matching import Matched
from reporter.pension_fund.inputs.ages import half_years, instants
from reporter.pension_fund.inputs.assumptions import Assumptions, death_rates
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import FundInputs, read_inputs
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.inputs.tiers import split_members
from reporter.pension_fund.projection.actives import service_at_valuation
from reporter.pension_fund.projection.cohorts import former_by_rules
from reporter.pension_fund.projection.decrements import AgeAndService, exits, years_to_full_pension
from reporter.pension_fund.projection.growth import pay_growth, pension_growth
from reporter.scheme.analysis.reconciliation.link import (
    previous_date,
    previous_review,
    years_between,
)

EXITS = {
    "leaving": "Leaving service",
    "early_retirement": "Early retirement",
    "normal_retirement": "Retirement on a full pension",
    "ill_health": "Ill-health retirement",
    "active_deaths": "Death in service",
    "pensioner_deaths": "Death of a pensioner",
}


@dataclass(frozen=True)
class Observed:
    actual: float
    expected: float
    variance: float = 0  # of the number, if the assumed rates are right


@dataclass(frozen=True)
class Growth:
    """Yearly rates, for those who had the same status at both dates."""

    count: float
    actual: float
    expected: float


def yardstick(review: FundReview, with_events: bool = False) -> FundInputs:
    """The last review over the years since. Without its folder, today's basis stands in."""
    then = previous_review(review)
    last = read_inputs(as_it_turned_out(review, then) if then and with_events else then or review)
    return replace(last, valuation_date=previous_date(review), horizon=years_between(review))


def study_exits(matched: Matched, last: FundInputs) -> dict[str, Observed]:
    """expected = Σ over years (those still there when the year opened × that year's rate)."""
    assumed, old, fate = last.assumed, matched.old, matched.fate
    year = np.floor(instants(matched.exit_date) - assumed.timeline.start + 1e-9)
    rows = old.status == ACTIVE
    rates, is_due = _exit_rates(old.take(rows), last.rules, assumed)
    causes = {
        matching.RETIREMENT: rates["early_retirement"] + rates["normal_retirement"],
        matching.ILL_HEALTH: rates["ill_health"],
        matching.LEAVING: rates["leaving"],
        matching.DEATH: rates["active_deaths"],
    }
    any_exit = np.sum(list(causes.values()), axis=0)
    chance = np.select([fate[rows] == cause for cause in causes], list(causes.values()), any_exit)
    going = old.count[rows] * _timing(year[rows], chance, any_exit) * ~matched.stayed[rows]
    present = old.count[rows] - np.cumsum(going, axis=0) + going
    going = going * ~matched.withdrawn[rows]  # they were at risk until then, but did not choose
    retiring = going * (fate[rows] == matching.RETIREMENT)
    actual = {
        "leaving": going * (fate[rows] == matching.LEAVING),
        "early_retirement": retiring * ~is_due,
        "normal_retirement": retiring * is_due,
        "ill_health": going * (fate[rows] == matching.ILL_HEALTH),
        "active_deaths": going * (fate[rows] == matching.DEATH),
    }
    study = {name: _observed(actual[name].sum(), present, rates[name]) for name in actual}

    rows = old.status == RETIRED
    death = np.zeros((assumed.timeline.horizon, rows.sum()))
    for retired, part, yearly in former_by_rules(old.take(rows), last.rules, assumed):
        death[:, part] = _pensioner_death_rates(retired, yearly.assumed)
    going = old.count[rows] * _timing(year[rows], death, death) * ~matched.stayed[rows]
    present = old.count[rows] - np.cumsum(going, axis=0) + going
    died = float(old.count[rows & matched.died].sum())
    return study | {"pensioner_deaths": _observed(died, present, death)}


def expected_amounts(matched: Matched, last: FundInputs) -> Floats:
    """What each old member's salary or pension would be by now, had their status not changed."""
    assumed, old = last.assumed, matched.old
    rows = old.status == ACTIVE
    actives, others, amounts = old.take(rows), old.take(~rows), np.empty(len(old))
    amounts[rows] = actives.salary * pay_growth(actives, last.rules, assumed)
    amounts[~rows] = others.pension * pension_growth(others, last.rules, assumed)
    return amounts


def growth(matched: Matched, expected: Floats, rows: Flags, years: int) -> Growth | None:
    """(total now / total then)^(1 / years) − 1, among those of `rows` who stayed."""
    rows = rows & matched.stayed
    old, new = matched.old.take(rows), matched.new.take(matched.row[rows])
    count = np.minimum(old.count, new.count)
    then, now = (count @ np.where(m.status == ACTIVE, m.salary, m.pension) for m in (old, new))
    if not then > 0:
        return None
    actual, assumed = ((total / then) ** (1 / years) - 1 for total in (now, count @ expected[rows]))
    return Growth(float(count.sum()), float(actual), float(assumed))


def with_expected(matched: Matched, expected: Floats) -> Members:
    """Today's members, with the salaries and pensions of those who stayed as were expected."""
    salary, pension = matched.new.salary.copy(), matched.new.pension.copy()
    active = matched.old.status == ACTIVE
    for amounts, rows in ((salary, matched.stayed & active), (pension, matched.stayed & ~active)):
        amounts[matched.row[rows]] = expected[rows]
    return replace(matched.new, salary=salary, pension=pension)


def _observed(actual: float, present: Floats, rates: Floats) -> Observed:
    expected = present * rates
    return Observed(float(actual), float(expected.sum()), float((expected * (1 - rates)).sum()))


def _exit_rates(
    actives: Members, rules: Rules, assumed: Assumptions
) -> tuple[dict[str, Floats], Flags]:
    """By year between the reviews and member: each rate, and whether a full pension was due."""
    shape = (assumed.timeline.horizon, len(actives))
    rates, is_due = {name: np.zeros(shape) for name in EXITS}, np.zeros(shape, dtype=bool)
    for own, basis, rows in split_members(actives, rules, assumed):
        part = actives.take(rows)
        age, service = assumed.half_ages(part), half_years(service_at_valuation(part, assumed))
        for t in range(shape[0]):
            attained = AgeAndService.in_year(t, age, service, assumed)
            death = death_rates(basis.active_mortality[t], part.sex, attained.table_age)
            chances = exits(own, basis.basis, attained, death)
            due = years_to_full_pension(own, attained) == 0
            is_due[t, rows] = due
            rates["leaving"][t, rows] = chances.leaving
            rates["early_retirement"][t, rows] = chances.retirement * ~due
            rates["normal_retirement"][t, rows] = chances.retirement * due
            rates["ill_health"][t, rows] = chances.ill_health
            rates["active_deaths"][t, rows] = chances.death
    return rates, is_due


def _pensioner_death_rates(retired: Members, assumed: Assumptions) -> Floats:
    half_age = assumed.half_ages(retired)
    age = assumed.table_age(half_age)
    ill, well = (
        np.array([death_rates(table, retired.sex, age + t) for t, table in enumerate(tables)])
        for tables in (assumed.ill_health_mortality, assumed.mortality)
    )
    return np.where(retired.exit_cause == "ill-health", ill, well)


def _timing(year: Floats, chance: Floats, any_exit: Floats) -> Floats:
    """The share of each exit that falls in each year.

    Without a date, an exit is spread as the assumed rates would spread it, or else evenly.
    """
    likely = chance * np.cumprod(np.vstack([np.ones_like(year), 1 - any_exit[:-1]]), axis=0)
    total = likely.sum(axis=0)
    undated = np.where(total > 0, ratio(likely, total), 1 / len(chance))
    dated = np.arange(len(chance))[:, None] == year.clip(0, len(chance) - 1)
    return np.where(np.isnan(year), undated, dated)
