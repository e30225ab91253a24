"""The starting tables, density, earnings by age and past credits that the records give."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np

from reporter.arrays import Flags, Floats, Ints, ratio
from reporter.errors import InputError, Problem
from reporter.population.ages import AGES
from reporter.scheme.inputs.census.records import Records
from reporter.social_insurance.inputs.data import BENEFITS, YEARS, InsuredData, PensionData
from reporter.social_insurance.inputs.records import reading

_BAND = 5  # rates and means are taken over so many ages, and joined by straight lines
_OWN_PENSIONS = [BENEFITS.index(name) for name in ("retirement", "invalidity")]


@dataclass(frozen=True)
class Contributors:
    """What the records come to. Arrays are by [sex, age] unless marked."""

    insured: InsuredData
    earnings: Floats  # the monthly rate, up to the ceiling
    density: Floats
    variances: Floats  # [sex]: of that rate about its mean at each age
    sector_earnings: Mapping[str, float]  # by the label in the file, as shares of the whole
    total_earnings: float  # last year's, up to the ceiling
    above_ceiling: int  # people whose earnings were cut down to it
    already_retired: int  # people left out because they now draw a pension


@dataclass(frozen=True)
class _People:
    sex: Ints
    age: Ints

    def totals(self, values: Floats | Flags) -> Floats:
        cells = self.sex * len(AGES) + self.age
        return np.bincount(cells, values, 2 * len(AGES)).reshape(2, -1).astype(float)

    def means(self, values: Floats, among: Flags) -> Floats:
        return ratio(self.totals(np.where(among, values, 0)), self.totals(among))

    def curve(self, top: Floats, bottom: Floats, cliff: int = 0) -> Floats:
        """Σ top / Σ bottom in bands of age, over those with both. NaN if there is nobody."""
        known = (bottom > 0) & ~np.isnan(top)
        tops, bottoms = (self.totals(np.where(known, x, 0)) for x in (top, bottom))
        return smoothed(tops, bottoms, cliff)


def smoothed(top: Floats, bottom: Floats, cliff: int = 0) -> Floats:
    """top / bottom by [sex, age], in bands of which one starts at `cliff`. The curve keeps each
    sex's total. A sex with nobody takes the other's."""
    starts, curves = np.union1d(0, AGES[cliff % _BAND :: _BAND]), np.full(top.shape, np.nan)
    for sex in range(2):
        tops, weights = (x[sex] if bottom[sex].any() else x[1 - sex] for x in (top, bottom))
        sums, sizes, moments = (np.add.reduceat(x, starts) for x in (tops, weights, weights * AGES))
        if (filled := sizes > 0).any():
            curve = np.interp(AGES, moments[filled] / sizes[filled], sums[filled] / sizes[filled])
            curves[sex] = curve * ratio(tops.sum(), curve @ weights)
    return curves


def draws_a_pension(contributors: Records, pensioners: Records | None) -> Flags:
    """Someone who retired during the year is in both files."""
    if pensioners is None:
        return np.zeros(len(contributors.table), dtype=bool)
    own = np.isin(pensioners["benefit"], _OWN_PENSIONS) & ~pensioners.excluded
    keys = ("member_id", "birth_date")
    retired = set(zip(*(pensioners[key][own].tolist() for key in keys), strict=True))
    people = zip(*(contributors[key].tolist() for key in keys), strict=True)
    return np.array([bool(each[0]) and each in retired for each in people], dtype=bool)


def monthly_rates(records: Records, ceiling: float) -> Floats:
    """Last year's insurable earnings for each month paid; 0 for someone who paid nothing."""
    return np.minimum(
        ratio(np.nan_to_num(records["earnings"]), 12 * reading.part_of_year(records)), ceiling
    )


def tabulate_contributors(
    records: Records,
    retired: Flags,
    day: date,
    weeks_a_year: float,
    ceiling: float,
    pension_age: int,
) -> Contributors:
    kept = ~records.excluded & ~retired
    people = _People(records["sex"][kept], np.minimum(reading.ages(records, day)[kept], AGES[-1]))
    part, rate = reading.part_of_year(records)[kept], monthly_rates(records, ceiling)[kept]
    years = np.minimum(reading.years_on_record(records, weeks_a_year)[kept], YEARS[-2])
    active, earned = part > 0, 12 * part * rate
    if not active.any():
        remedy = f"Give last year's weeks and earnings, for the year to {day}."
        raise InputError(Problem("Nobody here paid in the last year.", remedy, records.table.file))

    def given(name: str, over: Floats) -> Floats | None:
        found = people.curve(records[name][kept], over) if name in records.table.present else None
        return None if found is None or np.isnan(found).any() else found

    away = given("last_year", (~active).astype(float))
    insured = InsuredData(
        active=people.totals(active),
        inactive=people.totals(~active),
        years=people.means(years, active),
        inactive_years=people.means(years, ~active),
        career_average=given("career_average", np.ones(len(part))),
        paid_a_year=given("contributions_paid", years),
        credits=np.array([_credits(people, years, among) for among in (active, ~active)]),
        years_away=None if away is None else np.maximum(day.year - away, 0),
        past_earnings=_past_earnings(records, kept, people, earned, day),
    )
    density = np.minimum(people.curve(part, active.astype(float), pension_age), 1)
    earnings = people.curve(rate * part, part, pension_age)
    # Smoothing two curves moves their product a little, so the total is restored.
    earnings *= earned.sum() / (12 * (insured.active * density * earnings).sum())
    gaps = part * (rate - earnings[people.sex, people.age]) ** 2
    labels = records["sector"][kept]
    return Contributors(
        insured=insured,
        earnings=np.minimum(earnings, ceiling * 0.9999),
        density=density,
        variances=ratio(*(people.totals(x).sum(axis=1) for x in (gaps, part))),
        sector_earnings={
            name: earned[labels == name].sum() / earned.sum() for name in sorted({*labels[active]})
        },
        total_earnings=float(earned.sum()),
        above_ceiling=int((monthly_rates(records, np.inf)[kept] > 1.1 * ceiling).sum()),
        already_retired=int((retired & ~records.excluded).sum()),
    )


def tabulate_pensions(records: Records, day: date) -> dict[str, PensionData]:
    kept = ~records.excluded
    people = _People(records["sex"][kept], reading.ages(records, day)[kept])
    paid, benefit = reading.monthly_pensions(records)[kept], records["benefit"][kept]
    unknown = np.full((2, len(AGES)), np.nan)
    return {
        BENEFITS[kind]: PensionData(
            people.totals(benefit == kind), people.means(paid, benefit == kind), unknown
        )
        for kind in np.unique(benefit)
    }


def _credits(people: _People, years: Floats, among: Flags) -> Floats:
    """Each record is divided between the whole years either side, which keeps the mean."""
    credits = np.zeros((2, len(AGES), len(YEARS)))
    below, over = np.divmod(years, 1)
    for step, share in ((below, 1 - over), (below + 1, over)):
        np.add.at(credits, (people.sex, people.age, step.astype(np.int64)), share * among)
    return credits


def _past_earnings(
    records: Records, kept: Flags, people: _People, earned: Floats, day: date
) -> Floats | None:
    """Among those who earned in both years."""
    names = reading.earlier_years(day)
    if not records.table.present & set(names):
        return None
    ratios = np.full((2, len(AGES), len(names) + 1), np.nan)
    for back, name in enumerate(names, 1):
        if name in records.table.present:
            then = records[name][kept]
            ratios[..., back] = people.curve(then, earned * (then > 0))
    return ratios
