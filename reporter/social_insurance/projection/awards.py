"""New pensions and grants: who qualifies, and for how much."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.timeline import instant
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.data import WORKING_AGES, YEARS
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.amounts import Ladder
from reporter.social_insurance.projection.earnings import Earnings, career_average, in_tiers
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured, having, paid_by_retirement
from reporter.social_insurance.projection.movements import qualifying
from reporter.social_insurance.projection.pension_formulas import (
    career_average_pension,
    class_rates,
    pension_at_rates,
)

_TOO_FEW = 1e-9  # people in a cell that is not worth placing


class Careers:
    """Each cohort's record of earnings, and the pension that it gives.

    Pensions are monthly, and divided by the increases in benefits since the valuation date.
    """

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
        self.highest = float(max(self._by_class.max(initial=0), self._revalued.max(initial=0)))
        employer, member = rules.contributions.employer, rules.contributions.member
        rate = employer.at(indices.valuation) + member.at(indices.valuation)
        past = 12 * opening_pay.mean(axis=-1) * rate
        if data and data.paid_a_year is not None:
            past = data.paid_a_year[working]
        yearly = 12 * earnings.insurable(employer.at(indices.months) + member.at(indices.months))
        self.contributions = (insured.years_paid * yearly.mean(axis=-1)).sum(axis=(1, 2))
        self._paid = paid_by_retirement(insured, past, yearly.mean(axis=-1))
        self._yearly = yearly

    @cached_property
    def _class_rates(self) -> list[Floats]:
        """They are the same whatever the years of contributions, so are read once for all."""
        assert self._classes
        scale = self._scale[:, None, None, None]
        return [scale * rates for rates in class_rates(self._classes, self._by_class / scale)]

    def contributions_paid(self, t: int, sex: Ints, age: Ints, step: Ints) -> Floats:
        """By those retiring with `YEARS[step]`, as paid, with no interest, by [entry, tier]."""
        pay = self._yearly[t, sex, age]
        return in_tiers(self._paid[t, sex, age, step], pay if pay.any() else pay + 1)

    def pension(self, t: int, sex: Ints, age: Ints, years: Floats) -> Floats:
        """By [entry, tier]."""
        rules, formula = self._rules, self._rules.career_average
        old = None
        if rules.classes and self._classes:
            basic, increment = (rates[t, sex, age] for rates in self._class_rates)
            old = pension_at_rates(
                rules.classes, basic, increment, years[:, None] * rules.weeks_a_year
            )
        if formula is None:
            assert old is not None  # the checks ask for one formula or the other
            return np.asarray(old)
        earnings = self._revalued[t, sex, age]
        new = career_average_pension(formula, earnings, years[:, None], self._ceiling[t])
        if old is None:
            return new
        new = np.maximum(new, old) if formula.floor else new
        return np.asarray(old + self._switched[t] * (new - old))


@dataclass(frozen=True)
class Awards:
    """A year's new claims on insured people's records, by [sex, age, rung]."""

    retirements: Floats  # with a third axis, before the rung, for the share of the minimum
    invalidities: Floats
    deaths: Floats


class Awarding:
    def __init__(
        self, inputs: Inputs, indices: Indices, careers: Careers, ladder: Ladder, claiming: Floats
    ) -> None:
        rules, timeline = inputs.rules, inputs.timeline
        self._rules, self._careers, self._ladder, self._claiming = rules, careers, ladder, claiming
        self._needed = rules.retirement.qualifying_weeks.at(indices.months) / rules.weeks_a_year
        self._qualifying = qualifying(rules.retirement.qualifying_weeks, rules, timeline)
        self._credits, self._grant_claims = _age_credits(inputs), inputs.basis.grant_claims
        scale = rules.retirement.minimum_scale
        shares = scale.at(YEARS) if scale else np.ones(len(YEARS))
        # The whole minimum is always the last of them.
        self.minimum_shares, level = np.unique(np.append(shares, 1).round(9), return_inverse=True)
        self._level = level[:-1]
        if rules.survivors:
            self._cover = qualifying(rules.survivors.qualifying_weeks, rules, timeline)

    def pensionable(self, t: int) -> Floats:
        """The share with enough weeks for a retirement pension, by [age, years]."""
        if not self._credits[t].any():
            return np.broadcast_to(self._qualifying[t], (WORKING_AGES, len(YEARS)))
        return np.asarray(having(self._needed[t, :, None] - self._credits[t]).mean(axis=0))

    def awards(self, t: int, insured: Insured) -> Awards:
        rules, pensionable = self._rules, self.pensionable(t)
        invalidities = deaths = self._ladder.empty()
        if rules.invalidity:
            invalidities = self._banded(t, insured.invalidities[t], rules.invalidity.least_weeks)
        if rules.survivors:
            # Past the pension age, only someone who had earned a pension leaves one.
            older = (self._claiming[t] == 1) & (np.roll(self._claiming[t], 1) > 0)
            covered = np.where(older[:, None], pensionable, self._cover[t])
            deaths = self._banded(t, insured.deaths[t] * covered, rules.survivors.least_weeks)
        return Awards(self._retiring(t, insured.retirements[t] * pensionable), invalidities, deaths)

    def grants(self, t: int, insured: Insured, minimum: float) -> tuple[float, float]:
        """How many grants go to those who retire without a pension, and what they cost."""
        short = insured.retirements[t] * (1 - self.pensionable(t)) * self._grant_claims
        grant = self._rules.retirement.grant
        if grant is None:
            return 0.0, 0.0
        sex, age, years = np.nonzero(short > _TOO_FEW)
        paid = self._careers.contributions_paid(t, sex, age, years)
        each = np.maximum(grant.multiple * paid, minimum).mean(axis=1)
        return float(short.sum()), float(short[sex, age, years] @ each)

    def _retiring(self, t: int, people: Floats) -> Floats:
        sex, age, step = np.nonzero(people > _TOO_FEW)
        # Age credits bring a record up to the qualifying period, and earn nothing beyond it.
        years = np.maximum(YEARS[step], self._needed[t].min())
        levels, level = len(self.minimum_shares), self._level[np.rint(years).astype(np.int64)]
        placed = self._ladder.place(
            (sex * len(AGES) + age) * levels + level,
            2 * len(AGES) * levels,
            people[sex, age, step],
            self._careers.pension(t, sex, age, years),
        )
        return placed.reshape(2, len(AGES), levels, -1)

    def _banded(self, t: int, people: Floats, least_weeks: float) -> Floats:
        """These claims are few and come at every age, so years are taken five at a time."""
        years = np.maximum(YEARS, least_weeks / self._rules.weeks_a_year)
        bands = np.arange(0, len(YEARS), 5)
        counts = np.add.reduceat(people, bands, axis=-1)
        means = ratio(np.add.reduceat(people * years, bands, axis=-1), counts)
        sex, age, band = np.nonzero(counts > _TOO_FEW)
        pensions = self._careers.pension(t, sex, age, means[sex, age, band])
        cells = sex * len(AGES) + age
        placed = self._ladder.place(cells, 2 * len(AGES), counts[sex, age, band], pensions)
        return placed.reshape(2, len(AGES), -1)


def _age_credits(inputs: Inputs) -> Floats:
    """Years credited to each cohort for its age when a new scheme starts, by [year, age]."""
    new, timeline = inputs.rules.new_scheme, inputs.timeline
    if new is None or new.age_credits is None:
        return np.zeros((timeline.horizon, WORKING_AGES))
    since = timeline.year_starts + 0.5 - max(instant(new.starts), timeline.start)
    age_at_start = np.floor(np.arange(WORKING_AGES) - since[:, None])
    credits = np.clip(age_at_start - new.age_credits.above_age, 0, new.age_credits.most_years)
    return np.asarray(credits)
