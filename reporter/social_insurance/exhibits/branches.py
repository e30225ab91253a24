"""The branches: their costs, their funds and their past accounts."""

from datetime import date

import numpy as np

from reporter.arrays import ratio
from reporter.inputs.tables.columns import DataTable
from reporter.report.figures import Amount, Percent, Ratio, SetRate, Year
from reporter.report.report import Report
from reporter.report.table import RATE, Cell, Column, Row, Table
from reporter.scheme.financing.indicators import first_year
from reporter.social_insurance.analysis.branch_funds import (
    Branch,
    BranchFund,
    branch_funds,
    branches_of,
)
from reporter.social_insurance.engine import InsuranceValuation
from reporter.social_insurance.exhibits.common import (
    BRANCH_TITLES,
    FINE_RATE,
    MOST_YEARS,
    money_unit,
    premium,
    year_columns,
    yearly_table,
)
from reporter.social_insurance.inputs.branch_rules import BRANCHES
from reporter.social_insurance.inputs.history import History

_LINES = {
    "contributions": ("Contributions", 1),
    "investment_income": ("Investment income", 1),
    "other_income": ("Other income", 1),
    "benefits": ("Benefits", -1),
    "administration": ("Administration", -1),
    "transfers": ("Transfers in (out)", 1),
}


def add(report: Report, best: InsuranceValuation, history: History) -> None:
    """Names `branches`, a list, and `pension_premium`."""
    flows, rules, day = best.flows, best.review.scheme.funds, best.review.about.valuation_date
    branches = branches_of(flows, flows.projection, history)
    funds = branch_funds(flows, branches, rules.administration_by_benefits if rules else 0)
    earned = best.indicators.pv_earnings or 1
    figures, rows = [], []
    for name, fund in funds.items():
        branch = branches[name]
        amounts = (fund.benefits, fund.administration, fund.expenditure, fund.contributions)
        *parts, cost, paid = (premium(best, each) for each in amounts)
        level = cost - branch.opening_assets / earned
        rows.append(Row([BRANCH_TITLES[name], *parts, cost, level, paid], key=name))
        ends = first_year(flows.years, fund.net_assets < 0)
        figures.append(
            {
                "id": name,
                "title": BRANCH_TITLES[name],
                "share": SetRate(branch.share),
                "reserve": None if branch.reserve is None else Ratio(branch.reserve),
                "opening_assets": Amount(branch.opening_assets),
                "premium": Percent(cost),
                "paid": Percent(paid),
                "depletion_year": ends and Year(ends),
                "transfers": Percent(premium(best, fund.transfers)),
            }
        )
    pensions = premium(best, best.flows.projection.benefits_by_branch["long_term"])
    report.name(branches=figures, pension_premium=Percent(pensions))
    report.add(_premiums(rows))
    total = sum(fund.net_assets for fund in funds.values())
    report.tie_out("The branch funds add up to the whole", total, best.fund.net_assets)
    if len(funds) > 1:
        report.add(_funds(best, funds), _administration(best, branches))
    if table := history.branch_accounts:
        report.add(*(_accounts(table, int(branch), day) for branch in np.unique(table["branch"])))


def _premiums(rows: list[Row]) -> Table:
    totals: list[Cell] = np.array([row.cells[1:] for row in rows]).sum(axis=0).tolist()
    group, parts = "General average premium", ("benefits", "administration")
    return Table(
        id="premiums",
        columns=[
            Column("branch", "Branch"),
            Column("benefits", "Benefits", FINE_RATE, group, adds=True),
            Column("administration", "Administration", FINE_RATE, group, adds=True),
            Column("general_average_premium", "In all", FINE_RATE, group, parts, adds=True),
            Column("level_rate", "Level rate", FINE_RATE, adds=True),
            Column("contributions", "Contributions due", FINE_RATE, adds=True),
        ],
        # `printed` hides only a body row, and one branch needs no total.
        rows=[*rows, Row(["All branches", *totals], "total" if rows[1:] else "body", key="total")],
        printed=None if len(rows) > 1 else [rows[0].cells[0]],
    )


def _funds(best: InsuranceValuation, funds: dict[str, BranchFund]) -> Table:
    unit, group = money_unit(best.fund.net_assets), "Net assets at the year's end"
    series = [
        *((Column(k, BRANCH_TITLES[k], unit, group), fund.net_assets) for k, fund in funds.items()),
        (Column("total", "All", unit, group, tuple(funds)), best.fund.net_assets),
        (
            Column("transfers", "Transfers to the long-term fund", unit),
            funds["long_term"].transfers,
        ),
    ]
    return yearly_table("branch-funds", best.flows.years, series)


def _administration(best: InsuranceValuation, branches: dict[str, Branch]) -> Table:
    weights = {"by_contributions": 0, "half_and_half": 0.5, "by_benefits": 1}
    shared = (branch_funds(best.flows, branches, weight) for weight in weights.values())
    costs = np.array([[fund.administration[0] for fund in funds.values()] for funds in shared])
    shares = ratio(costs, costs.sum(axis=1, keepdims=True)).T
    headings = ("By contributions", "Half by each", "By benefits")
    rows = [
        Row([BRANCH_TITLES[name], *line.tolist()], key=name)
        for name, line in zip(branches, shares, strict=True)
    ]
    return Table(
        id="administration-shares",
        columns=[
            Column("branch", "Branch"),
            *(Column(k, h, RATE, adds=True) for k, h in zip(weights, headings, strict=True)),
        ],
        rows=[*rows, Row(["All branches", *shares.sum(axis=0).tolist()], "total", key="total")],
    )


def _accounts(table: DataTable, branch: int, day: date) -> Table:
    chosen = np.flatnonzero(table["branch"] == branch)
    closing = table["fund"][chosen]
    lines = {
        key: sign * np.nan_to_num(table[key][chosen]) + 0.0 for key, (_, sign) in _LINES.items()
    }
    surplus = np.sum(list(lines.values()), axis=0)
    opening = np.append(closing[0] - surplus[0], closing[:-1])
    labels = {
        "opening": "Fund at the start",
        **{k: t for k, (t, _) in _LINES.items()},
        "unexplained": "Rounding and unexplained",
    }
    lines = {"opening": opening, **lines, "unexplained": closing - opening - surplus}
    recent, unit = slice(-MOST_YEARS, None), money_unit(closing, lines["contributions"])
    name, years = BRANCHES[branch], table["year"][chosen][recent]
    rows = [
        Row([labels[key], *v[recent].tolist()], key=key)
        for key, v in lines.items()
        if np.abs(v).max() > 1e-3
    ]
    return Table(
        id=f"accounts-{name.replace('_', '-')}",
        caption="branch-accounts",
        facts={"branch": BRANCH_TITLES[name]},
        columns=[Column("item", ""), *year_columns(years, day, unit, adds=True)],
        rows=[*rows, Row(["Fund at the end", *closing[recent].tolist()], "total", key="fund")],
    )
