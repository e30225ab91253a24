"""What the basis expects of each member's pay or pension by the horizon."""

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.inputs.ages import half_years
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.members import DEFERRED, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.inputs.tiers import split_by_basis
from reporter.pension_fund.projection.actives import service_at_valuation
from reporter.pension_fund.projection.cohorts import former_by_rules
from reporter.pension_fund.projection.former_members import former_period_shares
from reporter.pension_fund.projection.increases import tranche_shares
from reporter.pension_fund.projection.salaries import PayIndex


def pay_growth(actives: Members, rules: Rules, assumed: Assumptions) -> Floats:
    """Each member's pay in the last projected year, as a multiple of today's."""
    half_age, growth = assumed.half_ages(actives), np.empty(len(actives))
    half_service = half_years(service_at_valuation(actives, assumed))
    for own, rows in split_by_basis(actives, np.arange(len(actives)), rules, assumed):
        index = PayIndex(own, 0, half_age[rows], half_service[rows], assumed.timeline.horizon)
        growth[rows] = index.last
    return growth


def pension_growth(members: Members, rules: Rules, assumed: Assumptions) -> Floats:
    """The same for the pensions of those who are not in service."""
    growth = np.empty(len(members))
    for former, rows, yearly in former_by_rules(members, rules, assumed):
        paid, waiting = (
            np.prod(1 + share * yearly.increases, axis=0)[:, None]
            for share in (1, assumed.basis.deferred_indexation)
        )
        by_tranche = np.where(former.status == DEFERRED, waiting, paid)
        shares = tranche_shares(yearly.rules, former_period_shares(former, yearly.rules))
        growth[rows] = (by_tranche * (1 if shares is None else shares)).sum(axis=0)
    return growth
