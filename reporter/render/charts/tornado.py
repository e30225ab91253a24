"""Tornado charts: how far each assumption moves one result, the widest first."""

import math

from reporter.render.charts import colours, frame
from reporter.render.charts.canvas import INK, WIDTH, Canvas
from reporter.render.charts.rows import Rows
from reporter.render.charts.scale import Scale, finite, value_scale
from reporter.report.chart import Mark, Tornado, TornadoBar

_DEPTH = 11.0
_SMALL = 8.0


def draw(chart: Tornado, canvas: Canvas) -> None:
    centre = chart.centre
    bars = sorted(chart.bars, key=lambda bar: -_width(bar, centre))
    values = finite([[centre], *([value for _, value in bar.ends] for bar in bars)])
    scale = value_scale(values, chart.unit, canvas.look, from_zero=False)
    rows = Rows(canvas, [bar.label for bar in bars])
    # Each bar's ends, to the left of the centre and to the right.
    sides = [[_side(bar, centre, scale, right) for right in (False, True)] for bar in bars]
    ends = [end for pair in sides for side in pair for end in side]
    x = _with_room(canvas, scale, rows.left, ends, centre)
    flags = frame.Flags(canvas, [Mark(centre, scale.print(centre))], x)
    top, abreast = flags.height + 2, max((len(s) for pair in sides for s in pair), default=1)
    middles = rows.draw(x, scale.title(chart.value_label), top, max(abreast * 9 + 4, 18))
    for pair, middle in zip(sides, middles, strict=True):
        for right, side in enumerate(pair):
            depth = _DEPTH if len(side) < 2 else 9.0
            for index, (text, value) in enumerate(side):
                y = middle + depth * (index - (len(side) - 1) / 2)
                colour = colours.fill(canvas.look, right)
                canvas.box(
                    (x(centre), y - depth / 2 + 0.4), (x(value), y + depth / 2 - 0.4), colour
                )
                frame.end_label(canvas, (x(value), y), text, bool(right), size=_SMALL)
    flags.rules(top, top)
    canvas.line([(x(centre), top - flags.height + 2), (x(centre), rows.bottom)], INK, 0.8)


def _width(bar: TornadoBar, centre: float) -> float:
    values = finite([[centre], [value for _, value in bar.ends]])
    return max(values) - min(values)


def _side(bar: TornadoBar, centre: float, scale: Scale, right: bool) -> list[tuple[str, float]]:
    return [
        (f"{label}: {scale.print(value)}" if label else scale.print(value), value)
        for label, value in bar.ends
        if math.isfinite(value) and (value >= centre) == right
    ]


def _with_room(
    canvas: Canvas, scale: Scale, left: float, ends: list[tuple[str, float]], centre: float
) -> Scale:
    """Shorten the axis until the label at the end of every bar is inside the picture."""
    x = scale.between(left + 4, WIDTH - frame.overhang(canvas, scale))
    while x.end - x.start > 40:
        reach = [(x(v), canvas.measure(text, size=_SMALL) + 5, v >= centre) for text, v in ends]
        short = any(at - width < left - 4 for at, width, right in reach if not right)
        over = any(at + width > WIDTH for at, width, right in reach if right)
        if not (short or over):
            break
        x = x.between(x.start + 3 * short, x.end - 3 * over)
    return x
