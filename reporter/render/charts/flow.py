"""Flow diagrams: boxes on a grid, joined by square-cornered arrows. Here y runs down, in points."""

import math

from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from reporter.render.charts import colours
from reporter.render.charts.colours import MUTED, PAPER
from reporter.render.charts.sheet import BOLD, WIDTH, Sheet, height, width, wrap
from reporter.report.chart import FlowDiagram

_PAD = 7.0
_ROW_GAP = 28.0


def draw(chart: FlowDiagram, sheet: Sheet) -> None:
    places, texts = _lay_out(chart)
    depth = max((place.y1 for place in places.values()), default=10)
    sheet.figure.set_figheight(depth / 72)
    axes = sheet.figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(depth, 0))
    axes.set_axis_off()
    main, second = (colours.stroke(sheet.look, index) for index in (0, 1))
    styles = {  # fill, edge, length of the pointed ends, weight
        "step": (colours.at_lightness(main, 0.94), main, 0, 400),
        "question": (PAPER, second, 7, 400),
        "result": (colours.at_lightness(main, 0.3), main, 0, BOLD),
    }
    for start, end, label in chart.arrows:
        _arrow(axes, _route(places, start, end), label)
    for box in chart.boxes:
        (left, top, right, foot), (fill, edge, point, weight) = (
            places[box.id].extents,
            styles[box.role],
        )
        x, y = (left + right) / 2, (top + foot) / 2
        xs = [left, left + point, right - point, right, right - point, left + point]
        axes.fill(xs, [y, top, top, y, foot, foot], facecolor=fill, edgecolor=edge)
        text = axes.text(x, y, texts[box.id], ha="center", va="center_baseline")
        text.set(color=colours.ink_on(fill), weight=weight)


def _lay_out(chart: FlowDiagram) -> tuple[dict[str, Bbox], dict[str, str]]:
    columns = [box.column for box in chart.boxes] or [0]
    rows = {box.id: box.row for box in chart.boxes}
    level = [label for start, end, label in chart.arrows if rows[start] == rows[end]]
    gap = max(22.0, min(width(level), 60) + 12)
    pitch = min((WIDTH - 24 + gap) / (max(columns) - min(columns) + 1), 230 + gap)
    across, centre = pitch - gap, (max(columns) + min(columns)) / 2
    texts = {b.id: wrap(b.text, across - 2 * _PAD, b.role == "result") for b in chart.boxes}
    places, top = {}, 0.0
    for row in sorted(set(rows.values())):
        boxes = [box for box in chart.boxes if box.row == row]
        depth = max(height(texts[box.id]) for box in boxes) + 2 * _PAD - 1
        for box in boxes:
            left = WIDTH / 2 + (box.column - centre) * pitch - across / 2
            places[box.id] = Bbox.from_bounds(left, top, across, depth)
        top += depth + _ROW_GAP
    return places, texts


def _route(places: dict[str, Bbox], start: str, end: str) -> list[tuple[float, float]]:
    """The first of the usual routes that passes through no other box."""
    a, b = places[start], places[end]
    (ax, ay), (bx, by) = (a.p0 + a.p1) / 2, (b.p0 + b.p1) / 2
    down, leave, arrive = (1, a.y1, b.y0) if by >= ay else (-1, a.y0, b.y1)
    early, late = leave + down * 9, arrive - down * (_ROW_GAP - 9)
    routes = [[(ax, leave), (ax, y), (bx, y), (bx, arrive)] for y in (late, early)]
    if a.y0 == b.y0:
        routes = [[(a.x1, ay), (b.x0, by)] if bx > ax else [(a.x0, ay), (b.x1, by)]]
    # Otherwise round the side, in the gutter between columns or outside them all.
    outside = min(place.x0 for place in places.values())
    for x, edge in ((a.x1 + 8, a.x1), (a.x0 - 8, a.x0), (outside - 8, a.x0)):
        routes.append([(edge, ay), (x, ay), (x, late), (bx, late), (bx, arrive)])
    others = [place.padded(1) for name, place in places.items() if name not in (start, end)]
    clear = (r for r in routes if not any(Path(r).intersects_bbox(o, False) for o in others))
    return list(dict.fromkeys(next(clear, routes[0])))


def _arrow(axes: Axes, route: list[tuple[float, float]], label: str) -> None:
    """Labelled beside the last leg, which arrows from the same box do not share."""
    head = "-|>,head_length=4.5,head_width=2"
    axes.add_patch(FancyArrowPatch(path=Path(route), arrowstyle=head, color=MUTED, linewidth=0.8))
    (x0, y0), (x1, y1) = route[-2:]
    if y0 == y1:
        text = wrap(label, max(abs(x1 - x0) - 8, 20))
        axes.text((x0 + x1) / 2, y0 - 2, text, ha="center", va="bottom")
    else:
        x, align = (x1 + 5, "left") if x1 + 5 + width(label) < WIDTH else (x1 - 5, "right")
        axes.text(x, y1 - math.copysign(11, y1 - y0), label, ha=align, va="center_baseline")
