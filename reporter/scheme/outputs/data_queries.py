"""The queries on a census that go back to its keeper. They name members, unlike the review."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from reporter.errors import Problem
from reporter.inputs.examination import Examination, QuerySheet
from reporter.scheme.inputs.census import messages
from reporter.scheme.inputs.census.checks import label
from reporter.scheme.inputs.census.examination import Finding
from reporter.scheme.inputs.census.examined import Examined
from reporter.scheme.inputs.census.messages import reason_for, value_in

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
    census: Examined
    findings: Sequence[Finding]

    @property
    def summary(self) -> str:
        if self.census.errors:
            return ""
        size, valued = len(self.census.records.table), int((~self.census.records.excluded).sum())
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
        queries = [(int(row), f) for f in findings for row in f.rows[:MOST_ROWS]]
        queries.sort(key=lambda query: query[0])
        rows, columns = [_record(self.census, f, row) for row, f in queries], _RECORD_COLUMNS
        if table.sheets:
            rows = [[table.sheet_of(q[0]).name, *row] for q, row in zip(queries, rows, strict=True)]
            columns = {"Sheet": 18, **columns}
        lead = "Please fill in the last two columns."
        return [summary, QuerySheet("Records", lead, columns, rows)]


def _record(census: Examined, finding: Finding, row: int) -> list[Any]:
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
