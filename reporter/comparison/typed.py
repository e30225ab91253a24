"""Typed tables as one side of a comparison. `inputs/typed` does the reading."""

from dataclasses import replace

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
    return Side(name, "typed", tables, found.unreadable, found.notes)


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
    return replace(table, columns=columns, rows=rows, labels=[0], id_column=None, notes=notes)
