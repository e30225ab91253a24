"""Rows that are not records: repeated headings, totals and notes.

A record must never be mistaken for one of these, so each test asks for positive signs. Whatever
is in doubt stays, and is reported as a faulty record.
"""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from reporter.arrays import Flags, Ints
from reporter.errors import Problem
from reporter.inputs.tables.columns import Column, list_lines
from reporter.inputs.tables.converted import Converted
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.sections import is_section_heading

_TOTAL = re.compile(
    r"(?i)((grand|sub|overall)[- ]?)?totals?\b.*|.* (sub-?)?totals?:?"
    r"|(sum|all|all ages|average|mean):?"
)
_NOTE = re.compile(
    r"(?i)[#*(`]|(notes?|source|end|nb)\b|.*:|.*\b[^\W\d]{2,}\W+(\S+ )*[^\W\d]{2,}\b"
)
_LAST_ROWS = 200
_MOST_EXAMINED = 20_000


def rows_to_skip(
    header: Header, rows: Ints, columns: Sequence[Column], read: Mapping[str, Converted]
) -> dict[int, str]:
    """What each such row is, by its position in `rows`."""
    faulty, dated, chosen, valued = (np.zeros(len(rows), dtype=bool) for _ in range(4))
    for column in columns:
        result = read[column.name]
        faulty[result.bad_rows] = True
        if not (column.optional or column.blanks):
            faulty |= result.empty
        for flags, kinds in ((dated, ("date",)), (chosen, ("choice",))):
            if column.kind in kinds:
                flags |= ~result.empty
        if column.kind != "text":
            valued |= ~result.empty
    suspects = np.flatnonzero(~dated & (faulty | ~chosen))
    if len(suspects) > _MOST_EXAMINED:
        likely = np.flatnonzero(~dated & faulty)[:_MOST_EXAMINED]
        suspects = np.union1d(likely, suspects[-_LAST_ROWS:])
    places = [header.positions[c.name] for c in columns if c.kind != "text"]
    skipped: dict[int, str] = {}
    last = len(rows) - 1  # the last row that may be a record
    for i in suspects[::-1].tolist():
        cells = header.grid.row(rows[i])
        first = next((cell[:200] for cell in cells if cell), "")
        labels = [first, *(cells[at][:200] for at in places if at < len(cells))]
        if not first:
            skipped[i] = "a blank row"
        elif header.is_repeated_in(cells):
            skipped[i] = "repeated headings"
        elif _is_total(labels, bool(faulty[i]), bool(chosen[i])):
            skipped[i] = "totals"
        elif not valued[i] and (first.startswith("# ") or (i == last and _NOTE.match(first))):
            skipped[i] = "a note"
        elif (
            not valued[i]
            and i < last
            and len(columns) + len(header.given) > 2
            and is_section_heading(cells)
        ):
            skipped[i] = "a heading"
        elif i == last and faulty[i] and not chosen[i] and _sums(i, columns, read):
            skipped[i] = "totals"
        if i == last and i in skipped:
            last -= 1
    return skipped


def _is_total(labels: list[str], is_faulty: bool, has_choice: bool) -> bool:
    """`labels` are the row's first filled cell, then its cells that should not be free text."""
    if re.fullmatch(r"(?i)((grand|sub)[- ]?)?totals?:?", labels[0]):
        return True
    # In a row with a sex or a status, the first cell may be a name such as Total Oil.
    return is_faulty and any(_TOTAL.fullmatch(label) for label in labels[has_choice:])


def _sums(row: int, columns: Sequence[Column], read: Mapping[str, Converted]) -> bool:
    """Whether an unlabelled row holds nothing but the sums of the rows above."""
    if row < 2 or any(row in read[c.name].bad_rows for c in columns):
        return False
    filled = [c for c in columns if not read[c.name].empty[row]]
    return bool(filled) and all(
        c.kind == "number"
        and abs(np.nansum(read[c.name].values[:row]) - read[c.name].values[row]) <= 1
        for c in filled
    )


def overlong(header: Header, rows: Ints) -> Flags:
    """Rows of a text file with more cells than headings, whose later cells have slipped along."""
    grid, width = header.grid, len(header.headings)
    widths = grid.widths[rows]
    long: Flags = (widths > width) & bool(grid.separator)
    if long.all() and len(rows) and (widths == width + 1).all():
        # Some programs end every record, but not the headings, with a separator.
        sample = (",".join(grid.row(row)) for row in rows[:50])
        is_split = grid.separator == "," and all(re.search(r"\d,\d{3}(\.\d+)?,", s) for s in sample)
        long = grid.column(width, rows).astype(bool) | is_split
    return long


def note_of(file: str, skipped: Mapping[int, str]) -> Problem:
    """What was skipped, by line. It quotes nothing, since a line may hold someone's details."""
    lines: dict[str, list[int]] = {}
    for line, what in sorted(skipped.items()):
        lines.setdefault(what, []).append(line)
    parts = [f"{what} ({list_lines(at)})" for what, at in lines.items()]
    return Problem(f"Skipped {'; '.join(parts)}.", file=file)
