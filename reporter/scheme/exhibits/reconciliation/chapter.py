"""Gathers the reconciliation's exhibits, and the figures for its wording."""

from collections.abc import Callable
from dataclasses import replace

from reporter.inputs.tables.columns import DataTable
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.scheme.analysis.reconciliation.bridge import Bridge
from reporter.scheme.analysis.reconciliation.link import link_of
from reporter.scheme.analysis.reconciliation.printed import RESULTS
from reporter.scheme.analysis.reconciliation.walk import Walk
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.engine import Flows, Reviewed
from reporter.scheme.exhibits import key_results
from reporter.scheme.exhibits.reconciliation import causes, changes, expected, follow_up
from reporter.scheme.exhibits.reconciliation.last_review import LastReview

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

_UNITS = {"net_assets": Amount, "shortfall": Amount, "depletion_year": Year}


def add(
    report: Report,
    best: Valuation[Reviewed, Flows],
    last: LastReview[Reviewed, Flows],
    accounts: DataTable,
    members: MemberExhibits[Reviewed, Flows] | None = None,
) -> None:
    """Names `previous`."""
    day, results, walked = last.valuation_date, last.results, last.walk
    if results and not walked:
        # With no walk to show both sets of results, the chapter has its own copy of them.
        report.add(
            replace(key_results.table(best, last), id="results-compared", caption="key-results")
        )
    known = {n: _UNITS.get(n, Percent)(x) for n, x in results.items() if x is not None}
    report.name(
        previous={
            "valuation_date": day,
            "valuation_year": Year(day.year),
            "years": best.review.about.valuation_date.year - day.year,
            "is_typed": last.printed is not None,
            **dict.fromkeys(RESULTS),
            **known,
            "lasts": "depletion_year" in results and results["depletion_year"] is None,
            "last_year": Year(walked.previous.flows.years[-1]) if walked else None,
            "expected": expected.add(report, best, last, accounts),
            "walk": causes.add(report, walked, results) if walked else None,
            "changes": changes.add(report, best.review, last),
            "recommendations": follow_up.add(report, link_of(best.review)),
            "members": members and members(report, best, last.bridge, walked),
        }
    )
