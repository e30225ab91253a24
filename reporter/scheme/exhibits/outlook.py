"""Scenarios that change several assumptions at once, or the horizon."""

from collections.abc import Mapping

from reporter.inputs.review import BEST_ESTIMATE
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Year
from reporter.report.report import Report
from reporter.report.table import DECIMAL
from reporter.scheme.analysis.valuation import Valuations
from reporter.scheme.exhibits.headline import same_horizon
from reporter.scheme.exhibits.scenarios import comparison, in_group, title_of
from reporter.scheme.exhibits.solutions_charts import until_empty
from reporter.scheme.exhibits.wording import Figures


def add(report: Report, valuations: Valuations, figures: Mapping[str, Figures]) -> None:
    """Adds `outlook-results` and the chart `outlook-reserves`, and names `outlooks`, from the
    scenarios in the group `outlook`."""
    names, best = in_group(valuations, "outlook"), valuations[BEST_ESTIMATE]
    # A kind whose employers can leave lists them among its own figures.
    report.name(outlooks=[{"withdrawing": [], **figures[name]} for name in names])
    if names:
        report.add(comparison("outlook-results", valuations, names))
    combined = [n for n in names if same_horizon(valuations[n], best)]
    if combined:
        report.add(_chart(valuations, [BEST_ESTIMATE, *combined]))


def _chart(valuations: Valuations, names: list[str]) -> LineChart:
    years = valuations[BEST_ESTIMATE].flows.years
    ends = sorted(year for name in names if (year := valuations[name].indicators.depletion_year))
    all_end = len(ends) == len(names)
    span = slice(max(ends[-1] - int(years[0]) + 1, 2) if all_end else None)
    return LineChart(
        id="outlook-reserves",
        facts={"ends": [Year(year) for year in ends], "all_run_out": all_end},
        x=years[span],
        series=[
            Series(
                title_of(valuations, name),
                until_empty(valuations[name].fund.reserve_ratio)[span],
                "dashed" if name == BEST_ESTIMATE else "line",
            )
            for name in names
        ],
        unit=DECIMAL,
        y_label="Reserve ratio",
    )
