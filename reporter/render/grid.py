"""A table of values as the text that is printed."""

import re
from decimal import Decimal
from numbers import Real

from reporter.exhibits import formats
from reporter.exhibits.table import Column, Row, Table, Unit
from reporter.render.cells import cell_text, in_unit, unit_label, unit_of
from reporter.render.content import Grid, GridColumn, GridRow, Span, Text, plain
from reporter.render.look import Look

ROUNDING_NOTE = "Figures are rounded, so they may not add exactly to the totals."
_FIGURE = re.compile(r"[-−+(]?[^\W\d]{0,3}\W?\d[\d,. ]*(%|m|bn)?\)?|[-–—]?")


def grid_of(table: Table, look: Look) -> Grid:
    rows = [
        row
        for row in table.rows
        if table.printed is None or row.role != "body" or row.cells[0] in table.printed
    ]
    units = [{unit_label(u, look) for u in _units_down(table, rows, i)} for i in _span(table)]
    # Units go in the column headings, unless some column mixes them.
    by_row = any(len(found) > 1 for found in units)
    columns = [
        _column(table, rows, i, "" if len(found) != 1 else min(found), by_row)
        for i, found in enumerate(units)
    ]
    _lift_units_to_groups(columns)
    note = table.note
    if _rounding_shows(table, rows, look) and "round" not in note.lower():
        note = f"{note} {ROUNDING_NOTE}".strip()
    return Grid(
        id=table.id,
        title=curled(table.title),
        note=curled(note),
        columns=columns,
        rows=[_row(table, row, columns, look, by_row) for row in rows],
        key_columns=table.key_columns,
    )


def typed_grid(cells: list[list[Text]]) -> Grid:
    """An author's table, headings first. Columns of figures go right, and bold rows are totals."""
    head, *body = cells
    columns = []
    for i, heading in enumerate(head):
        down = [plain(row[i]) for row in body]
        is_numeric = i > 0 and any(down) and all(map(is_figure, down))
        columns.append(GridColumn(heading, align="right" if is_numeric else "left"))
    rows = [
        GridRow(row, "strong" if row[0] and all(s.bold for cell in row for s in cell) else "body")
        for row in body
    ]
    return Grid(columns=columns, rows=rows)


def curled(text: str) -> str:
    """With the apostrophes of possessives as the prose has them. Names stay as typed."""
    plural = "" if " '" in f" {text}" else r"|(?<=s)'(?= )"
    return re.sub(rf"(?<=\w)'(?=s\b){plural}", "’", text) if "'" in text else text


def is_figure(text: str) -> bool:
    """Whether some text reads as a number, or as the dash that stands for none."""
    return bool(_FIGURE.fullmatch(text.strip()))


def _span(table: Table) -> range:
    return range(len(table.columns))


def _has_number(row: Row, i: int) -> bool:
    return i < len(row.cells) and isinstance(row.cells[i], Real)


def _units_down(table: Table, rows: list[Row], i: int) -> list[Unit]:
    return [unit_of(row, table.columns[i]) for row in rows if _has_number(row, i)]


def _column(table: Table, rows: list[Row], i: int, unit: str, by_row: bool) -> GridColumn:
    column = table.columns[i]
    cells = [row.cells[i] for row in rows if row.role != "heading"]
    is_key = i < table.key_columns and (i == 0 or column.unit.kind in ("text", "year"))
    is_numeric = column.unit.kind != "text" or all(
        cell is None or isinstance(cell, Real) or is_figure(str(cell)) for cell in cells
    )
    if by_row and any(row.unit for row in rows if _has_number(row, i)):
        unit = ""
    heading, group = [Span(curled(column.heading))], curled(column.group)
    return GridColumn(heading, unit, group, "right" if is_numeric and not is_key else "left")


def _lift_units_to_groups(columns: list[GridColumn]) -> None:
    for group in {column.group for column in columns} - {""}:
        members = [column for column in columns if column.group == group]
        unit = members[0].unit
        # Over bands such as "5 to 9", the group names the bands and not the figures.
        are_bands = all(re.search(r"\d", column.heading[0].text) for column in members)
        if unit and not are_bands and all(column.unit == unit for column in members):
            for column in members:
                column.group, column.unit = f"{group} ({unit})", ""


def _row(table: Table, row: Row, columns: list[GridColumn], look: Look, by_row: bool) -> GridRow:
    if row.role == "heading":
        return GridRow(
            [[Span(curled(cell_text(row.cells[0], table.columns[0].unit, look)))]], row.role
        )
    units = [unit_of(row, column) for column in table.columns]
    cells = [cell_text(cell, unit, look) for cell, unit in zip(row.cells, units, strict=True)]
    unsaid = {
        i: unit_label(units[i], look)
        for i in _span(table)
        if by_row and _has_number(row, i) and not columns[i].unit
        if not columns[i].group.endswith(f"({unit_label(units[i], look)})")
    }
    if len(set(unsaid.values())) == 1:
        label = min(unsaid.values())
        if label and f"({label})" not in cells[0]:
            cells[0] += f" ({label})"
    else:
        for i, label in unsaid.items():
            cells[i] += f" {label}".rstrip()
    return GridRow([[Span(curled(cell))] for cell in cells], row.role)


def _rounding_shows(table: Table, rows: list[Row], look: Look) -> bool:
    """Whether a reader who added up the printed figures would miss a printed total."""

    def shown(row: Row, column: Column) -> Decimal:
        cell, unit = row.cells[position[column.key]], unit_of(row, column)
        if not isinstance(cell, Real):
            return Decimal(0)
        return formats.rounded(in_unit(float(cell), unit, look), look.scaled(unit).digits)

    position = {column.key: i for i, column in enumerate(table.columns)}
    since: dict[str, list[Row]] = {"subtotal": [], "total": []}
    is_whole = len(rows) == len(table.rows)
    for row in rows:
        for i, column in enumerate(table.columns):
            if not _has_number(row, i):
                continue
            across = [
                shown(row, table.columns[position[key.lstrip("-")]]) * (-1 if key[0] == "-" else 1)
                for key in column.sum_of
            ]
            above = since.get(row.role, []) if column.adds and is_whole else []
            down = [shown(other, column) for other in above]
            if any(parts and sum(parts) != shown(row, column) for parts in (across, down)):
                return True
        if row.role == "body":
            since = {role: [*earlier, row] for role, earlier in since.items()}
        elif row.role != "strong":
            since = {"subtotal": [], "total": [] if row.role == "total" else since["total"]}
    return False
