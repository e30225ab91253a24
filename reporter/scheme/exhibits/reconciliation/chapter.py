"""Gathers the reconciliation's exhibits, and the figures for its wording."""

from collections.abc import Callable
from typing import Any

from reporter.progress import Progress
from reporter.report.figures import Year
from reporter.report.report import Report
from reporter.scheme.analysis.reconciliation.bridge import Bridge, bridge_of
from reporter.scheme.analysis.reconciliation.link import previous_date, years_between
from reporter.scheme.analysis.reconciliation.printed import printed_review
from reporter.scheme.analysis.reconciliation.walk import Walk, walk
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.engine import Flows, Reviewed
from reporter.scheme.exhibits.reconciliation import causes, changes, expected, follow_up, results

# A kind's own exhibits on its membership. It gives the figures for `previous.members`.
MemberExhibits = Callable[
    [
        Report,
        Valuation[Reviewed, Flows],
        Bridge[Reviewed, Flows] | None,
        Walk[Reviewed, Flows] | None,
    ],
    object,
]


def add(
    report: Report,
    best: Valuation[Reviewed, Flows],
    progress: Progress,
    members: MemberExhibits[Reviewed, Flows] | None = None,
) -> None:
    """Names `previous`, which is None in a first review. Call it after `headline.add`."""
    review = best.review
    if review.about.previous is None:
        report.name(previous=None)
        return
    progress("Reconciling with the last review")
    bridge, printed = bridge_of(best.engine, review), printed_review(review)
    walked = walk(bridge, best) if bridge else None
    day, last = previous_date(review), results.last_results(walked, printed)
    figures: dict[str, Any] = {
        "valuation_date": day,
        "valuation_year": Year(day.year),
        "years": years_between(review),
        "is_typed": printed is not None,
        **results.add(report, best, last, walked),
        "expected": expected.add(report, best, walked, printed, last.get("net_assets")),
        "walk": causes.add(report, walked, last) if walked else None,
        "changes": changes.add(report, bridge, printed),
        "recommendations": follow_up.add(report),
        "members": members and members(report, best, bridge, walked),
    }
    report.name(previous=figures)
