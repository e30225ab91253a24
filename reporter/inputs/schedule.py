"""Parameters that change with the date, and rates that change with age or service."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import Floats, Ints
from reporter.inputs.parsing import parse_date, parse_number
from reporter.inputs.timeline import Timeline, first_day_of, instant

EARLIER = "earlier"
_OLDEST = 130


@dataclass(frozen=True)
class Schedule:
    """A value that holds until the next change. `first` holds before every change."""

    first: float
    changes: tuple[tuple[date, float], ...] = ()

    def at(self, instants: ArrayLike) -> Floats:
        """The value in force at each instant (see `timeline.instant`)."""
        # The margin keeps a change on the day itself from being lost to rounding.
        return np.asarray(self._values[self._starts.searchsorted(np.add(instants, 1e-9))])

    def on(self, day: date) -> float:
        return float(self.at(instant(day)))

    def total(self, start: ArrayLike, end: ArrayLike) -> Floats:
        """The value summed over the time between two instants, in years."""
        start, end = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
        if not self.changes:
            return np.asarray(self.first * (end - start))
        return np.asarray(self._since_first_change(end) - self._since_first_change(start))

    def yearly(self, timeline: Timeline) -> Floats:
        """The mean over each projected year, so a change in mid-year counts for half."""
        starts = timeline.year_starts
        opening, closing = self._starts.searchsorted([starts + 1e-9, starts + 1 - 1e-9])
        if (is_steady := opening == closing).all():
            return np.asarray(self._values[opening])
        return np.where(is_steady, self._values[opening], self.total(starts, starts + 1))

    def _since_first_change(self, instants: Floats) -> Floats:
        starts, values = self._starts, self._values
        so_far = np.concatenate([[0], np.cumsum(values[1:-1] * (starts[1:] - starts[:-1]))])
        before, after = np.minimum(instants - starts[0], 0), np.maximum(instants - starts[-1], 0)
        return np.asarray(
            values[0] * before + np.interp(instants, starts, so_far) + values[-1] * after
        )

    @cached_property
    def _starts(self) -> Floats:
        return np.array([instant(day) for day, _ in self.changes])

    @cached_property
    def _values(self) -> Floats:
        return np.array([self.first, *(value for _, value in self.changes)])

    def then(self, changes: tuple[tuple[date, float], ...]) -> Schedule:
        """This path until the first of `changes`, and those from then on."""
        kept = tuple(change for change in self.changes if change[0] < changes[0][0])
        return Schedule(self.first, kept + changes)

    def since(self, day: date, before: float | None = None) -> Schedule:
        """This path from a day on. Until then it has the value `before`, or else that day's."""
        later = tuple(change for change in self.changes if change[0] > day)
        if before is None:
            return Schedule(self.on(day), later)
        return Schedule(before, ((day, self.on(day)), *later))

    def shifted(self, amount: float, start: date) -> Schedule:
        """This path with `amount` added from `start` on."""
        later = ((day, value + amount) for day, value in self.changes if day > start)
        return self.then(((start, self.on(start) + amount), *later))

    def as_setting(self) -> dict[str, str]:
        """The form in which a file or an overlay would give it."""
        return {EARLIER: repr(self.first), **{str(day): repr(v) for day, v in self.changes}}


@dataclass(frozen=True)
class Curve:
    """Straight lines between the points given, and level beyond the first and the last."""

    points: tuple[tuple[float, float], ...]

    def at(self, x: ArrayLike) -> Floats:
        x, (xs, ys) = np.asarray(x), zip(*self.points, strict=True)
        if x.dtype.kind == "i" and xs[0] >= 0 and xs[-1] <= _OLDEST:
            return np.asarray(self._by_whole_year.take(x, mode="clip"))  # much quicker
        return np.asarray(np.interp(x.astype(float, copy=False), xs, ys))

    @property
    def values(self) -> list[float]:
        return [value for _, value in self.points]

    @cached_property
    def _by_whole_year(self) -> Floats:
        return self.at(np.arange(_OLDEST + 1.0))


@dataclass(frozen=True)
class Grid:
    """A curve by age for each of some lengths of service, with straight lines between them too."""

    by_service: tuple[tuple[float, Curve], ...]

    def at(self, age: Ints, service: Ints) -> Floats:
        return np.asarray(self._table[np.clip(age, 0, _OLDEST), np.clip(service, 0, _OLDEST)])

    @property
    def values(self) -> list[float]:
        return [value for _, curve in self.by_service for value in curve.values]

    @cached_property
    def _table(self) -> Floats:
        years, given = np.arange(_OLDEST + 1), [service for service, _ in self.by_service]
        by_age = np.array([curve.at(years) for _, curve in self.by_service]).T
        return np.array([np.interp(years, given, row) for row in by_age])


def parse_start(key: object, valuation_date: date) -> date:
    """A date, or a year, which stands for the first day of the scheme's year ending in it."""
    if isinstance(key, date):
        return key
    text = str(key).strip()
    if len(text) == 4 and text.isascii() and text.isdigit() and 1800 < int(text) < 2400:
        return first_day_of(int(text), valuation_date)
    try:
        return parse_date(text)
    except ValueError:
        message = f"'{key}' is not a year or a date. Write it like 2022 or 2022-07-01."
        raise ValueError(message) from None


def parse_changes(
    raw: dict[object, object], parse: Callable[[object], float], valuation_date: date
) -> tuple[tuple[date, float], ...]:
    dated = [(parse_start(k, valuation_date), parse(v)) for k, v in raw.items() if k != EARLIER]
    if len(dict(dated)) < len(dated):
        raise ValueError("Two of these values start on the same day. Keep one.")
    return tuple(sorted(dated))


def parse_schedule(raw: object, parse: Callable[[object], float], valuation_date: date) -> Schedule:
    """`2%`, `{2021: 0%, 2022: 1%}` or `{earlier: 2%, 2004-01-01: 1.25%}`."""
    if not isinstance(raw, dict) or not raw:
        return Schedule(parse(raw))
    changes = parse_changes(raw, parse, valuation_date)
    if EARLIER in raw:
        return Schedule(parse(raw[EARLIER]), changes)
    if changes[0][0] > first_day_of(valuation_date.year + 1, valuation_date):
        raise ValueError(
            f"No value is given for the time before {changes[0][0]}. Add one under '{EARLIER}'."
        )
    return Schedule(changes[0][1], changes[1:])


def parse_curve(raw: object, parse: Callable[[object], float]) -> Curve:
    """`2%` or `{18: 2%, 55: 1%, 56: 0%}`."""
    if not isinstance(raw, dict) or not raw:
        return Curve(((0.0, parse(raw)),))
    points = [(parse_number(x), parse(y)) for x, y in raw.items()]
    if len(dict(points)) < len(points):
        raise ValueError("The same point is given twice. Keep one.")
    return Curve(tuple(sorted(points)))


def parse_grid(raw: object, parse: Callable[[object], float]) -> Grid:
    """By service, and then by age: `{0: {20: 25%, 60: 15%}, 10: 3%}`."""
    if not isinstance(raw, dict) or not raw:
        return Grid(((0.0, parse_curve(raw, parse)),))
    curves = {parse_number(service): parse_curve(rates, parse) for service, rates in raw.items()}
    if len(curves) < len(raw):
        raise ValueError("The same length of service is given twice. Keep one.")
    return Grid(tuple((service, curves[service]) for service in sorted(curves)))
