"""The accrued liability rolled forward from the last review to this one."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.analysis.liabilities.expected import (
    expected_members,
    with_expected_pay,
    with_expected_pensions,
)
from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.analysis.reconciliation.censuses import last_census
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import FundInputs, read_inputs
from reporter.pension_fund.inputs.funding import CostMethod
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.projection.project import FundCashFlows
from reporter.scheme.analysis.reconciliation.bridge import Bridge, Step


@dataclass(frozen=True)
class Movement:
    """A rise in the liability is positive. Everything between the two ends adds up to the change.

    Service cost and interest are on the last review's basis; benefits are those in the accounts.
    """

    opening: float
    service_cost: float
    interest: float
    benefits_paid: float
    pay: float  # salaries today differ from those expected
    pensions: float | None  # so do pensions in payment; None unless members can be matched
    other: float  # deaths, exits, joiners and changes in the data
    changes: list[tuple[Step[FundReview], float]]  # in the rules and the basis, in order
    closing: float
    on_expected_amounts: Members  # today's members, with the pay and pensions expected
    is_matched: bool = False  # pay was compared member by member, not on average

    @property
    def expected(self) -> float:
        return self.opening + self.service_cost + self.interest - self.benefits_paid


def roll_forward(review: FundReview, bridge: Bridge[FundReview, FundCashFlows]) -> Movement:
    """A funded plan's cost method is part of its basis, so a new one is a change like any other."""
    key = ("liability movement", repr(review.settings.values))
    return review.folder.once(key, lambda: _roll_forward(review, bridge))


def _roll_forward(review: FundReview, bridge: Bridge[FundReview, FundCashFlows]) -> Movement:
    last, years, rebased = read_inputs(bridge.previous), bridge.years, bridge.flows.inputs
    method = rebased.cost_method
    members = expected_members(last, years)
    closed = ClosedGroup(last, members, years=years)
    opening = _liability(last, method)
    cost = np.array([closed.normal_cost(method, year).sum() for year in range(years)])
    paid = read_inputs(review).accounts["benefits"][-years:]
    interest = _interest(opening, cost - paid, closed.assumed.discount_rate[:years])

    before, today = last_census(review), rebased.members
    start = _liability(rebased, method)
    as_expected, is_matched = with_expected_pay(last, members, before, today, years)
    without_pay = _liability(rebased, method, as_expected)
    indexed = with_expected_pensions(last, before, as_expected, years)
    without_both = without_pay if indexed is None else _liability(rebased, method, indexed)

    changed = (read_inputs(step.review) for step in bridge.steps)
    levels = [start, *(_liability(inputs, inputs.cost_method) for inputs in changed)]
    return Movement(
        opening=opening,
        service_cost=float(cost.sum()),
        interest=interest,
        benefits_paid=float(paid.sum()),
        pay=start - without_pay,
        pensions=None if indexed is None else without_pay - without_both,
        other=without_both - (opening + float((cost - paid).sum()) + interest),
        changes=list(zip(bridge.steps, np.diff(levels).tolist(), strict=True)),
        closing=levels[-1],
        on_expected_amounts=as_expected if indexed is None else indexed,
        is_matched=is_matched,
    )


def _liability(inputs: FundInputs, method: CostMethod, members: Members | None = None) -> float:
    members = inputs.members if members is None else members
    return float(ClosedGroup(inputs, members).accrued_liability(method).sum())


def _interest(liability: float, net_growth: Floats, rates: Floats) -> float:
    """A year's on the opening liability, and half a year's on the service cost less benefits."""
    total = 0.0
    for growth, rate in zip(net_growth.tolist(), rates.tolist(), strict=True):
        interest = liability * rate + growth * ((1 + rate) ** 0.5 - 1)
        liability, total = liability + growth + interest, total + interest
    return total
