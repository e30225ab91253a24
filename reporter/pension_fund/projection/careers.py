"""A block of members in service, through every year in which any of them may serve."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.assumptions import death_rates_by_year
from reporter.pension_fund.projection import career_average, pension_formula
from reporter.pension_fund.projection.actives import Actives
from reporter.pension_fund.projection.awards import Entitlement, ExitBenefits, PayAtExit, UnitCredit
from reporter.pension_fund.projection.decrements import AgeAndService, age_when_all_have_left, exits
from reporter.pension_fund.projection.ledger import AnyLedger, Posting
from reporter.pension_fund.projection.pensions import Awards, Holding
from reporter.pension_fund.projection.salaries import PayIndex
from reporter.pension_fund.projection.yearly_rules import YearlyRules
from reporter.pension_fund.projection.years import column, rolled


class Careers:
    """Pay rises when a year opens. Exits come in its middle, after half a year's pay.

    Arrays are years × cells. A future joiner has negative service until joining.
    """

    def __init__(
        self, actives: Actives, yearly: YearlyRules, unit_credit: UnitCredit | None = None
    ) -> None:
        self._actives, self._yearly, self._unit_credit = actives, yearly, unit_credit
        rules, assumed, keys = yearly.rules, yearly.assumed, actives.keys
        self._count = actives.cells.total(actives.amounts.people)
        self._entry_year = np.maximum(-(keys.half_service // 2), 0)
        # Years before the first joins, or after the last must have left, hold nothing.
        last = age_when_all_have_left(rules, assumed.basis) - keys.half_age.min() // 2 - 1
        stop = int(min(max(last, self._entry_year.max()) + 1, assumed.timeline.horizon))
        self.years = slice(min(int(self._entry_year.min()), stop - 1), stop)
        self._t = t = column(self.years.start, stop)

        self.loading = assumed.basis.retirement.final_salary_loading
        self._normal_age = yearly.normal_age[t]
        self.attained = AgeAndService.in_year(t, keys.half_age, keys.half_service, assumed)
        death = death_rates_by_year(assumed.active_mortality, t, keys.sex, self.attained.table_age)
        self.chances = exits(rules, assumed.basis, self.attained, death)
        remaining = 1 - assumed.withdrawals.leaving[keys.employer, t] if assumed.withdrawals else 1
        staying = self.chances.staying * remaining
        # Shares of each cell in service: as the year opens, after any withdrawal, and as it ends.
        self.starting = rolled(self._entry_year == t[0], staying, self._entry_year == t + 1)
        self.present = self.starting * remaining
        self._closing = self.starting * staying

    @cached_property
    def pay(self) -> PayIndex:
        yearly, keys = self._yearly, self._actives.keys
        averaging, years = yearly.rules.salary_averaging, self.years.stop
        return PayIndex(yearly.assumed, averaging, keys.half_age, keys.half_service, years)

    @cached_property
    def benefits(self) -> ExitBenefits:
        unit_credit = self._unit_credit
        if unit_credit is None or unit_credit.years >= self.years.stop:
            return ExitBenefits(self._actives, self._yearly)
        then = self.opening(column(unit_credit.years, unit_credit.years + 1))
        return ExitBenefits(self._actives, self._yearly, (unit_credit, then))

    def opening(self, t: Ints) -> PayAtExit:
        """The start of each of these years, before its pay rise."""
        return self._moment(t, is_mid_year=False)

    @cached_property
    def mid_year(self) -> PayAtExit:
        return self._moment(self._t, is_mid_year=True)

    @cached_property
    def reduction(self) -> Floats | None:
        """The share of the pension that is paid on retiring."""
        rules = self._yearly.rules
        if not (early := rules.early_retirement) or not (early.reduction or early.factors):
            return None
        factor = pension_formula.early_retirement_factor(
            rules, self.attained.age_reached, self._normal_age
        )
        return np.where(self.chances.early, factor, 1.0)

    @cached_property
    def due(self) -> Entitlement:
        """On retiring."""
        return self.benefits.entitlement(
            self.mid_year, self.reduction, 0, self.uplift, self.loading
        )

    @cached_property
    def uplift(self) -> Floats | None:
        """Of the accrual, for a pension that starts at once."""
        age, service = self.attained.age_reached, self.attained.service
        return pension_formula.accrual_uplift(self._yearly.rules, age, service)

    @cached_property
    def due_if_leaving(self) -> Entitlement:
        """A deferred pension, which is never reduced."""
        if self.reduction is None and self.uplift is None and not self.loading:
            return self.due
        uplift = self.deferred_uplift(self.attained.service)
        return self.benefits.entitlement(self.mid_year, uplift=uplift)

    def deferred_uplift(self, service: Ints) -> Floats | None:
        age = np.maximum(self.attained.age_reached, self._normal_age)
        return pension_formula.accrual_uplift(self._yearly.rules, age, service)

    @cached_property
    def due_if_ill(self) -> Entitlement | None:
        rule = self._yearly.rules.ill_health
        if rule is None or not self.chances.ill_health.any():
            return None
        return self.benefits.entitlement(
            self.mid_year, None, rule.least_service_counted, self.uplift
        )

    @cached_property
    def balances(self) -> tuple[Floats, Floats]:
        """The contributions that would be refunded, as each year opens and in its middle."""
        t, (cells, amounts) = self._t, (self._actives.cells, self._actives.amounts)
        paid_in = self._earnings * self._yearly.member_rate[t] * (self._entry_year <= t)
        if self._unit_credit:
            paid_in = paid_in * (t < self._unit_credit.years)
        interest = self._yearly.assumed.refund_interest[t]
        first = cells.total(amounts.people * amounts.balance)
        opening = rolled(first, 1 + interest, paid_in * (1 + interest / 2))
        return opening, opening * (1 + interest / 2) + paid_in / 2

    def in_service_at_end(self) -> tuple[float, float]:
        """How many there are at the horizon, with its joiners, and their yearly pay."""
        horizon = self._yearly.assumed.timeline.horizon
        if self.years.stop < horizon:
            return 0.0, 0.0
        present = np.where(self._entry_year == horizon, 1, self._closing[-1])
        pay = self.benefits.salaries(self.mid_year.pay[-1])
        return float(present @ self._count), float(present @ pay)

    def posting(self, ledger: AnyLedger) -> Posting:
        return Posting(ledger, self._actives.keys.account, self.years)

    def post_numbers(self, post: Posting) -> None:
        post(actives=self._count * self._closing)

    def post_contributions(self, post: Posting) -> None:
        """Everything that the rates of contribution affect: what is paid in, and refunds of it."""
        yearly, (opening, mid_year) = self._yearly, self.balances
        earnings = self._worked * self._earnings
        is_refunded = ~self.chances.vested | yearly.rules.refund_on_death
        dying = self.present * self.chances.death * is_refunded
        refunds = mid_year * (dying + self._leavers[1])
        if yearly.assumed.withdrawals:
            refunds += opening * self._withdrawers[1]
        post(
            employer_contributions=earnings * yearly.employer_rate[self._t],
            member_contributions=earnings * yearly.member_rate[self._t],
            refunds=refunds,
        )

    def post_service(self, post: Posting) -> Awards:
        """Post pay, exits and their lump sums. Returns the pensions that the exits start."""
        present, chances, count = self.present, self.chances, self._count
        dying, retiring = present * chances.death, present * chances.retirement
        deferring, refunded = self._leavers
        post(
            salaries=self._worked * self.benefits.salaries(self.mid_year.pay),
            earnings=self._worked * self._earnings,
            active_deaths=count * dying,
            retirements=count * retiring,
            deferrals=count * deferring,
            refunded_leavers=count * refunded,
        )
        if self._yearly.rules.death_lump_sum:
            post(death_lump_sums=dying * self.benefits.death_lump_sums(self.mid_year))
        dying_vested, kept = dying * chances.vested, self.due_if_leaving
        awards = {
            "retired": self._retire(post, self.due, retiring),
            "deferred": self._defer(post, kept, deferring),
            "dead": Holding(
                count * dying_vested, kept.accrued * dying_vested, tranches=kept.tranches
            ),
        }
        if self.due_if_ill:
            ill = present * chances.ill_health
            post(ill_health_retirements=count * ill)
            awards["ill"] = self._retire(post, self.due_if_ill, ill)
        if self._yearly.assumed.withdrawals:
            deferring, refunded = self._withdrawers
            post(deferrals=count * deferring, refunded_leavers=count * refunded)
            uplift = self.deferred_uplift(self.attained.opening_service)
            due = self.benefits.entitlement(self.opening(self._t), uplift=uplift)
            awards["withdrawn"] = self._defer(post, due, deferring)
        return awards

    def _moment(self, t: Ints, is_mid_year: bool) -> PayAtExit:
        elapsed, paid_in = np.asarray(t + 0.5 * is_mid_year), t if is_mid_year else t - 1
        pay = average = self.pay.at(paid_in)
        if self._yearly.rules.salary_averaging:
            served = self._actives.keys.half_service / 2 + elapsed
            average = self.pay.average(paid_in, 0.5 if is_mid_year else 1, served)
        if self._career_averages is None:
            return PayAtExit(t, elapsed, pay, average)
        growth, earned = self._career_averages[is_mid_year]
        revalued = career_average.Revalued(growth[t[:, 0]], earned[t[:, 0]])
        return PayAtExit(t, elapsed, pay, average, revalued)

    @cached_property
    def _career_averages(self) -> tuple[career_average.Revalued, career_average.Revalued] | None:
        if (rule := self._yearly.rules.career_average) is None:
            return None
        t = column(0, self.years.stop)
        pay, has_joined = self.pay.at(t), self._entry_year <= t
        return career_average.future_pensions(rule, self._yearly.assumed, pay, has_joined)

    @cached_property
    def _worked(self) -> Floats:
        return (self.present + self._closing) / 2

    @cached_property
    def _earnings(self) -> Floats:
        return self.benefits.earnings(self.mid_year)

    @cached_property
    def _leavers(self) -> tuple[Floats, Floats]:
        """The shares who leave in mid-year with a deferred pension, and with a refund."""
        leaving = self.present * self.chances.leaving
        deferring = leaving * self.chances.vested
        if take_up := self._yearly.assumed.basis.refund_take_up:
            deferring *= 1 - take_up.at(self.attained.service)
        return deferring, leaving - deferring

    @cached_property
    def _withdrawers(self) -> tuple[Floats, Floats]:
        """The same, for those whose employer withdraws. They leave when the year opens."""
        withdrawals, t = self._yearly.assumed.withdrawals, self._t
        assert withdrawals is not None
        employer = self._actives.keys.employer
        leaving = self.starting * withdrawals.leaving[employer, t]
        # Someone who joins on the day itself has earned nothing to keep.
        has_served = (self._entry_year < t) | (t == 0)
        made_vested = self.starting * withdrawals.vesting[employer, t] * has_served
        is_vested = self.attained.opening_service >= self._yearly.rules.vesting_years
        deferring = np.where(is_vested, leaving, made_vested)
        return deferring, leaving - deferring

    def _retire(self, post: Posting, due: Entitlement, share: Floats) -> Holding:
        if not self._yearly.commuted and due.cash is None:
            return self._holding(due, share)
        due, gratuity = self._commute(due, self.attained.age_reached)
        post(retirement_gratuities=share * gratuity)
        return self._holding(due, share)

    def _defer(self, post: Posting, due: Entitlement, share: Floats) -> Holding:
        if pension_formula.commutes_on_leaving(self._yearly.rules):
            years_early = np.maximum(self._normal_age - self.attained.age_reached, 0)
            discount = self._yearly.waiting_discount(self._t, years_early)
            due, gratuity = self._commute(due, self._normal_age)
            post(leaving_gratuities=share * discount * gratuity)
        return self._holding(due, share)

    def _commute(self, due: Entitlement, pension_age: Ints) -> tuple[Entitlement, Floats]:
        """What is left, and the cash that is paid."""
        yearly = self._yearly
        left, gratuity = yearly.exchange(due.pension, due.cash)
        if due.offset is not None:
            bears = yearly.gratuity_bears_offset(self._t, pension_age)
            gratuity = gratuity - due.offset * bears * yearly.gratuity_multiple
        return replace(due, pension=left, cash=None), gratuity

    def _holding(self, due: Entitlement, share: Floats) -> Holding:
        deduction, cash = (None if a is None else a * share for a in (due.deduction, due.cash))
        return Holding(self._count * share, due.pension * share, deduction, cash, due.tranches)
