"""The change since a review whose model is not to hand, as its successor reported it."""

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.report.chart import Waterfall
from reporter.report.figures import Percent, Points, Year
from reporter.report.report import Report
from reporter.report.table import POINTS, RATE, YEAR, Column, Row, Table
from reporter.social_insurance.engine import InsuranceValuation


def add(report: Report, best: InsuranceValuation, table: DataTable | None) -> None:
    """Names `quoted`, which is None without the data. What the steps leave over is shown."""
    ours = best.indicators.general_average_premium
    if table is None or len(table) < 2 or ours is None:
        report.name(quoted=None)
        return
    steps, premiums = table["step"].tolist(), table["premium"]
    years, reached = np.cumsum(table["depletion_year"]), np.cumsum(premiums)
    ending = [None if year != year else int(year) for year in years.tolist()]
    rows = [
        Row([step, premiums[i] if i else None, reached[i], ending[i]], "body" if i else "strong")
        for i, step in enumerate(steps)
    ]
    rest = ours - reached[-1]
    rows += [
        Row(["Result as quoted", None, reached[-1], ending[-1]], "strong"),
        Row(["Difference in model and data", rest, ours, best.indicators.depletion_year]),
    ]
    largest = 1 + int(np.argmax(np.abs(premiums[1:])))
    report.name(
        quoted={
            "first_premium": Percent(premiums[0]),
            "first_depletion": ending[0] and Year(ending[0]),
            "last_premium": Percent(reached[-1]),
            "last_depletion": ending[-1] and Year(ending[-1]),
            "largest": steps[largest],
            "largest_change": Points(premiums[largest]),
            "difference": Points(rest),
        }
    )
    report.add(
        Table(
            id="quoted-changes",
            columns=[
                Column("step", "Step"),
                Column("change", "Change", POINTS, "General average premium"),
                Column("premium", "Result", RATE, "General average premium"),
                Column("depletion_year", "Assets run out in", YEAR),
            ],
            rows=rows,
        ),
        Waterfall(
            id="quoted-walk",
            start=(steps[0], premiums[0]),
            steps=[
                *zip(steps[1:], premiums[1:].tolist(), strict=True),
                ("Difference in model and data", rest),
            ],
            end=("This review", ours),
            unit=RATE,
            value_label="General average premium",
        ),
    )
