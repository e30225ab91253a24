"""The loss on the accrued liability from exits and joiners, by the status that members had.

Each group's liability is rolled forward on the last review's basis, and set against what the same
people, on the pay and pensions expected, are worth today.
"""

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.analysis.funding.layers import with_interest
from reporter.pension_fund.analysis.liabilities.expected import expected_members
from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.analysis.liabilities.obligation import Movement
from reporter.pension_fund.analysis.reconciliation.matching import matched_members
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import FundInputs, read_inputs
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, SURVIVOR, Members
from reporter.pension_fund.projection.project import FundCashFlows, project_members
from reporter.scheme.analysis.reconciliation.bridge import Bridge

_GROUPS = ("retirements", "leavers", "deferred_members", "pensioner_deaths", "joiners")
_MAY_RETIRE, _OTHER_ACTIVES, _DEFERREDS, _PENSIONERS, _JOINERS, _UNEXPLAINED = range(6)


def membership_losses(
    review: FundReview, bridge: Bridge[FundReview, FundCashFlows], moved: Movement
) -> dict[str, float]:
    """By `_GROUPS`, and for `benefit_payments` that differ from those expected. A gain is negative.

    Former members who appear from nowhere belong to no source.
    """
    matched = matched_members(review)
    if matched is None:
        return {}
    last, years, size = read_inputs(bridge.previous), bridge.years, _UNEXPLAINED + 1
    method, members = bridge.flows.inputs.cost_method, expected_members(last, years)
    groups = np.append(
        _groups(last.members, last.over(years)), [_JOINERS] * (len(members) - len(last.members))
    ).astype(int)
    closed = ClosedGroup(last, members, groups, years)
    payments = project_members(members, groups, size, last.rules, last.over(years).assumed).benefits

    def padded(values: Floats) -> Floats:
        return np.pad(values, (0, size - len(values)))

    expected, overpaid = padded(closed.accrued_liability(method)), np.zeros(())
    paid = read_inputs(review).accounts["benefits"][-years:]
    for t, rate in enumerate(closed.assumed.discount_rate[:years].tolist()):
        expected = with_interest(
            expected, payments[:, t] - padded(closed.normal_cost(method, t)), rate
        )
        overpaid = with_interest(overpaid, payments[:, t].sum() - paid[t], rate)

    status, is_here = matched.new.status, matched.row >= 0
    origin = np.select(
        [status == ACTIVE, status == SURVIVOR], [_JOINERS, _PENSIONERS], _UNEXPLAINED
    )
    origin[matched.row[is_here]] = _groups(matched.old, last.over(years))[is_here]
    today = ClosedGroup(bridge.flows.inputs, moved.on_expected_amounts, origin)
    losses = padded(today.accrued_liability(method)) - expected
    return dict(zip(_GROUPS, losses.tolist(), strict=False)) | {"benefit_payments": float(overpaid)}


def _groups(members: Members, last: FundInputs) -> Ints:
    """Active members are told apart by whether any were expected to retire in the years since."""
    groups = np.where(members.status == DEFERRED, _DEFERREDS, _PENSIONERS)
    rows = np.flatnonzero(members.status == ACTIVE)
    ledger = project_members(
        members.take(rows), np.arange(len(rows)), len(rows), last.rules, last.assumed
    )
    groups[rows] = np.where(ledger["retirements"].any(axis=1), _MAY_RETIRE, _OTHER_ACTIVES)
    return groups
