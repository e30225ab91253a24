"""Heat maps, with the figure in each cell where it fits."""

import math
from collections.abc import Callable
from dataclasses import replace

from reporter.render.charts import colours, frame
from reporter.render.charts.canvas import LEADING, MUTED, PAPER, WIDTH, Canvas
from reporter.render.charts.scale import Scale, finite, value_scale
from reporter.report.chart import HeatMap

_SHADES = 40
_NEUTRAL = "#f4f4f2"


def draw(chart: HeatMap, canvas: Canvas) -> None:
    values = finite([chart.values])
    values += [-value for value in values] if chart.diverging else []
    scale = value_scale(values, chart.unit, canvas.look, from_zero=chart.diverging)
    shade = _shading(canvas, scale, chart.diverging)
    names = [canvas.wrap(name, 140) for name in chart.rows]
    left = max((canvas.measure(lines) for lines in names), default=0) + 7
    top = frame.heading(canvas, chart.row_label) + 3
    width = (WIDTH - 2 - left) / max(len(chart.columns), 1)
    tallest = max(map(len, names), default=1)
    depth = min(18.0, 230 / max(len(names), 1)) if tallest == 1 else tallest * LEADING + 3
    widest = canvas.measure(map(scale.print, finite([chart.values])), size=7.5)
    printed = depth >= 9 and widest + 2 < width
    for row, lines in enumerate(names):
        y = top + row * depth
        if row in frame.thinned(chart.rows, 9.5 / depth):
            canvas.text((left - 5, y + depth / 2), lines, "end", MUTED)
        for column, value in enumerate(map(float, chart.values[row])):
            if math.isfinite(value):
                x, colour = left + column * width, shade(value)
                # An edge of the cell's own colour closes the hairlines that viewers leave.
                canvas.box((x, y), (x + width, y + depth), colour, PAPER if printed else colour)
                if printed:
                    at, ink = (x + width / 2, y + depth / 2), colours.ink_on(colour)
                    canvas.text(at, scale.print(value), "middle", ink, size=7.5)
    foot = frame.categories(canvas, chart.columns, left, width, top + depth * len(names) + 4)
    middle = (left + WIDTH) / 2
    foot = frame.footing(canvas, chart.column_label, middle, foot) + 5
    bar = scale.between(middle - 110, middle + 110)
    for index in range(_SHADES):
        low, high = (bar.low + (bar.high - bar.low) * n / _SHADES for n in (index, index + 1))
        colour = shade((low + high) / 2)
        canvas.box((bar(low), foot), (bar(high), foot + 6), colour, colour)
    foot = frame.level_axis(canvas, bar, foot + 6)
    canvas.height = frame.footing(canvas, scale.title(chart.value_label), middle, foot - 2)


def _shading(canvas: Canvas, scale: Scale, diverging: bool) -> Callable[[float], str]:
    share = replace(scale, start=-1.0 if diverging else 0.0, end=1.0)
    dark = colours.at_lightness(colours.stroke(canvas.look, 0), 0.27)
    warm = colours.at_lightness(colours.stroke(canvas.look, 1), 0.55)

    def shade(value: float) -> str:
        strength = max(-1.0, min(share(value), 1.0))
        return colours.mix(_NEUTRAL, warm if diverging and strength > 0 else dark, abs(strength))

    return shade
