"""Projecting members, with no joiners, in groups that share a status and a set of rules."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reporter.arrays import Ints
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.inputs.tiers import split_by_basis, split_members
from reporter.pension_fund.projection.actives import Actives, is_proportional
from reporter.pension_fund.projection.awards import UnitCredit
from reporter.pension_fund.projection.careers import Careers
from reporter.pension_fund.projection.former_members import careers_by_rules
from reporter.pension_fund.projection.inactives import post_former_members, post_opening_survivors
from reporter.pension_fund.projection.ledger import AnyLedger, Posting
from reporter.pension_fund.projection.model_points import Cells
from reporter.pension_fund.projection.pensions import Pensions
from reporter.pension_fund.projection.yearly_rules import YearlyRules

_FEW_ACCOUNTS, BATCH_CELLS = 5, 500


def post_members(
    members: Members,
    accounts: Ints,
    rules: Rules,
    assumed: Assumptions,
    ledger: AnyLedger,
    unit_credit: UnitCredit | None = None,
) -> None:
    """These members and their families. `accounts` says where each is posted."""
    for batch, posted_to in _batches(members, accounts, assumed):
        for actives, yearly in actives_by_rules(batch, posted_to, rules, assumed, unit_credit):
            post_actives(actives, yearly, ledger, unit_credit)
        for group in ((RETIRED, DEFERRED), (SURVIVOR,)):
            post = post_opening_survivors if SURVIVOR in group else post_former_members
            if (rows := np.isin(batch.status, group)).any():
                for former, part, yearly in former_by_rules(batch.take(rows), rules, assumed):
                    post(former, posted_to[rows][part], yearly, ledger)


def former_by_rules(
    members: Members, rules: Rules, assumed: Assumptions
) -> Iterator[tuple[Members, Ints, YearlyRules]]:
    """Those not in service who share rules and assumptions: their filled records, and their rows.

    A survivor's record stands in for the member's, which matters only to tiers and increases.
    """
    for own, rows, filled in careers_by_rules(members, rules, assumed):
        for basis, part in split_by_basis(filled, np.arange(len(filled)), rules, assumed):
            same = filled if len(part) == len(filled) else filled.take(part)
            yield same, rows[part], YearlyRules(own, basis)


def actives_by_rules(
    members: Members,
    accounts: Ints,
    rules: Rules,
    assumed: Assumptions,
    unit_credit: UnitCredit | None = None,
) -> Iterator[tuple[Actives, YearlyRules]]:
    """The active members among these, merged as far as their rules allow."""
    active = members.status == ACTIVE
    for own, basis, rows in split_members(members, rules, assumed):
        if len(rows := rows[active[rows]]):
            part = members if len(rows) == len(members) else members.take(rows)
            actives = Actives.of(part, accounts[rows], own, basis)
            can_merge = is_proportional(own) and not (unit_credit and own.death_lump_sum)
            yield actives.merged() if can_merge else actives, YearlyRules(own, basis)


def careers_of(
    members: Members, accounts: Ints, rules: Rules, assumed: Assumptions
) -> Iterator[Careers]:
    """Each block of the active members among these, for a caller who needs only their service."""
    for actives, yearly in actives_by_rules(members, accounts, rules, assumed):
        for block, _ in actives.blocks():
            yield Careers(block, yearly)


def post_actives(
    actives: Actives, yearly: YearlyRules, ledger: AnyLedger, unit_credit: UnitCredit | None = None
) -> Pensions:
    """Their service, and then the pensions that it earns."""
    # Once a member has left, service no longer matters, so far fewer cells are needed.
    # They share the leading keys of those in service, and so keep their order.
    keys = actives.keys
    left = Cells.by(keys.account, keys.half_age, keys.sex)
    post = Posting(ledger, left.shared(keys.account), slice(0, yearly.assumed.timeline.horizon))
    pensions = Pensions(yearly, left.shared(keys.sex), left.shared(keys.half_age), post)
    for block, cells in actives.blocks():
        careers = Careers(block, yearly, unit_credit)
        post, (merging, merged) = careers.posting(ledger), left.part(cells)
        careers.post_numbers(post)
        careers.post_contributions(post)
        for name, holding in careers.post_service(post).items():
            for part, values in holding.parts():
                pensions.add(name, careers.years, merged, part, merging.total(values))
    pensions.run()
    return pensions


def _batches(
    members: Members, accounts: Ints, assumed: Assumptions
) -> Iterator[tuple[Members, Ints]]:
    """Pensions are held by year, account, age and sex, so many accounts are taken in turns."""
    members = replace(members, member_id=Members.of(len(members)).member_id)  # slow to copy
    if accounts.max(initial=0) < _FEW_ACCOUNTS:
        yield members, accounts
        return
    half_age = assumed.half_ages(members)
    cells = Cells.by(accounts, half_age, members.sex)
    for rows in np.split(cells.order, cells.starts[BATCH_CELLS::BATCH_CELLS]):
        yield members.take(rows), accounts[rows]
