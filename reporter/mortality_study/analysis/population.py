"""The population projected on a study's forecast, its dependency ratio and its pension cost."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reporter.arrays import SEXES, Floats, Ints
from reporter.errors import InputError, Problem
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline, same_day_in
from reporter.mortality.ages import Groups, in_runs
from reporter.mortality.forecast.model import TOTAL, Forecast
from reporter.mortality.forecast.single_ages import group_rates, spread
from reporter.mortality.table import LAST_AGE
from reporter.mortality_study.analysis.roll_forward import aged_from, roll_forward
from reporter.mortality_study.inputs.age_tables import Cells, read_cells
from reporter.mortality_study.inputs.forecast_schema import Cost, ProjectionSettings
from reporter.mortality_study.inputs.schema import StudyReview
from reporter.scheme.inputs.schema import growth_since

_PEOPLE = Column("population", aliases=("people", "persons", "count", "number"))


@dataclass(frozen=True)
class Projection:
    """Populations are by age group and year's end."""

    groups: Groups
    years: Ints  # the valuation year, then those projected
    by_sex: Floats
    limits: tuple[Floats, Floats]  # both sexes, with kappa at its lower and its upper limit
    unimproved: Floats  # both sexes, if the last year's death rates held still
    together: Floats  # both sexes as one, on their own fit
    deaths: Floats  # by projected year
    births: Floats  # by sex and projected year
    migrants: Floats  # by sex and group, each year
    history: Mapping[int, Floats]  # both sexes, in earlier years
    estimates: Mapping[int, Floats]  # both sexes, by `estimate_groups`
    estimate_groups: Groups | None
    # Average pension over average earnings, in each of `years`; None where they are not given.
    replacement: Floats | None

    @property
    def people(self) -> Floats:
        return np.asarray(self.by_sex.sum(axis=0))


def dependency(people: Floats, groups: Groups, cost: Cost, age: int = 0) -> tuple[Floats, Floats]:
    """Pensioners and workers by year, at the pension age or at another `age`."""
    pensioners = aged_from(people, groups, age or cost.pension_age)
    adults = aged_from(people, groups, cost.working_from)
    return pensioners, cost.employed * (adults - pensioners * (cost.workers != "all-adults"))


def project(review: StudyReview, rule: ProjectionSettings, forecast: Forecast) -> Projection:
    data, end = review.about.data, review.about.valuation_date
    if data.population is None:
        message, remedy = "A projection needs a population.", "Add 'population:' and its file."
        raise InputError(review.problem("review.data.population", message, remedy))
    cells = _read(review, data.population)
    # Single ages keep the generations apart, so they are used wherever the population has them.
    is_finer = cells.groups.is_single and set(forecast.groups.starts) <= set(cells.groups.starts)
    groups = Groups(cells.groups.starts, LAST_AGE) if is_finer else forecast.groups
    _check(review, forecast, groups)
    counts = _by_year(review, cells, groups)
    if end.year not in counts:
        message = f"There is no population for {end.year}, where the projection starts."
        raise InputError(Problem(message, "Add it.", data.population.file))
    if max(counts) > end.year:
        message = f"The years after {end.year} are left out."
        review.folder.warn(Problem(message, "Give them as 'estimates'.", data.population.file))
    migrants = _migrants(review, groups)
    timeline = Timeline(end, rule.years)
    births = np.array([path.yearly(timeline) for path in (rule.births.male, rule.births.female)])
    if births.min() < 0:
        raise InputError(
            review.problem("basis.projection.births", "Births are negative.", "Correct them.")
        )
    years = np.r_[end.year, timeline.years]
    estimates, bands = {}, None
    if data.estimates:
        cells = _read(review, data.estimates)
        bands = Groups((0, *(a for a in groups.starts[1:] if a in cells.groups.starts)), LAST_AGE)
        estimates = _by_year(review, cells, bands)
    if data.estimates and not estimates.keys() & set(years.tolist()):
        message = "None of the estimates is for a year of the projection, so they are not used."
        review.folder.warn(Problem(message, "", data.estimates.file))

    def roll(names: Sequence[str], side: int = 0, moves: bool = True) -> tuple[Floats, Floats]:
        """Each sex, or the total on its own fit. `side` ±1 takes kappa at a limit."""
        ahead = np.arange(1, rule.years + 1) * moves
        m = np.array([_rates(forecast, name, groups, ahead, side) for name in names])
        opening, born, moved = (
            a if names == SEXES else a.sum(axis=0, keepdims=True)
            for a in (counts[end.year], births, migrants)
        )
        return roll_forward(opening, groups, m, born, moved)

    by_sex, deaths = roll(SEXES)
    projection = Projection(
        groups,
        years,
        by_sex,
        (roll(SEXES, -1)[0].sum(axis=0), roll(SEXES, 1)[0].sum(axis=0)),
        roll(SEXES, moves=False)[0].sum(axis=0),
        roll([TOTAL])[0][0],
        deaths,
        births,
        migrants,
        {year: count.sum(0) for year, count in counts.items() if year < end.year},
        {year: count.sum(0) for year, count in estimates.items() if year in years},
        bands,
        _replacement(review, rule.years),
    )
    for name, people in zip(SEXES, by_sex, strict=True):
        if (short := (people < 0).any(axis=1)).any():
            message = f"More {name} lives leave than there are at {groups.labels[short.argmax()]}."
            raise InputError(review.problem("review.data.migration", message, "Reduce them."))
    everyone = np.column_stack([*projection.history.values(), projection.people])
    for age in (0, *review.basis.cost.later_ages):
        if dependency(everyone, groups, review.basis.cost, age)[1].min() <= 0:
            message = "In some year there is nobody of working age."
            raise InputError(Problem(message, "Give the whole population.", data.population.file))
    return projection


def _rates(forecast: Forecast, name: str, groups: Groups, ahead: Ints, side: int) -> Floats:
    """Central death rates by the projection's groups and years."""
    m = forecast.fits[name].rates(ahead, side)
    if groups == forecast.groups:
        return m
    return np.array([group_rates(spread(year, forecast.groups), groups) for year in m.T]).T


def _check(review: StudyReview, forecast: Forecast, groups: Groups) -> None:
    cost = review.basis.cost
    if (
        groups.starts[0]
        or groups.last != LAST_AGE
        or forecast.groups.starts[0]
        or TOTAL not in forecast.fits
    ):
        message = "A projection needs a forecast for both sexes, from birth to an open last group."
        remedy = "Supply every age, and write the last like 85+."
        raise InputError(review.problem("basis.projection", message, remedy))
    if (age := max((cost.pension_age, *cost.later_ages))) > groups.starts[-1]:
        message = f"The pension age {age} lies inside the open group {groups.labels[-1]}."
        raise InputError(review.problem("basis.cost", message, "Use a later open group."))


def _read(review: StudyReview, source: TableSource) -> Cells:
    cells = read_cells(review.folder, source, Column("year", "year", optional=True), _PEOPLE)
    text = "The population is negative. Correct it."
    if problems := cells.refuse(cells.table["population"] < 0, "population", text):
        raise InputError(*problems)
    return cells


def _migrants(review: StudyReview, groups: Groups) -> Floats:
    """By sex and group. Each of the file's groups is spread evenly over its ages."""
    by_age = np.zeros((2, LAST_AGE + 1))
    if source := review.about.data.migration:
        cells = read_cells(review.folder, source, Column("migrants", aliases=("net migrants",)))
        given = cells.grid(cells.table["migrants"])[..., 0]
        for first, last in cells.groups.spans:
            last = min(last, first + 9) if last == LAST_AGE else last  # an open group thins out
            by_age[:, first : last + 1] = given[:, [first]] / (last + 1 - first)
    return groups.total(by_age)


def _by_year(review: StudyReview, cells: Cells, groups: Groups) -> dict[int, Floats]:
    """Each year's population by sex and group. A file without years is at the valuation date."""
    table = cells.table
    _require_edges(cells, list(groups.starts))
    end = review.about.valuation_date.year
    years = table["year"] if "year" in table.present else np.full(len(table), end)
    counts = {}
    for year in np.unique(years).tolist():
        rows = years == year
        # Few reach the oldest single ages, and a file may well leave those out.
        if not groups.total(cells.grid(1.0 * rows)[..., 0])[:, np.array(groups.starts) < 90].all():
            message = f"Some sex or age group has no row for {year}."
            raise InputError(Problem(message, "Add it, with 0 if it is empty.", table.file))
        counts[year] = groups.total(cells.grid(table["population"] * rows)[..., 0])
    return counts


def _require_edges(cells: Cells, starts: list[int]) -> None:
    if split := set(starts) - set(cells.groups.starts):
        message = f"The forecast has age groups that start at {in_runs(split)}; this file has not."
        raise InputError(Problem(message, "Use the same groups, or finer ones.", cells.table.file))


def _replacement(review: StudyReview, years: int) -> Floats | None:
    cost, end = review.basis.cost, review.about.valuation_date
    if not cost.pension or not cost.earnings:
        return None
    timeline = Timeline(same_day_in(end.year - 1, end), years + 1)
    pension, earnings = (
        given.amount * growth_since(given.year or end.year + 1, given.increase, timeline)
        for given in (cost.pension, cost.earnings)
    )
    return pension / earnings
