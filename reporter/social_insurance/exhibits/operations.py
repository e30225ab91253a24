"""Investments and the cost of administration."""

from datetime import date

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.report.figures import Percent, Year
from reporter.report.report import Report
from reporter.report.table import RATE, Column, Row, Table
from reporter.social_insurance.engine import InsuranceValuation
from reporter.social_insurance.exhibits.common import (
    MOST_YEARS,
    SHARE,
    money_unit,
    or_blank,
    year_columns,
    yearly_table,
)


def add(
    report: Report, best: InsuranceValuation, accounts: DataTable, holdings: DataTable | None
) -> None:
    """Names `running_costs`, and `portfolio`, which is None without its data."""
    flows, day, past = best.flows, best.review.about.valuation_date, slice(-MOST_YEARS, None)
    ahead = {
        "year": flows.years,
        "administration": flows.administration,
        "contributions": flows.contributions,
        "benefits": flows.benefits,
    }
    years, cost, paid, spent = (np.append(accounts[k][past], v[:5]) for k, v in ahead.items())
    now = len(accounts["year"][past]) - 1
    shares = or_blank(cost, paid)
    known = {"first": shares[0], "latest": shares[now], "ahead": shares[-1]}
    report.name(
        running_costs={
            "ahead_year": Year(years[-1]),
            **{k: None if v != v else Percent(v) for k, v in known.items()},
        },
        portfolio=_portfolio(report, holdings, day) if holdings else None,
    )
    series = [
        (Column("administration", "Cost", money_unit(cost)), cost),
        (Column("of_contributions", "Contributions", RATE, "As a share of"), shares),
        (Column("of_benefits", "Benefits", RATE, "As a share of"), or_blank(cost, spent)),
    ]
    report.add(yearly_table("administration-ratios", years, series, years.tolist()))


def _portfolio(report: Report, table: DataTable, day: date) -> dict[str, object]:
    years = np.unique(table["year"])[-MOST_YEARS:].tolist()
    held = {(table["asset"][i], table["year"][i]): x for i, x in enumerate(table["share"].tolist())}
    shares = {
        asset: [held.get((asset, year), 0.0) for year in years]
        for asset in dict.fromkeys(table["asset"])
    }
    report.add(
        Table(
            id="portfolio",
            columns=[Column("asset", "Asset"), *year_columns(years, day, SHARE)],
            rows=[Row([asset, *line]) for asset, line in shares.items()],
        )
    )
    assets = {
        str(a): {"name": str(a), "first": Percent(s[0]), "last": Percent(s[-1])}
        for a, s in shares.items()
    }
    return {
        "first_year": Year(years[0]),
        "last_year": Year(years[-1]),
        "assets": assets,
        "largest": assets[max(shares, key=lambda asset: shares[asset][-1])],
        "most_changed": assets[max(shares, key=lambda a: abs(shares[a][-1] - shares[a][0]))],
    }
