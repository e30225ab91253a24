"""The special contribution that meets the targets with the rates left as they are.

Such a payment moves no benefit, so the assets are linear in it and the least amount follows
directly. It is then rounded up, and tested by a full run.
"""

import math
from dataclasses import dataclass
from datetime import date, timedelta

from reporter.inputs.timeline import first_day_of, same_day_in
from reporter.scheme.analysis.consistency import start_of
from reporter.scheme.analysis.solver import Targets, meets
from reporter.scheme.analysis.valuation import Valuation, finance
from reporter.scheme.financing.solver import margins

_SIGNIFICANT_FIGURES = 4


@dataclass(frozen=True)
class SpecialSolution:
    """It is paid as well as any special contribution that is already promised."""

    start: date
    years: int  # the number of yearly payments
    amount: float  # of each
    unrounded: float
    overlay: dict[str, object]  # a scenario's `set` that gives it
    valuation: Valuation


@dataclass(frozen=True)
class SpecialSolutions:
    """Either is None if a target is missed before the year of the first payment."""

    start: date
    single: SpecialSolution | None
    yearly: SpecialSolution | None


def solve_special(base: Valuation, targets: Targets) -> SpecialSolutions | None:
    """From the day on which a new rate could start. None if the targets are already met."""
    if meets(targets, base):
        return None
    review, start = base.review, start_of(base.review)
    day = review.about.valuation_date
    while str(start) in review.scheme.special_contributions:
        start += timedelta(days=1)  # an overlay on that day would replace the promise
    covered = min(max(target.years for target in targets.values()), len(base.flows.years))
    end = first_day_of(day.year + covered + 1, day)
    before_end = sum(same_day_in(start.year + n, start) < end for n in range(covered))
    years = review.scenarios.policy.instalment_years or max(before_end, 1)
    return SpecialSolutions(start, *(_solve(base, targets, start, n) for n in (1, years)))


def _solve(base: Valuation, targets: Targets, start: date, years: int) -> SpecialSolution | None:
    def paying(amount: float) -> Valuation:
        review = base.review.changed(_overlay(start, amount, years))
        return finance(base.engine, review, base.flows)

    short = -margins(targets.values(), base.flows)
    trial = float(short.max())
    gained = margins(targets.values(), paying(trial).flows) + short
    if (gained[short > 0] < 1e-9 * trial).any():
        return None
    least = trial * float((short[short > 0] / gained[short > 0]).max())
    step = 10 ** max(math.floor(math.log10(least)) + 1 - _SIGNIFICANT_FIGURES, 0)
    amount = (math.floor(least / step) + 1) * step
    overlay = _overlay(start, amount, years)
    run = base.changed(overlay)
    return (
        SpecialSolution(start, years, amount, least, overlay, run) if meets(targets, run) else None
    )


def _overlay(start: date, amount: float, years: int) -> dict[str, object]:
    promise = {"amount": amount, "years": years} if years > 1 else amount
    return {"scheme.special_contributions": {str(start): promise}}


def as_results(base: Valuation, targets: Targets) -> dict[str, object] | None:
    """For `solve --json`."""

    def result(solution: SpecialSolution | None) -> dict[str, object] | None:
        if solution is None:
            return None
        return {
            "start": solution.start.isoformat(),
            "years": solution.years,
            "amount": solution.amount,
            "unrounded_amount": solution.unrounded,
            "set": solution.overlay,
            "depletion_year": solution.valuation.indicators.depletion_year,
        }

    found = solve_special(base, targets)
    return {"single": result(found.single), "yearly": result(found.yearly)} if found else None
