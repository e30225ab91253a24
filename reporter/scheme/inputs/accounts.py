"""The scheme's accounts, a row for each year."""

from datetime import date

import numpy as np

from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.schema import SchemeReviewFile

FLOWS = ("contributions", "investment_income", "other_income", "benefits", "administration")
# What the net assets are made of, where the accounts say.
ASSETS = ("cash", "investments", "member_loans", "contributions_receivable", "other_assets")
LIABILITIES = ("payable_to_government", "other_payables")

_HEADINGS = {
    "contributions": ("contribution income", "total contributions"),
    "benefits": ("benefit expenditure", "benefits paid", "total benefits"),
    "administration": ("administrative expenses", "administration expenses", "admin expenses"),
}

COLUMNS = (
    Column("year", "year", aliases=("financial year", "year ended", "year ending")),
    *(
        Column(name, optional=name == "other_income", aliases=_HEADINGS.get(name, ()))
        for name in FLOWS
    ),
    Column("net_assets"),
    *(Column(name, optional=True) for name in ASSETS + LIABILITIES),
)


def read_accounts(folder: Folder, about: SchemeReviewFile) -> DataTable:
    """Consecutive years in order, ending at the valuation date. Empty cells read as 0."""
    key = ("accounts", repr(about.data.accounts), about.valuation_date)
    return folder.once(key, lambda: accounts_to(folder, about.data.accounts, about.valuation_date))


def opening_assets(folder: Folder, about: SchemeReviewFile) -> float:
    return float(read_accounts(folder, about)["net_assets"][-1])


def accounts_to(folder: Folder, source: TableSource, valuation_date: date) -> DataTable:
    table = read_table(folder, source, COLUMNS)
    last = valuation_date.year
    if last not in table["year"]:
        message = f"There are no accounts for the year that ends on {valuation_date}."
        raise InputError(Problem(message, f"Add a row for {last}.", table.file))
    order = np.argsort(table["year"], kind="stable")
    order = order[table["year"][order] <= last]
    years, problems = table["year"][order], Problems()
    for i in np.flatnonzero(np.diff(years) != 1):
        message = f"{years[i + 1]} follows {years[i]}."
        problems.append(table.problem(order[i + 1], "year", message, "Give each year once."))
    for name in ("contributions", "benefits", "administration"):
        for row in np.flatnonzero(table[name] < 0):
            remedy = "Give income and expenditure alike as positive amounts."
            problems.append(table.problem(int(row), name, "The amount is negative.", remedy))
    problems.raise_any()
    columns = {name: np.nan_to_num(values[order]) for name, values in table.columns.items()}
    empty = {name: flags[order] for name, flags in table.empty.items()}
    return DataTable(table.file, table.lines[order], columns, table.present, empty=empty)
