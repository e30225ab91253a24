"""Schedules and their arithmetic. Expected values are worked out here."""

from datetime import date

import numpy as np
import pytest

from reporter.inputs.timeline import Timeline
from reporter.scheme.financing.liquidity import run_off
from reporter.scheme.financing.solver import Step, level_steps, rising_steps, years_after
from reporter.scheme.inputs.funding import FundingPolicy, IlliquidAsset

NOW = Step(date(2022, 1, 1), 0.04, 0.02)


def shares(steps):
    return [(step.start.year, step.employer, step.member) for step in steps]


@pytest.mark.parametrize(
    ("share", "rate", "expected"),
    [
        (None, 0.09, (0.06, 0.03)),
        ("75%", 0.10, (0.07, 0.03)),
        ("100%", 0.10, (0.08, 0.02)),
        ("0%", 0.10, (0.04, 0.06)),
        ("2/3", 0.07, (0.0467, 0.0233)),
        ("100%", 0.01, (0, 0.01)),  # a cut takes nobody below zero
        ("0%", 0.01, (0.01, 0)),
    ],
)
def test_a_change_is_shared_as_the_policy_says(share, rate, expected):
    assert shares(level_steps(FundingPolicy(employer_share=share), NOW, rate)) == [
        (2022, *expected)
    ]


def test_steps_keep_to_the_limits_and_stop_with_the_projection():
    policy = FundingPolicy(employer_share="50%", largest_step="2%", years_between_steps=3)
    expected = [(2022, 0.05, 0.03), (2025, 0.06, 0.04), (2028, 0.065, 0.045)]
    assert shares(rising_steps(policy, NOW, 0.11, date(2050, 1, 1))) == expected
    assert shares(rising_steps(policy, NOW, 0.11, date(2026, 1, 1))) == expected[:2]


def test_a_step_stays_on_the_first_of_march():
    assert years_after(date(2023, 3, 1), 1) == date(2024, 3, 1)
    assert years_after(date(2024, 3, 1), 1) == date(2025, 3, 1)


def test_illiquid_assets_run_off_to_nothing_and_no_further():
    assets = {"loans": IlliquidAsset(amount=50), "trust": IlliquidAsset(amount=100, repaid="40")}
    illiquid = run_off(assets, Timeline(date(2020, 12, 31), 4))
    assert illiquid.opening == 150
    assert np.array_equal(illiquid.total, [110, 70, 50, 50])
