"""Rates by age or service that are kept in a table file, in place of points typed in YAML."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from pydantic import Field, ValidationError

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs.folder import Folder
from reporter.inputs.parsing import parse_age_band, parse_number
from reporter.inputs.schedule import Curve
from reporter.inputs.schema import Quantity
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.source import TableSource

_HEADINGS = ("age", "ages", "age_band", "service", "years", "years_of_service", "duration")


class CurveSource(TableSource):
    by: str | None = Field(
        default=None,
        title="Heading of the ages or years",
        description="Needed unless it is age, service or years.",
    )
    column: str | None = Field(
        default=None, title="Heading of the rates", description="Needed if there are several."
    )
    where: dict[str, str] = Field(
        default_factory=dict, title="Rows to read", description="Such as `type: early`."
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
            return self.folder.once(key, lambda: _read(self.folder, source, quantity))
        return Curve(((0.0, 0.0),))  # lets the other settings be checked meanwhile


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


def _read(folder: Folder, source: CurveSource, quantity: Quantity) -> Curve:
    from reporter.inputs.tables.reader import read_table  # late, since it brings in pandas

    by = Column(source.by, "text") if source.by else Column("age", "text", aliases=_HEADINGS)
    columns = [by, *(Column(name, "text", blanks=True) for name in source.where)]
    name = source.column or _only_other(read_table(folder, source, columns, others="text"))
    rates = Column(name, "rate" if quantity.unit == "rate" else "number", blanks=True)
    table = read_table(folder, source, [*columns, rates])
    rows = ~np.isnan(table[name])
    for heading, wanted in source.where.items():
        rows &= [cell.casefold() == wanted.casefold() for cell in table[heading]]
    if not rows.any():
        remedy = "Check the values under 'where'." if source.where else "Add them."
        raise InputError(Problem("No row has a value to read.", remedy, table.file, key=name))

    points: dict[float, float] = {}
    problems, covered = Problems(), list[tuple[float, float]]()
    for row in map(int, np.flatnonzero(rows)):
        column = by.name
        try:
            first, last = _span(table[column][row])
            if any(first <= high and low <= last for low, high in covered):
                raise ValueError(
                    f"'{table[column][row]}' is given twice. Keep one, or choose rows with 'where'."
                )
            covered.append((first, last))
            column = name
            points[first] = points[last] = quantity.parse(f"{table[name][row]:.15g}")
        except ValueError as error:
            problems.append(table.problem(row, column, str(error)))
    problems.raise_any()
    return Curve(tuple(sorted(points.items())))


def _only_other(table: DataTable) -> str:
    if len(table.others) != 1:
        choices = f" Choose from: {', '.join(table.others)}." if table.others else ""
        remedy = f"Add 'column:' and its heading beside this table's 'file:' setting.{choices}"
        raise InputError(Problem("It is not clear which column has the rates.", remedy, table.file))
    return table.others[0]


def _span(label: str) -> tuple[float, float]:
    """A band such as `20-24` has one rate throughout."""
    try:
        point = parse_number(label)
    except ValueError:
        first, last = parse_age_band(label)
        return first, first if last is None else last
    return point, point
