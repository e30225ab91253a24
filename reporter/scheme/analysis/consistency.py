"""Whether the economic assumptions hang together in real terms, and the policy with the dates.

The bounds are this program's own rules of thumb for a long-term average, not a standard.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np

from reporter.inputs.timeline import Timeline, first_day_of
from reporter.scheme.inputs.schema import SchemeReview
from reporter.scheme.inputs.special_contributions import payments

_RATES = ("investment_return", "discount_rate", "salary_increase", "pension_increase", "inflation")


@dataclass(frozen=True)
class _Bound:
    """`rate` may not run more than `margin` above `other`, or if `below`, under it."""

    rate: str
    other: str
    margin: float
    consequence: str
    below: bool = False


_BOUNDS = (
    _Bound("investment_return", "inflation", 0, "the assets lose buying power", below=True),
    _Bound("investment_return", "inflation", 0.06, "few funds have earned so much for so long"),
    _Bound("salary_increase", "inflation", 0, "pay buys less and less", below=True),
    _Bound("salary_increase", "inflation", 0.03, "few economies have kept up such growth in pay"),
    _Bound("pension_increase", "salary_increase", 0, "pensions gain on pay without limit"),
    _Bound("investment_return", "salary_increase", 0.05, "the cost looks low beside the payroll"),
    _Bound(
        "discount_rate",
        "investment_return",
        0,
        "present values count on interest that the assets are not expected to earn",
    ),
)
NAMES = {
    "investment_return": "the investment return",
    "discount_rate": "the discount rate",
    "salary_increase": "the growth in pay",
    "pension_increase": "the increase in pensions",
    "inflation": "inflation",
}


@dataclass(frozen=True)
class Inconsistency:
    setting: str
    text: str


def mean_rates(review: SchemeReview) -> dict[str, float]:
    """Each economic assumption that the basis gives, as a compound mean over the horizon."""
    timeline = Timeline(review.about.valuation_date, review.basis.horizon)
    return {
        name: float(np.expm1(np.log1p(path.yearly(timeline)).mean()))
        for name in _RATES
        if (path := getattr(review.basis, name, None))
    }


def real(rate: float, inflation: float) -> float:
    return (1 + rate) / (1 + inflation) - 1


def inconsistencies(review: SchemeReview) -> list[Inconsistency]:
    return list(_breaches(mean_rates(review)))


def warn_of_inconsistencies(review: SchemeReview) -> None:
    for found in inconsistencies(review):
        remedy = "Check that both rest on the same view of inflation."
        review.folder.warn(review.problem(f"basis.{found.setting}", found.text, remedy))


def warn_of_idle_promises(review: SchemeReview) -> None:
    """Special contributions of which nothing falls due in the years projected."""
    day, promised = review.about.valuation_date, review.scheme.special_contributions
    end, due = first_day_of(day.year + review.basis.horizon + 1, day), payments(promised, day)
    for key in promised:
        days = [payment.day for payment in due if payment.promise == key]
        if days[-1] <= day:
            message = "This was due by the valuation date, so it is not projected."
            remedy = "If it is still owed and is not among the net assets, give its new date."
        elif days[0] >= end:
            message = "This falls due after the last year projected, so it has no effect."
            remedy = "Check the date, or lengthen basis.horizon."
        else:
            continue
        review.folder.warn(review.problem(f"scheme.special_contributions.{key}", message, remedy))


def start_of(review: SchemeReview) -> date:
    """The day from which a new contribution rate could be paid."""
    day, start = review.about.valuation_date, review.scenarios.policy.start
    if start and start > day:
        return start
    usual = first_day_of(day.year + 2, day)
    if start:
        message = f"A new rate cannot start on {start}, before the projection does."
        remedy = f"Give a later date. Meanwhile {usual} is used."
        review.folder.warn(review.problem("scenarios.policy.start", message, remedy))
    return usual


def _breaches(rates: Mapping[str, float]) -> Iterator[Inconsistency]:
    for bound in _BOUNDS:
        if bound.rate not in rates or bound.other not in rates:
            continue
        rate, other = rates[bound.rate], rates[bound.other]
        # A gap too small to show in the printed rates is no finding.
        if real(rate, other) * (-1 if bound.below else 1) > bound.margin + 1e-4:
            side = "below" if bound.below else "far above" if bound.margin else "above"
            text = (
                f"{NAMES[bound.rate].capitalize()}, {_percent(rate)} a year on average, is {side} "
                f"{NAMES[bound.other]}, {_percent(other)}: {bound.consequence}."
            )
            yield Inconsistency(bound.rate, text)


def _percent(rate: float) -> str:
    return f"{round(rate * 100, 2) + 0:g}%".replace("-", "−")
