"""Findings in words: by row for the author, and in bulk for anything that may be passed on."""

from dataclasses import replace
from typing import Any

import numpy as np

from reporter.arrays import SEXES, Ints
from reporter.errors import Problem
from reporter.inputs.tables.columns import DataTable, Sheet
from reporter.inputs.tables.reader import MOST_SHOWN, by_row
from reporter.inputs.tables.source import setting
from reporter.scheme.inputs.census.columns import STATUSES
from reporter.scheme.inputs.census.examination import Finding

_FILL = "average (of like members), exclude, or a value to use"
_CHOICES = {
    "member_id": "keep or exclude",
    "status": f"exclude, {', '.join(STATUSES[:-1])} or {STATUSES[-1]}",
    "sex": "exclude, male or female",
    **dict.fromkeys(("birth_date", "hire_date", "salary", "pension", "weeks", "earnings"), _FILL),
    "dormant": "exclude or, up to the age of 89, keep",
    "other_columns": "blank or exclude",
    "duplicates": "keep-first, keep-last, keep (all of them) or exclude (all of them)",
    "monthly_amounts": "multiply (by twelve), keep or exclude",
    "yearly_amounts": "divide (it is yearly already), keep or exclude",
    "outliers": "keep, average or exclude",
    "deceased": "exclude or keep",
}
# With more faulty than this, in number and as a share, it is the column that is misread.
_MANY, _MANY_SHARE = 10, 0.5


def value_in(table: DataTable, column: str, row: int) -> Any:
    """What the file says, as text, a number or a date; None if it says nothing readable."""
    if table.empty[column][row]:
        return None
    value = table[column][row]
    if column in ("status", "sex"):
        return (STATUSES if column == "status" else SEXES)[value]
    if column in table.factors:
        value = round(value / table.factors[column][row], 9)
    return value.item() if isinstance(value, np.generic) else value


def reason_for(table: DataTable, column: str, row: int) -> str:
    """Why a cell could not be read, if it could not."""
    bad = table.unreadable.get(column)
    at = int(np.searchsorted(bad.rows, row)) if bad else 0
    return str(bad.reasons[at]) if bad and at < len(bad.rows) and bad.rows[at] == row else ""


def by_record(table: DataTable, finding: Finding) -> list[Problem]:
    """These name members and their values, so they are for the author's terminal only."""
    check, problems, rows = finding.check, [], finding.rows[:0]
    if not check.by_record:
        return [in_bulk(table, finding)]
    for part in table.by_sheet(finding.rows):
        sheet = table.sheet_of(part[0])
        if check.column in sheet.present or (check.column == "birth_date" and _has_ages(sheet)):
            rows = np.concatenate([rows, part])
        else:
            problems.append(_no_column(table, check.column, part))
    if not len(rows):
        return problems
    finding, named = replace(finding, rows=rows), rows
    if check.rule == "duplicates":
        named = np.sort(rows[np.unique(table["member_id"][rows], return_index=True)[1]])

    def say(i: int) -> str:
        member, value = table["member_id"][named[i]], value_in(table, check.column, named[i])
        who = f"Member {member[:40]}: " if member else ""
        if reason := reason_for(table, check.column, named[i]):
            return f"{who}{reason}"
        if check.rule == "duplicates":
            return _repeated(table, member, rows[table["member_id"][rows] == member])
        shown = f"{value:,.2f}".removesuffix(".00") if isinstance(value, float) else value
        title = check.title[0].lower() + check.title[1:] if who else check.title
        return (
            f"{who}{title}{'' if value is None or check.column == 'member_id' else f' ({shown})'}."
        )

    first, *rest = _by_code(table, finding) or by_row(table, check.column, named, say)
    return [*problems, replace(first, remedy=remedy_for(table, finding)), *rest]


def _has_ages(sheet: Sheet) -> bool:
    return bool(sheet.present & {"age", "birth_year"})


def _no_column(table: DataTable, column: str, rows: Ints) -> Problem:
    message = f"There is no column '{column}', which {_records(len(rows))} must have."
    example = setting(f"columns: {{{column}: <its heading>}}")
    others = ", ".join(table.sheet_of(rows[0]).others[:20])
    remedy = f"Add it or, if it has another heading{f' ({others})' if others else ''}, {example}."
    return replace(table.problem(rows[0], column, message, remedy), line=None)


def _repeated(table: DataTable, member: str, rows: Ints) -> str:
    differing = [
        name
        for name in table.columns
        if name in table.present and len({value_in(table, name, row) for row in rows[:100]}) > 1
    ]
    how = f"differ in {', '.join(differing)}" if differing else "are the same"
    return f"The id {member[:40]} is repeated, on {table.where(rows)}. The records {how}."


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
        table.problem(same[0], column, f"{_records(len(same))} ({table.where(same, 5)}): {reason}")
        for reason, same in by_reason.items()
    ]


def in_bulk(table: DataTable, finding: Finding) -> Problem:
    """With no id and no value, since warnings reach the manifest."""
    done = {"excluded": "; excluded by rule", "filled": "; filled in by rule"}
    where = f"{_records(len(finding.rows))} ({table.where(finding.rows, 5)})"
    message = f"{finding.check.title}: {where}{done.get(finding.outcome, '')}."
    remedy = remedy_for(table, finding) if finding.outcome == "doubtful" else ""
    return Problem(message, remedy, table.file, key=finding.check.column)


def remedy_for(table: DataTable, finding: Finding) -> str:
    check, name = finding.check, finding.check.rule
    if finding.rule:
        return (
            f"The rule '{name}: {finding.rule}' gives no possible value here. Correct the record."
        )
    action = "Correct the record" if check.stops else "Confirm it with the fund"
    if not check.by_record:
        return "Ask the fund for the dates."
    if not name:
        return f"{action}."
    if len(finding.rows) > max(_MANY, _MANY_SHARE * len(table)):
        return "So many fail that the column itself may be the wrong one. Check its heading."
    rule = f"give {check.under} 'rules: {{{name}: <choice>}}'"
    choices = f"The choices are {_CHOICES.get(name, 'exclude')}."
    if check.id.endswith("unreadable"):  # the cell's own message says how to correct it
        return f"Or {rule}. {choices}"
    return f"{action}, or {rule}. {choices}"


def _records(count: int) -> str:
    return f"{count:,} record{'' if count == 1 else 's'}"
