"""The years since the last review: what happened, beside what was expected."""

from datetime import date

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.tables.columns import DataTable
from reporter.report import formats
from reporter.report.chart import BarChart, LineChart, Mark, Series
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, Cell, Column, Row, Table
from reporter.scheme.inputs.accounts import occasional_flows
from reporter.social_insurance.exhibits.common import (
    BRANCH_TITLES,
    MOST_YEARS,
    SHARE,
    money_unit,
    or_blank,
    year_columns,
    yearly_table,
)
from reporter.social_insurance.inputs.history import FLOWS, History

_TITLES = dict(
    zip(FLOWS, ("Contributions", "Investment income", "Benefits", "Administration"), strict=True)
)
_SIGNS = dict(zip(FLOWS, (1, 1, -1, -1), strict=True))


def add(report: Report, accounts: DataTable, history: History, day: date) -> None:
    """Names `expected` and `head_counts`, each None without its data."""
    if len(accounts) > 1:
        report.add(_past_cash_flow(accounts, day))
    expected, counts = history.expected, history.head_counts
    report.name(
        expected=_expected(report, accounts, expected, day) if expected else None,
        head_counts=_head_counts(report, counts, day) if counts else None,
    )


def _past_cash_flow(accounts: DataTable, day: date) -> BarChart:
    recent = slice(-MOST_YEARS, None)
    paid, spent = accounts["contributions"][recent], accounts["benefits"][recent]
    return BarChart(
        id="past-cash-flow",
        facts={"ahead": int((paid > spent).sum()), "shown": len(paid)},
        categories=[formats.scheme_year(year, day) for year in accounts["year"][recent]],
        series=[Series("Contributions", paid), Series("Benefits", spent)],
        unit=money_unit(paid, spent),
        value_label="Yearly amount",
    )


def _expected(
    report: Report, accounts: DataTable, table: DataTable, day: date
) -> dict[str, object] | None:
    years = np.intersect1d(accounts["year"], table["year"])[-MOST_YEARS:]
    if not len(years):
        return None
    actual, expected = (
        {name: t[name][np.isin(t["year"], years)] for name in (*FLOWS, "net_assets")}
        for t in (accounts, table)
    )
    unit = money_unit(actual["net_assets"], actual["contributions"])
    gains = {name: _SIGNS[name] * (actual[name] - expected[name]) for name in FLOWS}
    rows = []
    for name, title in _TITLES.items():
        rows.append(Row([title], "heading"))
        lines = {"actual": actual[name], "expected": expected[name], "gain": gains[name]}
        for key, values in lines.items():
            cells = [
                "Gain (loss)" if key == "gain" else key.title(),
                *values.tolist(),
                values.sum(),
            ]
            rows.append(Row(cells, "strong" if key == "gain" else "body", key=f"{name}_{key}"))
    returns = [
        _returns(actual, occasional_flows(accounts)[np.isin(accounts["year"], years)]),
        _returns(expected, 0),
    ]
    assets, due = actual["net_assets"], expected["net_assets"]
    series = [
        (Column("actual", "Actual", unit, "Net assets"), assets),
        (Column("expected", "Expected", unit, "Net assets"), due),
        (Column("ratio", "Actual over expected", SHARE, "Net assets"), or_blank(assets, due)),
        (Column("actual_return", "Actual", RATE, "Return"), returns[0]),
        (Column("expected_return", "Expected", RATE, "Return"), returns[1]),
    ]
    gap = assets[-1] - due[-1]
    report.add(
        Table(
            id="actual-and-expected",
            columns=[
                Column("item", ""),
                *year_columns(years, day, unit),
                Column("total", "Total", unit, sum_of=tuple(map(str, years))),
            ],
            rows=rows,
        ),
        yearly_table("assets-and-returns", years, series),
        BarChart(
            id="gains-by-source",
            categories=[formats.scheme_year(year, day) for year in years],
            series=[Series(_TITLES[name], gains[name]) for name in FLOWS],
            unit=unit,
            value_label="Gain or loss against what was expected",
            stacked=True,
        ),
    )
    mean_returns = [Percent(np.prod(1 + r.clip(-1)) ** (1 / len(years)) - 1) for r in returns]
    return {
        "first_year": Year(years[0]),
        "last_year": Year(years[-1]),
        "net_assets": Amount(due[-1]),
        "actual_assets": Amount(assets[-1]),
        "gap": Amount(gap),
        "gains": [
            {"title": _TITLES[name], "amount": Amount(gains[name].sum())}
            for name in sorted(FLOWS, key=lambda name: -abs(gains[name].sum()))
        ],
        "other": Amount(gap - sum(gain.sum() for gain in gains.values())),
        "actual_return": mean_returns[0],
        "expected_return": mean_returns[1],
    }


def _returns(lines: dict[str, Floats], other_income: Floats | float) -> Floats:
    """2I / (A + B − I), where the first opening balance is implied by the year's flows."""
    closing, earned = lines["net_assets"], lines["investment_income"]
    surplus = sum(sign * lines[name] for name, sign in _SIGNS.items()) + other_income
    opening = np.append((closing - surplus)[0], closing[:-1])
    return ratio(2 * earned, opening + closing - earned)


def _head_counts(report: Report, table: DataTable, day: date) -> dict[str, object]:
    years = np.unique(table["year"])[-MOST_YEARS:]
    titles = ["All branches", *BRANCH_TITLES.values()]
    latest = (table["year"] == years[-1]) & (table["expected"] > 0)
    rows, series = [], []
    for branch in np.unique(table["branch"]):
        mine, title = table["branch"] == branch, titles[branch + 1]
        items = list(dict.fromkeys(table["item"][mine]))
        rows.append(Row([title], "heading"))
        for item in items:
            of_item = mine & (table["item"] == item)
            observed = dict(zip(table["year"][of_item], table["observed"][of_item], strict=True))
            expected = table["expected"][of_item & latest]
            cells: list[Cell] = [item, *(observed.get(year) for year in years)]
            cells += (
                [expected[0], observed[years[-1]] / expected[0]] if len(expected) else [None] * 2
            )
            rows.append(Row(cells, key=f"{title}: {item}"))
        known = [mine & (table["year"] == year) & (table["expected"] > 0) for year in years]
        seen, due = (
            np.array([table[name][k].sum() for k in known]) for name in ("observed", "expected")
        )
        if due.any():
            series.append(Series(items[0] if len(items) == 1 else title, or_blank(seen, due)))
    last = f"In {formats.scheme_year(years[-1], day)}"
    report.add(
        Table(
            id="past-head-counts",
            columns=[
                Column("item", ""),
                *year_columns(years, day, COUNT, "Observed"),
                Column("expected", "Expected", COUNT, last),
                Column("ratio", "Observed over expected", SHARE, last),
            ],
            rows=rows,
        )
    )
    shares = table["observed"][latest] / table["expected"][latest]
    ranked = [
        {"item": str(table["item"][latest][i]), "ratio": Percent(shares[i])}
        for i in np.argsort(shares)
    ]
    if series and len(years) > 1 and ranked:
        furthest = max(series, key=lambda s: np.nan_to_num(abs(s.values[-1] - 1)))
        report.add(
            LineChart(
                id="observed-to-expected",
                facts={"furthest": furthest.label, "share": Percent(furthest.values[-1])},
                x=years,
                series=series,
                unit=RATE,
                y_label="Observed over expected",
                y_marks=[Mark(1, "As expected")],
                from_zero=False,
            )
        )
    return {
        "year": Year(years[-1]),
        "count": len(ranked),
        "close": int((np.abs(shares - 1) <= 0.1).sum()),
        "lowest": ranked[0] if ranked else None,
        "highest": ranked[-1] if ranked else None,
    }
