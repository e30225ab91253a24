"""Who has a pension after a death, how much, and for how long."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reporter.inputs.schema import (
    Date,
    Multiple,
    Plausible,
    Section,
    Share,
    SharePath,
    Whole,
    Years,
    shorthand,
)
from reporter.social_insurance.inputs.claim_rules import IN_MONTHS, IN_WEEKS, Minimum, Qualified
from reporter.social_insurance.inputs.quantities import (
    MonthsPath,
    Weeks,
    WeeksPath,
)


class Dependant(Section):
    share: Annotated[SharePath, Plausible(0.05, 1)] = Field(
        title="Share of the pension",
        description="Of the one that the deceased had, or had earned, such as 50%.",
    )
    minimum: Minimum = Field(
        default="0",  # type: ignore[assignment]
        title="Monthly minimum",
        description="For each person, such as 600, or `35 a week`. It rises with benefits.",
    )

    _lone = model_validator(mode="before")(shorthand("share"))


class Spouse(Dependant):
    lifetime_from_age: Annotated[Years, Plausible(30, 65)] | None = Field(
        default=None,
        title="Paid for life from the age of",
        description="The spouse's age at the death. Any age, unless given.",
    )
    temporary_years: Annotated[Years, Plausible(0.25, 10)] | None = Field(
        default=None,
        title="Years of pension for a younger spouse",
        description="Such as 1; 0 if there is none.",
    )
    with_child: Literal["life", "while-caring"] | None = Field(
        default=None,
        title="A younger spouse with a child is paid for",
        description="`while-caring` lasts until the child's pension ends.",
    )
    married_years: Annotated[Years, Plausible(0.25, 10)] | None = Field(
        default=None,
        title="Years of marriage or union needed",
        description="The basis says how many spouses have them.",
    )
    short_marriage: Literal["nothing", "temporary"] | None = Field(
        default=None,
        title="After a shorter marriage, the pension is",
        description="`temporary` pays for `temporary_years`. Nothing, unless given.",
    )
    with_own_pension: Share | None = Field(
        default=None,
        title="Part kept beside a pension of one's own",
        description="50% if it is halved. All of it, unless given.",
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        is_temporary = bool(self.lifetime_from_age or self.short_marriage == "temporary")
        if is_temporary and self.temporary_years is None:
            raise ValueError("Add 'temporary_years:', with 0 if no pension at all is paid.")
        for name, is_idle, needed in (
            ("temporary_years", self.temporary_years and not is_temporary, "lifetime_from_age"),
            ("with_child", self.with_child and not self.lifetime_from_age, "lifetime_from_age"),
            ("short_marriage", self.short_marriage and not self.married_years, "married_years"),
        ):
            if is_idle:
                raise ValueError(f"'{name}' has no effect without '{needed}'. Add that too.")
        return self


class Parent(Dependant):
    """Two parents divide the share."""

    minimum_alone: Minimum | None = Field(
        default=None,
        title="Monthly minimum for a sole parent",
        description="The same as `minimum`, unless given.",
    )


class Survivors(Qualified):
    qualifying_weeks: Annotated[WeeksPath, Plausible(10, 1000)] | None = Field(
        default=None, title="Weeks needed", description=IN_WEEKS
    )
    qualifying_months: MonthsPath | None = Field(
        default=None, title="Months needed", description=IN_MONTHS
    )
    least_weeks: Weeks = Field(
        default=0,
        title="The pension counts at least this many weeks",
        description="A shorter record is treated as this long, if the deceased qualified.",
    )
    spouse: Spouse = Field(
        title="Spouse",
        description="The share and the minimum, and any conditions of age or marriage.",
    )
    child: Dependant | None = Field(
        default=None,
        title="Child",
        description="Each child's share and minimum. No children's pensions, unless given.",
    )
    orphan: Dependant | None = Field(
        default=None, title="Orphan", description="Paid as a child, unless given."
    )
    parent: Parent | None = Field(
        default=None,
        title="Parents",
        description="Their share, which two parents divide, and minimum. None, unless given.",
    )
    child_age: Whole = Field(
        default=18, ge=1, le=30, title="A child's pension ends at", description="An age, in years."
    )
    family_maximum: Annotated[Multiple, Plausible(0.5, 3)] = Field(
        default=1,
        title="Most that a family receives",
        description="A share of the deceased's pension. Children's shares are cut to fit.",
    )
    remarriage_weeks: Annotated[Weeks, Plausible(4, 260)] = Field(
        default=0,
        title="Weeks of pension paid on remarriage",
        description="A lump sum to a spouse whose pension then ends: 52 is a year's.",
    )
    minimum_counts_from: Date | None = Field(
        default=None,
        title="Shares apply to the minimum retirement pension from",
        description="Until then they apply to the pension before that minimum.",
    )
