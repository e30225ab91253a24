"""Investments and the cost of administration."""

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.report.figures import Percent, Year
from reporter.report.report import Report
from reporter.report.table import RATE, Column, Row, Table, Unit
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.inputs.accounts import read_accounts
from reporter.social_insurance.exhibits.common import money_unit, or_blank, yearly_table
from reporter.social_insurance.exhibits.experience import MOST_YEARS
from reporter.social_insurance.inputs.history import read_history


def add(report: Report, best: Valuation) -> None:
    """Names `running_costs`, and `portfolio`, which is None without its data."""
    review, flows = best.review, best.flows
    accounts = read_accounts(review.folder, review.about)
    past, ahead = slice(-MOST_YEARS, None), slice(5)
    cost, paid, spent = (
        np.append(accounts[name][past], getattr(flows, name)[ahead])
        for name in ("administration", "contributions", "benefits")
    )
    years, now = (
        np.append(accounts["year"][past], flows.years[ahead]),
        len(accounts["year"][past]) - 1,
    )
    shares = or_blank(cost, paid)
    known = {"first": shares[0], "latest": shares[now], "ahead": shares[-1]}
    holdings = read_history(review.folder, review.about).portfolio
    report.name(
        running_costs={
            "ahead_year": Year(years[-1]),
            **{k: None if v != v else Percent(v) for k, v in known.items()},
        },
        portfolio=_portfolio(report, holdings) if holdings else None,
    )
    report.add(
        yearly_table(
            "administration-ratios",
            "The cost of administration, past and projected",
            years,
            [
                (Column("administration", "Cost", money_unit(cost)), cost),
                (Column("of_contributions", "Contributions", RATE, "As a share of"), shares),
                (Column("of_benefits", "Benefits", RATE, "As a share of"), or_blank(cost, spent)),
            ],
            f"Years after {Words.of(review).year(years[now])} are projected.",
            years.tolist(),
        )
    )


def _portfolio(report: Report, table: DataTable) -> dict[str, object]:
    years, words = np.unique(table["year"])[-MOST_YEARS:].tolist(), Words.of(report.review)
    held = dict(
        zip(
            zip(table["asset"], table["year"].tolist(), strict=True),
            table["share"].tolist(),
            strict=True,
        )
    )
    shares = {
        asset: [held.get((asset, year), 0.0) for year in years]
        for asset in dict.fromkeys(table["asset"])
    }
    report.add(
        Table(
            id="portfolio",
            title="Investments at the end of each year",
            columns=[
                Column("asset", "Asset"),
                *(Column(str(y), words.year(y), Unit("rate")) for y in years),
            ],
            rows=[Row([asset, *line]) for asset, line in shares.items()],
            note="Shares of the portfolio, as supplied. They need not add up to exactly 100%.",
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
        "most_changed": assets[
            max(shares, key=lambda asset: abs(shares[asset][-1] - shares[asset][0]))
        ],
    }
