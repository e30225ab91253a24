"""What the forms share: axis titles, grids, keys and labelled rules."""

import math
from collections.abc import Sequence
from itertools import combinations

from reporter.render.charts.canvas import (
    GRID,
    INK,
    LEADING,
    MUTED,
    PAPER,
    RULE,
    SIZE,
    WIDTH,
    Canvas,
    Point,
    Rectangle,
)
from reporter.render.charts.scale import Scale
from reporter.report.chart import Mark

MARK_DASHES = (2.5, 2.0)


def heading(canvas: Canvas, text: str) -> float:
    """The upright axis's title, set level above it. Returns where the next thing may start."""
    if not text:
        return 0
    lines = canvas.wrap(text, WIDTH - 2)
    canvas.text((1, 1 + len(lines) * LEADING / 2), lines, colour=MUTED)
    return len(lines) * LEADING + 4


def footing(canvas: Canvas, text: str, middle: float, top: float) -> float:
    """The level axis's title. Returns the foot of the picture."""
    if not text:
        return top
    lines = canvas.wrap(text, WIDTH - 2)
    half = canvas.measure(lines) / 2 + 1
    x = min(max(middle, half), WIDTH - half)
    canvas.text((x, top + 1 + len(lines) * LEADING / 2), lines, "middle", MUTED)
    return top + len(lines) * LEADING + 3


def key(canvas: Canvas, entries: Sequence[tuple[str, str]], top: float) -> float:
    """Labels beside their fills, in rows. Returns where the next thing may start."""
    x, depth = 1.0, 0.0
    for label, colour in entries:
        lines = canvas.wrap(label, WIDTH - 14)
        width = 11 + canvas.measure(lines)
        if x + width > WIDTH:
            x, top, depth = 1.0, top + depth, 0.0
        canvas.box((x, top + 2), (x + 7.5, top + 9.5), colour)
        canvas.text((x + 11, top + 0.75 + len(lines) * LEADING / 2), lines)
        x, depth = x + width + 13, max(depth, len(lines) * LEADING + 2)
    return top + depth + 3 if entries else top


def left_margin(canvas: Canvas, scale: Scale) -> float:
    return canvas.measure(scale.labels) + 7


def upright_axis(canvas: Canvas, y: Scale, left: float, right: float) -> None:
    for tick, label in zip(y.ticks, y.labels, strict=True):
        canvas.line([(left, y(tick)), (right, y(tick))], RULE if tick == 0 else GRID, 0.5)
        canvas.text((left - 5, y(tick)), label, "end", MUTED)


def level_axis(canvas: Canvas, x: Scale, bottom: float, grid_top: float | None = None) -> float:
    """Ticks, or grid lines up to `grid_top`. Returns the foot of the labels."""
    gap = abs(x(x.ticks[1]) - x(x.ticks[0])) if len(x.ticks) > 1 else WIDTH
    every = int((canvas.measure(x.labels) + 4) // gap) + 1
    for index, (tick, label) in enumerate(zip(x.ticks, x.labels, strict=True)):
        if grid_top is None:
            canvas.line([(x(tick), bottom), (x(tick), bottom + 3)], RULE, 0.5)
        else:
            canvas.line([(x(tick), grid_top), (x(tick), bottom)], RULE if tick == 0 else GRID, 0.5)
        if index % every == 0:
            canvas.text((x(tick), bottom + 9), label, "middle", MUTED)
    return bottom + 16


def overhang(canvas: Canvas, x: Scale) -> float:
    """The room that the last label of a level axis needs beyond the axis's end."""
    return canvas.measure(x.labels) / 2 + 2


def thinned(names: Sequence[str], needed: float) -> range:
    """Which of a run of years or ages to label, if a label takes `needed` places: round ones."""
    every = next((n for n in (1, 2, 5, 10) if n >= needed), math.ceil(needed))
    rounds = (i for i, name in enumerate(names) if name.isdecimal() and int(name) % every == 0)
    return range(next(rounds, 0) % every, len(names), every)


def categories(canvas: Canvas, names: Sequence[str], left: float, slot: float, top: float) -> float:
    """Labels beneath a row of equal slots. Returns their foot."""
    widest = canvas.measure(word for name in names for word in name.split())
    shown, depth = thinned(names, (widest + 3) / slot), 0.0
    if shown.step == 2:
        shown = thinned(names, 5 if len(names) > 25 else 2)
    for index in shown:
        lines, x = canvas.wrap(names[index], slot * shown.step - 2), left + slot * (index + 0.5)
        half = canvas.measure(lines) / 2
        if half <= x <= WIDTH - half:
            canvas.text((x, top + len(lines) * LEADING / 2), lines, "middle", MUTED)
            depth = max(depth, len(lines) * LEADING)
        if shown.step > 1:
            canvas.line([(x, top - 4), (x, top - 1)], RULE, 0.5)
    return top + depth + 2


def end_label(
    canvas: Canvas, end: Point, text: str, rightwards: bool, bold: bool = False, size: float = SIZE
) -> None:
    """A figure at the end of a level bar, on a backing that hides the grid."""
    (x, y), width = end, canvas.measure(text, bold, size)
    left = x + 3 if rightwards else x - 3 - width
    canvas.box((left - 1, y - size / 2), (left + width + 1, y + size / 2), PAPER)
    canvas.text((left, y), text, bold=bold, size=size)


class Flags:
    """Upright rules, with their labels in as few rows above the plot as keep them apart."""

    def __init__(self, canvas: Canvas, marks: Sequence[Mark], x: Scale) -> None:
        self._canvas, self._left = canvas, x.start
        labels: dict[float, list[str]] = {}
        for mark in marks:
            if x.low <= mark.at <= x.high:
                labels.setdefault(x(mark.at), []).append(mark.label)
        texts = {at: "; ".join(filter(None, names)) for at, names in sorted(labels.items())}
        tries = [self._arrange(texts, backwards) for backwards in (True, False)]
        self._flags = min(tries, key=_untidiness)
        self.height = max((-box.top for _, _, box in self._flags), default=0.0)

    def rules(self, top: float, bottom: float) -> None:
        for at, _, box in self._flags:
            self._canvas.line([(at, top + box.top + 2), (at, bottom)], MUTED, 0.6, MARK_DASHES)
        for _, lines, box in self._flags:
            # The backing hides a neighbour's rule, where there was no way to avoid it.
            self._canvas.box((box.left, top + box.top), (box.right, top + box.bottom - 1), PAPER)
            self._canvas.text((box.left + 1, top + (box.top + box.bottom) / 2), lines, colour=INK)

    def _arrange(
        self, texts: dict[float, str], backwards: bool
    ) -> list[tuple[float, list[str], Rectangle]]:
        placed: list[tuple[float, list[str], Rectangle]] = []
        for at in sorted(texts, reverse=backwards):
            lines = self._canvas.wrap(texts[at], (WIDTH - self._left) / 2 - 8)
            width, height = self._canvas.measure(lines) + 2, len(lines) * LEADING + 1
            lefts = [at + 2, at - 2 - width][:: 1 if backwards else -1]
            rises = sorted({0.0, *(-box.top for _, _, box in placed)})
            free = [
                box
                for rise in rises
                for left in lefts
                for box in [Rectangle(left, -rise - height, left + width, -rise)]
                if box.left >= self._left and box.right <= WIDTH
                if not any(box.meets(other) for _, _, other in placed)
            ]
            clear = [box for box in free if not any(_crosses(at, box, p[0], p[2]) for p in placed)]
            placed.append((at, lines, (clear or free)[0]))
        return placed


def _untidiness(flags: list[tuple[float, list[str], Rectangle]]) -> tuple[int, float]:
    crossings = sum(_crosses(a[0], a[2], b[0], b[2]) for a, b in combinations(flags, 2))
    return crossings, -sum(box.top for _, _, box in flags)


def _crosses(at: float, box: Rectangle, other_at: float, other: Rectangle) -> bool:
    own_rule = Rectangle(at - 1, box.top, at + 1, 0)
    other_rule = Rectangle(other_at - 1, other.top, other_at + 1, 0)
    return own_rule.meets(other) or other_rule.meets(box)
