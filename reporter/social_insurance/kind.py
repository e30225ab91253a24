"""What a national insurance scheme offers to the commands."""

from typing import ClassVar

from reporter.inputs.draft import Draft
from reporter.inputs.review import Schemas
from reporter.inputs.scenarios import GROUPS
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


class SocialInsurance(SchemeKind[InsuranceReview, InsuranceCashFlows]):
    schemas: ClassVar[Schemas] = {
        "review": InsuranceReviewFile,
        "scheme": Rules,
        "basis": Basis,
        "scenarios": InsuranceScenarios,
    }
    engine = InsuranceEngine()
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

        return assemble(review, valuations, progress)

    def next_tasks(self, review: InsuranceReview, draft: Draft) -> None:
        draft.to_review.append(
            "In scheme.yaml, list any increases in the ceiling since the last review, and move "
            "each 'first' to the next regular increase that is due."
        )
