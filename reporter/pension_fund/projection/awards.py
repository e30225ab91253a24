"""What each member would be awarded on leaving service."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.pension_fund.projection import pension_formula as benefits
from reporter.pension_fund.projection.actives import Actives
from reporter.pension_fund.projection.yearly_rules import Terms


@dataclass(frozen=True)
class Cutoff:
    """Counts only the part of each benefit that service up to a date has earned.

    The part is the formula's pension at the cut-off over its pension on leaving. Later service
    still counts towards vesting and retirement.
    """

    years: int  # after the valuation date
    projects_pay: bool  # on pay at leaving (projected unit credit), or at the cut-off


@dataclass(frozen=True)
class Moment:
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


class Formula:
    """The benefit rules, applied to a block member by member."""

    def __init__(
        self, actives: Actives, terms: Terms, cut: tuple[Cutoff, Moment] | None = None
    ) -> None:
        """From the moment of any `cut` on, only what service up to then has earned is awarded."""
        self._terms, self._rules, self._cells, self._cut = terms, terms.rules, actives.cells, cut
        self._count, self._salary, self._service, self._past_accrual, _ = actives.amounts
        self._payroll = self._total(self._salary)

    def accrual(self, elapsed: Floats) -> Floats:
        """Each member's accrual rates added up over service, before any maximum."""
        return np.asarray(self._past_accrual + self._terms.future_accrual(elapsed))

    def salaries(self, pay_index: Floats) -> Floats:
        return self._payroll * pay_index

    def earnings(self, now: Moment) -> Floats:
        """Salaries, each up to the ceiling on contributions."""
        if self._terms.ceiling is None:
            return self.salaries(now.pay)
        pay = self._salary * self._cells.spread(now.pay)
        return self._total(np.minimum(pay, self._terms.ceiling[now.year]))

    def death_lump_sums(self, now: Moment) -> Floats:
        """A multiple of salary. Under a cut-off it is earned evenly over service."""
        salaries = self.salaries(now.pay)
        if self._cut:
            cutoff, then = self._cut
            pay = now.pay if cutoff.projects_pay else then.pay
            earned = pay * self._total(self._salary * self._share_of_service(then, now))
            salaries = np.where(now.year < cutoff.years, salaries, earned)
        return (self._rules.death_lump_sum or 0.0) * salaries

    def entitlement(
        self, now: Moment, reduction: Floats | None = None, least_service: float = 0
    ) -> Entitlement:
        """`reduction` is the share of the pension paid; `least_service` the least counted."""
        terms, spread, t = self._terms, self._cells.spread, now.year
        accrual, weight = self.accrual(now.elapsed), self._count
        if self._cut:
            weight = weight * self._share_earned(*self._cut, now)
        if least_service:
            added = np.maximum(least_service - self._service - now.elapsed, 0)
            accrual = accrual + added * terms.current_accrual[t]
        final_salary = self._salary * spread(now.average_pay)
        pension = accrued = benefits.accrued_pension(self._rules, accrual, final_salary)
        if reduction is not None:
            pension = pension * spread(reduction)
        if terms.minimum is not None:
            pension = np.maximum(pension, terms.minimum[t])
        total_accrued = self._cells.total(weight * accrued)
        total_pension = total_accrued if pension is accrued else self._cells.total(weight * pension)
        if (test := terms.offset_test(t)) is None:
            return Entitlement(total_accrued, total_pension)
        salary = final_salary if now.pay is now.average_pay else self._salary * spread(now.pay)
        offset = test.offset(pension, salary, self._service + now.elapsed)
        offset = self._cells.total(weight * offset)
        return Entitlement(total_accrued, total_pension, offset, offset * test.share_deducted)

    def _share_earned(self, cutoff: Cutoff, then: Moment, now: Moment) -> Floats:
        earned, whole = (
            benefits.capped_accrual(self._rules, self.accrual(moment.elapsed).clip(0))
            for moment in (then, now)
        )
        share = ratio(earned, whole)
        if not whole.all():
            # A flat minimum with no accrual behind it is earned evenly over service.
            share = np.where(whole > 0, share, self._share_of_service(then, now))
        if not cutoff.projects_pay:
            share = share * self._cells.spread(then.average_pay / now.average_pay)
        return np.where(now.year < cutoff.years, 1, share) if cutoff.years else share

    def _share_of_service(self, then: Moment, now: Moment) -> Floats:
        return ratio((self._service + then.elapsed).clip(0), self._service + now.elapsed)

    def _total(self, amounts: Floats) -> Floats:
        return self._cells.total(self._count * amounts)
