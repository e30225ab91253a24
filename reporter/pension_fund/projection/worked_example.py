"""The benefits of an imagined member, for the review's worked examples."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.projection.offset import offset_today
from reporter.pension_fund.projection.pension_formula import (
    accrual_of_both_kinds,
    commuted_share,
    pension_earned,
)


@dataclass(frozen=True)
class WorkedExample:
    """Yearly amounts before commutation, for each length of service."""

    accrual_rate: float
    pension: Floats  # nil until it vests
    social_security: Floats
    offset: Floats


def worked_example(inputs: FundInputs, salary: float, service: Floats) -> WorkedExample:
    """All service accrues at today's rate, under the rules of a member who is in no tier."""
    rules, timeline = inputs.rules, inputs.assumed.timeline
    accrual_rate, pay = (
        float(accrual_of_both_kinds(rules).at(timeline.start)),
        np.full(len(service), salary),
    )
    earned = pension_earned(rules, accrual_rate * service, pay)
    pension = earned.only_if(service >= rules.vesting_years).result
    if rules.offset is None:
        return WorkedExample(accrual_rate, pension, 0 * pay, 0 * pay)
    test = offset_today(rules.offset, timeline, commuted_share(rules, inputs.basis))
    state, offset, _ = test.steps(pension, pay, service)
    return WorkedExample(accrual_rate, pension, state.result, offset.result)
