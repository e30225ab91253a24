"""The queries on the contributors' and the pensioners' records, for `check`."""

from dataclasses import dataclass, replace
from datetime import date

from reporter.errors import Problem, Problems
from reporter.inputs.examination import Examination, QuerySheet
from reporter.inputs.folder import Folder
from reporter.inputs.settings import Settings
from reporter.scheme.inputs.census.examined import Examined
from reporter.scheme.outputs.data_queries import CensusExamination
from reporter.social_insurance.inputs.records.reading import (
    examine_contributors,
    examine_pensioners,
)
from reporter.social_insurance.inputs.records.source import ContributorSource, PensionerSource


@dataclass(kw_only=True)
class RecordsExamination(Examination):
    files: dict[str, CensusExamination]

    @property
    def summary(self) -> str:
        return " ".join(
            each.summary.replace("Census", name) for name, each in self.files.items()
        ).strip()

    @property
    def has_queries(self) -> bool:
        return any(each.has_queries for each in self.files.values())

    def by_record(self, warnings: list[Problem]) -> list[Problem]:
        for each in self.files.values():
            warnings = each.by_record(warnings)
        return warnings

    def listed(self) -> set[Problem]:
        return {problem for each in self.files.values() for problem in each.listed()}

    def sheets(self) -> list[QuerySheet]:
        return [
            replace(sheet, name=f"{name} {sheet.name.lower()}")
            for name, each in self.files.items()
            for sheet in each.sheets()
        ]


def examine(folder: Folder, settings: Settings, day: date, found: Examination) -> Examination:
    """The records need only their own settings and the valuation date. They add to `found`."""
    problems, files = Problems(found.errors), dict[str, Examined]()
    with problems.gather():
        if settings.get(key := ("review", "data", "contributors")):
            source = settings.validate(ContributorSource, key)
            files["Contributor"] = examine_contributors(folder, source, day)
    with problems.gather():
        if settings.get(key := ("review", "data", "pensioners")):
            files["Pensioner"] = examine_pensioners(
                folder, settings.validate(PensionerSource, key), day
            )
    if not files:
        return Examination(problems)
    return RecordsExamination(
        [*problems, *(error for each in files.values() for error in each.errors)],
        files={
            name: CensusExamination(census=each, findings=each.findings)
            for name, each in files.items()
        },
    )
