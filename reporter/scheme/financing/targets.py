"""Funding targets, tested against a projection."""

from dataclasses import dataclass

from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.fund import Fund
from reporter.scheme.financing.indicators import first_year
from reporter.scheme.inputs.schema import Target


@dataclass(frozen=True)
class Verdict:
    last_year: int  # of the period that the target covers
    lowest_ratio: float  # the lowest reserve ratio in that period
    missed_in: int | None  # the first year that ends below the target

    @property
    def met(self) -> bool:
        return self.missed_in is None


def judge(target: Target, flows: CashFlows, fund: Fund) -> Verdict:
    period = slice(target.years)
    below = fund.net_assets < target.reserve_ratio * flows.expenditure
    return Verdict(
        last_year=int(flows.years[period][-1]),
        lowest_ratio=float(fund.reserve_ratio[period].min()),
        missed_in=first_year(flows.years[period], below[period]),
    )
