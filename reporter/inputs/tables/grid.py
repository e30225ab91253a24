"""The cells of a text file or a sheet, before anything is known about their meaning."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from reporter.arrays import Flags, Ints
from reporter.errors import InputError, Problem
from reporter.inputs import limits
from reporter.inputs.tables.cells import WIDEST, Cells, tidy

PADDING = bytes(WIDEST + 8)


@dataclass(frozen=True)
class Grid:
    """Cell k is data[edges[k]:edges[k + 1] - 1]. Row r has cells firsts[r] to firsts[r + 1]."""

    data: bytes  # each cell followed by a zero byte, and PADDING after the last
    edges: Ints
    firsts: Ints
    lines: Ints  # where each row starts in the file
    separator: str = ""  # none in a workbook
    sheet: str = ""
    hidden: bool = False

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def widths(self) -> Ints:
        return np.diff(self.firsts)

    def filled(self) -> Flags:
        """Which rows hold more than spaces."""
        if not len(self):
            return np.zeros(0, dtype=bool)
        data = np.frombuffer(self.data, dtype=np.uint8)
        filled: Flags = np.maximum.reduceat(data, self.edges[self.firsts[:-1]]) > ord(" ")
        return filled

    def row(self, row: int) -> list[str]:
        start, end = self.edges[self.firsts[row]], self.edges[self.firsts[row + 1]]
        return [tidy(cell) for cell in self.data[start : end - 1].decode().split("\0")]

    def column(self, position: int, rows: Ints) -> Cells:
        """`rows` are in order. A row that stops short has empty cells."""
        if len(rows) and rows[-1] - rows[0] == len(rows) - 1:
            firsts = self.firsts[rows[0] : rows[-1] + 2]
            width = firsts[1] - firsts[0]
            if position < width and (np.diff(firsts) == width).all():  # a plain rectangle
                edges = self.edges[firsts[0] + position : firsts[-1] + 1]
                starts = edges[:-1:width].copy()
                return Cells(self.data, starts, edges[1::width] - starts - 1)
        cell, last = self.firsts[rows] + position, self.firsts[rows + 1] - 1
        within = np.minimum(cell, last)
        starts = self.edges[within]
        return Cells(self.data, starts, (self.edges[within + 1] - starts - 1) * (cell <= last))


def grid_of(
    rows: Iterable[tuple[int, Sequence[str]]], separator: str = "", sheet: str = ""
) -> Grid:
    """From each row's line and its cells, which hold no zero bytes."""
    parts, lines, widths = [], [], []
    remaining = iter(rows)
    while batch := list(islice(remaining, 20_000)):
        parts.append(
            "".join("\0".join(cells) + "\0" for _, cells in batch).encode(errors="replace")
        )
        lines.append(np.array([line for line, _ in batch]))
        widths.append(np.array([len(cells) or 1 for _, cells in batch]))
    data = b"".join([*parts, PADDING])
    ends = np.flatnonzero(np.frombuffer(data, dtype=np.uint8)[: -len(PADDING)] == 0)
    none = np.zeros(0, dtype=np.int64)
    firsts = np.cumsum(np.concatenate([[0], *widths]))
    return Grid(
        data, np.append(0, ends + 1), firsts, np.concatenate([none, *lines]), separator, sheet
    )


def check_size(name: str, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    for count, limit, what in (
        (rows, limits.TABLE_ROWS, "rows"),
        (columns, limits.TABLE_COLUMNS, "columns"),
        (cells, limits.TABLE_CELLS, "cells"),
    ):
        if count > limit:
            message = f"The table has more than the limit of {limit:,} {what}."
            raise InputError(Problem(message, "Remove what the review does not use.", name))
