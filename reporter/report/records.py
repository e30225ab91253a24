"""A table as plain records, as data files and comparisons see it."""

import re
from collections.abc import Collection
from dataclasses import asdict, replace
from datetime import date
from typing import Any

import numpy as np

from reporter.report.table import Cell, Column, Row, Table

ID = Column("id", "Id")
_SOURCE_NOTE = re.compile(r"(?<=\.) +(?=\([a-z]+\) )")
_FORMULA = re.compile(r"['\s]*[=+\-@]")


def plain(cell: Cell | np.generic) -> Cell:
    """A cell as one of Python's own types, whatever array or figure it came from."""
    value = cell.item() if isinstance(cell, np.generic) else cell
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return float(value) + 0.0  # adding zero turns −0.0 into 0.0
    return int(value) if isinstance(value, int) else value


def as_text(cell: Cell) -> str:
    """Unrounded: the shortest text that reads back as the same value."""
    value = plain(cell)
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e15 else repr(value)
    return value.isoformat() if isinstance(value, date) else "" if value is None else str(value)


def row_name(table: Table, row: Row) -> str:
    return row.key or " / ".join(map(as_text, row.cells[: table.key_columns]))


def without_rows(table: Table, names: Collection[str]) -> Table:
    """Less the rows with these names, and any heading or source note that is left with none."""
    if not names:
        return table
    kept = [row for row in table.rows if row_name(table, row) not in names]
    is_heading = [*(row.role == "heading" for row in kept), True]
    rows = [row for i, row in enumerate(kept) if not all(is_heading[i : i + 2])]
    unused = {row.cells[-1] for row in table.rows} - {row.cells[-1] for row in rows}
    notes = [note for note in _SOURCE_NOTE.split(table.note) if note.split(" ")[0] not in unused]
    return replace(table, rows=rows, note=" ".join(notes))


def has_ids(table: Table) -> bool:
    return any(row.key for row in table.data_rows)


def records(table: Table) -> tuple[list[Column], list[Row]]:
    """Without headings, and with a first column `id` if any row has a key of its own."""
    ids = has_ids(table)
    return [*[ID] * ids, *table.columns], [
        replace(row, cells=[*[row_name(table, row)] * ids, *map(plain, row.cells)])
        for row in table.data_rows
    ]


def describe(table: Table) -> dict[str, Any]:
    """What the records mean, so that they can be compared long after they were written."""
    labels = [column.key for column in table.columns[: table.key_columns]]
    return {
        "title": table.title,
        "key": [ID.key] if has_ids(table) else labels,
        "labels": labels,
        "columns": [
            {"key": c.key, "heading": c.heading, "group": c.group, "unit": asdict(c.unit)}
            for c in records(table)[0]
        ],
        "row_units": {row_name(table, row): asdict(row.unit) for row in table.rows if row.unit},
        "row_labels": {row_name(table, row): row.label for row in table.data_rows if row.label},
        "row_headings": _row_headings(table),
    }


def _row_headings(table: Table) -> dict[str, str]:
    """The heading that each row is printed under."""
    found, heading = {}, ""
    for row in table.rows:
        if row.role == "heading":
            heading = as_text(row.labelled().cells[0])
        elif heading:
            found[row_name(table, row)] = heading
    return found


def guarded(text: str) -> str:
    """Text for a CSV file, with an apostrophe first if a spreadsheet would run it as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
