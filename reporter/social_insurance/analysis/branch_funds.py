"""One scheme's assets, divided between the funds of its branches."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.scheme.cash_flows import CashFlows


@dataclass(frozen=True)
class Branch:
    benefits: Floats
    share: float  # of contributions
    opening_assets: float
    reserve: float | None = None  # years of its benefits at which transfers hold it


@dataclass(frozen=True)
class BranchFund:
    contributions: Floats
    investment_income: Floats
    benefits: Floats
    administration: Floats
    transfers: Floats  # into the fund, at the end of the year
    net_assets: Floats

    @property
    def expenditure(self) -> Floats:
        return self.benefits + self.administration


def branch_funds(
    flows: CashFlows, branches: Mapping[str, Branch], administration_by_benefits: float = 0
) -> dict[str, BranchFund]:
    """Each fund earns the scheme's return on its own balance. The first branch makes the transfers
    that hold the others at their reserves, so together they equal the scheme's fund."""
    funds: dict[str, BranchFund] = {}
    (main, first), *others = branches.items()
    for name, branch in others:
        funds[name] = _roll(flows, branch, administration_by_benefits, None)
    paid_out = sum((fund.transfers for fund in funds.values()), np.zeros(len(flows.years)))
    return {main: _roll(flows, first, administration_by_benefits, -paid_out), **funds}


def _roll(flows: CashFlows, branch: Branch, by_benefits: float, given: Floats | None) -> BranchFund:
    of_benefits = np.where(flows.benefits > 0, ratio(branch.benefits, flows.benefits), branch.share)
    share = by_benefits * of_benefits + (1 - by_benefits) * branch.share
    contributions, administration = flows.contributions * branch.share, flows.administration * share
    net_flow = contributions - branch.benefits - administration
    income, transfers, closing = np.zeros((3, len(net_flow)))
    assets = branch.opening_assets
    for t, rate in enumerate(flows.investment_return):
        income[t] = rate * (assets + net_flow[t] / 2)
        assets += net_flow[t] + income[t]
        if given is not None:
            transfers[t] = given[t]
        elif branch.reserve is not None:
            transfers[t] = branch.reserve * branch.benefits[t] - assets
        closing[t] = assets = assets + transfers[t]
    return BranchFund(contributions, income, branch.benefits, administration, transfers, closing)
