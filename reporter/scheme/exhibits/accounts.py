"""The accounts of the years before the valuation."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.tables.columns import DataTable
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.report.table import MONEY, RATE, Cell, Column, Row, Table, Unit
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.inputs.accounts import ASSETS, LIABILITIES, OCCASIONAL, net_cash_flow

_MOST_YEARS = 6
OCCASIONAL_LABELS = {
    "other_income": "Other income",
    "government_grant": "Grants and special contributions",
    "arrears_written_off": "Written off",
    "other_expenditure": "Other expenditure",
}
_LABELS = {
    "cash": "Cash",
    "investments": "Investments",
    "member_loans": "Loans to members",
    "contributions_receivable": "Contributions receivable",
    "other_assets": "Other assets",
    "payable_to_government": "Payable to government",
    "other_payables": "Other payables",
}


def add(report: Report, table: DataTable) -> None:
    """Adds `accounts`, which rolls net assets forward, and `asset-statement` where the accounts
    list their assets. Names `accounts`, a list by year, and `average_return`."""
    lines = {name: values[-_MOST_YEARS:] for name, values in yearly_lines(table).items()}
    years = table["year"][-_MOST_YEARS:].tolist()
    words, largest = Words.of(report.source), np.abs(lines["net_assets"]).max()
    unit = MONEY if largest < 1e9 else Unit("money", 0, 1_000_000)
    columns = [Column("item", ""), *(Column(str(y), words.year(y), unit, adds=True) for y in years)]
    report.add(_roll_forward(lines, columns))
    if table.present & set(ASSETS):
        report.add(_statement(table, lines, columns))
    report.name(
        accounts=[
            {
                "year": Year(year),
                "rolls_forward": bool(abs(lines["unexplained"][i]) <= 5),
                **{name: Amount(values[i]) for name, values in lines.items() if name != "return"},
                "return": Percent(lines["return"][i]),
            }
            for i, year in enumerate(years)
        ],
        average_return=Percent(np.prod(1 + lines["return"].clip(-1)) ** (1 / len(years)) - 1),
    )


def yearly_lines(table: DataTable) -> dict[str, Floats]:
    """Each column of the accounts by year, with the totals, opening balance and return."""
    lines = {name: values for name, values in table.columns.items() if name != "year"}
    earned, closing = lines["investment_income"], lines["net_assets"]
    lines["income"] = lines["contributions"] + earned + lines["other_income"]
    lines["income"] = lines["income"] + lines["government_grant"]
    lines["expenditure"] = lines["benefits"] + lines["administration"]
    lines["surplus"] = net_cash_flow(table) + earned
    # The accounts do not give the first year's opening balance, so its surplus implies it.
    lines["opening"] = np.concatenate([closing[:1] - lines["surplus"][:1], closing[:-1]])
    lines["unexplained"] = closing - lines["opening"] - lines["surplus"]
    lines["return"] = ratio(2 * earned, lines["opening"] + closing - earned)
    return lines


def _roll_forward(lines: dict[str, Floats], columns: list[Column]) -> Table:
    def row(key: str, label: str, sign: int = 1) -> Row:
        return Row([label, *(sign * lines[key] + 0.0).tolist()], key=key)

    def occasional(sign: int) -> list[Row]:
        shown = (name for name in OCCASIONAL if OCCASIONAL[name] == sign and lines[name].any())
        return [row(name, OCCASIONAL_LABELS[name], sign) for name in shown]

    rows = [
        row("opening", "Net assets at the start"),
        row("contributions", "Contributions"),
        row("investment_income", "Investment income"),
        *occasional(1),
        row("benefits", "Benefits", -1),
        row("administration", "Administration", -1),
        *occasional(-1),
        *([row("unexplained", "Unexplained")] if np.abs(lines["unexplained"]).max() > 1e-3 else []),
        Row(["Net assets at the end", *lines["net_assets"].tolist()], "total", key="net_assets"),
        Row(
            ["Surplus (deficit) for the year", *lines["surplus"].tolist()], "strong", key="surplus"
        ),
        Row(["Return on assets", *lines["return"].tolist()], "strong", RATE, "return"),
    ]
    return Table(
        id="accounts",
        columns=columns,
        rows=rows,
    )


def _statement(table: DataTable, lines: dict[str, Floats], columns: list[Column]) -> Table:
    signed = {name: lines[name] for name in ASSETS} | {n: 0.0 - lines[n] for n in LIABILITIES}
    rows = [
        Row([_LABELS[name], *values.tolist()], key=name)
        for name, values in signed.items()
        if name in table.present
    ]
    rest = lines["net_assets"] - sum(signed.values())
    if np.abs(rest).max() > 1e-3:
        label = "Rounding" if np.abs(rest).max() <= 5 else "Not listed"
        rows.append(Row([label, *rest.tolist()], key="not_listed"))
    total: list[Cell] = ["Net assets", *lines["net_assets"].tolist()]
    return Table(
        id="asset-statement",
        columns=columns,
        rows=[*rows, Row(total, "total", key="net_assets")],
    )
