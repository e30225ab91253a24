"""Findings in words: by row for the author, and in bulk for anything that may be passed on."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES
from reporter.errors import Problem
from reporter.inputs.tables.columns import DataTable
from reporter.inputs.tables.reader import MOST_SHOWN, by_row
from reporter.inputs.tables.skipping import list_lines
from reporter.inputs.tables.source import setting
from reporter.scheme.inputs.census.columns import STATUSES
from reporter.scheme.inputs.census.examination import Finding

_SUGGESTED = {
    "member_id": "keep",
    "birth_date": "average",
    "hire_date": "average",
    "salary": "average",
    "pension": "average",
    "other_columns": "blank",
    "duplicates": "keep-first",
    "monthly_amounts": "multiply",
    "outliers": "keep",
}


def value_in(table: DataTable, column: str, row: int) -> Any:
    """What the file says, as text, a number or a date; None if it says nothing readable."""
    if table.empty[column][row]:
        return None
    value = table[column][row]
    if column in ("status", "sex"):
        return (STATUSES if column == "status" else SEXES)[value]
    return value.item() if isinstance(value, np.generic) else value


def reason_for(table: DataTable, column: str, row: int) -> str:
    """Why a cell could not be read, if it could not."""
    bad = table.unreadable.get(column)
    at = int(np.searchsorted(bad.rows, row)) if bad else 0
    return str(bad.reasons[at]) if bad and at < len(bad.rows) and bad.rows[at] == row else ""


def by_record(table: DataTable, finding: Finding) -> list[Problem]:
    """These name members and their values, so they are for the author's terminal only."""
    check, rows = finding.check, finding.rows
    if check.column not in table.present:
        message = f"There is no column '{check.column}', which {_records(len(rows))} must have."
        example = setting(f"columns: {{{check.column}: <its heading>}}")
        others = f" ({', '.join(table.others[:20])})" if table.others else ""
        remedy = f"Add it or, if it has another heading{others}, {example}."
        return [Problem(message, remedy, table.file, key=check.column)]

    def say(i: int) -> str:
        member, value = table["member_id"][rows[i]], value_in(table, check.column, rows[i])
        who = f"Member {member[:40]}: " if member else ""
        if reason := reason_for(table, check.column, rows[i]):
            return f"{who}{reason}"
        shown = f"{value:,.2f}".removesuffix(".00") if isinstance(value, float) else value
        if check.rule == "duplicates":
            same = rows[table["member_id"][rows] == member]
            return f"The id {member[:40]} is repeated, on {list_lines(table.lines[same])}."
        title = check.title[0].lower() + check.title[1:] if who else check.title
        return (
            f"{who}{title}{'' if value is None or check.column == 'member_id' else f' ({shown})'}."
        )

    problems = _by_code(table, finding) or by_row(table, check.column, rows, say)
    first = problems[0]
    return [
        Problem(first.message, remedy_for(finding), first.file, first.line, first.key),
        *problems[1:],
    ]


def _by_code(table: DataTable, finding: Finding) -> list[Problem]:
    """A few unknown codes on many lines are a few faults, each mended by one setting."""
    column, rows = finding.check.column, finding.rows
    if column not in ("status", "sex") or not finding.check.id.endswith("unreadable"):
        return []
    bad = table.unreadable[column]
    by_reason: dict[str, list[int]] = {}
    for row, reason in zip(rows, bad.reasons[np.searchsorted(bad.rows, rows)], strict=True):
        by_reason.setdefault(str(reason), []).append(row)
    if len(by_reason) > min(MOST_SHOWN, len(rows) / 3):
        return []
    return [
        table.problem(
            same[0], column, f"{_records(len(same))} ({list_lines(table.lines[same], 5)}): {reason}"
        )
        for reason, same in by_reason.items()
    ]


def in_bulk(table: DataTable, finding: Finding) -> Problem:
    """With no id and no value, since warnings reach the manifest."""
    done = {"excluded": "; excluded by rule", "filled": "; filled in by rule"}
    where = f"{_records(len(finding.rows))} ({list_lines(table.lines[finding.rows], 5)})"
    message = f"{finding.check.title}: {where}{done.get(finding.outcome, '')}."
    remedy = remedy_for(finding) if finding.outcome == "doubtful" else ""
    return Problem(message, remedy, table.file, key=finding.check.column)


def remedy_for(finding: Finding) -> str:
    name = finding.check.rule
    if finding.rule:
        return (
            f"The rule '{name}: {finding.rule}' gives no possible value here. Correct the record."
        )
    action = "Correct the record" if finding.check.stops else "Confirm it with the fund"
    if not name:
        return f"{action}."
    example = f"rules: {{{name}: {_SUGGESTED.get(name, 'exclude')}}}"
    if finding.check.id.endswith("unreadable"):  # the cell's own message says how to correct it
        return f"Or give {finding.check.under} a rule such as '{example}'."
    return f"{action}, or give {finding.check.under} a rule such as '{example}'."


def _records(count: int) -> str:
    return f"{count:,} record{'' if count == 1 else 's'}"
