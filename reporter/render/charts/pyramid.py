"""Age pyramids, side by side on one scale: men to the left, women to the right."""

import math
from dataclasses import replace

from reporter.render.charts import colours, frame
from reporter.render.charts.canvas import GRID, MUTED, PAPER, WIDTH, Canvas
from reporter.render.charts.scale import finite, value_scale
from reporter.report.chart import Pyramid

_GAP = 22.0


def draw(chart: Pyramid, canvas: Canvas) -> None:
    chart = _trimmed(chart)
    count, bands = max(len(chart.panels), 1), max(len(chart.bands), 1)
    values = finite(side for panel in chart.panels for side in (panel.male, panel.female))
    scale = value_scale(values, chart.unit, canvas.look, most=5 if count < 3 else 4)
    edge = frame.overhang(canvas, scale)
    left = max(canvas.measure([*chart.bands, "Age"]) + 9, edge)
    gap = max(_GAP, 2 * edge + 10)  # so that neighbours' last labels stay apart
    half = (WIDTH - left - edge - gap * (count - 1)) / count / 2
    titles = [canvas.wrap(panel.label, 2 * half, bold=True) for panel in chart.panels]
    top = 10.0 * max(map(len, titles), default=0) + 17
    row = min(15.0, 190 / bands)
    bottom = top + row * bands
    canvas.text((left - 7, top - 7), "Age", "end", MUTED)
    for index in frame.thinned(chart.bands, 8.7 / row):
        canvas.text((left - 7, bottom - row * (index + 0.5)), chart.bands[index], "end", MUTED)
    step = half / (len(scale.ticks) - 1)
    every = math.ceil((canvas.measure(scale.labels, size=7.5) + 9) / step)
    for number, (panel, title) in enumerate(zip(chart.panels, titles, strict=True)):
        middle = left + half + number * (2 * half + gap)
        canvas.text((middle, (top - 15) / 2 + 1), title, "middle", bold=True)
        sides = (("Men", panel.male, -1), ("Women", panel.female, 1))
        for shade, (name, counts, sign) in enumerate(sides):
            x, colour = (
                scale.between(middle, middle + sign * half),
                colours.fill(canvas.look, shade),
            )
            at = (middle + sign * 5, top - 7)
            canvas.text(at, name, "start" if sign > 0 else "end", colours.legible(colour))
            for index, (tick, label) in enumerate(zip(x.ticks, x.labels, strict=True)):
                canvas.line([(x(tick), top), (x(tick), bottom)], GRID, 0.5)
                if index % every == 0 and (index or sign > 0):
                    canvas.text((x(tick), bottom + 8), label, "middle", MUTED, size=7.5)
            for index, value in enumerate(map(float, counts)):
                y, space = bottom - row * index, row * 0.07 if row > 4 else 0
                if value > 0:
                    canvas.box((middle, y - space), (x(value), y - row + space), colour)
        canvas.line([(middle, top), (middle, bottom)], PAPER, 0.8)
    measure = scale.title({"count": "Number of people"}.get(chart.unit.kind, ""))
    canvas.height = frame.footing(canvas, measure, (left + WIDTH - edge) / 2, bottom + 15)


def _trimmed(chart: Pyramid) -> Pyramid:
    """Without the youngest and oldest bands, where nobody is in them."""
    sides = [side for panel in chart.panels for side in (panel.male, panel.female)]
    used = [i for i in range(len(chart.bands)) if any(side[i] > 0 for side in sides)]
    kept = slice(used[0], used[-1] + 1) if used else slice(None)
    panels = [replace(p, male=p.male[kept], female=p.female[kept]) for p in chart.panels]
    return replace(chart, bands=chart.bands[kept], panels=panels)
