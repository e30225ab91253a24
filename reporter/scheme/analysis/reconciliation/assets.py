"""Why the net assets are not what the last review expected."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.scheme.analysis.reconciliation.link import years_between
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.financing.fund import investment_income
from reporter.scheme.inputs.accounts import net_cash_flow, read_accounts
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
    government_grant: float  # with special contributions, less those that were expected
    arrears_written_off: float
    other_expenditure: float
    benefits: float
    administration: float
    unexplained: float  # the accounts do not roll forward from the assets last valued
    actual: float

    @property
    def other_cash_flows(self) -> float:
        income = self.contributions + self.other_income + self.government_grant
        losses = self.arrears_written_off + self.other_expenditure
        return income + self.benefits + self.administration + losses


def is_granted_apart(grants: Floats) -> bool:
    """Whether the accounts have a line for special contributions, or count them with the rest."""
    return bool(grants.any())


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
    net_flow = net_cash_flow(accounts)[-years:]
    promised = flows.special.in_mid_year(flows.investment_return)[:years]
    apart = promised * is_granted_apart(actual["government_grant"])
    return AssetGains(
        expected=float(last.fund.net_assets[years - 1]),
        investment=float((earned - investment_income(opening, net_flow, rate)) @ from_year_end),
        contributions=carried(
            actual["contributions"] - flows.contributions[:years] - promised + apart
        ),
        other_income=carried(actual["other_income"]),
        government_grant=carried(actual["government_grant"] - apart),
        arrears_written_off=carried(-actual["arrears_written_off"]),
        other_expenditure=carried(-actual["other_expenditure"]),
        benefits=carried(flows.benefits[:years] - actual["benefits"]),
        administration=carried(flows.administration[:years] - actual["administration"]),
        unexplained=float((closing - opening - net_flow - earned) @ from_year_end),
        actual=float(closing[-1]),
    )
