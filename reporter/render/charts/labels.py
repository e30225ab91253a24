"""Finding room for the labels of lines."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from reporter.arrays import Floats
from reporter.render.charts.canvas import Point, Rectangle


def spread(
    wanted: Sequence[float], heights: Sequence[float], top: float, bottom: float
) -> list[float]:
    """The middles nearest to those wanted at which labels do not overlap.

    Labels that touch are pooled, and each pool sits at the mean of what its members want.
    """
    pools: list[list[int]] = []

    def extent(pool: list[int]) -> tuple[float, float]:
        depth = sum(heights[i] for i in pool)
        middle = sum(wanted[i] for i in pool) / len(pool)
        start = max(top, min(middle - depth / 2, bottom - depth))
        return start, start + depth

    for index in sorted(range(len(wanted)), key=lambda i: wanted[i]):
        pools.append([index])
        while len(pools) > 1 and extent(pools[-2])[1] > extent(pools[-1])[0]:
            pools[-2:] = [pools[-2] + pools[-1]]
    middles = [0.0] * len(wanted)
    for pool in pools:
        y = extent(pool)[0]
        for index in pool:
            middles[index], y = y + heights[index] / 2, y + heights[index]
    return middles


def traced(runs: Sequence[Sequence[Point]]) -> Floats:
    """Points about two apart along a line, for telling what a label would cover."""
    parts = [np.array(run[:1], dtype=float) for run in runs]
    for run in runs:
        for a, b in pairwise(run):
            parts.append(np.linspace(a, b, int(np.hypot(b[0] - a[0], b[1] - a[1]) / 2) + 2))
    return np.concatenate([np.empty((0, 2)), *parts])


def beside(
    own: Floats, others: Floats, size: Point, plot: Rectangle, taken: Sequence[Rectangle]
) -> Rectangle | None:
    """A place inside the plot that touches one line and is clearly away from the rest."""
    (width, height), best, best_room = size, None, 7.0
    for x, y in own[:: -max(1, len(own) // 40)]:
        for left, top in (
            (x + 3, y - height - 2),
            (x - width - 3, y - height - 2),
            (x + 3, y + 2),
            (x - width - 3, y + 2),
        ):
            box = Rectangle(left, top, left + width, top + height)
            inside = plot.left < box.left and box.right < plot.right
            if not (inside and plot.top < box.top and box.bottom < plot.bottom):
                continue
            if any(box.meets(other) for other in taken) or _distance(box, own) < 1.5:
                continue
            # Beyond a comfortable gap, the first place found, nearest the line's end, wins.
            room = min(_distance(box, others), 16.0)
            if room > best_room:
                best, best_room = box, room
    return best


def _distance(box: Rectangle, points: Floats) -> float:
    across = np.maximum(np.maximum(box.left - points[:, 0], points[:, 0] - box.right), 0)
    down = np.maximum(np.maximum(box.top - points[:, 1], points[:, 1] - box.bottom), 0)
    return float(np.hypot(across, down).min(initial=np.inf))
