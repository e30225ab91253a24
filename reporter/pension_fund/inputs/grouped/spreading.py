"""From bands to single ages and years of service, keeping every count and amount given."""

from datetime import date

import numpy as np

from reporter.arrays import FEMALE, MALE, Flags, Floats, Ints, ratio
from reporter.errors import InputError, Problem
from reporter.inputs.tables.columns import DataTable
from reporter.inputs.timeline import Timeline
from reporter.pension_fund.inputs.ages import dates_at, instants
from reporter.pension_fund.inputs.grouped.tables import GroupedSource, GroupedTables
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, Members

_YOUNGEST_ENTRY = 16


def spread(tables: GroupedTables, source: GroupedSource, valuation_date: date) -> Members:
    now = Timeline(valuation_date, 0).start
    parts = [_actives(tables, now)]
    if tables.inactives:
        moved = deferred_age_gap(tables) if source.deferred_ages == "summary" else 0.0
        if moved is None:
            message = "'deferred_ages: summary' needs deferred members and their average_age."
            raise InputError(Problem(message, "Add them, or use 'bands'.", "review.yaml"))
        parts.append(_inactives(tables.inactives, now, moved))
    return _by_sex(Members.join(parts), tables.summary)


def _actives(tables: GroupedTables, now: float) -> Members:
    table = tables.actives
    band, age = half_year_ages(table)
    point, years = whole_years(table["service_from"][band], table["service_to"][band])
    band, age = band[point], age[point]
    service = years + age % 1
    # Nobody joined as a child, unless a band leaves no other choice.
    entry_age = age - service
    latest = np.zeros(len(table))
    np.maximum.at(latest, band, entry_age)
    weight = (entry_age >= np.minimum(latest[band], _YOUNGEST_ENTRY)).astype(float)
    count = _fill_bands(weight, band, table["count"])
    if tables.joined_before:
        count = _keep_split(count, band, age, now - service, tables.joined_before, table)
    return Members.of(
        len(band),
        status=ACTIVE,
        sex=MALE,
        birth_date=dates_at(now - age),
        hire_date=dates_at(now - service),
        salary=table["average_salary"][band],
        count=count,
    )


def deferred_age_gap(tables: GroupedTables) -> float | None:
    """How much older the summary makes deferred members than the bands do, on average."""
    bands, summary = tables.inactives, tables.summary
    if bands is None or summary is None:
        return None
    banded, stated = (table["count"] * (table["status"] == DEFERRED) for table in (bands, summary))
    ages = summary["average_age"][stated > 0]
    if not (banded.any() and stated.any()) or np.isnan(ages).any():
        return None
    middles = (bands["age_from"] + bands["age_to"] + 1) / 2
    return float(np.average(ages, weights=stated[stated > 0]) - np.average(middles, weights=banded))


def _inactives(table: DataTable, now: float, deferred_older_by: float) -> Members:
    band, age = half_year_ages(table)
    age = age + deferred_older_by * (table["status"][band] == DEFERRED)
    return Members.of(
        len(band),
        status=table["status"][band],
        sex=MALE,
        birth_date=dates_at(now - age),
        pension=table["average_pension"][band],
        count=_fill_bands(np.ones(len(band)), band, table["count"]),
    )


def whole_years(first: Ints, last: Ints) -> tuple[Ints, Ints]:
    """Every year of every band, with the band that it is in."""
    widths = last - first + 1
    band = np.repeat(np.arange(len(first)), widths)
    return band, first[band] + np.arange(len(band)) - (np.cumsum(widths) - widths)[band]


def half_year_ages(table: DataTable) -> tuple[Ints, Floats]:
    """The middle of each half-year of age in each band."""
    band, halves = whole_years(2 * table["age_from"], 2 * table["age_to"] + 1)
    return band, halves / 2 + 0.25


def _fill_bands(weight: Floats, band: Ints, counts: Floats) -> Floats:
    totals = np.bincount(band, weight, len(counts)).astype(float)
    return np.asarray(weight * ratio(counts, totals)[band])


def _keep_split(
    count: Floats, band: Ints, age: Floats, hired: Floats, split: DataTable, actives: DataTable
) -> Floats:
    """Move people across the date, inside their own bands, until each row of `split` holds."""
    rows = [
        ((age >= low) & (age < high + 1), hired < day, wanted)
        for low, high, day, wanted in zip(
            split["age_from"],
            split["age_to"],
            instants(split["joined_before"]),
            split["count"],
            strict=True,
        )
    ]
    for _ in range(100):  # one pass is enough unless rows overlap
        for of_age, before, wanted in rows:
            count = _tilt(count, band, of_age, before, wanted, actives["count"])
        gaps = [count[of_age & before].sum() - wanted for of_age, before, wanted in rows]
        if np.allclose(gaps, 0, atol=1e-9):
            return count
    raise InputError(
        *(
            split.problem(
                row,
                "count",
                f"The bands of service allow {split['count'][row] + gap:.0f} at the nearest.",
                f"Make this row agree with {actives.file}.",
            )
            for row, gap in enumerate(gaps)
            if abs(gap) > 1e-9
        )
    )


def _tilt(
    count: Floats, band: Ints, of_age: Flags, before: Flags, wanted: float, totals: Floats
) -> Floats:
    """Multiply the odds of having joined before the date by one factor, found by bisection."""
    early = of_age & before
    if abs(count[early].sum() - wanted) < 1e-10:
        return count
    inside, outside = (np.bincount(band, count * rows, len(totals)) for rows in (early, ~early))
    low, high = -40.0, 40.0
    for _ in range(60):
        middle = (low + high) / 2
        tilted = inside * np.exp(middle)
        is_short = totals @ ratio(tilted, tilted + outside) < wanted
        low, high = (middle, high) if is_short else (low, middle)
    return _fill_bands(count * np.where(early, np.exp(low), 1), band, totals)


def _by_sex(members: Members, summary: DataTable | None) -> Members:
    """Split each row in its status's proportions, keeping the difference in average amounts."""
    people, money = np.ones((2, 4, 2))
    if summary:
        given = np.isin(np.arange(4), summary["status"][summary["count"] > 0])
        people[given] = money[given] = 0
        np.add.at(people, (summary["status"], summary["sex"]), summary["count"])
        np.add.at(money, (summary["status"], summary["sex"]), summary["total_amount"])
    share = people / people.sum(axis=1, keepdims=True)
    level = ratio(money / money.sum(axis=1, keepdims=True), share)
    both = Members.join(
        [
            Members.of(
                len(members),
                status=members.status,
                sex=sex,
                birth_date=members.birth_date,
                hire_date=members.hire_date,
                salary=members.salary * level[members.status, sex],
                pension=members.pension * level[members.status, sex],
                count=members.count * share[members.status, sex],
            )
            for sex in (MALE, FEMALE)
        ]
    )
    return both.take(both.count > 1e-12)
