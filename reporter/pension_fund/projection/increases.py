"""Pension increases that the rules set. A pension is held in tranches, each with its own rate."""

from collections.abc import Callable

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.timeline import instant
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.rules import Rules

# A blended rate is shared between the nearest two of these blends, which is within 0.05% of exact.
_BLENDS = np.linspace(1, 0, 11)


def period_increases(rules: Rules, assumed: Assumptions) -> Floats:
    """Years × periods of service, the earliest first."""
    if (rule := rules.pension_increase) is None:
        return assumed.pension_increase[:, None]
    periods = [*(rule.for_service_before[day] for day in sorted(rule.for_service_before)), rule]
    index, starts = assumed.basis.pension_increase, assumed.timeline.year_starts
    return np.stack([period.rates(index, starts) for period in periods], axis=1)


def tranche_increases(rules: Rules, assumed: Assumptions) -> Floats:
    """Years × tranches."""
    rates = period_increases(rules, assumed)
    return rates @ np.array([_BLENDS, 1 - _BLENDS]) if is_blended(rules) else rates


def period_shares(rules: Rules, earned_by: Callable[[float], Floats]) -> Floats | None:
    """The share of each pension that each period earned, along a new first axis; None for one.

    `earned_by` gives the pensions that service before an instant earned.
    """
    rule = rules.pension_increase
    if rule is None or not rule.for_service_before:
        return None
    whole = earned_by(np.inf)
    before = [ratio(earned_by(instant(day)), whole) for day in sorted(rule.for_service_before)]
    return np.diff(before, axis=0, prepend=0, append=1)


def tranche_shares(rules: Rules, by_period: Floats | None) -> Floats | None:
    if by_period is None or not is_blended(rules):
        return by_period
    distance = np.abs(np.subtract.outer(_BLENDS, by_period[0]))
    return np.asarray(np.maximum(1 - distance * (len(_BLENDS) - 1), 0))


def is_blended(rules: Rules) -> bool:
    return rules.pension_increase is not None and rules.pension_increase.blended
