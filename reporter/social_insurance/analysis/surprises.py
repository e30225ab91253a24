"""Settings that can be valued, but may not do what their author expects."""

from collections.abc import Iterator

import numpy as np

from reporter.errors import Problem
from reporter.inputs.timeline import Timeline, instant
from reporter.social_insurance.inputs.model_inputs import Inputs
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
    yield from _idle(review)
    counts_weeks = rules.retirement.qualifying_weeks and (
        rules.best_years or review.about.data.contributors
    )
    if counts_weeks and review.settings.get(("scheme", "weeks_a_year")) is None:
        message = (
            f"A full year of contributions is taken to add {rules.weeks_a_year:g} weeks to a "
            "record."
        )
        remedy = "If every week paid counts, add 'weeks_a_year: 52' to scheme.yaml."
        yield review.problem("scheme.weeks_a_year", message, remedy)


def _idle(review: InsuranceReview) -> Iterator[Problem]:
    """Assumptions with no rule to act on, unless a scenario speaks of that rule."""
    rules, basis = review.scheme, review.basis
    spouse, families = rules.survivors.spouse if rules.survivors else None, basis.survivors
    later = any(curve.points[-1][0] > 0 and curve.at(0) < 1 for curve in basis.retirement.curves)
    changed = " ".join(
        f"{key} {value}"
        for each in review.scenarios.scenarios.values()
        for key, value in each.set.items()
    )
    for key, given, needs, is_there in (
        ("basis.early_retirement", basis.early_retirement, "early", rules.retirement.early),
        (
            "basis.non_contributory",
            basis.non_contributory,
            "non_contributory",
            rules.non_contributory,
        ),
        (
            "basis.best_years",
            basis.best_years,
            "best_years",
            rules.best_years or rules.retirement.grant,
        ),
        ("basis.invalidity", basis.invalidity, "invalidity", rules.invalidity),
        ("basis.survivors", families, "survivors", spouse),
        (
            "basis.survivors.married_long_enough",
            families and families.married_long_enough,
            "married_years",
            spouse and spouse.married_years,
        ),
        (
            "basis.survivors.own_pension",
            families and families.own_pension,
            "with_own_pension",
            spouse and spouse.with_own_pension is not None,
        ),
        *(
            (f"basis.sector_shares.{name}", True, name, name in rules.sectors)
            for name in basis.sector_shares
        ),
    ):
        if given and not is_there and needs not in changed:
            message = f"This has no effect, because the rules have no '{needs}'."
            yield review.problem(key, message, "Add that to scheme.yaml, or remove this.")
    if rules.retirement.late and not later:
        message = (
            "This has no effect on the projection, in which everyone has retired by the pension "
            "age."
        )
        remedy = "In basis.yaml, give 'retirement' by years past that age, like {0: 70%, 3: 100%}."
        yield review.problem("scheme.retirement.late", message, remedy)


def in_the_data(review: InsuranceReview, inputs: Inputs) -> Iterator[Problem]:
    """People whom the rules would treat otherwise than the data does."""
    rules, given = inputs.rules, review.about.data
    indices = Indices(rules, inputs.basis, inputs.timeline)
    minimums = {
        "retirement": rules.retirement,
        "invalidity": rules.invalidity,
        "spouse": rules.dependants().get("spouse"),
        "child": rules.dependants().get("child"),
    }
    file = (given.pensions or given.pensioners or given.accounts).file
    for name, data in inputs.pensions.items():
        if rule := minimums.get(name):
            least, paid = (
                indices.amount(rule.minimum, indices.valuation),
                (data.pensioners * data.paid).sum(),
            )
            added = (data.pensioners * np.maximum(least - data.paid, 0)).sum()
            if added > 0.01 * paid > 0:
                message = (
                    f"Some '{name}' pensions are below the minimum of {least:,.0f} a month. They "
                    f"are valued at the minimum, which adds {added / paid:.0%} to their cost."
                )
                yield Problem(message, "Check the amounts, their unit and the minimum.", file)
    if rules.survivors and (children := inputs.pensions.get("child")):
        over = children.pensioners[:, rules.survivors.child_age + 1 :].sum()
        if over > max(0.05 * children.pensioners.sum(), 0.5):
            message = (
                f"{over:,.0f} children are past the age at which their pension ends, and are paid "
                "only into the first year."
            )
            yield Problem(message, "If students are paid for longer, raise 'child_age'.", file)
    if inputs.insured and given.contributors:
        late = inputs.insured.inactive[:, inputs.pension_age + 1 :].sum()
        if late > 0.02 * inputs.insured.active.sum():
            message = (
                f"{late:,.0f} former contributors are past the pension age, and all claim in the "
                "first year."
            )
            remedy = "Remove those who have died or had a grant."
            yield Problem(message, remedy, given.contributors.file)
