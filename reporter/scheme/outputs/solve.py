"""What `solve` prints."""

from collections.abc import Iterator, Mapping

from reporter.report import formats
from reporter.scheme.analysis.solver import Solution, verdicts
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.exhibits import solutions_wording as wording
from reporter.scheme.exhibits.solutions_wording import rate_text
from reporter.scheme.exhibits.wording import Words, sentence


def plans_as_text(plans: Mapping[str, Plan]) -> Iterator[str]:
    for number, (name, plan) in enumerate(plans.items()):
        if number:
            yield ""
        yield from _lines(name, plan)


def _lines(name: str, plan: Plan) -> Iterator[str]:
    review, words = plan.base.review, Words.of(plan.base.review)
    policy, is_met = review.scenarios.policy, plan.status == "already-met"
    yield f"Scenario {name}, at the present rates"
    if not review.scenarios.targets:
        yield "  No funding targets are given, so the assets are asked to last throughout."
    for i, (key, verdict) in enumerate(verdicts(plan.targets, plan.base).items(), 1):
        target = sentence(wording.describe(plan.targets[key], verdict, words))
        yield f"  {i}. {target}: {wording.outcome_text(verdict, words).lower()}"
    if is_met:
        yield "  Every target is already met. No rise is needed for them."
    else:
        yield f"  A single payment of {words.money(plan.lump_sum)} now would meet every target."
    limits = (
        f"at most {formats.trimmed(policy.largest_step * 100)} points "
        f"every {_years(policy.years_between_steps).removeprefix('1 ')}"
    )
    is_repeat = plan.level and plan.lasting and plan.level.targets == plan.lasting.targets
    for title, solution in (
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
        stepped = f"; stepped: {_briefly(plan, late.stepped)}" if late.stepped else ""
        start = late.level.before.start
        yield f"  {_years(years)}, from {start}. Level: {_briefly(plan, late.level)}{stepped}"


def _solution(plan: Plan, solution: Solution, words: Words) -> Iterator[str]:
    for obstacle in wording.obstacles(plan, solution):
        yield f"  Impossible. {obstacle}"
    if answer := solution.answer:
        if solution.impossible:
            yield "  For the other targets:"
        for step in answer.steps:
            shares = f"employer {rate_text(step.employer)}, member {rate_text(step.member)}"
            yield f"  {rate_text(step.total)} from {step.start} ({shares})"
        year = answer.valuation.indicators.depletion_year
        outcome = f"run out in {words.year(year)}" if year else "last throughout"
        yield f"  Verified by a full run. The assets {outcome}."


def _briefly(plan: Plan, solution: Solution) -> str:
    if solution.complete:
        return rate_text(solution.complete.rate)
    if not solution.answer:
        return "impossible"
    lost = wording.target_numbers(plan, list(solution.impossible))
    return f"{lost} impossible ({rate_text(solution.answer.rate)} for the rest)"


def _years(count: int) -> str:
    return f"{count} year{'' if count == 1 else 's'}"
