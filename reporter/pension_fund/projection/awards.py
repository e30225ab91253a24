"""What each member would be awarded on leaving service."""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.actives import Actives
from reporter.pension_fund.projection.career_average import Revalued
from reporter.pension_fund.projection.increases import is_blended, period_shares, tranche_shares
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
    career_average: Revalued | None = None


@dataclass(frozen=True)
class Entitlement:
    """Yearly amounts before commutation, added up by cell as if every member left."""

    accrued: Floats  # by the formula alone
    pension: Floats  # after any early-retirement reduction, and at least any minimum
    offset: Floats | None = None
    deduction: Floats | None = None  # the part of the offset that comes off the pension in payment
    cash: Floats | None = None  # automatic, and paid once
    tranches: Floats | None = None  # the share of the pension in each, along a first axis


class ExitBenefits:
    """The benefit rules, applied to a block member by member."""

    def __init__(
        self, actives: Actives, yearly: YearlyRules, cut: tuple[UnitCredit, PayAtExit] | None = None
    ) -> None:
        """From the moment of any `cut` on, only what service up to then has earned is awarded."""
        self._yearly, self._rules, self._cells, self._cut = yearly, yearly.rules, actives.cells, cut
        self._count, self._salary, self._service, self._past_accrual, *_ = actives.amounts
        self._past_average, self._now = (
            actives.amounts.career_average,
            yearly.assumed.timeline.start,
        )
        self._payroll = self._total(self._salary)

    def accrual(self, elapsed: Floats) -> Floats:
        """Each member's accrual rates added up over service, before any maximum."""
        if self._rules.accrual_after_years:
            joined = self._now - self._service
            return pension_formula.accrual_between(self._rules, joined, self._now + elapsed)
        return np.asarray(self._past_accrual + self._yearly.future_accrual(elapsed))

    def career_average(self, now: PayAtExit) -> Floats | None:
        """Each member's career-average pension."""
        if (so_far := now.career_average) is None:
            return None
        since = self._salary * self._cells.spread(so_far.earned)
        return np.asarray(self._past_average * so_far.growth + since)

    def period_shares(self, now: PayAtExit) -> Floats | None:
        """The share of each member's pension that each period of increases earned."""
        rules, joined, average = self._rules, self._now - self._service, self.career_average(now)
        left = np.maximum(self._now + now.elapsed, joined)
        final_salary = self._salary * self._cells.spread(now.average_pay)

        def earned_by(moment: float) -> Floats:
            until = np.clip(moment, joined, left)
            earned = pension_formula.accrual_between(rules, joined, until) * final_salary
            if rules.career_average is None or average is None:
                return earned
            part, whole = (rules.career_average.accrual.total(joined, end) for end in (until, left))
            return earned + average * ratio(part, whole)

        return period_shares(rules, earned_by)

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
        self,
        now: PayAtExit,
        reduction: Floats | None = None,
        least_service: float = 0,
        uplift: Floats | None = None,
        loading: float = 0,
    ) -> Entitlement:
        """`reduction` is the share of the pension paid, and `least_service` the least counted.
        `uplift` multiplies the accrual, and `loading` is the share added to final salary."""
        yearly, spread, t = self._yearly, self._cells.spread, now.year
        accrual, weight = self.accrual(now.elapsed), self._count
        if self._cut:
            weight = weight * self._share_earned(*self._cut, now)
        if least_service:
            added = np.maximum(least_service - self._service - now.elapsed, 0)
            accrual = accrual + added * yearly.current_accrual[t]
        if uplift is not None:
            accrual = accrual * spread(uplift)
        final_salary = self._salary * spread(now.average_pay * (1 + loading))
        accrued = pension_formula.pension_earned(
            self._rules, accrual, final_salary, self.career_average(now)
        )
        factor = None if reduction is None else spread(reduction)
        minimum = None if yearly.minimum is None else yearly.minimum[t]
        pension = pension_formula.pension_awarded(accrued, factor, minimum).result
        total_accrued, total_pension = (
            self._cells.total(weight * amounts) for amounts in (accrued.result, pension)
        )
        cash = self._cash(now, final_salary if factor is None else final_salary * factor)
        tranches = self._tranches(now)
        if tranches is not None:
            tranches = ratio(self._cells.total(weight * pension * tranches), total_pension)
        due = Entitlement(total_accrued, total_pension, cash=cash, tranches=tranches)
        if (test := yearly.offset_test(t)) is None:
            return due
        steps = test.steps(pension, self._salary * spread(now.pay), self._service + now.elapsed)
        offset = self._cells.total(weight * steps.offset.result)
        return replace(due, offset=offset, deduction=offset * test.share_deducted)

    def _cash(self, now: PayAtExit, salary: Floats) -> Floats | None:
        if (rule := self._rules.automatic_cash) is None:
            return None
        elapsed = now.elapsed
        if self._cut:
            unit_credit, then = self._cut
            elapsed = np.minimum(elapsed, then.elapsed)
            if not unit_credit.projected:
                growth = self._cells.spread(now.average_pay / then.average_pay)
                salary = np.where(now.year < unit_credit.years, salary, salary / growth)
        joined, left = self._now - self._service, self._now + elapsed
        return self._total(pension_formula.cash_earned(rule, joined, left, salary).result)

    def _tranches(self, now: PayAtExit) -> Floats | None:
        """Under a cut-off, each period has its share of what was earned by then."""
        if self._rules.pension_increase is None:
            return None
        shares = self.period_shares(now)
        if shares is not None and self._cut and not is_blended(self._rules):
            unit_credit, then = self._cut
            earlier = self.period_shares(self._as_earned(unit_credit, then, now))
            assert earlier is not None
            shares = np.where(now.year < unit_credit.years, shares, earlier)
        return tranche_shares(self._rules, shares)

    def _as_earned(self, unit_credit: UnitCredit, then: PayAtExit, now: PayAtExit) -> PayAtExit:
        """Service to the cut-off, with pay and revaluation to leaving if projected."""
        if not unit_credit.projected:
            return then
        average = then.career_average
        if average and now.career_average:
            growth = now.career_average.growth
            average = Revalued(growth, average.earned * growth / average.growth)
        return replace(now, elapsed=then.elapsed, career_average=average)

    def _share_earned(self, unit_credit: UnitCredit, then: PayAtExit, now: PayAtExit) -> Floats:
        earned, whole = map(self._earned, (self._as_earned(unit_credit, then, now), now))
        share = ratio(earned, whole)
        if not whole.all():
            # A flat minimum with no accrual behind it is earned evenly over service.
            evenly = self._share_of_service(then, now)
            if not unit_credit.projected:
                evenly = evenly * self._cells.spread(then.average_pay / now.average_pay)
            share = np.where(whole > 0, share, evenly)
        return np.where(now.year < unit_credit.years, 1, share) if unit_credit.years else share

    def _earned(self, moment: PayAtExit) -> Floats:
        accrual, average = self.accrual(moment.elapsed).clip(0), self.career_average(moment)
        salary = self._salary * self._cells.spread(moment.average_pay)
        return pension_formula.pension_earned(self._rules, accrual, salary, average).result

    def _share_of_service(self, then: PayAtExit, now: PayAtExit) -> Floats:
        return ratio((self._service + then.elapsed).clip(0), self._service + now.elapsed)

    def _total(self, amounts: Floats) -> Floats:
        return self._cells.total(self._count * amounts)
