"""The same random paths, run through any number of contribution schedules."""

from dataclasses import dataclass, replace

import numpy as np

from reporter.analysis.simulation_links import check_links, settings_of
from reporter.analysis.simulation_response import Response, flows_along, measure_response
from reporter.analysis.solver import all_but_the_rates
from reporter.analysis.valuation import Valuation
from reporter.arrays import Floats, Ints
from reporter.financing.simulation import Paths, Shocks, draw, roll_paths, shocked
from reporter.inputs.review import AnyReview


@dataclass(frozen=True)
class Accuracy:
    """The approximation beside full runs of the engine, on a few of the paths."""

    paths: Ints
    approximate: Paths
    full: Paths


class Simulation:
    def __init__(self, review: AnyReview) -> None:
        check_links(review)
        self.settings = settings_of(review)
        self._responses: dict[str, Response] = {}

    def shocks(self, valuation: Valuation) -> Shocks:
        return draw(self.settings, len(valuation.flows.years))

    def run(self, valuation: Valuation, shocks: Shocks | None = None) -> Paths:
        shocks, key = shocks or self.shocks(valuation), all_but_the_rates(valuation.review)
        # Schedules that differ only in their rates share one response.
        if key not in self._responses:
            self._responses[key] = measure_response(valuation)
        return _rolled(valuation, shocks, *self._responses[key].along(valuation.flows, shocks))

    def without_growth(self, valuation: Valuation) -> Paths:
        """With only the return random."""
        shocks = self.shocks(valuation)
        still = np.zeros(shocks.prices.shape)
        return self.run(valuation, replace(shocks, prices=still, salaries=still))

    def accuracy(self, valuation: Valuation, count: int = 5) -> Accuracy:
        """On paths spread evenly from low to high by their final net assets."""
        paths, shocks = self.run(valuation), self.shocks(valuation)
        ranks = np.linspace(0.05, 0.95, count) * (self.settings.paths - 1)
        rows = np.argsort(paths.net_assets[:, -1], kind="stable")[ranks.round().astype(int)]
        chosen = Shocks(shocks.returns[rows], shocks.prices[rows], shocks.salaries[rows])
        runs = [flows_along(valuation, shocks.prices[row], shocks.salaries[row]) for row in rows]
        contributions = np.array([run.contributions for run in runs])
        full = _rolled(valuation, chosen, contributions, np.array([r.expenditure for r in runs]))
        return Accuracy(rows, self.run(valuation, chosen), full)


def _rolled(
    valuation: Valuation, shocks: Shocks, contributions: Floats, expenditure: Floats
) -> Paths:
    flows = valuation.flows
    returns = shocked(flows.investment_return, shocks.returns)
    net_flow = contributions - expenditure
    assets = roll_paths(flows.opening_assets, net_flow, returns, flows.investment_return)
    return Paths(flows.years, assets, expenditure)
