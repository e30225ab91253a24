"""Joins a fund's files to its projection."""

from reporter.errors import Problems
from reporter.inputs.review import Schemas
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.data import (
    FundReview,
    FundReviewFile,
    read_investments,
    read_membership,
    read_profile,
)
from reporter.pension_fund.inputs.discrepancies import agreements
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.assumptions import assumptions_of
from reporter.pension_fund.projection.consistency import check_consistency
from reporter.pension_fund.projection.project import project_fund
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.inputs.accounts import opening_assets
from reporter.scheme.inputs.schema import ScenariosFile

SCHEMAS: Schemas = {
    "review": FundReviewFile,
    "scheme": Rules,
    "basis": Basis,
    "scenarios": ScenariosFile,
}


def check(review: FundReview) -> None:
    problems = Problems()
    with problems.gather():
        opening_assets(review.folder, review.about)
    for read in (read_membership, read_investments, read_profile, assumptions_of):
        with problems.gather():
            read(review)
    problems.raise_any()
    check_consistency(review, read_membership(review).members, assumptions_of(review))
    agreements(review)


def project(review: FundReview) -> CashFlows:
    check(review)
    membership = ("projection", repr(review.about.data))
    return project_fund(
        read_membership(review).members,
        read_profile(review),
        review.scheme,
        assumptions_of(review),
        opening_assets(review.folder, review.about),
        lambda key, work: review.folder.once((membership, key), work),
    )
