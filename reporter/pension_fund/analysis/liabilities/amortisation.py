"""Paying off an unfunded liability over a fixed number of years."""

from dataclasses import dataclass

from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.projection.project import project_fund
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.discounting import discount_factors


@dataclass(frozen=True)
class Amortisation:
    """Payments are made through each year, and so are valued in its middle."""

    years: int
    level_amount: float  # unfunded liability / the present value of 1 a year
    share_of_pay: float | None  # unfunded liability / the present value of earnings
    first_payment: float | None  # at that share of pay
    # Whether that first payment is less than the year's interest, so that the debt grows at first.
    debt_grows: bool


def amortise(
    inputs: FundInputs, unfunded: float, periods: list[int], flows: CashFlows | None = None
) -> list[Amortisation]:
    """Earnings are those of the open group, joiners included. `flows` serve if long enough."""
    if flows is None or len(flows.years) < max(periods):
        flows = project_fund(inputs.over(max(periods)))
    earnings = flows.earnings
    discount, rate = discount_factors(flows.discount_rate), float(flows.discount_rate[0])
    plans = []
    for years in periods:
        payroll = float(earnings[:years] @ discount[:years])
        share = unfunded / payroll if payroll else None
        first = None if share is None else share * float(earnings[0])
        grows = first is not None and first * (1 + rate) ** 0.5 < unfunded * rate
        level = unfunded / float(discount[:years].sum())
        plans.append(Amortisation(years, level, share, first, grows))
    return plans
