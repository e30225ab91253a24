"""The ladder of amounts, against pensions worked out one by one."""

from types import SimpleNamespace

import numpy as np
import pytest

from reporter.social_insurance.projection.earnings import TIERS
from reporter.social_insurance.projection.ladder import Ladder, MonthlyPension

INPUTS = SimpleNamespace(earnings=np.array([1000.0]))  # so the rungs are 20 × 1.08ⁿ
INDEX = np.array([[1.0] * 12, [1.1] * 12])
MINIMUM = np.array([[500.0] * 12, [550.0] * 6 + [2000.0] * 6])


def paid_by_ladder(amounts, minimum=MINIMUM):
    pension = MonthlyPension(INDEX, minimum)
    ladder = Ladder.for_paying(INPUTS, [pension])
    people = ladder.place(np.array([0]), 1, np.array([float(TIERS)]), amounts)[:, 0]
    assert people.sum() == pytest.approx(TIERS)
    return [pay @ people for pay in ladder.pay(pension)]


def paid_one_by_one(amounts, minimum=MINIMUM):
    return np.maximum(amounts * INDEX[..., None], minimum[..., None]).sum(axis=(1, 2))


@pytest.mark.parametrize("minimum", [MINIMUM, 0 * MINIMUM])
def test_amounts_clear_of_every_minimum_are_paid_exactly_however_large(minimum):
    amounts = np.resize([0, 3, 440, 560, 1500, 2100, 5e4, 3e10], TIERS)
    with_minimum, without = paid_by_ladder(amounts, minimum)
    assert with_minimum == pytest.approx(paid_one_by_one(amounts, minimum), rel=1e-12)
    assert without == pytest.approx(paid_one_by_one(amounts, 0 * minimum), rel=1e-12)


def test_an_amount_beside_a_minimum_is_shared_between_rungs_eight_percent_apart():
    below, above = 20 * 1.08**41, 20 * 1.08**42  # 469 and 507
    going_up = (490 - below) / (above - below)
    with_minimum, _ = paid_by_ladder(np.full(TIERS, 490.0))
    assert with_minimum[0] == pytest.approx(12 * TIERS * (500 + going_up * (above - 500)))
