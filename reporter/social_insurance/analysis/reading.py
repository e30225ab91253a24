"""From a review's files to all that the projection reads."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from reporter.arrays import Floats
from reporter.errors import Problems
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.mortality.basis import load_mortality
from reporter.population.ages import AGES
from reporter.population.labour import everyone_from
from reporter.population.reading import read_labour_rates, read_migrants, read_population
from reporter.population.un_rates import (
    UnRates,
    read_death_rates,
    read_fertility,
    read_net_migrants,
)
from reporter.social_insurance.analysis.from_data import (
    not_used,
    observed_coverage,
    observed_spreads,
    sector_shares,
)
from reporter.social_insurance.inputs import data
from reporter.social_insurance.inputs.checks import data_faults, setting_faults
from reporter.social_insurance.inputs.classes import read_classes
from reporter.social_insurance.inputs.data import PensionData
from reporter.social_insurance.inputs.model_inputs import Inputs, yearly_q
from reporter.social_insurance.inputs.records.reading import (
    examine_contributors,
    examine_pensioners,
    fit_to_value,
)
from reporter.social_insurance.inputs.records.tables import (
    Contributors,
    draws_a_pension,
    tabulate_contributors,
    tabulate_pensions,
)
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.scheme import opening_ceiling

T = TypeVar("T")
_FIRST_JOB = 16  # an age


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

    people = basis.population
    table = read(read_death_rates, people.death_rates, people.country, people.death_rate_multiplier)
    with problems.gather():
        if basis.mortality:
            table = load_mortality(review, basis.mortality, "basis.mortality")
    ceiling = opening_ceiling(Indices(rules, basis, timeline)) or np.inf
    pension_age = int(rules.retirement.age.on(timeline.valuation_date))
    is_new, injury = rules.new_scheme is not None, rules.employment_injury
    population = read(read_population, given.population, timeline.valuation_date)
    migrants = read(read_migrants, people.migration_by_age)
    un_rates = UnRates(
        read(read_fertility, people.fertility_rates, people.country),
        read(read_net_migrants, people.net_migrants, people.country),
    )
    labour = read(read_labour_rates, basis.labour.rates if basis.labour else None) or everyone_from(
        _FIRST_JOB
    )
    insured = read(data.read_insured, None if is_new else given.insured, pension_age)
    banded = read(data.read_earnings, given.earnings, ceiling)
    pensions = read(data.read_pensions, None if is_new else given.pensions) or {}
    with problems.gather():
        pensions = pensions if is_new else _pensions_on_record(review) or pensions
    with problems.gather():
        records = contributors_on_record(review, ceiling)
    families = read(data.read_families, basis.survivors.family if basis.survivors else None)
    classes = read(read_classes, rules.classes.table if rules.classes else None)
    tariff = read(data.read_tariff, injury.tariff if injury else None)
    problems.raise_any()
    Problems(data_faults(review, pensions)).raise_any()
    assert population is not None and table  # or a fault was raised
    coverage, density, spread = basis.insured.coverage, basis.insured.density, basis.earnings_spread
    insured = records.insured if records else insured
    key = ("yearly mortality", repr((basis.mortality, people)), timeline)

    def on_record() -> Contributors:
        assert records  # the checks ask for the setting where there are none
        return records

    def earnings() -> Floats:
        assert population is not None
        if banded is None:
            return on_record().earnings
        if insured:
            return banded.among(insured.active)
        return banded.among(population * labour.participation * (pension_age > AGES))

    def covered() -> Floats:
        assert insured and population is not None
        return observed_coverage(review, insured, population, labour, timeline.start)

    def spreads() -> tuple[float, float]:
        key = ("spreads", repr(given), ceiling, pension_age)
        return folder.once(key, lambda: observed_spreads(on_record(), ceiling))

    return Inputs(
        rules=rules,
        basis=basis,
        timeline=timeline,
        mortality_table=table,
        mortality=folder.once(key, lambda: yearly_q(table, timeline)),
        population=population,
        migrants=population / population.sum() if migrants is None else migrants,
        un_rates=un_rates,
        labour=labour,
        insured=None if is_new else insured,
        earnings=earnings(),
        coverage=coverage.by_age() if coverage else covered(),
        density=density.by_age() if density else on_record().density,
        earnings_spreads=(spread.male, spread.female) if spread else spreads(),
        sector_shares=sector_shares(review, records),
        pensions=pensions,
        families=families,
        classes=classes,
        tariff=tariff,
    )


def contributors_on_record(review: InsuranceReview, ceiling: float) -> Contributors | None:
    """`ceiling` is last year's."""
    given, folder, day = review.about.data, review.folder, review.about.valuation_date
    if (source := given.contributors) is None:
        return None
    rules = review.scheme
    more = (day, rules.weeks_a_year, ceiling, int(rules.retirement.age.on(day)))

    def work() -> Contributors:
        records = fit_to_value(examine_contributors(folder, source, day))
        pensioners = examine_pensioners(folder, given.pensioners, day) if given.pensioners else None
        retired = draws_a_pension(records, pensioners.records if pensioners else None)
        return tabulate_contributors(records, retired, *more)

    found = folder.once(("tables from records", repr(given), more), work)
    for problem in not_used(review, found, source.file):
        folder.warn(problem)
    return found


def _pensions_on_record(review: InsuranceReview) -> dict[str, PensionData]:
    folder, source, day = review.folder, review.about.data.pensioners, review.about.valuation_date
    if source is None:
        return {}
    return folder.once(
        ("pensions from records", repr(source), day),
        lambda: tabulate_pensions(fit_to_value(examine_pensioners(folder, source, day)), day),
    )
