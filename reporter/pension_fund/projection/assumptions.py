from reporter.pension_fund.inputs.assumptions import OLDEST as OLDEST
from reporter.pension_fund.inputs.assumptions import Assumptions as Assumptions
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.fund_inputs import read_inputs


def assumptions_of(review: FundReview, horizon: int | None = None) -> Assumptions:
    return read_inputs(review).over(horizon or review.basis.horizon).assumed
