"""The queries on a census that go back to the fund. They name members, unlike the review."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from reporter.errors import Problem, Problems
from reporter.inputs.examination import Examination, QuerySheet
from reporter.inputs.folder import Folder
from reporter.inputs.settings import Settings
from reporter.pension_fund.analysis.reconciliation.censuses import dated_last_census
from reporter.pension_fund.inputs.census import messages
from reporter.pension_fund.inputs.census.checks import label
from reporter.pension_fund.inputs.census.examination import Finding
from reporter.pension_fund.inputs.census.last_census import compare_with_last
from reporter.pension_fund.inputs.census.messages import reason_for, value_in
from reporter.pension_fund.inputs.census.reading import Census, examine_census
from reporter.pension_fund.inputs.census.source import CensusSource
from reporter.pension_fund.inputs.data import FundReview

MOST_ROWS = 20_000  # for one finding; a fault so common needs a new extract, not corrections

_OUTCOMES = {
    "stops": "Must be corrected",
    "doubtful": "Please confirm",
    "excluded": "Excluded for now",
    "filled": "Estimated for now",
}
_RECORD_COLUMNS = {
    "Line": 8,
    "Member id": 14,
    "Status": 10,
    "Column": 18,
    "Value given": 16,
    "Query": 60,
    "Action": 18,
    "Correct value": 16,
    "Comment": 36,
}


@dataclass(kw_only=True)
class CensusExamination(Examination):
    census: Census
    findings: Sequence[Finding]

    @property
    def summary(self) -> str:
        if self.census.errors:
            return ""
        size, valued = len(self.census.records.table), len(self.census.members)
        return f"Census records: {size:,} in, {valued:,} valued, {size - valued:,} excluded."

    @property
    def has_queries(self) -> bool:
        return bool(self.findings)

    def by_record(self, warnings: list[Problem]) -> list[Problem]:
        table = self.census.records.table
        doubts = {messages.in_bulk(table, f): f for f in self.findings if f.outcome == "doubtful"}
        return [
            problem
            for warning in warnings
            for problem in (
                messages.by_record(table, doubts[warning]) if warning in doubts else [warning]
            )
        ]

    def listed(self) -> set[Problem]:
        table = self.census.records.table
        return {*self.census.errors, *(messages.in_bulk(table, f) for f in self.findings)}

    def sheets(self) -> list[QuerySheet]:
        table = self.census.records.table
        findings = [finding for finding in self.findings if finding.outcome in _OUTCOMES]
        summary = QuerySheet(
            "Summary",
            f"{table.file.removeprefix('(given) ')}: {len(table):,} records. "
            + ("The next sheet lists each query." if findings else "There are no queries."),
            {"Query": 60, "Action": 18, "Records": 10, "Listed": 10},
            [
                [f.check.title, _OUTCOMES[f.outcome], len(f.rows), min(len(f.rows), MOST_ROWS)]
                for f in findings
            ],
            has_counts=True,
        )
        rows = [_record(self.census, f, int(row)) for f in findings for row in f.rows[:MOST_ROWS]]
        rows.sort(key=lambda row: row[0])
        lead = "Please fill in the last two columns."
        return [summary, QuerySheet("Records", lead, _RECORD_COLUMNS, rows)]


def examine(review: FundReview) -> Examination:
    """The census by itself, and against the last review's."""
    folder, about = review.folder, review.about
    if not about.data.census:
        return Examination()
    census = examine_census(folder, about.data.census, about.valuation_date)
    problems, findings = Problems(), list(census.findings)
    with problems.gather():
        before = None if census.errors else dated_last_census(review)
        if last := compare_with_last(folder, about, census, before):
            findings += last.findings
    return CensusExamination(problems, census=census, findings=findings)


def examine_alone(folder: Folder, settings: Settings, day: date, found: Examination) -> Examination:
    """The census needs only its own settings and the valuation date. It adds to `found`."""
    problems, key = Problems(found.errors), ("review", "data", "census")
    if settings.get(key):
        with problems.gather():
            census = examine_census(folder, settings.validate(CensusSource, key), day)
            errors = [*problems, *census.errors]
            return CensusExamination(errors, census=census, findings=census.findings)
    return Examination(problems)


def _record(census: Census, finding: Finding, row: int) -> list[Any]:
    table, column = census.records.table, finding.check.column
    value = value_in(table, column, row)
    return [
        int(table.lines[row]),
        table["member_id"][row],
        value_in(table, "status", row),
        label(column),
        # Spreadsheets cannot hold an earlier day as a date.
        str(value) if isinstance(value, date) and value < date(1900, 3, 1) else value,
        reason_for(table, column, row).split(" Correct it, or")[0] or finding.check.title,
        _OUTCOMES[finding.outcome],
        None,
        None,
    ]
