"""Any table file to its grids. The content decides the format, since names often mislead."""

import re

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.tables.delimited import HeadingCount, read_delimited
from reporter.inputs.tables.grid import Grid
from reporter.inputs.tables.source import TableSource

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOT_TABLES = {
    rb"%PDF": "a PDF",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!": "a compressed file",
    rb"\x89PNG|\xff\xd8\xff": "a picture",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)": "a web page or XML",
}


def as_source(source: TableSource | str) -> TableSource:
    return TableSource(file=source) if isinstance(source, str) else source


def read_grids(
    folder: Folder, source: TableSource, headings: HeadingCount = lambda _: 0
) -> list[Grid]:
    content = folder.read(source.file)
    if content.startswith(_WORKBOOKS):
        from reporter.inputs.tables.workbook import read_sheets

        return read_sheets(content, source)
    for start, what in _NOT_TABLES.items():
        if re.match(start, content[:200]):
            remedy = "Save the table from a spreadsheet as CSV or xlsx."
            raise InputError(Problem(f"This is {what}, not a table.", remedy, source.file))
    if source.sheet is not None:
        message = f"This is a text file, so it has no sheet '{source.sheet}'."
        raise InputError(Problem(message, "Remove the 'sheet' setting.", source.file))
    return [read_delimited(content, folder, source, headings)]


def read_cells(folder: Folder, source: TableSource | str) -> dict[str, list[list[str]]]:
    """Every row of every sheet as text, blank rows too. A text file is one sheet, named ""."""
    grids = read_grids(folder, as_source(source))
    return {grid.sheet: [grid.row(row) for row in range(len(grid))] for grid in grids}
