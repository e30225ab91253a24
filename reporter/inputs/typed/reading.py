"""Reading a folder or a workbook of typed tables."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from statistics import median_high

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.names import key_of, plain_name
from reporter.inputs.parsing import year_of
from reporter.inputs.tables.files import as_source, read_grids
from reporter.inputs.tables.grid import Grid
from reporter.inputs.tables.tidying import NATIVE, tidy
from reporter.inputs.typed.layout import Layout, Line, find_layout
from reporter.inputs.typed.printed_numbers import decimal_mark, read_cell
from reporter.inputs.typed.table import TypedCell, TypedTable, TypedTables
from reporter.inputs.units import split_unit

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def read_typed(folder: Folder, name: str = ".") -> TypedTables:
    """The tables of a file, or of all the files in a folder, named from within `folder`.

    A CSV file is one table, named after it; so is each sheet of a workbook. What cannot be read
    is listed in the result's `unreadable`, not raised.
    """
    path, found = folder.path(name), TypedTables()
    if not path.is_dir():
        _read_file(folder, name, found)
        return found
    for file in sorted([*path.glob("*"), *path.glob("*/*")]):
        within = file.relative_to(folder.root).as_posix()
        is_hidden = any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
        if is_hidden or file.is_dir() or file.suffix.lower() == ".md":
            continue
        if file.suffix.lower() in SUFFIXES:
            _read_file(folder, within, found)
        else:
            found.notes.append(f"{within} is not a CSV file or a workbook, so was not read.")
    return found


def _read_file(folder: Folder, name: str, found: TypedTables) -> None:
    stem = key_of(Path(name).stem, "-")
    try:
        grids = read_grids(folder, as_source(name))
    except InputError as error:
        found.unreadable += [(stem, problem) for problem in error.problems]
        return
    grids = [grid for grid in grids if grid.filled.any()] or grids[:1]
    for grid in grids:
        is_named = grid.sheet and (len(grids) > 1 or not plain_name(grid.sheet).startswith("sheet"))
        table_id = key_of(grid.sheet, "-") if is_named else stem
        place = f"{name}, sheet '{grid.sheet}'" if grid.sheet else name
        if len(grids) > 1 and plain_name(grid.sheet) in ("index", "contents", "notes", "read me"):
            found.notes.append(f"{place} was taken to describe the tables, and not to be one.")
            continue
        try:
            layout = find_layout(_lines(grid))
            table, problems = typed_table(table_id, place, layout, grid.separator, bool(grid.sheet))
        except ValueError as error:
            found.unreadable.append((table_id, Problem(str(error), file=place)))
            continue
        found.unreadable += [(table_id, problem) for problem in problems]
        if table_id in found.tables:
            problem = Problem("Another table has this name.", "Rename or remove one.", place)
            found.unreadable.append((table_id, problem))
        else:
            found.tables[table_id] = table


def typed_table(
    table_id: str, place: str, layout: Layout, separator: str = ",", is_sheet: bool = False
) -> tuple[TypedTable, list[Problem]]:
    """Raises ValueError if its decimal mark cannot be told."""
    mark = decimal_mark((cell for _, cells in layout.body for cell in cells[1:]), separator)
    rows, problems = [], []
    for line, cells in layout.body:
        label, row = tidy(cells[0]), []
        own = 1.0 if label.endswith("(number)") else split_unit(label)[1]
        for index, (raw, factor) in enumerate(zip(cells, layout.factors, strict=True)):
            try:
                row.append(read_cell(raw, mark, (own or factor) if index else factor))
            except ValueError as error:
                problems.append(Problem(str(error), "", place, line, layout.headings[index].key))
                row.append(TypedCell(""))
        rows.append(row)
    count = _key_width(rows)
    for row, above in zip(rows[1:], rows, strict=False):
        for index in range(count - 1):  # print gives a repeated label only once
            row[index] = row[index] if row[index].text else above[index]
    if is_sheet:
        rows = _with_lost_zeros(rows, layout, count)
    lines = [line for line, _ in layout.body]
    parts = (layout.headings, rows, lines, count, layout.factor, layout.skipped, layout.parents)
    return TypedTable(table_id, layout.title, place, *parts), problems


def _lines(grid: Grid) -> list[Line]:
    """Cells keep the mark of a workbook's own numbers, whose decimals always follow a point."""
    return [
        (line, [cell if cell.startswith(NATIVE) else tidy(cell) for cell in cells])
        for line, cells in zip(grid.lines.tolist(), grid.cells, strict=True)
    ]


def _key_width(rows: Sequence[Sequence[TypedCell]]) -> int:
    """One column names the rows, unless its values mostly repeat, as a sex does beside ages."""
    width = 1
    while width < min(3, len(rows[0]) - 1):
        counts = Counter(tuple(entry.text for entry in row[:width]) for row in rows)
        if len(rows) < 4 or len(counts) > len(rows) / 2 + (("",) * width in counts):
            break
        width += 1
    return width


def _with_lost_zeros(
    rows: list[list[TypedCell]], layout: Layout, count: int
) -> list[list[TypedCell]]:
    """A workbook stores 5.0 as 5, so a figure is given the decimals usual for its series."""

    def restored(series: Sequence[TypedCell]) -> list[TypedCell]:
        usual = median_high([e.digits for e in series if e.digits is not None] or [0])
        return [
            replace(e, digits=usual)
            if e.digits is not None and e.digits < usual and not e.is_year
            else e
            for e in series
        ]

    if all(year_of(heading.label) for heading in layout.headings[count:]):
        return [[*row[:count], *restored(row[count:])] for row in rows]
    if sum(row[count - 1].number is not None for row in rows) > len(rows) / 2:
        columns = [c if i < count else restored(c) for i, c in enumerate(zip(*rows, strict=True))]
        return [list(row) for row in zip(*columns, strict=True)]
    return rows
