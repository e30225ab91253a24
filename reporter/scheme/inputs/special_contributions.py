"""`scheme.special_contributions`: sums promised to the fund, apart from contributions on pay."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Annotated, NamedTuple, Self

from pydantic import AfterValidator, Field, model_validator

from reporter.inputs import limits
from reporter.inputs.schedule import parse_start
from reporter.inputs.schema import WHOLE_UNITS, Growth, Money, Section, Whole, shorthand
from reporter.inputs.timeline import same_day_in


class SpecialContribution(Section):
    """One payment, or the first of several yearly instalments."""

    amount: Annotated[Money, WHOLE_UNITS] = Field(
        title="Amount", description="The payment, or the first instalment, in whole currency units."
    )
    years: Whole | None = Field(
        default=None,
        ge=1,
        le=limits.HORIZON_YEARS,
        title="Number of yearly instalments",
        description="Each falls due on the anniversary of the first. One payment, unless given.",
    )
    increase: Growth | None = Field(
        default=None,
        title="Yearly increase",
        description="Of each instalment over the last, such as 2%. They are level, unless given.",
    )

    _lone = model_validator(mode="before")(shorthand("amount"))

    @model_validator(mode="after")
    def _rises_over_years(self) -> Self:
        if self.increase and not self.years:
            raise ValueError("A single payment cannot increase. Add 'years', or remove 'increase'.")
        return self


def _names_a_day(key: str) -> str:
    parse_start(key, date(2300, 12, 31))
    return key


# By the day of the first payment. A year stands for its first day, as in any dated setting.
SpecialContributions = dict[Annotated[str, AfterValidator(_names_a_day)], SpecialContribution]


class Payment(NamedTuple):
    day: date
    amount: float
    promise: str  # its key under `special_contributions`


def payments(promised: Mapping[str, SpecialContribution], valuation_date: date) -> list[Payment]:
    """Every payment and instalment, past or future, in the order in which they fall due."""
    return sorted(
        payment
        for key, promise in promised.items()
        for payment in _instalments(key, promise, parse_start(key, valuation_date))
    )


def _instalments(key: str, promise: SpecialContribution, first: date) -> Iterator[Payment]:
    for n in range(promise.years or 1):
        day = same_day_in(first.year + n, first)
        yield Payment(day, promise.amount * (1 + (promise.increase or 0)) ** n, key)
