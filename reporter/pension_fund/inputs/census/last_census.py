"""This census against the one in the previous review."""

from dataclasses import dataclass
from datetime import date
from itertools import repeat

import numpy as np

from reporter.arrays import Ints
from reporter.errors import Problem
from reporter.inputs.folder import Folder
from reporter.pension_fund.inputs.census.reading import Census
from reporter.pension_fund.inputs.members import (
    ACTIVE,
    DEFERRED,
    RETIRED,
    STATUSES,
    SURVIVOR,
    Members,
)
from reporter.scheme.inputs.census import messages
from reporter.scheme.inputs.census.checks import Check, Test, doubt
from reporter.scheme.inputs.census.examination import Finding
from reporter.scheme.inputs.census.records import YEAR, years_between
from reporter.scheme.inputs.schema import SchemeReviewFile

# A yearly change beyond these is queried.
_TOTAL_CHANGE, _PAY_RISE, _PAY_FALL = 0.2, 0.25, 0.1


@dataclass(frozen=True)
class Comparison:
    date: date
    before: Members
    matched: int  # records whose id is in both
    checks: list[Check]
    findings: list[Finding]
    odd_totals: list[str]  # phrases such as "the number of retired members"


def compare_with_last(
    folder: Folder, about: SchemeReviewFile, census: Census, last: tuple[date, Members] | None
) -> Comparison | None:
    """None unless the previous review has a census. What is odd goes to the folder's warnings."""

    def work() -> Comparison | None:
        if last is None or last[0] >= about.valuation_date:
            return None
        comparison = _compare(census, *last, (about.valuation_date - last[0]).days / YEAR)
        table = census.records.table
        for finding in comparison.findings:
            folder.warn(messages.in_bulk(table, finding))
        for total in comparison.odd_totals:
            message = (
                f"Since the last census, {total} has changed by over {_TOTAL_CHANGE:.0%} a year."
            )
            folder.warn(Problem(message, "Confirm that both censuses are complete.", table.file))
        return comparison

    return folder.once(("last census", repr(about.previous), id(census)), work)


def totals(members: Members, status: int) -> tuple[float, float]:
    """The number of people, and their salaries if they are active or else their pensions."""
    rows = members.status == status
    amounts = members.salary if status == ACTIVE else members.pension
    return float(members.count[rows].sum()), float(np.nansum((members.count * amounts)[rows]))


def _compare(census: Census, day: date, before: Members, years: float) -> Comparison:
    records = census.records
    place = dict(zip(before.member_id, range(len(before)), strict=True))
    place.pop("", None)
    then = np.fromiter(map(place.get, records["member_id"], repeat(-1)), dtype=np.int64)
    checks = _checks(then, before, day, years)
    failed = [(check, np.flatnonzero(check.test(records) & ~records.excluded)) for check in checks]
    findings = [Finding(check, rows, "doubtful") for check, rows in failed if rows.size]
    matched = int(np.sum((then >= 0) & ~records.excluded))
    odd = _odd_totals(before, census.members, years)
    return Comparison(day, before, matched, checks, findings, odd)


def _checks(then: Ints, before: Members, day: date, years: float) -> list[Check]:
    """`then` is each record's row in the last census, or -1."""

    was = before.take(then)

    def changed(column: str) -> Test:
        return lambda r: known & (r[column] != vars(was)[column])

    known = then >= 0
    working = known & (was.status == ACTIVE)
    drawing = known & np.isin(was.status, (RETIRED, SURVIVOR))
    most = (1 + _PAY_RISE) ** max(years, 1)
    return [
        doubt("birth_date", "changed", "Date of birth has changed", changed("birth_date")),
        doubt("sex", "changed", "Sex has changed", changed("sex")),
        doubt(
            "hire_date",
            "changed",
            "Date of hire has moved by over a month",
            lambda r: working & (np.abs(years_between(was.hire_date, r["hire_date"])) > 1 / 12),
        ),
        doubt(
            "status",
            "returned",
            "Pensioner is now active or deferred",
            lambda r: drawing & r.are(ACTIVE, DEFERRED),
        ),
        doubt(
            "salary",
            "leapt",
            f"Salary has risen by over {_PAY_RISE:.0%} a year",
            lambda r: working & (r["salary"] > was.salary * most),
        ),
        doubt(
            "salary",
            "fell",
            f"Salary has fallen by over {_PAY_FALL:.0%}",
            lambda r: working & (r["salary"] < was.salary * (1 - _PAY_FALL)),
        ),
        doubt(
            "pension",
            "fell",
            "Pension has fallen",
            lambda r: drawing & (r["pension"] < was.pension - 1),
        ),
        doubt(
            "member_id",
            "absent",
            "Member hired before the last census is not in it",
            lambda r: ~known & r.active & (r["hire_date"] <= np.datetime64(day)),
        ),
    ]


def _odd_totals(before: Members, now: Members, years: float) -> list[str]:
    odd, most = [], (1 + _TOTAL_CHANGE) ** max(years, 1)
    for status, name in enumerate(STATUSES):
        (people, amount), (people_now, amount_now) = totals(before, status), totals(now, status)
        if people < 20:  # small groups change quickly by chance
            continue
        who = "survivors" if status == SURVIVOR else f"{name} members"
        if not 1 / most <= people_now / people <= most:
            odd.append(f"the number of {who}")
        if people_now and not 1 / most <= amount_now / amount * people / people_now <= most:
            odd.append(f"the average {'salary' if status == ACTIVE else 'pension'} of {who}")
    return odd
