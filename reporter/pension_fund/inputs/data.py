"""A fund's `review.yaml`, and the data that it names."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from reporter.arrays import FEMALE, MALE
from reporter.errors import InputError, Problem
from reporter.inputs.review import Review
from reporter.inputs.schema import Money, Number, Section, Whole, Years
from reporter.inputs.tables.columns import SEX, Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource
from reporter.pension_fund.inputs.basis import Basis, Joiners
from reporter.pension_fund.inputs.carried_in import CarriedIn
from reporter.pension_fund.inputs.census.reading import Census, read_census
from reporter.pension_fund.inputs.events import FundEvent
from reporter.pension_fund.inputs.funding import CostMethod
from reporter.pension_fund.inputs.grouped.spreading import spread, whole_years
from reporter.pension_fund.inputs.grouped.tables import (
    AGES,
    COUNT,
    SALARY,
    GroupedSource,
    GroupedTables,
    band_problems,
    read_grouped,
)
from reporter.pension_fund.inputs.joiner_profile import Profile
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.inputs.previous import FundPreviousReview
from reporter.pension_fund.inputs.rules import Rules
from reporter.scheme.inputs.census.source import CensusSource
from reporter.scheme.inputs.events import events_field
from reporter.scheme.inputs.schema import ScenariosFile, SchemeData, SchemeReviewFile


class Movements(Section):
    """Among active members, in the year that ends on the valuation date."""

    opening: Number | None = Field(
        default=None,
        ge=0,
        title="Active members a year earlier",
        description="Their number a year before the valuation date.",
    )
    joiners: Number = Field(
        ge=0,
        title="Joined",
        description="People who became active members in the year to the valuation date.",
    )
    leavers: Number = Field(
        ge=0,
        title="Left or died",
        description="Active members who left in that year, other than by retiring.",
    )
    retirements: Number = Field(
        ge=0, title="Retired", description="Active members who retired in that year."
    )


class FundData(SchemeData):
    census: CensusSource | None = Field(
        default=None,
        title="Census",
        description="A CSV file or workbook with a row for each member, such as "
        "`data/members.csv`.",
    )
    grouped: GroupedSource | None = Field(
        default=None, title="Grouped membership", description="In place of a census."
    )
    movements: Movements | None = Field(
        default=None,
        title="The last year's movements",
        description="Numbers of active members, which are checked against the number valued.",
    )
    investments: TableSource | None = Field(
        default=None, title="Investments", description="Columns year, category, amount."
    )

    @model_validator(mode="after")
    def _one_membership(self) -> Self:
        if (self.census is None) == (self.grouped is None):
            raise ValueError("The membership must be given once. Give 'census' or 'grouped'.")
        return self


class OffsetExamples(Section):
    salaries: tuple[Money, ...] = Field(
        default=(),
        title="Yearly salaries",
        description="60% and 120% of the social security ceiling, unless given.",
    )
    service: tuple[Years, ...] = Field(
        default=(20, 30, 40),
        min_length=1,
        title="Years of service",
        description="Each length of service is shown at each of the salaries.",
    )


class LiabilityOptions(Section):
    method: CostMethod = Field(
        default="projected-unit-credit",
        title="Cost method",
        description="The one that the chapter leads with. All three are shown.",
    )
    entry_age_rules: Literal["future-service", "own-history"] = Field(
        default="future-service",
        title="Rules behind the entry age rate",
        description="Whether a member's past years are costed on the rules for future service, or "
        "on those that they were really served under.",
    )
    amortisation_years: Whole = Field(
        default=20,
        ge=1,
        le=60,
        title="Years over which a shortfall is paid off",
        description="For the yearly payment that would clear the unfunded liability.",
    )


class FundReviewFile(SchemeReviewFile):
    previous: FundPreviousReview | None = Field(
        default=None,
        title="Previous review",
        description="Its folder, report or typed tables. Giving it adds the reconciliation.",
    )
    data: FundData = Field(
        title="Data",
        description="The membership and the accounts, and the date that they describe.",
    )
    events: tuple[FundEvent, ...] = events_field()
    liabilities: LiabilityOptions = Field(
        default_factory=LiabilityOptions,
        title="Accrued liabilities",
        description="How the chapter on benefits already earned values them.",
    )
    carried_in: CarriedIn = Field(
        default_factory=CarriedIn,
        title="Carried in from the last funding valuation",
        description="For a plan with `basis.funding`: its amortisation layers and smoothed assets.",
    )
    offset_examples: OffsetExamples = Field(
        default_factory=OffsetExamples,
        title="Worked examples of the offset",
        description="The careers used to show how the social security offset works.",
    )


FundReview = Review[FundReviewFile, Rules, Basis, ScenariosFile]


@dataclass(frozen=True)
class Membership:
    """The members valued, and the one of the two forms in which they were given."""

    members: Members
    census: Census | None = None
    grouped: GroupedTables | None = None

    @cached_property
    def average_pay(self) -> float | None:
        """Of the active members, if there are any."""
        active = self.members.status == ACTIVE
        count = self.members.count[active]
        return float(count @ self.members.salary[active] / count.sum()) if count.sum() else None

    @cached_property
    def employers(self) -> frozenset[str]:
        """Every employer that the data names."""
        return frozenset({*self.head_counts, *self.members.employer.tolist()} - {""})

    @cached_property
    def head_counts(self) -> dict[str, float]:
        """Active members by employer, of those whose employer is known."""
        if self.grouped and (table := self.grouped.employers):
            names, counts = table["employer"], table["count"]
        else:
            active = self.members.status == ACTIVE
            names, counts = self.members.employer[active], self.members.count[active]
        totals: defaultdict[str, float] = defaultdict(float)
        for name, count in zip(names.tolist(), counts.tolist(), strict=True):
            totals[name] += count
        return {name: count for name, count in totals.items() if name and count}


def read_membership(review: FundReview) -> Membership:
    folder, data, day = review.folder, review.about.data, review.about.valuation_date
    if data.census:
        census = read_census(folder, data.census, day)
        return Membership(census.members, census=census)

    def read() -> Membership:
        assert data.grouped is not None
        tables = read_grouped(folder, data.grouped, day)
        return Membership(spread(tables, data.grouped, day), grouped=tables)

    return folder.once(("grouped", repr(data.grouped), day), read)


def read_investments(review: FundReview) -> DataTable | None:
    source = review.about.data.investments
    if source is None:
        return None
    columns = (
        Column("year", "year"),
        Column("category", "text", like=r"(?:type of )?(?:investment|asset)(?: class| type)?"),
        Column("amount", unit="money", like=r"(?:market |fair )?value"),
    )
    return review.folder.once(
        ("investments", repr(source)), lambda: read_table(review.folder, source, columns)
    )


def read_profile(review: FundReview) -> Profile | None:
    joiners = review.basis.joiners
    if joiners is None:
        return None
    return review.folder.once(("joiners", repr(joiners)), lambda: _read_profile(review, joiners))


def _read_profile(review: FundReview, joiners: Joiners) -> Profile:
    columns = (
        *AGES,
        COUNT,
        SALARY,
        Column("sex", "choice", optional=True, aliases=SEX.aliases, choices=SEX.choices),
        Column("employer", "text", optional=True),
        Column("group", "text", optional=True),
    )
    table = read_table(review.folder, joiners.profile, columns)
    band_problems(table).raise_any()
    if not table["count"].sum():
        remedy = "Add a row for each age band, or set scheme.closed_from."
        raise InputError(Problem("The profile has nobody in it.", remedy, table.file))
    band, age = whole_years(table["age_from"], table["age_to"])
    band, age, sex = np.tile(band, 2), np.tile(age, 2), np.repeat([MALE, FEMALE], len(band))
    assumed = np.where(sex == MALE, joiners.male_share, 1 - joiners.male_share)
    of_sex = np.where(table["sex"][band] < 0, assumed, table["sex"][band] == sex)
    share = of_sex * (table["count"] / (table["age_to"] - table["age_from"] + 1))[band]
    kept, band = share > 0, band[share > 0]
    return Profile(
        age=age[kept],
        sex=sex[kept],
        share=share[kept] / share.sum(),
        salary=table["average_salary"][band],
        employer=table["employer"][band],
        group=table["group"][band],
        pay_year=joiners.pay_year,
    )
