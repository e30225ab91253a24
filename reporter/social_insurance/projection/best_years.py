"""The earnings on which a best-years pension is based, for each cohort and tier."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.population.cohort_component import a_year_older
from reporter.social_insurance.inputs.basis import BestYearsBasis
from reporter.social_insurance.inputs.best_years import LONGEST_CAREER, BestYears
from reporter.social_insurance.inputs.data import WORKING_AGES
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.earnings import Earnings, career_average, in_tiers
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured

_AGES = np.arange(WORKING_AGES)


def best_mean(history: Floats, years: int, consecutive: bool) -> Floats:
    """The highest mean of so many years. The last axis of `history` is the years."""
    years = min(years, history.shape[-1])
    if not consecutive:
        return np.asarray(np.sort(history)[..., -years:].mean(axis=-1))
    totals = np.cumsum(np.insert(history, 0, 0, axis=-1), axis=-1)
    return np.asarray((totals[..., years:] - totals[..., :-years]).max(axis=-1) / years)


@dataclass(frozen=True)
class AverageEarnings:
    """Monthly, by [year of the claim, sex, age, tier], in the money of that year."""

    contributors: Floats
    former: Floats  # of those who had stopped, whose earnings are older

    def of(self, t: Ints, sex: Ints, age: Ints, former: Floats | float) -> Floats:
        """By [entry, tier], where the share `former` of each entry had stopped."""
        recent = self.contributors[t, sex, age]
        return np.asarray(
            recent + np.reshape(former, (-1, 1)) * (self.former[t, sex, age] - recent)
        )


def average_earnings(
    rule: BestYears, inputs: Inputs, indices: Indices, earnings: Earnings, insured: Insured
) -> AverageEarnings:
    """Each tier earns the mean for its age in every year, up to the ceiling of that year."""
    assumed = inputs.basis.best_years or BestYearsBasis()
    index = indices.revaluation(rule.revaluation)
    past = _past(inputs, indices, earnings, rule)
    future = earnings.insurable(1 / index)
    if rule.years or rule.of_last:
        recent = _best(rule, past, future, indices) * assumed.ratio
    else:
        recent = career_average(_career_so_far(inputs, past), future, insured.newest)
    away = inputs.years_away[:, :WORKING_AGES]
    then = indices.valuation - np.array([0 * away, away])
    relative = indices.wages.at(then) / indices.revalued_to(rule.revaluation, then)
    opening = np.concatenate([recent[0, :, 1:], recent[0, :, -1:]], axis=1)
    former = _frozen(opening * (relative[1] / relative[0])[..., None], recent, insured)
    level, ceiling = (each.mean(axis=1)[:, None, None, None] for each in (index, earnings.ceiling))
    if rule.revaluation == "nothing":
        return AverageEarnings(recent, former)
    return AverageEarnings(np.minimum(recent * level, ceiling), np.minimum(former * level, ceiling))


def _past(inputs: Inputs, indices: Indices, earnings: Earnings, rule: BestYears) -> Floats:
    """By [sex, age today, tier, years back]: as the records have it, or else today's earnings at
    the age that the cohort then was, less the growth of wages since."""
    back = np.arange(rule.of_last or LONGEST_CAREER)
    middles = indices.middles[0] - 1 - back
    ceilings = indices.ceiling(indices.months[0] - 1 - back[:, None]).mean(axis=1)
    ages = np.maximum(_AGES[:, None] - back, 0)
    pay = np.moveaxis(earnings.opening[:, ages], 2, -1) * indices.wages.at(middles)
    if inputs.insured and (recorded := inputs.insured.past_earnings) is not None:
        ratios = recorded[:, :WORKING_AGES, None, : len(back)]
        latest = np.minimum(earnings.opening, ceilings[0])[..., None]
        pay = np.where(np.isnan(ratios), pay, latest * ratios)
    return np.asarray(np.minimum(pay, ceilings) / indices.revalued_to(rule.revaluation, middles))


def _best(rule: BestYears, past: Floats, future: Floats, indices: Indices) -> Floats:
    """A claim counts the years before its own."""
    counts = rule.years.at(indices.months) if rule.years else 0 * indices.months + past.shape[-1]
    averages, history = np.zeros_like(future), past
    for t, pay in enumerate(future):
        history = np.concatenate([history[:, :1], history[:, :-1]], axis=1)
        for years, months in zip(*np.unique(counts[t], return_counts=True), strict=True):
            averages[t] += months / 12 * best_mean(history, int(years), rule.consecutive)
        history = np.concatenate([pay[..., None], history[..., :-1]], axis=-1)
    return averages


def _career_so_far(inputs: Inputs, past: Floats) -> Floats:
    data = inputs.insured
    if data and data.career_average is not None:
        return in_tiers(data.career_average[:, :WORKING_AGES], past[..., 0])
    years = np.maximum(data.years[:, :WORKING_AGES], 1) if data else np.ones(past.shape[:2])
    weights = np.clip(years[..., None, None] - np.arange(past.shape[-1]), 0, 1)
    return np.asarray((past * weights).sum(axis=-1) / weights.sum(axis=-1))


def _frozen(opening: Floats, recent: Floats, insured: Insured) -> Floats:
    """The mean among the inactive at the start of each year. Each keeps what they left with."""
    means, mean, people = np.zeros_like(recent), opening, insured.opening[1].sum(axis=-1)
    for t in range(len(recent)):
        means[t] = mean = a_year_older(mean)
        staying = a_year_older(people) * (1 - insured.moves.dying[t])
        staying = (staying - insured.former_claims[t].sum(axis=-1)) * (1 - insured.returning[t])
        people = insured.inactive[t]
        mean = recent[t] + np.clip(ratio(staying, people), 0, 1)[..., None] * (mean - recent[t])
    return means
