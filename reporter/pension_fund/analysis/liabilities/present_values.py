"""Discounting the projection as it is posted, so that no account needs a row of years."""

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection.awards import UnitCredit
from reporter.pension_fund.projection.cohorts import post_members
from reporter.pension_fund.projection.ledger import BENEFITS
from reporter.scheme.financing.discounting import discount_factors


class PresentValues:
    """By account, at the valuation date, of payments in the middle of each year."""

    def __init__(self, accounts: int, discount_rate: Floats, early_years: int = 1) -> None:
        self.discount = discount_factors(discount_rate)
        self.benefits, self.earnings = np.zeros((2, accounts))
        self.early_earnings = np.zeros((early_years, accounts))  # each of the first years alone
        self.yearly_benefits = np.zeros(len(discount_rate))  # of all accounts, not discounted

    def keeps(self, item: str) -> bool:
        return item == "earnings" or item in BENEFITS

    def add(self, item: str, accounts: Ints, years: slice, values: Floats) -> None:
        present = values * self.discount[years, None]
        if item == "earnings":
            self.earnings[accounts] += present.sum(axis=0)
            early = self.early_earnings[years]
            early[:, accounts] += present[: len(early)]
        else:
            self.benefits[accounts] += present.sum(axis=0)
            self.yearly_benefits[years] += values.sum(axis=1)


def present_values(
    members: Members,
    accounts: Ints,
    account_count: int,
    rules: Rules,
    assumed: Assumptions,
    unit_credit: UnitCredit | None = None,
    early_years: int = 1,
) -> PresentValues:
    values = PresentValues(account_count, assumed.discount_rate, early_years)
    post_members(members, accounts, rules, assumed, values, unit_credit)
    return values


def duration(yearly_benefits: Floats, discount: Floats) -> float | None:
    """Macaulay's: the mean time to payment in years, weighted by present value."""
    values = yearly_benefits * discount
    return float(values @ (np.arange(len(values)) + 0.5) / values.sum()) if values.sum() else None
