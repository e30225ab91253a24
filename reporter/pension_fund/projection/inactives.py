"""Those who are not in service at the valuation date."""

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund.inputs.ages import instants
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.members import DEFERRED, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.former_members import has_had_gratuity, offset_deductions
from reporter.pension_fund.projection.ledger import AnyLedger, Posting
from reporter.pension_fund.projection.model_points import Cells
from reporter.pension_fund.projection.pensions import Pensions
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
    each = (np.ones(len(members)), members.pension, offset_deductions(members, rules, assumed))
    amounts = (np.array(each) * members.count)[:, cells.order]
    deferred = members.status == DEFERRED
    ill = ~deferred & (members.exit_cause == ILL_HEALTH)
    for name, rows in (("deferred", deferred), ("retired", ~deferred & ~ill), ("ill", ill)):
        if rows.any():
            pensions.first[name] = cells.total(amounts * rows[cells.order])
    pensions.run()
    return pensions


def post_opening_survivors(
    members: Members, accounts: Ints, rules: Rules, assumed: Assumptions, ledger: AnyLedger
) -> None:
    """A survivor young enough for a child's pension is taken to have one.

    Without an end date, a spouse too young for a life pension is halfway through a temporary one.
    """
    cells, half_age, post = _cells(members, accounts, assumed, ledger)
    rule, age, horizon = rules.survivors, half_age // 2, assumed.timeline.horizon
    stated = np.floor(instants(members.pension_end_date) - assumed.timeline.start)
    is_child = age < max(rule.child_age, rule.student_age)
    cell = np.repeat(np.arange(len(cells)), cells.sizes)

    def ending(share: Floats | Flags, likely_end: Ints) -> Floats:
        end = np.where(np.isnan(stated), likely_end, stated).clip(0, horizon).astype(np.int64)
        count, totals = members.count * share, np.zeros((horizon + 1, 2, len(cells)))
        for part, values in enumerate((count, count * members.pension)):
            np.add.at(totals[:, part], (end[cells.order], cell), values[cells.order])
        return totals

    table_age = cells.shared(assumed.table_age(half_age)) + column(0, horizon)
    survival = spouse_survival(assumed, cells.shared(members.sex), table_age)
    likely_end = np.where(age < rule.lifetime_from_age, rule.temporary_years // 2, horizon)
    post_opening("spouses", assumed, survival, ending(~is_child, likely_end), post)
    for end_age, share in child_end_ages(rules, assumed):
        # A child already past the usual age must be in education.
        likely_end = np.where(age < end_age, end_age, rule.student_age) - age - 1
        post_opening("children", assumed, 1, ending(np.where(is_child, share, 0), likely_end), post)


def _cells(
    members: Members, accounts: Ints, assumed: Assumptions, ledger: AnyLedger
) -> tuple[Cells, Ints, Posting]:
    half_age = assumed.half_ages(members)
    cells = Cells.by(accounts, half_age, members.sex)
    years = slice(0, assumed.timeline.horizon)
    return cells, half_age, Posting(ledger, cells.shared(accounts), years)
