"""Settings that can be valued, but may not do what their author expects."""

from collections.abc import Iterator

import numpy as np

from reporter.errors import Problem
from reporter.inputs.timeline import Timeline, instant
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.projection.indexation import Indices


def surprises(review: InsuranceReview) -> Iterator[Problem]:
    rules, basis = review.scheme, review.basis
    indices = Indices(rules, basis, Timeline(review.about.valuation_date, basis.horizon))
    indexed = {
        "indexation": rules.indexation,
        "ceiling.indexation": rules.ceiling and rules.ceiling.indexation,
        "classes.indexation": rules.classes and rules.classes.indexation,
    }
    for key, rule in indexed.items():
        days = indices.regular(rule) if rule else np.zeros(0)
        if ((days > instant(rules.amounts_at)) & (days <= indices.valuation)).any():
            message = (
                "Some of these increases are in the past. They are worked out from the basis, and "
                "a scenario that changes the rule changes them too."
            )
            remedy = "List those granted under 'increases', and move 'first' to the next one due."
            yield review.problem(f"scheme.{key}.first", message, remedy)
    if (ceiling := rules.ceiling) and ceiling.wage_multiple:
        days = indices.regular(ceiling.indexation)
        days = days[days > indices.valuation]
        if (indices.ceiling(days) < 0.99 * indices.ceiling(days - 1e-3)).any():
            message = "Resetting the ceiling to this multiple of the wage lowers it."
            remedy = "Raise the multiple, or remove it so that the ceiling only grows with wages."
            yield review.problem("scheme.ceiling.wage_multiple", message, remedy)
