"""`reporter solve`."""

import json
from collections.abc import Iterator

import click

from reporter.cli.common import json_option, progress_display, with_review
from reporter.errors import InputError, Problem
from reporter.inputs.review import BEST_ESTIMATE, AnyReview
from reporter.report import formats
from reporter.scheme.analysis.solver import Solution, verdicts
from reporter.scheme.analysis.solver_plan import Plan, make_plan
from reporter.scheme.analysis.solver_results import as_results
from reporter.scheme.analysis.valuation import value_scenarios
from reporter.scheme.exhibits import solutions_wording as wording
from reporter.scheme.exhibits.solutions_wording import rate_text
from reporter.scheme.exhibits.wording import Words, sentence


@click.command("solve")
@with_review
@click.option(
    "--scenario",
    "scenarios",
    multiple=True,
    metavar="ID",
    help="Solve under this scenario in place of the best estimate. Repeatable.",
)
@json_option
def command(review: AnyReview, scenarios: tuple[str, ...], as_json: bool) -> None:
    """Find the lowest contribution rates that meet the funding targets."""
    if review.scheme is None:
        remedy = "Name the review of a pension fund or a national insurance scheme."
        raise InputError(Problem("A mortality study has no contributions to solve for.", remedy))
    with progress_display() as progress:
        valuations = value_scenarios(review, scenarios or [BEST_ESTIMATE], progress)
        plans = {name: make_plan(valuation, progress) for name, valuation in valuations.items()}
    if as_json:
        click.echo(json.dumps(as_results(review, plans), indent=2, allow_nan=False))
    else:
        click.echo("\n\n".join("\n".join(_lines(name, plan)) for name, plan in plans.items()))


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
