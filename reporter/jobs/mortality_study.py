"""What a mortality study does for the commands. This module is a `kinds.Kind`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from reporter.analysis.valuation import Progress
from reporter.errors import InputError, Problem
from reporter.inputs.review import BEST_ESTIMATE, AnyReview
from reporter.mortality.study.results import as_results
from reporter.mortality.study.run import run_study
from reporter.mortality.study.schema import SCHEMAS

if TYPE_CHECKING:
    from reporter.exhibits.report import Report

__all__ = ["SCHEMAS", "check", "report", "results"]


def check(review: AnyReview) -> None:
    run_study(review)


def results(review: AnyReview, scenarios: Sequence[str], progress: Progress) -> dict[str, Any]:
    if set(scenarios) - {BEST_ESTIMATE}:
        message = "A mortality study has no scenarios."
        raise InputError(Problem(message, "Change a setting with --set instead.", "--scenario"))
    progress("Running the study")
    return as_results(run_study(review))


def report(review: AnyReview, progress: Progress) -> "Report":
    from reporter.exhibits.mortality_study.assembly import assemble

    progress("Running the study")
    return assemble(run_study(review), progress)
