"""Charts of an old column and a new one together, for tables that run by year or by age."""

import math

from reporter.comparison.result import CellPair, TableComparison
from reporter.comparison.sides import SideCell, SideTable
from reporter.report.chart import LineChart, Series
from reporter.report.table import COUNT, YEAR


def old_and_new_charts(table: TableComparison, most: int) -> list[LineChart]:
    """The columns that moved most. Each side runs over all its own rows, shared or not."""
    if not (table.old and table.new) or len(table.row_places) < 4:
        return []
    columns = dict(zip((c.key for c in table.columns), table.column_places, strict=True))
    moved = {pair.column.key: None for pair in table.changes if pair.change is not None}
    charts: list[LineChart] = []
    for key in moved:
        pairs = [p for p in table.pairs if p.column.key == key and p.change is not None]
        if len({pair.unit.kind for pair in pairs}) > 1 or pairs[0].unit.kind == "year":
            continue
        old = _series("Old", table.old, columns[key][0], [pair.old for pair in pairs])
        new = _series("New", table.new, columns[key][1], [pair.new for pair in pairs])
        if old and new and len(charts) < most:
            charts.append(_chart(table.id, table.new, pairs[0], old, new))
    return charts


def _series(label: str, table: SideTable, column: int, compared: list[SideCell]) -> Series | None:
    if len(table.labels) != 1:
        return None
    # The comparison may have settled a unit that the typed table left unstated.
    factor, points = compared[0].factor or 1.0, []
    for row in table.rows:
        x, cell = row[table.labels[0]].number, row[column]
        if x is not None:
            y = math.nan if cell.number is None else cell.number * (cell.factor or factor)
            points.append((x, y))
    if len(points) < max(4, len(table.rows) - 2):
        return None
    xs, ys = zip(*sorted(points), strict=True)
    return Series(
        label, ys, "points" if table.is_typed else "dashed" if label == "Old" else "line", xs
    )


def _chart(table_id: str, table: SideTable, pair: CellPair, old: Series, new: Series) -> LineChart:
    assert new.x is not None
    is_years = all(1800 < x < 2500 and x % 1 == 0 for x in new.x)
    return LineChart(
        id=f"{table_id}-{pair.column.key}",
        title=pair.column.label,
        alt=f"The old and the new figures for {pair.column.label}, drawn together.",
        x=new.x,
        series=[new, old],
        unit=pair.unit,
        y_label=pair.column.label,
        x_unit=YEAR if is_years else COUNT,
        x_label="" if is_years else table.columns[table.labels[0]].label,
    )
