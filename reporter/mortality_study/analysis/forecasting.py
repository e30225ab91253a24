"""A study's Lee-Carter forecast, from its settings and its deaths and exposure."""

import numpy as np

from reporter.arrays import SEXES, Flags, Floats, Ints, ratio
from reporter.errors import InputError, Problems
from reporter.inputs.timeline import Timeline
from reporter.mortality.ages import Groups, in_runs, parse_ages
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import Experience
from reporter.mortality.forecast import lee_carter
from reporter.mortality.forecast.kappa import Line, RandomWalk
from reporter.mortality.forecast.model import TOTAL, Fitted, Forecast
from reporter.mortality.forecast.single_ages import TYPICAL, group_rates
from reporter.mortality.table import LAST_AGE
from reporter.mortality_study.inputs.forecast_schema import ForecastSettings
from reporter.mortality_study.inputs.schema import StudyReview

LEAST_YEARS = 4
_MERGE = "Merge ages with 'groups', or narrow 'ages'"


def make_forecast(review: StudyReview, rule: ForecastSettings, data: Experience) -> Forecast:
    years = data.years
    if years is None or len(years) < LEAST_YEARS:
        message = f"A forecast needs deaths and exposure for each of {LEAST_YEARS} or more years."
        raise InputError(review.problem("basis.forecast", message, "Add the years to the data."))
    groups = _groups(review, rule, data.groups)
    deaths, exposure = groups.total(data.deaths, axis=1), groups.total(data.central, axis=1)
    series = {SEXES[sex]: (deaths[sex], exposure[sex]) for sex in data.sexes}
    fits, problems = {}, Problems()
    for name, (d, e) in series.items():
        with problems.gather():
            fits[name] = _fit(review, rule, name, d, e, groups, years)
    problems.raise_any()
    if len(series) > 1:
        fits[TOTAL] = _fit(review, rule, TOTAL, deaths.sum(0), exposure.sum(0), groups, years)
    return Forecast(groups, years, Timeline(review.about.valuation_date, 1).start - 1, fits)


def doubts(forecast: Forecast) -> list[str]:
    """Signs that the trend is mostly the noise of a few deaths."""
    found = []
    for name, people in zip(SEXES, PEOPLE, strict=True):
        if (fit := forecast.fits.get(name)) is None:
            continue
        if np.mean(fit.deaths < 5) > 0.5:
            found.append(f"Most of the forecast’s cells for {people} hold fewer than five deaths.")
        if (fast := np.abs(fit.model.beta * fit.index.slope) > 0.1).any():
            ages = ", ".join(np.array(forecast.groups.labels)[fast][:12])
            found.append(f"Rates for {people} are forecast to move by over 10% a year at {ages}.")
    return found


def warn_if_unsteady(review: StudyReview, forecast: Forecast) -> None:
    for message in doubts(forecast):
        review.folder.warn(review.problem("basis.forecast", message, f"{_MERGE}."))


def _groups(review: StudyReview, rule: ForecastSettings, given: Groups) -> Groups:
    first, last = parse_ages(rule.ages) if rule.ages else (given.starts[0], given.last)
    last = given.last if last == LAST_AGE else last
    groups = Groups(tuple(a for a in given.starts if first <= a <= last), last)
    if rule.groups and groups.starts:
        # An open group is not split, and a width is counted only as far as it.
        reach = groups.starts[-1] if last == LAST_AGE else last
        starts = rule.groups.over(first, reach).starts
        if last == LAST_AGE and rule.groups.width:
            starts = tuple(range(first, reach + 1, rule.groups.width))
        groups = Groups(starts, last)
    edges = {*given.starts, given.last + 1}
    if split := {first, *groups.starts, last + 1} - edges:
        message = f"The data has no age group that starts at {in_runs(split)}."
        remedy = f"Keep to its own, which run from {given.labels[0]} to {given.labels[-1]}."
        raise InputError(review.problem("basis.forecast", message, remedy))
    if len(groups) < 2:
        message = "A forecast needs two or more age groups."
        raise InputError(review.problem("basis.forecast", message, "Use narrower groups."))
    return groups


def _fit(
    review: StudyReview,
    rule: ForecastSettings,
    name: str,
    deaths: Floats,
    exposure: Floats,
    groups: Groups,
    years: Ints,
) -> Fitted:
    def refuse(key: str, cells: Flags, fault: str, remedy: str) -> None:
        if cells.any():
            rows = np.flatnonzero(cells.any(axis=1))
            places = [f"{groups.labels[i]} in {in_runs(years[cells[i]])}" for i in rows[:12]]
            more = f"; and {len(rows) - 12} more ages" if len(rows) > 12 else ""
            message = f"{fault} for {name} lives aged {'; '.join(places)}{more}."
            raise InputError(review.problem(f"basis.forecast.{key}", message, remedy))

    empty = exposure == 0
    unknown = empty.all(axis=1, keepdims=True) | empty.all(axis=0)
    is_strict = rule.fit != "poisson" or rule.smoothing != "none"
    refuse("ages", empty if is_strict else unknown, "There is no exposure", f"{_MERGE}.")
    if not deaths.any():
        message = f"There are no {name} deaths to forecast from."
        raise InputError(review.problem("basis.forecast", message, "Use a standard scale instead."))
    m = ratio(deaths, exposure)
    if rule.smoothing != "none":
        m = (
            lee_carter.linear_trend(m)
            if rule.smoothing == "linear"
            else lee_carter.moving_average(m)
        )
        refuse("smoothing", m < 0, "The smoothed rate is negative", "Use 'moving-average'.")
    if rule.fit != "poisson":
        fault = "This fit takes logarithms, and there are no deaths"
        refuse("fit", m == 0, fault, f"{_MERGE}, or use 'fit: poisson'.")
    if rule.jump_off == "observed":
        fault = "The forecast would start from no deaths"
        refuse("jump_off", (m == 0) & (years == years[-1]), fault, "Use 'jump_off: fitted'.")
    try:
        if rule.fit == "poisson":
            model = lee_carter.fit_poisson(m * exposure, exposure, group_rates(TYPICAL, groups))
        else:
            model = (lee_carter.fit_svd if rule.fit == "svd" else lee_carter.fit_approximate)(m)
        if rule.match_deaths:
            model = lee_carter.match_deaths(model, deaths, exposure)
    except ValueError as error:
        remedy = f"{_MERGE}{', or leave out match_deaths' * rule.match_deaths}."
        raise InputError(
            review.problem("basis.forecast", f"{name.title()}: {error}", remedy)
        ) from None
    index = Line(model.kappa) if rule.method == "linear" else RandomWalk(model.kappa)
    jump_off = (m if rule.jump_off == "observed" else model.rates)[:, -1]
    return Fitted(deaths, exposure, m, model, index, jump_off, rule.confidence)
