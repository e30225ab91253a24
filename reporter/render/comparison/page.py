"""A comparison as one HTML page, which is also what the PDF is made from."""

import math

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from reporter.comparison.movements import key_results, material_changes
from reporter.comparison.result import CellPair, Comparison, TableComparison
from reporter.render.cell_text import with_unit
from reporter.render.charts import draw_svg
from reporter.render.comparison import inputs, words
from reporter.render.comparison.charts import old_and_new_charts
from reporter.render.comparison.checks import checks, how_matched
from reporter.render.html import font_css
from reporter.render.look import Look, tint
from reporter.resources import TEMPLATES

_MOST_MOVEMENTS = 15
_MOST_SETTINGS = 20
_MOST_FINDINGS = 25
_MOST_MATCHES = 4
_MOST_ROWS = 18
_MOST_COLUMNS = 8


def write_page(comparison: Comparison) -> str:
    look, changed = words.look_for(comparison), comparison.having("changed")
    settings, in_order = inputs.changed_settings(comparison, False), _in_order(comparison)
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
        moved_dates=words.moved_dates(comparison),
        key_results=_figures(comparison, key_results(comparison) if changed else [], look),
        settings=settings[:_MOST_SETTINGS],
        more_settings=len(settings[_MOST_SETTINGS:]),
        other_inputs=inputs.other_changes(comparison, everything=False),
        movements=_figures(comparison, material_changes(comparison)[:_MOST_MOVEMENTS], look),
        checks=checks(comparison),
        most_findings=_MOST_FINDINGS,
        listed=[_listed(t, comparison) for t in in_order if t.status != "not typed"],
        not_typed=[words.title(table) for table in comparison.having("not typed")],
        is_loose=comparison.is_loose,
        changed=[
            _table(table, look, 2 if len(changed) < 6 else 1)
            for table in in_order
            if _has_news(table)
        ],
    )


def _in_order(comparison: Comparison) -> list[TableComparison]:
    """As the report has them, with those on one side only at the end."""
    sides = (comparison.new, comparison.old)
    places = {id_: n for n, id_ in enumerate(dict.fromkeys(t.id for s in sides for t in s.tables))}
    return sorted(comparison.tables, key=lambda t: (not t.pairs, places.get(t.id, len(places))))


def _has_news(table: TableComparison) -> bool:
    return any(not pair.is_redated for pair in table.changes)


def _listed(table: TableComparison, comparison: Comparison) -> dict[str, object]:
    details = how_matched(table, _MOST_MATCHES)
    return {
        "anchor": table.id if _has_news(table) else "",
        "title": words.title(table),
        "status": words.status(table, comparison),
        "count": words.table_count(table),
        "details": details + ([] if _has_news(table) else words.table_details(table)),
    }


def _figures(comparison: Comparison, pairs: list[CellPair], look: Look) -> list[dict[str, object]]:
    """The cells of each table together."""
    groups: list[dict[str, object]] = []
    for table_id in dict.fromkeys(pair.table for pair in pairs):
        found = [pair for pair in pairs if pair.table == table_id]
        table = comparison.table_of(found[0])
        rows = [(words.figure_label(p, table, look), _cell(p, look, True)) for p in found]
        title = {"title": words.title(table), "where": words.whereabouts(table)}
        groups.append({"anchor": table.id if _has_news(table) else "", "rows": rows, **title})
    return groups


def _table(table: TableComparison, look: Look, charts: int) -> dict[str, object]:
    rows, details = _rows_shown(table), words.table_details(table)
    if len(rows) < len(table.rows):
        details.append(f"{len(rows)} of {len(table.rows)} rows are shown; the workbook has all.")
    places = [c for c, (_, place) in enumerate(table.column_places) if place not in table.new_keys]
    # A wide table is cut into blocks of about equal width.
    size = math.ceil(len(places) / math.ceil(len(places) / _MOST_COLUMNS)) if places else 1
    blocks = [places[start : start + size] for start in range(0, len(places), size)]
    return {
        "id": table.id,
        "title": words.title(table),
        "where": words.whereabouts(table),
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
        was = next((words.other_heading(p, table) for row in rows if (p := row[place])), "")
        label = label if in_cells[place] else with_unit(label, units.pop(), look)
        headings.append((label, is_text, was))
    firsts = [next(filter(None, row)) for row in rows]
    labels = [words.row_label(pair, table, look) for pair in firsts]
    olds = [words.other_label(pair, table) for pair in firsts]
    body = [[_cell(row[place], look, in_cells[place]) for place in places] for row in rows]
    named = table.named
    # The share of the width that the row labels need.
    share = min(max(map(len, labels)) + 4, 40 if len(places) < 5 else 22)
    return {
        "corner": " / ".join(named.columns[c].label for c in named.labels),
        "headings": headings,
        "rows": list(zip(labels, olds, body, strict=True)),
        "share": max(share, 9),
    }


def _cell(pair: CellPair | None, look: Look, shows_unit: bool) -> dict[str, object] | None:
    if pair is None:
        return None
    direction = "other" if pair.change is None else "up" if pair.change > 0 else "down"
    shown = words.printed(pair, look, shows_unit)
    return {
        "shade": direction if pair.differs and not pair.is_redated else "",
        "is_text": pair.change is None and pair.unit.kind == "text",
        **vars(shown),
    }
