"""The settings from which the population and the labour market are projected."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from reporter.arrays import Floats, ratio
from reporter.inputs.schedule import Curve, Schedule
from reporter.inputs.schema import (
    Multiple,
    Number,
    NumberCurve,
    NumberPath,
    Plausible,
    Quantity,
    Section,
    SharePath,
    dated,
    shorthand,
)
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.population.ages import AGES
from reporter.population.un_rates import UnRates

_CHILDREN = Quantity("number", 0, 10)
CHILDBEARING = (AGES >= 15) & (AGES <= 49)


class PopulationBasis(Section):
    country: str | None = Field(
        default=None,
        title="Country",
        description="As the three files below name it, such as `AIA`, if they hold several.",
    )
    fertility_rates: TableSource | None = Field(
        default=None,
        title="Fertility rates",
        description="As the United Nations gives them: by `age`, and by `year` or from `year_from` "
        "to `year_to`, the births a year per woman, `asfr`.",
    )
    death_rates: TableSource | None = Field(
        default=None,
        title="Death rates",
        description="Likewise, central rates m(x) under `male` and `female`. In place of "
        "`mortality`.",
    )
    death_rate_multiplier: Annotated[Multiple, Plausible(0.5, 2)] | None = Field(
        default=None, title="Multiplier on the death rates", description="90% is a tenth lighter."
    )
    net_migrants: TableSource | None = Field(
        default=None,
        title="Net migrants by age",
        description="Likewise, the number in each period under `male` and `female`. Any "
        "`migration` is added to them.",
    )
    fertility: Annotated[Schedule, _CHILDREN, dated(_CHILDREN), Plausible(0.7, 7)] | None = Field(
        default=None,
        title="Total fertility",
        description="Children per woman. Any `fertility_rates` are scaled to it.",
    )
    fertility_by_age: NumberCurve | None = Field(
        default=None,
        title="Pattern of fertility by age",
        description="Weights for the ages 15 to 49, on any scale.",
    )
    boys_per_girl: Annotated[Number, Plausible(0.98, 1.2)] = Field(
        default=1.05,
        gt=0.5,
        lt=2,
        title="Boys born per girl",
        description="The sex ratio at birth: 1.05 is 105 boys for 100 girls.",
    )
    migration: NumberPath = Field(
        default="0",  # type: ignore[assignment]
        title="Net migrants a year",
        description="Negative if more leave than arrive.",
    )
    migration_by_age: TableSource | None = Field(
        default=None,
        title="Migrants by age",
        description="Columns `age`, `sex` and `migrants`, on any scale. Without it, migrants are "
        "spread like the opening population.",
    )

    @field_validator("fertility_by_age")
    @classmethod
    def _some_births(cls, pattern: Curve | None) -> Curve | None:
        if pattern is None:
            return None
        weights = pattern.at(AGES)[CHILDBEARING]
        if weights.min() < 0 or not weights.any():
            raise ValueError("Give weights of 0 or more, and some above 0 between 15 and 49.")
        return pattern

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.fertility_rates and self.fertility_by_age:
            raise ValueError("'fertility_rates' has its own pattern. Remove 'fertility_by_age'.")
        if not (self.fertility_rates or (self.fertility and self.fertility_by_age)):
            raise ValueError("Give 'fertility' and 'fertility_by_age', or else 'fertility_rates'.")
        if self.death_rate_multiplier is not None and not self.death_rates:
            raise ValueError(
                "'death_rate_multiplier' needs 'death_rates'. Use mortality.multiplier."
            )
        return self

    def birth_rates(self, un_rates: UnRates, timeline: Timeline) -> Floats:
        """Births per woman, by [year, age]."""
        if un_rates.fertility:
            rates = un_rates.fertility.yearly(timeline)
        else:
            assert self.fertility_by_age
            rates = np.where(CHILDBEARING, self.fertility_by_age.at(AGES), 0)
        if self.fertility is None:
            return rates
        return self.fertility.yearly(timeline)[:, None] * ratio(rates, rates.sum(-1, keepdims=True))


class LabourBasis(Section):
    rates: TableSource = Field(
        title="Rates by age",
        description="Columns `age`, `sex`, `participation`, `unemployment` and `self_employed`. "
        "Nobody works outside the ages listed.",
    )
    unemployment: SharePath | None = Field(
        default=None,
        title="Unemployment",
        description="The overall rate, to which the rates by age are scaled.",
    )

    _lone = model_validator(mode="before")(shorthand("rates"))
