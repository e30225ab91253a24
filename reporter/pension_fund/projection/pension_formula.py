"""The pension formula and commutation. The projection, `explain` and the prose all use these."""

from functools import reduce
from itertools import pairwise
from operator import add
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import Floats, Ints
from reporter.inputs.timeline import instant
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.steps import Step, money, rate


def accrual_between(rules: Rules, start: ArrayLike, end: ArrayLike) -> Floats:
    """The share of salary earned by service between two instants, before any maximum."""
    return rules.accrual.total(start, end)


def accrual_by_period(rules: Rules, start: float, end: float) -> Step:
    """The same for one member, as Σ years × rate over the periods that had one rate."""
    changes = [instant(day) for day, _ in rules.accrual.changes]
    periods = pairwise([start, *(change for change in changes if start < change < end), end])
    return reduce(add, (Step("years", b - a) * rate(rules.accrual.at(a)) for a, b in periods))


def capped_accrual(rules: Rules, accrual: ArrayLike) -> Step:
    if rules.maximum_pension is None:
        return rate(accrual)
    return rate(accrual).at_most(rate(rules.maximum_pension)).named("capped accrual")


def pension_earned(rules: Rules, accrual: ArrayLike, final_salary: ArrayLike) -> Step:
    """The accrued pension: yearly, and before any reduction, minimum or commutation."""
    return (capped_accrual(rules, accrual) * money(final_salary)).named("accrued pension")


def pension_awarded(accrued: Step, early_factor: Floats | None, minimum: Floats | None) -> Step:
    """On leaving service: yearly, and before commutation."""
    pension = accrued if early_factor is None else accrued * rate(early_factor)
    return pension if minimum is None else pension.at_least(money(minimum))


def early_retirement_factor(rules: Rules, age: Ints) -> Floats:
    """The share of the accrued pension paid to someone who retires early at this age."""
    early = rules.early_retirement
    if early and early.factors:
        return early.factors.at(age)
    years_early = np.maximum(rules.normal_retirement_age - age, 0)
    return np.asarray(np.maximum(1 - (early.reduction if early else 0.0) * years_early, 0))


class CommutationSteps(NamedTuple):
    share: Step  # of the pension that is given up
    gratuity: Step
    pension_left: Step


def commutation(rules: Rules, basis: Basis, pension: float) -> CommutationSteps:
    rule = rules.commutation
    allowed, factor = (rule.share, rule.factor) if rule else (0.0, 0.0)
    share = (rate(allowed) * rate(basis.commutation_take_up)).named("share given up")
    gratuity = money(pension) * share * Step("number", factor)
    return CommutationSteps(share, gratuity, money(pension) * (rate(1) - share).named("share kept"))


def commuted_share(rules: Rules, basis: Basis) -> float:
    return float(commutation(rules, basis, 1).share.result)


def gratuity_multiple(rules: Rules, basis: Basis) -> float:
    """The gratuity for each unit of yearly pension before commutation."""
    return float(commutation(rules, basis, 1).gratuity.result)


def commutes_on_leaving(rules: Rules) -> bool:
    return rules.commutation is not None and rules.commutation.on_leaving == "discounted"
