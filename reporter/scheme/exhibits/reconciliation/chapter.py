"""Gathers the reconciliation's exhibits, and the figures for its wording."""

from typing import Any

from reporter.report.figures import Year
from reporter.report.report import Report
from reporter.scheme.analysis.reconciliation.bridge import bridge_of
from reporter.scheme.analysis.reconciliation.link import previous_date, years_between
from reporter.scheme.analysis.reconciliation.printed import printed_review
from reporter.scheme.analysis.reconciliation.walk import walk
from reporter.scheme.analysis.valuation import Progress, Valuation
from reporter.scheme.exhibits.reconciliation import causes, changes, expected, follow_up, results


def add(report: Report, best: Valuation, progress: Progress) -> None:
    """Names `previous`, which is None in a first review. Call it after `headline.add`."""
    review = report.review
    if review.about.previous is None:
        report.name(previous=None)
        return
    progress("Reconciling with the last review")
    bridge, printed = bridge_of(review), printed_review(review)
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
        "members": None,
    }
    if review.about.kind == "pension-fund":
        from reporter.pension_fund.exhibits.reconciliation import members

        figures["members"] = members.add(report, best, bridge, walked)
    report.name(previous=figures)
