"""Members who have left service: deferred pensions, and pensions in payment.

Increases come when a year opens; deaths and new pensions in its middle.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from reporter.arrays import Flags, Floats, Ints, ratio
from reporter.pension_fund.inputs.assumptions import death_rates_by_year
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.ledger import Posting
from reporter.pension_fund.projection.survivors import post_families
from reporter.pension_fund.projection.yearly_rules import YearlyRules
from reporter.pension_fund.projection.years import column, rolled

# A holding is years × parts × cells. The parts are people, each tranche of their yearly pensions,
# any automatic cash that is owed, and any yearly offset that is due to come off the pensions.
PEOPLE, _FIRST_TRANCHE, DEDUCTION = 0, 1, -1


class Holding(NamedTuple):
    people: Floats
    pension: Floats
    deduction: Floats | None = None
    cash: Floats | None = None
    tranches: Floats | None = None  # the share of the pension in each, along a first axis

    def parts(self) -> Iterator[tuple[int, Floats]]:
        pensions = [self.pension] if self.tranches is None else self.pension * self.tranches
        parts = *enumerate((self.people, *pensions, self.cash)), (DEDUCTION, self.deduction)
        for part, values in parts:
            if values is not None:
                yield part, values


# What exits from service add, by the name of one of the holdings in `Pensions.new`.
Awards = dict[str, Holding]


class Pensions:
    """The former members of each cell, and their families. Use `open_with` or `add`, then run."""

    def __init__(self, yearly: YearlyRules, sex: Ints, half_age: Ints, post: Posting) -> None:
        self._yearly, self._post, self._sex = yearly, post, sex
        self._t = t = column(0, yearly.assumed.timeline.horizon)
        self._age, self._age_reached = yearly.assumed.table_age(half_age) + t, half_age // 2 + 1 + t
        self._pension = slice(_FIRST_TRANCHE, _FIRST_TRANCHE + yearly.increases.shape[1])
        self._cash = slice(
            self._pension.stop, self._pension.stop + bool(yearly.rules.automatic_cash)
        )
        self._parts = self._cash.stop + yearly.has_offset
        # To those who are deferred.
        self.gratuity_paid = pension_formula.commutes_on_leaving(yearly.rules)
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

    def open_with(self, name: str, holding: Holding, total: Callable[[Floats], Floats]) -> None:
        """Those at the valuation date. `total` adds members' amounts up by cell."""
        self.first[name] = self._nobody()[0]
        for part, values in holding.parts():
            self.first[name][part] = total(values)

    def held(self, name: str) -> Floats:
        """The yearly pensions at the end of each year, by cell."""
        return np.asarray(self.closing.get(name, self._nobody())[:, self._pension].sum(axis=1))

    def run(self) -> None:
        assumed = self._yearly.assumed
        starting, dead = self._run_deferred()
        dead += self.new.get("dead", 0)
        dead += self._run_paid("retired", starting + self.new.get("retired", 0), assumed.mortality)
        if "ill" in self.first or "ill" in self.new:
            new = self.new.get("ill", self._nobody())
            dead += self._run_paid("ill", new, assumed.ill_health_mortality)
        post_families(
            self._yearly, self._sex, self._age, dead[:, PEOPLE], dead[:, self._pension], self._post
        )

    def _run_deferred(self) -> tuple[Floats, Floats]:
        """Returns those whose pensions start, and those who die."""
        in_force = self._yearly.normal_age[self._t]
        ages = np.unique(in_force)
        if len(ages) == 1 or self._yearly.rules.age_changes_reach_former_members:
            starting, dead, closing = self._wait_until(in_force, None)
        else:  # each keeps the age of the year of leaving
            runs = [self._wait_until(int(age), (in_force == age)[:, None]) for age in ages]
            starting, dead, closing = (np.sum(each, axis=0) for each in zip(*runs, strict=True))
        self.closing["deferred"] = closing
        self._post(
            deferreds=closing[:, PEOPLE],
            deferred_deaths=dead[:, PEOPLE],
            deferred_retirements=starting[:, PEOPLE],
        )
        return starting, dead

    def _wait_until(self, age: Ints | int, leaving: Flags | None) -> tuple[Floats, Floats, Floats]:
        """Those who start, die and still wait, of the leavers in some years or in all."""
        yearly, assumed = self._yearly, self._yearly.assumed
        death, due = self._deaths(assumed.active_mortality), (self._age_reached >= age)[:, None]
        waiting, increase = (1 - death) * ~due, self._increase(assumed.basis.deferred_indexation)
        first, new = self.first.get("deferred", 0.0), self.new.get("deferred", self._nobody())
        withdrawn = self.new.get("withdrawn")
        if leaving is not None:
            first, new = first * leaving[0], new * leaving
            withdrawn = None if withdrawn is None else withdrawn * leaving
        added = new
        if withdrawn is not None:
            first, added = first + withdrawn[0], new + np.roll(withdrawn, -1, axis=0)
        opening = rolled(first, increase * waiting, added) * increase
        starting = opening * ((1 - death) * due)
        if (yearly.rules.commutation or yearly.rules.automatic_cash) and not self.gratuity_paid:
            self._commute(starting, age)
        return starting, opening * death, opening * waiting + new

    def _commute(self, starting: Floats, age: Ints | int) -> None:
        yearly, pension = self._yearly, starting[:, self._pension].sum(axis=1)
        cash = starting[:, self._cash.start] if yearly.rules.automatic_cash else None
        left, gratuity = yearly.exchange(pension, cash)
        if (kept := 1 - yearly.commuted) and yearly.has_offset:
            bears = yearly.gratuity_bears_offset(self._t, age)
            gratuity = gratuity - bears * starting[:, DEDUCTION] / kept * yearly.gratuity_multiple
        self._post(retirement_gratuities=gratuity)
        starting[:, self._pension] *= kept if cash is None else ratio(left, pension)[:, None]

    def _run_paid(self, name: str, new: Floats, mortality: Floats) -> Floats:
        """Returns those who die."""
        yearly, death = self._yearly, self._deaths(mortality)
        increase, living = self._increase(), 1 - death
        opening = rolled(self.first.get(name, 0.0), increase * living, new) * increase
        self.closing[name] = closing = opening * living + new
        paid = (opening[:, self._pension] + closing[:, self._pension]).sum(axis=1) / 2
        dead = opening * death
        if yearly.rules.offset and yearly.has_offset:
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

    def _increase(self, share: float = 1) -> Floats:
        """The offset, once set, is a fixed amount. Cash grows as the earliest pension does."""
        factors = np.ones((len(self._t), self._parts, 1))
        factors[:, self._pension, 0] += share * self._yearly.increases
        factors[:, self._cash] = factors[:, _FIRST_TRANCHE, None]
        return factors

    def _nobody(self) -> Floats:
        return np.zeros((len(self._t), self._parts, len(self._sex)))
