"""Each cohort's record of earnings and contributions, and the pension that it gives."""

from functools import cached_property

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.inputs.schedule import Schedule
from reporter.social_insurance.inputs.best_years import BestYears
from reporter.social_insurance.inputs.data import WORKING_AGES, YEARS
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.accrual import (
    percentages_by_step,
)
from reporter.social_insurance.projection.best_years import AverageEarnings, average_earnings
from reporter.social_insurance.projection.earnings import TIERS, Earnings, career_average, in_tiers
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured, paid_by_retirement
from reporter.social_insurance.projection.pension_formulas import (
    career_average_pension,
    class_rates,
    pension_at_rates,
)


class Careers:
    """Pensions are monthly, and divided by the increases in benefits since the valuation date."""

    def __init__(
        self,
        inputs: Inputs,
        indices: Indices,
        opening_pay: Floats,
        earnings: Earnings,
        insured: Insured,
    ) -> None:
        self._rules, self._classes, rules = inputs.rules, inputs.classes, inputs.rules
        data, working = inputs.insured, np.s_[:, :WORKING_AGES]
        benefits = indices.revaluation("benefits")
        self._ceiling = (earnings.ceiling / benefits).mean(axis=1)
        self._scale = (indices.class_scale(indices.months) / benefits).mean(axis=1)

        def record(name: str) -> Floats:
            """Where the data has none, last year's pay, brought from mid-year to its end."""
            if data and data.career_average is not None:
                return in_tiers(data.career_average[working], opening_pay)
            level = {"wages": indices.wages, "prices": indices.prices}.get(name)
            return opening_pay * (level.at(indices.valuation) if level else 1)

        def revalued(name: str) -> Floats:
            index = indices.revaluation(name)
            averages = career_average(record(name), earnings.insurable(1 / index), insured.newest)
            averages *= (index / benefits).mean(axis=1)[:, None, None, None]
            return np.asarray(np.minimum(averages, self._ceiling[:, None, None, None]))

        formula = rules.career_average
        self._by_class = revalued("classes") if rules.classes else np.zeros(0)
        self._revalued = revalued(formula.revaluation) if formula else np.zeros(0)
        self._switched = indices.since(formula.starts if formula else None).mean(axis=1)
        self._inputs, self._indices, self._earnings, self._insured = (
            inputs,
            indices,
            earnings,
            insured,
        )
        self._deflator = (1 / benefits).mean(axis=1)
        if rules.best_years:
            self._flat = indices.amount(rules.best_years.flat or Schedule(0), indices.months)
            self._flat = (self._flat / benefits).mean(axis=1)
        rate = inputs.contribution_rate(indices.valuation)
        past = 12 * opening_pay.mean(axis=-1) * rate
        if data and data.paid_a_year is not None:
            past = data.paid_a_year[working]
        yearly = 12 * earnings.insurable(inputs.contribution_rate(indices.months))
        self.contributions = (insured.years_paid * yearly.mean(axis=-1)).sum(axis=(1, 2))
        self._past, self._yearly = past, yearly

    @cached_property
    def _class_rates(self) -> list[Floats]:
        """They are the same whatever the years of contributions, so are read once for all.

        By [year, sex and age together, tier].
        """
        assert self._classes
        scale = self._scale[:, None, None, None]
        rates = class_rates(self._classes, self._by_class / scale)
        return [(scale * each).reshape(-1, TIERS) for each in rates]

    def contributions_paid(self, t: Ints, sex: Ints, age: Ints, step: Ints) -> Floats:
        """By those retiring with `YEARS[step]`, as paid, with no interest, by [entry, tier]."""
        steps, pay = int(step.max(initial=0)) + 1, self._yearly[t, sex, age]
        paid = paid_by_retirement(self._insured, self._past, self._yearly.mean(axis=-1), steps)
        each = paid[t, sex, age, step] / self._insured.retirements[t, sex, age, step]
        return in_tiers(each, np.where(pay.any(axis=1, keepdims=True), pay, 1))

    @cached_property
    def _best(self) -> AverageEarnings:
        assert self._rules.best_years
        return self._averages(self._rules.best_years)

    @cached_property
    def _as_earned(self) -> AverageEarnings:
        """The mean of the whole career, with no revaluation."""
        return self._averages(BestYears.model_construct())

    def _averages(self, rule: BestYears) -> AverageEarnings:
        return average_earnings(rule, self._inputs, self._indices, self._earnings, self._insured)

    @cached_property
    def _percentages(self) -> dict[bool, Floats]:
        """By [year, step of `YEARS`], for a retirement and for any other claim."""
        rules, months = self._rules, self._indices.months
        needed = {True: rules.weeks_needed(rules.retirement), False: Schedule(0)}
        return {key: percentages_by_step(rules, months, weeks) for key, weeks in needed.items()}

    def grant_earnings(self, t: Ints, sex: Ints, age: Ints, former: Floats) -> Floats:
        """The monthly earnings behind a grant, by [entry, tier], in that year's money."""
        rules = self._rules
        if rules.retirement.grant and rules.retirement.grant.earnings == "career":
            return self._as_earned.of(t, sex, age, former)
        if rules.best_years:
            return self._best.of(t, sex, age, former)
        averages = self._by_class if rules.classes else self._revalued
        return np.asarray(averages[t, sex, age] / self._deflator[t, None])

    def pension(
        self,
        t: Ints,
        sex: Ints,
        age: Ints,
        years: Floats,
        former: Floats | float = 0,
        steps: Ints | None = None,
    ) -> Floats:
        """By [entry, tier]. The share `former` of each entry had stopped contributing. Those who
        retire are the ones in their `steps` of `YEARS` who qualify."""
        rules, formula = self._rules, self._rules.career_average
        old, cohort = None, (t * 2 + sex) * WORKING_AGES + age
        if rules.best_years:
            by_step = self._percentages[steps is not None]
            rate = _between_steps(by_step, t, years) if steps is None else by_step[t, steps]
            old = self._best.of(t, sex, age, former) * (rate * self._deflator[t])[:, None]
            old += self._flat[t, None]
        if rules.classes and self._classes:
            basic, increment = (rates.take(cohort, axis=0) for rates in self._class_rates)
            old = pension_at_rates(
                rules.classes, basic, increment, years[:, None] * rules.weeks_a_year
            )
        if formula is None or (old is not None and not self._switched[t].any()):
            assert old is not None  # the checks ask for one formula or the other
            return np.asarray(old)
        earnings = self._revalued.reshape(-1, TIERS).take(cohort, axis=0)
        new = career_average_pension(formula, earnings, years[:, None], self._ceiling[t, None])
        if old is None:
            return new
        new = np.maximum(new, old) if formula.floor else new
        return np.asarray(old + self._switched[t, None] * (new - old))


def _between_steps(by_step: Floats, t: Ints, years: Floats) -> Floats:
    """Each entry's year of a table by [year, step of `YEARS`], read along straight lines."""
    places = t * len(YEARS) + np.minimum(years, YEARS[-1])
    return np.asarray(np.interp(places, np.arange(by_step.size), by_step.ravel()))
