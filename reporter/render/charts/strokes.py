"""One series of a line chart: its points, its colour and its marker."""

import math
from dataclasses import dataclass
from itertools import groupby, pairwise

from reporter.render.charts.canvas import PAPER, Canvas, Point
from reporter.render.charts.scale import Scale
from reporter.report.chart import Values

# Corners and turn of each marker: circle, square, triangle, diamond, inverted triangle.
_MARKERS = ((12, 0.0), (4, 0.5), (3, -0.75), (4, 0.0), (3, 0.75))


@dataclass(frozen=True)
class Stroke:
    runs: list[list[Point]]  # unbroken stretches
    style: str
    colour: str
    index: int

    def draw(self, canvas: Canvas, marked: bool = False) -> None:
        """`marked` adds a few markers, so that a key can be followed without colour."""
        for run in self.runs:
            if self.style == "points" or len(run) == 1:
                for point in run:
                    self.marker(canvas, point, 1.7 if len(run) > 25 else 2.3)
                continue
            self._line(canvas, run)
            every = max(2, len(run) // 6)
            for point in run[(2 * self.index + 1) % every :: every] if marked else ():
                self.marker(canvas, point, 2.3)

    def sample(self, canvas: Canvas, left: float, y: float, marked: bool) -> None:
        if self.style != "points":
            self._line(canvas, [(left, y), (left + 16, y)])
        if marked or self.style == "points":
            self.marker(canvas, (left + 8, y), 2.3)

    def marker(self, canvas: Canvas, at: Point, radius: float) -> None:
        corners, turn = _MARKERS[self.index % len(_MARKERS)]
        radius *= 1 if corners > 4 else 1.3
        angles = [2 * math.pi * (n + turn) / corners for n in range(corners)]
        points = [(at[0] + radius * math.cos(a), at[1] + radius * math.sin(a)) for a in angles]
        hollow = self.index // len(_MARKERS) % 2
        canvas.area(points, PAPER if hollow else self.colour, self.colour)

    def _line(self, canvas: Canvas, points: list[Point]) -> None:
        dashes = (4.0, 2.5) if self.style == "dashed" else ()
        canvas.line(points, self.colour, 1.8 if self.index == 0 else 1.3, dashes)


def runs_of(xs: Values, ys: Values, x: Scale, y: Scale, stepped: bool = False) -> list[list[Point]]:
    """Positions, split at each gap. A step holds each value until the next one."""

    def drawable(pair: tuple[float, float]) -> bool:
        return math.isfinite(pair[0]) and math.isfinite(pair[1]) and (pair[1] > 0 or not y.log)

    pairs = [(float(a), float(b)) for a, b in zip(xs, ys, strict=True)]
    runs = [[(x(a), y(b)) for a, b in run] for keep, run in groupby(pairs, drawable) if keep]
    if not stepped:
        return runs
    return [[run[0], *(p for a, b in pairwise(run) for p in ((b[0], a[1]), b))] for run in runs]
