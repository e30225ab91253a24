"""Typed tables as one side of a comparison. `inputs/typed` does the reading."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from reporter.comparison.dates import day_in, undated
from reporter.comparison.sides import Side, SideCell, SideTable
from reporter.inputs.folder import Folder
from reporter.inputs.names import key_of
from reporter.inputs.typed.printed_numbers import read_cell
from reporter.inputs.typed.reading import read_typed
from reporter.inputs.typed.table import Heading, TypedCell, TypedTable
from reporter.inputs.units import split_unit
from reporter.report.records import unguarded
from reporter.report.table import TEXT, YEAR, Unit


def side_of_typed(name: str, folder: Folder, within: str = ".") -> Side:
    found = read_typed(folder, within)
    tables = list(map(from_typed_table, found.tables.values()))
    return Side(
        name, "typed", tables, found.unreadable, found.notes, valuation_date=date_of(tables)
    )


def date_of(tables: Sequence[SideTable]) -> date | None:
    """The valuation date: that which most tables give as the latest of a very few."""
    votes = Counter[date]()
    for table in tables:
        headings = [table.title, *(column.label for column in table.columns)]
        labels = [text for text in map(table.row_text, range(len(table.rows))) if undated(text)]
        for texts, weight in ((headings, 2), (labels, 1)):
            days = {day for text in texts if (day := day_in(text))}
            if 0 < len(days) <= 3:
                votes[max(days)] += weight
    return max(votes, key=lambda day: votes[day], default=None)


def from_typed_table(table: TypedTable) -> SideTable:
    has_ids = table.columns[0].key == "id"
    labels = [int(len(table.columns) > 2)] if has_ids else list(range(table.key_columns))
    skipped = "; ".join(f"'{text[:40]}'" for text in table.skipped)
    return SideTable(
        table.id,
        table.title,
        table.columns,
        [list(map(from_typed_cell, row)) for row in table.rows],
        labels,
        0 if has_ids else None,
        is_typed=True,
        file=table.file,
        factor=table.factor,
        page=table.page,
        parents={row: above for row, above in table.parents.items() if above},
        notes=[f"Lines without figures were taken as headings or notes: {skipped}."]
        * bool(skipped),
    )


def from_typed_cell(cell: TypedCell) -> SideCell:
    """With a guess at how to print it, for when the other side does not know better."""
    digits = max(0, min(cell.digits or 0, 6))
    unit = (
        Unit("rate", digits)
        if cell.factor == 0.01
        else Unit("number", digits, int(cell.factor or 1))
    )
    unit = TEXT if cell.number is None else YEAR if cell.is_year else unit
    return replace(SideCell(**vars(cell)), text=unguarded(cell.text), unit=unit)


def transposed(table: SideTable) -> SideTable:
    """Rows for columns, for a table printed with its years across the page."""
    names = [split_unit(row[0].text)[0] for row in table.rows]
    columns = [Heading(key_of(name), name) for name in ["", *names]]
    rows = [
        [from_typed_cell(read_cell(heading.label)), *(row[place] for row in table.rows)]
        for place, heading in enumerate(table.columns)
        if place
    ]
    notes = [*table.notes, "The typed table's rows were matched to columns."]
    turned = replace(table, columns=columns, rows=rows, labels=[0], id_column=None, notes=notes)
    return replace(
        turned, parents={}, doubtful=frozenset((c - 1, r + 1) for r, c in table.doubtful)
    )
