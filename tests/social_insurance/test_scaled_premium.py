from datetime import date

import numpy as np
import pytest

from reporter.inputs.timeline import Timeline
from reporter.scheme.cash_flows import CashFlows
from reporter.social_insurance.analysis.scaled_premium import scaled_premium

TIMELINE = Timeline(date(2020, 12, 31), 4)
ONES = np.ones(4)
# With no interest: earnings of 100 a year, contributions of 10, and assets of 20.
FLOWS = CashFlows(
    TIMELINE.years,
    ONES,
    ONES,
    100 * ONES,
    10 * ONES,
    {"pensions": np.array([10.0, 20, 30, 40])},
    0 * ONES,
    20,
    0 * ONES,
    0 * ONES,
)


@pytest.mark.parametrize(
    ("aims", "rates"),
    [
        ({date(2021, 1, 1): "pay-as-you-go", date(2023, 1, 1): "pay-as-you-go"}, [0.15, 0.35]),
        ({date(2021, 1, 1): "level-premium"}, [0.25]),
        # The premium ends on half a year's expenditure, so the first step must end with 10.
        ({date(2021, 1, 1): "level-premium", date(2023, 1, 1): "level-premium"}, [0.10, 0.40]),
        # 20 + 15 is in hand by mid-2022, and 65 more is needed from 250 of earnings.
        ({date(2022, 7, 1): "no-depletion"}, [0.26]),
        ({date(2010, 1, 1): "pay-as-you-go", date(2015, 1, 1): "no-depletion"}, [0.20]),
        ({date(2040, 1, 1): "no-depletion"}, []),
        ({}, []),
    ],
)
def test_each_step_meets_its_aim(aims, rates):
    assert [step.rate for step in scaled_premium(FLOWS, TIMELINE, aims)[0]] == pytest.approx(rates)
