"""The cost methods. Each shares a member's benefits between past and future service."""

from functools import cached_property

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.analysis.liabilities.entry_age import entry_age_rates
from reporter.pension_fund.analysis.liabilities.present_values import PresentValues, present_values
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.funding import CostMethod
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.projection.awards import UnitCredit
from reporter.pension_fund.projection.project import years_to_extinction

METHODS: dict[CostMethod, str] = {
    "unit-credit": "unit credit",
    "projected-unit-credit": "projected unit credit",
    "entry-age-normal": "entry age normal",
}


class ClosedGroup:
    """These members, followed until the last payment. Results are by account, as present values.

    Each projection is run only when it is first needed.
    """

    def __init__(
        self,
        inputs: FundInputs,
        members: Members,
        accounts: Ints | None = None,
        years: int = 1,
        discount_shift: float = 0,
    ) -> None:
        """`years` is the furthest ahead that `earned` will be asked to look."""
        accounts = np.zeros(len(members), dtype=np.int64) if accounts is None else accounts
        active = members.status == ACTIVE
        horizon = max(years_to_extinction(members, inputs), years)
        self.assumed = inputs.over(horizon).assumed.shifted(discount_shift)
        self._inputs, self._years, self._shift = inputs, years, discount_shift
        self._size = int(accounts.max(initial=0)) + 1
        self._actives, self._accounts = members.take(active), accounts[active]
        self._cut: dict[UnitCredit, PresentValues] = {}
        self.former = self._run(members.take(~active), accounts[~active], self._size)

    @cached_property
    def whole(self) -> PresentValues:
        """Active members' benefits for past and future service alike, and their earnings."""
        return self._run(self._actives, self._accounts, self._size)

    def earned(self, method: CostMethod, years: int = 0) -> Floats:
        """The part of active members' benefits that service up to `years` from now earns."""
        if method != "entry-age-normal":
            return self.unit_credit(UnitCredit(years, method == "projected-unit-credit")).benefits
        values, rate, account = self._by_career
        still_to_earn = values.earnings - values.early_earnings[:years].sum(axis=0)
        earned = values.benefits - rate * still_to_earn
        return np.bincount(account, earned, self._size).astype(float)

    def accrued_liability(self, method: CostMethod) -> Floats:
        return self.former.benefits + self.earned(method)

    def normal_cost(self, method: CostMethod, year: int = 0) -> Floats:
        """The value of one year's service, as an amount due in the middle of that year."""
        gained = self.earned(method, year + 1) - self.earned(method, year)
        return np.asarray(gained / self.former.discount[year])

    def unit_credit(self, unit_credit: UnitCredit) -> PresentValues:
        if unit_credit not in self._cut:
            self._cut[unit_credit] = self._run(
                self._actives, self._accounts, self._size, unit_credit
            )
        return self._cut[unit_credit]

    @cached_property
    def _by_career(self) -> tuple[PresentValues, Floats, Ints]:
        """Values for each career within each account, with its entry age rate and its account."""
        found = entry_age_rates(self._inputs, self._actives, self.assumed, self._shift)
        careers = max(len(found.rates), 1)
        pairs, pair = np.unique(self._accounts * careers + found.career, return_inverse=True)
        values = self._run(self._actives, pair, len(pairs))
        return values, found.rates[pairs % careers], pairs // careers

    def _run(
        self, members: Members, accounts: Ints, size: int, unit_credit: UnitCredit | None = None
    ) -> PresentValues:
        rules = self._inputs.rules
        return present_values(
            members, accounts, size, rules, self.assumed, unit_credit, self._years
        )
