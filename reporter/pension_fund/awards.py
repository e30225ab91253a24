"""What each member would be awarded on leaving service in the middle of a year."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund import benefits
from reporter.pension_fund.assumptions import Assumptions
from reporter.pension_fund.cells import Cells
from reporter.pension_fund.offset import offset_tests
from reporter.pension_fund.rules import Rules


@dataclass(frozen=True)
class Entitlement:
    """Yearly amounts before commutation, added up by cell as if every member left."""

    accrued: Floats  # by the formula alone
    pension: Floats  # after any early-retirement reduction, and at least any minimum
    offset: Floats
    deduction: Floats  # the part of the offset that comes off the pension in payment


class Formula:
    """The benefit rules, applied member by member. Arrays are in the cells' sorted order."""

    def __init__(
        self,
        rules: Rules,
        assumed: Assumptions,
        cells: Cells,
        count: Floats,
        salary: Floats,
        service: Floats,
    ) -> None:
        """`service` is at the valuation date, and negative for someone who has yet to join."""
        self._rules, self._cells, timeline = rules, cells, assumed.timeline
        self._count, self._salary, self._service = count, salary, service
        self._past_accrual = rules.accrual.total(timeline.start - service, timeline.start)
        self._future_accrual = rules.accrual.total(timeline.start, timeline.year_starts + 0.5)
        self._current_accrual = rules.accrual.at(timeline.year_starts + 0.5)
        self._minimum = rules.minimum_pension and rules.minimum_pension.yearly(timeline)
        self._ceiling = rules.contributions.ceiling and rules.contributions.ceiling.yearly(timeline)
        self._tests = []
        if rules.offset and rules.offset.applied:
            commuted = benefits.commuted_share(rules, assumed.basis)
            self._tests = offset_tests(rules.offset, timeline, commuted)
        self._payroll = self._total(salary)

    def salaries(self, pay_index: Floats) -> Floats:
        return self._payroll * pay_index

    def earnings(self, t: int, pay_index: Floats) -> Floats:
        """Salaries, each up to the ceiling on contributions."""
        if self._ceiling is None:
            return self.salaries(pay_index)
        pay = self._salary * self._cells.spread(pay_index)
        return self._total(np.minimum(pay, self._ceiling[t]))

    def entitlement(
        self,
        t: int,
        pay_index: Floats,
        average_index: Floats,
        reduction: Floats | None = None,
        least_service: float = 0,
    ) -> Entitlement:
        spread, elapsed = self._cells.spread, t + 0.5
        accrual = self._past_accrual + self._future_accrual[t]
        if least_service:
            added = np.maximum(least_service - self._service - elapsed, 0)
            accrual = accrual + added * self._current_accrual[t]
        final_salary = self._salary * spread(average_index)
        pension = accrued = benefits.accrued_pension(self._rules, accrual, final_salary)
        if reduction is not None:
            pension = pension * spread(reduction)
        if self._minimum is not None:
            pension = np.maximum(pension, self._minimum[t])
        total_accrued = self._total(accrued)
        total_pension = total_accrued if pension is accrued else self._total(pension)
        if not self._tests:
            return Entitlement(total_accrued, total_pension, *np.zeros((2, len(self._cells))))
        test = self._tests[t]
        salary = final_salary if pay_index is average_index else self._salary * spread(pay_index)
        offset = self._total(test.offset(pension, salary, self._service + elapsed))
        return Entitlement(total_accrued, total_pension, offset, offset * test.share_deducted)

    def _total(self, amounts: Floats) -> Floats:
        return self._cells.total(self._count * amounts)
