"""The building blocks of every schema.

A YAML value arrives as the text that was typed; the field's type decides what it means. Give each
field a title, which the review's appendices print, and a description for the input reference:

    class Basis(Section):
        salary_increase: GrowthPath = Field(title="Salary increases", description="...")
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import Annotated, ClassVar, Literal, cast

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationInfo

from reporter.inputs.parsing import (
    parse_accrual,
    parse_age,
    parse_date,
    parse_number,
    parse_rate,
    parse_whole,
)
from reporter.inputs.schedule import Curve, Grid, Schedule, parse_curve, parse_grid, parse_schedule


class Section(BaseModel):
    """A group of settings. `source`, `estimated` and `value` are reserved for notes."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True, validate_default=True
    )

    # For a dated setting that is left out, the key of the one that applies in its place.
    falls_back_on: ClassVar[dict[str, str]] = {}


class Clause(Section):
    """A section that a review prints as one phrase: each title, then its value."""


@dataclass(frozen=True)
class Quantity:
    """What a figure measures and the range that it may take."""

    unit: Literal["rate", "money", "number"]
    low: float
    high: float
    accrues: bool = False  # a rate for each year of service, which may be given by the month
    in_months: bool = False  # an age, which may be given in years and months

    def parse(self, raw: object) -> float:
        if self.unit == "rate":
            value = (parse_accrual if self.accrues else parse_rate)(raw, largest_bare=self.high)
            low, high = f"{self.low * 100:g}%", f"{self.high * 100:g}%"
        else:
            value = parse_age(raw) if self.in_months else parse_number(raw)
            low, high = f"{self.low:,.0f}", f"{self.high:,.0f}"
        if not self.low <= value <= self.high:
            raise ValueError(f"'{raw}' is out of range. Give a value from {low} to {high}.")
        return value


@dataclass(frozen=True)
class Plausible:
    """The range outside which a value is questioned, though still used. Nil is never questioned.

        accrual: Annotated[AccrualPath, Plausible(0.005, 0.05, per="year")]

    On a group of settings it applies to the first. A table of rates is judged by its highest, and
    a rate of growth by its last. Rates of growth have a range unless they are given one.
    """

    low: float
    high: float
    per: Literal["year", "month", "week"] | None = None  # the period that the figure is for
    of_pay: bool = False  # the ends are multiples of the members' average yearly pay


def single(quantity: Quantity) -> BeforeValidator:
    return BeforeValidator(lambda raw: quantity.parse(raw))


def dated(quantity: Quantity) -> PlainValidator:
    def validate(raw: object, info: ValidationInfo) -> Schedule:
        if isinstance(raw, Schedule):
            raw = raw.as_setting()
        # A schema built in code has no review around it, and gets calendar years.
        valuation_date = (info.context or {}).get("valuation_date", date(2300, 12, 31))
        return parse_schedule(raw, quantity.parse, valuation_date)

    return PlainValidator(validate)


def curve(quantity: Quantity) -> PlainValidator:
    def validate(raw: object, info: ValidationInfo) -> Curve:
        if (read := (info.context or {}).get("read_curve")) and names_file(raw):
            return cast(Curve, read(raw, quantity))
        return raw if isinstance(raw, Curve) else parse_curve(raw, quantity.parse)

    return PlainValidator(validate)


def grid(quantity: Quantity) -> PlainValidator:
    def validate(raw: object, info: ValidationInfo) -> Grid:
        if (read := (info.context or {}).get("read_curve")) and names_file(raw):
            return cast(Grid, read.grid(raw, quantity))
        return raw if isinstance(raw, Grid) else parse_grid(raw, quantity.parse)

    return PlainValidator(validate)


def names_file(raw: object) -> bool:
    if isinstance(raw, str):
        return bool(re.search(r"\.[A-Za-z]{3,4}$", raw))
    return isinstance(raw, dict) and "file" in raw


def shorthand(key: str) -> Callable[[object], object]:
    """For `model_validator(mode="before")`: lets a lone value stand for `{key: value}`."""
    return lambda raw: {key: raw} if isinstance(raw, str) else raw


SHARE = Quantity("rate", 0, 1)  # a probability, or a part of a whole
GROWTH = Quantity("rate", -0.2, 0.4)  # a yearly rate of change or of interest
MULTIPLE = Quantity("rate", 0, 10)  # a proportion that may pass 100%
MONEY = Quantity("money", 0, 1e15)
YEARS = Quantity("number", 0, 120)  # an age, or a length of time
AGE = Quantity("number", 0, 120, in_months=True)  # to the nearest month
ACCRUAL = Quantity("rate", 0, 1, accrues=True)
NUMBER = Quantity("number", -1e12, 1e12)

Share = Annotated[float, SHARE, single(SHARE)]
Growth = Annotated[float, GROWTH, single(GROWTH)]
Multiple = Annotated[float, MULTIPLE, single(MULTIPLE)]
Money = Annotated[float, MONEY, single(MONEY)]
Years = Annotated[float, YEARS, single(YEARS)]
Age = Annotated[float, AGE, single(AGE)]
Accrual = Annotated[float, ACCRUAL, single(ACCRUAL)]
Number = Annotated[float, NUMBER, single(NUMBER)]
Whole = Annotated[int, BeforeValidator(parse_whole)]
Date = Annotated[date, BeforeValidator(parse_date)]

# For a scheme's totals. A tiny one was probably typed in thousands or millions.
WHOLE_UNITS = Plausible(0.01, 1e9, of_pay=True)

# These may change by year or date.
SharePath = Annotated[Schedule, SHARE, dated(SHARE)]
GrowthPath = Annotated[Schedule, GROWTH, dated(GROWTH)]
MoneyPath = Annotated[Schedule, MONEY, dated(MONEY)]
AgePath = Annotated[Schedule, AGE, dated(AGE)]
AccrualPath = Annotated[Schedule, ACCRUAL, dated(ACCRUAL)]
NumberPath = Annotated[Schedule, NUMBER, dated(NUMBER)]

# These may change by age or service.
ShareCurve = Annotated[Curve, SHARE, curve(SHARE)]
GrowthCurve = Annotated[Curve, GROWTH, curve(GROWTH)]
MoneyCurve = Annotated[Curve, MONEY, curve(MONEY)]
NumberCurve = Annotated[Curve, NUMBER, curve(NUMBER)]

# These may change by age and service together.
ShareGrid = Annotated[Grid, SHARE, grid(SHARE)]
GrowthGrid = Annotated[Grid, GROWTH, grid(GROWTH)]
