"""A comparison as one HTML page, which is also what the PDF is made from."""

import math

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from reporter.comparison.result import CellPair, Comparison, TableComparison
from reporter.render.cell_text import with_unit
from reporter.render.charts import draw_svg
from reporter.render.comparison import words
from reporter.render.comparison.charts import old_and_new_charts
from reporter.render.html import font_css
from reporter.render.look import Look, tint
from reporter.resources import TEMPLATES

_MOST_MOVEMENTS = 15
_MOST_ROWS = 18
_MOST_COLUMNS = 8


def write_page(comparison: Comparison) -> str:
    look, changed = words.look_for(comparison), comparison.having("changed")
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES / "comparison"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("comparison.html").render(
        look=look,
        fonts=Markup(font_css(look)),
        tints=words.shades(look),
        wash=tint(look.primary, 0.06),
        sides=words.sides(comparison),
        verdict=words.verdict(comparison),
        notes=words.caveats(comparison),
        settings=words.changed_settings(comparison),
        files=words.changed_files(comparison),
        movements=[
            (
                pair,
                words.row_label(pair, comparison.table_of(pair), look),
                words.printed(pair, look),
            )
            for pair in comparison.largest(_MOST_MOVEMENTS)
        ],
        listed=[
            (t, words.table_count(t), [] if t.status == "changed" else words.table_details(t))
            for t in comparison.tables
            if t.status != "not typed"
        ],
        not_typed=[table.id for table in comparison.having("not typed")],
        changed=[_table(table, look, 2 if len(changed) < 6 else 1) for table in changed],
    )


def _table(table: TableComparison, look: Look, charts: int) -> dict[str, object]:
    rows, details = _rows_shown(table), words.table_details(table)
    if len(rows) < len(table.rows):
        details.append(f"{len(rows)} of {len(table.rows)} rows are shown; the workbook has all.")
    labels = table.new.labels if table.new and not table.new.is_typed else ()
    places = [c for c, (_, place) in enumerate(table.column_places) if place not in labels]
    reworded = [p for p in table.changes if p.column not in [table.columns[c] for c in places]]
    details += [f"'{pair.new.text}' was '{pair.old.text}'." for pair in reworded[:_MOST_ROWS]]
    # A wide table is cut into blocks of about equal width.
    size = math.ceil(len(places) / math.ceil(len(places) / _MOST_COLUMNS)) if places else 1
    blocks = [places[start : start + size] for start in range(0, len(places), size)]
    return {
        "id": table.id,
        "title": table.title or table.id,
        "count": words.table_count(table),
        "details": details,
        "grids": [_grid(table, rows, block, look) for block in blocks if rows],
        "charts": [Markup(draw_svg(chart, look)) for chart in old_and_new_charts(table, charts)],
    }


def _rows_shown(table: TableComparison) -> list[list[CellPair | None]]:
    """A long table keeps only changed rows: its largest movement, and others evenly spaced."""
    rows = [row for row in table.rows if any(row)]
    if len(rows) > _MOST_ROWS or not table.changes:
        rows = [row for row in rows if any(pair and pair.differs for pair in row)]
    if len(rows) <= _MOST_ROWS:
        return rows
    step = next(n for n in (5, 10, 20, len(rows) // 10) if len(rows) / n <= _MOST_ROWS - 5)
    largest = table.changes[0]
    return [
        row
        for index, row in enumerate(rows, 1)
        if index in (1, 2, len(rows)) or index % step == 0 or any(p is largest for p in row)
    ]


def _grid(
    table: TableComparison, rows: list[list[CellPair | None]], places: list[int], look: Look
) -> dict[str, object]:
    headings, in_cells = [], {}
    for place in places:
        units = {pair.unit for row in rows if (pair := row[place])}
        in_cells[place] = len({(u.kind, u.scale) for u in units}) != 1 or len(places) == 1
        label = table.columns[place].label
        is_text = all(unit.kind == "text" for unit in units)
        headings.append(
            (label if in_cells[place] else with_unit(label, units.pop(), look), is_text)
        )
    labels = [words.row_label(next(filter(None, row)), table, look) for row in rows]
    body = [[_cell(row[place], look, in_cells[place]) for place in places] for row in rows]
    named = table.old if table.new and table.new.is_typed else table.new
    # The share of the width that the row labels need.
    share = min(max(map(len, labels)) + 4, 40 if len(places) < 5 else 22)
    return {
        "corner": " / ".join(named.columns[c].label for c in named.labels) if named else "",
        "headings": headings,
        "rows": list(zip(labels, body, strict=True)),
        "share": max(share, 9),
    }


def _cell(pair: CellPair | None, look: Look, shows_unit: bool) -> dict[str, object] | None:
    if pair is None:
        return None
    direction = "other" if pair.change is None else "up" if pair.change > 0 else "down"
    shown = words.printed(pair, look, shows_unit)
    return {
        "shade": direction if pair.differs else "",
        "is_text": pair.change is None and pair.unit.kind == "text",
        "is_rate": pair.is_rate,
        **vars(shown),
    }
