"""Reading a folder or a workbook of typed tables."""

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
from reporter.inputs.typed.layout import Layout, Line, find_layout, scale_in
from reporter.inputs.typed.printed_numbers import decimal_mark, read_cell
from reporter.inputs.typed.table import TypedCell, TypedTable, TypedTables
from reporter.inputs.units import split_unit

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
# What `extract` writes beside its tables.
_EXTRACT_RECORDS = ("index.csv", "flags.csv", "extract.json")
_Index = dict[str, dict[str, str]]


def read_typed(folder: Folder, name: str = ".") -> TypedTables:
    """The tables of a file, or of all the files in a folder, named from within `folder`.

    A CSV file is one table, named after it; so is each sheet of a workbook. What cannot be read
    is listed in the result's `unreadable`, not raised.
    """
    path, found = folder.path(name), TypedTables()
    if not path.is_dir():
        _read_file(folder, name, found)
        return found
    index = _index(folder, name) if (path / "index.csv").is_file() else None
    for file in sorted([*path.glob("*"), *path.glob("*/*")]):
        within = file.relative_to(folder.root).as_posix()
        is_hidden = any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
        if is_hidden or file.is_dir() or file.suffix.lower() == ".md":
            continue
        if index is not None and file.name in _EXTRACT_RECORDS:
            continue
        if file.suffix.lower() in SUFFIXES:
            _read_file(folder, within, found)
        else:
            found.notes.append(f"{within} is not a CSV file or a workbook, so was not read.")
    _describe(found, index or {})
    return found


def _index(folder: Folder, within: str) -> _Index | None:
    try:
        return _listed(read_grids(folder, as_source(f"{within}/index.csv"))[0])
    except InputError:
        return None  # it is read again as a table, and its fault given then


def _listed(grid: Grid) -> _Index | None:
    """What an index says of each table; None if it is not one."""
    keys, *rows = [[tidy(cell) for cell in cells] for cells in grid.cells] or [[]]
    if keys[:2] != ["id", "title"]:
        return None
    return {key_of(row[0], "-"): dict(zip(keys, row, strict=True)) for row in rows}


def _describe(found: TypedTables, index: _Index) -> None:
    for table_id in index.keys() & found.tables.keys():
        table, about = found.tables[table_id], index[table_id]
        page = about.get("page", "")
        found.tables[table_id] = replace(
            table,
            title=table.title or split_unit(about["title"])[0],
            factor=table.factor or scale_in([about.get("units", ""), about["title"]]),
            page=int(page) if page.isdecimal() else None,
        )


def _read_file(folder: Folder, name: str, found: TypedTables) -> None:
    stem = key_of(Path(name).stem, "-")
    try:
        grids = read_grids(folder, as_source(name))
    except InputError as error:
        found.unreadable += [(stem, problem) for problem in error.problems]
        return
    grids = [grid for grid in grids if grid.filled.any()] or grids[:1]
    index = next((_listed(g) for g in grids if plain_name(g.sheet) == "index"), None)
    for grid in grids:
        if index is not None and plain_name(grid.sheet) in ("index", "flags"):
            continue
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
    _describe(found, index or {})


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
    count = _key_width(rows, layout)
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


def _key_width(rows: Sequence[Sequence[TypedCell]], layout: Layout) -> int:
    """One column names the rows, unless its values mostly repeat, as a sex does beside ages."""
    width = 1
    while width < min(3, len(rows[0]) - 1):
        names = [tuple(entry.text for entry in row[:width]) for row in rows]
        distinct = {(tuple(layout.parents.get(at, ())), name) for at, name in enumerate(names)}
        if len(rows) < 4 or len(distinct) > len(rows) / 2 + (("",) * width in names):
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
