"""The population of 2010 by single age, the pattern of births, and the labour market."""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.interpolate import PchipInterpolator
from scipy.optimize import least_squares

from reporter.arrays import SEXES, Floats
from reporter.inputs.schedule import Curve
from reporter.population.ages import AGES, spread
from reporter.population.assumptions import CHILDBEARING
from reporter.population.cohort_component import project_population
from reporter.social_insurance.inputs.basis import Basis
from scripts.reconstruct_trinidad.files import head_counts, source, write_settings, write_table

_KNOTS = np.array([0, *range(2, 98, 5), 100])
_FIRSTS = np.arange(15, 65, 5)  # of the published five-year bands
_BIRTH_AGES = np.array([15, 17, 22, 27, 32, 37, 42, 47, 49])
# Starting points only: the usual shape of participation by age, for men and for women.
_PARTICIPATION = np.array(
    [
        [0.36, 0.82, 0.92, 0.94, 0.94, 0.94, 0.92, 0.88, 0.80, 0.48],
        [0.24, 0.62, 0.70, 0.70, 0.68, 0.66, 0.62, 0.55, 0.44, 0.24],
    ]
)


def reconstruct(folder: Path, basis: Basis, q: Floats) -> None:
    """Fits smooth cohort sizes to the population of each decade and to the contributors."""
    active = _by_band(source("insured_by_age"), "active")[:, :10]
    coverage = basis.insured.coverage.by_age()
    labour_force = active / coverage[:, _FIRSTS + 2]
    start = _first_guess(labour_force)
    bands, counts = (
        head_counts(folder, "population"),
        head_counts(folder, "contributors-and-pensioners"),
    )
    by_sex = source("labour_market_balance")
    sexes = by_sex[["population_thousands", "population_15_64_thousands"]].to_numpy() * 1000
    decades, years = bands.index - 2010, counts.index - 2010

    def project(x: Floats) -> Floats:
        weights = np.interp(AGES, _BIRTH_AGES, _births(x[-2])) * CHILDBEARING
        fertility = np.tile(basis.population.fertility.first * weights / weights.sum(), (len(q), 1))
        return project_population(_people(x), q, fertility, x[-1], 0 * q).people

    def misses(x: Floats) -> Floats:
        people = project(x)
        seen = people[decades]
        groups = np.add.reduceat(seen.sum(axis=1), [0, 16, 60], axis=1)
        totals = np.stack([seen.sum(axis=2).T.ravel(), seen[..., 15:65].sum(axis=2).T.ravel()], 1)
        contributing = active / np.add.reduceat(people[0, :, 15:65], _FIRSTS - 15, axis=1)
        contributors = (people[years, :, 15:65] * contributing.repeat(5, axis=1)).sum(axis=(1, 2))
        moved = (x[:-2] - start).reshape(2, -1)
        parts = (
            np.log(groups / bands[["children", "working_age", "pension_age"]].to_numpy()) / 0.003,
            np.log(totals / sexes) / 0.003,
            np.log(contributors / counts["contributors"].to_numpy()) / 0.01,
            moved / 0.15,
            np.diff(moved) / 0.06,
            (moved[0] - moved[1]) / 0.06,
            np.array([(x[-2] - 27.5) / 0.5, (x[-1] - 1.04) / 0.01]),
        )
        return np.concatenate([part.ravel() for part in parts])

    x = least_squares(misses, np.append(start, [27.5, 1.04])).x
    people = _people(x).round()
    write_table(folder, "population", _listed(range(101), people=people.astype(int)))
    pattern = Curve(tuple(zip(_BIRTH_AGES.tolist(), _births(x[-2]).tolist(), strict=True)))
    weights = ", ".join(f"{age}: {100 * weight:.0f}" for age, weight in pattern.points)
    fitted = {"fertility_by_age": f"{{{weights}}}", "boys_per_girl": f"{x[-1]:.3f}"}
    write_settings(folder, {f"basis.population.{key}": text for key, text in fitted.items()})
    write_table(folder, "labour", _labour(people, active, coverage, by_sex.query("year == 2010")))


def _by_band(table: pd.DataFrame, column: str) -> Floats:
    return np.array([table.loc[table["sex"] == sex, column] for sex in SEXES], dtype=float)


def _first_guess(labour_force: Floats) -> Floats:
    """Logarithms at the knots: children level, adults from the labour force, the old from
    the pensioners."""
    adults = labour_force / _PARTICIPATION / 5
    pensioners = _by_band(source("retirement_pensions_in_payment"), "pensioners")
    old = adults[:, -1:] * pensioners[:, 1:] / pensioners[:, :1]
    return np.log(np.hstack([np.full((2, 4), 9000), adults, old, old[:, -1:] / 3])).ravel()


def _people(x: Floats) -> Floats:
    curves = PchipInterpolator(_KNOTS, x[:-2].reshape(2, -1), axis=1)
    return np.asarray(np.exp(curves(np.minimum(AGES, 100))) * (AGES < 100))


def _births(mean_age: float) -> Floats:
    """A gamma curve from age 13, whose peak is 1."""
    shape, since = 5.0, _BIRTH_AGES - 13.0
    weights = since ** (shape - 1) * np.exp(-since * shape / (mean_age - 13))
    weights[[0, -1]] *= (0.5, 0)
    return np.asarray(weights / weights.max())


def _labour(people: Floats, active: Floats, coverage: Floats, totals: pd.DataFrame) -> pd.DataFrame:
    """Participation gives back the contributors of each band exactly, at the published coverage."""
    self_employed = _by_band(source("self_employed_by_age"), "persons")
    firsts = np.append(_FIRSTS, 65)
    rates = np.zeros((3, 2, len(AGES)))
    for sex in (0, 1):
        force = spread(_FIRSTS, _FIRSTS + 4, active[sex]) / coverage[sex]
        # Past 60 most of the labour force is outside the scheme, so it fills the published total.
        rest = totals["labour_force_thousands"].iloc[sex] * 1000 - force[:60].sum()
        older = people[sex, 60:70] * 0.85 ** np.arange(10)
        force[60:70] = older * rest / older.sum()
        force = np.minimum(force, 0.99 * people[sex])
        # The young are the more often out of work: those under 30 are over half of the jobless.
        jobless = force * np.interp(AGES, [17, 32, 57], [3.2, 1, 0.7])
        jobless *= totals["unemployment_rate"].iloc[sex] * force.sum() / jobless.sum()
        own_account = spread(firsts, firsts + 4, self_employed[sex])
        for i, (top, bottom) in enumerate(
            ((force, people[sex]), (jobless, force), (own_account, force - jobless))
        ):
            rates[i, sex, 15:70] = np.minimum(top[15:70] / bottom[15:70], 1)
    names = ("participation", "unemployment", "self_employed")
    return _listed(range(15, 70), **dict(zip(names, rates.round(4), strict=True)))


def _listed(ages: range, **columns: Floats) -> pd.DataFrame:
    values = {name: by_age[:, ages].ravel() for name, by_age in columns.items()}
    return pd.DataFrame({"age": [*ages, *ages], "sex": np.repeat(SEXES, len(ages)), **values})
