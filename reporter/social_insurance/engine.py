"""A national insurance scheme, from its review folder to its cash flows."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from reporter.arrays import Floats
from reporter.errors import Problems
from reporter.inputs.timeline import Timeline
from reporter.mortality.basis import load_mortality
from reporter.population.reading import read_labour_rates, read_migrants, read_population
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Engine, HeadCount
from reporter.scheme.inputs.accounts import opening_assets
from reporter.scheme.inputs.agreement import warn_of
from reporter.social_insurance.inputs import data, history
from reporter.social_insurance.inputs.checks import (
    InsuranceReview,
    data_faults,
    exhibit_faults,
    setting_faults,
    surprises,
)
from reporter.social_insurance.inputs.data import DEPENDANTS
from reporter.social_insurance.inputs.discrepancies import agreements
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.inputs import Inputs
from reporter.social_insurance.projection.people import project_people
from reporter.social_insurance.projection.project import Projection, opening_ceiling, project_scheme

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class InsuranceCashFlows(CashFlows):
    projection: Projection


InsuranceValuation = Valuation[InsuranceReview, InsuranceCashFlows]
InsuranceValuations = Mapping[str, InsuranceValuation]


class InsuranceEngine(Engine[InsuranceReview, InsuranceCashFlows]):
    membership_tables = ("insured", "earnings", "pensions")

    def check(self, review: InsuranceReview) -> None:
        problems = Problems()
        with problems.gather():
            # Scenarios are checked in turn, the best estimate first, and this is about all of them.
            problems += review.folder.once("exhibit faults", lambda: list(exhibit_faults(review)))
        with problems.gather():
            read_inputs(review)
        with problems.gather():
            opening_assets(review.folder, review.about)
        with problems.gather():
            history.read_history(review.folder, review.about)
        if (injury := review.scheme.employment_injury) and injury.tariff:
            with problems.gather():
                data.read_tariff(review.folder, injury.tariff)
        problems.raise_any()
        warn_of(agreements(review, read_inputs(review)), review.folder)
        for problem in surprises(review):
            review.folder.warn(problem)

    def project(self, review: InsuranceReview) -> InsuranceCashFlows:
        inputs, basis = read_inputs(review), review.basis
        given = repr((review.about.data, basis.mortality))

        def once(key: Hashable, work: Callable[[], Any]) -> Any:
            return review.folder.once((given, key), work)

        projection = project_scheme(inputs, *project_people(inputs, once), once)
        assets = 0.0 if review.scheme.new_scheme else opening_assets(review.folder, review.about)
        return InsuranceCashFlows(
            years=inputs.timeline.years,
            contributors=projection.contributors,
            pensioners=projection.pensioners(),
            earnings=projection.earnings,
            contributions=projection.contributions,
            benefits_by_type=projection.benefits_by_type,
            administration=projection.administration,
            opening_assets=assets,
            investment_return=basis.investment_return.yearly(inputs.timeline),
            discount_rate=basis.discount_rates(inputs.timeline),
            extra=_further_series(projection),
            projection=projection,
        )

    def head_count(self, review: InsuranceReview) -> HeadCount:
        given, long_term = read_inputs(review), ("retirement", "invalidity", *DEPENDANTS)
        return HeadCount(
            float(given.insured.active.sum()) if given.insured else 0.0,
            float(sum(p.pensioners.sum() for n, p in given.pensions.items() if n in long_term)),
        )


def read_inputs(review: InsuranceReview, horizon: int | None = None) -> Inputs:
    """Each table is read once for all scenarios. Raises every fault at once."""
    rules, basis, given, folder = review.scheme, review.basis, review.about.data, review.folder
    timeline = Timeline(review.about.valuation_date, horizon or basis.horizon)
    problems = Problems(setting_faults(review))

    def read(reader: Callable[..., T], source: object, *more: object) -> Any:
        with problems.gather():
            key = (reader.__name__, repr(source), more)
            return source and folder.once(key, lambda: reader(folder, source, *more))
        return None

    mortality = np.zeros(0)
    with problems.gather():
        key = ("yearly mortality", repr(basis.mortality), timeline)
        mortality = folder.once(key, lambda: _mortality(review, timeline))
    population = read(read_population, given.population)
    migrants = read(read_migrants, basis.population.migration_by_age)
    ceiling = opening_ceiling(Indices(rules, basis, timeline)) or np.inf
    pension_age = int(rules.retirement.age.on(timeline.valuation_date))
    is_new = rules.new_scheme is not None
    tables = {
        "labour": read(read_labour_rates, basis.labour.rates),
        "insured": None if is_new else read(data.read_insured, given.insured, pension_age),
        "earnings": read(data.read_earnings, given.earnings, ceiling),
        "pensions": (None if is_new else read(data.read_pensions, given.pensions)) or {},
        "families": read(data.read_families, basis.survivors and basis.survivors.family),
        "classes": read(data.read_classes, rules.classes and rules.classes.table),
    }
    problems.raise_any()
    migrants = population / population.sum() if migrants is None else migrants
    inputs = Inputs(rules, basis, timeline, mortality, population, migrants, **tables)
    Problems(data_faults(review, inputs)).raise_any()
    return inputs


def _mortality(review: InsuranceReview, timeline: Timeline) -> Floats:
    table = load_mortality(review, review.basis.mortality, "basis.mortality")
    return np.array([table.rates(start) for start in timeline.year_starts.tolist()])


def _further_series(projection: Projection) -> dict[str, Floats]:
    indices = projection.indices
    series = {
        "population": projection.country.population.at_year_end.sum(axis=(1, 2)),
        "retirement_pensioners": projection.pensioners("retirement"),
        "invalidity_pensioners": projection.pensioners("invalidity"),
        "survivor_pensioners": projection.pensioners(*DEPENDANTS),
    }
    if projection.inputs.rules.ceiling:
        series["ceiling"] = indices.ceiling(indices.months[:, -1])
    if projection.gdp is not None:
        series["gdp"] = projection.gdp
    return series
