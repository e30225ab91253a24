"""The settings of a forecast, and of the population and cost projected from it."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reporter.inputs import limits
from reporter.inputs.schema import (
    Multiple,
    NumberPath,
    Quantity,
    Section,
    Share,
    Whole,
    shorthand,
    single,
)
from reporter.mortality.ages import Groups
from reporter.mortality.by_sex import AgeRange
from reporter.scheme.inputs.schema import IndexedAmount

_CONFIDENCE = Quantity("rate", 0.5, 0.999)
Confidence = Annotated[float, _CONFIDENCE, single(_CONFIDENCE)]
Age = Annotated[Whole, Field(ge=0, le=120)]


class Bands(Section):
    """`5`, or the first age of each band: `[61, 66, 71]`."""

    width: Whole | None = Field(
        default=None, ge=1, title="Width", description="The years of age in each band, such as `5`."
    )
    starts: tuple[Age, ...] = Field(
        default=(), title="First ages", description="For bands of unequal width: `[0, 1, 5, 15]`."
    )

    @model_validator(mode="before")
    @classmethod
    def _lone(cls, raw: object) -> object:
        return {"starts": raw} if isinstance(raw, list) else shorthand("width")(raw)

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if bool(self.width) == bool(self.starts):
            raise ValueError("Give either a width, such as 5, or first ages, such as [60, 70, 80].")
        return self

    def over(self, first: int, last: int) -> Groups:
        if self.width:
            return Groups.of_width(first, last, self.width)
        return Groups(tuple(sorted({first, *(a for a in self.starts if first < a <= last)})), last)


class ForecastSettings(Section):
    fit: Literal["poisson", "svd", "approximate"] = Field(
        default="poisson",
        title="Fit",
        description="`poisson` weights each cell by its deaths, and takes cells with none. `svd` "
        "is least squares on the log rates, and `approximate` a spreadsheet's version "
        "of that.",
    )
    ages: AgeRange | None = Field(default=None, title="Ages", description="All, unless given.")
    groups: Bands | None = Field(
        default=None, title="Age groups", description="Merges the data's own ages or groups."
    )
    smoothing: Literal["none", "moving-average", "linear"] = Field(
        default="none", title="Smoothing", description="Of each age's rates through time."
    )
    match_deaths: bool = Field(
        default=False,
        title="Match each year's deaths",
        description="Adjusts each year's index until the model gives that year's total deaths. "
        "Usual with `svd`.",
    )
    method: Literal["random-walk", "linear"] = Field(
        default="random-walk",
        title="Trend",
        description="How the index is carried forward: a `random-walk` with drift, or a `linear` "
        "fit, whose limits are narrower.",
    )
    jump_off: Literal["fitted", "observed"] = Field(
        default="fitted",
        title="Starting rates",
        description="The last year's rates as `fitted` by the model, or as `observed`, with that "
        "year's chance variation.",
    )
    years: Whole = Field(
        default=25,
        ge=1,
        le=limits.HORIZON_YEARS,
        title="Years shown",
        description="How far the tables and charts run. Annuities follow the trend for the whole "
        "of life.",
    )
    confidence: Confidence = Field(
        default=0.95,
        title="Confidence",
        description="Of the limits around the forecast, such as `95%`.",
    )

    _lone = model_validator(mode="before")(shorthand("fit"))


class Births(Section):
    male: NumberPath = Field(
        title="Boys",
        description="The number born each year, such as `9300`, or a number for each year.",
    )
    female: NumberPath = Field(
        title="Girls",
        description="The number born each year, such as `8950`, or a number for each year.",
    )


class ProjectionSettings(Section):
    years: Whole = Field(
        ge=1,
        le=limits.HORIZON_YEARS,
        title="Years projected",
        description="From the valuation date. Keep to about ten if the population is in age "
        "groups.",
    )
    births: Births = Field(title="Births", description="Those alive at the end of each year.")


class Cost(Section):
    pension_age: Whole = Field(
        default=65,
        ge=40,
        le=90,
        title="Pension age",
        description="In whole years. Everyone of this age and over is counted as a pensioner.",
    )
    working_from: Whole = Field(
        default=20,
        ge=10,
        le=39,
        title="First working age",
        description="In whole years. Nobody younger is counted as a worker.",
    )
    workers: Literal["below-pension-age", "all-adults"] = Field(
        default="below-pension-age",
        title="Workers are drawn from",
        description="`below-pension-age` counts only those under pension age; `all-adults` counts "
        "older people too.",
    )
    employed: Annotated[Share, Field(gt=0)] = Field(
        default=0.6,
        title="Share in work",
        description="The share of those ages who work and contribute, such as `60%`.",
    )
    pension: IndexedAmount | None = Field(
        default=None,
        title="Average pension",
        description="For a month or a year: `{amount: 2000, year: 2019, increase: 3%}`. With "
        "`earnings` it gives the pay-as-you-go cost.",
    )
    earnings: IndexedAmount | None = Field(
        default=None, title="Average earnings", description="For the same period as the pension."
    )
    later_ages: tuple[Age, ...] = Field(
        default=(),
        title="Other pension ages to cost",
        description="In whole years, such as `[67, 70]`. Each is costed as if already in force.",
    )
    benchmarks: dict[str, Multiple] = Field(
        default_factory=dict,
        title="Dependency ratios elsewhere",
        description="Pensioners over workers in other places, by name, for a chart: `{Barbados: "
        "35%}`.",
    )

    @model_validator(mode="after")
    def _both_amounts(self) -> Self:
        if (self.pension is None) != (self.earnings is None):
            raise ValueError("The cost needs both 'pension' and 'earnings'. Add the other.")
        if self.earnings and not self.earnings.amount:
            raise ValueError("Average earnings are 0. Give an amount above 0.")
        if any(age <= self.working_from for age in self.later_ages):
            raise ValueError("A pension age is below the first working age. Raise it.")
        return self
