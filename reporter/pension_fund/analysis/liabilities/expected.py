"""What the last review expected today's members, pay and pensions to be."""

from dataclasses import replace

import numpy as np

from reporter.arrays import Ints
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR, Members
from reporter.pension_fund.projection.cohorts import careers_of
from reporter.pension_fund.projection.growth import pay_growth, pension_growth
from reporter.pension_fund.projection.joiners import is_open, one_joiner_a_year
from reporter.pension_fund.projection.project import project_fund


def expected_members(last: FundInputs, years: int) -> Members:
    """The last review's members, and those whom it expected to join in the years since."""
    members, profile = last.members, last.profile
    assumed = last.over(years).assumed
    if profile is None or not is_open(last.rules, assumed):
        return members
    joining = project_fund(last.over(years)).joiners
    joiners, year = one_joiner_a_year(profile, assumed)
    return Members.join([members, replace(joiners, count=joiners.count * joining[year])])


def with_expected_pay(
    last: FundInputs, expected: Members, before: Members | None, members: Members, years: int
) -> tuple[Members, bool]:
    """Today's members on the pay expected, and whether they could be matched one by one.

    Where they cannot, every salary is scaled so that the average is the one expected.
    """
    rows, old = _matched(before, members, ACTIVE)
    if before and len(rows):
        salary, then = members.salary.copy(), before.take(old)
        salary[rows] = then.salary * pay_growth(then, last.rules, last.over(years).assumed)
        return replace(members, salary=salary), True
    active, average = members.status == ACTIVE, _average_pay(last, expected, years)
    if not average or not members.count[active].sum():
        return members, False
    scale = average / np.average(members.salary[active], weights=members.count[active])
    return replace(members, salary=np.where(active, members.salary * scale, members.salary)), False


def with_expected_pensions(
    last: FundInputs, before: Members | None, today: Members, years: int
) -> Members | None:
    """Today's members, with continuing pensions increased as expected; None if none match."""
    if before is None:
        return None
    assumed, pension, found = last.over(years).assumed, today.pension.copy(), 0
    for status in (RETIRED, SURVIVOR, DEFERRED):
        rows, old = _matched(before, today, status)
        growth = pension_growth(before.take(old), last.rules, assumed)
        pension[rows], found = before.pension[old] * growth, found + len(rows)
    return replace(today, pension=pension) if found else None


def _matched(before: Members | None, today: Members, status: int) -> tuple[Ints, Ints]:
    """The rows, today and before, of those who have this status in both censuses."""
    pairs: list[tuple[int, int]] = []
    if before is not None:
        old, new = (
            {
                (m.member_id[row], m.birth_date[row]): int(row)
                for row in np.flatnonzero((m.status == status) & (m.member_id != ""))
            }
            for m in (before, today)
        )
        pairs = [(row, old[person]) for person, row in new.items() if person in old]
    rows = np.array(pairs, dtype=np.int64).reshape(-1, 2)
    return rows[:, 0], rows[:, 1]


def _average_pay(last: FundInputs, members: Members, years: int) -> float:
    """Of those in service after so many years, with the joiners at the end of the last."""
    accounts, totals = np.zeros(len(members), dtype=np.int64), np.zeros(2)
    for careers in careers_of(members, accounts, last.rules, last.over(years).assumed):
        totals += careers.in_service_at_end()
    return float(totals[1] / totals[0]) if totals[0] else 0.0
