"""Last time's headline figures beside this time's."""

from dataclasses import asdict, replace
from typing import Any

from reporter.report import formats
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.report.table import Cell, Column, Row, Unit
from reporter.scheme.analysis.reconciliation.link import previous_date
from reporter.scheme.analysis.reconciliation.printed import RESULTS, Printed
from reporter.scheme.analysis.reconciliation.walk import Walk
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.headline import contribution_rates, period_names
from reporter.scheme.exhibits.wording import Words

# A figure that is not known is absent. A depletion year of None means that the fund lasts.
Results = dict[str, float | None]

_KINDS = {"net_assets": Amount, "shortfall": Amount, "depletion_year": Year}
# These rows of the key results name this review's dates, which last time's figures do not share.
_LABELS = {
    "net_assets": "Net assets at the valuation date",
    "contribution_rate": "Contribution rate in the first year",
    "level_rate": "Level rate",
    "payg_rate_early": "Pay-as-you-go rate, early years",
    "payg_rate_late": "Pay-as-you-go rate, last years",
    "depletion_year": "Year in which the assets run out",
    "shortfall": "Shortfall (surplus), as a present value",
}


def results_of(valuation: Valuation) -> Results:
    rates = contribution_rates(valuation)
    found = asdict(valuation.indicators) | {
        "net_assets": valuation.flows.opening_assets,
        "contribution_rate": float(rates[0]) if len(rates) else None,
    }
    return {n: found[n] for n in RESULTS if found[n] is not None or n == "depletion_year"}


def last_results(walked: Walk | None, printed: Printed | None) -> Results:
    """What was printed stands, since that is what the board was told."""
    return (results_of(walked.previous) if walked else {}) | (printed.results if printed else {})


def add(report: Report, best: Valuation, last: Results, walked: Walk | None) -> dict[str, Any]:
    """Gives `key-results` a column for the last review. Returns its figures by name.

    With no walk to show both sets of results, the chapter gets a copy, `results-compared`.
    """
    if last:
        _extend_key_results(report, best, last, walked)
    if last and not walked:
        title = "The results of the two reviews"
        report.add(replace(report.tables["key-results"], id="results-compared", title=title))
    known = {n: _KINDS.get(n, Percent)(x) for n, x in last.items() if x is not None}
    return {
        **dict.fromkeys(RESULTS),
        **known,
        "lasts": "depletion_year" in last and last["depletion_year"] is None,
        "last_year": Year(walked.previous.flows.years[-1]) if walked else None,
    }


def _extend_key_results(
    report: Report, best: Valuation, last: Results, walked: Walk | None
) -> None:
    def earlier(key: str) -> Cell:
        if key == "depletion_year" and key in last:
            return int(last[key] or 0) or "Never"
        return last.get(key)

    def extended(row: Row) -> Row:
        now = "Never" if row.key == "depletion_year" and row.cells[1] == "Throughout" else None
        label = _LABELS.get(row.key, row.cells[0])
        return replace(row, cells=[label, earlier(row.key), now or row.cells[1], *row.cells[2:]])

    table, words = report.tables["key-results"], Words.of(report.review)
    rows = [row if row.role == "heading" else extended(row) for row in table.rows]
    then = formats.long_date(previous_date(report.review))
    notes = [
        f"This review is at {words.today} and projects to {_periods(best, words)}.",
        f"The last was at {then}"
        + (f" and projected to {_periods(walked.previous, words)}." if walked else "."),
    ]
    if any("Never" in row.cells for row in rows):
        notes.append("“Never” means not within the years projected.")
    column = Column("previous", "Last review", Unit("number"))
    report.tables[table.id] = replace(
        table,
        columns=[table.columns[0], column, *table.columns[1:]],
        rows=rows,
        note=" ".join(filter(None, [table.note, *notes])),
    )


def _periods(valuation: Valuation, words: Words) -> str:
    early, late = period_names(valuation)
    last = words.year(valuation.flows.years[-1])
    return f"{last}; its early years are {early}, and its last years {late}"
