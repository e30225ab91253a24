"""The parts of `scheme.yaml` for funds whose pension is more than one rate on final salary."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from reporter.arrays import Floats
from reporter.inputs.schedule import Schedule
from reporter.inputs.schema import (
    Accrual,
    AccrualPath,
    Age,
    Clause,
    Date,
    Growth,
    GrowthPath,
    Plausible,
    Section,
    Share,
    Whole,
)

USUAL_ACCRUAL = Plausible(0.004, 0.045, per="year")
USUAL_AGE = Plausible(45, 72)
YOUNGEST_AGE, OLDEST_AGE = 35, 80  # that may be a normal retirement age


class Condition(Clause):
    """Met when all of its parts are."""

    age: Whole = Field(
        default=0,
        ge=0,
        le=100,
        title="Age",
        description="The least, in years. Every part of a condition must be met.",
    )
    service: Whole = Field(
        default=0, ge=0, le=70, title="Service", description="The least, in years."
    )
    age_plus_service: Whole = Field(
        default=0,
        ge=0,
        le=170,
        title="Age plus service",
        description="The least sum of the two, in years: 80 for a rule of 80.",
    )


class AccrualAtRetirement(Condition):
    accrual: Annotated[Accrual, USUAL_ACCRUAL] = Field(
        title="An accrual of", description="For every year of service, once the condition is met."
    )


class AgesByBirth(Section):
    start: Date = Field(
        title="In force from", description="Those who left before this day keep the age they had."
    )
    born_from: dict[Date, Annotated[Age, USUAL_AGE]] = Field(
        min_length=1,
        title="Born on or after",
        description="Such as `{1965-04-01: 66, 1967-01-01: 66 years 6 months}`.",
    )


class Increase(Section):
    """A yearly increase, from the one that the basis assumes: × share + margin, within limits."""

    fixed: GrowthPath | None = Field(
        default=None, title="Fixed at", description="A yearly rate, whatever the basis assumes."
    )
    share: Annotated[Share, Plausible(0.1, 1)] | None = Field(
        default=None, title="Share of the assumed increase", description="All of it, unless given."
    )
    margin: Growth | None = Field(
        default=None, title="Added to the assumed increase", description="1% for prices plus 1%."
    )
    floor: Growth | None = Field(
        default=None, title="At least", description="In each year. 0% means that it never falls."
    )
    cap: Growth | None = Field(
        default=None, title="At most", description="In each year, with nothing carried forward."
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        others = (self.share, self.margin, self.floor, self.cap)
        if self.fixed and any(other is not None for other in others):
            raise ValueError(
                "A fixed increase takes no share, margin, floor or cap. Keep one kind."
            )
        if self.floor is not None and self.cap is not None and self.floor > self.cap:
            raise ValueError("The floor is above the cap. Exchange them.")
        return self

    def rates(self, assumed: Schedule, year_starts: Floats) -> Floats:
        """For the years that open at these instants."""
        given = (self.fixed or assumed).total(year_starts, year_starts + 1)
        rates = given * (1 if self.share is None else self.share) + (self.margin or 0)
        floor, cap = -1 if self.floor is None else self.floor, 1 if self.cap is None else self.cap
        return np.asarray(np.clip(rates, floor, cap))


class PensionIncrease(Increase):
    for_service_before: dict[Date, Increase] = Field(
        default_factory=dict,
        max_length=6,
        title="For service before",
        description="Other increases for the pension earned before each date, such as "
        "`{2011-07-01: {fixed: 3%}}`.",
    )
    blended: bool = Field(
        default=False,
        title="One blended rate",
        description="The whole pension takes the mean of the two rates, weighted by what each "
        "period earned. Otherwise each part grows at its own.",
    )

    @model_validator(mode="after")
    def _two_to_blend(self) -> Self:
        if self.blended and len(self.for_service_before) != 1:
            raise ValueError("Two rates can be blended. Give one date under 'for_service_before'.")
        return self


class CareerAverage(Section):
    accrual: Annotated[AccrualPath, USUAL_ACCRUAL] = Field(
        title="Share of each year's pay",
        description="By the date of the service, such as `{earlier: 0%, 2014-04-01: 1/49}`.",
    )
    revaluation: Increase = Field(
        default_factory=Increase,
        title="Revaluation in service",
        description="At the end of each year. It is `basis.revaluation`, unless changed here.",
    )
