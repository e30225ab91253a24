"""What each member would be awarded on leaving service."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.actives import Actives
from reporter.pension_fund.projection.yearly_rules import YearlyRules


@dataclass(frozen=True)
class UnitCredit:
    """The unit credit methods, which count only the part of a benefit earned by a cut-off date.

    The part is the formula's pension at the cut-off over its pension on leaving. Later service
    still counts towards vesting and retirement.
    """

    years: int  # after the valuation date
    projected: bool  # on pay at leaving (projected unit credit), or at the cut-off


@dataclass(frozen=True)
class PayAtExit:
    """When members leave, and each cell's pay then, as a multiple of pay at the valuation date.

    Each array has a row for each year.
    """

    year: Ints
    elapsed: Floats  # years since the valuation date: whole, or a half more
    pay: Floats
    average_pay: Floats


@dataclass(frozen=True)
class Entitlement:
    """Yearly amounts before commutation, added up by cell as if every member left."""

    accrued: Floats  # by the formula alone
    pension: Floats  # after any early-retirement reduction, and at least any minimum
    offset: Floats | None = None
    deduction: Floats | None = None  # the part of the offset that comes off the pension in payment


class ExitBenefits:
    """The benefit rules, applied to a block member by member."""

    def __init__(
        self, actives: Actives, yearly: YearlyRules, cut: tuple[UnitCredit, PayAtExit] | None = None
    ) -> None:
        """From the moment of any `cut` on, only what service up to then has earned is awarded."""
        self._yearly, self._rules, self._cells, self._cut = yearly, yearly.rules, actives.cells, cut
        self._count, self._salary, self._service, self._past_accrual, _ = actives.amounts
        self._payroll = self._total(self._salary)

    def accrual(self, elapsed: Floats) -> Floats:
        """Each member's accrual rates added up over service, before any maximum."""
        return np.asarray(self._past_accrual + self._yearly.future_accrual(elapsed))

    def salaries(self, pay_index: Floats) -> Floats:
        return self._payroll * pay_index

    def earnings(self, now: PayAtExit) -> Floats:
        """Salaries, each up to the ceiling on contributions."""
        if self._yearly.ceiling is None:
            return self.salaries(now.pay)
        pay = self._salary * self._cells.spread(now.pay)
        return self._total(np.minimum(pay, self._yearly.ceiling[now.year]))

    def death_lump_sums(self, now: PayAtExit) -> Floats:
        """A multiple of salary. Under a cut-off it is earned evenly over service."""
        salaries = self.salaries(now.pay)
        if self._cut:
            unit_credit, then = self._cut
            pay = now.pay if unit_credit.projected else then.pay
            earned = pay * self._total(self._salary * self._share_of_service(then, now))
            salaries = np.where(now.year < unit_credit.years, salaries, earned)
        return (self._rules.death_lump_sum or 0.0) * salaries

    def entitlement(
        self, now: PayAtExit, reduction: Floats | None = None, least_service: float = 0
    ) -> Entitlement:
        """`reduction` is the share of the pension paid; `least_service` the least counted."""
        yearly, spread, t = self._yearly, self._cells.spread, now.year
        accrual, weight = self.accrual(now.elapsed), self._count
        if self._cut:
            weight = weight * self._share_earned(*self._cut, now)
        if least_service:
            added = np.maximum(least_service - self._service - now.elapsed, 0)
            accrual = accrual + added * yearly.current_accrual[t]
        final_salary = self._salary * spread(now.average_pay)
        accrued = pension_formula.pension_earned(self._rules, accrual, final_salary)
        factor = None if reduction is None else spread(reduction)
        minimum = None if yearly.minimum is None else yearly.minimum[t]
        pension = pension_formula.pension_awarded(accrued, factor, minimum).result
        total_accrued, total_pension = (
            self._cells.total(weight * amounts) for amounts in (accrued.result, pension)
        )
        if (test := yearly.offset_test(t)) is None:
            return Entitlement(total_accrued, total_pension)
        steps = test.steps(pension, self._salary * spread(now.pay), self._service + now.elapsed)
        offset = self._cells.total(weight * steps.offset.result)
        return Entitlement(total_accrued, total_pension, offset, offset * test.share_deducted)

    def _share_earned(self, unit_credit: UnitCredit, then: PayAtExit, now: PayAtExit) -> Floats:
        earned, whole = (
            pension_formula.capped_accrual(self._rules, self.accrual(moment.elapsed).clip(0)).result
            for moment in (then, now)
        )
        share = ratio(earned, whole)
        if not whole.all():
            # A flat minimum with no accrual behind it is earned evenly over service.
            share = np.where(whole > 0, share, self._share_of_service(then, now))
        if not unit_credit.projected:
            share = share * self._cells.spread(then.average_pay / now.average_pay)
        return np.where(now.year < unit_credit.years, 1, share) if unit_credit.years else share

    def _share_of_service(self, then: PayAtExit, now: PayAtExit) -> Floats:
        return ratio((self._service + then.elapsed).clip(0), self._service + now.elapsed)

    def _total(self, amounts: Floats) -> Floats:
        return self._cells.total(self._count * amounts)
