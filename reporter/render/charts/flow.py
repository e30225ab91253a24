"""Flow diagrams: boxes on a grid, joined by square-cornered arrows."""

import math
from itertools import pairwise

from reporter.render.charts import colours
from reporter.render.charts.canvas import (
    INK,
    LEADING,
    MUTED,
    PAPER,
    WIDTH,
    Canvas,
    Point,
    Rectangle,
)
from reporter.report.chart import Box, FlowDiagram

_PAD = 7.0
_ROW_GAP = 28.0


def draw(chart: FlowDiagram, canvas: Canvas) -> None:
    if not chart.boxes:
        canvas.height = LEADING
        return
    places, texts = _lay_out(chart, canvas)
    main, second = (colours.stroke(canvas.look, index) for index in (0, 1))
    styles = {
        "step": (colours.at_lightness(main, 0.94), main),
        "question": (PAPER, second),
        "result": (colours.at_lightness(main, 0.3), main),
    }
    routes = [(_route(places, start, end), label) for start, end, label in chart.arrows]
    for route, _ in routes:
        _arrow(canvas, route)
    for route, label in routes:
        _label(canvas, route, label)
    for box in chart.boxes:
        place, (fill, edge) = places[box.id], styles[box.role]
        canvas.area(_outline(place, 7 if box.role == "question" else 0), fill, edge)
        canvas.text(_middle(place), texts[box.id], "middle", colours.ink_on(fill), _is_bold(box))
    canvas.height = max(place.bottom for place in places.values()) + 2


def _lay_out(
    chart: FlowDiagram, canvas: Canvas
) -> tuple[dict[str, Rectangle], dict[str, list[str]]]:
    columns = [box.column for box in chart.boxes]
    rows = {box.id: box.row for box in chart.boxes}
    level = [label for start, end, label in chart.arrows if rows[start] == rows[end]]
    gap = max(22.0, min(canvas.measure(level), 60) + 12)
    pitch = min((WIDTH - 24 + gap) / (max(columns) - min(columns) + 1), 230 + gap)
    width, centre = pitch - gap, (max(columns) + min(columns)) / 2
    texts = {b.id: canvas.wrap(b.text, width - 2 * _PAD, _is_bold(b)) for b in chart.boxes}
    places, top = {}, 2.0
    for row in sorted(set(rows.values())):
        boxes = [box for box in chart.boxes if box.row == row]
        depth = max(len(texts[box.id]) for box in boxes) * LEADING + 2 * _PAD
        for box in boxes:
            left = WIDTH / 2 + (box.column - centre) * pitch - width / 2
            places[box.id] = Rectangle(left, top, left + width, top + depth)
        top += depth + _ROW_GAP
    return places, texts


def _route(places: dict[str, Rectangle], start: str, end: str) -> list[Point]:
    """The first of the usual routes that passes through no other box."""
    a, b = places[start], places[end]
    (ax, ay), (bx, by) = _middle(a), _middle(b)
    side_a, side_b = (a.right, b.left) if bx > ax else (a.left, b.right)
    down = 1 if by >= ay else -1
    leave, arrive = (a.bottom, b.top) if down > 0 else (a.top, b.bottom)
    early, late = leave + down * 9, arrive - down * (_ROW_GAP - 9)
    routes = [[(side_a, ay), (side_b, by)]] if a.top == b.top else []
    if a.top != b.top:
        routes += [[(ax, leave), (ax, y), (bx, y), (bx, arrive)] for y in (late, early)]
    # Otherwise round the side, in the gutter between columns or outside them all.
    gutters = [(a.right + 8, a.right), (a.left - 8, a.left)]
    gutters += [(min(p.left for p in places.values()) - 8, a.left)]
    for x, edge in gutters:
        routes.append([(edge, ay), (x, ay), (x, late), (bx, late), (bx, arrive)])
    others = [place for name, place in places.items() if name not in (start, end)]
    clear = (
        r for r in routes if not any(_span(*leg).meets(o) for leg in pairwise(r) for o in others)
    )
    return list(dict.fromkeys(next(clear, routes[0])))


def _arrow(canvas: Canvas, route: list[Point]) -> None:
    (x0, y0), (x1, y1) = route[-2:]
    length = math.hypot(x1 - x0, y1 - y0)
    dx, dy = (x1 - x0) / length, (y1 - y0) / length
    x, y = x1 - 5.5 * dx, y1 - 5.5 * dy
    canvas.line([*route[:-1], (x, y)], MUTED, 0.8)
    canvas.area([(x1, y1), (x - 2.4 * dy, y + 2.4 * dx), (x + 2.4 * dy, y - 2.4 * dx)], MUTED)


def _label(canvas: Canvas, route: list[Point], label: str) -> None:
    """Beside the last leg, which arrows from the same box do not share."""
    (x0, y0), (x1, y1) = route[-2:]
    if y0 == y1:
        lines = canvas.wrap(label, max(abs(x1 - x0) - 8, 20))
        canvas.text(((x0 + x1) / 2, y0 - 2 - len(lines) * LEADING / 2), lines, "middle", INK)
    else:
        fits = x1 + 5 + canvas.measure(label) < WIDTH
        at = (x1 + (5 if fits else -5), y1 - math.copysign(11, y1 - y0))
        canvas.text(at, label, "start" if fits else "end", INK)


def _outline(place: Rectangle, point: float) -> list[Point]:
    """A rectangle, with pointed ends for a question."""
    left, right, y = place.left, place.right, _middle(place)[1]
    upper = [(left, y), (left + point, place.top), (right - point, place.top)]
    return [*upper, (right, y), (right - point, place.bottom), (left + point, place.bottom)]


def _span(a: Point, b: Point) -> Rectangle:
    (left, right), (top, bottom) = sorted((a[0], b[0])), sorted((a[1], b[1]))
    return Rectangle(left - 1, top - 1, right + 1, bottom + 1)


def _middle(place: Rectangle) -> Point:
    return (place.left + place.right) / 2, (place.top + place.bottom) / 2


def _is_bold(box: Box) -> bool:
    return box.role == "result"
