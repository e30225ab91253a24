"""The table of key results, with the last review's beside them where they are known."""

from reporter.report.figures import Year
from reporter.report.phrase import Phrase
from reporter.report.table import MILLIONS, RATE, YEAR, Cell, Column, Row, Table, Unit
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.headline import period_names
from reporter.scheme.exhibits.reconciliation.last_review import LastReview, Results, results_of
from reporter.scheme.exhibits.wording import Figures

_UNITS = {
    "net_assets": MILLIONS,
    "contribution_rate": RATE,
    "level_rate": RATE,
    "general_average_premium": RATE,
    "payg_rate_early": RATE,
    "payg_rate_late": RATE,
    "depletion_year": YEAR,
    "shortfall": MILLIONS,
}


def table(best: Valuation, last: LastReview | None) -> Table:
    compared = last if last and last.results else None
    sides = {"previous": compared.results} if compared else {}
    sides["value"] = results_of(best)
    # Alone, the rows name this review's dates, which last time's figures do not share.
    labels = "compared-rows" if compared else "key-results"
    lasts = Phrase("key-results.never" if compared else "lasts-until.throughout")

    def cell(results: Results, key: str) -> Cell:
        if key == "depletion_year" and key in results:
            return int(results[key] or 0) or lasts
        return results.get(key)

    rows = [
        Row(
            [Phrase(f"{labels}.{key}"), *(cell(s, key) for s in sides.values())], unit=unit, key=key
        )
        for key, unit in _UNITS.items()
        if key in sides["value"]
    ]
    headings = {"previous": "Last review", "value": "This review"}
    return Table(
        id="key-results",
        columns=[
            Column("result", "Result"),
            *(Column(key, headings[key], Unit("number")) for key in sides),
        ],
        rows=rows,
        facts={
            "this": _periods(best),
            "is_compared": compared is not None,
            "earlier": _periods(last.walk.previous) if last and last.walk else None,
            "has_never": any(lasts in row.cells for row in rows),
        },
    )


def _periods(valuation: Valuation) -> Figures:
    early, late = period_names(valuation)
    return {"last_year": Year(valuation.flows.years[-1]), "early": early, "late": late}
