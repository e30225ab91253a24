"""Settings that are each valid, but do not fit together."""

from collections.abc import Iterable, Iterator

from reporter.errors import Problem, suggest
from reporter.inputs.review import BEST_ESTIMATE
from reporter.social_insurance.inputs.data import DEPENDANTS
from reporter.social_insurance.inputs.schema import InsuranceReview

_LATEST_RETIREMENT = 14  # years past the pension age


def setting_faults(review: InsuranceReview) -> Iterator[Problem]:
    rules, basis = review.scheme, review.basis
    formula, ceiling = rules.career_average, rules.ceiling
    if rules.classes is None and formula is None:
        remedy = "Add 'classes:' or 'career_average:'."
        yield review.problem("scheme.classes", "There is no pension formula.", remedy)
    if formula and rules.classes is None and (formula.floor or formula.starts):
        message = "'floor' and 'starts' refer to earnings classes, and there are none."
        yield review.problem("scheme.career_average", message, "Remove them.")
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
    if rules.survivors and rules.survivors.orphan and not rules.survivors.child:
        message = "Orphans are counted among children, who have no pension."
        yield review.problem(
            "scheme.survivors.orphan", message, "Add 'child:', with 0% if need be."
        )
    for rates in (basis.retirement.male, basis.retirement.female):
        if rates.points[0][0] < 0 or rates.points[-1][0] > _LATEST_RETIREMENT:
            message = f"These go by years past the pension age, from 0 to {_LATEST_RETIREMENT}."
            yield review.problem("basis.retirement", message, "Write 0 for the pension age itself.")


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
        if kind != name or name == "disablement":
            found["employment_injury"] = rules.employment_injury
        if kind in DEPENDANTS:
            found[f"survivors.{kind}"] = rules.dependants().get(kind)
        for key in (key for key, rule in found.items() if rule is None):
            message = f"'{name}' pensions are in payment, and the rules have no such benefit."
            remedy = "Add the rule, or remove those rows. To stop new claims, set incidence to 0%."
            yield review.problem(f"scheme.{key}", message, remedy)
