"""A file of records with all that its checks found."""

from dataclasses import dataclass
from functools import cached_property

from reporter.errors import Problem
from reporter.inputs.folder import Folder
from reporter.scheme.inputs.census import messages
from reporter.scheme.inputs.census.examination import Finding
from reporter.scheme.inputs.census.records import Records


@dataclass(frozen=True)
class Examined:
    records: Records  # every record in the file, after the author's rules
    findings: list[Finding]

    @cached_property
    def errors(self) -> list[Problem]:
        table = self.records.table
        stopping = (finding for finding in self.findings if finding.outcome == "stops")
        problems = [p for finding in stopping for p in messages.by_record(table, finding)]
        if self.records.excluded.all():
            remedy = "Correct the records, or fill in their values."
            problems.append(Problem("The rules exclude every record.", remedy, table.file))
        return sorted(problems, key=lambda problem: (problem.file, problem.line or 0))

    def warn(self, folder: Folder) -> None:
        for finding in self.findings:
            if finding.outcome not in ("stops", "kept"):
                folder.warn(messages.in_bulk(self.records.table, finding))
