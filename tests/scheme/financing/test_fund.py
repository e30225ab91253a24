"""The fund and its indicators, on cash flows small enough to work out here."""

import numpy as np
import pytest

from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.fund import roll_forward
from reporter.scheme.financing.indicators import measure
from reporter.scheme.financing.targets import judge
from reporter.scheme.inputs.schema import Target


def flows(benefits, assets=100.0, interest=0.1, earnings=1000.0):
    level = np.ones(len(benefits))
    return CashFlows(
        years=2021 + np.arange(len(benefits)),
        contributors=level,
        pensioners=level,
        earnings=earnings * level,
        contributions=0.06 * earnings * level,
        benefits_by_type={"pensions": np.array(benefits, dtype=float)},
        administration=10 * level,
        opening_assets=assets,
        investment_return=interest * level,
        discount_rate=interest * level,
    )


def test_interest_is_earned_on_half_the_years_flow_and_charged_on_a_debt():
    fund = roll_forward(flows([90, 150, 150]))
    assert fund.investment_income == pytest.approx([8, 1.8, -8.02])
    assert fund.net_assets == pytest.approx([68, -30.2, -138.22])
    assert fund.reserve_ratio[0] == pytest.approx(0.68)


def test_the_top_up_keeps_the_fund_at_zero():
    assert roll_forward(flows([90, 150, 150])).top_up == pytest.approx([0, 30.2 / 1.05, 100])


def test_indicators():
    given = flows([90, 150])
    found = measure(given, roll_forward(given))
    first, second = 1.1**-0.5, 1.1**-1.5
    expenditure, earnings = 100 * first + 160 * second, 1000 * (first + second)
    assert found.depletion_year == 2022
    assert found.general_average_premium == pytest.approx(expenditure / earnings)
    assert found.level_rate == pytest.approx((expenditure - 100) / earnings)
    assert found.shortfall == pytest.approx(30 * first + 90 * second - 100)


def test_zero_interest_and_a_fund_that_lasts():
    given = flows([40, 60], interest=0)
    found = measure(given, roll_forward(given))
    assert found.depletion_year is None
    assert found.level_rate == pytest.approx((120 - 100) / 2000)
    assert found.contribution_deficit_year == 2022


def test_there_are_no_rates_without_earnings():
    given = flows([40, 60], earnings=0)
    found = measure(given, roll_forward(given))
    assert (found.level_rate, found.payg_rate_late) == (None, None)


@pytest.mark.parametrize(
    ("target", "missed_in"),
    [
        ({"years": 1}, None),
        ({"years": 2}, 2022),
        ({"years": 1, "reserve_ratio": 0.67}, None),
        ({"years": 1, "reserve_ratio": 0.69}, 2021),
    ],
)
def test_a_target_is_judged_on_every_year_of_its_period(target, missed_in):
    given = flows([90, 150, 150])
    assert judge(Target(**target), given, roll_forward(given)).missed_in == missed_in
