"""What a pension fund offers to the commands."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import ClassVar

from reporter.inputs.draft import Draft
from reporter.inputs.examination import Examination
from reporter.inputs.folder import Folder
from reporter.inputs.overlay import Change
from reporter.inputs.review import Schemas
from reporter.inputs.settings import Place, Settings
from reporter.kind import Json
from reporter.pension_fund.engine import FundEngine, FundValuations
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.data import FundReview, FundReviewFile
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.outputs import data_queries, next_review
from reporter.pension_fund.projection.project import FundCashFlows
from reporter.progress import Progress
from reporter.report.report import Report
from reporter.scheme.inputs.schema import ScenariosFile
from reporter.scheme.kind import SchemeKind


class PensionFund(SchemeKind[FundReview, FundCashFlows]):
    schemas: ClassVar[Schemas] = {
        "review": FundReviewFile,
        "scheme": Rules,
        "basis": Basis,
        "scenarios": ScenariosFile,
    }
    engine = FundEngine()
    histories = ("accounts", "investments")

    def assemble(
        self, review: FundReview, valuations: FundValuations, progress: Progress
    ) -> Report:
        from reporter.pension_fund.exhibits.assembly import assemble

        return assemble(review, valuations, progress)

    def examine(self, review: FundReview) -> Examination:
        return data_queries.examine(review)

    def examine_alone(self, folder: Folder, settings: Settings, day: date) -> Examination:
        found = super().examine_alone(folder, settings, day)
        return data_queries.examine_alone(folder, settings, day, found)

    def next_tasks(self, review: FundReview, draft: Draft) -> None:
        next_review.add_tasks(review, draft)

    def with_members(self, name: str) -> list[Change]:
        place = Place("--members")
        # The settings for reading the folder's own census do not describe this file.
        return [
            Change("review.data.grouped", None, place),
            Change("review.data.census", None, place),
            Change("review.data.census", name, place),
        ]

    def explain(self, review: FundReview, member: str, scenario: str) -> tuple[Json, Iterator[str]]:
        from reporter.pension_fund.outputs.explain import explain

        return explain(review, member, scenario)

    def list_members(
        self, review: FundReview, path: Path, scenario: str, progress: Progress
    ) -> None:
        from reporter.pension_fund.outputs.explain import write_members

        write_members(review, path, scenario, progress)
