"""CSV and its relatives to a grid."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from reporter.errors import InputError, Problem
from reporter.inputs.decoding import decode
from reporter.inputs.folder import Folder
from reporter.inputs.tables.grid import WORTH_PANDAS, Grid, check_size, grid_of
from reporter.inputs.tables.source import SEPARATORS, TableSource, setting

# How many of a row's cells are headings that the caller wants.
HeadingCount = Callable[[list[str]], int]

_SAMPLE = 100_000  # bytes


def read_delimited(
    content: bytes, folder: Folder, source: TableSource, headings: HeadingCount
) -> Grid:
    name = source.file
    if source.encoding or not content.isascii() or b"\0" in content[:40]:
        remedy = f"Save it as UTF-8, or {setting('encoding: <its code page>')}."
        content = decode(content, name, folder, source.encoding, remedy).encode(errors="replace")
    if b"\r" in content:
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    # Old systems pad cells with zero bytes, and end a file with Ctrl-Z.
    content = content.replace(b"\0", b" ").removesuffix(b"\x1a")
    if not content.endswith(b"\n"):
        content += b"\n"
    rows = content.count(b"\n")
    check_size(name, rows=rows - 1)
    separator = SEPARATORS[source.separator] if source.separator else _separator(content, headings)
    if not source.separator and (lined_up := _lined_up(content, separator, headings, name)):
        return lined_up
    sign = separator.encode()
    first_rows = re.sub(rb'"[^"]*"', b"", content[:_SAMPLE]).split(b"\n")
    most = max(row.count(sign) for row in first_rows)
    check_size(name, columns=most, cells=rows + max(content.count(sign), rows * most))
    grid = read_rectangle(content, separator) if rows > WORTH_PANDAS else None
    grid = grid or read_ragged(content, separator, name)
    check_size(name, columns=grid.cells.shape[1])
    return grid


def read_rectangle(content: bytes, separator: str) -> Grid | None:
    """None unless each row is one line, and all have the same number of cells.

    pandas tells neither a row's line nor its length, so only then are they known.
    """
    import pandas as pd

    try:
        cells = pd.read_csv(
            io.BytesIO(content),
            sep=separator,
            header=None,
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
        ).to_numpy()
    except pd.errors.ParserError, pd.errors.EmptyDataError:
        return None
    rows, width = cells.shape
    between = content.count(separator.encode())
    if b'"' in content:
        between -= sum("".join(column).count(separator) for column in cells.T)
    if rows != content.count(b"\n") or between != rows * (width - 1):
        return None
    return Grid(cells, np.full(rows, width), np.arange(1, rows + 1), separator)


def read_ragged(content: bytes, separator: str, name: str) -> Grid:
    """Row by row: for a short file, a title, a row that has slipped or a cell of several lines."""

    def rows() -> Iterator[tuple[int, list[str]]]:
        text = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")
        reader, line = csv.reader(text, delimiter=separator, skipinitialspace=True), 1
        with suppress(csv.Error):
            for cells in reader:
                if _swallows_rows(cells, separator, reader.line_num - line):
                    break
                yield line, cells
                line = reader.line_num + 1
            else:
                return
        raise InputError(_unclosed(name, line))

    return grid_of(rows(), name, separator)


def _swallows_rows(cells: list[str], separator: str, extra_lines: int) -> bool:
    """A stray quotation mark makes one cell of all the records up to the next mark."""
    if not extra_lines:
        return False
    for position, cell in enumerate(cells):
        later = cell.split("\n")[1:]
        # A cell's own second line, as in an address, does not have a whole row's separators.
        if any(line.count(separator) >= max(len(cells) - 1, position, 1) for line in later[:-1]):
            return True
        if later and cell.count(separator) >= max(len(cells) - 1, 3):
            return True
    return False


def _lined_up(content: bytes, separator: str, headings: HeadingCount, name: str) -> Grid | None:
    """Columns set apart by spaces alone, where the separator reveals no headings."""
    first = content[:_SAMPLE].decode(errors="ignore").split("\n")[:60]
    if any(headings(line.split(separator)[:200]) > 1 for line in first):
        return None
    for gap in (r"\s{2,}", r"\s+"):
        for top, line in enumerate(first):
            cells = re.split(gap, line.strip())
            below = next((later.strip() for later in first[top + 1 :] if later.strip()), "")
            is_even = separator not in line and len(re.split(gap, below)) == len(cells)
            if is_even and headings(cells[:200]) > 1:
                return grid_of(_split_evenly(content, gap, top, len(cells), name), name)
    return None


def _split_evenly(
    content: bytes, gap: str, top: int, width: int, name: str
) -> Iterator[tuple[int, list[str]]]:
    for at, line in enumerate(content.decode().split("\n")):
        cells = re.split(gap, line.strip()) if at >= top else [line]
        if len(cells) not in (1, width):
            message = f"The row has {len(cells)} cells between its spaces, under {width} headings."
            remedy = "Put - in each empty cell, or save the table as CSV."
            raise InputError(Problem(message, remedy, name, at + 1))
        yield at + 1, cells


def _unclosed(name: str, line: int) -> Problem:
    message = "A quotation mark opens a cell here and is not closed, so it hides later rows."
    return Problem(message, "Remove the mark, or close it.", name, line)


def _separator(content: bytes, headings: HeadingCount) -> str:
    """The one that Excel's `sep=` names, else that reveals the headings, else that fills rows."""
    sample = content[:_SAMPLE].decode(errors="ignore")
    if named := re.match(r'"?sep=([,;\t|])"?\n', sample, re.IGNORECASE):
        return named[1]
    lines = [re.sub(r'"[^"]*"', _without_separators, line) for line in sample.split("\n")[:60]]
    lines = [line for line in lines if line.strip()]

    def merit(separator: str) -> tuple[int, int]:
        found = max((headings(line.split(separator)[:200]) for line in lines), default=0)
        if separator == ",":  # between digits, a comma may be part of a number
            return found, sum(len(re.findall(r"(?<!\d),|,(?!\d)", line)) for line in lines)
        counts = [line.count(separator) for line in lines]
        return found, sum(counts) if 2 * np.count_nonzero(counts) >= len(lines) else -1

    return max(SEPARATORS.values(), key=merit)


def _without_separators(cell: re.Match[str]) -> str:
    return re.sub(r'[",;\t|]', " ", cell[0])
