"""Settings that are each valid, but do not fit together."""

from collections.abc import Iterable, Iterator

import numpy as np

from reporter.errors import Problem, suggest
from reporter.inputs.review import BEST_ESTIMATE
from reporter.inputs.timeline import Timeline
from reporter.social_insurance.inputs.data import DEPENDANTS, NON_CONTRIBUTORY
from reporter.social_insurance.inputs.schema import InsuranceReview

_LATEST_RETIREMENT = 14  # years past the pension age


def setting_faults(review: InsuranceReview) -> Iterator[Problem]:
    rules, basis = review.scheme, review.basis
    formula, ceiling = rules.career_average, rules.ceiling
    present = rules.classes or rules.best_years
    if present is None and formula is None:
        remedy = "Add 'best_years:', 'career_average:' or 'classes:'."
        yield review.problem("scheme.classes", "There is no pension formula.", remedy)
    if formula and present is None and (formula.floor or formula.starts):
        message = (
            "'floor' and 'starts' refer to earnings classes or best years, and there are none."
        )
        yield review.problem("scheme.career_average", message, "Remove them.")
    if rules.best_years and (rules.classes or (formula and not (formula.floor or formula.starts))):
        remedy = "Remove one. A career average may replace it from a date, given as 'starts:'."
        yield review.problem("scheme.best_years", "There are two pension formulas.", remedy)
    yield from _data_sources(review)
    yield from _dated_faults(review)
    if formula and ceiling is None and (formula.threshold or formula.revaluation == "ceiling"):
        message = "This formula refers to the ceiling, and there is none."
        yield review.problem("scheme.career_average", message, "Add 'ceiling:'.")
    if ceiling and min([ceiling.amount.first, *(v for _, v in ceiling.amount.changes)]) <= 0:
        remedy = "Give the monthly amount, or remove 'ceiling' if there is none."
        yield review.problem("scheme.ceiling.amount", "A ceiling of 0 insures nothing.", remedy)
    if ceiling and ceiling.wage_multiple:
        key = "scheme.ceiling.wage_multiple"
        if basis.national_wage is None:
            yield review.problem(key, "This needs a wage.", "Add 'national_wage:' to basis.yaml.")
        if ceiling.indexation.follows != "wages":
            remedy = "Under the ceiling's 'indexation', write 'follows: wages' and 'first:'."
            yield review.problem(key, "This needs regular increases with wages.", remedy)
    if rules.amounts_at > review.about.valuation_date:
        remedy = "Give the valuation date or an earlier one, and date later amounts one by one."
        yield review.problem("scheme.amounts_at", "This is after the valuation date.", remedy)
    for name, rule, assumed in (
        ("invalidity", rules.invalidity, basis.invalidity),
        ("survivors", rules.survivors, basis.survivors),
        ("sickness", rules.short_term.sickness, basis.sickness),
        ("maternity", rules.short_term.maternity, basis.maternity),
        ("employment_injury", rules.employment_injury, basis.employment_injury),
    ):
        if rule and assumed is None:
            message = "The scheme pays this benefit, and the basis has no assumptions for it."
            yield review.problem(f"basis.{name}", message, f"Add '{name}:'.")
    spouse, families = rules.survivors.spouse if rules.survivors else None, basis.survivors
    for name, is_missing in (
        ("early_retirement", rules.retirement.early and not basis.early_retirement),
        ("non_contributory", rules.non_contributory and not basis.non_contributory),
        (
            "survivors.married_long_enough",
            spouse and spouse.married_years and families and not families.married_long_enough,
        ),
        (
            "survivors.own_pension",
            spouse
            and spouse.with_own_pension is not None
            and families
            and not families.own_pension,
        ),
    ):
        if is_missing:
            message = "The rules depend on this assumption, and the basis does not have it."
            yield review.problem(f"basis.{name}", message, f"Add '{name.rpartition('.')[2]}:'.")
    if rules.survivors and rules.survivors.orphan and not rules.survivors.child:
        message = "Orphans are counted among children, who have no pension."
        yield review.problem(
            "scheme.survivors.orphan", message, "Add 'child:', with 0% if need be."
        )
    for rates in (basis.retirement.male, basis.retirement.female):
        if rates.points[0][0] < 0 or rates.points[-1][0] > _LATEST_RETIREMENT:
            message = f"These go by years past the pension age, from 0 to {_LATEST_RETIREMENT}."
            yield review.problem("basis.retirement", message, "Write 0 for the pension age itself.")


def _data_sources(review: InsuranceReview) -> Iterator[Problem]:
    """Each figure must have one source: the records, a table, or the basis."""
    given, basis = review.about.data, review.basis
    for key, table, other, instead in (
        ("review.data.insured", given.insured, "review.data.contributors", given.contributors),
        ("review.data.pensions", given.pensions, "review.data.pensioners", given.pensioners),
        (
            "basis.mortality",
            basis.mortality,
            "basis.population.death_rates",
            basis.population.death_rates,
        ),
    ):
        if table and instead:
            yield review.problem(key, f"This and {other} give the same thing.", "Remove one.")
    missing = [("basis.mortality", "population.death_rates")] * (
        not (basis.mortality or basis.population.death_rates)
    )
    if not given.contributors:
        needed = {
            "review.data.insured": given.insured,
            "review.data.earnings": given.earnings,
            "basis.insured.density": basis.insured.density,
            "basis.earnings_spread": basis.earnings_spread,
        }
        missing += [(key, "data.contributors") for key, value in needed.items() if value is None]
    for key, other in missing:
        remedy = f"Add '{key.rpartition('.')[2]}:' and its value, or give {other}."
        yield review.problem(key, "This setting is missing.", remedy)
    if review.scheme.new_scheme and not basis.insured.coverage:
        message = "A new scheme has no contributors from whom to take its coverage."
        yield review.problem("basis.insured.coverage", message, "Add 'coverage:'.")
    if basis.labour is None and review.settings.get(("basis", "insured", "group")):
        remedy = "Add 'labour:', or remove 'group' so that coverage is of the whole population."
        yield review.problem("basis.insured.group", "There is no labour market.", remedy)


def _dated_faults(review: InsuranceReview) -> Iterator[Problem]:
    """Rules that are phased in must fit together in every month of the projection."""
    rules, timeline = review.scheme, Timeline(review.about.valuation_date, review.basis.horizon)
    months = timeline.start + (np.arange(12 * timeline.horizon) + 0.5) / 12
    if early := rules.retirement.early:
        gap = rules.retirement.age.at(months) - early.age.at(months)
        if gap.min() < 0:
            message = "The earliest age is above the pension age."
            yield review.problem(
                "scheme.retirement.early.age", message, "Swap them, or correct one."
            )
        elif (most := float(early.over(gap.max()))) >= 1:
            message = f"At the earliest age this takes off {most:.0%}, which leaves no pension."
            remedy = "Check that the rate is for the period named, or raise the earliest age."
            yield review.problem("scheme.retirement.early", message, remedy)
        elif early.by_years and gap.max() > early.by_years.points[-1][0] + 1e-9:
            message = f"A pension may start {gap.max():g} years early, and these do not go so far."
            yield review.problem("scheme.retirement.early.by_years", message, "Add the rest.")
    starts = np.array([start.at(months) for start in rules.band_starts()])
    if (np.diff(starts, axis=0) < 0).any():
        message = "A band starts below the one before it."
        yield review.problem("scheme.best_years.accrual", message, "List the lowest first.")


def exhibit_faults(review: InsuranceReview) -> Iterator[Problem]:
    """The scenarios that the schedules and the worked example name must have what they need."""
    file = review.scenarios
    known = [BEST_ESTIMATE, *file.scenarios]
    for name, setting, needed in (
        ("proposal", file.proposal, "classes"),
        ("worked_example", file.worked_example, "career_average"),
    ):
        if setting is None:
            continue
        key = f"scenarios.{name}.scenario"
        if setting.scenario not in known:
            message = f"There is no scenario '{setting.scenario}'."
            yield review.problem(key, message, suggest(setting.scenario, known))
            continue
        rules = review.under(setting.scenario).scheme
        if (rules.classes if needed == "classes" else rules.career_average) is None:
            message = f"The rules of '{setting.scenario}' have no '{needed}'."
            yield review.problem(key, message, f"Name another scenario, or remove '{name}'.")


def data_faults(review: InsuranceReview, pensions: Iterable[str]) -> Iterator[Problem]:
    """A pension in payment is never dropped for want of a rule."""
    rules = review.scheme
    for name in pensions:
        kind = name.removeprefix("injury-")
        found: dict[str, object] = {name: rules.invalidity} if name == "invalidity" else {}
        if name == NON_CONTRIBUTORY:
            found["non_contributory"] = rules.non_contributory
        if kind != name or name == "disablement":
            found["employment_injury"] = rules.employment_injury
        if kind in DEPENDANTS:
            found[f"survivors.{kind}"] = rules.dependants().get(kind)
        for key in (key for key, rule in found.items() if rule is None):
            message = f"'{name}' pensions are in payment, and the rules have no such benefit."
            remedy = "Add the rule, or remove those rows. To stop new claims, set incidence to 0%."
            yield review.problem(f"scheme.{key}", message, remedy)
