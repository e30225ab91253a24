"""The basis that experience suggests, and what adopting it would do."""

from typing import Any

from reporter.pension_fund.analysis.reconciliation import proposal
from reporter.pension_fund.analysis.reconciliation.experience import (
    EXITS,
    Growth,
    Observed,
    yardstick,
)
from reporter.pension_fund.engine import FundEngine
from reporter.report.figures import Percent, Year
from reporter.report.report import Report
from reporter.report.table import Column, Row, Table, Unit
from reporter.scheme.analysis.reconciliation.link import years_between
from reporter.scheme.analysis.valuation import Valuation, value

_SHARE = Unit("rate")
_NOTES = {
    True: "For salaries, experience is the long-run general increase that was assumed, plus the "
    "gap between actual and expected growth in pay.",
    False: "Rates of exit are shown as a share of those assumed.",
}


def add(
    report: Report, best: Valuation, pay: Growth | None, study: dict[str, Observed] | None
) -> dict[str, Any] | None:
    """Adds `proposed-basis`, and `proposed-overlay` for the author to copy from."""
    review = report.review
    basis, credibility = yardstick(review).basis, review.about.previous.credibility
    years, today = years_between(review), review.about.valuation_date
    proposals = [proposal.propose_pay(pay, years, basis, today, credibility)] if pay else []
    proposals += proposal.propose_exits(study, basis, credibility) if study else []
    if not proposals:
        return None
    changes = {key: setting for p in proposals for key, setting in p.overlay.items()}
    overlay = proposal.without_idle_removals(changes, review.basis)
    adopted = value(FundEngine(), review.changed(overlay)).indicators
    report.add(
        _table(proposals),
        Table(
            id="proposed-overlay",
            title="The proposed basis, as settings",
            columns=[Column("key", "Setting"), Column("value", "Value")],
            rows=[Row([key, proposal.as_yaml(setting)]) for key, setting in overlay.items()],
        ),
    )
    rate, year = adopted.level_rate, adopted.depletion_year
    return {
        "covers": [p.id for p in proposals],
        "level_rate": None if rate is None else Percent(rate),
        "depletion_year": Year(year) if year else None,
        "settings": [f"{key}: {proposal.as_yaml(setting)}" for key, setting in overlay.items()],
    }


def _table(proposals: list[proposal.Proposal]) -> Table:
    rows = []
    for p in proposals:
        label = "Salary increases, a year" if p.id == "pay" else f"{EXITS[p.id]}, rates"
        rows.append(Row([label, p.assumed, p.observed, p.weight, p.proposed], key=p.id))
    return Table(
        id="proposed-basis",
        title="The basis that experience suggests",
        columns=[
            Column("assumption", "Assumption"),
            Column("assumed", "Assumed", Unit("rate", 1)),
            Column("observed", "Experience", Unit("rate", 1)),
            Column("weight", "Weight given to it", _SHARE),
            Column("proposed", "Suggested", Unit("rate", 1)),
        ],
        rows=rows,
        note=" ".join(dict.fromkeys(_NOTES[p.id == "pay"] for p in proposals)),
    )
