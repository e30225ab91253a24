"""Columns that a file gives once for many rows: in a sheet's name, a title or a heading row."""

import re
from dataclasses import replace

import numpy as np

from reporter.errors import Problem
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.grid import Texts
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.heading_words import choice_in, year_in
from reporter.inputs.tables.meanings import Meanings

_NOT_A_SECTION = re.compile(r"(?i)\b(page|totals?|subtotals?|notes?|source|printed)\b|^[#*]")
_PREFIX = re.compile(r"(?i)^(department|dept\.?|employer|agency|status) ?[:-] *|\W*\bcont\w*d\W*$")
_SAYS_NOTHING = re.compile(r"(?i)(sheet|table|page|part|data|list|members?|census|staff)? ?\d*")


def is_section_heading(cells: list[str]) -> bool:
    """Words alone on a row. One word with a digit in it may be a broken record's id."""
    filled = [cell for cell in cells if cell]
    if len(filled) != 1 or not re.search(r"[^\W\d]{2}", filled[0]):
        return False
    return " " in filled[0] or not re.search(r"\d", filled[0])


def with_sections(header: Header, meanings: Meanings) -> Header:
    """Headings among the rows give a choice that has no column, or else the `by_section` one."""
    absent = [c for c in meanings.columns if not header.has(c.name)]
    choices = [c for c in absent if c.kind == "choice"]
    named = next((c for c in absent if c.by_section), None)
    if not (choices or named) or not (labels := _section_labels(header)):
        return header
    for column in choices:
        codes = meanings.source.codes.get(column.name, {})
        chosen = {row: choice_in(label, column, codes) for row, label in labels.items()}
        if any(chosen.values()):
            named, labels = column, {row: chosen[row] or labels[row] for row in labels}
            break
    else:
        if any(choice_in(label, c, {}) for c in meanings.columns for label in labels.values()):
            return header  # they repeat what a column says
    if named is None:
        return header
    texts = np.array(["", *labels.values()], dtype=object)
    cells = texts[np.searchsorted(list(labels), np.arange(len(header.grid)), side="right")]
    return _giving(header, named, cells, "the headings among the rows")


def with_sheet_name(header: Header, meanings: Meanings, is_one_of_several: bool) -> Header:
    """A sheet called `Pensioners`, `Female` or `2024`, or titled so, needs no column to say it."""
    sheet = header.grid.sheet
    for column in meanings.columns:
        if header.has(column.name) or (column.optional and not is_one_of_several):
            continue
        value = ""
        if column.kind == "choice":
            codes = meanings.source.codes.get(column.name, {})
            titled = {choice_in(title, column, codes) for title in header.titles.values()} - {""}
            value = choice_in(sheet, column, codes) or (titled.pop() if len(titled) == 1 else "")
        elif column.kind == "year" and is_one_of_several and not year_in(sheet)[1]:
            value = str(year_in(sheet)[0] or "")
        if value:
            cells = _throughout(header, value)
            header = _giving(header, column, cells, f"the sheet's name or title, as {value}")
    return header


def with_name_as_text(header: Header, meanings: Meanings) -> Header:
    """Among joined sheets, a name that is not a status or the like is the `by_section` column."""
    name, source = header.grid.sheet.strip(), meanings.source
    is_choice = any(choice_in(name, c, source.codes.get(c.name, {})) for c in meanings.columns)
    if is_choice or _SAYS_NOTHING.fullmatch(name) or year_in(name)[0]:
        return header
    for column in meanings.columns:
        if column.by_section and not header.has(column.name):
            return _giving(header, column, _throughout(header, name), "the sheet's name")
    return header


def _throughout(header: Header, value: str) -> Texts:
    return np.broadcast_to(np.array(value, dtype=object), len(header.grid))


def _giving(header: Header, column: Column, cells: Texts, where: str) -> Header:
    note = Problem(f"The {column.name} is taken from {where}.", file=header.file)
    given = {**header.given, column.name: cells}
    return replace(header, given=given, notes=(*header.notes, note))


def _section_labels(header: Header) -> dict[int, str]:
    """By row. The first stands just under the column headings, or over them if they repeat."""
    grid, rows = header.grid, header.body()
    if not len(rows) or len(header.positions) < 2:
        return {}
    labels = {}
    if not is_section_heading(grid.row(rows[0])):
        at = min(header.positions.values())
        if not header.titles or not (grid.column(at, rows) == grid.cells[header.row, at]).any():
            return {}
        labels[header.row] = header.titles[max(header.titles)]
    lone = rows[(grid.cells[rows] != "").sum(axis=1) == 1]
    for row in lone.tolist():
        if is_section_heading(cells := grid.row(row)) and not _NOT_A_SECTION.search(max(cells)):
            labels[row] = max(cells)
    # A title that is printed again on each page is no section.
    if len(set(labels.values())) < 2 and header.row in labels:
        return {}
    return {row: _PREFIX.sub("", label).rstrip(":") for row, label in labels.items()}
