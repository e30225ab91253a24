"""Assumptions that the basis leaves out, and that the data gives in its place."""

from collections.abc import Iterator

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.errors import InputError, Problem, suggest
from reporter.inputs.names import plain_heading
from reporter.population.ages import AGES
from reporter.population.labour import LabourRates, project_labour
from reporter.social_insurance.inputs.data import InsuredData
from reporter.social_insurance.inputs.records.tables import Contributors, smoothed
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.earnings import full_earnings
from reporter.social_insurance.projection.movements import covered_group

_SPREADS = np.linspace(0, 1.5, 16)


def observed_coverage(
    review: InsuranceReview, insured: InsuredData, people: Floats, labour: LabourRates, start: float
) -> Floats:
    """Contributors over the group covered, before any take-up, by [sex, age]."""
    basis, day = review.basis, review.about.valuation_date
    path = basis.labour.unemployment if basis.labour else None
    market = project_labour(
        people[None], labour, path.total([start - 1], [start]) if path else None
    )
    group = covered_group(basis.insured.group, market)[0] * basis.insured.take_up.at(day.year)
    # Those who work on past the pension age are followed one cohort at a time, not by coverage.
    age = int(review.scheme.retirement.age.on(day))
    younger, older = (
        np.nan_to_num(smoothed(insured.active * ages, group * ages, age))
        for ages in (age > AGES, age <= AGES)
    )
    return np.asarray(np.where(age > AGES, younger, older) * (group > 0))


def observed_spreads(records: Contributors, ceiling: float) -> tuple[float, float]:
    """By sex, the lognormal spread whose pay up to the ceiling varies as the records' does."""
    ages = records.insured.active.any(axis=0)
    means, weights = records.earnings[:, ages], (records.insured.active * records.density)[:, ages]
    variances = []
    for spread in _SPREADS.tolist():
        pay = np.minimum(full_earnings(means, (spread, spread), ceiling), ceiling)
        variances.append(ratio((weights * pay.var(axis=-1)).sum(axis=1), weights.sum(axis=1)))
    men, women = (
        float(np.interp(seen, model, _SPREADS)) if seen else 0.0
        for seen, model in zip(records.variances, np.array(variances).T, strict=True)
    )
    return men, women


def sector_shares(review: InsuranceReview, records: Contributors | None) -> dict[str, float]:
    """Of insurable earnings, for each sector that has its own rate."""
    shares, seen = {}, records.sector_earnings if records else {}
    for name in review.scheme.sectors:
        found = [
            share for label, share in seen.items() if plain_heading(label) == plain_heading(name)
        ]
        if name not in review.basis.sector_shares and not found:
            hint = suggest(name, [label for label in seen if label])
            remedy = (
                f"Add 'sector_shares: {{{name}: <share>}}' to basis.yaml, or name it in the "
                "records' column 'sector'."
            )
            message = "Nothing says what share of insurable earnings this sector has."
            raise InputError(
                review.problem(
                    f"scheme.sectors.{name}", message, f"{hint} {remedy}" if "?" in hint else remedy
                )
            )
        shares[name] = review.basis.sector_shares.get(name, float(sum(found)))
    if sum(shares.values()) > 1 + 1e-9:
        raise InputError(
            review.problem(
                "basis.sector_shares", "The shares add up to more than 100%.", "Lower one."
            )
        )
    return shares


def not_used(review: InsuranceReview, records: Contributors, file: str) -> Iterator[Problem]:
    """What the contributors' records hold that the valuation sets aside."""
    rules, data = review.scheme, records.insured
    if records.above_ceiling:
        message = (
            f"The earnings of {records.above_ceiling:,} people are well above the ceiling for the "
            "weeks that they paid, and count only up to it."
        )
        yield Problem(message, "Check the ceiling, and that these are insurable earnings.", file)
    known = {"", *map(plain_heading, rules.sectors)}
    others = [label for label in records.sector_earnings if plain_heading(label) not in known]
    if len(others) > 1 or (others and "" in records.sector_earnings):
        message = f"These sectors are all valued at the standard rate: {', '.join(others[:10])}."
        yield Problem(message, "List any that has its own under 'sectors' in scheme.yaml.", file)
    grant = rules.retirement.grant
    as_earned = rules.best_years or (grant and grant.earnings == "career")
    of_career = not rules.best_years or not (rules.best_years.years or rules.best_years.of_last)
    for name, given, is_used in (
        ("Earlier years' earnings are", data.past_earnings, as_earned),
        ("'last_year' is", data.years_away, as_earned),
        ("'contributions_paid' is", data.paid_a_year, grant and grant.multiple),
        (
            "'career_average' is",
            data.career_average,
            of_career or rules.career_average or (grant and grant.earnings == "career"),
        ),
    ):
        if given is not None and not is_used:
            yield Problem(f"{name} not used: no benefit in these rules depends on that.", "", file)
