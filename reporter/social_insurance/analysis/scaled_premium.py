"""A contribution rate that moves in steps, each set for an aim of its own."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.timeline import Timeline, instant
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.discounting import present_value
from reporter.scheme.financing.fund import closing_assets


@dataclass(frozen=True)
class Step:
    start: date
    aim: str
    rate: float
    last: int  # the position of the year at whose end the step is judged


def scaled_premium(
    flows: CashFlows, timeline: Timeline, aims: Mapping[date, str]
) -> tuple[list[Step], Floats]:
    """The steps, and the contributions that they bring in. Expenditure is taken as it stands.

    pay-as-you-go   the step's expenditure over its earnings
    level-premium   ends on the reserve ratio that the general average premium leaves at the horizon
    no-depletion    the least at which no year of the step ends below zero

    A step that begins inside a year applies to that part of the year's earnings. One that has
    already ended, or that holds no year's end, is left out.
    """
    days = sorted(aims)
    starts, returns = timeline.year_starts, flows.investment_return
    earned = present_value(flows.earnings, flows.discount_rate)
    premium = present_value(flows.expenditure, flows.discount_rate) / earned if earned else 0
    level = closing_assets(
        flows.opening_assets, premium * flows.earnings - flows.net_outgo, returns
    )
    reserve = ratio(level, flows.expenditure)[-1]
    contributions, steps = flows.contributions, []
    for day, following in zip(days, [*map(instant, days), np.inf][1:], strict=True):
        part = np.clip(starts + 1 - instant(day), 0, 1)
        within = part - np.clip(starts + 1 - following, 0, 1)
        ending = np.flatnonzero((part > 0) & (starts + 1 <= following + 1e-9))
        if not len(ending) or not (flows.earnings * part)[ending].all():
            continue
        # What was charged before the step, in a year that it cuts through, stays as it was.
        before = contributions * (1 - part)
        unpaid = closing_assets(flows.opening_assets, before - flows.net_outgo, returns)[ending]
        per_unit = closing_assets(0, flows.earnings * part, returns)[ending]
        rate = {
            "pay-as-you-go": (flows.expenditure @ within) / (flows.earnings @ within),
            "level-premium": (reserve * flows.expenditure[ending[-1]] - unpaid[-1]) / per_unit[-1],
            "no-depletion": (-unpaid / per_unit).max(),
        }[aims[day]]
        steps.append(Step(day, aims[day], max(float(rate), 0), int(ending[-1])))
        contributions = before + steps[-1].rate * flows.earnings * part
    return steps, contributions
