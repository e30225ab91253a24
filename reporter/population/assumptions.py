"""The settings from which the population and the labour market are projected."""

from typing import Annotated

import numpy as np
from pydantic import Field, field_validator, model_validator

from reporter.arrays import Floats
from reporter.inputs.schedule import Curve, Schedule
from reporter.inputs.schema import (
    Number,
    NumberCurve,
    NumberPath,
    Quantity,
    Section,
    SharePath,
    dated,
    shorthand,
)
from reporter.inputs.tables.source import TableSource
from reporter.population.ages import AGES

_CHILDREN = Quantity("number", 0, 10)
CHILDBEARING = (AGES >= 15) & (AGES <= 49)


class PopulationBasis(Section):
    fertility: Annotated[Schedule, _CHILDREN, dated(_CHILDREN)] = Field(
        title="Total fertility", description="Children per woman."
    )
    fertility_by_age: NumberCurve = Field(
        title="Pattern of fertility by age",
        description="Weights for the ages 15 to 49, on any scale.",
    )
    boys_per_girl: Number = Field(default=1.05, gt=0.5, lt=2, title="Boys born per girl")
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
    def _some_births(cls, pattern: Curve) -> Curve:
        weights = pattern.at(AGES)[CHILDBEARING]
        if weights.min() < 0 or not weights.any():
            raise ValueError("Give weights of 0 or more, and some above 0 between 15 and 49.")
        return pattern

    def birth_pattern(self) -> Floats:
        """The share of a woman's children born at each age."""
        weights = np.where(CHILDBEARING, self.fertility_by_age.at(AGES), 0)
        return np.asarray(weights / weights.sum())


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
