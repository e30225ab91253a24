"""Single years of age, and figures that come in bands of age."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import SEXES, Flags, Floats, Ints
from reporter.errors import Problem, Problems
from reporter.inputs.parsing import parse_age_band
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.source import setting

OLDEST = 120
AGES = np.arange(OLDEST + 1)
# Read as text, because both ends of a band matter.
AGE_BAND = Column("age", "text", aliases=("age group", "age band", "ages"), is_band=True)

FIRST_WORKING_AGE = 15  # where `Under 20` starts, among adults
_OPEN_BAND = 5  # the years over which `100+` is spread
# The shape of a band such as `80+`, among those who may live on: Gompertz's law, with a force of
# mortality of 1.5% at 65 that rises by a tenth each year. It is typical, and no scheme's own.
_SURVIVING = np.exp(-0.15 * np.exp(0.1 * (AGES - 65)))
_LAST_OPENED = 100  # the first age of the last band into which it is divided
_WORTH_A_WORD = 0.01  # the share of a group's people in an open band
_BENDINGS = 3  # each leaves about a quarter of the step between two bands
_NEAREST = 0.9  # how much of the way from a band's mean to a limit an age may go


@dataclass(frozen=True)
class Bands:
    """The rows of a table that describe one group of people, youngest first."""

    rows: Ints
    first: Ints
    last: Ints
    parts: Floats | float = 1  # of its row's people, where a row is divided into several bands
    open_rows: tuple[int, ...] = ()  # those with an end that had to be assumed

    def spread(self, totals: Floats, cliff: int = 0) -> Floats:
        """People by single age: a smooth curve that keeps the total of every band."""
        return spread(self.first, self.last, totals[self.rows] * self.parts, cliff)

    def doubts(self, table: DataTable, totals: Floats) -> Iterator[Problem]:
        """Of each open band that holds enough of these people for its ages to matter."""
        for row in self.open_rows:
            if totals[row] > _WORTH_A_WORD * np.nansum(totals[np.unique(self.rows)]):
                own = self.rows == row
                ages = f"{self.first[own].min()} to {self.last[own].max()}"
                shape = ", thinning out as by a typical life table" if own.sum() > 1 else ""
                message = f"The band '{table['age'][row]}' is open. It is taken as {ages}{shape}."
                ends = setting("band_ends: {age_from: <years>, age_to: <years>}")
                remedy = f"Give its people in closed bands, or {ends}."
                yield table.problem(row, "age", message, remedy)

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
        inside = (self.first[:, None] <= AGES) & (self.last[:, None] >= AGES)
        if len(self.rows) and self.rows[-1] in self.open_rows:
            inside[-1] |= (self.last[-1] < AGES) & (people > 0)
        is_empty = inside @ people == 0
        # The 0 that is typed for a band with nobody in it is no mean.
        corners = values.copy()
        corners[self.rows[is_empty & (values[self.rows] == 0)]] = np.nan
        if not (known := ~np.isnan(corners[self.rows])).any():
            return np.zeros(len(AGES))
        rows, inside = self.rows[known], inside[known]
        weights = np.where(is_empty[known, None], 1, people) * inside
        weights = weights / weights.sum(axis=1, keepdims=True)
        for _ in range(_BENDINGS):
            corners[rows] += values[rows] - weights @ self.curve(corners)
        by_age, covered = self.curve(corners), inside.any(axis=0)
        for mean, ages, shares in zip(values[rows], inside, weights, strict=True):
            by_age[ages] = mean + _within_limits(by_age[ages] - shares @ by_age, mean, limit)
        return np.asarray(np.interp(AGES, AGES[covered], by_age[covered]))

    def steps(self, values: Floats) -> Floats:
        """Each band's value at every age in it, and 0 elsewhere."""
        by_age = np.zeros(len(AGES))
        for row, first, last in zip(self.rows, self.first, self.last, strict=True):
            by_age[first : last + 1] = values[row]
        return by_age


def _within_limits(gaps: Floats, mean: float, limit: float) -> Floats:
    """Gaps from a mean, all shrunk alike until none takes it too near to 0 or the limit."""
    if not 0 < mean < limit:
        return 0 * gaps
    reach = float(np.abs(gaps / np.where(gaps < 0, mean, limit - mean)).max())
    return gaps / max(reach / _NEAREST, 1)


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


def bands_of(
    table: DataTable,
    chosen: Flags,
    *,
    points: bool = False,
    youngest: int = 0,
    for_life: bool = False,
) -> Bands:
    """A lone age starts a band that runs up to the next, unless rows are `points` on a curve.

    Unless the table's `band_ends` say otherwise, `Under 20` starts at the `youngest` age, and `65+`
    lasts five years or, if its people are there `for_life`, as long as they live.
    """
    problems, found, open_rows, opened = Problems(), [], [], None
    for row in map(int, np.flatnonzero(chosen)):
        label = str(table["age"][row]).strip().removesuffix(".0")
        try:
            first, last = _parse_band(label)
        except ValueError as error:
            problems.append(table.problem(row, "age", str(error)))
            continue
        if last is None:
            last = max(table.band_ends.get("age_to", first + _OPEN_BAND - 1), first)
            if "age_to" not in table.band_ends:
                open_rows.append(opened := row)
        elif first == 0 and not re.search(r"(?<!\d)0", label):
            first = min(table.band_ends.get("age_from", youngest), last)
            open_rows += [row] * (first > 0 and "age_from" not in table.band_ends)
        found.append((first, None if label.isdecimal() else last, row))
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
    at, starts, ends = (np.array(part, dtype=np.int64) for part in (rows, firsts, lasts))
    bands = Bands(at, starts, ends, open_rows=tuple(open_rows))
    return _to_the_end_of_life(bands) if for_life and rows and rows[-1] == opened else bands


def bands_by_sex(table: DataTable, *, points: bool = False, youngest: int = 0) -> list[Bands]:
    """The men's rows and the women's. Both must be there."""
    problems, bands = Problems(), []
    for sex, name in enumerate(SEXES):
        if len(table) and not (table["sex"] == sex).any():
            message = f"There are no rows for the sex '{name}'."
            problems.append(table.problem(0, "sex", message, "Add them, with 0 if there is none."))
        with problems.gather():
            bands.append(bands_of(table, table["sex"] == sex, points=points, youngest=youngest))
    problems.raise_any()
    return bands


def _to_the_end_of_life(bands: Bands) -> Bands:
    """With the last band as several of five years, which share its people."""
    first = np.arange(bands.first[-1], max(bands.first[-1], _LAST_OPENED) + 1, _OPEN_BAND)
    living = np.array([_SURVIVING[age : age + _OPEN_BAND].sum() for age in first])
    return replace(
        bands,
        rows=np.append(bands.rows[:-1], np.full(len(first), bands.rows[-1])),
        first=np.append(bands.first[:-1], first),
        last=np.append(bands.last[:-1], np.minimum(first + _OPEN_BAND - 1, OLDEST)),
        parts=np.append(np.ones(len(bands.rows) - 1), living / living.sum()),
    )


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
    first, last = parse_age_band(label)
    if first > OLDEST:
        raise ValueError(f"'{label}' is above the oldest age, {OLDEST}.")
    return first, last
