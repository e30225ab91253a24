"""Contributions are quoted as shares of pay, or as sums where the payroll runs down."""

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.analysis.funding.results import share_of_pay
from reporter.pension_fund.analysis.funding.solver import FundingPlan
from reporter.pension_fund.analysis.funding.valuation import FundingValuation
from reporter.report.figures import Amount, Percent
from reporter.report.table import MILLIONS, Unit

FINE_RATE = Unit("rate", 2)


def unit_of(plan: FundingPlan) -> Unit:
    return FINE_RATE if plan.by_rate else MILLIONS


def quoted(plan: FundingPlan, amounts: Floats, run: FundingValuation | None = None) -> Floats:
    """Yearly amounts in the plan's unit. They are those of `run`, if one is given."""
    return share_of_pay(run or plan.valuation, amounts) if plan.by_rate else amounts


def cost(plan: FundingPlan, value: float) -> Percent | Amount:
    """A named figure, from a value in the plan's unit."""
    return Percent(value) if plan.by_rate else Amount(value)


def percent_or_none(value: float | None) -> Percent | None:
    return None if value is None or np.isnan(value) else Percent(value)
