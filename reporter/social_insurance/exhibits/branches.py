"""The branches: their costs, their funds and their past accounts."""

import numpy as np

from reporter.arrays import Flags, ratio
from reporter.inputs.tables.columns import DataTable
from reporter.report.figures import Amount, Percent, Ratio, SetRate, Year
from reporter.report.report import Report
from reporter.report.table import RATE, Cell, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.financing.indicators import first_year
from reporter.social_insurance.analysis.branch_funds import Branch, BranchFund, branch_funds
from reporter.social_insurance.exhibits.common import (
    BRANCH_TITLES,
    FINE_RATE,
    money_unit,
    premium,
    projection_of,
    yearly_table,
)
from reporter.social_insurance.exhibits.experience import MOST_YEARS
from reporter.social_insurance.inputs.branch_rules import BRANCHES
from reporter.social_insurance.inputs.history import read_history

_LINES = {
    "contributions": ("Contributions", 1),
    "investment_income": ("Investment income", 1),
    "other_income": ("Other income", 1),
    "benefits": ("Benefits", -1),
    "administration": ("Administration", -1),
    "transfers": ("Transfers in (out)", 1),
}


def branches_of(best: Valuation) -> dict[str, Branch]:
    """The long-term branch takes whatever has no fund of its own. A fund opens at its balance in
    the branch accounts or, without one, at its reserve."""
    review, flows = best.review, best.flows
    accounts, rules = read_history(review.folder, review.about).branch_accounts, review.scheme.funds
    benefits, others = projection_of(best).benefits_by_branch, {}
    for name in BRANCHES[1:]:
        if rule := rules and getattr(rules, name):
            opening = (rule.reserve or 0) * benefits[name][0]
            if (
                accounts
                and (latest := _latest(accounts, name, review.about.valuation_date.year)).any()
            ):
                opening = accounts["fund"][latest][0]
            others[name] = Branch(
                benefits[name], rule.share, 0 if review.scheme.new_scheme else opening, rule.reserve
            )
    rest = Branch(
        sum(
            (values for name, values in benefits.items() if name not in others), 0 * flows.benefits
        ),
        1 - sum(branch.share for branch in others.values()),
        flows.opening_assets - sum(branch.opening_assets for branch in others.values()),
    )
    return {"long_term": rest, **others}


def add(report: Report, best: Valuation) -> None:
    """Names `branches`, a list, and `pension_premium`."""
    flows, rules, branches = best.flows, best.review.scheme.funds, branches_of(best)
    funds = branch_funds(flows, branches, rules.administration_by_benefits if rules else 0)
    earned = best.indicators.pv_earnings or 1
    figures, rows = [], []
    for name, fund in funds.items():
        branch, paid, cost = (
            branches[name],
            premium(best, fund.contributions),
            premium(best, fund.expenditure),
        )
        level = cost - branch.opening_assets / earned
        rows.append(
            Row(
                [
                    BRANCH_TITLES[name],
                    premium(best, fund.benefits),
                    premium(best, fund.administration),
                    cost,
                    level,
                    paid,
                ],
                key=name,
            )
        )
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
    pensions = premium(best, projection_of(best).benefits_by_branch["long_term"])
    report.name(branches=figures, pension_premium=Percent(pensions))
    report.add(_premiums(rows))
    total = sum(fund.net_assets for fund in funds.values())
    report.tie_out("The branch funds add up to the whole", total, best.fund.net_assets)
    if len(funds) > 1:
        report.add(_funds(best, funds), _administration(best, branches))
    accounts = read_history(best.review.folder, best.review.about).branch_accounts
    for branch_id in np.unique(accounts["branch"]) if accounts else ():
        assert accounts is not None
        report.add(_accounts(accounts, int(branch_id), Words.of(best.review)))


def _latest(accounts: DataTable, name: str, year: int) -> Flags:
    return np.asarray((accounts["branch"] == BRANCHES.index(name)) & (accounts["year"] == year))


def _premiums(rows: list[Row]) -> Table:
    totals: list[Cell] = np.array([row.cells[1:] for row in rows]).sum(axis=0).tolist()
    group, parts = "General average premium", ("benefits", "administration")
    return Table(
        id="premiums",
        title="The cost of each branch, as a level share of insurable earnings",
        columns=[
            Column("branch", "Branch"),
            Column("benefits", "Benefits", FINE_RATE, group, adds=True),
            Column("administration", "Administration", FINE_RATE, group, adds=True),
            Column("general_average_premium", "In all", FINE_RATE, group, parts, adds=True),
            Column("level_rate", "Level rate", FINE_RATE, adds=True),
            Column("contributions", "Contributions due", FINE_RATE, adds=True),
        ],
        rows=[*rows, Row(["All branches", *totals], "total", key="total")],
        note="The level rate is the general average premium less what the opening assets would "
        "pay for.",
        printed=None if len(rows) > 1 else [rows[0].cells[0]],
    )


def _funds(best: Valuation, funds: dict[str, BranchFund]) -> Table:
    unit = money_unit(best.fund.net_assets)
    series = [
        (Column(name, BRANCH_TITLES[name], unit, "Net assets at the year's end"), fund.net_assets)
        for name, fund in funds.items()
    ]
    series += [
        (
            Column("total", "All", unit, "Net assets at the year's end", tuple(funds)),
            best.fund.net_assets,
        ),
        (
            Column("transfers", "Transfers to the long-term fund", unit),
            funds["long_term"].transfers,
        ),
    ]
    return yearly_table(
        "branch-funds", "The projected funds of the branches", best.flows.years, series
    )


def _administration(best: Valuation, branches: dict[str, Branch]) -> Table:
    weights = {"by_contributions": 0, "half_and_half": 0.5, "by_benefits": 1}
    costs = np.array(
        [
            [fund.administration[0] for fund in branch_funds(best.flows, branches, w).values()]
            for w in weights.values()
        ]
    )
    shares = ratio(costs, costs.sum(axis=1, keepdims=True)).T
    headings = ("By contributions", "Half by each", "By benefits")
    rows = [
        Row([BRANCH_TITLES[name], *line.tolist()], key=name)
        for name, line in zip(branches, shares, strict=True)
    ]
    return Table(
        id="administration-shares",
        title=f"Three ways to share the cost of administration, in "
        f"{Words.of(best.review).year(best.flows.years[0])}",
        columns=[
            Column("branch", "Branch"),
            *(Column(k, h, RATE, adds=True) for k, h in zip(weights, headings, strict=True)),
        ],
        rows=[*rows, Row(["All branches", *shares.sum(axis=0).tolist()], "total", key="total")],
    )


def _accounts(table: DataTable, branch: int, words: Words) -> Table:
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
    recent, unit, name = (
        slice(-MOST_YEARS, None),
        money_unit(closing, lines["contributions"]),
        BRANCHES[branch],
    )
    rows = [
        Row([labels[key], *v[recent].tolist()], key=key)
        for key, v in lines.items()
        if np.abs(v).max() > 1e-3
    ]
    return Table(
        id=f"accounts-{name.replace('_', '-')}",
        title=f"Accounts of the {BRANCH_TITLES[name].lower()} branch",
        columns=[
            Column("item", ""),
            *(
                Column(str(y), words.year(y), unit, adds=True)
                for y in table["year"][chosen][recent]
            ),
        ],
        rows=[*rows, Row(["Fund at the end", *closing[recent].tolist()], "total", key="fund")],
    )
