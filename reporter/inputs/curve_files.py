"""Rates by age or service that are kept in a table file, in place of points typed in YAML."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import Any

import numpy as np
from pydantic import Field, ValidationError

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.curve_bands import AGES, SERVICE, Axis, Span, span_of, touching
from reporter.inputs.folder import Folder
from reporter.inputs.schedule import Curve, Grid
from reporter.inputs.schema import Growth, Quantity, Whole
from reporter.inputs.tables.columns import Column, DataTable, Kind
from reporter.inputs.tables.source import TableSource

_NIL = Curve(((0.0, 0.0),))


class CurveSource(TableSource):
    by: str | None = Field(
        default=None,
        title="Heading of the ages or years",
        description="Needed unless it is age, service or years.",
    )
    column: str | None = Field(
        default=None, title="Heading of the rates", description="Needed if there are several."
    )
    where: dict[str, str | tuple[str, ...]] = Field(
        default_factory=dict,
        title="Rows to read",
        description="Such as `type: early`. With a list of values, their tables are added up.",
    )
    shift: Whole = Field(
        default=0,
        ge=-10,
        le=10,
        title="Added to each age or year",
        description="−1 if the first year of service is numbered 1. Of two axes, it moves service.",
    )
    less: Growth = Field(
        default=0,
        title="Taken off each rate",
        description="The general increase, where a merit scale is published with it included.",
    )


@dataclass
class CurveFiles:
    """Reads the curves of one folder while its settings are validated, and keeps their faults."""

    folder: Folder
    problems: Problems = field(default_factory=Problems)

    def __call__(self, raw: Any, quantity: Quantity) -> Curve:
        source = _source(raw)
        with self.problems.gather():
            key = ("curve", repr(source), quantity)
            return self.folder.once(key, lambda: _read_curve(self.folder, source, quantity))
        return _NIL  # lets the other settings be checked meanwhile

    def grid(self, raw: Any, quantity: Quantity) -> Grid:
        source = _source(raw)
        with self.problems.gather():
            key = ("grid", repr(source), quantity)
            return self.folder.once(key, lambda: _read_grid(self.folder, source, quantity))
        return Grid(((0.0, _NIL),))


def _source(raw: Any) -> CurveSource:
    try:
        return CurveSource.model_validate(raw)
    except ValidationError as error:
        fault = error.errors()[0]
        name = str(fault["loc"][0])
        if fault["type"] == "extra_forbidden":
            remedy = suggest(name, CurveSource.model_fields)
            raise ValueError(f"A table has no setting '{name}'. {remedy}") from None
        raise ValueError(f"The table's setting '{name}' cannot be used. {fault['msg']}.") from None


def _read_curve(folder: Folder, source: CurveSource, quantity: Quantity) -> Curve:
    axis = Axis((source.by,) if source.by else AGES + SERVICE)
    table = _table(folder, source, [axis])
    if not axis.is_in(table):
        remedy = "Name it with 'by:' beside this table's 'file:' setting."
        raise InputError(Problem("No column of ages or years was found.", remedy, table.file))
    name = source.column or _only_other(table)
    table, curves = _table(folder, source, [axis], [name], quantity), []
    for rows in _selections(table, source, name):
        spans = _spans(folder, table, axis, rows, source.shift)
        curves.append(
            _curve(table, axis, name, dict(zip(rows, spans, strict=True)), quantity, source)
        )
    return _added(curves, quantity)


def _read_grid(folder: Folder, source: CurveSource, quantity: Quantity) -> Grid:
    """A row for each age and service, or ages down the side and service across the top."""
    ages, service = Axis((source.by,) if source.by else AGES), Axis(SERVICE)
    table = _table(folder, source, [ages, service])
    is_across = not service.is_in(table) and not source.column
    if not (service.is_in(table) or (is_across and ages.is_in(table) and table.others)):
        remedy = "Give it columns age, service and rate, or a column for each length of service."
        raise InputError(Problem("No years of service were found.", remedy, table.file))
    names = list(table.others) if is_across else [source.column or _only_other(table)]
    table = _table(folder, source, [ages, service], names, quantity)
    across = _headed_spans(table, names, source.shift) if is_across else {}
    found: dict[Span, list[Curve]] = {}
    for name in names:
        for rows in _selections(table, source, name):
            served = (
                [across[name]] * len(rows)
                if is_across
                else _spans(folder, table, service, rows, source.shift)
            )
            aged = (
                _spans(folder, table, ages, rows, 0)
                if ages.is_in(table)
                else [(0.0, 0.0)] * len(rows)
            )
            for band in dict.fromkeys(served):
                own = {r: a for r, a, s in zip(rows, aged, served, strict=True) if s == band}
                found.setdefault(band, []).append(_curve(table, ages, name, own, quantity, source))
    bands = sorted(found)
    if any(before[1] >= after[0] for before, after in pairwise(bands)):
        raise InputError(Problem("Two bands of service overlap.", "Correct them.", table.file))
    curves = {end: _added(found[band], quantity) for band in bands for end in band}
    return Grid(tuple(curves.items()))


def _table(
    folder: Folder,
    source: CurveSource,
    axes: list[Axis],
    rates: Sequence[str] = (),
    quantity: Quantity | None = None,
) -> DataTable:
    """Without `rates`, every other column is read as text, to learn what there is."""
    from reporter.inputs.tables.reader import read_table  # late, since it brings in pandas

    kind: Kind = "rate" if quantity and quantity.unit == "rate" else "number"
    columns = [column for axis in axes for column in axis.columns]
    columns += [Column(name, "text", blanks=True) for name in source.where]
    columns += [Column(name, kind, blanks=True) for name in rates]
    # One file often holds the tables of many subgroups, which differ only in the rows chosen.
    key = ("rates", repr(source.model_copy(update={"where": {}})), repr(columns))
    others: Kind | None = None if rates else "text"
    return folder.once(key, lambda: read_table(folder, source, columns, others=others, picks=True))


def _selections(table: DataTable, source: CurveSource, name: str) -> Iterator[list[int]]:
    """The rows of each table that `where` asks for."""
    choices = ((wanted,) if isinstance(wanted, str) else wanted for wanted in source.where.values())
    for values in product(*choices):
        rows = ~np.isnan(table[name])
        for heading, wanted in zip(source.where, values, strict=True):
            rows &= [cell.casefold() == wanted.casefold() for cell in table[heading]]
        if not rows.any():
            remedy = "Check the values under 'where'." if source.where else "Add them."
            raise InputError(Problem("No row has a value to read.", remedy, table.file, key=name))
        yield np.flatnonzero(rows).tolist()


def _spans(folder: Folder, table: DataTable, axis: Axis, rows: list[int], shift: int) -> list[Span]:
    spans, note = axis.spans(table, rows)
    if note:
        folder.warn(note)
    return [(first + shift, last + shift) for first, last in spans]


def _headed_spans(table: DataTable, names: list[str], shift: int) -> dict[str, Span]:
    try:
        spans = [touching(names).get(name) or span_of(name) for name in names]
    except ValueError:
        message = f"These headings are not all years of service: {', '.join(names)}."
        remedy = "Head them like 0, 1-4 and 5+, and list any others under 'ignore' or 'where'."
        raise InputError(Problem(message, remedy, table.file)) from None
    return {name: (a + shift, b + shift) for name, (a, b) in zip(names, spans, strict=True)}


def _curve(
    table: DataTable,
    axis: Axis,
    name: str,
    rows: dict[int, Span],
    quantity: Quantity,
    source: CurveSource,
) -> Curve:
    points: dict[float, float] = {}
    problems, covered = Problems(), list[Span]()
    for row, (first, last) in rows.items():
        if any(first <= high and low <= last for low, high in covered):
            message = f"'{axis.label(table, row)}' is given twice."
            remedy = "Keep one, or choose rows with 'where'."
            problems.append(table.problem(row, axis.names[0], f"{message} {remedy}"))
            continue
        covered.append((first, last))
        try:
            rate = quantity.parse(f"{table[name][row]:.15g}")
            points[first] = points[last] = round(rate - source.less, 15) if source.less else rate
        except ValueError as error:
            problems.append(table.problem(row, name, str(error)))
    problems.raise_any()
    return Curve(tuple(sorted(points.items())))


def _added(curves: list[Curve], quantity: Quantity) -> Curve:
    if len(curves) == 1:
        return curves[0]
    xs = sorted({x for curve in curves for x, _ in curve.points})
    totals = np.sum([curve.at(xs) for curve in curves], axis=0).round(12)
    if totals.max() > quantity.high:
        raise ValueError(
            f"The tables add up to too much at {xs[totals.argmax()]:g}. Check 'where'."
        )
    return Curve(tuple(zip(xs, totals.tolist(), strict=True)))


def _only_other(table: DataTable) -> str:
    if len(table.others) != 1:
        choices = f" Choose from: {', '.join(table.others)}." if table.others else ""
        remedy = f"Add 'column:' and its heading beside this table's 'file:' setting.{choices}"
        raise InputError(Problem("It is not clear which column has the rates.", remedy, table.file))
    return table.others[0]
