"""Finding the sheet, the row of headings, and the column that each heading stands for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.names import plain_heading
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.grid import Grid
from reporter.inputs.tables.source import EVERY_COLUMN, TableSource, setting
from reporter.inputs.tables.tidying import quoted
from reporter.inputs.units import OTHER_UNIT, TITLE_UNIT

_SEARCHED_ROWS = 60
_REMARK = re.compile(r"[(\[].*?[)\]]|\b[A-Z]{0,3}[$£€].*|[$£€%‰].*")


@dataclass(frozen=True)
class Header:
    grid: Grid
    row: int
    headings: list[str]
    positions: dict[str, int]  # of each wanted column that is there
    others: dict[str, int]  # of the remaining headings
    file: str  # with the sheet, if the workbook has several
    units: Sequence[str] = ()  # the row of units under the headings, if there is one

    def label(self, column: str) -> str:
        """A column's heading, with its unit."""
        at = self.positions[column]
        return " ".join([self.headings[at], *self.units[at : at + 1]]).strip()

    def problem(self, message: str, remedy: str, column: str = "") -> Problem:
        return Problem(message, remedy, self.file, int(self.grid.lines[self.row]), column)


class Headings:
    """The headings under which a caller's columns may appear in one file."""

    def __init__(self, columns: Sequence[Column], source: TableSource) -> None:
        self.columns, self.source = columns, source
        self.ignored = {plain_heading(heading) for heading in source.ignore}
        # Later entries win: a column's own name over another's alias, the author's map over both.
        free = [c for c in columns if c.name not in source.columns]
        self.meanings = {plain_heading(alias): c.name for c in free for alias in c.aliases}
        self.meanings |= {plain_heading(c.name): c.name for c in free}
        self.meanings |= {plain_heading(heading): name for name, heading in source.columns.items()}

    def meaning(self, heading: str) -> str | None:
        if plain_heading(heading) in self.ignored or not heading:
            return None
        return self.meanings.get(plain_heading(heading)) or self.meanings.get(
            plain_heading(_REMARK.sub("", heading[:200])) or "?"
        )

    def count(self, cells: list[str]) -> int:
        return len({self.meaning(cell) for cell in cells} - {None})

    def find(self, grids: list[Grid]) -> Header:
        """The one sheet that has the columns, and its headings."""
        self._check_settings()
        found = [h for grid in grids if (h := self._on(grid, len(grids) > 1)) is not None]
        if not found:
            message = "The file is empty."
            if self.source.header_row:
                message = f"There are no headings in row {self.source.header_row}."
            names = ", ".join(c.name for c in self.columns if not c.optional)
            raise InputError(Problem(message, f"Give the columns {names}.", self.source.file))
        complete = [h for h in found if not self._missing(h)]
        complete = [h for h in complete if not h.grid.hidden] or complete
        if len(complete) > 1:
            sheets = ", ".join(f"'{h.grid.sheet}'" for h in complete)
            remedy = f"To choose one, {setting(f'sheet: {complete[0].grid.sheet}')}."
            message = f"Several sheets have the columns that are needed: {sheets}."
            raise InputError(Problem(message, remedy, self.source.file))
        header = complete[0] if complete else max(found, key=lambda h: len(h.positions))
        Problems([*self._missing(header), *self._repeated(header)]).raise_any()
        return header

    def misspelt(self, header: Header) -> list[Problem]:
        """Headings that are not read, but are close to an optional column that is absent."""
        absent = {k: name for k, name in self.meanings.items() if name not in header.positions}
        return [
            header.problem(
                f"The column {quoted(heading)} is not read.",
                f"If it is {absent[near]}, {setting(f'columns: {{{absent[near]}: {heading}}}')}.",
            )
            for heading in header.others
            for near in get_close_matches(plain_heading(heading), absent, n=1, cutoff=0.85)
        ]

    def other_units(self, header: Header) -> list[Problem]:
        """Figures said to be monthly, in thousands or the like, with no scale to say so."""
        above = range(max(header.row - _SEARCHED_ROWS, 0), header.row)
        title = TITLE_UNIT.search(" ".join(" ".join(header.grid.row(r)) for r in above))
        problems = []
        for column in self.columns:
            is_read = column.is_figure and column.name in header.positions
            if not is_read or self.source.scale_of(column.name):
                continue
            label = header.label(column.name)
            expected = " ".join([column.name, *column.aliases]).lower()
            if (unit := OTHER_UNIT.search(label)) and unit[0].lower() not in expected:
                scale = setting(f"scale: {{{column.name}: <multiplier>}}")
                remedy = f"To convert the figures, {scale}; give 1 if they are right as they are."
                message = f"{quoted(label)} suggests figures in another unit."
                problems.append(header.problem(message, remedy, column.name))
            elif title and not self.source.scale:
                remedy = f"To convert them, {setting('scale: <multiplier>')}; 1 leaves them alone."
                message = f"The title says {quoted(title[0])}, so the figures may be in that unit."
                problems.append(header.problem(message, remedy))
        return problems

    def _on(self, grid: Grid, name_sheet: bool) -> Header | None:
        rows = np.flatnonzero(grid.filled)
        if self.source.header_row:
            rows = rows[grid.lines[rows] == self.source.header_row]
        candidates = {int(row): grid.row(row) for row in rows[:_SEARCHED_ROWS]}
        if not candidates:
            return None
        counts = {row: self.count(cells) for row, cells in candidates.items()}
        if not any(counts.values()):  # with nothing to go by, take the first full row
            counts = {row: sum(map(bool, cells)) for row, cells in candidates.items()}
            counts = {row: 2 * count > max(counts.values()) for row, count in counts.items()}
        row = max(counts, key=lambda r: counts[r])
        headings, positions, others = candidates[row], {}, {}
        for at, heading in enumerate(headings):
            if name := self.meaning(heading):
                positions[name] = at
            elif heading and plain_heading(heading) not in self.ignored:
                others[heading] = at
        file = self.source.file + (f", sheet '{grid.sheet}'" if name_sheet else "")
        return Header(grid, row, headings, positions, others, file)

    def _missing(self, header: Header) -> list[Problem]:
        problems = []
        seen = ", ".join(quoted(heading) for heading in header.headings[:20] if heading)
        for column in self.columns:
            mapped = self.source.columns.get(column.name)
            if column.name not in header.positions and (mapped or not column.optional):
                example = setting(f"columns: {{{column.name}: <its heading>}}")
                message = f"There is no column '{mapped or column.name}' among {seen}."
                remedy = f"Add it or, if it has another heading, {example}."
                problems.append(header.problem(message, remedy, column.name))
        return problems

    def _repeated(self, header: Header) -> list[Problem]:
        problems = []
        for name in header.positions:
            same = [heading for heading in header.headings if self.meaning(heading) == name]
            if len(same) > 1:
                message = f"More than one column could be {name}: {', '.join(map(quoted, same))}."
                remedy = f"Rename one, or {setting(f'ignore: [{same[-1]}]')}."
                problems.append(header.problem(message, remedy, name))
        return problems

    def _check_settings(self) -> None:
        source, problems = self.source, Problems()
        figures = [c.name for c in self.columns if c.is_figure]
        choices = {c.name: c.choices for c in self.columns if c.kind == "choice"}
        for key, given, known in (
            ("columns", source.columns, [c.name for c in self.columns]),
            ("scale", source.scale, [*figures, EVERY_COLUMN]),
            ("codes", source.codes, list(choices)),
        ):
            for name in given:
                if name not in known:
                    message = f"The setting '{key}' names '{name}', which it cannot apply to."
                    problems.append(Problem(message, suggest(name, known), source.file))
        for name in choices.keys() & source.codes.keys():
            for meaning in source.codes[name].values():
                if meaning not in choices[name]:
                    message = f"The setting 'codes' gives '{meaning}', which is not a {name}."
                    problems.append(Problem(message, suggest(meaning, choices[name]), source.file))
        if len({plain_heading(heading) for heading in source.columns.values()}) < len(
            source.columns
        ):
            message = "The setting 'columns' gives one heading for two columns."
            problems.append(Problem(message, "Give each its own.", source.file))
        problems.raise_any()
