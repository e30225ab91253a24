"""Where the projection writes its results: each item, by account and year.

An account is any grouping of members that the caller wants results for: status at the valuation
date, employer, or a single member.
"""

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


class Ledger:
    def __init__(self, accounts: int, horizon: int) -> None:
        self.items = {item: np.zeros((accounts, horizon)) for item in ITEMS}

    def __getitem__(self, item: str) -> Floats:
        """Accounts × years."""
        return self.items[item]

    @property
    def benefits(self) -> Floats:
        return np.asarray(sum(self.items[item] for item in BENEFITS))

    def total(self, item: str) -> Floats:
        return np.asarray(self.items[item].sum(axis=0))


class Posting:
    """Adds values by cell to the cells' accounts. The cells must be sorted by account."""

    def __init__(self, ledger: Ledger, accounts: Ints) -> None:
        self._ledger = ledger
        self._starts = np.flatnonzero(np.diff(accounts, prepend=-1))
        rows = accounts[self._starts]
        is_run = rows[-1] - rows[0] + 1 == len(rows)
        self._rows = slice(rows[0], rows[-1] + 1) if is_run else rows

    def __call__(self, year: int, **items: Floats) -> None:
        for item, values in items.items():
            self._ledger[item][self._rows, year] += np.add.reduceat(values, self._starts)
