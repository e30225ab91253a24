"""The figures of a study that `value` prints and `results.json` holds."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.inputs.review_file import FORMAT
from reporter.mortality.annuities import annuity_due, curtate_expectation
from reporter.mortality.table import Mortality
from reporter.mortality_study.analysis.graduating import Graduator
from reporter.mortality_study.analysis.population import Projection, dependency
from reporter.mortality_study.analysis.run import Study


@dataclass(frozen=True)
class Values:
    """By sex, for the cohort that reaches the annuity age in the annuity year."""

    life_expectancy: Floats  # curtate
    annuity: Floats  # yearly in advance


def values_of(study: Study, table: Mortality, age: int | None = None) -> Values:
    rule = study.review.basis.annuities
    q = table.cohort(rule.age if age is None else age, study.annuity_year)
    return Values(curtate_expectation(q), annuity_due(q, rule.interest))


def as_results(study: Study) -> dict[str, object]:
    about, rule = study.review.about, study.review.basis.annuities
    results: dict[str, object] = {
        "format": FORMAT,
        "kind": about.kind,
        "valuation_date": about.valuation_date.isoformat(),
        "simulated": about.data.is_simulated,
    }
    if study.data and (log := study.data.cleaning):
        removed = {rule: len(lines) for rule, lines in log.removed.items()}
        results["cleaning"] = {
            "records": log.read,
            "removed": removed,
            "censored": log.censored,
            "lives": log.lives,
        }
    if study.graduator:
        results["experience"] = _experience(study, study.graduator)
        results["graduation"] = _graduation(study, study.graduator)
    if study.forecast:
        results["forecast"] = {
            name: {"slope": fit.index.slope, "sigma": fit.index.sigma}
            for name, fit in study.forecast.fits.items()
        }
    if study.projection:
        results["projection"] = _projection(study, study.projection)
    standards = {name: _values(study, table) for name, table in study.standards.items()}
    results["annuities"] = {
        "age": rule.age,
        "year": study.annuity_year,
        "interest": rule.interest,
        "study": _values(study, study.best),
        "standards": standards,
    }
    results["table"] = {
        "name": study.table.title,
        "year": study.year,
        "first_age": study.ages[0],
        **{SEXES[sex]: study.table.base[sex, study.ages].tolist() for sex in study.sexes},
    }
    return results


def _experience(study: Study, graduator: Graduator) -> dict[str, object]:
    found = {}
    for sex in study.sexes:
        ages, deaths, exposure = graduator.observed(sex, graduator.ages)
        expected = {n: float(exposure @ q[sex, ages]) for n, q in graduator.standards.items()}
        found[SEXES[sex]] = {
            "exposure": float(exposure.sum()),
            "deaths": float(deaths.sum()),
            "expected": expected,
            "actual_to_expected": {
                n: float(deaths.sum() / e) if e else None for n, e in expected.items()
            },
        }
    return {"ages": list(graduator.ages), **found}


def _graduation(study: Study, graduator: Graduator) -> dict[str, object]:
    by_sex = {
        SEXES[sex]: {"ages": list(g.fitted), **{k: float(v) for k, v in g.curve.details.items()}}
        for sex, g in study.graduated.items()
    }
    return {"method": graduator.settings.method, **by_sex}


def _projection(study: Study, projection: Projection) -> list[dict[str, object]]:
    people = projection.people
    pensioners, workers = dependency(people, projection.groups, study.review.basis.cost)
    series = {
        "year": projection.years,
        "population": people.sum(axis=0),
        "pensioners": pensioners,
        "workers": workers,
        "dependency_ratio": pensioners / workers,
    }
    if projection.replacement is not None:
        series["payg_rate"] = pensioners / workers * projection.replacement
    rows = zip(*(np.asarray(values).tolist() for values in series.values()), strict=True)
    return [dict(zip(series, row, strict=True)) for row in rows]


def _values(study: Study, table: Mortality) -> dict[str, object]:
    found = values_of(study, table)
    return {SEXES[s]: {k: float(v[s]) for k, v in vars(found).items()} for s in study.sexes}
