"""Targets, solved schedules and obstacles in words, for the review and for `reporter solve`."""

from collections.abc import Sequence

from reporter.report import formats
from reporter.scheme.analysis.solver import Solution
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.exhibits.wording import Words, sentence
from reporter.scheme.financing.solver import Step
from reporter.scheme.financing.targets import Verdict
from reporter.scheme.inputs.schema import Target


def rate_text(rate: float) -> str:
    return formats.percent(rate, None)


def describe(target: Target, verdict: Verdict, words: Words) -> str:
    until = f"to the end of {words.year(verdict.last_year)}"
    if not target.reserve_ratio:
        return f"assets that last {until}"
    return f"a reserve ratio of at least {formats.trimmed(target.reserve_ratio)} {until}"


def outcome_text(verdict: Verdict, words: Words) -> str:
    return f"Missed in {words.year(verdict.missed_in)}" if verdict.missed_in else "Met"


def schedule_text(steps: Sequence[Step]) -> str:
    """'10% from 1 January 2022 and 14% from 1 January 2026'. Of many steps, only the ends."""
    parts = [f"{rate_text(s.total)} from {formats.long_date(s.start)}" for s in steps]
    if len(parts) <= 3:
        return formats.listed(parts)
    return f"{parts[0]}, and then by steps to {parts[-1]}"


def target_numbers(plan: Plan, names: Sequence[str]) -> str:
    """'target 2' or 'targets 1 and 2'."""
    if len(plan.targets) == 1:
        return "the target"
    numbers = [str(i) for i, name in enumerate(plan.targets, 1) if name in names]
    return f"target{'s' if len(numbers) > 1 else ''} {formats.listed(numbers)}"


def obstacles(plan: Plan, solution: Solution) -> list[str]:
    """A sentence for each target that no schedule can meet."""
    review = plan.base.review
    words, start = Words.of(review), formats.long_date(solution.before.start)
    highest = rate_text(review.scenarios.policy.highest_rate)
    sentences = []
    for name, obstacle in solution.impossible.items():
        subject = "the assets are spent"
        if name in review.scenarios.targets and solution.targets is plan.targets:
            subject = f"{target_numbers(plan, [name])} is missed"
        why = {
            "missed-before-start": f"before a rate that starts on {start} can have any effect",
            "no-earnings": f"and from {start} there is no pay on which to charge contributions",
            "highest-rate": f"even with contributions of {highest} of pay from {start}",
            "step-limits": f"even if the rate rises as fast as the limits allow from {start}",
        }[obstacle.reason]
        sentences.append(sentence(f"{subject} in {words.year(obstacle.year)}, {why}."))
    return sentences
