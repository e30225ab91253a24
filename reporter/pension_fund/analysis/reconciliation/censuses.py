"""A fund's members at the last review, and the record of those who have gone since."""

from datetime import date

from reporter.inputs.tables.columns import DataTable
from reporter.pension_fund.inputs.census.reading import read_census
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.exits import exits_since
from reporter.pension_fund.inputs.members import Members
from reporter.scheme.analysis.reconciliation.link import previous_date, previous_review, reading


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
    return exits_since(review, previous_date(review)) if review.about.previous else None
