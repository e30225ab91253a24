"""Line and fan charts.

A line is labelled at its end. One that stops early, or ends where another does, is labelled along
its length. If there is no room for that, or points of several series mingle, the labels in the
margin become a key with markers.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from reporter.render.charts import colours, frame, labels
from reporter.render.charts.canvas import (
    LEADING,
    MUTED,
    PAPER,
    RULE,
    WIDTH,
    Canvas,
    Rectangle,
)
from reporter.render.charts.scale import Scale, finite, log_scale, span_scale, value_scale
from reporter.render.charts.strokes import Stroke, runs_of
from reporter.report.chart import Band, FanChart, LineChart, Series, Values

_DEPTH = 170.0
_LABEL_WIDTH = 104.0
_LAYERS = {"points": 0, "dashed": 2}


@dataclass(frozen=True)
class _Tag:
    """A label in the right margin."""

    lines: list[str]
    y: float
    colour: str
    stroke: Stroke | None = None


def draw(chart: LineChart, canvas: Canvas) -> None:
    trial = _Plot(chart, Canvas(canvas.look))
    awkward = trial.awkward()
    clouds = sum(series.style == "points" for series in chart.series)
    plot = _Plot(chart, Canvas(canvas.look), inside=awkward) if awkward else trial
    if clouds > 1 or not plot.label_inside() or plot.is_crowded():
        plot = _Plot(chart, Canvas(canvas.look), keyed=True)
    plot.draw()
    canvas.shapes, canvas.height = plot.canvas.shapes, plot.canvas.height


class _Plot:
    def __init__(
        self, chart: LineChart, canvas: Canvas, inside: Sequence[int] = (), keyed: bool = False
    ) -> None:
        self.chart, self.canvas, self.inside, self.keyed = chart, canvas, inside, keyed
        self.bands: Sequence[Band] = chart.bands if isinstance(chart, FanChart) else ()
        self.places: dict[int, Rectangle] = {}
        # A lone line is named by the axis.
        lone = len(chart.series) == 1 and not self.bands
        self.names = ["" if lone else series.label for series in chart.series]
        names = [name for index, name in enumerate(self.names) if index not in inside]
        names += [mark.label for mark in chart.y_marks]
        wrapped = [self._wrap(name) for name in names if name]
        widest = max((canvas.measure(lines, bold=True) for lines in wrapped), default=0)
        self.indent = 28.0 if keyed else 11.0

        x, y = self._scales()
        left = max(frame.left_margin(canvas, y), frame.overhang(canvas, x))
        right = WIDTH - max(widest + self.indent + 2 if widest else 0, frame.overhang(canvas, x))
        self.x = x.between(left, right)
        title = chart.y_label or (chart.series[0].label if lone else "")
        top = frame.heading(canvas, y.title(title))
        top = frame.key(canvas, [(b.label, self._shade(b)) for b in self.bands], top)
        self.flags = frame.Flags(canvas, chart.x_marks, self.x)
        top += max(self.flags.height + 2, 6)
        depth = max(_DEPTH, sum(len(lines) * LEADING + 2 for lines in wrapped))
        self.area, self.y = Rectangle(left, top, right, top + depth), y.between(top + depth, top)
        self.strokes = [self._stroke(i, series) for i, series in enumerate(chart.series)]

    def awkward(self) -> list[int]:
        """The series that a label in the margin would not identify."""
        ends = {i: s.runs[-1][-1] for i, s in enumerate(self.strokes) if s.runs and self.names[i]}
        return [
            index
            for index, (x, y) in ends.items()
            if x < self.area.right - 12
            or any(i != index and np.hypot(x - a, y - b) < 2 for i, (a, b) in ends.items())
        ]

    def label_inside(self) -> bool:
        if not self.inside:
            return True
        traces, area = [labels.traced(stroke.runs) for stroke in self.strokes], self.area
        rules = [
            Rectangle(self.x(m.at) - 2, area.top, self.x(m.at) + 2, area.bottom)
            for m in self.chart.x_marks
        ] + [Rectangle(0, y - 1, WIDTH, y + 1) for y, _ in self._y_marks()]
        for index in self.inside:
            lines = self._wrap(self.names[index])
            size = (self.canvas.measure(lines, bold=True), len(lines) * LEADING)
            others = np.concatenate([np.empty((0, 2)), *traces[:index], *traces[index + 1 :]])
            box = labels.beside(traces[index], others, size, area, [*rules, *self.places.values()])
            if box is None:
                return False
            self.places[index] = box
        return True

    def draw(self) -> None:
        canvas, area, chart = self.canvas, self.area, self.chart
        for band in self.bands:
            edges = [runs_of(chart.x, edge, self.x, self.y) for edge in (band.low, band.high)]
            low, high = ([point for run in edge for point in run] for edge in edges)
            canvas.area([*low, *reversed(high)], self._shade(band))
        frame.upright_axis(canvas, self.y, area.left, area.right)
        canvas.line([(area.left, area.bottom), (area.right, area.bottom)], RULE, 0.5)
        foot = frame.level_axis(canvas, self.x, area.bottom)
        middle = (area.left + area.right) / 2
        canvas.height = frame.footing(canvas, self.x.title(chart.x_label), middle, foot)
        self.flags.rules(area.top, area.bottom)
        for y, _ in self._y_marks():
            canvas.line([(area.left, y), (area.right, y)], MUTED, 0.7, frame.MARK_DASHES)
        for index, box in self.places.items():
            colour = colours.legible(self.strokes[index].colour)
            if not self.bands:
                canvas.box((box.left, box.top), (box.right, box.bottom), PAPER)
            at = (box.left, (box.top + box.bottom) / 2)
            canvas.text(at, self._wrap(self.names[index]), colour=colour, bold=True)
        # Dashes lie over lines, which would hide them, and the first series over the later.
        for stroke in sorted(self.strokes, key=lambda s: (_LAYERS.get(s.style, 1), -s.index)):
            stroke.draw(canvas, self._is_marked(stroke))
        self._label_margin()

    def is_crowded(self) -> bool:
        """Whether labels are pushed too far from their lines for leaders to be followed."""
        return any(abs(y - tag.y) > 24 for tag, y in self._tags() if tag.stroke)

    def _tags(self) -> list[tuple[_Tag, float]]:
        tags = []
        drawn = [s for s in self.strokes if s.runs and self.names[s.index]]
        # Lines that end together are listed in the order of their average height.
        for s in sorted(drawn, key=lambda s: np.mean([y for run in s.runs for _, y in run])):
            if s.index not in self.inside:
                lines = self._wrap(self.names[s.index])
                tags.append(_Tag(lines, s.runs[-1][-1][1], colours.legible(s.colour), s))
        if self.keyed and tags:
            # A key stays together, so that its markers are not taken for more points.
            middle = sum(tag.y for tag in tags) / len(tags)
            tags = [replace(tag, y=middle + (tag.y - middle) / 1000) for tag in tags]
        tags += [_Tag(self._wrap(label), y, MUTED) for y, label in self._y_marks() if label]
        heights = [len(tag.lines) * LEADING + 2 for tag in tags]
        middles = labels.spread(
            [t.y for t in tags], heights, self.area.top - 5, self.area.bottom + 4
        )
        return list(zip(tags, middles, strict=True))

    def _label_margin(self) -> None:
        right = self.area.right
        for tag, y in self._tags():
            if self.keyed and tag.stroke:
                tag.stroke.sample(self.canvas, right + 8, y, self._is_marked(tag.stroke))
            elif abs(y - tag.y) > 2 or self.keyed:
                leader = [(right + 2, tag.y), (right + 7, y), (right + self.indent - 2, y)]
                self.canvas.line(leader, tag.colour, 0.4)
            at = (right + self.indent, y)
            self.canvas.text(at, tag.lines, colour=tag.colour, bold=tag.stroke is not None)

    def _is_marked(self, stroke: Stroke) -> bool:
        return self.keyed and sum(other.style == stroke.style for other in self.strokes) > 1

    def _scales(self) -> tuple[Scale, Scale]:
        chart, look = self.chart, self.canvas.look
        values = finite(
            [series.values for series in chart.series]
            + [edge for band in self.bands for edge in (band.low, band.high)]
            + [[mark.at for mark in chart.y_marks]]
        )
        xs = finite([chart.x, *(self._xs(series) for series in chart.series)])
        x = span_scale(xs, chart.x_unit, look, most=12)
        if self.canvas.measure(x.labels) > 24:
            x = span_scale(xs, chart.x_unit, look, most=8)
        if chart.log_scale:
            return x, log_scale(values, chart.unit, look)
        return x, value_scale(values, chart.unit, look, chart.from_zero, most=7)

    def _stroke(self, index: int, series: Series) -> Stroke:
        runs = runs_of(self._xs(series), series.values, self.x, self.y, series.style == "step")
        return Stroke(runs, series.style, colours.stroke(self.canvas.look, index), index)

    def _xs(self, series: Series) -> Values:
        return self.chart.x if series.x is None else series.x

    def _y_marks(self) -> list[tuple[float, str]]:
        marks = [
            m for m in self.chart.y_marks if np.isfinite(m.at) and (m.at > 0 or not self.y.log)
        ]
        return [(self.y(mark.at), mark.label) for mark in marks]

    def _shade(self, band: Band) -> str:
        depth = [b is band for b in self.bands].index(True) / max(len(self.bands) - 1, 1)
        return colours.at_lightness(colours.stroke(self.canvas.look, 0), 0.88 - 0.17 * depth)

    def _wrap(self, text: str) -> list[str]:
        return self.canvas.wrap(text, _LABEL_WIDTH, bold=True)
