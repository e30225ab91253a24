"""What a national insurance scheme offers to the commands."""

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import ClassVar

from reporter.errors import InputError
from reporter.inputs.draft import Draft
from reporter.inputs.examination import Examination
from reporter.inputs.folder import Folder
from reporter.inputs.review import Schemas
from reporter.inputs.scenarios import GROUPS
from reporter.inputs.settings import Settings
from reporter.kind import Json
from reporter.progress import Progress
from reporter.report.report import Report
from reporter.scheme.kind import SchemeKind
from reporter.social_insurance.engine import (
    InsuranceCashFlows,
    InsuranceEngine,
    InsuranceValuations,
)
from reporter.social_insurance.inputs.basis import Basis
from reporter.social_insurance.inputs.review_file import InsuranceReviewFile, InsuranceScenarios
from reporter.social_insurance.inputs.rules import Rules
from reporter.social_insurance.inputs.schema import InsuranceReview
from reporter.social_insurance.outputs import data_queries


class SocialInsurance(SchemeKind[InsuranceReview, InsuranceCashFlows]):
    schemas: ClassVar[Schemas] = {
        "review": InsuranceReviewFile,
        "scheme": Rules,
        "basis": Basis,
        "scenarios": InsuranceScenarios,
    }
    engine: InsuranceEngine = InsuranceEngine()
    scenario_groups = (*GROUPS, "ceiling", "formula", "survivors", "package", "self-employed")
    histories = ("accounts", "branch_accounts", "head_counts", "portfolio")
    superseded = ("expected", "quoted_changes")
    event_examples = (
        "  # - {date: {day}, title: Pension age of 62, set: {scheme.retirement.age: 62}}"
    )

    def assemble(
        self, review: InsuranceReview, valuations: InsuranceValuations, progress: Progress
    ) -> Report:
        from reporter.social_insurance.exhibits.assembly import assemble

        self.engine.question(review)
        return assemble(review, valuations, progress)

    def results(
        self, review: InsuranceReview, scenarios: Sequence[str], progress: Progress
    ) -> Json:
        results = super().results(review, scenarios, progress)
        self.engine.question(review)
        return results

    def examine(self, review: InsuranceReview) -> Examination:
        day = review.about.valuation_date
        return data_queries.examine(review.folder, review.settings, day, Examination())

    def examine_alone(self, folder: Folder, settings: Settings, day: date) -> Examination:
        return data_queries.examine(
            folder, settings, day, super().examine_alone(folder, settings, day)
        )

    def explain(
        self, review: InsuranceReview, member: str, scenario: str
    ) -> tuple[Json, Iterator[str]]:
        from reporter.social_insurance.outputs.explain import explain

        return explain(review, member, scenario)

    def list_members(
        self, review: InsuranceReview, path: Path, scenario: str, progress: Progress
    ) -> None:
        message = "A national scheme is projected by cohort, so has no value for each person."
        raise InputError(review.problem("review.kind", message, "Explain one, with --member ID."))

    def next_tasks(self, review: InsuranceReview, draft: Draft) -> None:
        draft.to_review.append(
            "In scheme.yaml, list any increases in the ceiling since the last review, and move "
            "each 'first' to the next regular increase that is due."
        )
