"""What a mortality study does for the commands. This module is a `kinds.Kind`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from reporter.errors import InputError, Problem
from reporter.inputs.review import BEST_ESTIMATE, AnyReview
from reporter.mortality_study.analysis.results import as_results
from reporter.mortality_study.analysis.run import run_study
from reporter.mortality_study.inputs.schema import SCHEMAS
from reporter.scheme.analysis.valuation import Progress

if TYPE_CHECKING:
    from reporter.report.report import Report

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
    from reporter.mortality_study.exhibits.assembly import assemble

    progress("Running the study")
    return assemble(run_study(review), progress)
