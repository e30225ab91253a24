"""A fund's members at the last review, and the record of those who have gone since."""

from datetime import date

import numpy as np

from reporter.errors import Problems
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.reader import MOST_SHOWN, read_table
from reporter.pension_fund.inputs.census.reading import read_census
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.members import Members
from reporter.scheme.analysis.reconciliation.link import previous_date, previous_review, reading

CAUSES = {
    "retired": ("retirement", "retire", "early retirement", "normal retirement"),
    "ill-health": ("ill health", "invalidity", "disability", "medical"),
    "left": ("resigned", "resignation", "withdrawal", "dismissed", "terminated", "refund"),
    "died": ("death", "dead", "deceased"),
    "ended": ("expired", "remarried", "ceased"),
}


def last_census(review: FundReview) -> Members | None:
    """The records at the last valuation date: those given for matching, else the last review's."""
    link, last = review.about.previous, previous_review(review)
    if link and link.census:
        return read_census(review.folder, link.census, previous_date(review)).members
    if last is None or last.about.data.census is None:
        return None
    with reading(review, last.folder):
        return read_membership(last).members


def dated_last_census(review: FundReview) -> tuple[date, Members] | None:
    members = last_census(review)
    return None if members is None else (previous_date(review), members)


def read_exits(review: FundReview) -> DataTable | None:
    """A member may have two rows, such as a retirement and a death."""
    link = review.about.previous
    if link is None or link.exits is None:
        return None
    since, today = previous_date(review), review.about.valuation_date
    columns = (
        Column("member_id", "text", aliases=("id", "member number", "employee id")),
        Column("exit_date", "date", optional=True, aliases=("date",), between=(since, today)),
        Column("exit_cause", "choice", aliases=("cause", "reason"), choices=CAUSES),
    )
    table = read_table(review.folder, link.exits, columns, may_be_empty=True)
    days = table["exit_date"]
    outside = (days <= np.datetime64(since)) | (days > np.datetime64(today))
    remedy = f"List only the exits after {since} and up to {today}."
    Problems(
        table.problem(int(row), "exit_date", f"{days[row]} is not between the reviews.", remedy)
        for row in np.flatnonzero(outside)[:MOST_SHOWN]
    ).raise_any()
    return table
