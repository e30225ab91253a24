"""Axes: from values to positions, with round ticks labelled in the chart's unit."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from reporter.render.look import Look
from reporter.report import formats
from reporter.report.table import Unit

_SUFFIXES = {1: "", 1_000: "thousands", 1_000_000: "millions", 1_000_000_000: "billions"}


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: tuple[float, ...]
    unit: Unit
    look: Look
    log: bool = False
    start: float = 0.0  # where `low` is drawn
    end: float = 1.0

    def __call__(self, value: float) -> float:
        shape = math.log if self.log else float
        share = (shape(value) - shape(self.low)) / (shape(self.high) - shape(self.low))
        return self.start + share * (self.end - self.start)

    def between(self, start: float, end: float) -> "Scale":
        return replace(self, start=start, end=end)

    @property
    def labels(self) -> list[str]:
        needed = [_decimals(tick * _factor(self.unit)) for tick in self.ticks]
        digits = needed if self.log else [max(needed, default=0)] * len(needed)
        return [self.print(tick, n) for tick, n in zip(self.ticks, digits, strict=True)]

    def print(self, value: float, digits: int | None = None) -> str:
        """A value as the axis shows it. The currency and scale are in the axis's title."""
        if self.unit.kind == "year":
            return formats.scheme_year(round(value), self.look.valuation_date)
        digits = self.unit.digits if digits is None else digits
        text = formats.number(value * _factor(self.unit), digits)
        return text + "%" if self.unit.kind == "rate" else text

    def print_change(self, value: float) -> str:
        """A difference, with its sign. One between rates is in points, so has no % sign."""
        text = formats.number(value * _factor(self.unit), self.unit.digits)
        return "+" + text if value > 0 and text.strip("0.") else text

    def title(self, label: str) -> str:
        """Such as "Net assets ($ millions)"."""
        size = _SUFFIXES.get(self.unit.scale, f"× {self.unit.scale:,}")
        unit = {"money": f"{self.look.symbol} {size}".strip(), "points": "percentage points"}
        notes = [unit.get(self.unit.kind, size), "logarithmic scale" if self.log else ""]
        note = ", ".join(filter(None, notes))
        return f"{label} ({note})" if label and note else label or note[:1].upper() + note[1:]


def finite(groups: Iterable[ArrayLike]) -> list[float]:
    values = np.concatenate([[], *(np.asarray(group, dtype=float).ravel() for group in groups)])
    return [float(value) for value in values[np.isfinite(values)]]


def value_scale(
    values: list[float], unit: Unit, look: Look, from_zero: bool = True, most: int = 6
) -> Scale:
    """An axis that starts and ends on a tick, with at most about `most` intervals."""
    values = [*values, 0.0] if (from_zero and unit.kind != "year") or not values else values
    low, high = min(values), max(values)
    unit = _readable(unit, max(-low, high), look)
    if high - low <= 1e-9 * max(-low, high):
        room = 1 if unit.kind == "year" else abs(high) / 10 or 1 / _factor(unit)
        low, high = low - room if low else 0.0, high + room
    step = _round_step((high - low) / most, whole=unit.kind == "year")
    if unit.kind == "count" and high - low >= 1:
        step = _round_step(step, whole=True)
    # A rounding error below zero must not cost the chart a whole interval.
    first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
    ticks = tuple(n * step for n in range(first, last + 1))
    return Scale(ticks[0], ticks[-1], ticks, unit, look)


def log_scale(values: list[float], unit: Unit, look: Look) -> Scale:
    positive = [value for value in values if value > 0] or [1.0]
    low, high = min(positive), max(positive)
    powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    rounds = [m * 10.0**power for power in powers for m in (1, 2, 5)]
    low = max(r for r in rounds if r <= low)
    high = min(r for r in rounds if r >= high and r > low)
    ticks = tuple(r for r in rounds[:: 3 if high / low > 1000 else 1] if low <= r <= high)
    return Scale(low, high, ticks, _readable(unit, low, look), look, log=True)


def span_scale(values: list[float], unit: Unit, look: Look, most: int) -> Scale:
    """An axis that runs from the first value to the last, as suits years and ages."""
    low, high = min(values, default=0.0), max(values, default=1.0)
    if low == high:
        low, high = low - 1, high + 1
    step = _round_step((high - low) / most, whole=all(value % 1 == 0 for value in values))
    steps = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return Scale(low, high, tuple(n * step for n in steps), _readable(unit, high, look), look)


def _readable(unit: Unit, size: float, look: Look) -> Unit:
    """Amounts on a scale that suits their size, so that ticks have few digits."""
    if unit.kind not in ("money", "count"):
        return unit
    if look.scale and unit.kind == "money" and unit.scale > 1:
        return look.scaled(unit)
    scale = 10**9 if size >= 1e10 else 10**6 if size >= 1e6 else 1
    if unit.scale > 1 and unit.scale <= size < 10_000 * unit.scale:
        return unit
    if scale == unit.scale:
        return unit
    return replace(unit, scale=scale, digits=1 if scale > 1 else 0)


def _round_step(least: float, whole: bool) -> float:
    least = max(least, 1.0) if whole else least
    power = 10.0 ** math.floor(math.log10(least))
    return next(m * power for m in (1, 2, 5, 10) if m * power >= least * (1 - 1e-9))


def _factor(unit: Unit) -> float:
    return 100.0 if unit.kind in ("rate", "points") else 1 / unit.scale


def _decimals(value: float) -> int:
    return len(formats.trimmed(value, 9).partition(".")[2])
