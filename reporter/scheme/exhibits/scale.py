"""A small scheme's amounts are printed in thousands, since in millions they would all read 0.1."""

from dataclasses import replace

from reporter.report.chart import BarChart, HeatMap, LineChart, Pyramid, Tornado, Waterfall
from reporter.report.report import Report
from reporter.report.table import MILLIONS, Unit
from reporter.scheme.analysis.valuation import Valuation

_THOUSANDS = Unit("money", 0, 1_000)
_SMALL = 10_000_000  # contributions and expenditure together, in the first year


def fit(report: Report, best: Valuation) -> None:
    """Rescales a finished report. A scale set by the author still wins.

    Only the printing changes: the values stay in whole currency units.
    """
    if best.flows.contributions[0] + best.flows.expenditure[0] >= _SMALL:
        return
    for name, table in report.tables.items():
        report.tables[name] = replace(
            table,
            columns=[replace(column, unit=_finer(column.unit)) for column in table.columns],
            rows=[replace(row, unit=row.unit and _finer(row.unit)) for row in table.rows],
        )
    for name, chart in report.charts.items():
        if isinstance(chart, LineChart | BarChart | Pyramid | Tornado | Waterfall | HeatMap):
            report.charts[name] = replace(chart, unit=_finer(chart.unit))


def _finer(unit: Unit) -> Unit:
    return _THOUSANDS if (unit.kind, unit.scale) == (MILLIONS.kind, MILLIONS.scale) else unit
