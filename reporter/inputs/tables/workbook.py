"""The sheets of an xlsx, xls or ods workbook as grids."""

import io
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any

from reporter.errors import InputError, Problem, suggest
from reporter.inputs.tables.grid import Grid, grid_of
from reporter.inputs.tables.source import TableSource
from reporter.inputs.tables.tidying import NATIVE
from reporter.inputs.tables.workbook_scan import Errors, scan


def read_sheets(content: bytes, source: TableSource) -> list[Grid]:
    """The sheet that the source names, or else all of them."""
    try:
        return list(_sheets(content, source))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # each format's library fails in its own way, one with a Rust panic
        message = "The workbook cannot be opened: it is damaged, or has a password."
        remedy = "Open it in a spreadsheet and save a copy as xlsx or CSV, without a password."
        raise InputError(Problem(message, remedy, source.file)) from None


def _sheets(content: bytes, source: TableSource) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    errors = scan(content, source.file)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [s for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
    if source.sheet is not None:
        names, wanted = [s.name for s in sheets], source.sheet.strip().casefold()
        sheets = [s for s in sheets if s.name.strip().casefold() == wanted]
        if not sheets:
            message = f"There is no sheet '{source.sheet}'."
            raise InputError(Problem(message, suggest(source.sheet, names), source.file))
    for sheet in sheets:
        values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        grid = grid_of(_rows(values, errors.get(sheet.name, {})), source.file, sheet=sheet.name)
        yield replace(grid, hidden=sheet.visible != SheetVisibleEnum.Visible)


def _rows(values: list[list[Any]], errors: Errors) -> Iterator[tuple[int, list[str]]]:
    for (row, column), error in errors.items():
        values.extend([] for _ in range(row + 1 - len(values)))
        values[row].extend([""] * (column + 1 - len(values[row])))
        values[row][column] = error
    for line, cells in enumerate(values, 1):
        yield line, [_text(cell) for cell in cells]


def _text(value: object) -> str:
    if isinstance(value, str):
        return value.replace("\0", " ")
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else NATIVE + repr(value)
    return str(value.date() if isinstance(value, datetime) else value)
