"""From a loaded review to its report."""

from reporter.inputs.review import Review
from reporter.kinds import kind_of
from reporter.progress import Progress, quiet
from reporter.report.report import Report


def report_of(review: Review, progress: Progress = quiet) -> Report:
    return kind_of(review).report(review, progress)
