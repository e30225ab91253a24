"""The valuation of a fund: a pure function from members, rules and assumptions to cash flows."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.ages import exact_ages
from reporter.pension_fund.inputs.assumptions import OLDEST, Assumptions
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.joiner_profile import Profile
from reporter.pension_fund.inputs.members import ACTIVE, STATUSES, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.cache_keys import Once, afresh, joiners_key, members_key
from reporter.pension_fund.projection.cohorts import careers_of, post_members
from reporter.pension_fund.projection.joiners import is_open, numbers_joining, one_joiner_a_year
from reporter.pension_fund.projection.ledger import BENEFITS, CONTRIBUTED, Ledger
from reporter.scheme.cash_flows import CashFlows

# The accounts of a fund's ledger: each status at the valuation date, then future joiners.
ORIGINS = (*STATUSES, "joiner")
JOINER = len(STATUSES)


@dataclass(frozen=True, kw_only=True)
class FundCashFlows(CashFlows):
    inputs: FundInputs
    ledger: Ledger  # by ORIGINS
    joiners: Floats  # at the end of each year


def project_fund(inputs: FundInputs, once: Once = afresh) -> FundCashFlows:
    members, profile, rules, assumed = inputs.members, inputs.profile, inputs.rules, inputs.assumed
    timeline, key = assumed.timeline, members_key(rules, assumed)
    ledger = _project_shared(members, members.status, rules, assumed, once, key)
    joining = np.zeros(timeline.horizon)
    if profile is not None and is_open(rules, assumed):
        opening, key = members.count[members.status == ACTIVE].sum(), joiners_key(key, assumed)
        joining, joiners = once(
            ("joining", key),
            lambda: _joiners(float(opening), ledger.total("actives"), profile, rules, assumed),
        )
        accounts = np.full(len(joiners), JOINER)
        ledger = ledger + _project_shared(joiners, accounts, rules, assumed, once, key)
        ledger["actives"][JOINER] += joining
    total = ledger.total
    return FundCashFlows(
        years=timeline.years,
        contributors=total("actives"),
        pensioners=total("retirees") + total("spouses") + total("children"),
        earnings=total("earnings"),
        contributions=total("employer_contributions") + total("member_contributions"),
        benefits_by_type={item: total(item) for item in BENEFITS},
        administration=assumed.basis.administration.yearly(timeline),
        opening_assets=inputs.opening_assets,
        investment_return=assumed.basis.investment_return.yearly(timeline),
        discount_rate=assumed.discount_rate,
        extra={
            "pensions": total("retirement_pensions") + total("survivor_pensions"),
            "salaries": total("salaries"),
            "employer_contributions": total("employer_contributions"),
            "member_contributions": total("member_contributions"),
            "offset_deductions": total("offset_deductions"),
            "deferreds": total("deferreds"),
            "joiners": joining,
        },
        inputs=inputs,
        ledger=ledger,
        joiners=joining,
    )


def project_members(
    members: Members, accounts: Ints, account_count: int, rules: Rules, assumed: Assumptions
) -> Ledger:
    """These members and their families, with no joiners. `accounts` says where each is posted."""
    ledger = Ledger(account_count, assumed.timeline.horizon)
    post_members(members, accounts, rules, assumed, ledger)
    return ledger


def _project_shared(
    members: Members, accounts: Ints, rules: Rules, assumed: Assumptions, once: Once, key: Hashable
) -> Ledger:
    """Scenarios with one `key` differ at most in what is paid in, and so in what is refunded."""
    first_rules, first = once(
        key, lambda: (rules, project_members(members, accounts, len(ORIGINS), rules, assumed))
    )
    if rules == first_rules:
        return first
    ledger = first.without(CONTRIBUTED)
    for careers in careers_of(members, accounts, rules, assumed):
        careers.post_contributions(careers.posting(ledger))
    return ledger


def _joiners(
    opening: float, remaining: Floats, profile: Profile, rules: Rules, assumed: Assumptions
) -> tuple[Floats, Members]:
    """How many join at the end of each year, and who they are."""
    joiners, year = one_joiner_a_year(profile, assumed)
    unit = Ledger(len(remaining), len(remaining))
    for careers in careers_of(joiners, year, rules, assumed):
        careers.post_numbers(careers.posting(unit))
    joining = numbers_joining(opening, remaining, unit["actives"], rules, assumed)
    return joining, replace(joiners, count=joiners.count * joining[year])


def years_to_extinction(members: Members, inputs: FundInputs) -> int:
    """A horizon by which these members, their spouses and their children have all been paid."""
    rules, basis = inputs.rules, inputs.basis
    youngest = exact_ages(members.birth_date, inputs.valuation_date).min(initial=OLDEST)
    children = max(rules.survivors.child_age, rules.survivors.student_age) - basis.family.child_age
    after = max(abs(basis.family.husband_older_by), children if basis.child_share else 0)
    return max(OLDEST - math.floor(youngest), 0) + after + 2
