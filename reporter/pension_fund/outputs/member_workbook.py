"""A row for each member, streamed to a workbook or a CSV file."""

import csv
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

from numpy.typing import NDArray

from reporter.render.sheets import number_format
from reporter.report.records import as_text, guarded
from reporter.report.table import Cell, Column

Batches = Iterable[Mapping[str, NDArray[Any]]]

ROWS_ON_A_SHEET = 1_000_000  # a sheet can hold little more


def write_member_csv(path: Path, columns: Sequence[Column], batches: Batches) -> None:
    # The mark lets a spreadsheet see that the file is Unicode.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(column.key for column in columns)
        for row in _rows(columns, batches):
            writer.writerow(guarded(c) if isinstance(c, str) else as_text(c) for c in row)


def write_member_workbook(
    path: Path, columns: Sequence[Column], batches: Batches, notes: Sequence[str]
) -> None:
    """Each row is written out as it comes. Working files go beside `path`."""
    import xlsxwriter

    book = xlsxwriter.Workbook(str(path), {"constant_memory": True, "tmpdir": str(path.parent)})
    book.use_zip64()
    book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
    bold, day = book.add_format({"bold": True}), book.add_format({"num_format": "d mmm yyyy"})
    numbers = [book.add_format({"num_format": number_format(c.unit)}) for c in columns]
    sheet: Any = None
    for index, row in enumerate(_rows(columns, batches)):
        page, line = divmod(index, ROWS_ON_A_SHEET)
        if not line:
            sheet = book.add_worksheet(f"Members {page + 1}" if page else "Members")
            sheet.freeze_panes(1, 1)
            for place, column in enumerate(columns):
                width = 32 if column.key in ("employer", "tiers", "offset_basis") else 12
                sheet.set_column(place, place, max(len(column.key) + 3, width))
                sheet.write_string(0, place, column.key, bold)
        for place, cell in enumerate(row):
            if isinstance(cell, str):
                sheet.write_string(line + 1, place, cell)
            elif isinstance(cell, date):
                sheet.write_datetime(line + 1, place, cell, day)
            elif cell is not None:
                sheet.write_number(line + 1, place, cell, numbers[place])
    sheet = book.add_worksheet("Notes")
    sheet.set_column(0, 0, 26)
    for line, note in enumerate(notes):
        sheet.write_string(line, 0, note, None if line else bold)
    for line, column in enumerate(columns, len(notes) + 1):
        sheet.write_string(line, 0, column.key, bold)
        sheet.write_string(line, 1, column.heading)
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None  # the OSError behind it


def _rows(columns: Sequence[Column], batches: Batches) -> Iterator[tuple[Cell, ...]]:
    for batch in batches:
        yield from zip(*(_cells(batch[column.key]) for column in columns), strict=True)


def _cells(values: NDArray[Any]) -> list[Cell]:
    if values.dtype.kind == "b":
        return ["yes" if value else "no" for value in values.tolist()]
    return [None if value != value or value == "" else value for value in values.tolist()]
