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
from reporter.inputs.tables.grid import PADDING, Grid, check_size, grid_of
from reporter.inputs.tables.source import SEPARATORS, TableSource, setting

# How many of a row's cells are headings that the caller wants.
HeadingCount = Callable[[list[str]], int]

_SAMPLE, _PIECE = 100_000, 250_000  # bytes
_QUOTE, _NEWLINE = ord('"'), ord("\n")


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
    sign = separator.encode()
    first_rows = re.sub(rb'"[^"]*"', b"", content[:_SAMPLE]).split(b"\n")
    check_size(name, 0, max(row.count(sign) for row in first_rows), rows + content.count(sign))
    grid = split_quickly(content, separator)
    if grid is None:
        grid = split_carefully(content, separator, name)
    check_size(name, columns=int(grid.widths.max(initial=0)))
    return grid


def split_carefully(content: bytes, separator: str, name: str) -> Grid:
    """Row by row, allowing spaces around quoted cells and stray quotation marks in others."""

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

    return grid_of(rows(), separator)


def split_quickly(content: bytes, separator: str) -> Grid | None:
    """The whole file at once. None unless each quoted cell is regular and on one line."""
    text, between = content, ord(separator)
    if b'"' in content:
        if (unquoted := _unquoted(content, separator)) is None:
            return None
        text, between = unquoted, 0
    data = np.frombuffer(text, dtype=np.uint8)
    cells = np.zeros(len(data) + len(PADDING), dtype=np.uint8)
    is_start = np.ones(len(data) + 1, dtype=bool)
    # In pieces that fit the processor's cache, which is several times quicker than all at once.
    for start in range(0, len(data), _PIECE):
        piece = data[start : start + _PIECE]
        is_end = (piece == between) | (piece == _NEWLINE)
        is_start[start + 1 : start + 1 + len(piece)] = is_end
        cells[start : start + len(piece)] = piece * ~is_end
    edges = np.flatnonzero(is_start)
    del is_start
    firsts = np.flatnonzero(data[edges - 1] == _NEWLINE)
    return Grid(cells.tobytes(), edges, firsts, np.arange(1, len(firsts)), separator)


def _unquoted(content: bytes, separator: str) -> bytes | None:
    """The text without its quotation marks, and with zero bytes between the cells of a row."""
    data = np.frombuffer(content, dtype=np.uint8).copy()
    quote = data == _QUOTE
    inside = np.logical_xor.accumulate(quote)  # from an opening mark to just before its close
    if (inside & (data == _NEWLINE)).any():
        return None
    data *= (data != ord(separator)) | inside
    loose = ~(inside | quote | (data == 0) | (data == _NEWLINE))  # text outside the marks
    if (loose[:-1] & quote[1:]).any() or (quote[:-1] & loose[1:]).any():
        return None
    # Of a doubled mark inside a cell, the second is text. UTF-8 never uses byte 255.
    data[1:][quote[:-1] & quote[1:] & inside[1:]] = 255
    return data.tobytes().translate(bytes.maketrans(b"\xff", b'"'), b'"')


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
