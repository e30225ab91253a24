"""Waterfalls: from one figure to another, a cause to a row, so that long names have room."""

from dataclasses import replace
from itertools import accumulate, pairwise

from reporter.render.charts import colours, frame
from reporter.render.charts.canvas import RULE, WIDTH, Canvas
from reporter.render.charts.rows import Rows
from reporter.render.charts.scale import value_scale
from reporter.report.chart import Waterfall

_HALF = 5.5


def draw(chart: Waterfall, canvas: Canvas) -> None:
    (first_name, first), (last_name, last) = chart.start, chart.end
    levels = list(accumulate([first, *(change for _, change in chart.steps)]))
    low, high = min(*levels, last), max(*levels, last)
    # Small steps between large totals need an axis that leaves out zero. The totals are then
    # marks, since the length of a bar would mislead.
    from_zero = chart.unit.kind != "year" and high - low > 0.25 * max(-low, high)
    scale = value_scale([low, high], chart.unit, canvas.look, from_zero)
    changes = [change for _, change in chart.steps]
    finer = scale.unit.kind == "rate" and any(1e-9 < abs(c) < 0.0005 for c in changes)
    if finer:
        scale = replace(scale, unit=replace(scale.unit, digits=max(scale.unit.digits, 2)))
    texts = [scale.print(first), *map(scale.print_change, changes), scale.print(last)]
    totals = (0, len(texts) - 1)
    rows = Rows(canvas, [first_name, *(name for name, _ in chart.steps), last_name], totals)
    room = max(canvas.measure(texts, bold=True) + 7, frame.overhang(canvas, scale))
    x = scale.between(rows.left + 4, WIDTH - room)
    title = scale.title(chart.value_label)
    if chart.unit.kind == "rate":
        title = f"{title} (changes in percentage points)" if title else "Changes in points"
    middles = rows.draw(x, title, 2, 17)
    spans = [
        (0 if from_zero else first, first),
        *pairwise(levels),
        (0 if from_zero else last, last),
    ]
    for level, (upper, lower) in zip(levels, pairwise(middles), strict=True):
        canvas.line([(x(level), upper), (x(level), lower)], RULE)
    for index, ((start, end), y, text) in enumerate(zip(spans, middles, texts, strict=True)):
        is_total = index in totals
        colour = colours.fill(canvas.look, 0 if is_total else 1 if end >= start else 2)
        left, right = sorted((x(start), x(end)))
        pad = max(0, (4 if is_total else 0.8) - (right - left)) / 2
        canvas.box((left - pad, y - _HALF), (right + pad, y + _HALF), colour)
        frame.end_label(canvas, (right + pad, y), text, True, bold=is_total)
