"""Running a study: from its data to its finished table."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats
from reporter.errors import InputError, Problems
from reporter.mortality import standard
from reporter.mortality.ages import Groups
from reporter.mortality.basis import MortalityBasis, improved, joined, load_mortality
from reporter.mortality.forecast.model import Forecast
from reporter.mortality.linked import running_study
from reporter.mortality.table import AGES, Mortality, completed
from reporter.mortality_study.analysis import checks
from reporter.mortality_study.analysis.abridged import Evidence, Expansion, expand, read_evidence
from reporter.mortality_study.analysis.forecasting import make_forecast, warn_if_unsteady
from reporter.mortality_study.analysis.graduating import Graduated, Graduator
from reporter.mortality_study.analysis.population import Projection, project
from reporter.mortality_study.inputs.data import Data, middle_year, read_data, single_ages
from reporter.mortality_study.inputs.schema import StudyReview


@dataclass(frozen=True)
class Study:
    review: StudyReview
    sexes: tuple[int, ...]
    year: int  # to which the finished table applies
    data: Data | None
    standards: Mapping[str, Mortality]  # by id, expanded abridged tables included
    expansions: Mapping[str, Expansion]
    evidence: list[Evidence]
    graduator: Graduator | None
    graduated: Mapping[int, Graduated]  # by sex
    forecast: Forecast | None
    projection: Projection | None
    table: Mortality  # the finished table, filled to every age, without improvement
    best: Mortality  # the same with the study's improvement or forecast, if it has either

    @property
    def ages(self) -> range:
        """The finished table's own."""
        return range(self.table.ages[0], self.table.ages[1] + 1)

    @property
    def fitted_ages(self) -> range:
        """Those that are graduated, for either sex."""
        ends = [age for result in self.graduated.values() for age in result.fitted]
        return range(min(ends), max(ends) + 1)

    @property
    def annuity_year(self) -> int:
        return self.review.basis.annuities.year or self.review.about.valuation_date.year + 1

    @property
    def main_standard(self) -> str:
        """The id of the one that the graduation rests on, or else of the first."""
        return self.graduator.standard() if self.graduator else next(iter(self.standards))

    @property
    def bands(self) -> Groups:
        """The bands in which the experience is reported."""
        if self.graduator:
            return self.review.basis.experience.bands.over(*self.graduator.ages)
        assert self.forecast
        groups = self.forecast.groups
        return groups if len(groups) <= 25 else Groups(groups.starts[::5], groups.last)


def run_study(review: StudyReview) -> Study:
    """Raises every fault that can be found at once. Warnings go to the review's folder."""
    key = ("study", repr(review.about), repr(review.basis))
    with running_study(review.folder):
        return review.folder.once(key, lambda: _run(review))


def _run(review: StudyReview) -> Study:
    about, basis, problems = review.about, review.basis, Problems()
    data, expansions, evidence = None, {}, []
    with problems.gather():
        data = read_data(review)
    for name, source in about.data.abridged.items():
        with problems.gather():
            expansions[name] = expand(review.folder, name, source)
    with problems.gather():
        if about.data.improvement:
            evidence = read_evidence(review.folder, about.data.improvement)
    own = next(iter(expansions.values()), None)
    sexes = tuple(data.experience.sexes if data else own.nqx if own else (0, 1))
    with problems.gather():
        standards = _standards(review, expansions, sexes)
    problems += checks.misplaced(review)
    problems.raise_any()

    year = basis.table.year or _year(review, data, own)
    name = basis.table.name or (own.table.title if own and not data else "the new table")
    graduator, graduated, forecast, projection = None, {}, None, None
    with problems.gather():
        if data and basis.forecast:
            forecast = make_forecast(review, basis.forecast, data.experience)
            warn_if_unsteady(review, forecast)
            projection = project(review, basis.projection, forecast) if basis.projection else None
    if data and (basis.graduation or not basis.forecast):
        rates = {id_: table.rates(year) for id_, table in standards.items()}
        graduator = Graduator(review, single_ages(review, data.experience), rates)
        for sex in sexes:
            with problems.gather():
                graduated[sex] = graduator.graduate(sex)
    problems.raise_any()

    moving = forecast.mortality(name, year) if forecast else None
    if graduator:
        table = _finished(name, graduator, graduated, standards)
    elif moving:
        table = moving
    else:
        table = standards.pop(next(iter(expansions)))
    table = replace(table, title=name, base_year=year, trend=None, improvement="")
    best = replace(table, trend=moving.trend, improvement=moving.improvement) if moving else table
    if rule := basis.improvement:
        best = joined(
            {s: improved(review, table, rule.rate, "basis.improvement", s) for s in sexes}
        )
        if np.isnan(best.rates(year + 1)[list(sexes)]).any():
            message = "This does not cover both of the study's sexes."
            raise InputError(review.problem("basis.improvement", message, "Give each its own."))
    checks.warn_of_idle_settings(review, bool(graduator))
    checks.warn_of_steep_joins(review, graduated)
    return Study(
        review,
        sexes,
        year,
        data,
        standards,
        expansions,
        evidence,
        graduator,
        graduated,
        forecast,
        projection,
        table,
        best,
    )


def _year(review: StudyReview, data: Data | None, own: Expansion | None) -> int:
    end = review.about.valuation_date
    if data and (review.basis.graduation or not review.basis.forecast):
        return middle_year(data.start, end)
    return int(own.table.base_year or end.year) if own and not data else end.year


def _standards(
    review: StudyReview, expansions: Mapping[str, Expansion], sexes: tuple[int, ...]
) -> dict[str, Mortality]:
    usual = standard.index().extension.table
    named = review.basis.standards or {usual: MortalityBasis.model_validate(usual)}
    tables, problems = {}, Problems()
    for name, basis in named.items():
        with problems.gather():
            tables[name] = load_mortality(review, basis, f"basis.standards.{name}", sexes)
    for name, expansion in expansions.items():
        key = f"review.data.abridged.{name}"
        if name in named:
            problems.append(review.problem(key, "A standard has this name too.", "Rename one."))
        if not set(sexes) <= set(expansion.nqx):
            problems.append(review.problem(key, "It lacks one of the study's sexes.", "Add it."))
        tables[name] = expansion.table
    problems.raise_any()
    return tables


def _finished(
    name: str,
    graduator: Graduator,
    graduated: Mapping[int, Graduated],
    standards: Mapping[str, Mortality],
) -> Mortality:
    q: Floats = np.full((2, len(AGES)), np.nan)
    for sex, result in graduated.items():
        q[sex] = result.q
    young, old = graduator.standard("young_ages"), graduator.standard("old_ages")
    first = graduator.review.basis.young_ages.first_age
    below, above = graduator.standards[young], graduator.standards[old]
    shape = np.maximum(np.where(first >= AGES, below, above), 1e-9)
    titles = dict.fromkeys(standards[id_].title for id_ in ([young] if first else []) + [old])
    return completed(name, q, shape, " and ".join(titles))
