"""Naming the lines of a chart.

A line is labelled at its end. One that stops early, or ends where another does, is labelled along
its length. If there is no room for that, or points of several series mingle, there is a key.
"""

from dataclasses import dataclass
from itertools import product
from math import dist

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from reporter.arrays import Floats
from reporter.render.charts.colours import MUTED
from reporter.render.charts.labels import BACKING, spread
from reporter.render.charts.scale import finite
from reporter.render.charts.sheet import BOLD, WIDTH, Sheet, height, width
from reporter.report.chart import LineChart, Mark

Tag = tuple[str, float, str, int]  # in the right margin: text, height wanted, colour and weight


@dataclass(frozen=True)
class Curve:
    line: Line2D
    index: int
    name: str
    ink: str

    def points(self) -> Floats:
        """Where the values are drawn, in points."""
        values = np.asarray(self.line.get_xydata())
        return self.line.get_transform().transform(values[np.isfinite(values).all(axis=1)])

    def add_markers(self, where: slice | list[bool]) -> None:
        fill = ("full", "none")[self.index // 5 % 2]
        self.line.set(marker="os^Dv"[self.index % 5], markevery=where, fillstyle=fill)


def name_curves(
    chart: LineChart, sheet: Sheet, axes: Axes, curves: list[Curve], marks: list[Mark]
) -> None:
    ends = {curve: curve.points()[-1] for curve in curves}
    plain = [
        curve
        for curve, end in ends.items()
        if end[0] > axes.bbox.x1 - 15 and sum(dist(end, e) < 2 for e in ends.values()) == 1
    ]
    notes = [(m.label, axes.transData.transform((0, m.at))[1], MUTED, 400) for m in marks]
    tags = [(curve.name, ends[curve][1], curve.ink, BOLD) for curve in plain] + notes
    heights = _make_margin(sheet, axes, tags, 11)
    # Beyond this a leader could not be followed.
    crowded = any(abs(y - ends[curve][1]) > 24 for curve, y in zip(plain, heights, strict=False))
    mingled = sum(series.style == "points" for series in chart.series) > 1
    inside = [curve for curve in curves if curve not in plain]
    if curves and (crowded or mingled or not _name_inside(chart, sheet, axes, inside)):
        # The key is one tall label, at about the height where the lines end.
        block = "\n".join(curve.name for curve in curves) + "\n" * (len(curves) // 4)
        middle = sum(end[1] for end in ends.values()) / len(ends)
        tags, heights = notes, _make_margin(sheet, axes, [*notes, (block, middle, "", BOLD)], 30)
        _key(sheet, axes, curves, heights[-1])
    for (text, wanted, colour, weight), y in zip(tags, heights, strict=False):
        if abs(y - wanted) > 2:
            leader = axes.bbox.x1 + np.array([2, 7, 9]), [wanted, y, y]
            axes.plot(*leader, color=colour, linewidth=0.4, transform=sheet.points)
        sheet.write(axes.bbox.x1 + 11, y, text, color=colour, weight=weight)


def _make_margin(sheet: Sheet, axes: Axes, tags: list[Tag], indent: float) -> Floats:
    """Narrow the plot to leave room for the tags. Returns their heights."""
    texts = [tag[0] for tag in tags]
    right = WIDTH - width(texts, bold=True) - indent - 2 if tags else WIDTH
    sheet.figure.subplots_adjust(right=min(axes.bbox.x1, right) / WIDTH)
    return spread([tag[1] for tag in tags], texts, axes.bbox.y1)


def _name_inside(chart: LineChart, sheet: Sheet, axes: Axes, curves: list[Curve]) -> bool:
    """Label all of these in the plot, or else none."""
    paths = {line: line.get_transform().transform_path(line.get_path()) for line in axes.lines}
    xs = [axes.transData.transform((mark.at, 1))[0] for mark in chart.x_marks]
    ys = [axes.transData.transform((0, mark.at))[1] for mark in chart.y_marks]
    rules = [Bbox.from_bounds(x - 2, 0, 4, axes.bbox.y1) for x in xs]
    rules += [Bbox.from_bounds(0, y - 1, WIDTH, 2) for y in finite(ys)]
    places: list[Bbox] = []
    for curve in curves:
        others = [p for line, p in paths.items() if line.zorder > 2 and line is not curve.line]
        place = _beside(curve.name, paths[curve.line], others, axes.bbox, rules + places)
        if place is None:
            return False
        places.append(place)
    for curve, place in zip(curves, places, strict=True):
        x, y = place.x0, place.y0 + place.height / 2
        text = axes.text(x, y, curve.name, va="center_baseline", transform=sheet.points)
        text.set(color=curve.ink, weight=BOLD, zorder=2, bbox=None if sheet.key else BACKING)
    return True


def _beside(text: str, own: Path, others: list[Path], plot: Bbox, taken: list[Bbox]) -> Bbox | None:
    """A place in the plot that touches one line, near its end, and is well away from the rest."""
    across, down = width(text, bold=True), height(text)
    points = np.asarray(own.interpolated(8).vertices)
    corners = points[:: -max(1, len(points) // 40)], (2, -2 - down), (3, -3 - across)
    boxes = [Bbox.from_bounds(x + dx, y + dy, across, down) for (x, y), dy, dx in product(*corners)]
    boxes = [box for box in boxes if plot.count_contains([box.p0, box.p1]) == 2]
    for room, box in product((14, 10, 6), boxes):
        touches = box.count_overlaps(taken) or own.intersects_bbox(box.padded(1), filled=False)
        if not touches and not any(o.intersects_bbox(box.padded(room), False) for o in others):
            return box
    return None


def _key(sheet: Sheet, axes: Axes, curves: list[Curve], y: float) -> None:
    """In the order of the lines' ends, with markers so that it can be followed without colour."""
    styles = [curve.line.get_linestyle() for curve in curves]
    for curve, style in zip(curves, styles, strict=True):
        if styles.count(style) > 1 and curve.line.get_marker() == "None":
            every = max(2, len(curve.points()) // 6)
            curve.add_markers(slice((2 * curve.index + 1) % every, None, every))
    curves = sorted(curves, key=lambda c: (-round(c.points()[-1, 1]), -c.points()[:, 1].mean()))
    lines, names, inks = zip(*((c.line, c.name, c.ink) for c in curves), strict=True)
    key = axes.legend(
        lines, names, loc="center left", handlelength=1.9, prop={"weight": BOLD}, labelcolor=inks
    )
    key.set_bbox_to_anchor((axes.bbox.x1 + 8, y), sheet.points)
