"""Why the net assets are not what the last review expected."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.scheme.analysis.reconciliation.link import years_between
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.financing.fund import investment_income
from reporter.scheme.inputs.accounts import read_accounts
from reporter.scheme.inputs.schema import SchemeReview


@dataclass(frozen=True)
class AssetGains:
    """Each gain is carried to today at the return that was assumed. A loss is negative.

    expected + investment + other_cash_flows + unexplained = actual
    """

    expected: float
    investment: float
    contributions: float
    other_income: float
    benefits: float
    administration: float
    unexplained: float  # the accounts do not roll forward from the assets last valued
    actual: float

    @property
    def other_cash_flows(self) -> float:
        return self.contributions + self.other_income + self.benefits + self.administration


def asset_gains(last: Valuation, review: SchemeReview) -> AssetGains:
    """`last` must reach today. A year's investment gain is its income less
    i × (actual opening assets + actual net cash flow / 2), at the assumed return i."""
    years, flows = years_between(review), last.flows
    accounts = read_accounts(review.folder, review.about)
    actual = {name: values[-years:] for name, values in accounts.columns.items()}
    rate = flows.investment_return[:years]
    from_year_end = np.prod(1 + rate) / np.cumprod(1 + rate)

    def carried(in_mid_year: Floats) -> float:
        return float(in_mid_year * (1 + rate / 2) @ from_year_end)

    earned, closing = actual["investment_income"], actual["net_assets"]
    opening = np.concatenate([[flows.opening_assets], closing[:-1]])
    income = actual["contributions"] + actual["other_income"]
    net_flow = income - actual["benefits"] - actual["administration"]
    return AssetGains(
        expected=float(last.fund.net_assets[years - 1]),
        investment=float((earned - investment_income(opening, net_flow, rate)) @ from_year_end),
        contributions=carried(actual["contributions"] - flows.all_contributions[:years]),
        other_income=carried(actual["other_income"]),
        benefits=carried(flows.benefits[:years] - actual["benefits"]),
        administration=carried(flows.administration[:years] - actual["administration"]),
        unexplained=float((closing - opening - net_flow - earned) @ from_year_end),
        actual=float(closing[-1]),
    )
