"""Tables read from a printed report, as CSV files or one workbook. Every cell is text."""

import csv
import io
from collections.abc import Iterator, Sequence
from datetime import datetime

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.printed import PrintedTable
from reporter.report.records import guarded

Rows = list[list[str]]
_SHEET_NAME = 31  # characters, at most


def as_csv_files(tables: Sequence[PrintedTable]) -> dict[str, bytes]:
    return {f"{name}.csv": _csv(rows) for name, rows in _parts(tables, [t.id for t in tables])}


def as_workbook(tables: Sequence[PrintedTable]) -> bytes:
    import xlsxwriter

    names = _sheet_names(tables)
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same tables, the same bytes
        text = {"num_format": "@", "valign": "top"}
        heading = book.add_format({**text, "bold": True, "bottom": 1, "text_wrap": True})
        words, figure = book.add_format(text), book.add_format({**text, "align": "right"})
        for name, rows in _parts(tables, names):
            sheet = book.add_worksheet(name)
            for n, row in enumerate(rows):
                for i, cell in enumerate(row):
                    style = figure if i and wording.is_figure(cell) else words
                    sheet.write_string(n, i, cell, style if n else heading)
            for i in range(len(rows[0])):
                sheet.set_column(i, i, min(60, 2 + max([12, *(len(row[i]) for row in rows[1:])])))
            sheet.freeze_panes(1, 0)
            sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return content.getvalue()


def _sheet_names(tables: Sequence[PrintedTable]) -> list[str]:
    """An id that is too long for a sheet is cut short, and given the table's place in the order."""
    return [
        table.id if len(table.id) <= _SHEET_NAME else f"{table.id[: _SHEET_NAME - 5]}_{n}"
        for n, table in enumerate(tables, 1)
    ]


def _parts(tables: Sequence[PrintedTable], names: list[str]) -> Iterator[tuple[str, Rows]]:
    index = [["id", "title", "page", "number", "units", "notes", "flags"]]
    flags = [["id", "page", "row", "column", "printed", "reason"]]
    for name, table in zip(names, tables, strict=True):
        notes, count = " ".join([*table.notes, *_marks(table)]), str(len(table.flags))
        index.append(
            [name, table.title, str(table.page or ""), table.number, table.units, notes, count]
        )
        for flag in table.flags:
            place = [str(table.page or ""), "", "", ""]
            if flag.row is not None and flag.column is not None:
                row = table.rows[flag.row]
                place = [
                    str(row.page or ""),
                    row.label,
                    table.columns[flag.column],
                    row.cells[flag.column],
                ]
            flags.append([name, *place, flag.reason])
    yield "index", index
    if flags[1:]:
        yield "flags", flags
    for name, table in zip(names, tables, strict=True):
        body = [
            ["  " * row.indent * bool(row.label) + row.label, *row.cells[1:]] for row in table.rows
        ]
        yield name, [list(table.columns), *body]


def _marks(table: PrintedTable) -> Iterator[str]:
    for mark in table.marks:
        row = table.rows[mark.row]
        place = row.label + f", {table.columns[mark.column] or row.cells[mark.column]}" * bool(
            mark.column
        )
        yield f"[Mark {mark.mark} is on: {place}]"


def _csv(rows: Rows) -> bytes:
    """A negative figure or a dash cannot be a formula, so it needs no guarding apostrophe."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [cell if wording.is_figure(cell) else guarded(cell) for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8")
