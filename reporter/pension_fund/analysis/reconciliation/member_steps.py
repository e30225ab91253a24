"""A fund's membership experience, split by cause where its members can be matched."""

from collections.abc import Iterator
from dataclasses import replace

from reporter.pension_fund.analysis.reconciliation.experience import (
    expected_amounts,
    with_expected,
    yardstick,
)
from reporter.pension_fund.analysis.reconciliation.history import as_it_turned_out
from reporter.pension_fund.analysis.reconciliation.matching import matched_members
from reporter.pension_fund.analysis.reconciliation.regrouping import regrouped
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.events import PENSIONS
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.projection.project import project_fund
from reporter.scheme.analysis.reconciliation.history import known_rises
from reporter.scheme.analysis.reconciliation.link import years_between
from reporter.scheme.analysis.reconciliation.rebasing import run_on
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Rerun
from reporter.scheme.inputs.events import PAY


def fund_reruns(
    review: FundReview, last: FundReview, rebased: FundReview, today: CashFlows
) -> Iterator[Rerun]:
    matched = matched_members(review)
    grouped, source = read_membership(last).grouped, last.about.data.grouped
    if matched is None and grouped and source and review.about.data.census:
        banded = regrouped(read_inputs(rebased), grouped, source)
        yield "membership", "Other changes in membership", _project(banded, rebased)
        yield "census", "Individual records in place of grouped data", today
        return
    if matched is None:
        yield "membership", "Members, pay and pensions", today
        return
    if review.about.previous and review.about.previous.census:
        flows = _project(matched.old, run_on(as_it_turned_out(review, last), years_between(review)))
        ahead = flows.window(years_between(review), last.basis.horizon)
        yield "records", "Individual records for the last review", ahead
    expected = expected_amounts(matched, yardstick(review, with_events=True))
    moved = with_expected(matched, expected)
    pay, pensions = known_rises(review, "pay", PAY), known_rises(review, "pensions", PENSIONS)
    yield "membership", "Joiners and exits", _project(moved, rebased)
    paid = replace(moved, salary=matched.new.salary)
    yield "pay", "Other changes in pay" if pay else "Pay rises given", _project(paid, rebased)
    yield "pensions", "Other changes in pensions" if pensions else "Pension increases given", today


def _project(members: Members, review: FundReview) -> CashFlows:
    return project_fund(replace(read_inputs(review), members=members, opening_assets=0.0))
