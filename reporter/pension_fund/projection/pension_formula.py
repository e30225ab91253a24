"""The pension formula and commutation. The projection, `explain` and the prose all use these."""

from functools import reduce
from itertools import pairwise
from operator import add
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import Floats, Ints
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import instant
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.steps import Step, money, rate


def accrual_between(rules: Rules, start: ArrayLike, end: ArrayLike) -> Floats:
    """The share of final salary earned from joining until an instant, before any maximum."""
    accrual, before = rules.accrual.total(start, end), 1.0
    for years, weight in _band_weights(rules):
        band_opens = np.minimum(np.add(start, years), np.maximum(start, end))
        later = rules.accrual.total(band_opens, np.maximum(start, end))
        accrual, before = accrual + (weight - before) * later, weight
    return accrual


def accrual_by_period(rules: Rules, start: float, end: float) -> Step:
    """The same for one member, as Σ years × rate over the periods that had one rate."""
    bands = {start + years: weight for years, weight in _band_weights(rules)}
    changes = sorted({*bands, *(instant(day) for day, _ in rules.accrual.changes)})

    def rate_from(moment: float) -> Step:
        weights = [1.0, *(weight for opens, weight in bands.items() if opens <= moment)]
        return rate(rules.accrual.at(moment) * weights[-1])

    periods = pairwise([start, *(change for change in changes if start < change < end), end])
    return reduce(add, (Step("years", b - a) * rate_from(a) for a, b in periods))


def _band_weights(rules: Rules) -> list[tuple[int, float]]:
    """Each later rate as a multiple of the first, so that it follows any dated change."""
    bands = sorted(rules.accrual_after_years.items()) if rules.accrual.first else []
    return [(years, later / rules.accrual.first) for years, later in bands]


def accrual_uplift(rules: Rules, age: Ints, service: Ints) -> Floats | None:
    """What the accrual is multiplied by, for a pension that starts at this age."""
    if not rules.accrual_at_retirement or not rules.accrual.first:
        return None
    best = np.full(np.broadcast(age, service).shape, np.nan)
    for step in rules.accrual_at_retirement:
        is_met = (age >= step.age) & (service >= step.service)
        is_met &= age + service >= step.age_plus_service
        best = np.fmax(best, np.where(is_met, step.accrual / rules.accrual.first, np.nan))
    return np.where(np.isnan(best), 1.0, best)


def accrual_of_both_kinds(rules: Rules) -> Schedule:
    """Final-salary and career-average rates added, for careers that are only known roughly."""
    if rules.career_average is None:
        return rules.accrual
    one, other = rules.accrual, rules.career_average.accrual
    days = sorted({day for path in (one, other) for day, _ in path.changes})
    return Schedule(one.first + other.first, tuple((d, one.on(d) + other.on(d)) for d in days))


def capped_accrual(rules: Rules, accrual: ArrayLike) -> Step:
    if rules.maximum_pension is None:
        return rate(accrual)
    return rate(accrual).at_most(rate(rules.maximum_pension)).named("capped accrual")


def pension_earned(
    rules: Rules, accrual: ArrayLike, final_salary: ArrayLike, career_average: Floats | None = None
) -> Step:
    """The accrued pension: yearly, and before any reduction, minimum or commutation."""
    pension = capped_accrual(rules, accrual) * money(final_salary)
    if career_average is not None:
        pension = pension + money(career_average)
        if rules.maximum_pension is not None:
            pension = pension.at_most(rate(rules.maximum_pension) * money(final_salary))
    return pension.named("accrued pension")


def cash_earned(cash: Schedule, start: ArrayLike, end: ArrayLike, final_salary: ArrayLike) -> Step:
    """The automatic cash for service between two instants, before any reduction."""
    return rate(cash.total(start, np.maximum(start, end))) * money(final_salary)


def pension_awarded(accrued: Step, early_factor: Floats | None, minimum: Floats | None) -> Step:
    """On leaving service: yearly, and before commutation."""
    pension = accrued if early_factor is None else accrued * rate(early_factor)
    return pension if minimum is None else pension.at_least(money(minimum))


def early_retirement_factor(rules: Rules, age: Ints, normal_age: Ints | int) -> Floats:
    """The share of the accrued pension paid to someone who retires early at this age."""
    early = rules.early_retirement
    if early and early.factors:
        return early.factors.at(age)
    years_early = np.maximum(normal_age - age, 0)
    return np.asarray(np.maximum(1 - (early.reduction if early else 0.0) * years_early, 0))


class CommutationSteps(NamedTuple):
    share: Step  # of the pension that is given up
    gratuity: Step
    pension_left: Step


def commutation(rules: Rules, basis: Basis, pension: float, cash: float = 0) -> CommutationSteps:
    """The gratuity is on top of the automatic `cash`, which counts towards any limit."""
    allowed, factor = _most_commuted(rules)[0], rules.commutation.factor if rules.commutation else 0
    if cash and pension:
        allowed = max(allowed - _most_commuted(rules)[1] * cash / pension, 0)
    share = (rate(allowed) * rate(basis.commutation_take_up)).named("share given up")
    gratuity = money(pension) * share * Step("number", factor)
    return CommutationSteps(share, gratuity, money(pension) * (rate(1) - share).named("share kept"))


def pension_spared(rules: Rules, basis: Basis) -> float:
    """How much less pension is exchanged for each unit of automatic cash."""
    return _most_commuted(rules)[1] * basis.commutation_take_up


def _most_commuted(rules: Rules) -> tuple[float, float]:
    """The most pension that may be given up is the first × pension − the second × automatic cash.

    With a limit s on capital value: cash + f·x = s × (cash + f·x + v × (pension − x)).
    """
    if (rule := rules.commutation) is None:
        return 0.0, 0.0
    if not rule.capital_value_factor or not rule.share:
        return rule.share, 0.0
    valued = rule.share * rule.capital_value_factor
    divisor = rule.factor * (1 - rule.share) + valued
    return valued / divisor, (1 - rule.share) / divisor


def commuted_share(rules: Rules, basis: Basis) -> float:
    return float(commutation(rules, basis, 1).share.result)


def gratuity_multiple(rules: Rules, basis: Basis) -> float:
    """The gratuity for each unit of yearly pension before commutation."""
    return float(commutation(rules, basis, 1).gratuity.result)


def commutes_on_leaving(rules: Rules) -> bool:
    return rules.commutation is not None and rules.commutation.on_leaving == "discounted"
