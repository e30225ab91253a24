"""Pensioners from year to year, and what they are paid. Changes fall in mid-year."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.social_insurance.projection.ladder import Pay


@dataclass(frozen=True)
class Benefit:
    """One kind of pension, by [year, sex]."""

    opening: float  # pensioners at the valuation date
    pensioners: Floats  # at the end of the year
    awards: Floats
    endings: Floats
    paid: Floats
    before_minimum: Floats  # what would be paid with no minimum

    @staticmethod
    def blank(horizon: int) -> Benefit:
        return Benefit(0, *np.zeros((5, horizon, 2)))

    @staticmethod
    def of(
        held: Floats, awards: Floats, endings: Floats, pay: Pay, further: Floats | float = 0
    ) -> Benefit:
        """`held` is by [year + 1, rung, sex], today first. `further` years of pension are paid
        besides, by [year, rung, sex]."""
        people, years_paid = held.sum(axis=1), through_each_year(held) + further
        paid, without = (np.vecmat(each, years_paid) for each in pay)
        return Benefit(float(people[0].sum()), people[1:], awards, endings, paid, without)

    @staticmethod
    def with_no_minimum(
        people: Floats, total: Floats, awards: Floats, added: Floats, dying: Floats, paid: Floats
    ) -> Benefit:
        """Life pensions, for which a total amount by [sex, age] is enough. Each year's `awards`
        bring `added` to it, and a unit of it is `paid` so much in that year."""
        new = np.zeros((len(dying), 2, *people.shape))
        new[..., : awards.shape[-1]] = np.stack([awards, added], axis=1)
        living, amounts = in_force(np.array([people, total]), 1 - dying, new).swapaxes(0, 1)
        cost = through_each_year(over_ages(amounts)) * paid[:, None]
        endings = np.vecdot(living[:-1], dying)
        return Benefit(people.sum(), over_ages(living[1:]), over_ages(awards), endings, cost, cost)

    @property
    def exposed(self) -> Floats:
        """The mean number of pensioners in the year."""
        return self.pensioners + (self.endings - self.awards) / 2

    @property
    def mean_monthly(self) -> Floats:
        return ratio(self.paid, 12 * self.exposed)


def in_force(opening: Floats, staying: Floats, new: Floats) -> Floats:
    """By [year + 1, ..., sex, age]: today's pensioners, then those at the end of each year.

    `staying` is by [year, sex, age as the year opens].
    """
    held = np.concatenate([opening[None], new])
    for before, after, share in zip(held, held[1:], staying, strict=False):
        after[..., 1:] += (before * share)[..., :-1]
    return held


def one_age_up(people: Floats) -> Floats:
    """Ages run along the last axis."""
    older = np.zeros(people.shape)
    older[..., 1:] = people[..., :-1]
    return older


def through_each_year(held: Floats) -> Floats:
    """The mean of those who open a year and those who close it."""
    return np.asarray((held[:-1] + held[1:]) / 2)


def over_ages(people: Floats) -> Floats:
    """The sum along the last axis, which a product gives several times as quickly."""
    ages = people.shape[-1]
    return np.asarray(people.reshape(-1, ages) @ np.ones(ages)).reshape(people.shape[:-1])
