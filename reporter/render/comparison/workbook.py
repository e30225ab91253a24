"""A comparison as a workbook of unrounded numbers: summary, changes, inputs, and each table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from reporter.comparison.result import CellPair, Comparison, TableComparison
from reporter.render.comparison import words
from reporter.render.comparison.checks import checks, how_matched
from reporter.render.comparison.inputs import input_sides
from reporter.render.sheets import Book
from reporter.report.table import COUNT, DECIMAL, RATE, Cell, Unit

_FIGURES = ("Old", "New", "Change", "Relative")


def write_comparison_workbook(comparison: Comparison) -> bytes:
    book = Book("Comparison", words.look_for(comparison))
    summary = book.sheet("Summary")
    _changes(book, comparison)
    if comparison.inputs:
        sheet = _sheet(book, "Inputs", "Changed inputs", {"Input": 50, "Old": 40, "New": 40})
        for row, change in enumerate(comparison.inputs, 3):
            for column, text in enumerate((change.name, *input_sides(change))):
                book.put(sheet, row, column, text)
    if found := checks(comparison):
        sheet = book.sheet("Checks")
        book.title(sheet, "Totals, and figures repeated from the earlier report")
        for row, text in enumerate((t for c in found for t in (c.outcome, *c.findings, "")), 2):
            book.put(sheet, row, 0, text)
    book.title(summary, words.verdict(comparison))
    notes = [f"{label}: {side.name} ({kind})" for label, side, kind in words.sides(comparison)]
    notes += [*filter(None, [words.moved_dates(comparison)]), *words.caveats(comparison)]
    for row, note in enumerate(notes, 1):
        book.put(summary, row, 0, note)
    top = len(notes) + 2
    widths = {"Table": 34, "Status": 12, "Cells compared": 16, "Cells changed": 16, "Notes": 100}
    _header(book, summary, top, widths, numeric=(2, 3))
    for row, table in enumerate(comparison.tables, top + 1):
        details = " ".join([*how_matched(table, 20), *words.table_details(table, 200)])
        cells: list[Cell] = [table.id, table.status, len(table.pairs), len(table.changes), details]
        for column, cell in enumerate(cells):
            book.put(summary, row, column, cell, COUNT, indent=int(column == 4))
        if table.changes:
            book.link(summary, row, 0, _table(book, table), table.id)
    return book.close()


def _changes(book: Book, comparison: Comparison) -> None:
    widths = {"Table": 30, "Row": 36, "Column": 28} | dict.fromkeys(_FIGURES, 16)
    title = "Every changed cell, the largest movement first"
    sheet, changes = _sheet(book, "Changes", title, widths, range(3, 7)), comparison.changes
    for row, pair in enumerate(changes, 3):
        for column, text in enumerate((pair.table, pair.row_label, pair.column.key)):
            book.put(sheet, row, column, text)
        _figures(book, sheet, row, 3, pair, {})
    sheet.autofilter(2, 0, len(changes) + 2, 6)


def _table(book: Book, table: TableComparison) -> Any:
    sheet, shades = book.sheet(table.id), words.shades(book.look)
    book.title(sheet, table.title or table.id)
    book.header(sheet, 2, 0, "Row")
    sheet.set_column(0, 0, min(max(len(pair.row_label) for pair in table.pairs) + 4, 60))
    sheet.set_column(1, 4 * len(table.columns), 14)
    sheet.freeze_panes(3, 1)
    for place, column in enumerate(table.columns):
        book.put(sheet, 1, 1 + 4 * place, column.label, bold=True, left=1)
        for offset, name in enumerate(_FIGURES):
            book.header(sheet, 2, 1 + 4 * place + offset, name, numeric=True)
    for row, pairs in enumerate((row for row in table.rows if any(row)), 3):
        for place, pair in enumerate(pairs):
            if pair:
                shade = shades["down" if (pair.change or 0) < 0 else "up"]
                style = {"bg_color": shade} if pair.differs else {}
                book.put(sheet, row, 0, pair.row_label)
                _figures(book, sheet, row, 1 + 4 * place, pair, style)
    return sheet


def _figures(
    book: Book, sheet: Any, row: int, first: int, pair: CellPair, style: dict[str, str]
) -> None:
    unit = pair.unit
    moved = COUNT if unit.kind == "year" else DECIMAL if unit.kind == "count" else unit
    moved = replace(moved, digits=max(moved.digits, 2)) if pair.is_rate else moved
    cells: list[tuple[float | str | None, Unit]] = [
        (pair.old.value, unit),
        (pair.new.value, unit),
        (pair.change, moved),
        (pair.relative, RATE),
    ]
    for offset, (cell, shown) in enumerate(cells):
        book.put(sheet, row, first + offset, cell, shown, **style)


def _sheet(
    book: Book, name: str, title: str, widths: dict[str, int], numeric: Sequence[int] = ()
) -> Any:
    sheet = book.sheet(name)
    book.title(sheet, title)
    _header(book, sheet, 2, widths, numeric)
    sheet.freeze_panes(3, 0)
    return sheet


def _header(
    book: Book, sheet: Any, row: int, widths: dict[str, int], numeric: Sequence[int]
) -> None:
    for column, (name, width) in enumerate(widths.items()):
        book.header(sheet, row, column, name, column in numeric)
        sheet.set_column(column, column, width)
