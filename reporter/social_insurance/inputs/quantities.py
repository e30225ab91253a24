"""Kinds of setting that only a national insurance scheme needs."""

from datetime import date
from typing import Annotated

import numpy as np
from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from reporter.arrays import SEXES, Floats
from reporter.inputs.schedule import EARLIER, Schedule, parse_changes, parse_schedule
from reporter.inputs.schedule import Curve as _Curve
from reporter.inputs.schema import (
    MONEY,
    MULTIPLE,
    Quantity,
    Section,
    ShareCurve,
    curve,
    dated,
    single,
)
from reporter.population.ages import AGES

WEEKS_A_MONTH = 52 / 12

_WEEKS = Quantity("number", 0, 3000)
_PENSION_AGE = Quantity("number", 40, 75)
_SPREAD = Quantity("number", 0, 2)


def _dated_amount(raw: object, info: ValidationInfo) -> Schedule:
    """Like any dated setting, but the first value keeps its date: it is indexed from then."""
    if isinstance(raw, Schedule):
        return raw
    valuation_date = (info.context or {}).get("valuation_date", date(2300, 12, 31))
    path = parse_schedule(raw, MONEY.parse, valuation_date)
    if isinstance(raw, dict) and EARLIER not in raw:
        return Schedule(path.first, parse_changes(raw, MONEY.parse, valuation_date))
    return path


# Money that takes every increase after its own date, or after `scheme.amounts_at` if it has none.
Amount = Annotated[Schedule, MONEY, PlainValidator(_dated_amount)]
Weeks = Annotated[float, _WEEKS, single(_WEEKS)]
WeeksPath = Annotated[Schedule, _WEEKS, dated(_WEEKS)]
AgePath = Annotated[Schedule, _PENSION_AGE, dated(_PENSION_AGE)]
Spread = Annotated[float, _SPREAD, single(_SPREAD)]
MultipleCurve = Annotated[_Curve, MULTIPLE, curve(MULTIPLE)]


def _both_sexes(raw: object) -> object:
    by_sex = (
        isinstance(raw, dict) and "file" not in raw and any(str(key)[:1].isalpha() for key in raw)
    )
    return raw if by_sex or isinstance(raw, Section) else dict.fromkeys(SEXES, raw)


class RatesBySex(Section):
    """Rates by age for each sex. One rate, or one set of rates by age, stands for both."""

    male: ShareCurve = Field(title="Men")
    female: ShareCurve = Field(title="Women")

    _both = model_validator(mode="before")(_both_sexes)

    def by_age(self) -> Floats:
        return np.array([self.male.at(AGES), self.female.at(AGES)])


class MultiplesBySex(RatesBySex):
    """The same, for a proportion that may pass 100%."""

    male: MultipleCurve = Field(title="Men")
    female: MultipleCurve = Field(title="Women")
