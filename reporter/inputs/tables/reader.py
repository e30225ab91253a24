"""A file to typed columns."""

import csv
from collections.abc import Sequence
from typing import Any

import numpy as np

from reporter.inputs.decoding import decode
from reporter.inputs.folder import Folder
from reporter.inputs.parsing import parse_rate
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.source import TableSource


def read_table(folder: Folder, source: TableSource | str, columns: Sequence[Column]) -> DataTable:
    """Read the named columns. Raises every fault at once, each with its line."""
    name = source if isinstance(source, str) else source.file
    rows = list(csv.DictReader(decode(folder.read(name), name, folder).splitlines()))
    arrays = {c.name: _convert([row.get(c.name, "") for row in rows], c) for c in columns}
    present = frozenset(c.name for c in columns if rows and c.name in rows[0])
    return DataTable(name, np.arange(len(rows)) + 2, arrays, present)


def _convert(cells: list[str], column: Column) -> Any:
    if column.kind == "text":
        return np.array(cells, dtype=object)
    if column.kind == "date":
        return np.array(cells, dtype="datetime64[D]")
    if column.kind == "choice":
        return np.array([list(column.choices).index(c) if c else -1 for c in cells], dtype=int)
    if column.kind in ("integer", "age"):
        return np.array([int(c or 0) for c in cells], dtype=int)
    return np.array([parse_rate(c, np.inf) if c else np.nan for c in cells])
