"""The scheme's insured people, earnings and pensions at the valuation date."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.errors import Problems
from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import SEX, Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.population.ages import (
    AGE_BAND,
    AGES,
    FIRST_WORKING_AGE,
    Bands,
    bands_by_sex,
    bands_of,
    require_within,
)

WORKING_AGES = 91  # everyone has retired before this age
YEARS = np.arange(65.0)  # of contributions; each stands for the half year either side of it
DEPENDANTS = ("spouse", "child", "parent")
NON_CONTRIBUTORY = "non-contributory"
LONG_TERM = ("retirement", "invalidity", *DEPENDANTS, NON_CONTRIBUTORY)
BENEFITS = (*LONG_TERM, "disablement", *(f"injury-{name}" for name in DEPENDANTS))
_POSITIVE = (0, np.inf)
_YOUNGEST = {"child": 0, "retirement": 50, NON_CONTRIBUTORY: 50}  # where `Under 65` starts
_MOST_YEARS = float(YEARS[-1] - 5)


@dataclass(frozen=True)
class BandMeans:
    """A column of means by sex and band of age."""

    by_sex: list[Bands]
    values: Floats
    limit: float = np.inf

    def among(self, people: Floats) -> Floats:
        """By [sex, age], such that these people keep the mean of each band."""
        each = zip(self.by_sex, people, strict=True)
        return np.array([bands.means(self.values, own, self.limit) for bands, own in each])


@dataclass(frozen=True)
class InsuredData:
    """By [sex, age]. From `career_average` on, each is None where the data does not give them."""

    active: Floats
    inactive: Floats
    years: Floats
    inactive_years: Floats
    career_average: Floats | None  # monthly, revalued to the valuation date
    paid_a_year: Floats | None  # contributions paid, per year of contributions
    credits: Floats | None = None  # people by [active or inactive, sex, age, step of `YEARS`]
    years_away: Floats | None = None  # since the inactive last paid
    past_earnings: Floats | None = None  # over last year's, by years back too; NaN if not known


@dataclass(frozen=True)
class PensionData:
    """One benefit, by [sex, age]. Means are monthly; `before_minimum` is NaN where not given."""

    pensioners: Floats
    paid: Floats
    before_minimum: Floats
    has_open_band: bool = False  # whose ages had to be assumed


@dataclass(frozen=True)
class Families:
    """By [sex, age] of the deceased."""

    spouses: Floats
    spouse_age: Floats
    children: Floats
    children_age: Floats


def read_insured(folder: Folder, source: TableSource, pension_age: int) -> InsuredData:
    optional = ("inactive", "inactive_years", "career_average", "contributions_paid")
    columns = (Column("active"), Column("years"), *(Column(n, optional=True) for n in optional))
    table = read_table(folder, source, (AGE_BAND, SEX, *columns))
    years = dict.fromkeys(("years", "inactive_years"), (0, _MOST_YEARS))
    require_within(table, {**dict.fromkeys(("active", *optional), _POSITIVE), **years})
    by_sex = bands_by_sex(table, youngest=FIRST_WORKING_AGE)
    problems = Problems()
    for bands in by_sex:
        for doubt in bands.doubts(table, table["active"] + np.nan_to_num(table["inactive"])):
            folder.warn(doubt)
        for row in bands.rows[bands.last >= WORKING_AGES - 1]:
            remedy = f"End the oldest band below {WORKING_AGES - 1}."
            problems.append(table.problem(int(row), "age", "This is too old to work.", remedy))
    problems.raise_any()

    active, inactive = (
        np.array([bands.spread(np.nan_to_num(table[name]), pension_age) for bands in by_sex])
        for name in ("active", "inactive")
    )

    def given(name: str, values: Floats, people: Floats) -> Floats | None:
        return None if np.isnan(table[name]).all() else BandMeans(by_sex, values).among(people)

    inactive_years = np.where(
        np.isnan(table["inactive_years"]), table["years"], table["inactive_years"]
    )
    paid_a_year = table["contributions_paid"] / np.where(table["years"], table["years"], np.nan)
    served = BandMeans(by_sex, table["years"], _MOST_YEARS).among(active)
    return InsuredData(
        active=active,
        inactive=inactive,
        years=served,
        inactive_years=BandMeans(by_sex, inactive_years, _MOST_YEARS).among(inactive),
        career_average=given("career_average", table["career_average"], active),
        paid_a_year=given("contributions_paid", paid_a_year, active * served),
    )


def read_earnings(folder: Folder, source: TableSource, ceiling: float) -> BandMeans:
    """Monthly insurable earnings."""
    table = read_table(folder, source, (AGE_BAND, SEX, Column("monthly_earnings")))
    problems, values = Problems(), table["monthly_earnings"]
    for row in np.flatnonzero((values <= 0) | (values >= ceiling)):
        message = f"{values[row]:,.0f} is not between 0 and the ceiling."
        remedy = "Give the mean for a month, counting each person's pay only up to the ceiling."
        problems.append(table.problem(int(row), "monthly_earnings", message, remedy))
    problems.raise_any()
    return BandMeans(bands_by_sex(table, points=True, youngest=FIRST_WORKING_AGE), values, ceiling)


def read_pensions(folder: Folder, source: TableSource) -> dict[str, PensionData]:
    """A row with no sex is half men and half women."""
    columns = (
        Column("benefit", "choice", choices=dict.fromkeys(BENEFITS, ())),
        AGE_BAND,
        Column(SEX.name, SEX.kind, blanks=True, aliases=SEX.aliases, choices=SEX.choices),
        Column("pensioners"),
        Column("monthly_pension"),
        Column("before_minimum", optional=True),
    )
    table = read_table(folder, source, columns)
    require_within(table, {column.name: _POSITIVE for column in columns[3:]})
    pensions, problems = {}, Problems()
    for kind in np.unique(table["benefit"]):
        with problems.gather():
            pensions[BENEFITS[kind]] = _one_benefit(folder, table, int(kind))
    problems.raise_any()
    return pensions


def read_families(folder: Folder, source: TableSource) -> Families:
    columns = (
        Column("spouse_probability", "rate"),
        Column("spouse_age"),
        Column("children", optional=True),
        Column("children_age", optional=True),
    )
    table = read_table(folder, source, (AGE_BAND, SEX, *columns))
    limits = ((0, 1), (10, 110), (0, 15), (0, 30))
    require_within(table, dict(zip((c.name for c in columns), limits, strict=True)))
    by_sex = bands_by_sex(table, points=True, youngest=FIRST_WORKING_AGE)
    gaps = np.zeros((2, len(AGES)))
    for sex, bands in enumerate(by_sex):
        # It is the difference in age that holds beyond the table, not the spouse's age.
        own_age = np.zeros(len(table))
        own_age[bands.rows] = (bands.first + bands.last) / 2
        gaps[sex] = bands.curve(table["spouse_age"] - own_age)
    return Families(
        spouses=_curves(by_sex, table["spouse_probability"]),
        spouse_age=np.clip(AGES + gaps, 0, AGES[-1]),
        children=_curves(by_sex, np.nan_to_num(table["children"])),
        children_age=_curves(by_sex, table["children_age"]),
    )


def read_tariff(folder: Folder, source: TableSource) -> dict[str, float]:
    table = read_table(folder, source, (Column("item", "text"), Column("amount")))
    require_within(table, {"amount": _POSITIVE})
    return dict(zip(table["item"], table["amount"].tolist(), strict=True))


def _curves(by_sex: list[Bands], values: Floats) -> Floats:
    return np.array([bands.curve(values) for bands in by_sex])


def _one_benefit(folder: Folder, table: DataTable, kind: int) -> PensionData:
    people = np.where(table["sex"] < 0, table["pensioners"] / 2, table["pensioners"])
    mine = table["benefit"] == kind
    name = BENEFITS[kind].removeprefix("injury-")
    youngest, for_life = _YOUNGEST.get(name, FIRST_WORKING_AGE), name not in ("child", "invalidity")
    rows = (mine & np.isin(table["sex"], (sex, -1)) for sex in (0, 1))
    by_sex = [bands_of(table, each, youngest=youngest, for_life=for_life) for each in rows]
    for doubt in (doubt for bands in by_sex for doubt in bands.doubts(table, people)):
        folder.warn(doubt)
    return PensionData(
        np.array([bands.spread(people) for bands in by_sex]),
        np.array([bands.steps(table["monthly_pension"]) for bands in by_sex]),
        np.array([bands.steps(table["before_minimum"]) for bands in by_sex]),
        any(bands.open_rows for bands in by_sex),
    )
