"""Setting up those who are not in service at the valuation date."""

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund.ages import exact_ages, half_years, instants
from reporter.pension_fund.assumptions import Assumptions
from reporter.pension_fund.cells import Cells
from reporter.pension_fund.former_members import has_had_gratuity, offset_deductions
from reporter.pension_fund.ledger import Books, Posting
from reporter.pension_fund.members import DEFERRED, Members
from reporter.pension_fund.pensions import Holding, Pensions
from reporter.pension_fund.rules import Rules
from reporter.pension_fund.survivors import FOR_LIFE, Spouses, SurvivorPensions, child_end_ages

ILL_HEALTH = "ill-health"  # as a census's `exit_cause`


def opening_pensions(
    members: Members, accounts: Ints, rules: Rules, assumed: Assumptions, books: Books
) -> Pensions:
    """Pensioners and deferred members who share one set of rules, with their careers filled in."""
    cells, half_age, post = _cells(members, accounts, assumed, books)
    pensions = Pensions(rules, assumed, cells.shared(members.sex), cells.shared(half_age), post)
    amounts = (np.ones(len(members)), members.pension, offset_deductions(members, rules, assumed))

    def holding(rows: Flags) -> Holding:
        return Holding(*(cells.total((members.count * rows * a)[cells.order]) for a in amounts))

    deferred = members.status == DEFERRED
    ill = ~deferred & (members.exit_cause == ILL_HEALTH)
    pensions.deferred, pensions.retired = holding(deferred), holding(~deferred & ~ill)
    pensions.ill = holding(ill) if ill.any() else None
    pensions.gratuity_paid = has_had_gratuity(rules, assumed.basis)
    return pensions


def opening_survivors(
    members: Members, accounts: Ints, rules: Rules, assumed: Assumptions, books: Books
) -> SurvivorPensions:
    """A survivor young enough for a child's pension is taken to have one.

    Without an end date, a spouse too young for a life pension is halfway through a temporary one.
    """
    cells, half_age, post = _cells(members, accounts, assumed, books)
    lives = Spouses(cells.shared(members.sex), cells.shared(assumed.table_age(half_age)))
    survivors, rule, age = (
        SurvivorPensions(rules, assumed, lives, post),
        rules.survivors,
        half_age // 2,
    )
    stated = np.floor(instants(members.pension_end_date) - assumed.timeline.start).clip(0)
    is_child = age < max(rule.child_age, rule.student_age)

    def add(children: bool, share: Floats, likely_end: Ints) -> None:
        annuities = survivors.children if children else survivors.spouses
        ends = np.where(np.isnan(stated), likely_end, stated)
        for end in np.unique(ends[is_child == children]):
            count = members.count * share * (is_child == children) * (ends == end)
            totals = (cells.total(a[cells.order]) for a in (count, count * members.pension))
            annuities.add(int(end), *totals)

    everyone = np.ones(len(members))
    add(
        False, everyone, np.where(age < rule.lifetime_from_age, rule.temporary_years // 2, FOR_LIFE)
    )
    for end_age, share in child_end_ages(rules, assumed):
        # A child already past the usual age must be in education.
        add(True, everyone * share, np.where(age < end_age, end_age, rule.student_age) - age - 1)
    return survivors


def _cells(
    members: Members, accounts: Ints, assumed: Assumptions, books: Books
) -> tuple[Cells, Ints, Posting]:
    half_age = half_years(exact_ages(members.birth_date, assumed.timeline.valuation_date))
    cells = Cells.by(accounts, half_age, members.sex)
    return cells, half_age, Posting(books, cells.shared(accounts))
