"""What a mortality study offers to the commands."""

from collections.abc import Callable, Sequence

from reporter.errors import InputError, Problem
from reporter.inputs.draft import Draft
from reporter.inputs.review import BEST_ESTIMATE
from reporter.kind import Json, Kind
from reporter.mortality.linked import LinkedStudy
from reporter.mortality_study.analysis.offer import offer
from reporter.mortality_study.analysis.results import as_results
from reporter.mortality_study.analysis.run import run_study
from reporter.mortality_study.inputs.schema import SCHEMAS, StudyReview
from reporter.mortality_study.summary import study_rows
from reporter.progress import Progress
from reporter.report.report import Report


class MortalityStudy(Kind[StudyReview]):
    schemas = SCHEMAS
    has_next = True

    def check(self, review: StudyReview) -> None:
        run_study(review)

    def results(self, review: StudyReview, scenarios: Sequence[str], progress: Progress) -> Json:
        if set(scenarios) - {BEST_ESTIMATE}:
            message = "A mortality study has no scenarios."
            raise InputError(Problem(message, "Change a setting with --set instead.", "--scenario"))
        progress("Running the study")
        return as_results(run_study(review))

    def report(self, review: StudyReview, progress: Progress) -> Report:
        from reporter.mortality_study.exhibits.assembly import assemble

        progress("Running the study")
        return assemble(run_study(review), progress)

    def summary(self, review: StudyReview, results: Json) -> Sequence[Sequence[str]]:
        return study_rows(results)

    def carry_forward(self, review: StudyReview, draft: Draft, advice: dict[str, str]) -> None:
        from reporter.mortality_study.outputs.next_study import carry_study

        carry_study(review, draft)

    def mortality(self, read: Callable[[], StudyReview]) -> LinkedStudy:
        return offer(run_study(read()))
