"""From the population to the insured. No amount of money affects any of it."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.population.cohort_component import (
    Population,
    cohort_deaths,
    project_population,
)
from reporter.population.labour import LabourMarket, project_labour
from reporter.social_insurance.inputs.data import WORKING_AGES, YEARS
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.amounts import one_age_up
from reporter.social_insurance.projection.cache import NO_CACHE, Cache
from reporter.social_insurance.projection.insured import Insured, project_insured, spread_of_years
from reporter.social_insurance.projection.movements import movements

_WORK_ENDS = 65  # the age at which statistics close the working years


@dataclass(frozen=True)
class Country:
    population: Population
    labour: LabourMarket
    dying: Floats  # [year, sex, age at the start of the year]
    workers: Floats  # [year + 1]: those in work or, with no labour market, of working age


def project_people(inputs: Inputs, cache: Cache = NO_CACHE) -> tuple[Country, Insured]:
    """`cache` must already tell apart different data and mortality."""
    rules, basis = inputs.rules, inputs.basis
    for_country = repr((inputs.timeline, basis.population, basis.labour))
    country = cache.once(("country", for_country), lambda: _country(inputs))
    invalidity = rules.invalidity and (rules.weeks_needed(rules.invalidity), basis.invalidity)
    early = rules.retirement.early and (
        rules.retirement.early.age,
        rules.weeks_needed(rules.retirement),
        basis.early_retirement,
    )
    decided_by = (rules.retirement.age, rules.new_scheme, rules.weeks_a_year, invalidity, early)
    key = ("insured", for_country, repr((decided_by, basis.insured, basis.retirement)))
    return country, cache.lately(key, lambda: _insured(inputs, country))


def opening_insured(inputs: Inputs) -> tuple[Floats, Floats]:
    """The active and the inactive, by [sex, age, years of contributions]."""
    data, spread = inputs.insured, inputs.basis.insured.credits_spread
    if data is None:
        return np.zeros((2, WORKING_AGES, len(YEARS))), np.zeros((2, WORKING_AGES, len(YEARS)))
    working = np.s_[:, :WORKING_AGES]
    if data.credits is not None:
        return data.credits[0][working], data.credits[1][working]
    active, inactive = (
        people[working][..., None] * spread_of_years(years[working], spread)
        for people, years in ((data.active, data.years), (data.inactive, data.inactive_years))
    )
    return active, inactive


def _country(inputs: Inputs) -> Country:
    basis, timeline = inputs.basis.population, inputs.timeline
    births, moving = basis.birth_rates(inputs.un_rates, timeline), inputs.un_rates.net_migrants
    migrants = basis.migration.yearly(timeline)[:, None, None] * inputs.migrants
    if moving:
        migrants = migrants + moving.yearly(timeline)
    population = project_population(
        inputs.population, inputs.mortality, births, basis.boys_per_girl, migrants
    )
    path, overall = inputs.basis.labour.unemployment if inputs.basis.labour else None, None
    if path is not None:
        starts = timeline.start + np.arange(-1.0, timeline.horizon)
        overall = path.total(starts, starts + 1)
    labour = project_labour(population.people, inputs.labour, overall)
    working = labour.employed if inputs.basis.labour else labour.employed[..., :_WORK_ENDS]
    return Country(population, labour, cohort_deaths(inputs.mortality), working.sum(axis=(1, 2)))


def _insured(inputs: Inputs, country: Country) -> Insured:
    moves = movements(
        inputs,
        country.labour,
        country.population.at_year_end,
        one_age_up(country.dying),
    )
    return project_insured(*opening_insured(inputs), moves)
