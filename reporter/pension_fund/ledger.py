"""Where the projection writes its results: each item, by account and year.

An account is any grouping of members that the caller wants results for: status at the valuation
date, employer, or a single member.
"""

from typing import Protocol

import numpy as np

from reporter.arrays import Floats, Ints

BENEFITS = (
    "retirement_pensions",  # after any offset
    "survivor_pensions",
    "retirement_gratuities",
    "leaving_gratuities",
    "refunds",
    "death_lump_sums",
)
MONEY = (
    "salaries",
    "earnings",  # salaries up to any ceiling on contributions
    "employer_contributions",
    "member_contributions",
    *BENEFITS,
    "offset_deductions",
)
STOCKS = ("actives", "deferreds", "retirees", "spouses", "children")  # at the end of the year
MOVEMENTS = (
    "active_deaths",
    "retirements",
    "ill_health_retirements",
    "deferrals",
    "refunded_leavers",
    "deferred_deaths",
    "deferred_retirements",
    "retiree_deaths",
    "new_survivors",
    "ended_survivors",
)
ITEMS = MONEY + STOCKS + MOVEMENTS


class Books(Protocol):
    """Anything that the projection can post to."""

    def keeps(self, item: str) -> bool: ...

    def add(self, item: str, accounts: slice | Ints, year: int, values: Floats) -> None: ...


class Ledger:
    def __init__(self, accounts: int, horizon: int) -> None:
        self.items = {item: np.zeros((accounts, horizon)) for item in ITEMS}

    def __getitem__(self, item: str) -> Floats:
        """Accounts × years."""
        return self.items[item]

    def keeps(self, item: str) -> bool:
        return True

    def add(self, item: str, accounts: slice | Ints, year: int, values: Floats) -> None:
        self.items[item][accounts, year] += values

    @property
    def benefits(self) -> Floats:
        return np.asarray(sum(self.items[item] for item in BENEFITS))

    def total(self, item: str) -> Floats:
        return np.asarray(self.items[item].sum(axis=0))


class Posting:
    """Adds values by cell to the cells' accounts. The cells must be sorted by account."""

    def __init__(self, books: Books, accounts: Ints) -> None:
        self._books = books
        self._starts = np.flatnonzero(np.diff(accounts, prepend=-1))
        rows = accounts[self._starts]
        self._is_merged = len(rows) < len(accounts)
        is_run = rows[-1] - rows[0] + 1 == len(rows)
        self._rows = slice(rows[0], rows[-1] + 1) if is_run else rows

    def __call__(self, year: int, **items: Floats) -> None:
        for item, values in items.items():
            if self._books.keeps(item):
                totals = np.add.reduceat(values, self._starts) if self._is_merged else values
                self._books.add(item, self._rows, year, totals)
