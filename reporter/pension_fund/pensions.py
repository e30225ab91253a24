"""Members who have left service: deferred pensions, and pensions in payment."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund import benefits
from reporter.pension_fund.assumptions import Assumptions, death_rates
from reporter.pension_fund.ledger import Posting
from reporter.pension_fund.offset import share_of_year_in_force
from reporter.pension_fund.rules import Rules
from reporter.pension_fund.survivors import Spouses, SurvivorPensions


@dataclass(frozen=True)
class Holding:
    """By cell: people, their yearly pensions, and the yearly offset due to come off them."""

    count: Floats
    pension: Floats
    deduction: Floats

    def __add__(self, other: "Holding") -> "Holding":
        return Holding(
            self.count + other.count, self.pension + other.pension, self.deduction + other.deduction
        )

    def __mul__(self, share: Floats) -> "Holding":
        return Holding(self.count * share, self.pension * share, self.deduction * share)

    def scaled(self, factor: float) -> "Holding":
        """With the pension changed. The offset, once set, is a fixed amount."""
        return Holding(self.count, self.pension * factor, self.deduction)


@dataclass(frozen=True)
class Awards:
    """What the year's exits from service add, in mid-year."""

    retired: Holding
    deferred: Holding
    ill: Holding | None
    deaths: Floats  # of vested members
    pensions_at_death: Floats


class Pensions:
    """The former members of each cell, and their families."""

    def __init__(
        self, rules: Rules, assumed: Assumptions, sex: Ints, half_age: Ints, post: Posting
    ) -> None:
        self._rules, self._assumed, self._post = rules, assumed, post
        self._sex, self._age_last, self._age = sex, half_age // 2, assumed.table_age(half_age)
        self._offset_in_force = share_of_year_in_force(rules.offset, assumed.timeline)
        self._nobody = Holding(*np.zeros((3, len(sex))))
        self.deferred = self.retired = self._nobody
        self.ill: Holding | None = None
        self.gratuity_paid = benefits.commutes_on_leaving(rules)  # to those who are deferred
        self.survivors = SurvivorPensions(rules, assumed, Spouses.of(sex, self._age, assumed), post)

    def run_year(self, t: int, awards: Awards | None = None) -> None:
        """Increases come when the year opens; deaths and new pensions in its middle."""
        assumed = self._assumed
        starting, dead = self._run_deferred(t, awards.deferred if awards else self._nobody)
        if awards:
            starting += awards.retired
        self.retired, died = self._run_paid(t, self.retired, starting, assumed.mortality)
        dead += died
        if self.ill or (awards and awards.ill):
            ill, new = self.ill or self._nobody, (awards and awards.ill) or self._nobody
            self.ill, died = self._run_paid(t, ill, new, assumed.ill_health_mortality)
            dead += died
        deaths, pensions = dead.count, dead.pension
        if awards:
            deaths, pensions = deaths + awards.deaths, pensions + awards.pensions_at_death
        self.survivors.run_year(t)
        self.survivors.award(t, self._age + t, deaths, pensions)

    def _run_deferred(self, t: int, new: Holding) -> tuple[Holding, Holding]:
        """Returns those whose pensions start, and those who die."""
        rules, assumed = self._rules, self._assumed
        opening = self.deferred.scaled(1 + assumed.deferred_increase[t])
        death = death_rates(assumed.active_mortality[t], self._sex, self._age + t)
        due = self._age_last + t + 1 >= rules.normal_retirement_age
        dead, starting = opening * death, opening * ((1 - death) * due)
        self.deferred = opening * ((1 - death) * ~due) + new
        self._post(
            t,
            deferreds=self.deferred.count,
            deferred_deaths=dead.count,
            deferred_retirements=starting.count,
        )
        if rules.commutation and not self.gratuity_paid:
            starting = self._commute(t, starting)
        return starting, dead

    def _commute(self, t: int, starting: Holding) -> Holding:
        rules, basis = self._rules, self._assumed.basis
        kept = 1 - benefits.commuted_share(rules, basis)
        base = starting.pension
        if kept and self.gratuity_bears_offset(t, rules.normal_retirement_age):
            base = base - starting.deduction / kept
        self._post(t, retirement_gratuities=base * benefits.gratuity_multiple(rules, basis))
        return starting.scaled(kept)

    def gratuity_bears_offset(self, t: int, pension_age: Ints | int) -> Floats:
        """1 where the gratuity is on the net pension: the offset bites as the pension starts."""
        rule = self._rules.offset
        if rule is None or rule.tested_on != "full-pension" or self._offset_in_force[t] < 0.5:
            return np.zeros(np.shape(pension_age))
        return np.asarray(pension_age >= rule.social_security.age, dtype=float)

    def _run_paid(
        self, t: int, held: Holding, new: Holding, mortality: Floats
    ) -> tuple[Holding, Holding]:
        """Returns those in payment at the end of the year, and those who die."""
        opening = held.scaled(1 + self._assumed.pension_increase[t])
        death = death_rates(mortality[t], self._sex, self._age + t)
        closing, dead = opening * (1 - death) + new, opening * death
        paid = (opening.pension + closing.pension) / 2
        if (in_force := self._offset_in_force[t]) and self._rules.offset:
            # Those who open the year bear it in its first half, those who close it in its second.
            years_past = self._age_last + t + 1 - self._rules.offset.social_security.age
            first_half = opening.deduction * (years_past > 0) * max(in_force - 0.5, 0)
            second_half = closing.deduction * (years_past >= 0) * min(in_force, 0.5)
            deducted = np.minimum(first_half + second_half, paid)
            paid = paid - deducted
            self._post(t, offset_deductions=deducted)
        self._post(t, retirement_pensions=paid, retirees=closing.count, retiree_deaths=dead.count)
        return closing, dead
