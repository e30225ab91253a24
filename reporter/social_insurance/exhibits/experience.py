"""The years since the last review: what happened, beside what was expected."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.tables.columns import DataTable
from reporter.report import formats
from reporter.report.chart import BarChart, LineChart, Mark, Series
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, Cell, Column, Row, Table, Unit
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.inputs.accounts import read_accounts
from reporter.social_insurance.exhibits.common import (
    BRANCH_TITLES,
    money_unit,
    or_blank,
    yearly_table,
)
from reporter.social_insurance.inputs.history import FLOWS, read_history

MOST_YEARS = 6
_TITLES = dict(
    zip(FLOWS, ("Contributions", "Investment income", "Benefits", "Administration"), strict=True)
)
_SIGNS = dict(zip(FLOWS, (1, 1, -1, -1), strict=True))


def add(report: Report) -> None:
    """Names `expected` and `head_counts`, each None without its data."""
    review = report.review
    accounts, history = (
        read_accounts(review.folder, review.about),
        read_history(review.folder, review.about),
    )
    if len(accounts) > 1:
        report.add(_past_cash_flow(accounts, Words.of(review)))
    shared = history.expected and np.intersect1d(accounts["year"], history.expected["year"]).size
    report.name(
        expected=_expected(report, accounts, history.expected)
        if history.expected and shared
        else None,
        head_counts=_head_counts(report, history.head_counts) if history.head_counts else None,
    )


def _past_cash_flow(accounts: DataTable, words: Words) -> BarChart:
    recent = slice(-MOST_YEARS, None)
    paid, spent = accounts["contributions"][recent], accounts["benefits"][recent]
    ahead = int((paid > spent).sum())
    span = "every year" if ahead == len(paid) else f"{ahead} of the last {len(paid)} years"
    return BarChart(
        id="past-cash-flow",
        title=f"Contributions were above benefits in {span}"
        if ahead
        else "Benefits were above contributions in every year",
        alt="Bars showing contributions and benefits in each past year.",
        categories=[words.year(year) for year in accounts["year"][recent]],
        series=[Series("Contributions", paid), Series("Benefits", spent)],
        unit=money_unit(paid, spent),
        value_label="Yearly amount",
    )


def _expected(report: Report, accounts: DataTable, table: DataTable) -> dict[str, object]:
    years = np.intersect1d(accounts["year"], table["year"])[-MOST_YEARS:]
    actual, expected = (
        {name: t[name][np.isin(t["year"], years)] for name in (*FLOWS, "net_assets")}
        for t in (accounts, table)
    )
    words, unit = Words.of(report.review), money_unit(actual["net_assets"], actual["contributions"])
    gains = {name: _SIGNS[name] * (actual[name] - expected[name]) for name in FLOWS}
    rows = []
    for name, title in _TITLES.items():
        rows.append(Row([title], "heading"))
        for label, values in (
            ("Actual", actual[name]),
            ("Expected", expected[name]),
            ("Gain (loss)", gains[name]),
        ):
            key = f"{name}_{label.split()[0].lower()}"
            rows.append(
                Row(
                    [label, *values.tolist(), values.sum()],
                    "strong" if "Gain" in label else "body",
                    key=key,
                )
            )
    labels = tuple(map(str, years))
    returns = [
        _returns(actual, accounts["other_income"][np.isin(accounts["year"], years)]),
        _returns(expected, 0),
    ]
    largest = max(FLOWS, key=lambda name: abs(gains[name].sum()))
    gap = actual["net_assets"][-1] - expected["net_assets"][-1]
    report.add(
        Table(
            id="actual-and-expected",
            title="Income and expenditure, actual and expected",
            columns=[
                Column("item", ""),
                *(Column(str(year), words.year(year), unit) for year in years),
                Column("total", "Total", unit, sum_of=labels),
            ],
            rows=rows,
            note="A gain leaves the assets higher than expected.",
        ),
        yearly_table(
            "assets-and-returns",
            "Net assets and the return on them, actual and expected",
            years,
            [
                (Column("actual", "Actual", unit, "Net assets"), actual["net_assets"]),
                (Column("expected", "Expected", unit, "Net assets"), expected["net_assets"]),
                (
                    Column("ratio", "Actual over expected", Unit("rate"), "Net assets"),
                    or_blank(actual["net_assets"], expected["net_assets"]),
                ),
                (Column("actual_return", "Actual", RATE, "Return"), returns[0]),
                (Column("expected_return", "Expected", RATE, "Return"), returns[1]),
            ],
            "The return is investment income over the year's average net assets.",
        ),
        BarChart(
            id="gains-by-source",
            title=f"{_TITLES[largest]} made the largest difference to the assets",
            alt="Stacked bars showing each year's gain or loss from each source.",
            categories=[words.year(year) for year in years],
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
        "net_assets": Amount(expected["net_assets"][-1]),
        "actual_assets": Amount(actual["net_assets"][-1]),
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


def _head_counts(report: Report, table: DataTable) -> dict[str, object]:
    words, years = Words.of(report.review), np.unique(table["year"])[-MOST_YEARS:]
    titles = ["All branches", *BRANCH_TITLES.values()]
    latest = (table["year"] == years[-1]) & (table["expected"] > 0)
    rows, series = [], []
    for branch in np.unique(table["branch"]):
        mine = table["branch"] == branch
        rows.append(Row([titles[branch + 1]], "heading"))
        for item in dict.fromkeys(table["item"][mine]):
            of_item = mine & (table["item"] == item)
            observed = dict(zip(table["year"][of_item], table["observed"][of_item], strict=True))
            expected = table["expected"][of_item & latest]
            cells: list[Cell] = [item, *(observed.get(year) for year in years)]
            cells += (
                [expected[0], observed[years[-1]] / expected[0]] if len(expected) else [None] * 2
            )
            rows.append(Row(cells, key=f"{titles[branch + 1]}: {item}"))
        known = [mine & (table["year"] == year) & (table["expected"] > 0) for year in years]
        seen, due = (
            np.array([table[name][k].sum() for k in known]) for name in ("observed", "expected")
        )
        if due.any():
            items = list(dict.fromkeys(table["item"][mine]))
            series.append(
                Series(items[0] if len(items) == 1 else titles[branch + 1], or_blank(seen, due))
            )
    last = f"In {words.year(years[-1])}"
    report.add(
        Table(
            id="past-head-counts",
            title="Contributors, pensioners and claims in past years",
            columns=[
                Column("item", ""),
                *(Column(str(year), words.year(year), COUNT, "Observed") for year in years),
                Column("expected", "Expected", COUNT, last),
                Column("ratio", "Observed over expected", Unit("rate"), last),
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
                title=f"{furthest.label} numbers ended furthest from those expected, at "
                f"{formats.percent(furthest.values[-1], 0)}",
                alt="Lines showing observed numbers as a share of those expected, by branch.",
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
