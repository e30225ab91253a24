"""The figures by which a scheme's finances are judged."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Flags, Ints
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.discounting import present_value
from reporter.scheme.financing.fund import Fund


@dataclass(frozen=True)
class Indicators:
    """A year is None if it does not come within the horizon; a rate, if there are no earnings."""

    depletion_year: int | None  # the first that ends with negative net assets
    level_rate: float | None  # (PV of expenditure − assets − PV of special) / PV of earnings
    general_average_premium: float | None  # PV of expenditure / PV of earnings
    payg_rate_early: float | None  # the mean over `payg_periods`
    payg_rate_late: float | None
    contribution_deficit_year: int | None  # contributions first fall short of expenditure
    income_deficit_year: int | None  # so do contributions and investment income together
    pv_earnings: float
    pv_contributions: float  # on pay, and special
    pv_benefits: float
    pv_administration: float
    shortfall: float  # PV of benefits − opening assets − PV of contributions
    funded_ratio: float | None  # (opening assets + PV of contributions) / PV of benefits
    pv_special_contributions: float = 0.0


def payg_periods(horizon: int) -> tuple[slice, slice]:
    """The fifth to ninth projected years, and the last five. A short horizon uses its first."""
    return slice(4, 9) if horizon >= 14 else slice(0, 5), slice(-5, None)


def measure(flows: CashFlows, fund: Fund) -> Indicators:
    earnings, contributions, benefits, administration = (
        present_value(amounts, flows.discount_rate)
        for amounts in (flows.earnings, flows.contributions, flows.benefits, flows.administration)
    )
    early, late = (
        float(fund.payg_rate[period].mean()) if (flows.earnings[period] > 0).all() else None
        for period in payg_periods(len(flows.years))
    )
    expenditure, assets = benefits + administration, flows.opening_assets
    special, paid_in = flows.special.present_value(flows.discount_rate), flows.all_contributions
    contributions += special
    income = paid_in + fund.investment_income
    return Indicators(
        depletion_year=first_year(flows.years, fund.net_assets < 0),
        level_rate=(expenditure - assets - special) / earnings if earnings else None,
        general_average_premium=expenditure / earnings if earnings else None,
        payg_rate_early=early,
        payg_rate_late=late,
        contribution_deficit_year=first_year(flows.years, paid_in < flows.expenditure),
        income_deficit_year=first_year(flows.years, income < flows.expenditure),
        pv_earnings=earnings,
        pv_contributions=contributions,
        pv_benefits=benefits,
        pv_administration=administration,
        shortfall=benefits - assets - contributions,
        funded_ratio=(assets + contributions) / benefits if benefits else None,
        pv_special_contributions=special,
    )


def first_year(years: Ints, happens: Flags) -> int | None:
    return int(years[np.argmax(happens)]) if happens.any() else None
