"""A census file to the members who are valued."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.reader import read_table
from reporter.pension_fund.inputs.census import messages
from reporter.pension_fund.inputs.census.columns import census_columns
from reporter.pension_fund.inputs.census.examination import Finding, examine
from reporter.pension_fund.inputs.census.records import Records
from reporter.pension_fund.inputs.census.source import CensusSource
from reporter.pension_fund.inputs.members import Members


@dataclass(frozen=True)
class Census:
    records: Records  # every record in the file, after the author's rules
    findings: list[Finding]

    @cached_property
    def members(self) -> Members:
        return self.records.members()

    @cached_property
    def errors(self) -> list[Problem]:
        table = self.records.table
        stopping = (finding for finding in self.findings if finding.outcome == "stops")
        problems = [p for finding in stopping for p in messages.by_record(table, finding)]
        if self.records.excluded.all():
            remedy = "Correct the records, or fill in their values."
            problems.append(Problem("The rules exclude every record.", remedy, table.file))
        return sorted(problems, key=lambda problem: problem.line or 0)


def read_census(folder: Folder, source: CensusSource, valuation_date: date) -> Census:
    """A census that is fit to value. Raises every fault at once."""
    census = examine_census(folder, source, valuation_date)
    if census.errors:
        raise InputError(*census.errors)
    return census


def examine_census(folder: Folder, source: CensusSource, valuation_date: date) -> Census:
    """Read and check a census, once for all scenarios, whether or not it is fit to value."""

    def work() -> Census:
        table = read_table(folder, source, census_columns(valuation_date), keep_faults=True)
        records = Records(table, valuation_date, source.stand_in_dates)
        findings = examine(records, source.rules)
        for finding in findings:
            if finding.outcome not in ("stops", "kept"):
                folder.warn(messages.in_bulk(table, finding))
        return Census(records, findings)

    return folder.once(("census", repr(source), valuation_date), work)
