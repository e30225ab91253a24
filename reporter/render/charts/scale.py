"""Axes with round ticks, labelled in the chart's unit."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from matplotlib.axis import Axis
from matplotlib.ticker import LogLocator, MaxNLocator
from numpy.typing import ArrayLike

from reporter.arrays import Floats
from reporter.render.charts.sheet import width
from reporter.render.look import Look
from reporter.report import formats
from reporter.report.table import Unit

_SUFFIXES = {1: "", 1_000: "thousands", 1_000_000: "millions", 1_000_000_000: "billions"}


class Scale:
    """Round ticks that enclose the values, in at most about `most` intervals."""

    def __init__(
        self, values: Floats, unit: Unit, look: Look, most: int = 6, log: bool = False
    ) -> None:
        values = values[values > 0] if log else values
        low, high = (values.min(), values.max()) if values.size else (float(log), float(log))
        self.look, self.log = look, log
        self.unit = _readable(unit, low if log else max(-low, high), look)
        self.factor = 100.0 if unit.kind in ("rate", "points") else 1 / self.unit.scale
        if log:
            rounds = LogLocator(subs=(1, 2, 5), numticks=999).tick_values(low / 10, high * 10)
            low = max(r for r in rounds if r <= low)
            high = min(r for r in rounds if r >= high and r > low)
            self.ticks = [r for r in rounds[:: 3 if high / low > 1000 else 1] if low <= r <= high]
        else:
            if high - low <= 1e-9 * max(-low, high):
                room = 1 if unit.kind == "year" else abs(high) / 10 or 1 / self.factor
                low, high = low - room if low else 0.0, high + room
            locator = MaxNLocator(most, steps=[1, 2, 5, 10], integer=unit.kind in ("year", "count"))
            digits = 7 - round(math.log10(high - low))  # lest a rounding error cost an interval
            self.ticks = list(locator.tick_values(round(low, digits), round(high, digits)))
            low, high = self.ticks[0], self.ticks[-1]
        self.limits = (float(low), float(high))

    @property
    def labels(self) -> list[str]:
        needed = [len(formats.trimmed(t * self.factor, 9).partition(".")[2]) for t in self.ticks]
        digits = needed if self.log else [max(needed, default=0)] * len(needed)
        return list(map(self.print, self.ticks, digits))

    def put_on(self, axis: Axis, length: float = math.inf) -> None:
        """On a level axis of this length, labels are left out until the rest stand apart."""
        every = int((width(self.labels) + 4) * (len(self.ticks) - 1) / length) + 1
        axis.set_ticks(self.ticks, [text * (n % every == 0) for n, text in enumerate(self.labels)])

    def print(self, value: float, digits: int | None = None) -> str:
        """A value as the axis shows it. The currency and scale are in the axis's title."""
        if self.unit.kind == "year":
            return formats.scheme_year(round(value), self.look.valuation_date)
        text = formats.number(value * self.factor, self.unit.digits if digits is None else digits)
        return text + "%" if self.unit.kind == "rate" else text

    def title(self, label: str) -> str:
        """Such as "Net assets ($ millions)"."""
        size = _SUFFIXES.get(self.unit.scale, f"× {self.unit.scale:,}")
        unit = {"money": f"{self.look.symbol} {size}".strip(), "points": "percentage points"}
        notes = [unit.get(self.unit.kind, size), "logarithmic scale" if self.log else ""]
        note = ", ".join(filter(None, notes))
        return f"{label} ({note})" if label and note else label or note[:1].upper() + note[1:]


def finite(*groups: ArrayLike) -> Floats:
    values: Floats = np.concatenate([[], *map(np.ravel, groups)])
    return values[np.isfinite(values)]


def thinned(names: Sequence[str], needed: float) -> range:
    """Which of a run of years or ages to label, if a label takes `needed` places: round ones."""
    steps = (1, 5, 10) if len(names) > 25 else (1, 2, 5, 10)
    every = next((n for n in steps if n >= needed), math.ceil(needed))
    rounds = (i for i, name in enumerate(names) if name.isdecimal() and int(name) % every == 0)
    return range(next(rounds, 0) % every, len(names), every)


def _readable(unit: Unit, size: float, look: Look) -> Unit:
    """Amounts on a scale that suits their size, so that ticks have few digits."""
    if look.scale and unit.kind == "money" and unit.scale > 1:
        return look.scaled(unit)
    scale = 10**9 if size >= 1e10 else 10**6 if size >= 1e6 else 1
    suits = scale == unit.scale or 1 < unit.scale <= size < 10_000 * unit.scale
    if suits or unit.kind not in ("money", "count"):
        return unit
    return replace(unit, scale=scale, digits=1 if scale > 1 else 0)
