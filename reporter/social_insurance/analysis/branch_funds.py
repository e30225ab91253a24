"""One scheme's assets, divided between the funds of its branches."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.scheme.cash_flows import CashFlows, SpecialPayments
from reporter.scheme.financing.fund import roll
from reporter.social_insurance.inputs.branch_rules import BRANCHES
from reporter.social_insurance.inputs.history import History
from reporter.social_insurance.projection.scheme import Projection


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


def branches_of(flows: CashFlows, projection: Projection, history: History) -> dict[str, Branch]:
    """The long-term branch takes whatever has no fund of its own. A fund opens at its balance in
    the branch accounts or, without one, at its reserve."""
    rules, benefits, others = projection.inputs.rules, projection.benefits_by_branch, {}
    balances = history.by_branch("fund", projection.inputs.timeline.valuation_date.year)
    funds = (rules.funds.short_term, rules.funds.employment_injury) if rules.funds else ()
    for name, fund in zip(BRANCHES[1:], funds, strict=False):
        if fund:
            opening = balances.get(name, (fund.reserve or 0) * benefits[name][0])
            others[name] = Branch(
                benefits[name], fund.share, 0 if rules.new_scheme else opening, fund.reserve
            )
    rest = Branch(
        np.sum([paid for name, paid in benefits.items() if name not in others], axis=0),
        1 - sum(branch.share for branch in others.values()),
        flows.opening_assets - sum(branch.opening_assets for branch in others.values()),
    )
    return {"long_term": rest, **others}


def branch_funds(
    flows: CashFlows, branches: Mapping[str, Branch], administration_by_benefits: float = 0
) -> dict[str, BranchFund]:
    """Each fund earns the scheme's return on its own balance. The first branch makes the transfers
    that hold the others at their reserves, and takes any special contributions, so together they
    equal the scheme's fund."""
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
    special = SpecialPayments() if given is None else flows.special
    paid, worth = special.yearly(len(flows.years)), special.in_mid_year(flows.investment_return)
    net_flow = contributions + worth - branch.benefits - administration

    def transfer(t: int, balance: Floats) -> Floats:
        if given is not None:
            return np.asarray(given[t])
        held = balance if branch.reserve is None else branch.reserve * branch.benefits[t]
        return held - balance

    income, transfers, closing = roll(
        branch.opening_assets, net_flow, flows.investment_return, transfer=transfer
    )
    income = income + worth - paid
    return BranchFund(
        contributions + paid, income, branch.benefits, administration, transfers, closing
    )
