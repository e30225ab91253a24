"""The pension formula and commutation."""

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.rules import Rules


def accrued_pension(rules: Rules, accrual: Floats, final_salary: Floats) -> Floats:
    """min(accrual, maximum) × final salary: yearly, before any reduction or commutation.

    `accrual` is the scheme's accrual rate added up over the member's service.
    """
    return capped_accrual(rules, accrual) * final_salary


def capped_accrual(rules: Rules, accrual: Floats) -> Floats:
    return accrual if rules.maximum_pension is None else np.minimum(accrual, rules.maximum_pension)


def early_retirement_factor(rules: Rules, age: Ints) -> Floats:
    """The share of the accrued pension paid to someone who retires early at this age."""
    early = rules.early_retirement
    if early and early.factors:
        return early.factors.at(age)
    years_early = np.maximum(rules.normal_retirement_age - age, 0)
    return np.asarray(np.maximum(1 - (early.reduction if early else 0.0) * years_early, 0))


def commuted_share(rules: Rules, basis: Basis) -> float:
    return rules.commutation.share * basis.commutation_take_up if rules.commutation else 0.0


def gratuity_multiple(rules: Rules, basis: Basis) -> float:
    """The gratuity for each unit of yearly pension before commutation."""
    return commuted_share(rules, basis) * (rules.commutation.factor if rules.commutation else 0)


def commutes_on_leaving(rules: Rules) -> bool:
    return rules.commutation is not None and rules.commutation.on_leaving == "discounted"
