"""What a national insurance scheme makes of `review.events`."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Self

from reporter.errors import InputError
from reporter.inputs.fields import Shape
from reporter.inputs.overlay import Change
from reporter.inputs.settings import Settings
from reporter.inputs.timeline import same_day_in
from reporter.scheme.inputs.events import Day, Event, stated_in, year_of
from reporter.social_insurance.inputs.rules import Indexation


class InsuranceEvent(Event):
    @classmethod
    def changes(
        cls, events: Sequence[Self], settings: Settings, rules: Shape, day: Day
    ) -> Iterator[Change]:
        """A pension increase is one of `scheme.indexation.increases`. The first regular increase
        is put off while it falls in a freeze, or in the year of a stated increase."""
        yield from super().changes(events, settings, rules, day)
        stated: dict[int, int] = {}
        for number, event in enumerate(events):
            if event.pension_increase is not None:
                rises = {str(d): f"{event.pension_increase * 100:.14g}%" for d in event.days(day)}
                yield stated_in(number, settings, "scheme.indexation.increases", rises)
            if event.pension_increase is not None or event.freeze == "pensions":
                stated |= dict.fromkeys(event.years(day), number)
        regular = None
        with suppress(InputError):  # the schema of the rules reports it
            regular = settings.validate(Indexation, ("scheme", "indexation"))
        if regular and (first := regular.first):
            while year_of(first, day) in stated:
                first = same_day_in(first.year + regular.every, first)
            if first != regular.first:
                number = stated[year_of(regular.first, day)]
                yield stated_in(number, settings, "scheme.indexation.first", str(first))
