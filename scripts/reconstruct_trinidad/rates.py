"""Rates of movement and of claim, each one constant, fitted to the published head counts."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from reporter.arrays import Floats
from reporter.social_insurance.engine import InsuranceEngine
from reporter.social_insurance.inputs.data import DEPENDANTS
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.insured import having
from reporter.social_insurance.projection.scheme import Projection
from scripts.reconstruct_trinidad.files import head_counts, percent, write_settings

# The cost of a claim in 2009-10, from the accounts. Maternity leaves out the grant.
_SICKNESS, _MATERNITY, _INJURY = 40e6 / 11730, 76e6 / 6883 - 2500, 14e6 / 1840
# Retirement grants in 2009-10, and the men and women who reach 60 with 5 to 14 years.
_GRANTS, _FIVE_TO_14_YEARS = 3392, np.array([0.25, 0.30])


class Unknown(NamedTuple):
    guess: float
    low: float
    high: float
    written: Callable[[float], str] = percent


def _number(value: float) -> str:
    return f"{value:.3g}"


_UNKNOWNS = {
    "insured.leaving": Unknown(0.03, 0, 0.3),
    "insured.returning": Unknown(0.8, 0, 1),
    "insured.credits_spread": Unknown(0.4, 0.1, 1, _number),
    "invalidity.recovery": Unknown(0.01, 0, 0.2),
    "survivors.spouses_claiming": Unknown(0.95, 0.5, 1.5),
    "survivors.remarriage": Unknown(
        0.04, 0.01, 0.2, lambda rate: f"{{25: {percent(rate)}, 65: 0%}}"
    ),
    "employment_injury.pensions.incidence": Unknown(4e-4, 0, 0.01),
    "employment_injury.deaths": Unknown(4e-5, 0, 0.001),
}
# Claims in proportion to one rate: the published table and column, and the benefit's name.
_PROPORTIONAL = {
    "sickness.incidence": ("short-term-claims", "sickness", "sickness"),
    "maternity.claims": ("short-term-claims", "maternity", "maternity"),
    "maternity.special_grants": ("short-term-claims", "special_grants", "special_grants"),
    "funeral_claims": ("short-term-claims", "funeral_grants", "funeral_grants"),
    "employment_injury.allowances.incidence": ("injury-claims", "allowances", "allowances"),
    "employment_injury.grants.incidence": ("injury-claims", "grants", "grants"),
    "employment_injury.medical.claims": ("injury-claims", "medical", "medical"),
}
_LENGTHS = {
    "sickness.weeks": ("sickness", _SICKNESS, Unknown(4, 1, 52, _number)),
    "maternity.weeks_taken": ("maternity", _MATERNITY, Unknown(0.9, 0, 1)),
    "employment_injury.allowances.weeks": ("allowances", _INJURY, Unknown(9, 1, 52, _number)),
}


def reconstruct(folder: Path, review: InsuranceReview) -> None:
    fitted = _fit(review, _UNKNOWNS, lambda found: _pensioner_misses(folder, found))
    review = review.changed({key: _setting(text) for key, text in fitted.items()})
    for key, (table, column, name) in _PROPORTIONAL.items():
        published, trial = head_counts(folder, table)[column], 0.01
        claims = _claims(_run(review, {f"basis.{key}": trial}))[name].claims[published.index - 2011]
        fitted[f"basis.{key}"] = percent(trial * np.exp(np.log(published / claims).mean()))
        review = review.changed({f"basis.{key}": fitted[f"basis.{key}"]})
    due = _run(review, {}).long_term.unqualified[0]
    fitted["basis.grant_claims"] = percent(min(_GRANTS / due, 1))
    lengths = {key: unknown for key, (_, _, unknown) in _LENGTHS.items()}
    # With no growth in wages, the first year's claims cost what those of 2009-10 did.
    fitted |= _fit(review.changed({"basis.salary_increase": "0%"}), lengths, _cost_misses)
    write_settings(folder, fitted)


def _fit(
    review: InsuranceReview, unknowns: Mapping[str, Unknown], misses: Callable[[Projection], Floats]
) -> dict[str, str]:
    """Least squares, with a light pull towards each first guess."""
    guess, low, high = np.array([unknown[:3] for unknown in unknowns.values()]).T

    def all_misses(x: Floats) -> Floats:
        values = dict(zip((f"basis.{key}" for key in unknowns), x.tolist(), strict=True))
        if rate := values.get(key := "basis.survivors.remarriage"):
            values[key] = {25: rate, 65: 0}
        return np.append(misses(_run(review, values)), 0.03 * (x - guess) / (high - low))

    x = least_squares(
        all_misses, guess, bounds=(low, high), x_scale=guess, diff_step=1e-3, ftol=1e-4
    ).x
    return {
        f"basis.{key}": u.written(value)
        for (key, u), value in zip(unknowns.items(), x, strict=True)
    }


def _run(review: InsuranceReview, values: Mapping[str, object]) -> Projection:
    return InsuranceEngine().project(review.changed(values)).projection


def _setting(text: str) -> object:
    return dict(part.split(": ") for part in text[1:-1].split(", ")) if text[0] == "{" else text


def _claims(found: Projection) -> dict:
    return found.short_term | found.injury.claims


def _pensioner_misses(folder: Path, found: Projection) -> Floats:
    long_term = head_counts(folder, "contributors-and-pensioners")
    injury, pensions = head_counts(folder, "injury-claims"), found.injury.pensions
    pairs = (
        (found.pensioners("retirement"), long_term["retirement"], 3),
        (found.pensioners("invalidity"), long_term["invalidity"], 1),
        (found.pensioners(*DEPENDANTS), long_term["survivors"], 1),
        (pensions["disablement"].pensioners.sum(1), injury["disablement_pensions"], 1),
        (sum(pensions[kind].pensioners.sum(1) for kind in DEPENDANTS), injury["death_pensions"], 1),
    )
    misses = [w * np.log(ours[theirs.index - 2011] / theirs) for ours, theirs, w in pairs]
    reaching_60 = sum(found.insured.opening)[:, 59]
    short = reaching_60 @ (having(np.array(5)) - having(np.array(15))) / reaching_60.sum(axis=1)
    return np.concatenate([*misses, np.log(short / _FIVE_TO_14_YEARS)])


def _cost_misses(found: Projection) -> Floats:
    claims = _claims(found)
    ratios = [
        claims[name].paid[0] / claims[name].claims[0] / cost for name, cost, _ in _LENGTHS.values()
    ]
    return 10 * np.log(ratios)
