"""Checks that a report's own figures agree, made on unrounded values before anything is written."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass

import numpy as np

from reporter.errors import TieOutError
from reporter.report.records import plain, records, row_name
from reporter.report.report import Report, TieOut
from reporter.report.sums import Sum, sums_across, sums_down
from reporter.report.table import Table


def tie_out(report: Report) -> list[TieOut]:
    """The report's own tie-outs and those of every table. Raises if any has failed."""
    faults = [fault for table in report.tables.values() for fault in _shape_faults(table)]
    for name, values in (("figures", report.figures), ("results", report.results)):
        faults += [f"{place} is not a finite number." for place in _not_finite(values, name)]
    for chart in report.charts.values():
        places = _not_finite(chart, f"Chart {chart.id}", gaps=True)
        faults += [f"{place} is not a finite number." for place in places]
    outcomes = list(report.tie_outs)
    if not faults:
        outcomes += [outcome for table in report.tables.values() for outcome in _sums(table)]
    faults += [f"{t.name}: out by {t.difference:,.6g}." for t in outcomes if not t.passed]
    if faults:
        listed = "".join(f"\n  {fault}" for fault in faults[:20])
        more = f"\n  and {len(faults) - 20} more." if len(faults) > 20 else ""
        raise TieOutError(f"The figures do not tie out, so nothing was written.{listed}{more}")
    return outcomes


def _shape_faults(table: Table) -> Iterator[str]:
    rows = table.data_rows
    keys = [column.key for column in records(table)[0]]
    for key in _repeated(keys):
        yield f"Table {table.id} has two columns named '{key}'."
    for name in _repeated([row_name(table, row) for row in rows]):
        if name or table.key_columns:
            yield f"Table {table.id} has two rows with the key '{name}'."
    for column in table.columns:
        for part in column.sum_of:
            if part.lstrip("-") not in keys:
                yield f"Table {table.id} has no column '{part}' to add into '{column.key}'."
    for row in rows:
        place = f"Table {table.id}, row '{row_name(table, row)}'"
        if len(row.cells) != len(table.columns):
            yield f"{place} has {len(row.cells)} cells for {len(table.columns)} columns."
        for column, cell in zip(table.columns, map(plain, row.cells), strict=False):
            if isinstance(cell, float) and not math.isfinite(cell):
                yield f"{place}, column '{column.key}' is not a finite number."


def _repeated(names: Sequence[str]) -> list[str]:
    return [name for name, count in Counter(names).items() if count > 1]


def _sums(table: Table) -> Iterator[TieOut]:
    for index, column in enumerate(table.columns):
        name = f"Table {table.id}: {column.key}"
        parts = " + ".join(column.sum_of).replace("+ -", "− ")
        yield from _outcome(f"{name} = {parts}", sums_across(table, index))
        yield from _outcome(f"{name} adds to its totals", sums_down(table, index))


def _outcome(name: str, sums: Iterator[Sum]) -> Iterator[TieOut]:
    """Agreement to a part in a billion. A sum with a masked cell cannot be checked."""
    gaps = []
    for found in sums:
        signed = [
            (-1, plain(found.total.cell)),
            *((p.sign, plain(p.cell) or 0) for p in found.parts),
        ]
        terms = [sign * cell for sign, cell in signed if isinstance(cell, int | float)]
        if len(terms) == len(signed):
            gaps.append((abs(math.fsum(terms)), max(1.0, *map(abs, terms))))
    if gaps:
        passed = all(gap <= 1e-9 * size for gap, size in gaps)
        yield TieOut(name, max(gap for gap, _ in gaps), passed)


def _not_finite(value: object, place: str, gaps: bool = False) -> Iterator[str]:
    """Where NaN or infinity is. With `gaps`, NaN may stand in a run of values for a missing one."""
    if isinstance(value, np.ndarray):
        if value.dtype.kind == "f" and (np.isinf(value) if gaps else ~np.isfinite(value)).any():
            yield place
    elif isinstance(value, float | np.floating):
        if not math.isfinite(value):
            yield place
    elif isinstance(value, Mapping):
        for key, item in value.items():
            if not (isinstance(item, float) and math.isfinite(item)):
                yield from _not_finite(item, f"{place}.{key}", gaps)
    elif isinstance(value, list | tuple):
        is_run = gaps and not any(isinstance(item, str) for item in value)
        for index, item in enumerate(value):
            if not (is_run and isinstance(item, float) and math.isnan(item)):
                yield from _not_finite(item, f"{place}.{index}", gaps)
    elif is_dataclass(value):
        for field in fields(value):
            yield from _not_finite(getattr(value, field.name), f"{place}.{field.name}", gaps)
