"""A file to typed columns."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from reporter.arrays import Flags, Ints
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables import skipping
from reporter.inputs.tables.columns import Column, DataTable, Kind, Unreadable
from reporter.inputs.tables.conversion import Conversion
from reporter.inputs.tables.converted import Converted
from reporter.inputs.tables.files import as_source, read_grids
from reporter.inputs.tables.header import Header, Headings
from reporter.inputs.tables.source import TableSource
from reporter.inputs.tables.tidying import quoted
from reporter.inputs.units import is_units

# Faults of one kind that are shown one by one. The rest are counted.
MOST_SHOWN = 25

_NO_VALUE: dict[str, Any] = {
    "text": np.array("", dtype=object),
    "number": np.nan,
    "rate": np.nan,
    "date": np.datetime64("NaT", "D"),
    "choice": -1,
}


def read_table(
    folder: Folder,
    source: TableSource | str,
    columns: Sequence[Column],
    *,
    others: Kind | None = None,
    keep_faults: bool = False,
    may_be_empty: bool = False,
) -> DataTable:
    """Read the named columns. Raises every fault at once, each with its line.

    With `others`, every other column is read too, as that kind and under its own heading.
    With `keep_faults`, a missing or unreadable cell is handed back as empty, for the caller to
    deal with; a file that is ambiguous as a whole is still refused.
    """
    source = as_source(source)
    headings = Headings(columns, source)
    header = headings.find(read_grids(folder, source, headings.count))
    if others:
        _check_distinct(header)
        extra = [Column(heading, others, optional=True) for heading in header.others]
        columns = headings.columns = [*columns, *extra]
        header = replace(header, positions=header.positions | header.others)
    present = [column for column in columns if column.name in header.positions]
    rows, units, skipped = _body(header)
    header = replace(header, units=units)
    conversion = Conversion(header, source, rows)
    read = conversion.run(present)
    not_records = skipping.rows_to_skip(header, rows, present, read)
    skipped |= {int(header.grid.lines[rows[i]]): what for i, what in not_records.items()}
    kept = np.ones(len(rows), dtype=bool)
    kept[list(not_records)] = False
    table = _table(header, columns, read, rows, kept)

    problems = Problems(_slipped(header, table, rows[kept]) or conversion.problems)
    is_ambiguous = bool(problems)
    problems += headings.other_units(header)
    if not len(table) and not may_be_empty:
        problems.append(header.problem("There are no rows under the headings.", "Add them."))
    if not keep_faults and not is_ambiguous:
        problems += sorted(cell_problems(table, present), key=lambda p: p.line or 0)
    problems.raise_any()
    notes = [skipping.note_of(header.file, skipped)] if skipped else []
    for note in (*notes, *conversion.notes, *(() if others else headings.misspelt(header))):
        folder.warn(note)
    return table


def cell_problems(table: DataTable, columns: Sequence[Column]) -> list[Problem]:
    """The cells that are unreadable, or empty where a value is needed."""
    problems = []
    for column in columns:
        name = column.name
        if bad := table.unreadable.get(name):
            problems += by_row(table, name, bad.rows, lambda i, b=bad: str(b.reasons[i]))  # type: ignore[misc]
        if not (column.optional or column.blanks):
            rows = np.flatnonzero(table.empty[name] & ~table.is_unreadable(name))
            problems += by_row(table, name, rows, lambda _: "The cell is empty. Fill it in.")
    return problems


def by_row(table: DataTable, column: str, rows: Ints, say: Callable[[int], str]) -> list[Problem]:
    """A problem for each of the first rows, and one for the rest. `say` gets a place in `rows`."""
    problems = [table.problem(row, column, say(i)) for i, row in enumerate(rows[:MOST_SHOWN])]
    if len(rest := rows[MOST_SHOWN:]):
        message = f"Likewise on {skipping.list_lines(table.lines[rest])}."
        problems.append(table.problem(rest[0], column, message))
    return problems


def _body(header: Header) -> tuple[Ints, list[str], dict[int, str]]:
    """The rows under the headings, any row of units, and what was passed over by line."""
    grid = header.grid
    filled = np.flatnonzero(grid.filled)
    skipped = dict.fromkeys(grid.lines[filled[filled < header.row]].tolist(), "a title")
    rows = filled[filled > header.row]
    if len(rows) and is_units(units := grid.row(rows[0])):
        return rows[1:], units, skipped | {int(grid.lines[rows[0]]): "units"}
    return rows, [], skipped


def _table(
    header: Header, columns: Sequence[Column], read: dict[str, Converted], rows: Ints, kept: Flags
) -> DataTable:
    size, keep = int(kept.sum()), slice(None) if kept.all() else kept
    values, empty, unreadable = {}, {}, {}
    for column in columns:
        name = column.name
        if name not in read:
            values[name] = np.broadcast_to(_NO_VALUE.get(column.kind, 0), size)
            empty[name] = np.broadcast_to(True, size)
            continue
        result = read[name]
        values[name], empty[name] = result.values[keep], result.empty[keep]
        if (bad := kept[result.bad_rows]).any():
            places = (np.cumsum(kept) - 1)[result.bad_rows[bad]]
            unreadable[name] = Unreadable(places, result.reasons[bad])
    lines, others = header.grid.lines[rows[keep]], tuple(header.others)
    return DataTable(header.file, lines, values, frozenset(read), others, empty, unreadable)


def _slipped(header: Header, table: DataTable, rows: Ints) -> list[Problem]:
    long = np.flatnonzero(skipping.overlong(header, rows))
    message = (
        f"The row has more cells than the {len(header.headings)} headings. Remove the extra "
        f"'{header.grid.separator}', or put quotation marks round a cell that holds one."
    )
    return by_row(table, "", long, lambda _: message)


def _check_distinct(header: Header) -> None:
    for heading in header.others:
        if header.headings.count(heading) > 1 or heading in header.positions:
            message = f"Two columns are headed {quoted(heading)}."
            raise InputError(header.problem(message, "Rename one."))
