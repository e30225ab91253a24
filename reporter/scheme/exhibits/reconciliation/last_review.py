"""What is known of the last review: from a rerun of its folder, its printed tables, or both."""

from dataclasses import asdict, dataclass
from datetime import date
from typing import Generic

from reporter.scheme.analysis.reconciliation.bridge import Bridge, bridge_of
from reporter.scheme.analysis.reconciliation.link import previous_date
from reporter.scheme.analysis.reconciliation.printed import RESULTS, Printed, printed_review
from reporter.scheme.analysis.reconciliation.walk import Walk, walk
from reporter.scheme.analysis.valuation import Valuation, Valued
from reporter.scheme.engine import Flows, Reviewed
from reporter.scheme.exhibits.headline import first_contribution_rate

# A figure that is not known is absent. A depletion year of None means that the fund lasts.
Results = dict[str, float | None]


@dataclass(frozen=True)
class LastReview(Generic[Valued, Flows]):
    valuation_date: date
    printed: Printed | None
    bridge: Bridge[Valued, Flows] | None
    walk: Walk[Valued, Flows] | None

    @property
    def results(self) -> Results:
        """What was printed stands, since that is what the board was told."""
        rerun = results_of(self.walk.previous) if self.walk else {}
        return rerun | (self.printed.results if self.printed else {})


def last_review(best: Valuation[Reviewed, Flows]) -> LastReview[Reviewed, Flows]:
    bridge, printed = bridge_of(best.engine, best.review), printed_review(best.review)
    walked = walk(bridge, best) if bridge else None
    return LastReview(previous_date(best.review), printed, bridge, walked)


def results_of(valuation: Valuation) -> Results:
    found = asdict(valuation.indicators) | {
        "net_assets": valuation.flows.opening_assets,
        "contribution_rate": first_contribution_rate(valuation),
    }
    return {n: found[n] for n in RESULTS if found[n] is not None or n == "depletion_year"}
