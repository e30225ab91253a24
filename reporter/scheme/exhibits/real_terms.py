"""The economic assumptions net of inflation."""

from reporter.report.figures import Percent
from reporter.report.report import Report
from reporter.report.table import Column, Row, Table, Unit
from reporter.scheme.analysis import consistency
from reporter.scheme.inputs.schema import SchemeReview

_LABELS = {
    "inflation": "Inflation",
    "investment_return": "Investment return",
    "discount_rate": "Discount rate",
    "salary_increase": "Growth in pay",
    "pension_increase": "Increase in pensions",
}


def add(report: Report, review: SchemeReview) -> None:
    """Adds `real-rates` if the basis gives inflation. Names `mean_rates`, `real_rates` and
    `inconsistencies`."""
    consistency.warn_of_inconsistencies(review)
    rates = consistency.mean_rates(review)
    inflation = rates.get("inflation")
    real = {}
    if inflation is not None:
        real = {
            n: consistency.real(rate, inflation) for n, rate in rates.items() if n != "inflation"
        }
        report.add(
            Table(
                id="real-rates",
                columns=[
                    Column("assumption", "Assumption"),
                    Column("nominal", "As assumed", Unit("rate", 2)),
                    Column("real", "Above inflation", Unit("rate", 2)),
                ],
                rows=[
                    Row([label, rates[name], real.get(name)], key=name)
                    for name, label in _LABELS.items()
                    if name in rates
                ],
            )
        )
    report.name(
        mean_rates={name: Percent(rate) for name, rate in rates.items()},
        real_rates={name: Percent(rate) for name, rate in real.items()},
        inconsistencies=[found.text for found in consistency.inconsistencies(review)],
    )
