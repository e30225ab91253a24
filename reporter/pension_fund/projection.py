"""The valuation of a fund: a pure function from members, rules and assumptions to cash flows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Protocol

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.cash_flows import CashFlows
from reporter.pension_fund.actives import Actives
from reporter.pension_fund.ages import exact_ages
from reporter.pension_fund.assumptions import OLDEST, Assumptions
from reporter.pension_fund.awards import Cutoff
from reporter.pension_fund.basis import Basis
from reporter.pension_fund.former_members import careers_by_rules
from reporter.pension_fund.inactives import opening_pensions, opening_survivors
from reporter.pension_fund.joiners import is_open, numbers_joining, one_joiner_a_year
from reporter.pension_fund.ledger import BENEFITS, ITEMS, Books, Ledger
from reporter.pension_fund.members import ACTIVE, DEFERRED, RETIRED, STATUSES, SURVIVOR, Members
from reporter.pension_fund.profile import Profile
from reporter.pension_fund.rules import Rules
from reporter.pension_fund.tiers import split_by_rules

# The accounts of a fund's ledger: each status at the valuation date, then future joiners.
ORIGINS = (*STATUSES, "joiner")
JOINER = len(STATUSES)


@dataclass(frozen=True)
class FundDetail:
    ledger: Ledger  # by ORIGINS
    joiners: Floats  # at the end of each year


class Cohort(Protocol):
    def run_year(self, t: int) -> None: ...


def project_fund(
    members: Members, profile: Profile | None, rules: Rules, assumed: Assumptions, assets: float
) -> CashFlows:
    timeline = assumed.timeline
    ledger = project_members(members, members.status, len(ORIGINS), rules, assumed)
    joining = np.zeros(timeline.horizon)
    if profile is not None and is_open(rules, assumed):
        # Results are proportional to the number who join, so one joiner a year is enough to value.
        unit = project_members(*one_joiner_a_year(profile, assumed), len(joining), rules, assumed)
        opening = float(members.count[members.status == ACTIVE].sum())
        joining = numbers_joining(opening, ledger.total("actives"), unit["actives"], rules, assumed)
        for item in ITEMS:
            ledger[item][JOINER] = joining @ unit[item]
        ledger["actives"][JOINER] += joining
    total = ledger.total
    return CashFlows(
        years=timeline.years,
        contributors=total("actives"),
        pensioners=total("retirees") + total("spouses") + total("children"),
        earnings=total("earnings"),
        contributions=total("employer_contributions") + total("member_contributions"),
        benefits_by_type={item: total(item) for item in BENEFITS},
        administration=assumed.basis.administration.yearly(timeline),
        opening_assets=assets,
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
        detail=FundDetail(ledger, joining),
    )


def project_members(
    members: Members, accounts: Ints, account_count: int, rules: Rules, assumed: Assumptions
) -> Ledger:
    """These members and their families, with no joiners. `accounts` says where each is posted."""
    ledger = Ledger(account_count, assumed.timeline.horizon)
    post_members(members, accounts, rules, assumed, ledger)
    return ledger


def post_members(
    members: Members,
    accounts: Ints,
    rules: Rules,
    assumed: Assumptions,
    books: Books,
    cutoff: Cutoff | None = None,
) -> None:
    for cohort in cohorts(members, accounts, rules, assumed, books, cutoff):
        for t in range(assumed.timeline.horizon):
            cohort.run_year(t)


def cohorts(
    members: Members,
    accounts: Ints,
    rules: Rules,
    assumed: Assumptions,
    books: Books,
    cutoff: Cutoff | None = None,
) -> Iterator[Cohort]:
    """The members in groups that share a status and a set of rules, ready to be run."""
    rows = members.status == ACTIVE
    actives = members.take(rows)
    for own, part in split_by_rules(actives, rules):
        yield Actives(actives.take(part), accounts[rows][part], own, assumed, books, cutoff)

    rows = (members.status == RETIRED) | (members.status == DEFERRED)
    for own, part, former in careers_by_rules(members.take(rows), rules, assumed):
        yield opening_pensions(former, accounts[rows][part], own, assumed, books)

    rows = members.status == SURVIVOR
    if rows.any():
        yield opening_survivors(members.take(rows), accounts[rows], rules, assumed, books)


def years_to_extinction(members: Members, rules: Rules, basis: Basis, day: date) -> int:
    """A horizon by which these members, their spouses and their children have all been paid."""
    youngest = exact_ages(members.birth_date, day).min(initial=OLDEST)
    children = max(rules.survivors.child_age, rules.survivors.student_age) - basis.family.child_age
    after = max(abs(basis.family.husband_older_by), children if basis.child_share else 0)
    return max(OLDEST - math.floor(youngest), 0) + after + 2
