"""The fund, rolled forward a year at a time."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.scheme.cash_flows import CashFlows


@dataclass(frozen=True)
class Fund:
    opening_assets: Floats
    investment_income: Floats
    net_assets: Floats  # at the end of each year
    reserve_ratio: Floats  # net assets / that year's expenditure; 0 in a year with none
    payg_rate: Floats  # expenditure / earnings; 0 in a year with no earnings
    top_up: Floats  # the extra income that would stop the fund from going below zero


def roll_forward(flows: CashFlows) -> Fund:
    """income = i × (opening + (contributions − expenditure) / 2), also on a negative balance."""
    net_flow = flows.contributions - flows.expenditure
    closing = closing_assets(flows.opening_assets, net_flow, flows.investment_return)
    opening = np.concatenate([[flows.opening_assets], closing[:-1]])
    return Fund(
        opening_assets=opening,
        investment_income=flows.investment_return * (opening + net_flow / 2),
        net_assets=closing,
        reserve_ratio=ratio(closing, flows.expenditure),
        payg_rate=ratio(flows.expenditure, flows.earnings),
        top_up=_top_up(flows.opening_assets, net_flow, flows.investment_return),
    )


def closing_assets(assets: float, net_flow: Floats, returns: Floats) -> Floats:
    closing = np.empty(len(net_flow))
    for t, (flow, rate) in enumerate(zip(net_flow, returns, strict=True)):
        closing[t] = assets = assets * (1 + rate) + flow * (1 + rate / 2)
    return closing


def _top_up(assets: float, net_flow: Floats, returns: Floats) -> Floats:
    """Paid through the year like any contribution, so no debt arises and none bears interest."""
    top_up = np.zeros(len(net_flow))
    for t, (flow, rate) in enumerate(zip(net_flow, returns, strict=True)):
        assets = assets * (1 + rate) + flow * (1 + rate / 2)
        if assets < 0:
            top_up[t], assets = -assets / (1 + rate / 2), 0.0
    return top_up
