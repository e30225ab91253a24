"""A fund's membership experience, split by cause where its members can be matched."""

from collections.abc import Iterator

from reporter.pension_fund.analysis.reconciliation.experience import (
    expected_amounts,
    with_expected,
    yardstick,
)
from reporter.pension_fund.analysis.reconciliation.matching import matched_members
from reporter.pension_fund.inputs.data import FundReview, read_profile
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.projection.assumptions import assumptions_of
from reporter.pension_fund.projection.project import project_fund
from reporter.scheme.analysis.reconciliation.bridge import Bridge
from reporter.scheme.analysis.reconciliation.walk import Rerun, run_on, window
from reporter.scheme.cash_flows import CashFlows


def fund_reruns(bridge: Bridge, review: FundReview) -> Iterator[Rerun]:
    matched = matched_members(review)
    if matched is None:
        yield "membership", "Members, pay and pensions", bridge.flows
        return
    if review.about.previous and review.about.previous.census:
        flows = _project(matched.old, run_on(bridge.previous, bridge.years))
        ahead = window(flows, bridge.years, bridge.previous.basis.horizon)
        yield "records", "Fuller records of last time's members", ahead
    expected = expected_amounts(matched, yardstick(review))
    moved = with_expected(matched, expected, "salary", "pension")
    yield "membership", "Joiners and exits", _project(moved, bridge.start)
    paid = with_expected(matched, expected, "pension")
    yield "pay", "Pay rises given", _project(paid, bridge.start)
    yield "pensions", "Pension increases given", bridge.flows


def _project(members: Members, review: FundReview) -> CashFlows:
    return project_fund(members, read_profile(review), review.scheme, assumptions_of(review), 0.0)
