"""How the cash flows respond to surprises in prices and pay, measured by running the engine.

A full run for each of a thousand paths would take minutes. Instead the horizon is cut into a few
periods, and the engine is run with prices, then pay, a little higher through each period. On a
path, the log of each year's cash flow then moves by the sum of those responses, each in proportion
to the path's mean surprise in that period so far. That is exact for an indexed amount.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from reporter.analysis.engines import engine_for
from reporter.analysis.simulation_links import along
from reporter.analysis.valuation import Valuation
from reporter.arrays import Floats
from reporter.cash_flows import CashFlows
from reporter.financing.simulation import Shocks

# Short at first, where targets bite and each year's surprise has longest to act.
_PERIOD_STARTS = (0, 2, 5, 10, 15, 23, 35, 50, 70, 100)
_NUDGE = 0.005


@dataclass(frozen=True)
class Response:
    """d log(cash flow) / d shock, by [prices or salaries, year of the shock, year of the flow]."""

    contributions: Floats  # measured on earnings, so that it serves any schedule of rates
    expenditure: Floats

    def along(self, flows: CashFlows, shocks: Shocks) -> tuple[Floats, Floats]:
        """Contributions and expenditure, by path and year."""

        def factor(response: Floats) -> Floats:
            return np.asarray(np.exp(shocks.prices @ response[0] + shocks.salaries @ response[1]))

        return (
            flows.contributions * factor(self.contributions),
            flows.expenditure * factor(self.expenditure),
        )


def flows_along(valuation: Valuation, prices: Floats, salaries: Floats) -> CashFlows:
    """A full run on one path."""
    review = valuation.review
    return engine_for(review.about.kind).project(along(review, prices, salaries))


def measure_response(valuation: Valuation) -> Response:
    base, horizon = valuation.flows, len(valuation.flows.years)
    contributions, expenditure = np.zeros((2, 2, horizon, horizon))
    edges = [*(start for start in _PERIOD_STARTS if start < horizon), horizon]
    for series in range(2):
        for start, end in pairwise(edges):
            shocks = np.zeros((2, horizon))
            shocks[series, start:end] = _NUDGE
            run = flows_along(valuation, *shocks)
            # The years of this period that have begun by each year share its response equally.
            begun = np.arange(start, end)[:, None] <= np.arange(horizon)
            weights = begun / np.maximum(begun.sum(axis=0), 1) / _NUDGE
            contributions[series, start:end] = weights * _moved(run.earnings, base.earnings)
            expenditure[series, start:end] = weights * _moved(run.expenditure, base.expenditure)
    return Response(contributions, expenditure)


def _moved(new: Floats, old: Floats) -> Floats:
    both = (new > 0) & (old > 0)
    return np.asarray(np.log(np.where(both, new, 1) / np.where(both, old, 1)))
