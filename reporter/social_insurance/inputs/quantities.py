"""Kinds of setting that only a national insurance scheme needs."""

import re
from datetime import date
from typing import Annotated

import numpy as np
from pydantic import BeforeValidator, Field, PlainValidator, ValidationInfo, model_validator

from reporter.arrays import SEXES, Floats
from reporter.inputs.parsing import parse_accrual, parse_rate
from reporter.inputs.schedule import EARLIER, Schedule, parse_changes, parse_schedule
from reporter.inputs.schedule import Curve as _Curve
from reporter.inputs.schema import (
    MONEY,
    MULTIPLE,
    Plausible,
    Quantity,
    Section,
    Share,
    ShareCurve,
    curve,
    dated,
    single,
)
from reporter.population.ages import AGES

WEEKS_A_MONTH = 52 / 12

_WEEKS = Quantity("number", 0, 3000)
_MONTHS = Quantity("number", 0, 720)
_BLOCK = Quantity("number", 1, 3000)
_YEARS = Quantity("number", 1, 50)
_PENSION_AGE = Quantity("number", 40, 75, in_months=True)
_GRANT_MULTIPLE = Quantity("number", 0, 100)
_SPREAD = Quantity("number", 0, 2)


class _Monthly(Quantity):
    """An amount for a month, which may be given as `165 a week` or `60,000 a year`."""

    def parse(self, raw: object) -> float:
        if isinstance(raw, str) and re.search(r"(?i)week|month|year", raw):
            raw = parse_accrual(raw, largest_bare=self.high) / 12
        return super().parse(raw)


_AMOUNT = _Monthly("money", MONEY.low, MONEY.high)


def monthly_pay(low: float, high: float) -> Plausible:
    """A range for an amount, in months of the contributors' mean insurable earnings."""
    return Plausible(low / 12, high / 12, per="month", of_pay=True)


def one_of(**settings: object) -> None:
    """For a validator: exactly one of these settings must be given."""
    names = [f"'{name}'" for name in settings]
    given = [
        name for name, value in zip(names, settings.values(), strict=True) if value is not None
    ]
    if not given:
        raise ValueError(f"Add {' or '.join(names)}.")
    if len(given) > 1:
        raise ValueError(f"{' and '.join(given)} cannot both apply. Remove one.")


def _multiple(raw: object) -> float:
    return _GRANT_MULTIPLE.parse(parse_rate(raw) if str(raw).endswith("%") else raw)


def _dated_amount(raw: object, info: ValidationInfo) -> Schedule:
    """Like any dated setting, but the first value keeps its date: it is indexed from then."""
    if isinstance(raw, Schedule):
        return raw
    valuation_date = (info.context or {}).get("valuation_date", date(2300, 12, 31))
    path = parse_schedule(raw, _AMOUNT.parse, valuation_date)
    if isinstance(raw, dict) and EARLIER not in raw:
        return Schedule(path.first, parse_changes(raw, _AMOUNT.parse, valuation_date))
    return path


# Money that takes every increase after its own date, or after `scheme.amounts_at` if it has none.
Amount = Annotated[Schedule, _AMOUNT, PlainValidator(_dated_amount)]
Weeks = Annotated[float, _WEEKS, single(_WEEKS)]
WeeksPath = Annotated[Schedule, _WEEKS, dated(_WEEKS)]
AgePath = Annotated[Schedule, _PENSION_AGE, dated(_PENSION_AGE)]
Age = Annotated[float, _PENSION_AGE, single(_PENSION_AGE)]
MonthsPath = Annotated[Schedule, _MONTHS, dated(_MONTHS), Plausible(6, 360)]
YearsPath = Annotated[Schedule, _YEARS, dated(_YEARS)]
BlockLength = Annotated[float, _BLOCK, single(_BLOCK)]  # in weeks or months
WeeksOfPay = Annotated[Weeks, Plausible(0.5, 15)]
GrantMultiple = Annotated[float, _GRANT_MULTIPLE, BeforeValidator(_multiple), Plausible(0.2, 6)]
MonthlyAdjustment = Annotated[Share, Plausible(0.001, 0.0125, per="month")]
YearlyAdjustment = Annotated[Share, Plausible(0.015, 0.15, per="year")]
Spread = Annotated[float, _SPREAD, single(_SPREAD), Plausible(0.05, 1.3)]
MultipleCurve = Annotated[_Curve, MULTIPLE, curve(MULTIPLE)]


def _both_sexes(raw: object) -> object:
    by_sex = (
        isinstance(raw, dict) and "file" not in raw and any(str(key)[:1].isalpha() for key in raw)
    )
    return raw if by_sex or isinstance(raw, Section) else dict.fromkeys(SEXES, raw)


class RatesBySex(Section):
    """Rates by age for each sex. One rate, or one set of rates by age, stands for both."""

    male: ShareCurve = Field(
        title="Men",
        description="One rate, or several with straight lines between: `{20: 1%, 60: 4%}`.",
    )
    female: ShareCurve = Field(
        title="Women",
        description="One rate, or several with straight lines between: `{20: 1%, 60: 4%}`.",
    )

    _both = model_validator(mode="before")(_both_sexes)

    @property
    def curves(self) -> tuple[_Curve, _Curve]:
        return self.male, self.female

    def by_age(self) -> Floats:
        return np.array([self.male.at(AGES), self.female.at(AGES)])


class MultiplesBySex(RatesBySex):
    """The same, for a proportion that may pass 100%."""

    male: MultipleCurve = Field(
        title="Men", description="One figure for all ages, or figures by age. It may pass 100%."
    )
    female: MultipleCurve = Field(
        title="Women", description="One figure for all ages, or figures by age. It may pass 100%."
    )
