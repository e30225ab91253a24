"""Any table file to its grids. The content decides the format, since names often mislead."""

import re

from reporter.errors import InputError, Problem, suggest
from reporter.inputs.folder import Folder
from reporter.inputs.tables.delimited import HeadingCount, read_delimited
from reporter.inputs.tables.grid import Grid
from reporter.inputs.tables.source import TableSource

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOT_TABLES = {
    rb"%PDF": "a PDF",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!": "a compressed file",
    rb"\x89PNG|\xff\xd8\xff": "a picture",
}
_MARKUP = (
    rb"(?i)(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(!doctype|html|\?xml|table|meta|style|div|body)"
)


def as_source(source: TableSource | str) -> TableSource:
    return TableSource(file=source) if isinstance(source, str) else source


def read_grids(
    folder: Folder, source: TableSource, headings: HeadingCount = lambda _: 0
) -> list[Grid]:
    """The sheets that the source names, or else all of them."""
    return named_sheets(all_grids(folder, source, headings), source)


def all_grids(
    folder: Folder, source: TableSource, headings: HeadingCount, reads_all: bool = False
) -> list[Grid]:
    """Where the source names some sheets, the others are empty unless it `reads_all`."""
    content = folder.read(source.file)
    if content.startswith(_WORKBOOKS):
        from reporter.inputs.tables.workbook import read_sheets

        only = () if reads_all else [name.strip().casefold() for name in source.named_sheets]
        return read_sheets(content, source.file, only)
    if re.match(_MARKUP, content[:400].replace(b"\0", b"")):
        from reporter.inputs.tables.web_page import read_web_page

        return read_web_page(content, folder, source)
    for start, what in _NOT_TABLES.items():
        if re.match(start, content[:200]):
            remedy = "Save the table from a spreadsheet as CSV or xlsx."
            raise InputError(Problem(f"This is {what}, not a table.", remedy, source.file))
    if named := source.named_sheets:
        message = f"This is a text file, so it has no sheet '{named[0]}'."
        raise InputError(Problem(message, "Remove the 'sheet' setting.", source.file))
    return [read_delimited(content, folder, source, headings)]


def named_sheets(grids: list[Grid], source: TableSource) -> list[Grid]:
    by_name = {grid.sheet.strip().casefold(): grid for grid in grids}
    chosen = {}
    for name in source.named_sheets:
        if (key := name.strip().casefold()) not in by_name:
            remedy = suggest(name, [grid.sheet for grid in grids])
            raise InputError(Problem(f"There is no sheet '{name}'.", remedy, source.file))
        chosen[key] = by_name[key]
    return list(chosen.values()) or grids


def read_cells(folder: Folder, source: TableSource | str) -> dict[str, list[list[str]]]:
    """Every row of every sheet as text, blank rows too. A text file is one sheet, named ""."""
    grids = read_grids(folder, as_source(source))
    return {grid.sheet: [grid.row(row) for row in range(len(grid))] for grid in grids}
