"""The rules of a pension that is a percentage of the best few years' earnings."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reporter.inputs.schema import Plausible, Section, SharePath, Whole
from reporter.social_insurance.inputs.quantities import (
    Amount,
    BlockLength,
    MonthsPath,
    WeeksPath,
    YearsPath,
    monthly_pay,
    one_of,
)

LONGEST_CAREER = 50  # years among which the best are sought


class AccrualBand(Section):
    """A band runs up to the start of the next."""

    rate: Annotated[SharePath, Plausible(0.0002, 0.2)] = Field(
        title="Rate", description="Added for each block, such as 1%."
    )
    per_weeks: BlockLength | None = Field(
        default=None, title="Weeks in a block", description="50, for 1% for each 50 weeks."
    )
    per_months: BlockLength | None = Field(
        default=None, title="Months in a block", description="In place of `per_weeks`."
    )
    above_weeks: WeeksPath | None = Field(
        default=None,
        title="For weeks above",
        description="Unless given, the first band starts at the qualifying period then in force.",
    )
    above_months: MonthsPath | None = Field(
        default=None, title="For months above", description="In place of `above_weeks`."
    )

    @model_validator(mode="after")
    def _in_one_unit(self) -> Self:
        one_of(per_weeks=self.per_weeks, per_months=self.per_months)
        if self.above_weeks:
            one_of(above_weeks=self.above_weeks, above_months=self.above_months)
        return self


class BestYears(Section):
    years: YearsPath | None = Field(
        default=None,
        title="Best years averaged",
        description="Such as 3, or `{earlier: 5, 2030: 7}`. All of them, unless given.",
    )
    of_last: Whole | None = Field(
        default=None,
        ge=1,
        le=LONGEST_CAREER,
        title="Among the last years of contributions",
        description="15, for the best of the last 15. The whole career, unless given.",
    )
    consecutive: bool = Field(
        default=False, title="The years must be consecutive", description="`yes` or `no`."
    )
    revaluation: Literal["nothing", "wages", "prices"] = Field(
        default="nothing",
        title="Past earnings are revalued with",
        description="From the year in which they were earned to the claim.",
    )
    basic: Annotated[SharePath, Plausible(0.05, 0.7)] = Field(
        default="0%",  # type: ignore[assignment]
        title="Basic percentage",
        description="For everyone who qualifies, such as 30%. The bands add to it.",
    )
    accrual: tuple[AccrualBand, ...] = Field(
        default=(),
        max_length=50,
        title="Accrual band",
        description="A list, lowest first, such as `[{rate: 1%, per_weeks: 50}]`.",
    )
    complete_blocks: bool = Field(
        default=True,
        title="Only complete blocks count",
        description="With `no`, part of a block counts in proportion.",
    )
    maximum: Annotated[SharePath, Plausible(0.3, 1)] | None = Field(
        default=None,
        title="Maximum percentage",
        description="Such as 60%. It applies before any factor for early or late retirement.",
    )
    flat: Annotated[Amount, monthly_pay(0.005, 0.8)] | None = Field(
        default=None,
        title="Flat monthly amount",
        description="Added to every pension, whatever the earnings.",
    )

    @model_validator(mode="after")
    def _usable(self) -> Self:
        if not (self.accrual or self.flat or self.basic.first or self.basic.changes):
            raise ValueError("This formula gives no pension. Add 'basic:' or 'accrual:'.")
        if any(not (band.above_weeks or band.above_months) for band in self.accrual[1:]):
            raise ValueError("Each band after the first needs 'above_weeks' or 'above_months'.")
        counts = [self.years.first, *dict(self.years.changes).values()] if self.years else [1]
        if self.of_last and max(counts) > self.of_last:
            raise ValueError("'years' is more than 'of_last'. Swap them, or correct one.")
        if any(years % 1 for years in counts):
            raise ValueError("Give 'years' as a whole number.")
        return self
