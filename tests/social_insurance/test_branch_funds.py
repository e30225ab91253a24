import numpy as np
import pytest

from reporter.scheme.cash_flows import CashFlows
from reporter.social_insurance.analysis.branch_funds import Branch, branch_funds


def test_transfers_hold_a_reserve_and_the_first_branch_pays_for_them():
    one = np.ones(1)
    benefits = {"pensions": 60 * one, "sickness": 20 * one}
    flows = CashFlows(
        np.array([2030]),
        one,
        one,
        1000 * one,
        100 * one,
        benefits,
        10 * one,
        530,
        one / 10,
        one / 10,
    )
    branches = {"long": Branch(60 * one, 0.9, 500), "short": Branch(20 * one, 0.1, 30, reserve=2)}
    long, short = branch_funds(flows, branches, administration_by_benefits=0.5).values()
    assert short.administration[0] == pytest.approx(10 * (0.1 + 0.25) / 2)
    # It opens at 30, pays out 11.75 net, earns 10% of 30 − 5.875, and is then made up to 40.
    assert short.transfers[0] == pytest.approx(40 - (30 - 11.75 + 2.4125))
    assert long.transfers[0] == pytest.approx(-short.transfers[0])
    assert long.net_assets[0] + short.net_assets[0] == pytest.approx(530 * 1.1 + 10 * 1.05)
