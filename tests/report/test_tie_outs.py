import numpy as np
import pytest

from reporter.errors import TieOutError
from reporter.report.chart import LineChart, Series, Waterfall
from reporter.report.report import Report
from reporter.report.table import MONEY, RATE, Column, Row, Table
from reporter.report.tie_outs import tie_out

COLUMNS = [
    Column("item", "Item"),
    Column("income", "Income", MONEY, adds=True),
    Column("outgo", "Outgo", MONEY, adds=True),
    Column("surplus", "Surplus", MONEY, sum_of=("income", "-outgo")),
]
ROWS = [
    Row(["North"], "heading"),
    Row(["a", 10, 4, 6]),
    Row(["b", np.float64(5), None, 5]),
    Row(["North in all", 15, 4, 11], "subtotal"),
    Row(["c", 1, 3, -2]),
    Row(["Growth", 0.1, 0.2, 0.7], unit=RATE),
    Row(["Total", 16, 7, 9], "total"),
]


def check(*exhibits, figures=None, results=None):
    report = Report(None, [], results or {}, figures=figures or {})
    report.add(*exhibits)
    return tie_out(report)


def table(changes):
    return Table("t", "T", COLUMNS, [changes.get(i, row) for i, row in enumerate(ROWS)])


def test_a_table_that_adds_up():
    assert [(t.difference, t.passed) for t in check(table({}))] == [(0, True)] * 3


@pytest.mark.parametrize(
    ("place", "row", "fault"),
    [
        (1, Row(["a", 10, 4, 6.001]), "surplus = income − outgo: out by 0.001"),
        (3, Row(["North in all", 16, 4, 12], "subtotal"), "income adds to its totals: out by 1"),
        (6, Row(["Total", 16, 8, 8], "total"), "outgo adds to its totals: out by 1"),
        (1, Row(["a", 10, 4]), "3 cells for 4 columns"),
        (4, Row(["a", 1, 3, -2]), "two rows with the key 'a'"),
        (5, Row(["Growth", np.nan, 0, 0], unit=RATE), "column 'income' is not a finite"),
    ],
)
def test_faults_stop_the_build(place, row, fault):
    with pytest.raises(TieOutError, match=fault):
        check(table({place: row}))


def test_a_masked_cell_leaves_the_other_sums_checked():
    names = [t.name for t in check(table({1: Row(["a", "*", 4, "*"])}))]
    assert names == ["Table t: outgo adds to its totals", "Table t: surplus = income − outgo"]


def test_large_parts_that_cancel_are_not_a_fault():
    rows = [Row(["a", 1e9 + 0.1, 1e9, 0.1])]
    assert check(Table("t", "T", COLUMNS, rows))[0].passed


def test_no_figure_or_result_may_be_infinite_or_undefined():
    with pytest.raises(TieOutError, match=r"(?s)figures\.last\.rate.*results\.years\.1"):
        check(figures={"last": {"rate": np.nan}}, results={"years": [1.0, np.inf]})


def test_a_chart_may_have_gaps_in_a_line_but_nothing_else_undefined():
    common = {"id": "c", "title": "", "alt": "", "unit": MONEY}
    assert check(LineChart(x=[1, 2], series=[Series("s", [1.0, np.nan])], **common)) == []
    for chart in (
        LineChart(x=[1, 2], series=[Series("s", np.array([1, np.inf]))], **common),
        Waterfall(start=("a", 1), steps=[("b", np.nan)], end=("c", 1), **common),
    ):
        with pytest.raises(TieOutError, match="Chart c"):
            check(chart)
