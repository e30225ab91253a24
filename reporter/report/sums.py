"""The cells of a table that are meant to be the sum of others."""

from collections.abc import Iterator
from dataclasses import dataclass

from reporter.report.table import Cell, Row, Table, Unit


@dataclass(frozen=True)
class Term:
    cell: Cell
    unit: Unit
    sign: int = 1


@dataclass(frozen=True)
class Sum:
    total: Term
    parts: list[Term]


def sums_across(table: Table, index: int) -> Iterator[Sum]:
    """For a column with `sum_of`: one in each row."""
    column, places = table.columns[index], {c.key: i for i, c in enumerate(table.columns)}
    signed = [(places[key.lstrip("-")], -1 if key[0] == "-" else 1) for key in column.sum_of]
    for row in table.data_rows:
        # A row of shares or averages among amounts does not add across.
        if signed and column.unit.kind in ("text", row.unit_in(column).kind):
            yield Sum(_term(table, row, index), [_term(table, row, *part) for part in signed])


def sums_down(table: Table, index: int) -> Iterator[Sum]:
    """For a column that `adds`: one in each total and subtotal, of the rows in the same unit."""
    since_total: list[Term] = []
    since_break: list[Term] = []
    for row in table.rows if table.columns[index].adds else ():
        if row.role == "body":
            since_total.append(_term(table, row, index))
            since_break.append(since_total[-1])
        elif row.role in ("subtotal", "total"):
            total = _term(table, row, index)
            above = since_total if row.role == "total" else since_break
            yield Sum(total, [term for term in above if term.unit.kind == total.unit.kind])
        if row.role in ("heading", "subtotal", "total"):
            since_break = []
        if row.role == "total":
            since_total = []


def _term(table: Table, row: Row, index: int, sign: int = 1) -> Term:
    return Term(row.cells[index], row.unit_in(table.columns[index]), sign)
