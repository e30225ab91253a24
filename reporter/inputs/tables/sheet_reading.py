"""One sheet's rows to typed columns, in the units that the caller wants."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.errors import Problem, Problems
from reporter.inputs.tables import skipping
from reporter.inputs.tables.columns import Column, DataTable, Sheet, Unreadable
from reporter.inputs.tables.conversion import Conversion
from reporter.inputs.tables.converted import Converted
from reporter.inputs.tables.header import Header
from reporter.inputs.tables.source import DateOrder, TableSource
from reporter.inputs.tables.stated_units import Units

_NO_VALUE: dict[str, Any] = {
    "text": np.array("", dtype=object),
    "number": np.nan,
    "rate": np.nan,
    "date": np.datetime64("NaT", "D"),
    "choice": -1,
}


@dataclass(frozen=True)
class SheetReading:
    header: Header
    table: DataTable
    rows: Ints  # of the grid, for each of the table's
    skipped: dict[int, str]  # what each line that is not a record is
    ambiguities: Problems
    doubts: list[Problem]
    orders: set[DateOrder]
    units: Units


def read_sheet(
    header: Header,
    source: TableSource,
    columns: Sequence[Column],
    is_one_of_several: bool,
    orders: frozenset[DateOrder] = frozenset(),
) -> SheetReading:
    """`orders` are those that the dates on other sheets have shown."""
    grid, rows = header.grid, header.body()
    placed = [column for column in columns if column.name in header.positions]
    # Each further part of a sum is converted as a column of its own.
    parts = {f"{c.name} {at}": (c, at) for c in placed for at in header.parts.get(c.name, [])[1:]}
    positions = {**header.positions, **{name: at for name, (_, at) in parts.items()}}
    conversion = Conversion(replace(header, positions=positions), source, rows, orders=set(orders))
    present = [column for column in columns if header.has(column.name)]
    read = conversion.run([*present, *(replace(c, name=name) for name, (c, _) in parts.items())])

    not_records = skipping.rows_to_skip(header, rows, placed, read)
    skipped = dict.fromkeys(header.titles, "a title")
    if header.units:
        skipped[int(grid.lines[header.row + 1 + grid.filled[header.row + 1 :].argmax()])] = "units"
    skipped |= {int(grid.lines[rows[i]]): what for i, what in not_records.items()}
    kept = np.ones(len(rows), dtype=bool)
    kept[list(not_records)] = False
    keep = slice(None) if kept.all() else kept

    notes = (" ".join(grid.row(rows[i])) for i, what in not_records.items() if what == "a note")
    remarks = [text.strip() for text in (*header.titles.values(), *notes, grid.sheet) if text]
    figures = [column for column in placed if column.is_figure]
    units = Units(header, source, figures, remarks, rows[keep], is_one_of_several)
    read = {name: _kept(result, kept) for name, result in read.items()}
    factors = {}
    for name, (column, at) in ({c.name: (c, positions[c.name]) for c in figures} | parts).items():
        factor = units.factor(column, at, read[name].values)
        if np.any(factor != 1):
            read[name] = replace(read[name], values=_scaled(read[name].values, factor))
            factors[name] = np.broadcast_to(factor, len(read[name].values))
        if name in parts:
            read[column.name] = _added(read[column.name], read.pop(name))
    table = _table(header, columns, read, rows[keep])
    table = replace(table, factors=factors, titles="\n".join(remarks))
    return SheetReading(
        header,
        table,
        rows[keep],
        skipped,
        conversion.problems,
        conversion.notes,
        conversion.orders,
        units,
    )


def joined(file: str, readings: Sequence[SheetReading]) -> DataTable:
    tables = [reading.table for reading in readings]
    if len(tables) == 1:
        return tables[0]
    starts = np.cumsum([0, *map(len, tables)]).tolist()
    present = frozenset().union(*(table.present for table in tables))
    values, empty, unreadable = {}, {}, {}
    for name, first in tables[0].columns.items():
        if name not in present:
            values[name] = np.broadcast_to(first[:1], starts[-1])
            empty[name] = np.broadcast_to(True, starts[-1])
            continue
        values[name] = np.concatenate([table[name] for table in tables])
        empty[name] = np.concatenate([table.empty[name] for table in tables])
        pairs = zip(tables, starts, strict=False)
        if bad := [(t.unreadable[name], start) for t, start in pairs if name in t.unreadable]:
            rows = np.concatenate([cells.rows + start for cells, start in bad])
            unreadable[name] = Unreadable(rows, np.concatenate([cells.reasons for cells, _ in bad]))
    factors = {
        name: np.concatenate([table.factors.get(name, np.ones(len(table))) for table in tables])
        for name in {name for table in tables for name in table.factors}
    }
    return DataTable(
        file,
        np.concatenate([table.lines for table in tables]),
        values,
        present,
        tuple(dict.fromkeys(heading for table in tables for heading in table.others)),
        empty,
        unreadable,
        factors,
        "\n".join(table.titles for table in tables),
        tuple(
            Sheet(reading.header.grid.sheet, start, reading.table.present, reading.table.others)
            for reading, start in zip(readings, starts, strict=False)
        ),
    )


def _scaled(values: Floats, factor: float | Floats) -> Floats:
    """Dividing by 1000 is exact where multiplying by 0.001 is not."""
    return np.where(np.less(factor, 1), values / (1 / factor), values * factor)


def _kept(result: Converted, kept: Flags) -> Converted:
    if kept.all():
        return result
    bad = kept[result.bad_rows]
    places = (np.cumsum(kept) - 1)[result.bad_rows[bad]]
    return Converted(result.values[kept], result.empty[kept], places, result.reasons[bad])


def _added(one: Converted, other: Converted) -> Converted:
    """An empty part counts as nothing, but one that cannot be read spoils the sum."""
    bad, first = np.unique(np.concatenate([one.bad_rows, other.bad_rows]), return_index=True)
    empty = one.empty & other.empty
    empty[bad] = True
    total = np.where(empty, np.nan, np.nan_to_num(one.values) + np.nan_to_num(other.values))
    return Converted(total, empty, bad, np.concatenate([one.reasons, other.reasons])[first])


def _table(
    header: Header, columns: Sequence[Column], read: dict[str, Converted], rows: Ints
) -> DataTable:
    values, empty, unreadable = {}, {}, {}
    for column in columns:
        name = column.name
        if result := read.get(name):
            values[name], empty[name] = result.values, result.empty
            if len(result.bad_rows):
                unreadable[name] = Unreadable(result.bad_rows, result.reasons)
        else:
            values[name] = np.broadcast_to(_NO_VALUE.get(column.kind, 0), len(rows))
            empty[name] = np.broadcast_to(True, len(rows))
    lines, others = header.grid.lines[rows], tuple(map(header.name_at, header.unread))
    return DataTable(header.file, lines, values, frozenset(read), others, empty, unreadable)
