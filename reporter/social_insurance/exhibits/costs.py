"""Projected expenditure, and the rates and years that sum it up."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.report.table import DECIMAL, RATE, YEAR, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.cash_flows import depletion_marks
from reporter.scheme.exhibits.wording import Words
from reporter.social_insurance.exhibits.common import (
    money_unit,
    or_blank,
    premium,
    projection_of,
    trend,
    yearly_table,
)

_TITLES = {
    "retirement": "Retirement",
    "invalidity": "Invalidity",
    "survivors": "Survivors",
    "short_term": "Short-term",
    "employment_injury": "Employment injury",
    "administration": "Administration",
}
_EVENTS = {
    "contribution_deficit_year": "Expenditure first exceeds contributions",
    "income_deficit_year": "Expenditure first exceeds all income, so the assets start to fall",
    "depletion_year": "The assets run out",
}


def add(report: Report, best: Valuation) -> None:
    """Names `costs`."""
    found, flows = projection_of(best), best.flows
    parts, gdp = by_benefit(best), found.gdp
    retirement = found.long_term.pensions["retirement"]
    top_up = (retirement.paid - retirement.before_minimum).sum(axis=1)
    short = flows.contributions < flows.expenditure
    covered = np.flatnonzero(~short)
    lasting = covered[-1] + 1 if len(covered) else 0
    report.name(
        costs={
            "minimum_premium": Percent(premium(best, top_up)),
            # The year from which contributions never again cover expenditure.
            "lasting_deficit_year": Year(flows.years[lasting]) if short[-1] else None,
            **{
                when: {
                    "retirement_share": Percent(ratio(parts["retirement"], flows.expenditure)[t]),
                    "minimum": Amount(top_up[t]),
                    "minimum_share": Percent(ratio(top_up, retirement.paid.sum(axis=1))[t]),
                    "of_gdp": None if gdp is None else Percent(ratio(flows.expenditure, gdp)[t]),
                }
                for when, t in (("first", 0), ("last", -1))
            },
        }
    )
    rows = [
        Row([label, getattr(best.indicators, key) or "Not reached"], key=key)
        for key, label in _EVENTS.items()
    ]
    columns = [Column("event", "Event"), Column("year", "Year", YEAR)]
    report.add(
        expenditure_table(best),
        Table("critical-years", "The three critical years", columns, rows),
        _assets(best),
        _reserve_ratio(best),
    )
    if (flows.earnings > 0).all():
        report.add(_cost_rates(best))


def by_benefit(valuation: Valuation) -> dict[str, Floats]:
    pensions, grants, *others = valuation.flows.benefits_by_type.values()
    return dict(
        zip(_TITLES, (pensions + grants, *others, valuation.flows.administration), strict=True)
    )


def expenditure_table(
    valuation: Valuation, table_id: str = "expenditure", title: str = "Projected expenditure"
) -> Table:
    flows, gdp = valuation.flows, projection_of(valuation).gdp
    parts = {key: values for key, values in by_benefit(valuation).items() if values.any()}
    unit = money_unit(flows.expenditure)
    short = {"employment_injury": "Injury", "administration": "Admin."}
    series = [
        (Column(key, short.get(key, _TITLES[key]), unit, "Expenditure"), v)
        for key, v in parts.items()
    ]
    series += [
        (Column("total", "Total", unit, "Expenditure", tuple(parts)), flows.expenditure),
        (
            Column("payg_rate", "Earnings", RATE, "Share of"),
            or_blank(flows.expenditure, flows.earnings),
        ),
    ]
    if gdp is not None:
        series.append(
            (Column("share_of_gdp", "GDP", RATE, "Share of"), or_blank(flows.expenditure, gdp))
        )
    note = "Retirement includes grants. The share of insurable earnings is the pay-as-you-go rate."
    return yearly_table(table_id, title, flows.years, series, note)


def _until_exhausted(best: Valuation) -> slice:
    year = best.indicators.depletion_year
    return slice(max(year - int(best.flows.years[0]) + 2, 2) if year else None)


def _assets(best: Valuation) -> LineChart:
    found, flows, words, shown = (
        projection_of(best),
        best.flows,
        Words.of(best.review),
        _until_exhausted(best),
    )
    years = np.append(flows.years[0] - 1, flows.years[shown])
    assets = np.append(flows.opening_assets, best.fund.net_assets[shown])
    ends = found.inputs.timeline.start + np.arange(len(years))
    real = assets * found.indices.prices.at(ends[0]) / found.indices.prices.at(ends)
    peak = int(np.argmax(real))
    title = f"In today's prices the assets are highest in {words.year(years[peak])}"
    return LineChart(
        id="real-assets",
        title=title if peak else "In today's prices the assets never pass their present level",
        alt="Lines showing net assets in the money of each year and in today's prices.",
        x=years,
        series=[
            Series("In each year's money", assets),
            Series("In today's prices", real, "dashed"),
        ],
        unit=money_unit(assets),
        y_label="Net assets at the year's end",
        x_marks=depletion_marks(best),
    )


def _reserve_ratio(best: Valuation) -> LineChart:
    shown, year = _until_exhausted(best), best.indicators.depletion_year
    ratios = best.fund.reserve_ratio[shown]
    title = f"The reserve ratio {trend(ratios)}"
    if year:
        title = f"The reserve ratio is gone by {Words.of(best.review).year(year)}"
    return LineChart(
        id="reserve-ratio",
        title=title,
        alt="A line showing net assets as a multiple of each year's expenditure.",
        x=best.flows.years[shown],
        series=[Series("Reserve ratio", ratios)],
        unit=DECIMAL,
        y_label="Years of expenditure",
    )


def _cost_rates(best: Valuation) -> LineChart:
    flows, level = best.flows, best.indicators.general_average_premium or 0
    rates = flows.contributions / flows.earnings
    return LineChart(
        id="cost-rates",
        title=f"The pay-as-you-go rate {trend(best.fund.payg_rate, 'percent')}, against "
        f"contributions of {formats.percent(rates[-1])}",
        alt="Lines showing the pay-as-you-go rate, the general average premium and the "
        "contribution rate.",
        x=flows.years,
        series=[
            Series("Pay-as-you-go rate", best.fund.payg_rate),
            Series("General average premium", np.full(len(rates), level), "dashed"),
            Series("Contribution rate", rates),
        ],
        unit=RATE,
        y_label="Share of insurable earnings",
    )
