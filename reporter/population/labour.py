"""The labour force and the people in work."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.population.ages import AGES


@dataclass(frozen=True)
class LabourRates:
    """By [sex, age]."""

    participation: Floats  # of the population
    unemployment: Floats  # of the labour force
    self_employed: Floats  # of those in work


@dataclass(frozen=True)
class LabourMarket:
    """By [year + 1, sex, age], like the population: the first row is the valuation date."""

    labour_force: Floats
    employed: Floats
    self_employed: Floats

    @property
    def employees(self) -> Floats:
        return self.employed - self.self_employed

    @property
    def unemployed(self) -> Floats:
        return self.labour_force - self.employed


def project_labour(people: Floats, rates: LabourRates, unemployment: Floats | None) -> LabourMarket:
    """Participation stays as it is. An overall `unemployment` rate scales the rates by age."""
    labour_force = people * rates.participation
    out_of_work = labour_force * rates.unemployment
    if unemployment is not None:
        pattern = out_of_work if out_of_work.any() else labour_force
        scale = ratio(unemployment * labour_force.sum(axis=(1, 2)), pattern.sum(axis=(1, 2)))
        out_of_work = np.minimum(pattern * scale[:, None, None], labour_force)
    employed = labour_force - out_of_work
    return LabourMarket(labour_force, employed, employed * rates.self_employed)


def everyone_from(age: int) -> LabourRates:
    """For a review with no labour market: the whole population from this age on may contribute."""
    adults = np.tile(np.asarray(age <= AGES, dtype=float), (2, 1))
    return LabourRates(adults, 0 * adults, 0 * adults)
