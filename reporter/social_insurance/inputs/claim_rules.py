"""The terms of a claim: the weeks needed, factors for its age, and what is paid in its place."""

from typing import TYPE_CHECKING, Annotated, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from reporter.arrays import Floats
from reporter.inputs.schedule import Schedule
from reporter.inputs.schema import Section, ShareCurve
from reporter.social_insurance.inputs.quantities import (
    Age,
    AgePath,
    Amount,
    BlockLength,
    GrantMultiple,
    MonthlyAdjustment,
    MonthsPath,
    WeeksOfPay,
    WeeksPath,
    YearlyAdjustment,
    monthly_pay,
    one_of,
)

Minimum = Annotated[Amount, monthly_pay(0.01, 1)]
IN_WEEKS = "Weeks of contributions, paid or credited. It may be phased by date."
IN_MONTHS = "In place of the weeks, for a scheme that counts months."


class Qualified(Section):
    """A benefit that needs so many contributions, counted in weeks or in months."""

    if TYPE_CHECKING:  # each benefit lists them among its own settings
        qualifying_weeks: Schedule | None
        qualifying_months: Schedule | None

    @model_validator(mode="after")
    def _in_one_unit(self) -> Self:
        one_of(qualifying_weeks=self.qualifying_weeks, qualifying_months=self.qualifying_months)
        return self


class Adjustment(Section):
    per_month: MonthlyAdjustment | None = Field(
        default=None, title="For each month", description="Such as 0.5%, not compounded."
    )
    per_year: YearlyAdjustment | None = Field(
        default=None, title="For each year", description="Such as 6%. Months count in proportion."
    )
    by_years: ShareCurve | None = Field(
        default=None,
        title="By years from the pension age",
        description="The whole adjustment, such as `{1: 5%, 2: 9%, 5: 21%}`.",
    )

    @model_validator(mode="after")
    def _in_one_form(self) -> Self:
        one_of(per_month=self.per_month, per_year=self.per_year, by_years=self.by_years)
        return self

    def over(self, years: ArrayLike) -> Floats:
        """The part of the pension that is taken off or added, so many years from the age."""
        years = np.maximum(years, 0)
        if self.by_years:
            points = sorted(({0.0: 0.0} | dict(self.by_years.points)).items())
            return np.asarray(np.interp(years, *np.array(points).T))
        return np.asarray(years * (self.per_year or 12 * (self.per_month or 0)))


class EarlyRetirement(Adjustment):
    age: AgePath = Field(
        title="Earliest age", description="For those who have the weeks for a pension, such as 60."
    )


class LateRetirement(Adjustment):
    until: Age | None = Field(
        default=None, title="Up to the age of", description="A later claim earns no more."
    )


class RetirementGrant(Section):
    multiple: GrantMultiple | None = Field(
        default=None,
        title="Multiple of the contributions paid",
        description="The member's and the employer's together, with no interest: 3, or 75%.",
    )
    weeks_of_earnings: WeeksOfPay | None = Field(
        default=None,
        title="Weeks of average earnings for each block",
        description="In place of `multiple`: 6, for six weeks' earnings for each 50 weeks paid.",
    )
    per_weeks: BlockLength | None = Field(
        default=None, title="Weeks in a block", description="Only complete blocks count."
    )
    earnings: Literal["as-for-pensions", "career"] | None = Field(
        default=None,
        title="Average earnings",
        description="Those of the pension formula, unless given. `career` is not revalued.",
    )
    qualifying_weeks: WeeksPath | None = Field(
        default=None, title="Weeks needed for a grant", description="None, unless given."
    )
    qualifying_months: MonthsPath | None = Field(
        default=None, title="Months needed for a grant", description="In place of the weeks."
    )
    minimum: Annotated[Amount, monthly_pay(0.02, 6)] = Field(
        default="0",  # type: ignore[assignment]
        title="Minimum",
        description="The least lump sum that is paid. It rises with benefits.",
    )

    @model_validator(mode="after")
    def _in_one_form(self) -> Self:
        one_of(multiple=self.multiple, weeks_of_earnings=self.weeks_of_earnings)
        if self.qualifying_weeks:
            one_of(qualifying_weeks=self.qualifying_weeks, qualifying_months=self.qualifying_months)
        if self.weeks_of_earnings is None and (self.per_weeks or self.earnings):
            raise ValueError("'per_weeks' and 'earnings' go with 'weeks_of_earnings'. Remove them.")
        if self.weeks_of_earnings is not None and self.per_weeks is None:
            raise ValueError("Add 'per_weeks:', the weeks of contributions that earn them.")
        return self


class NonContributory(Section):
    """A flat pension that the fund pays to older people who have not earned one."""

    age: AgePath = Field(title="Paid from the age of", description="It may be phased by date.")
    amount: Annotated[Amount, monthly_pay(0.02, 0.6)] = Field(
        title="Monthly amount", description="Such as 255, or `60 a week`. It rises with benefits."
    )
