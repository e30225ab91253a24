"""What would still be paid on the rights that exist at the valuation date, year by year.

Both measures run the projection with nobody contributing any more, until everyone has died.
"""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.inputs.schedule import Curve, Schedule
from reporter.population.cohort_component import a_year_older
from reporter.social_insurance.inputs.best_years import AccrualBand, BestYears
from reporter.social_insurance.inputs.classes import Classes
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.rules import Indexation, Rules
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.people import project_people
from reporter.social_insurance.projection.scheme import Projection, project_scheme

RUN_OFF_YEARS = 110


@dataclass(frozen=True)
class RunOff:
    """Payments by branch."""

    in_payment: dict[str, Floats]
    accrued: dict[str, Floats]  # includes those in payment


def run_off(projection: Projection) -> RunOff:
    """The payments of the next `RUN_OFF_YEARS` years, with the first year's claims as projected.

    In payment: today's pensions with their minimums and increases, the survivors' pensions and
    funeral grants that will follow them, and the rest of the claims in progress.

    Accrued adds a pension from the pension age for every week already paid, in proportion, raised
    with prices and with no minimum; the sickness and maternity claims that recent contributions
    still cover; and disablement pensions for accidents that have already happened.
    """
    inputs = projection.inputs.over(RUN_OFF_YEARS)
    pensioners = _closed(replace(inputs, insured=None))
    insured = _closed(_without_thresholds(_restated(inputs, projection.indices)))
    in_payment = pensioners.benefits_by_branch
    first_year = np.arange(inputs.timeline.horizon) == 0
    claims = {"short_term": projection.short_term, "employment_injury": projection.injury.claims}
    for branch, payments in claims.items():
        running = sum(each.paid[0] * each.weeks_to_run / 52 for each in payments.values())
        in_payment[branch] = in_payment[branch] + running * first_year
    covered = sum(
        each.paid[0] for name, each in projection.short_term.items() if name != "funeral_grants"
    )
    added = {
        "long_term": insured.benefits_by_branch["long_term"],
        "short_term": covered * inputs.rules.short_term.cover_weeks / 52 * first_year,
        "employment_injury": _awaiting_assessment(projection, pensioners),
    }
    return RunOff(in_payment, {name: in_payment[name] + added[name] for name in added})


def _closed(inputs: Inputs) -> Projection:
    """No contributors from now on: those insured today wait for the pension age."""
    nobody = inputs.basis.insured.model_copy(update={"take_up": Curve(((0, 0),))})
    data = inputs.insured
    if data:
        people = data.active + data.inactive
        years = ratio(data.active * data.years + data.inactive * data.inactive_years, people)
        credits = (
            None if data.credits is None else np.array([0 * data.credits[0], data.credits.sum(0)])
        )
        away = ratio(data.inactive * inputs.years_away, people)
        data = replace(
            data,
            active=0 * people,
            inactive=people,
            inactive_years=years,
            credits=credits,
            years_away=away,
        )
    changes: dict[str, object] = {"insured": nobody, "early_retirement": None}
    if flat := inputs.basis.non_contributory:
        changes["non_contributory"] = flat.model_copy(update={"take_up": Schedule(0)})
    closed = replace(inputs, basis=inputs.basis.model_copy(update=changes), insured=data)
    return project_scheme(closed, *project_people(closed))


def _restated(inputs: Inputs, indices: Indices) -> Inputs:
    """The classes and the ceiling as they stand today, so that past increases can be dropped."""
    rules, classes, now = inputs.rules, inputs.classes, indices.valuation
    if classes:
        scale = indices.class_scale(now)
        amounts = (classes.weekly_from, classes.basic, classes.increment)
        classes = Classes(classes.names, *(each * scale for each in amounts))
    changes: dict[str, object] = {"amounts_at": inputs.timeline.valuation_date}
    if rules.ceiling:
        amount = Schedule(float(indices.ceiling(now)))
        changes["ceiling"] = rules.ceiling.model_copy(update={"amount": amount})
    return replace(inputs, rules=rules.model_copy(update=changes), classes=classes)


def _without_thresholds(inputs: Inputs) -> Inputs:
    rules, nothing = inputs.rules, Schedule(0)
    with_prices = Indexation.model_construct(follows="prices", first=inputs.timeline.valuation_date)
    anyone = {"qualifying_weeks": nothing, "qualifying_months": None}
    retirement = {**anyone, "minimum": nothing, "grant": None}
    changes: dict[str, object] = {
        "indexation": with_prices,
        "retirement": rules.retirement.model_copy(update=retirement),
        "ceiling": rules.ceiling
        and rules.ceiling.model_copy(update={"indexation": with_prices, "wage_multiple": None}),
    }
    if rules.classes:
        changes["classes"] = rules.classes.model_copy(update={"indexation": None})
    if rules.career_average:
        changes["career_average"] = rules.career_average.model_copy(
            update={"revaluation": "prices"}
        )
    if rules.best_years:
        changes["best_years"] = _in_proportion(rules, rules.best_years, inputs.timeline.start)
    if survivors := rules.survivors:
        kinds = {
            name: rule.model_copy(update={"minimum": nothing, "minimum_alone": None})
            for name, rule in rules.dependants().items()
        }
        update = {**kinds, **anyone, "least_weeks": 0}
        changes["survivors"] = survivors.model_copy(update=update)
    return replace(inputs, rules=rules.model_copy(update=changes), pensions={})


def _in_proportion(rules: Rules, rule: BestYears, now: float) -> BestYears:
    """The basic percentage is earned evenly up to the first band, or the qualifying period."""
    starts = rules.band_starts()
    bands = [
        band.model_copy(update={"above_weeks": start, "above_months": None})
        for band, start in zip(rule.accrual, starts, strict=True)
    ]
    changes: dict[str, object] = {"revaluation": "prices", "complete_blocks": False}
    if weeks := float([*starts, rules.weeks_needed(rules.retirement)][0].at(now)):
        first = AccrualBand.model_construct(
            rate=rule.basic, per_weeks=weeks, above_weeks=Schedule(0)
        )
        rest = AccrualBand.model_construct(
            rate=Schedule(0), per_weeks=1, above_weeks=Schedule(weeks)
        )
        bands, changes["basic"] = [first, rest, *bands], Schedule(0)
    return rule.model_copy(update={**changes, "accrual": tuple(bands)})


def _awaiting_assessment(projection: Projection, closed: Projection) -> Floats:
    """The pensions awarded while today's allowances run out, paid for life."""
    rules = projection.inputs.rules.employment_injury
    payments = np.zeros(closed.inputs.timeline.horizon)
    if rules is None:
        return payments
    wait = float(rules.allowance.weeks.at(closed.indices.valuation)) / 52
    monthly = projection.injury.first_awards * wait
    months_paid = closed.indices.revaluation("benefits").sum(axis=1)
    for t, dying in enumerate(closed.country.dying):
        left = a_year_older(monthly * (1 - dying))
        payments[t] = (left.sum() + (monthly.sum() if t else 0)) / 2 * months_paid[t]
        monthly = left
    return payments
