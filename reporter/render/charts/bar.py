"""Bar charts: upright or level, side by side or stacked."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from reporter.render.charts import colours, frame, labels
from reporter.render.charts.canvas import INK, LEADING, MUTED, PAPER, RULE, WIDTH, Canvas
from reporter.render.charts.rows import Rows
from reporter.render.charts.scale import Scale, finite, value_scale
from reporter.report.chart import BarChart

_DEPTH = 160.0
_SMALL = 7.5


@dataclass(frozen=True)
class _Bar:
    category: int
    series: int
    start: float
    end: float


def draw(chart: BarChart, canvas: Canvas) -> None:
    bars = list(_bars(chart))
    values = finite([[bar.end for bar in bars], [mark.at for mark in chart.marks]])
    scale = value_scale(values, chart.unit, canvas.look)
    several = len(chart.series) > 1
    entries = [(s.label, colours.fill(canvas.look, i)) for i, s in enumerate(chart.series)]
    title = scale.title(chart.value_label or ("" if several or not entries else entries[0][0]))
    is_level = chart.horizontal or _too_wordy(chart, canvas)
    top = frame.heading(canvas, chart.category_label if is_level else title)
    top = frame.key(canvas, entries if several else [], top)
    if is_level:
        _level(chart, canvas, bars, scale, title, top)
    else:
        _upright(chart, canvas, bars, scale, top + 10)


def _bars(chart: BarChart) -> Iterator[_Bar]:
    for category in range(len(chart.categories)):
        reached = {True: 0.0, False: 0.0}  # above and below zero
        for index, series in enumerate(chart.series):
            if math.isfinite(value := float(series.values[category])):
                start = reached[value >= 0] if chart.stacked else 0.0
                reached[value >= 0] = start + value
                yield _Bar(category, index, start, start + value)


def _too_wordy(chart: BarChart, canvas: Canvas) -> bool:
    """Names that do not fit beneath their bars go beside level ones. Years can be thinned out."""
    slot = (WIDTH - (130 if chart.marks else 50)) / max(len(chart.categories), 1) - 3
    return not _is_sequence(chart) and any(
        canvas.measure(name.split()) > slot or len(canvas.wrap(name, slot)) > 3
        for name in chart.categories
    )


def _is_sequence(chart: BarChart) -> bool:
    return all(len(name) < 12 and any(map(str.isdigit, name)) for name in chart.categories)


def _upright(chart: BarChart, canvas: Canvas, bars: list[_Bar], scale: Scale, top: float) -> None:
    marks = [(mark.at, canvas.wrap(mark.label, 76)) for mark in chart.marks]
    left, bottom = frame.left_margin(canvas, scale), top + _DEPTH
    right = WIDTH - 2 - max((canvas.measure(lines) + 6 for _, lines in marks), default=0)
    y, slot = scale.between(bottom, top), (right - left) / max(len(chart.categories), 1)
    frame.upright_axis(canvas, y, left, right)
    abreast = 1 if chart.stacked else max(len(chart.series), 1)
    width = min(slot * 0.76 / abreast, 46)
    printed = [y.print(bar.end - bar.start) for bar in bars]
    fits = canvas.measure(printed, size=_SMALL) + 1.5 < (slot if abreast == 1 else width)
    under = fits and not chart.stacked and any(y(bar.end) > bottom - 10 > y(0) for bar in bars)
    for bar, text in zip(bars, printed, strict=True):
        x = left + slot * (bar.category + 0.5) + width * (bar.series % abreast - abreast / 2)
        colour = colours.fill(canvas.look, bar.series)
        edge = PAPER if chart.stacked and width > 8 else None
        canvas.box((x, y(bar.start)), (x + width, y(bar.end)), colour, edge)
        if fits and not chart.stacked:
            at = (x + width / 2, y(bar.end) + (-5.5 if bar.end >= 0 else 6))
            canvas.text(at, text, "middle", size=_SMALL)
        elif fits and abs(y(bar.end) - y(bar.start)) > 10 and canvas.measure(text) < width:
            at = (x + width / 2, y((bar.start + bar.end) / 2))
            canvas.text(at, text, "middle", colours.ink_on(colour), size=_SMALL)
    canvas.line([(left, y(0)), (right, y(0))], RULE)
    heights = [len(lines) * LEADING + 1 for _, lines in marks]
    middles = labels.spread([y(at) for at, _ in marks], heights, top - 5, bottom)
    for (level, lines), middle in zip(marks, middles, strict=True):
        canvas.line([(left, y(level)), (right, y(level))], INK, 0.7, frame.MARK_DASHES)
        canvas.text((right + 5, middle), lines, colour=MUTED)
    foot = frame.categories(canvas, chart.categories, left, slot, bottom + (13 if under else 4))
    canvas.height = frame.footing(canvas, chart.category_label, (left + right) / 2, foot)


def _level(
    chart: BarChart, canvas: Canvas, bars: list[_Bar], scale: Scale, title: str, top: float
) -> None:
    rows, printed = Rows(canvas, chart.categories), [scale.print(b.end - b.start) for b in bars]
    room = max(canvas.measure(printed, size=_SMALL) + 5, frame.overhang(canvas, scale))
    x = scale.between(rows.left + (room if scale.low < 0 else 0), WIDTH - room)
    flags = frame.Flags(canvas, chart.marks, x)
    top += flags.height + 2
    abreast = 1 if chart.stacked else max(len(chart.series), 1)
    depth = 11.0 if abreast == 1 else 8.5
    middles = rows.draw(x, title, top, depth * abreast + 5)
    flags.rules(top, rows.bottom)
    for bar, text in zip(bars, printed, strict=True):
        y = middles[bar.category] + depth * (bar.series % abreast - abreast / 2)
        colour = colours.fill(canvas.look, bar.series)
        canvas.box((x(bar.start), y), (x(bar.end), y + depth), colour)
        if not chart.stacked:
            frame.end_label(canvas, (x(bar.end), y + depth / 2), text, bar.end >= 0, size=_SMALL)
        elif abs(x(bar.end) - x(bar.start)) > canvas.measure(text) + 3:
            at = (x((bar.start + bar.end) / 2), y + depth / 2)
            canvas.text(at, text, "middle", colours.ink_on(colour), size=_SMALL)
