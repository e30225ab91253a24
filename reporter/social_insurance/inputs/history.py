"""Records of past years, which the review reports and the projection does not use."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reporter.errors import Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.social_insurance.inputs.branch_rules import BRANCHES
from reporter.social_insurance.inputs.review_file import InsuranceReviewFile

FLOWS = ("contributions", "investment_income", "benefits", "administration")

_YEAR = Column("year", "year")
_CHOICES = {name: (name.replace("_", "-"), name.replace("_", " ")) for name in BRANCHES}
_BRANCH_ACCOUNTS = (
    _YEAR,
    Column("branch", "choice", choices=_CHOICES),
    *map(Column, (*FLOWS, "fund")),
    Column("other_income", optional=True),
    Column("transfers", optional=True),
)
_EXPECTED = (_YEAR, *map(Column, (*FLOWS, "net_assets")))
_HEAD_COUNTS = (
    _YEAR,
    Column("item", "text"),
    Column("branch", "choice", optional=True, choices=_CHOICES),
    Column("observed"),
    Column("expected", optional=True),
)
_PORTFOLIO = (_YEAR, Column("asset", "text"), Column("share", "rate"))
_QUOTED = (Column("step", "text"), Column("premium", "rate"), Column("depletion_year", blanks=True))


@dataclass(frozen=True)
class History:
    branch_accounts: DataTable | None
    expected: DataTable | None
    head_counts: DataTable | None
    portfolio: DataTable | None
    quoted_changes: DataTable | None

    def by_branch(self, column: str, year: int) -> dict[str, float]:
        """One line of a year's accounts, for each branch that has them."""
        if (table := self.branch_accounts) is None:
            return {}
        rows = np.flatnonzero(table["year"] == year)
        return {BRANCHES[table["branch"][row]]: table[column][row] for row in rows}


def read_history(folder: Folder, about: InsuranceReviewFile) -> History:
    return folder.once(("history", repr(about.data)), lambda: _read(folder, about))


def _read(folder: Folder, about: InsuranceReviewFile) -> History:
    given, problems = about.data, Problems()

    def read(source: TableSource | None, columns: Sequence[Column], keys: int) -> DataTable | None:
        with problems.gather():
            if source:
                return _table(folder, source, columns, keys, about.valuation_date.year) or None
        return None

    history = History(
        branch_accounts=read(given.branch_accounts, _BRANCH_ACCOUNTS, keys=2),
        expected=read(given.expected, _EXPECTED, keys=1),
        head_counts=read(given.head_counts, _HEAD_COUNTS, keys=2),
        portfolio=read(given.portfolio, _PORTFOLIO, keys=2),
        quoted_changes=read(given.quoted_changes, _QUOTED, keys=1),
    )
    problems.raise_any()
    return history


def _table(
    folder: Folder, source: TableSource, columns: Sequence[Column], keys: int, last_year: int
) -> DataTable:
    """The rows up to the valuation date. The first `keys` columns identify a row."""
    table, problems = read_table(folder, source, columns), Problems()
    seen: dict[tuple[object, ...], int] = {}
    for row, key in enumerate(zip(*(table[c.name] for c in columns[:keys]), strict=True)):
        if (first := seen.setdefault(key, row)) != row:
            message = f"This repeats the row on line {table.lines[first]}."
            problems.append(table.problem(row, columns[0].name, message, "Keep one."))
    problems.raise_any()
    if columns[0] is not _YEAR:
        return table
    kept = np.flatnonzero(table["year"] <= last_year)
    kept = kept[np.argsort(table["year"][kept], kind="stable")]
    values = {name: column[kept] for name, column in table.columns.items()}
    return DataTable(table.file, table.lines[kept], values, table.present)
