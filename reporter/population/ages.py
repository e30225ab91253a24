"""Single years of age, and figures that come in bands of age."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import SEXES, Flags, Floats, Ints, ratio
from reporter.errors import Problems
from reporter.inputs.parsing import parse_age_band
from reporter.inputs.tables.columns import Column, DataTable

OLDEST = 120
AGES = np.arange(OLDEST + 1)
# Read as text, because both ends of a band matter.
AGE_BAND = Column("age", "text", aliases=("age group", "age band", "ages"))

_OPEN_BAND = 5  # the years over which `100+` is spread
_BENDINGS = 3  # each leaves about a quarter of the step between two bands
_NEAREST = 0.9  # how much of the way from a band's mean to a limit an age may go


@dataclass(frozen=True)
class Bands:
    """The rows of a table that describe one group of people, youngest first."""

    rows: Ints
    first: Ints
    last: Ints

    def spread(self, totals: Floats, cliff: int = 0) -> Floats:
        """People by single age: a smooth curve that keeps the total of every band."""
        return spread(self.first, self.last, totals[self.rows], cliff)

    def curve(self, values: Floats) -> Floats:
        """A rate by single age: straight between the middles of the bands, level beyond them."""
        known = ~np.isnan(values[self.rows])
        if not known.any():
            return np.zeros(len(AGES))
        middles = (self.first + self.last)[known] / 2
        return np.asarray(np.interp(AGES, middles, values[self.rows][known]))

    def means(self, values: Floats, people: Floats, limit: float = np.inf) -> Floats:
        """As `curve`, bent so that the `people` of each band, by single age, keep its mean.

        Within a band it is flattened as far as it must be to stay between 0 and the `limit`.
        """
        known = ~np.isnan(values[self.rows])
        if not known.any():
            return np.zeros(len(AGES))
        inside = (self.first[known, None] <= AGES) & (self.last[known, None] >= AGES)
        weights = np.where((inside @ people > 0)[:, None], people, 1) * inside
        weights = weights / weights.sum(axis=1, keepdims=True)
        wanted, corners = values[self.rows[known]], values.copy()
        for _ in range(_BENDINGS):
            corners[self.rows[known]] += wanted - weights @ self.curve(corners)
        by_age, covered = self.curve(corners), inside.any(axis=0)
        for mean, ages, shares in zip(wanted, inside, weights, strict=True):
            gaps = by_age[ages] - shares @ by_age
            reach = np.abs(ratio(gaps, np.where(gaps < 0, mean, limit - mean))).max()
            by_age[ages] = mean + gaps * (0 < mean < limit) / max(reach / _NEAREST, 1)
        return np.asarray(np.interp(AGES, AGES[covered], by_age[covered]))

    def steps(self, values: Floats) -> Floats:
        """Each band's value at every age in it, and 0 elsewhere."""
        by_age = np.zeros(len(AGES))
        for row, first, last in zip(self.rows, self.first, self.last, strict=True):
            by_age[first : last + 1] = values[row]
        return by_age


def spread(first: Ints, last: Ints, totals: Floats, cliff: int = 0) -> Floats:
    """Smooth with a moving average and restore each band's total, until the shape settles.

    Nothing is smoothed into an empty band, or across the age `cliff`.
    """
    band = np.full(len(AGES), len(totals))
    for i, (low, high) in enumerate(zip(first, last, strict=True)):
        band[low : high + 1] = i
    wanted = np.append(totals, 0.0)
    filled = wanted[band] > 0
    joined = filled[:-1] & filled[1:] & (AGES[1:] != cliff)
    people = np.ones(len(AGES))
    for _ in range(30):
        people += np.diff(np.diff(people) * joined, prepend=0, append=0) / 4
        found = np.bincount(band, people, len(wanted))
        people *= (wanted / np.where(found > 0, found, 1))[band]
    return people


def bands_of(table: DataTable, chosen: Flags, *, points: bool = False) -> Bands:
    """A lone age starts a band that runs up to the next, unless rows are `points` on a curve."""
    problems, found = Problems(), []
    for row in map(int, np.flatnonzero(chosen)):
        try:
            found.append((*_parse_band(str(table["age"][row])), row))
        except ValueError as error:
            problems.append(table.problem(row, "age", str(error)))
    problems.raise_any()
    found.sort(key=lambda band: band[0])
    firsts, lasts = [band[0] for band in found], list[int]()
    for i, (first, last, row) in enumerate(found):
        if lasts and first <= lasts[-1]:
            message = f"Age {first} is also in the row on line {table.lines[found[i - 1][2]]}."
            problems.append(table.problem(row, "age", message, "Give each age once."))
        if last is None:
            width = lasts[-1] - firsts[i - 1] if lasts else 0
            following = firsts[i + 1] - 1 if i + 1 < len(found) else first + width
            last = first if points else max(first, following)
        lasts.append(min(last, OLDEST))
    problems.raise_any()
    rows = [band[2] for band in found]
    return Bands(*(np.array(part, dtype=np.int64) for part in (rows, firsts, lasts)))


def bands_by_sex(table: DataTable, *, points: bool = False) -> list[Bands]:
    """The men's rows and the women's. Both must be there."""
    problems, bands = Problems(), []
    for sex, name in enumerate(SEXES):
        if len(table) and not (table["sex"] == sex).any():
            message = f"There are no rows for the sex '{name}'."
            problems.append(table.problem(0, "sex", message, "Add them, with 0 if there is none."))
        with problems.gather():
            bands.append(bands_of(table, table["sex"] == sex, points=points))
    problems.raise_any()
    return bands


def require_within(table: DataTable, limits: dict[str, tuple[float, float]]) -> None:
    """Refuse every cell that lies outside its column's range. Empty cells pass."""
    problems = Problems()
    for name, (low, high) in limits.items():
        remedy = f"Give a value from {low:g} to {high:g}."
        if high == np.inf:
            remedy = f"Give {low:g} or more."
        for row in np.flatnonzero((table[name] < low) | (table[name] > high)):
            message = f"{table[name][row]:g} is out of range."
            problems.append(table.problem(int(row), name, message, remedy))
    problems.raise_any()


def _parse_band(label: str) -> tuple[int, int | None]:
    """A lone age has no last."""
    text = label.strip().removesuffix(".0")
    first, last = parse_age_band(text)
    if first > OLDEST:
        raise ValueError(f"'{label}' is above the oldest age, {OLDEST}.")
    if text.isdecimal():
        return first, None
    return first, first + _OPEN_BAND - 1 if last is None else last
