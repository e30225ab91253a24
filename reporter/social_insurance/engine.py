"""A national insurance scheme, from its review folder to its cash flows."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from reporter.arrays import Floats
from reporter.errors import Problems
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.mortality.basis import load_mortality
from reporter.population.reading import read_labour_rates, read_migrants, read_population
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Engine, HeadCount, History
from reporter.scheme.inputs.accounts import opening_assets, read_accounts
from reporter.scheme.inputs.agreement import warn_of
from reporter.social_insurance.analysis.discrepancies import agreements
from reporter.social_insurance.analysis.history import increases_history
from reporter.social_insurance.analysis.surprises import surprises
from reporter.social_insurance.inputs import data
from reporter.social_insurance.inputs.checks import data_faults, exhibit_faults, setting_faults
from reporter.social_insurance.inputs.classes import read_classes
from reporter.social_insurance.inputs.data import DEPENDANTS, LONG_TERM
from reporter.social_insurance.inputs.history import read_history
from reporter.social_insurance.inputs.model_inputs import Inputs, yearly_q
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.cache import Cache
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.people import project_people
from reporter.social_insurance.projection.scheme import Projection, opening_ceiling, project_scheme

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class InsuranceCashFlows(CashFlows):
    projection: Projection


InsuranceValuation = Valuation[InsuranceReview, InsuranceCashFlows]
InsuranceValuations = Mapping[str, InsuranceValuation]


class InsuranceEngine(Engine[InsuranceReview, InsuranceCashFlows]):
    membership_tables = ("insured", "earnings", "pensions")
    is_slow = True

    def check(self, review: InsuranceReview) -> None:
        problems = Problems()
        with problems.gather():
            # Scenarios are checked in turn, the best estimate first, and this is about all of them.
            problems += review.folder.once("exhibit faults", lambda: list(exhibit_faults(review)))
        with problems.gather():
            inputs = read_inputs(review)
        with problems.gather():
            accounts = read_accounts(review.folder, review.about)
        with problems.gather():
            history = read_history(review.folder, review.about)
        problems.raise_any()
        warn_of(agreements(review.about.data, inputs, accounts, history), review.folder)
        for problem in surprises(review):
            review.folder.warn(problem)

    def project(self, review: InsuranceReview) -> InsuranceCashFlows:
        inputs, basis = read_inputs(review), review.basis
        cache = Cache(review.folder, repr((review.about.data, basis.mortality)))
        projection = project_scheme(inputs, *project_people(inputs, cache), cache)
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

    def history(self, review: InsuranceReview, last: InsuranceReview) -> History:
        return increases_history(review, last)

    def head_count(self, review: InsuranceReview) -> HeadCount:
        given = read_inputs(review)
        return HeadCount(
            float(given.insured.active.sum()) if given.insured else 0.0,
            float(sum(p.pensioners.sum() for n, p in given.pensions.items() if n in LONG_TERM)),
        )


def read_inputs(review: InsuranceReview) -> Inputs:
    """Each table is read once for all scenarios. Raises every fault at once."""
    rules, basis, given, folder = review.scheme, review.basis, review.about.data, review.folder
    timeline = Timeline(review.about.valuation_date, basis.horizon)
    problems = Problems(setting_faults(review))

    def read(reader: Callable[..., T], source: TableSource | None, *more: object) -> T | None:
        with problems.gather():
            if source:
                key = (reader.__name__, repr(source), more)
                return folder.once(key, lambda: reader(folder, source, *more))
        return None

    with problems.gather():
        table = load_mortality(review, basis.mortality, "basis.mortality")
        key = ("yearly mortality", repr(basis.mortality), timeline)
        mortality = folder.once(key, lambda: yearly_q(table, timeline))
    ceiling = opening_ceiling(Indices(rules, basis, timeline)) or np.inf
    pension_age = int(rules.retirement.age.on(timeline.valuation_date))
    is_new, injury = rules.new_scheme is not None, rules.employment_injury
    population = read(read_population, given.population)
    migrants = read(read_migrants, basis.population.migration_by_age)
    labour = read(read_labour_rates, basis.labour.rates)
    insured = read(data.read_insured, None if is_new else given.insured, pension_age)
    earnings = read(data.read_earnings, given.earnings, ceiling)
    pensions = read(data.read_pensions, None if is_new else given.pensions) or {}
    families = read(data.read_families, basis.survivors.family if basis.survivors else None)
    classes = read(read_classes, rules.classes.table if rules.classes else None)
    tariff = read(data.read_tariff, injury.tariff if injury else None)
    problems.raise_any()
    Problems(data_faults(review, pensions)).raise_any()
    assert population is not None and labour and earnings is not None  # or a fault was raised
    return Inputs(
        rules=rules,
        basis=basis,
        timeline=timeline,
        mortality_table=table,
        mortality=mortality,
        population=population,
        migrants=population / population.sum() if migrants is None else migrants,
        labour=labour,
        insured=insured,
        earnings=earnings,
        pensions=pensions,
        families=families,
        classes=classes,
        tariff=tariff,
    )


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
