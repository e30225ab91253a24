"""Members who have left service: deferred pensions, and pensions in payment.

Increases come when a year opens; deaths and new pensions in its middle.
"""

from typing import NamedTuple

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.assumptions import death_rates_by_year
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.ledger import Posting
from reporter.pension_fund.projection.survivors import post_families
from reporter.pension_fund.projection.yearly_rules import YearlyRules
from reporter.pension_fund.projection.years import column, rolled

# A holding is years × these three × cells: people, their yearly pensions, and the yearly offset
# that is due to come off them.
PEOPLE, PENSION, DEDUCTION = range(3)


class Holding(NamedTuple):
    people: Floats
    pension: Floats
    deduction: Floats | None


# What exits from service add, by the name of one of the holdings in `Pensions.new`.
Awards = dict[str, Holding]


class Pensions:
    """The former members of each cell, and their families. Fill in `first` and `new`, then run."""

    def __init__(self, yearly: YearlyRules, sex: Ints, half_age: Ints, post: Posting) -> None:
        self._yearly, self._post, self._sex = yearly, post, sex
        self._t = t = column(0, yearly.assumed.timeline.horizon)
        self._age, self._age_reached = yearly.assumed.table_age(half_age) + t, half_age // 2 + 1 + t
        self.gratuity_paid = pension_formula.commutes_on_leaving(
            yearly.rules
        )  # to those who are deferred
        # By "deferred", "retired" and "ill": at the valuation date, and at the end of each year.
        self.first: dict[str, Floats] = {}
        self.closing: dict[str, Floats] = {}
        # Added in each year: those three; the "withdrawn", who are deferred as the year opens; and
        # the "dead", who were vested and in service.
        self.new: dict[str, Floats] = {}

    def add(self, name: str, years: slice, cells: slice, part: int, values: Floats) -> None:
        if name not in self.new:
            self.new[name] = self._nobody()
        self.new[name][years, part, cells] += values

    def run(self) -> None:
        assumed = self._yearly.assumed
        starting, dead = self._run_deferred()
        dead += self.new.get("dead", 0)
        dead += self._run_paid("retired", starting + self.new.get("retired", 0), assumed.mortality)
        if "ill" in self.first or "ill" in self.new:
            new = self.new.get("ill", self._nobody())
            dead += self._run_paid("ill", new, assumed.ill_health_mortality)
        post_families(
            self._yearly, self._sex, self._age, dead[:, PEOPLE], dead[:, PENSION], self._post
        )

    def _run_deferred(self) -> tuple[Floats, Floats]:
        """Returns those whose pensions start, and those who die."""
        rules, assumed = self._yearly.rules, self._yearly.assumed
        death = self._deaths(assumed.active_mortality)
        due = (self._age_reached >= rules.normal_retirement_age)[:, None]
        waiting, increase = (1 - death) * ~due, self._increase(assumed.deferred_increase)
        first, new = self.first.get("deferred", 0.0), self.new.get("deferred", self._nobody())
        added = new
        if (withdrawn := self.new.get("withdrawn")) is not None:
            first, added = first + withdrawn[0], new + np.roll(withdrawn, -1, axis=0)
        opening = rolled(first, increase * waiting, added) * increase
        dead, starting = opening * death, opening * ((1 - death) * due)
        self.closing["deferred"] = closing = opening * waiting + new
        self._post(
            deferreds=closing[:, PEOPLE],
            deferred_deaths=dead[:, PEOPLE],
            deferred_retirements=starting[:, PEOPLE],
        )
        if rules.commutation and not self.gratuity_paid:
            self._commute(starting)
        return starting, dead

    def _commute(self, starting: Floats) -> None:
        yearly, base = self._yearly, starting[:, PENSION]
        if kept := 1 - yearly.commuted:
            bears = yearly.gratuity_bears_offset(self._t, yearly.rules.normal_retirement_age)
            base = base - bears * starting[:, DEDUCTION] / kept
        self._post(retirement_gratuities=base * yearly.gratuity_multiple)
        starting[:, PENSION] *= kept

    def _run_paid(self, name: str, new: Floats, mortality: Floats) -> Floats:
        """Returns those who die."""
        yearly, death = self._yearly, self._deaths(mortality)
        increase, living = self._increase(yearly.assumed.pension_increase), 1 - death
        opening = rolled(self.first.get(name, 0.0), increase * living, new) * increase
        self.closing[name] = closing = opening * living + new
        paid, dead = (opening[:, PENSION] + closing[:, PENSION]) / 2, opening * death
        if yearly.rules.offset and yearly.offset_in_force.any():
            # Those who open the year bear it in its first half, those who close it in its second.
            in_force = yearly.offset_in_force[self._t]
            years_past = self._age_reached - yearly.rules.offset.social_security.age
            first_half = opening[:, DEDUCTION] * (years_past > 0) * np.maximum(in_force - 0.5, 0)
            second_half = closing[:, DEDUCTION] * (years_past >= 0) * np.minimum(in_force, 0.5)
            deducted = np.minimum(first_half + second_half, paid)
            paid = paid - deducted
            self._post(offset_deductions=deducted)
        self._post(
            retirement_pensions=paid, retirees=closing[:, PEOPLE], retiree_deaths=dead[:, PEOPLE]
        )
        return np.asarray(dead)

    def _deaths(self, mortality: Floats) -> Floats:
        return death_rates_by_year(mortality, self._t, self._sex, self._age)[:, None]

    def _increase(self, rates: Floats) -> Floats:
        """Only the pension grows. The offset, once set, is a fixed amount."""
        factors = np.ones((len(rates), 3, 1))
        factors[:, PENSION, 0] += rates
        return factors

    def _nobody(self) -> Floats:
        return np.zeros((len(self._t), 3, len(self._sex)))
