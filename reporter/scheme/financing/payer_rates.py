"""Rates that a law could state: the employer's and the member's, each a multiple of one step."""

import math
from datetime import date

from reporter.scheme.financing.solver import Step, employer_share, years_after
from reporter.scheme.inputs.funding import FundingPolicy


def rounded_up(policy: FundingPolicy, before: Step, total: float) -> Step:
    """Each payer's part of a total rate, rounded up. One who bears no change keeps their rate."""
    step, share = policy.payer_step, employer_share(policy, before)
    member = min(max(before.member + (1 - share) * (total - before.total), 0.0), total)
    employer, member = (
        old if abs(new - old) < 1e-12 else round(math.ceil(new / step - 1e-9) * step, 12)
        for old, new in ((before.employer, total - member), (before.member, member))
    )
    return Step(before.start, abs(employer), abs(member))


def rising_to(policy: FundingPolicy, before: Step, total: float, end: date) -> tuple[Step, ...]:
    """Rises towards a total rate. Those on the way are rounded down, to keep within the limit."""
    goal, share = rounded_up(policy, before, total), employer_share(policy, before)
    steps: list[Step] = []
    while True:
        day = years_after(before.start, len(steps) * policy.years_between_steps)
        if steps and day > end:
            return tuple(steps)
        last = steps[-1] if steps else before
        most = last.total + policy.largest_step
        if goal.total <= most + 1e-12:
            return (*steps, Step(day, goal.employer, goal.member))
        fair = before.member + (1 - share) * (most - before.total)
        member = _down(policy, min(fair, most - last.employer), last.member, goal.member)
        employer = _down(policy, most - member, last.employer, goal.employer)
        steps.append(Step(day, employer, _down(policy, most - employer, member, goal.member)))


def _down(policy: FundingPolicy, rate: float, least: float, most: float) -> float:
    multiple = round(math.floor(rate / policy.payer_step + 1e-9) * policy.payer_step, 12)
    return min(max(multiple, least), most)
