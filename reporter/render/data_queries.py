"""The workbook of queries that goes back to whoever keeps the data."""

from collections.abc import Sequence

from reporter.errors import Problem
from reporter.inputs.examination import QuerySheet
from reporter.render.look import Look
from reporter.render.sheets import Book
from reporter.report.table import COUNT, TEXT

TITLE = "Queries on the data"
_HEADER = 3


def write_queries(sheets: Sequence[QuerySheet], others: Sequence[Problem]) -> bytes:
    """`others` are about the files as a whole."""
    book = Book(TITLE, Look())
    files = QuerySheet(
        "Files",
        "Queries on the files as a whole." if others else "There are no queries.",
        {"File": 28, "Line": 8, "Column or setting": 28, "Query": 90, "Reply": 36},
        [[p.file, p.line, p.key, f"{p.message} {p.remedy}".strip(), None] for p in others],
    )
    for queries in [*sheets, files] if others or not sheets else sheets:
        _sheet(book, queries)
    return book.close()


def _sheet(book: Book, queries: QuerySheet) -> None:
    sheet, unit = book.sheet(queries.name), COUNT if queries.has_counts else TEXT
    book.title(sheet, TITLE)
    book.put(sheet, 1, 0, queries.lead, font_color=book.look.muted)
    for place, (heading, width) in enumerate(queries.widths.items()):
        book.header(sheet, _HEADER, place, heading)
        sheet.set_column(place, place, width)
    style = {"align": "left", "valign": "top", "text_wrap": True, "bottom": 4}
    for number, row in enumerate(queries.rows, _HEADER + 1):
        for place, cell in enumerate(row):
            book.put(sheet, number, place, cell, unit, **style)
    sheet.freeze_panes(_HEADER + 1, 0)
    sheet.repeat_rows(_HEADER)
    if queries.rows:
        sheet.autofilter(_HEADER, 0, _HEADER + len(queries.rows), len(queries.widths) - 1)
