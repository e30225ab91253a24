"""A fund's membership experience, split by cause where its members can be matched."""

from collections.abc import Iterator
from dataclasses import replace

from reporter.pension_fund.analysis.reconciliation.experience import (
    expected_amounts,
    with_expected,
    yardstick,
)
from reporter.pension_fund.analysis.reconciliation.matching import matched_members
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.projection.project import project_fund
from reporter.scheme.analysis.reconciliation.link import years_between
from reporter.scheme.analysis.reconciliation.rebasing import run_on
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Rerun


def fund_reruns(
    review: FundReview, last: FundReview, rebased: FundReview, today: CashFlows
) -> Iterator[Rerun]:
    matched = matched_members(review)
    if matched is None:
        yield "membership", "Members, pay and pensions", today
        return
    if review.about.previous and review.about.previous.census:
        flows = _project(matched.old, run_on(last, years_between(review)))
        ahead = flows.window(years_between(review), last.basis.horizon)
        yield "records", "Fuller records of last time's members", ahead
    expected = expected_amounts(matched, yardstick(review))
    moved = with_expected(matched, expected)
    yield "membership", "Joiners and exits", _project(moved, rebased)
    paid = replace(moved, salary=matched.new.salary)
    yield "pay", "Pay rises given", _project(paid, rebased)
    yield "pensions", "Pension increases given", today


def _project(members: Members, review: FundReview) -> CashFlows:
    return project_fund(replace(read_inputs(review), members=members, opening_assets=0.0))
