"""Contribution schedules, and the arithmetic that guides a search for the lowest."""

from bisect import bisect_left
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.timeline import same_day_in
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.financing.fund import closing_assets
from reporter.scheme.inputs.funding import FundingPolicy
from reporter.scheme.inputs.schema import Contributions, Target


@dataclass(frozen=True)
class Step:
    """The rates from a day on."""

    start: date
    employer: float
    member: float

    @property
    def total(self) -> float:
        return round(self.employer + self.member, 12)


def years_after(day: date, years: int) -> date:
    """Goes by the day before, so that 1 March stays 1 March in a leap year."""
    eve = day - timedelta(days=1)
    return same_day_in(eve.year + years, eve) + timedelta(days=1)


def in_force_before(rates: Contributions, start: date) -> Step:
    eve = start - timedelta(days=1)
    return Step(start, rates.employer.on(eve), rates.member.on(eve))


def employer_share(policy: FundingPolicy, before: Step) -> float:
    if policy.employer_share is not None:
        return policy.employer_share
    return before.employer / before.total if before.total else 0.5


def level_steps(policy: FundingPolicy, before: Step, rate: float) -> tuple[Step, ...]:
    return (_shared(policy, before, before.start, rate),)


def rising_steps(policy: FundingPolicy, before: Step, rate: float, end: date) -> tuple[Step, ...]:
    """The largest rises allowed, as often as allowed, until `rate` or `end` is reached.

    No schedule within the limits collects more by any date on its way to the same rate, so none
    can meet a target with a lower final rate.
    """
    steps: list[Step] = []
    while not steps or steps[-1].total < rate - 1e-12:
        day = years_after(before.start, len(steps) * policy.years_between_steps)
        if steps and day > end:
            break
        reached = before.total + (len(steps) + 1) * policy.largest_step
        steps.append(_shared(policy, before, day, min(rate, reached)))
    return tuple(steps)


def _shared(policy: FundingPolicy, before: Step, day: date, total: float) -> Step:
    """The member's rate is rounded to a hundredth of a point; the employer pays the rest."""
    change = (1 - employer_share(policy, before)) * (total - before.total)
    member = before.member
    if change:
        member = float(np.floor((member + change) * 1e4 + 0.5 + 1e-9) / 1e4)
    member = round(min(max(member, 0.0), total), 12)
    return Step(day, abs(round(total - member, 12)), member)


def margins(targets: Collection[Target], flows: CashFlows, extra: Floats | float = 0.0) -> Floats:
    """Net assets less what the targets ask, for each year of each target in turn.

    `extra` is further contributions, with benefits left as they are.
    """
    net_flow = flows.contributions + extra - flows.net_outgo
    assets = closing_assets(flows.opening_assets, net_flow, flows.investment_return)
    asked = [(assets - t.reserve_ratio * flows.expenditure)[: t.years] for t in targets]
    return np.concatenate(asked)


def lump_sum(targets: Collection[Target], flows: CashFlows) -> float:
    """The least payment at the valuation date that, with the fund's return, meets the targets."""
    growth = np.cumprod(1 + flows.investment_return)
    factors = np.concatenate([growth[: target.years] for target in targets])
    return max(0.0, float((-margins(targets, flows) / factors).max()))


def lowest_passing(passes: Callable[[int], bool], low: int, high: int) -> int:
    """The first of low..high that passes, given that all after it do; `high` if none does."""
    return low + bisect_left(range(low, high), True, key=passes)


def crossing(failing: Floats, passing: Floats) -> float:
    """How far from a run that fails to one that passes the last margin reaches zero, 0 to 1."""
    short = failing < 0
    return float((failing[short] / (failing[short] - passing[short])).max())
