"""The scheme's accounts, a row for each year."""

from collections import defaultdict
from dataclasses import replace
from datetime import date

import numpy as np

from reporter.arrays import Floats
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.scheme.inputs.schema import SchemeReviewFile

FLOWS = ("contributions", "investment_income", "other_income", "benefits", "administration")
# Lines that most years do not have, each with its sign. The file gives them as positive amounts.
OCCASIONAL = {
    "other_income": 1,
    "government_grant": 1,
    "arrears_written_off": -1,
    "other_expenditure": -1,
}
_STATED = ("government_grant", "arrears_written_off")  # an event may give these
_ROUNDING = 0.001
# What the net assets are made of, where the accounts say.
ASSETS = ("cash", "investments", "member_loans", "contributions_receivable", "other_assets")
LIABILITIES = ("payable_to_government", "other_payables")

_HEADINGS = {
    "contributions": ("contribution income", "total contributions"),
    "benefits": ("benefit expenditure", "benefits paid", "total benefits"),
    "administration": ("administrative expenses", "administration expenses", "admin expenses"),
    "government_grant": (
        *("government grants", "grant from government", "grant received", "grants received"),
        *("subvention", "government subvention", "special contribution", "special contributions"),
    ),
    "arrears_written_off": (
        *("written off", "write off", "write offs", "amounts written off", "bad debts"),
        *("bad debts written off", "contributions written off", "impairment"),
    ),
    "other_expenditure": ("other expenses", "other payments", "other outgo"),
}

# The lines of a statement of accounts, by their words, each in the singular.
_PAYER = (
    r"(?:employer|employee|member|government|staff|voluntary|other|insured person|self employed)"
)
_LIKE = {
    "contributions": r"(?:total )?contribution (?:received|revenue|and \w+)|"
    r"income from contribution",
    "investment_income": r"(?:(?:total|net) )*(?:investment (?:income|return|earning|revenue)|"
    r"return on investment|income from investment|interest and dividend|interest income)(?: net)?",
    "benefits": r"(?:total )?benefit (?:payment|expense|payable|and refund)(?: and refund)?",
    "administration": r"(?:total )?(?:general and )?(?:admin\w*|operating)(?: (?:expense|cost|"
    r"expenditure))?",
    "net_assets": r"(?:(?:total|closing) )?(?:net asset|fund balance|(?:fiduciary )?net position)"
    r"(?: (?:available|restricted) for \w+)?"
    r"(?: (?:at|as at|end|closing)(?!.*(?:begin|start|\b1 )).*)?",
}
_PARTS = {
    "contributions": rf"{_PAYER} contribution|contribution (?:from |by )?{_PAYER}",
    "benefits": r"(?:benefit )?(?:(?:retirement|survivor|invalidity|disability) (?:pension|benefit)"
    r"|pension|gratuity|lump sum|refund(?: of contribution)?|death benefit)(?: paid)?",
}
_OUTGO = ("benefits", "administration")

COLUMNS = (
    Column("year", "year", aliases=("financial year", "year ended", "year ending")),
    *(
        Column(
            name,
            optional=name in (*OCCASIONAL, *ASSETS, *LIABILITIES),
            aliases=_HEADINGS.get(name, ()),
            unit="money",
            like=_LIKE.get(name, ""),
            parts=_PARTS.get(name, ""),
        )
        for name in dict.fromkeys((*FLOWS, *OCCASIONAL, "net_assets", *ASSETS, *LIABILITIES))
    ),
)


def read_accounts(folder: Folder, about: SchemeReviewFile) -> DataTable:
    """Consecutive years in order, ending at the valuation date. Empty cells read as 0."""
    source, day = about.data.accounts, about.valuation_date
    key = ("accounts", repr(source), day, repr(about.events))
    return folder.once(key, lambda: _with_events(accounts_to(folder, source, day), about, folder))


def occasional_flows(accounts: DataTable) -> Floats:
    """Each year's other income and grants, less what was written off and other expenditure."""
    return np.asarray(np.sum([sign * accounts[name] for name, sign in OCCASIONAL.items()], axis=0))


def net_cash_flow(accounts: DataTable) -> Floats:
    """All that moved net assets in each year, apart from investment income."""
    usual = accounts["contributions"] - accounts["benefits"] - accounts["administration"]
    return np.asarray(usual + occasional_flows(accounts), dtype=float)


def opening_assets(folder: Folder, about: SchemeReviewFile) -> float:
    return float(read_accounts(folder, about)["net_assets"][-1])


def accounts_to(folder: Folder, source: TableSource, valuation_date: date) -> DataTable:
    table = _outgo_as_positive(read_table(folder, source, COLUMNS), folder)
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
    for name in ("contributions", "benefits", "administration", "government_grant"):
        for row in np.flatnonzero(table[name] < 0):
            remedy = "Give income and expenditure alike as positive amounts."
            problems.append(table.problem(int(row), name, "The amount is negative.", remedy))
    problems.raise_any()
    columns = {name: np.nan_to_num(values[order]) for name, values in table.columns.items()}
    for name in ("arrears_written_off", "other_expenditure"):
        if (columns[name] < 0).any():
            message = "A negative amount is read as money recovered, which adds to the assets."
            first = int(order[np.argmax(columns[name] < 0)])
            folder.warn(table.problem(first, name, message, "Give a loss as a positive amount."))
    empty = {name: flags[order] for name, flags in table.empty.items()}
    return DataTable(table.file, table.lines[order], columns, table.present, empty=empty)


def _outgo_as_positive(table: DataTable, folder: Folder) -> DataTable:
    """A statement may show all that goes out in brackets, or with a minus sign."""
    if not (all((table[name] <= 0).all() for name in _OUTGO) and table["benefits"].any()):
        return table
    names = [*_OUTGO, *(name for name, sign in OCCASIONAL.items() if sign < 0)]
    folder.note(Problem("Expenditure is written as negative, and is read so.", file=table.file))
    return replace(table, columns={**table.columns, **{name: 0 - table[name] for name in names}})


def _with_events(table: DataTable, about: SchemeReviewFile, folder: Folder) -> DataTable:
    """A grant or a write-off among the events gets its line, where the accounts leave it out or
    count it as other income. The net assets are never altered."""
    table = replace(table, columns={name: x.copy() for name, x in table.columns.items()})
    day, rows = about.valuation_date, {int(year): i for i, year in enumerate(table["year"])}
    stated: defaultdict[tuple[str, int], float] = defaultdict(float)
    for event in about.events:
        for name, amount in zip(_STATED, (event.grant, event.written_off), strict=True):
            if amount and (year := event.years(day)[0]) in rows:
                stated[name, year] += amount
    for year, row in rows.items():
        amounts = {name: stated[name, year] for name in _STATED if not table[name][row]}
        signed = sum(OCCASIONAL[name] * amount for name, amount in amounts.items())
        moved = np.diff(table["net_assets"], prepend=np.nan) - table["investment_income"]
        is_left_out = abs((moved - net_cash_flow(table))[row] - signed) <= _ROUNDING * abs(signed)
        for name, amount in amounts.items():
            if is_left_out or 0 < amount <= OCCASIONAL[name] * table["other_income"][row]:
                table[name][row] = amount
                table["other_income"][row] -= 0 if is_left_out else OCCASIONAL[name] * amount
    for (name, year), amount in stated.items():
        if amount and abs((shown := table[name][rows[year]]) - amount) > _ROUNDING * amount:
            message = f"The events give {amount:,.0f} for {year}, and the accounts {shown:,.0f}."
            remedy = "The accounts are used. Correct whichever is wrong."
            folder.warn(table.problem(rows[year], name, message, remedy))
    return table
