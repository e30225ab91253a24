"""A file to typed columns."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from reporter.arrays import Ints
from reporter.errors import InputError, Problem, Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables import skipping
from reporter.inputs.tables.columns import Column, DataTable, Kind
from reporter.inputs.tables.files import as_source
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.meanings import Meanings
from reporter.inputs.tables.sheet_reading import SheetReading, joined, read_sheet
from reporter.inputs.tables.sheets import Layout, choose_sheets
from reporter.inputs.tables.source import TableSource
from reporter.inputs.tables.tidying import quoted
from reporter.inputs.tables.unread import report_hidden_rows, report_unread

# Faults of one kind that are shown one by one. The rest are counted.
MOST_SHOWN = 25


def read_table(
    folder: Folder,
    source: TableSource | str,
    columns: Sequence[Column],
    *,
    others: Kind | None = None,
    keep_faults: bool = False,
    may_be_empty: bool = False,
    picks: bool = False,
    apart: re.Pattern[str] | None = None,
    layout: Layout | None = None,
) -> DataTable:
    """Read the named columns. Raises every fault at once, each with its line.

    With `others`, every other column is read too, as that kind and under its own heading.
    With `keep_faults`, a missing or unreadable cell is handed back as empty, for the caller to
    deal with; a file that is ambiguous as a whole is still refused.
    With `picks`, the author chooses among columns, so those left unread bring no warning.
    Sheets whose names fit `apart` belong to another table, and are not joined to this one.
    """
    source = as_source(source)
    meanings = Meanings(columns, source)
    headers = choose_sheets(folder, meanings, apart, layout)
    if others:
        headers = [_with_others_placed(header) for header in headers]
        names = dict.fromkeys(header.name_at(at) for header in headers for at in header.unread)
        columns = [*columns, *(Column(name, others, optional=True) for name in names)]
    is_several = len(headers) > 1
    sheets = [read_sheet(header, source, columns, is_several) for header in headers]
    if is_several and (orders := frozenset().union(*(sheet.orders for sheet in sheets))):
        sheets = [
            read_sheet(s.header, source, columns, is_several, orders) if s.ambiguities else s
            for s in sheets
        ]
    table = replace(joined(source.file, sheets), band_ends=source.band_ends)

    problems = Problems()
    for sheet in sheets:
        ambiguities = _slipped(sheet.header, sheet.table, sheet.rows) or sheet.ambiguities
        problems += [*ambiguities, *sheet.units.problems]
        if not keep_faults and not ambiguities:
            present = [column for column in columns if column.name in sheet.table.present]
            problems += sorted(cell_problems(sheet.table, present), key=lambda p: p.line or 0)
    if not len(table) and not may_be_empty:
        problems.append(headers[0].problem("There are no rows under the headings.", "Add them."))
    problems.raise_any()
    for sheet in sheets:
        _report(folder, sheet, is_several, picks and bool(source.sheets))
        if not others:
            report_unread(folder, sheet.header, meanings, sheet.rows, sheet.units.used, picks)
    if is_several:
        listed = ", ".join(f"'{s.header.grid.sheet}' ({len(s.table):,})" for s in sheets)
        folder.note(Problem(f"Joined the rows of the sheets {listed}.", file=source.file))
    return table


def _report(folder: Folder, sheet: SheetReading, is_one_of_several: bool, is_picked: bool) -> None:
    header = sheet.header
    if sheet.skipped:
        is_framing = set(sheet.skipped.values()) <= {"a title", "totals"}
        is_routine = is_framing and (is_one_of_several or is_picked)
        (folder.note if is_routine else folder.warn)(skipping.note_of(header.file, sheet.skipped))
    for warning in (*sheet.doubts, *sheet.units.warnings):
        folder.warn(warning)
    for note in header.notes:
        (folder.note if is_one_of_several else folder.warn)(note)
    for note in sheet.units.notes:
        folder.note(note)
    report_hidden_rows(folder, header, sheet.rows)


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
        message = f"Likewise on {table.where(rest)}."
        problems.append(table.problem(rest[0], column, message))
    return problems


def _slipped(header: Header, table: DataTable, rows: Ints) -> list[Problem]:
    long = np.flatnonzero(skipping.overlong(header, rows))
    message = (
        f"The row has more cells than the {len(header.headings)} headings. Remove the extra "
        f"'{header.grid.separator}', or put quotation marks round a cell that holds one."
    )
    return by_row(table, "", long, lambda _: message)


def _with_others_placed(header: Header) -> Header:
    positions = dict(header.positions)
    for at in header.unread:
        if positions.setdefault(name := header.name_at(at), at) != at:
            raise InputError(
                header.problem(f"Two columns are headed {quoted(name)}.", "Rename one.")
            )
    return replace(header, positions=positions)
