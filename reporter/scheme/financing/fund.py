"""The fund, rolled forward a year at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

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


class Rolled(NamedTuple):
    income: Floats
    transfers: Floats  # into the fund, at the end of the year
    closing: Floats


def investment_income(opening: Floats, net_flow: Floats, rate: Floats) -> Floats:
    """i × (opening + net cash flow / 2): money moves in the middle of the year on average."""
    return rate * (opening + net_flow / 2)


def roll(
    assets: float,
    net_flow: Floats,
    returns: Floats,
    debt_rate: Floats | None = None,
    transfer: Callable[[int, Floats], Floats] | None = None,
) -> Rolled:
    """closing = opening + net cash flow + income + transfer, for each year along the last axis.

    A mean balance below zero bears `debt_rate`, or else the return. `transfer` gives a year's
    transfer from its position and the balance before it.
    """
    income, transfers, closing = np.zeros((3, *net_flow.shape))
    balance = np.full(net_flow.shape[:-1], float(assets))
    for t in range(net_flow.shape[-1]):
        flow, rate = net_flow[..., t], returns[..., t]
        if debt_rate is not None:
            rate = np.where(balance + flow / 2 < 0, debt_rate[t], rate)
        income[..., t] = investment_income(balance, flow, rate)
        balance = balance + flow + income[..., t]
        if transfer:
            transfers[..., t] = transfer(t, balance)
        closing[..., t] = balance = balance + transfers[..., t]
    return Rolled(income, transfers, closing)


def closing_assets(assets: float, net_flow: Floats, returns: Floats) -> Floats:
    return roll(assets, net_flow, returns).closing


def roll_forward(flows: CashFlows) -> Fund:
    """The scheme's own fund. A negative balance is charged the return."""
    assets, returns = flows.opening_assets, flows.investment_return
    net_flow = flows.contributions - flows.net_outgo
    income, _, closing = roll(assets, net_flow, returns)
    # A special contribution earns interest from its own day.
    income += flows.special.in_mid_year(returns) - flows.special.yearly(len(returns))
    floored = roll(assets, net_flow, returns, transfer=lambda _, left: np.maximum(-left, 0))
    return Fund(
        opening_assets=np.concatenate([[assets], closing[:-1]]),
        investment_income=income,
        net_assets=closing,
        reserve_ratio=ratio(closing, flows.expenditure),
        payg_rate=ratio(flows.expenditure, flows.earnings),
        # Paid through the year like any contribution, so no debt arises and none bears interest.
        top_up=floored.transfers / (1 + returns / 2),
    )
