"""What each member would be awarded on leaving service."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.pension_fund import benefits
from reporter.pension_fund.assumptions import Assumptions
from reporter.pension_fund.cells import Cells
from reporter.pension_fund.offset import offset_tests
from reporter.pension_fund.rules import Rules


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
    """When members leave, and each cell's pay then, as a multiple of pay at the valuation date."""

    year: int
    elapsed: float  # years since the valuation date: whole, or a half more
    pay: Floats
    average_pay: Floats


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
        half_years = timeline.start + np.arange(2 * timeline.horizon + 1) / 2
        self._future_accrual = rules.accrual.total(timeline.start, half_years)
        self._current_accrual = rules.accrual.at(timeline.year_starts + 0.5)
        self._minimum, self._ceiling = (
            amount.yearly(timeline) if amount else None
            for amount in (rules.minimum_pension, rules.contributions.ceiling)
        )
        self._tests = []
        if rules.offset and rules.offset.applied:
            commuted = benefits.commuted_share(rules, assumed.basis)
            self._tests = offset_tests(rules.offset, timeline, commuted)
        self._payroll = self._total(salary)
        self._cut: tuple[Cutoff, Moment] | None = None

    def cut_off(self, cutoff: Cutoff, now: Moment) -> None:
        """From now on, award only what service up to now has earned."""
        self._cut = cutoff, now

    def accrual(self, elapsed: float) -> Floats:
        """Each member's accrual rates added up over service, before any maximum."""
        return np.asarray(self._past_accrual + self._future_accrual[round(2 * elapsed)])

    def salaries(self, pay_index: Floats) -> Floats:
        return self._payroll * pay_index

    def earnings(self, t: int, pay_index: Floats) -> Floats:
        """Salaries, each up to the ceiling on contributions."""
        if self._ceiling is None:
            return self.salaries(pay_index)
        pay = self._salary * self._cells.spread(pay_index)
        return self._total(np.minimum(pay, self._ceiling[t]))

    def death_lump_sums(self, now: Moment) -> Floats:
        """A multiple of salary. Under a cut-off it is earned evenly over service."""
        multiple = self._rules.death_lump_sum or 0.0
        if self._cut is None:
            return multiple * self.salaries(now.pay)
        cutoff, then = self._cut
        pay = now.pay if cutoff.projects_pay else then.pay
        return multiple * pay * self._total(self._salary * self._share_of_service(then, now))

    def entitlement(
        self, now: Moment, reduction: Floats | None = None, least_service: float = 0
    ) -> Entitlement:
        """`reduction` is the share of the pension paid; `least_service` the least counted."""
        spread, t = self._cells.spread, now.year
        accrual, weight = self.accrual(now.elapsed), self._count
        if self._cut:
            weight = weight * self._share_earned(*self._cut, now)
        if least_service:
            added = np.maximum(least_service - self._service - now.elapsed, 0)
            accrual = accrual + added * self._current_accrual[t]
        final_salary = self._salary * spread(now.average_pay)
        pension = accrued = benefits.accrued_pension(self._rules, accrual, final_salary)
        if reduction is not None:
            pension = pension * spread(reduction)
        if self._minimum is not None:
            pension = np.maximum(pension, self._minimum[t])
        total_accrued = self._cells.total(weight * accrued)
        total_pension = total_accrued if pension is accrued else self._cells.total(weight * pension)
        if not self._tests:
            return Entitlement(total_accrued, total_pension, *np.zeros((2, len(self._cells))))
        test = self._tests[t]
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
        if cutoff.projects_pay:
            return share
        return share * self._cells.spread(then.average_pay / now.average_pay)

    def _share_of_service(self, then: Moment, now: Moment) -> Floats:
        return ratio((self._service + then.elapsed).clip(0), self._service + now.elapsed)

    def _total(self, amounts: Floats) -> Floats:
        return self._cells.total(self._count * amounts)
