"""Tables laid out in columns, for a terminal."""

from collections.abc import Iterator, Sequence
from datetime import date
from textwrap import wrap

from reporter.report import formats
from reporter.report.table import Cell, Table, Unit

_NOTE_WIDTH = 98


def table_lines(table: Table, valuation_date: date) -> Iterator[str]:
    body = [
        [
            _text(cell, c.unit, valuation_date)
            for c, cell in zip(table.columns, row.cells, strict=True)
        ]
        for row in table.rows
    ]
    headings = [wrap(column.heading, 13) for column in table.columns]
    depth = max(map(len, headings))
    head = zip(*([""] * (depth - len(lines)) + lines for lines in headings), strict=True)
    yield from aligned([*head, *body], ">" * len(table.columns))
    for note in table.note.splitlines():
        yield from wrap(note, _NOTE_WIDTH, initial_indent="  * ", subsequent_indent="    ")


def aligned(rows: Sequence[Sequence[str]], sides: str) -> Iterator[str]:
    """`sides` has `<` or `>` for each column."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (f"{c:{side}{w}}" for c, side, w in zip(row, sides, widths, strict=True))
        yield ("  " + "  ".join(cells)).rstrip()


def _text(cell: Cell, unit: Unit, valuation_date: date) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if not isinstance(cell, int | float):
        return str(cell or "")
    if unit.kind == "year":
        return formats.scheme_year(int(cell), valuation_date)
    if not cell:
        return "-"
    return (formats.percent if unit.kind == "rate" else formats.number)(cell, unit.digits)
