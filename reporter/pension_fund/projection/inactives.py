"""Those who are not in service at the valuation date."""

from functools import partial

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund.inputs.ages import instants
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.members import DEFERRED, Members
from reporter.pension_fund.projection.former_members import (
    deferred_cash,
    former_period_shares,
    has_had_gratuity,
    offset_deductions,
)
from reporter.pension_fund.projection.increases import tranche_shares
from reporter.pension_fund.projection.ledger import AnyLedger, Posting
from reporter.pension_fund.projection.model_points import Cells
from reporter.pension_fund.projection.pensions import Holding, Pensions
from reporter.pension_fund.projection.survivors import child_end_ages, post_opening, spouse_survival
from reporter.pension_fund.projection.yearly_rules import YearlyRules
from reporter.pension_fund.projection.years import column

ILL_HEALTH = "ill-health"  # as a census's `exit_cause`


def post_former_members(
    members: Members, accounts: Ints, yearly: YearlyRules, ledger: AnyLedger
) -> Pensions:
    """Pensioners and deferred members who share one set of rules, with their careers filled in."""
    rules, assumed = yearly.rules, yearly.assumed
    cells, half_age, post = _cells(members, accounts, assumed, ledger)
    pensions = Pensions(yearly, cells.shared(members.sex), cells.shared(half_age), post)
    pensions.gratuity_paid = has_had_gratuity(rules, assumed.basis)
    count, tranches = members.count, tranche_shares(rules, former_period_shares(members, rules))
    cash = deferred_cash(members, rules)
    deduction = count * offset_deductions(members, rules, assumed) if yearly.has_offset else None
    cash = None if cash is None else count * cash
    holding = Holding(count, count * members.pension, deduction, cash, tranches)
    deferred = members.status == DEFERRED
    ill = ~deferred & (members.exit_cause == ILL_HEALTH)
    for name, rows in (("deferred", deferred), ("retired", ~deferred & ~ill), ("ill", ill)):
        if rows.any():
            pensions.open_with(name, holding, partial(_total, cells, rows))
    pensions.run()
    return pensions


def post_opening_survivors(
    members: Members, accounts: Ints, yearly: YearlyRules, ledger: AnyLedger
) -> None:
    """A survivor young enough for a child's pension is taken to have one.

    Without an end date, a spouse too young for a life pension is halfway through a temporary one.
    """
    rules, assumed = yearly.rules, yearly.assumed
    cells, half_age, post = _cells(members, accounts, assumed, ledger)
    tranches = tranche_shares(rules, former_period_shares(members, rules))
    pensions = members.pension * (np.ones((1, 1)) if tranches is None else tranches)
    rule, age, horizon = rules.survivors, half_age // 2, assumed.timeline.horizon
    stated = np.floor(instants(members.pension_end_date) - assumed.timeline.start)
    is_child = age < max(rule.child_age, rule.student_age)
    cell = np.repeat(np.arange(len(cells)), cells.sizes)

    def ending(share: Floats | Flags, likely_end: Ints) -> Floats:
        end = np.where(np.isnan(stated), likely_end, stated).clip(0, horizon).astype(np.int64)
        count, totals = (
            members.count * share,
            np.zeros((horizon + 1, 1 + len(pensions), len(cells))),
        )
        for part, values in enumerate((count, *(count * pensions))):
            np.add.at(totals[:, part], (end[cells.order], cell), values[cells.order])
        return totals

    table_age = cells.shared(assumed.table_age(half_age)) + column(0, horizon)
    survival = spouse_survival(assumed, cells.shared(members.sex), table_age)
    likely_end = np.where(age < rule.lifetime_from_age, rule.temporary_years // 2, horizon)
    post_opening("spouses", yearly, survival, ending(~is_child, likely_end), post)
    for end_age, share in child_end_ages(rules, assumed):
        # A child already past the usual age must be in education.
        likely_end = np.where(age < end_age, end_age, rule.student_age) - age - 1
        post_opening("children", yearly, 1, ending(np.where(is_child, share, 0), likely_end), post)


def _total(cells: Cells, rows: Flags, amounts: Floats) -> Floats:
    return cells.total((amounts * rows)[cells.order])


def _cells(
    members: Members, accounts: Ints, assumed: Assumptions, ledger: AnyLedger
) -> tuple[Cells, Ints, Posting]:
    half_age = assumed.half_ages(members)
    cells = Cells.by(accounts, half_age, members.sex)
    years = slice(0, assumed.timeline.horizon)
    return cells, half_age, Posting(ledger, cells.shared(accounts), years)
