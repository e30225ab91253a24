"""The workbook of data queries that goes back to the fund. It names members, unlike the review."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from reporter.errors import Problem
from reporter.pension_fund.inputs.census.checks import label
from reporter.pension_fund.inputs.census.examination import Finding
from reporter.pension_fund.inputs.census.messages import reason_for, value_in
from reporter.pension_fund.inputs.census.reading import Census
from reporter.render.look import Look
from reporter.render.sheets import Book
from reporter.report.table import COUNT, TEXT, Cell, Unit

TITLE = "Queries on the data"
MOST_ROWS = 20_000  # for one finding; a fault so common needs a new extract, not corrections

_HEADER = 3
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


def write_queries(
    census: Census | None, findings: Sequence[Finding], others: Sequence[Problem]
) -> bytes:
    book = Book(TITLE, Look())
    findings = [finding for finding in findings if finding.outcome in _OUTCOMES]
    if census:
        table = census.records.table
        _sheet(
            book,
            "Summary",
            f"{table.file.removeprefix('(given) ')}: {len(table):,} records. "
            + ("The next sheet lists each query." if findings else "There are no queries."),
            {"Query": 60, "Action": 18, "Records": 10, "Listed": 10},
            [
                [f.check.title, _OUTCOMES[f.outcome], len(f.rows), min(len(f.rows), MOST_ROWS)]
                for f in findings
            ],
            COUNT,
        )
        rows = [_record(census, f, int(row)) for f in findings for row in f.rows[:MOST_ROWS]]
        rows.sort(key=lambda row: row[0])
        _sheet(book, "Records", "Please fill in the last two columns.", _RECORD_COLUMNS, rows)
    if others or not census:
        _sheet(
            book,
            "Files",
            "Queries on the files as a whole." if others else "There are no queries.",
            {"File": 28, "Line": 8, "Column or setting": 28, "Query": 90, "Reply": 36},
            [[p.file, p.line, p.key, f"{p.message} {p.remedy}".strip(), None] for p in others],
        )
    return book.close()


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


def _sheet(
    book: Book,
    name: str,
    lead: str,
    widths: dict[str, int],
    rows: Sequence[Sequence[Cell]],
    unit: Unit = TEXT,
) -> None:
    sheet = book.sheet(name)
    book.title(sheet, TITLE)
    book.put(sheet, 1, 0, lead, font_color=book.look.muted)
    for place, (heading, width) in enumerate(widths.items()):
        book.header(sheet, _HEADER, place, heading)
        sheet.set_column(place, place, width)
    style = {"align": "left", "valign": "top", "text_wrap": True}
    style |= {"bottom": 1, "bottom_color": book.look.rule}
    for number, row in enumerate(rows, _HEADER + 1):
        for place, cell in enumerate(row):
            book.put(
                sheet,
                number,
                place,
                cell,
                unit,
                align="left",
                valign="top",
                text_wrap=True,
                bottom=4,
            )
    sheet.freeze_panes(_HEADER + 1, 0)
    sheet.repeat_rows(_HEADER)
    if rows:
        sheet.autofilter(_HEADER, 0, _HEADER + len(rows), len(widths) - 1)
