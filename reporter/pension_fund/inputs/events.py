"""What a fund adds to `review.events`."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import ClassVar, Self

from pydantic import Field, model_validator

from reporter.inputs.fields import Key, Shape
from reporter.inputs.overlay import Change
from reporter.inputs.schema import Growth, Section, shorthand
from reporter.inputs.settings import Settings
from reporter.scheme.inputs.events import Day, Event, raise_changes, stated_in

PENSIONS: Key = ("basis", "pension_increase")


class EmployerLeft(Section):
    employer: str = Field(
        min_length=1, title="Employer", description="As the last review's data names it."
    )
    vests_everyone: bool = Field(
        default=False,
        title="All keep their pensions",
        description="Otherwise members who have not vested get a refund.",
    )

    _lone = model_validator(mode="before")(shorthand("employer"))


class FundEvent(Event):
    pension_increase: Growth | None = Field(
        default=None,
        title="Pension increase",
        description="Of pensions in payment, such as 5%. It replaces that assumed for its year.",
    )
    employer_left: EmployerLeft | None = Field(
        default=None,
        title="Employer who left",
        description="Its members leave service on the date, which is its last day in the fund.",
    )

    KINDS: ClassVar = (*Event.KINDS, "employer_left")

    @property
    def party(self) -> str:
        return self.employer_left.employer if self.employer_left else ""

    def withdrawal(self, valuation_date: Day) -> dict[str, str]:
        """The employer's leaving, as an entry of `scheme.withdrawals`."""
        assert self.employer_left
        day = self.last_day(valuation_date)
        return {
            "employer": self.employer_left.employer,
            "date": str(day if day.day == 1 else day + timedelta(days=1)),
            "vests_everyone": "yes" if self.employer_left.vests_everyone else "no",
        }

    @classmethod
    def changes(
        cls, events: Sequence[Self], settings: Settings, rules: Shape, day: Day
    ) -> Iterator[Change]:
        """An employer who has gone needs no rule, since the data shows what its members hold."""
        yield from super().changes(events, settings, rules, day)
        yield from raise_changes(events, "pensions", PENSIONS, settings, day)
        for number, event in enumerate(events):
            if event.employer_left and event.last_day(day) > day:
                entry = {event.employer_left.employer: event.withdrawal(day)}
                yield stated_in(number, settings, "scheme.withdrawals", entry)
