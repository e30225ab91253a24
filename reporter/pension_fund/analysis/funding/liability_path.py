"""The accrued liability and normal cost of each future year, joiners included."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.pension_fund.analysis.funding.layers import with_interest
from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.analysis.liabilities.present_values import present_values
from reporter.pension_fund.inputs.funding import CostMethod
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.projection.joiners import one_joiner_a_year
from reporter.pension_fund.projection.project import FundCashFlows, years_to_extinction
from reporter.scheme.financing.discounting import discount_factors

# The unit credit methods need a run for each year measured. After these, they take every third.
_EVERY_YEAR = 5


@dataclass(frozen=True)
class LiabilityPath:
    liability: Floats  # at the valuation date, and then at the end of each year
    normal_cost: Floats  # of each year, as at its middle


def liability_path(flows: FundCashFlows, method: CostMethod) -> LiabilityPath:
    """closing = opening × (1 + i) + (normal cost − benefits) × (1 + i)^½, at the discount rate."""
    inputs, horizon = flows.inputs, len(flows.years)
    today, joiners = ClosedGroup(inputs, inputs.members, years=horizon), _joiners(flows)
    if method == "entry-age-normal":
        cost = np.array([today.normal_cost(method, year).sum() for year in range(horizon)])
        if joiners:
            cost = cost + _entry_age_cost(flows, joiners)
    else:
        groups = [today, *([ClosedGroup(inputs, joiners, years=horizon)] if joiners else [])]
        cost = _unit_credit_cost(flows, groups, method)
    liability = [np.asarray(today.accrued_liability(method).sum())]
    for net_paid, rate in zip(flows.benefits - cost, flows.discount_rate, strict=True):
        liability.append(with_interest(liability[-1], net_paid, rate))
    return LiabilityPath(np.array(liability), cost)


def _joiners(flows: FundCashFlows) -> Members | None:
    if flows.inputs.profile is None or not flows.joiners.any():
        return None
    joiners, year = one_joiner_a_year(flows.inputs.profile, flows.inputs.assumed)
    return replace(joiners, count=joiners.count * flows.joiners[year])


def _entry_age_cost(flows: FundCashFlows, joiners: Members) -> Floats:
    """Each joiner's rate is the present value of their benefits over that of their earnings."""
    inputs, horizon, size = flows.inputs, len(flows.years), len(joiners)
    assumed = inputs.over(max(years_to_extinction(joiners, inputs), horizon)).assumed
    values = present_values(joiners, np.arange(size), size, inputs.rules, assumed, None, horizon)
    rates = ratio(values.benefits, values.earnings)
    return np.asarray(values.early_earnings @ rates / values.discount[:horizon])


def _unit_credit_cost(
    flows: FundCashFlows, groups: list[ClosedGroup], method: CostMethod
) -> Floats:
    """Between two years that are measured, the cost is a level share of pay."""
    horizon, discount = len(flows.years), discount_factors(flows.discount_rate)
    measured = sorted({*range(min(_EVERY_YEAR, horizon)), *range(_EVERY_YEAR, horizon, 3), horizon})
    earned = {t: sum(group.earned(method, t).sum() for group in groups) for t in measured}
    cost = np.zeros(horizon)
    for start, end in pairwise(measured):
        pay = flows.earnings[start:end]
        if pay.any():
            cost[start:end] = pay * (earned[end] - earned[start]) / (pay @ discount[start:end])
    return cost
