"""Members in service, and everything that follows from their leaving it."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund import benefits
from reporter.pension_fund.ages import exact_ages, half_years, instants
from reporter.pension_fund.assumptions import Assumptions, death_rates
from reporter.pension_fund.awards import Cutoff, Entitlement, Formula, Moment
from reporter.pension_fund.cells import Cells
from reporter.pension_fund.decrements import Exits, Standing, exits
from reporter.pension_fund.ledger import Books, Posting
from reporter.pension_fund.members import Members
from reporter.pension_fund.pensions import Awards, Holding, Pensions
from reporter.pension_fund.rules import Rules
from reporter.pension_fund.salaries import PayIndex, refund_balances


def service_at_valuation(members: Members, assumed: Assumptions) -> Floats:
    """Credited years where the census has them, else the time since hire."""
    since_hire = assumed.timeline.start - instants(members.hire_date)
    return np.where(np.isnan(members.credited_service), since_hire, members.credited_service)


@dataclass(frozen=True)
class Working:
    """The steps of one year, by cell, kept so that they can be shown."""

    standing: Standing
    present: Floats  # the share in service when the year opens, after any withdrawal
    chances: Exits
    moment: Moment
    reduction: Floats | None
    due: Entitlement
    due_if_ill: Entitlement | None
    refundable: Floats


class Actives:
    """Members who share one set of rules. A future joiner has negative service until joining."""

    def __init__(
        self,
        members: Members,
        accounts: Ints,
        rules: Rules,
        assumed: Assumptions,
        books: Books,
        cutoff: Cutoff | None = None,
    ) -> None:
        self._rules, self._assumed, self._cutoff = rules, assumed, cutoff
        timeline, service = assumed.timeline, service_at_valuation(members, assumed)
        half_age = half_years(exact_ages(members.birth_date, timeline.valuation_date))
        keys = [accounts, half_age, members.sex, half_years(service)]
        if assumed.withdrawals:
            keys.append(assumed.withdrawals.classes(members.employer))
        cells = Cells.by(*keys)
        account, self._half_age, self._sex, self._half_service, *self._employer = map(
            cells.shared, keys
        )
        self._post = Posting(books, account)
        balance = refund_balances(rules, assumed, members, service)
        count, salary, service, balance = (
            values[cells.order] for values in (members.count, members.salary, service, balance)
        )
        self.formula = Formula(rules, assumed, cells, count, salary, service)
        # Once a member has left, service no longer matters, so far fewer cells are needed.
        # They share the leading keys of those above, and so keep their order.
        self._left = left = Cells.by(account, self._half_age, self._sex)
        sex, half_age, account = map(left.shared, (self._sex, self._half_age, account))
        self.pensions = Pensions(rules, assumed, sex, half_age, Posting(books, account))

        self._count = cells.total(count)
        self._entry_year = np.maximum(-(self._half_service // 2), 0)
        self._in_service = np.zeros(len(cells))  # the share of each cell, when the year opens
        self.balance = cells.total(count * balance)
        self._employer_rate = rules.contributions.employer.yearly(timeline)
        self._member_rate = rules.contributions.member.yearly(timeline)
        opening = self._standing(0)
        self.pay = PayIndex(
            assumed, rules.salary_averaging, opening.table_age, opening.opening_service
        )
        self.working: Working | None = None  # of the latest year in which anyone served

    def run_year(self, t: int) -> None:
        """Pay rises when the year opens. Exits come in its middle, after half a year's pay."""
        self._in_service[self._entry_year == t] = 1
        if t > self._entry_year.max() and not self._in_service.any():
            self.working = None
            self.pensions.run_year(t)
            return
        standing, assumed = self._standing(t), self._assumed
        if self._cutoff and t == self._cutoff.years:
            self.formula.cut_off(self._cutoff, self.opening(t))
        if assumed.withdrawals and assumed.withdrawals.leaving[:, t].any():
            self._withdraw(t, standing)
        has_merit = self._half_service + 2 * t > 0
        self.pay.open_year(t, standing.table_age, standing.opening_service, has_merit)
        death = death_rates(assumed.active_mortality[t], self._sex, standing.table_age)
        chances = exits(self._rules, assumed.basis, standing, death)
        refundable = self._contribute(t, chances)
        self.pensions.run_year(t, self._leave(t, standing, chances, refundable))
        self._in_service = self._in_service * chances.staying
        self._post(t, actives=self._count * self._in_service)

    def opening(self, t: int) -> Moment:
        """The start of the year about to be run, before its pay rise."""
        return Moment(t, t, self.pay.current, self.pay.average(1, self._half_service / 2 + t))

    def in_service(self, t: int) -> tuple[float, float]:
        """How many there are at the start of the year about to be run, and their yearly pay."""
        present = np.where(self._entry_year == t, 1, self._in_service)
        pay = self.formula.salaries(self.pay.current)
        return float(present @ self._count), float(present @ pay)

    def _standing(self, t: int) -> Standing:
        return Standing(
            table_age=self._assumed.table_age(self._half_age) + t,
            opening_service=self._half_service // 2 + t,
            age_reached=self._half_age // 2 + t + 1,
            service=(self._half_service + 1) // 2 + t,
        )

    def _contribute(self, t: int, chances: Exits) -> Floats:
        """Post pay and contributions. Returns the refund balances in mid-year."""
        worked = self._in_service * (1 + chances.staying) / 2
        earnings = self.formula.earnings(t, self.pay.current) * (self._entry_year <= t)
        paid_in = earnings * self._member_rate[t]
        self._post(
            t,
            salaries=worked * self.formula.salaries(self.pay.current),
            earnings=worked * earnings,
            employer_contributions=worked * earnings * self._employer_rate[t],
            member_contributions=worked * paid_in,
        )
        if self._cutoff and t >= self._cutoff.years:
            paid_in = np.zeros(len(paid_in))
        interest = self._assumed.refund_interest[t]
        in_mid_year = self.balance * (1 + interest / 2) + paid_in / 2
        self.balance = self.balance * (1 + interest) + paid_in * (1 + interest / 2)
        return np.asarray(in_mid_year)

    def _leave(self, t: int, standing: Standing, chances: Exits, refundable: Floats) -> Awards:
        """Post the year's exits and their lump sums. Returns the pensions that they start."""
        rules, present, vested = self._rules, self._in_service, chances.vested
        dying, leaving = present * chances.death, present * chances.leaving
        retiring = present * chances.retirement
        deferring = leaving * self._share_deferring(vested, standing.service)
        average = self.pay.average(0.5, self._half_service / 2 + t + 0.5)
        now, age = Moment(t, t + 0.5, self.pay.current, average), standing.age_reached
        reduction = None
        if (early := rules.early_retirement) and (early.reduction or early.factors):
            reduction = np.where(chances.early, benefits.early_retirement_factor(rules, age), 1.0)
        due = self.formula.entitlement(now, reduction)
        self._post(
            t,
            active_deaths=self._count * dying,
            retirements=self._count * retiring,
            deferrals=self._count * deferring,
            refunded_leavers=self._count * (leaving - deferring),
            refunds=refundable * (dying * (~vested | rules.refund_on_death) + leaving - deferring),
        )
        if rules.death_lump_sum:
            self._post(t, death_lump_sums=dying * self.formula.death_lump_sums(now))
        ill = due_if_ill = None
        if rules.ill_health and chances.ill_health.any():
            due_if_ill = self.formula.entitlement(now, None, rules.ill_health.least_service_counted)
            ill = self._retire(t, age, due_if_ill, present * chances.ill_health)
            self._post(t, ill_health_retirements=self._count * present * chances.ill_health)
        self.working = Working(
            standing, present, chances, now, reduction, due, due_if_ill, refundable
        )
        return Awards(
            retired=self._retire(t, age, due, retiring),
            deferred=self._defer(t, age, due, deferring),
            ill=ill,
            deaths=self._left.total(self._count * dying * vested),
            pensions_at_death=self._left.total(due.accrued * dying * vested),
        )

    def _withdraw(self, t: int, standing: Standing) -> None:
        """Members of an employer who withdraws are treated as leavers when the year opens."""
        assert self._assumed.withdrawals is not None
        present, withdrawals = self._in_service, self._assumed.withdrawals
        leaving = present * withdrawals.leaving[self._employer[0], t]
        # Someone who joins on the day itself has earned nothing to keep.
        has_served = (self._entry_year < t) | (t == 0)
        made_vested = present * withdrawals.vesting[self._employer[0], t] * has_served
        is_vested = standing.opening_service >= self._rules.vesting_years
        deferring = np.where(is_vested, leaving, made_vested)
        self._post(
            t,
            deferrals=self._count * deferring,
            refunded_leavers=self._count * (leaving - deferring),
            refunds=self.balance * (leaving - deferring),
        )
        due = self.formula.entitlement(self.opening(t))
        self.pensions.deferred += self._defer(t, standing.age_reached, due, deferring)
        self._in_service = present - leaving

    def _share_deferring(self, vested: Flags, service: Ints) -> Floats:
        take_up = self._assumed.basis.refund_take_up
        return vested * (1 - take_up.at(service) if take_up else np.ones(1))

    def _retire(self, t: int, age: Ints, due: Entitlement, share: Floats) -> Holding:
        self._post(t, retirement_gratuities=share * self._gratuity(t, age, due))
        return self._holding(due, share, commuted=True)

    def _defer(self, t: int, age: Ints, due: Entitlement, share: Floats) -> Holding:
        at_once = benefits.commutes_on_leaving(self._rules)
        if at_once:
            normal_age = self._rules.normal_retirement_age
            discount = (1 + self._assumed.discount_rate[t]) ** np.minimum(age - normal_age, 0)
            self._post(t, leaving_gratuities=share * discount * self._gratuity(t, normal_age, due))
        return self._holding(due, share, commuted=at_once)

    def _gratuity(self, t: int, pension_age: Ints | int, due: Entitlement) -> Floats:
        base = due.pension - due.offset * self.pensions.gratuity_bears_offset(t, pension_age)
        return base * benefits.gratuity_multiple(self._rules, self._assumed.basis)

    def _holding(self, due: Entitlement, share: Floats, commuted: bool) -> Holding:
        kept = 1 - benefits.commuted_share(self._rules, self._assumed.basis) * commuted
        amounts = (self._count, due.pension * kept, due.deduction)
        return Holding(*(self._left.total(amount * share) for amount in amounts))
