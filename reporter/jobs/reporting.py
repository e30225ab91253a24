"""From a loaded review to its report."""

from reporter.inputs.review import Review
from reporter.kinds import kind_of
from reporter.progress import Progress, quiet
from reporter.report.report import Report


def report_of(review: Review, progress: Progress = quiet, warn: bool = False) -> Report:
    """With `warn`, a fault in the author's captions is a warning and not an error."""
    from reporter.render.wording.captions import worded

    return worded(kind_of(review).report(review, progress), warn=warn)
