"""What `solve` prints."""

from collections.abc import Iterator, Mapping

from reporter.inputs.review import BEST_ESTIMATE
from reporter.report import formats
from reporter.report.phrase import Phrase
from reporter.scheme.analysis.solver import Solution, meets, verdicts
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.analysis.special_solver import solve_special
from reporter.scheme.exhibits import solutions_wording as wording
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.inputs.recommendations import RECOMMENDED

# A line that holds a phrase comes in pieces, since a phrase has no words until it is printed.
Line = str | tuple[str, ...]


def plans_as_text(plans: Mapping[str, Plan]) -> Iterator[str]:
    """Pieces of text, line ends included."""
    for number, (name, plan) in enumerate(plans.items()):
        if number:
            yield "\n"
        for line in _lines(name, plan):
            yield from (line, "\n") if isinstance(line, str) else (*line, "\n")


def _lines(name: str, plan: Plan) -> Iterator[Line]:
    review, words = plan.base.review, Words.of(plan.base.review)
    policy, is_met = review.scenarios.policy, plan.status == "already-met"
    yield f"Scenario {name}, at the present rates"
    if plan.base is not plan.present:
        yield "  With the recommended changes of rule, and no credit for an uncertain saving."
    if not review.scenarios.targets:
        yield "  No funding targets are given, so the assets are asked to last throughout."
    for i, (key, verdict) in enumerate(verdicts(plan.targets, plan.base).items(), 1):
        text, outcome = wording.describe(plan.targets[key], verdict), wording.outcome_text(verdict)
        yield f"  {i}. ", Phrase("target.verdict", text=text, outcome=outcome)
    if is_met:
        yield "  Every target is already met. No rise is needed for them."
    else:
        yield f"  A single payment of {words.money(plan.lump_sum)} now would meet every target."
        yield from _special(plan, words)
    limits = (
        f"at most {formats.trimmed(policy.largest_step * 100)} points "
        f"every {_years(policy.years_between_steps).removeprefix('1 ')}"
    )
    is_repeat = plan.level and plan.lasting and plan.level.targets == plan.lasting.targets
    for title, solution in (
        ("The schedule given in scenarios.yaml", plan.given),
        (f"Lowest level rate{' that would still meet them' if is_met else ''}", plan.level),
        (f"Lowest stepped schedule, rising {limits}", plan.stepped),
        ("Lowest level rate at which the assets last throughout", not is_repeat and plan.lasting),
        ("Or, to last throughout with a further rise when the targets end", plan.afterwards),
    ):
        if solution:
            yield f"\n{title}{' (recommended)' if solution is plan.recommended else ''}"
            yield from _solution(plan, solution, words)
    if plan.late:
        yield f"\nStarting late{', for the assets to last throughout' if is_met else ''}"
    for years, late in plan.late.items():
        stepped = ("; stepped: ", *_briefly(plan, late.stepped)) if late.stepped else ()
        start = late.level.before.start
        yield f"  {_years(years)}, from {start}. Level: ", *_briefly(plan, late.level), *stepped
    is_advice_other = review.scenarios.recommendations or plan.advised
    if name == BEST_ESTIMATE and is_advice_other and RECOMMENDED not in review.scenarios.scenarios:
        yield "\nThe review's own rates allow for its other recommendations, and are rounded up"
        yield f"for each payer. To see them, add --scenario {RECOMMENDED}."


def _special(plan: Plan, words: Words) -> Iterator[Line]:
    if (found := solve_special(plan.base, plan.targets)) is None:
        return
    if found.single is None:
        yield f"  No payment from {found.start} could, since a target is missed before then."
        return
    yield f"  So would {words.money(found.single.amount, 0)} on {found.start}."
    if (yearly := found.yearly) and yearly.years > 1:
        amount = words.money(yearly.amount, 0)
        yield f"  So would {amount} a year for {yearly.years} years from then."


def _solution(plan: Plan, solution: Solution, words: Words) -> Iterator[Line]:
    for obstacle in wording.obstacles(plan, solution):
        yield "  Impossible. ", obstacle
    if answer := solution.answer:
        if solution.impossible:
            yield "  For the other targets:"
        for step in answer.steps:
            shares = f"employer {_rate(step.employer)}, member {_rate(step.member)}"
            yield f"  {_rate(step.total)} from {step.start} ({shares})"
        year = answer.valuation.indicators.depletion_year
        outcome = f"run out in {words.year(year)}" if year else "last throughout"
        if solution is plan.given and not meets(plan.targets, answer.valuation):
            yield "  It does not meet every target."
        yield f"  Verified by a full run. The assets {outcome}."


def _briefly(plan: Plan, solution: Solution) -> list[str]:
    if solution.complete:
        return [_rate(solution.complete.rate)]
    if not solution.answer:
        return ["impossible"]
    lost = wording.target_numbers(plan, list(solution.impossible))
    return [lost, f" impossible ({_rate(solution.answer.rate)} for the rest)"]


def _years(count: int) -> str:
    return f"{count} year{'' if count == 1 else 's'}"


def _rate(rate: float) -> str:
    return formats.percent(rate, None)
