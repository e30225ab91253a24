"""Where the projection writes its results: each item, by account and year.

An account is any grouping of members that the caller wants results for: status at the valuation
date, employer, or a single member.
"""

from copy import copy
from typing import Protocol

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.projection.model_points import run_starts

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
# All that the rates of contribution affect.
CONTRIBUTED = ("employer_contributions", "member_contributions", "refunds")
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


class AnyLedger(Protocol):
    """Anything that the projection can post to: a `Ledger`, or present values."""

    def keeps(self, item: str) -> bool: ...

    def add(self, item: str, accounts: Ints, years: slice, values: Floats) -> None:
        """`values` is years × accounts."""


class Ledger:
    def __init__(self, accounts: int, horizon: int) -> None:
        self.items = {item: np.zeros((accounts, horizon)) for item in ITEMS}

    def __getitem__(self, item: str) -> Floats:
        """Accounts × years."""
        return self.items[item]

    def __add__(self, other: Ledger) -> Ledger:
        both = copy(self)
        both.items = {item: values + other[item] for item, values in self.items.items()}
        return both

    def without(self, items: tuple[str, ...]) -> Ledger:
        """A copy in which these items are yet to be posted."""
        rest = copy(self)
        rest.items = {item: values * (item not in items) for item, values in self.items.items()}
        return rest

    def keeps(self, item: str) -> bool:
        return True

    def add(self, item: str, accounts: Ints, years: slice, values: Floats) -> None:
        if len(accounts) == 1:  # a slice is much the quicker
            self.items[item][accounts[0], years] += values[:, 0]
        else:
            self.items[item][accounts, years] += values.T

    @property
    def benefits(self) -> Floats:
        return np.asarray(sum(self.items[item] for item in BENEFITS))

    def total(self, item: str) -> Floats:
        return np.asarray(self.items[item].sum(axis=0))


class Posting:
    """Adds values by year and cell to the cells' accounts. The cells must be sorted by account."""

    def __init__(self, ledger: AnyLedger, accounts: Ints, years: slice) -> None:
        self._ledger, self._years = ledger, years
        self._starts, self._ones = run_starts(accounts), np.ones(len(accounts))
        self._accounts = accounts[self._starts]
        self._is_merged = len(self._accounts) < len(accounts)

    def __call__(self, **items: Floats) -> None:
        for item, values in items.items():
            if self._ledger.keeps(item):
                self._ledger.add(item, self._accounts, self._years, self._totals(values))

    def by_account(self, values: Floats) -> tuple[Floats, Posting]:
        """The values added up by account, and the posting that takes such totals."""
        return self._totals(values), Posting(self._ledger, self._accounts, self._years)

    def _totals(self, values: Floats) -> Floats:
        if len(self._accounts) == 1:
            return np.asarray((values @ self._ones)[..., None])
        return np.add.reduceat(values, self._starts, axis=-1) if self._is_merged else values
