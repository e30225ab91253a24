"""A row for every member, made a batch at a time so that memory stays bounded."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import SEXES
from reporter.pension_fund.analysis.explanation.accrued_benefits import accrued_benefits
from reporter.pension_fund.analysis.explanation.census_members import CensusMembers
from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import ACTIVE, STATUSES, SURVIVOR, Members

BATCH = 10_000

Batch = dict[str, NDArray[Any]]  # by column


def batches(inputs: FundInputs, people: CensusMembers) -> Iterator[Batch]:
    """In the census's order. Amounts are for one person, whatever the row's count."""
    for start in range(0, len(people.members), BATCH):
        rows = np.arange(start, min(start + BATCH, len(people.members)))
        yield _batch(inputs, people.members.take(rows), people.filled_in[rows])


def _batch(inputs: FundInputs, members: Members, filled_in: NDArray[Any]) -> Batch:
    size, method = len(members), inputs.cost_method
    accrued = accrued_benefits(members, inputs.rules, inputs.over(1).assumed)
    closed = ClosedGroup(inputs, replace(members, count=np.ones(size)), np.arange(size))
    active = members.status == ACTIVE
    former = ~active & (members.status != SURVIVOR)
    deduction = np.where(former, accrued.offset_deduction, np.nan)
    is_settled = ~np.isnan(members.offset)
    estimated = accrued.salary_estimated + 2 * accrued.service_estimated
    basis = np.array(
        ["recorded salary and service", "estimated salary", "estimated service", "both estimated"],
        dtype=object,
    )[estimated]
    basis[np.isnan(deduction)] = "not known: needs salary or service"
    basis[is_settled] = "as given in the census"
    return {
        "member_id": members.member_id,
        "status": np.array(STATUSES)[members.status],
        "sex": np.array(SEXES)[members.sex],
        "employer": members.employer,
        "count": members.count,
        "tiers": accrued.tiers,
        "age": accrued.age,
        "service": accrued.service,
        "vested": accrued.vested,
        "normal_retirement_age": accrued.normal_retirement_age,
        "final_salary": accrued.final_salary,
        "accrued_pension": accrued.accrued_pension,
        "pension": np.where(active, np.nan, members.pension),
        "social_security": np.where(former & ~is_settled, accrued.social_security, np.nan),
        "offset": deduction,
        "pension_after_offset": members.pension - deduction,
        "offset_from": np.where(former, accrued.offset_from, np.datetime64("NaT", "D")),
        "offset_basis": np.where(former, basis, ""),
        "salary_estimated": accrued.salary_estimated,
        "service_estimated": accrued.service_estimated,
        "full_pension_estimated": accrued.full_pension_estimated,
        "filled_in": filled_in,
        "refund_balance": accrued.refund_balance,
        "pv_benefits": closed.former.benefits + closed.whole.benefits,
        "accrued_liability": closed.accrued_liability(method),
        "normal_cost": np.where(active, closed.normal_cost(method), np.nan),
    }
