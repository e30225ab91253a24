"""The cells of a text file or a sheet, before anything is known about their meaning."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import Flags, Ints
from reporter.errors import InputError, Problem
from reporter.inputs import limits
from reporter.inputs.tables.tidying import tidy

Texts = NDArray[np.object_]  # of str
WORTH_PANDAS = 20_000  # rows; fewer are read sooner than pandas can be imported
Merged = tuple[int, int, int, int]  # first row and column, then last row and column, from 0

_SPACES = "".join(map(chr, range(ord(" ") + 1)))  # and control characters


@dataclass(frozen=True)
class Grid:
    cells: Texts  # by row and column; a row that stops short is made up with empty cells
    widths: Ints  # how many cells each row has in the file
    lines: Ints  # where each row starts in the file
    separator: str = ""  # none in a workbook
    sheet: str = ""
    hidden: bool = False
    merged: tuple[Merged, ...] = ()
    hidden_lines: tuple[int, ...] = ()  # rows that the spreadsheet does not show
    counts_from_1904: bool = False  # its serial numbers of dates do

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def filled(self) -> Flags:
        """Which rows hold more than spaces."""
        filled = np.zeros(len(self), dtype=bool)
        # Most rows start with a character that sorts after the space, and need no closer look.
        filled |= (self.cells[:, :1] >= "!").any(axis=1)
        for column in self.cells.T:
            filled[~filled] = [bool(cell.strip(_SPACES)) for cell in column[~filled]]
        return filled

    def row(self, row: int) -> list[str]:
        return [tidy(cell) for cell in self.cells[row, : self.widths[row]]]

    def column(self, position: int, rows: Ints) -> Texts:
        return self.cells[:, position][rows]

    def column_filled_down(self, position: int, rows: Ints) -> Texts:
        """A cell that is merged down several rows belongs to each of them."""
        cells = self.cells[:, position]
        if down := [(top, last) for top, at, last, _ in self.merged if at == position]:
            cells = cells.copy()
            for top, last in down:
                if len(rows) and rows[0] <= top < len(cells):
                    cells[top : last + 1] = cells[top]
        return cells[rows]


def grid_of(
    rows: Iterable[tuple[int, Sequence[str]]], name: str, separator: str = "", sheet: str = ""
) -> Grid:
    """From each row's line and its cells. `name` is the file's, for a message."""
    texts: list[str] = []
    lines, counts = [], []
    for line, row in rows:
        texts += row or [""]
        lines.append(line)
        counts.append(len(row) or 1)
    widths, widest = np.array(counts, dtype=np.int64), max(counts, default=0)
    check_size(name, columns=widest, cells=len(lines) * widest)
    cells = np.full((len(lines), widest), "", dtype=object)
    cells[np.arange(widest) < widths[:, None]] = np.array(texts, dtype=object)
    return Grid(cells, widths, np.array(lines, dtype=np.int64), separator, sheet)


def check_size(name: str, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    for count, limit, what in (
        (rows, limits.TABLE_ROWS, "rows"),
        (columns, limits.TABLE_COLUMNS, "columns"),
        (cells, limits.TABLE_CELLS, "cells"),
    ):
        if count > limit:
            message = f"The table has more than the limit of {limit:,} {what}."
            raise InputError(Problem(message, "Remove what the review does not use.", name))
