"""`review.events`: what has happened, or is decided, said once.

Each event is made into changes to the rules and the basis as the review is read, so the
projection, the scenarios and the reconciliation all see it.
"""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from reporter.inputs.fields import Key, Shape
from reporter.inputs.overlay import Change
from reporter.inputs.schedule import EARLIER, Schedule, parse_schedule, parse_start
from reporter.inputs.schema import GROWTH, SHARE, Growth, Money, Multiple, Quantity, Section, Share
from reporter.inputs.settings import Note, Settings
from reporter.inputs.timeline import first_day_of, instant, same_day_in

Day = datetime.date
Raised = Literal["pay", "pensions"]
PAY: Key = ("basis", "salary_increase")
_ANY_YEAR_END = Day(2300, 12, 31)


def _names_a_day(text: str) -> str:
    parse_start(text, _ANY_YEAR_END)
    return text.strip()


YearOrDate = Annotated[str, AfterValidator(_names_a_day)]


class NewRates(Section):
    employer: Share | None = Field(
        default=None, title="Employer", description="A share of pay. As before, unless given."
    )
    member: Share | None = Field(
        default=None, title="Member", description="A share of pay. As before, unless given."
    )


class Event(Section):
    """One thing that happened. With only a `title`, it is reported and changes nothing."""

    date: YearOrDate = Field(
        title="Date", description="A day such as 2024-07-01, or one of the scheme's years."
    )
    until: YearOrDate | None = Field(
        default=None,
        title="Until",
        description="The last year of a freeze, or of an increase that was repeated each year.",
    )
    title: str = Field(
        default="",
        title="Title",
        description="A few words for the review. Needed with `set`; other events word themselves.",
    )
    note: str = Field(default="", title="Note", description="A sentence printed after the title.")
    pay_award: Growth | None = Field(
        default=None,
        title="Pay award",
        description="A general rise, such as 15%. It replaces the rise assumed for its year.",
    )
    pension_increase: Multiple | None = Field(
        default=None, title="Pension increase", description="Of pensions in payment, such as 5%."
    )
    freeze: Raised | None = Field(
        default=None,
        title="Freeze",
        description="No general rise in these years, but for any that another event gives.",
    )
    grant: Money | None = Field(
        default=None,
        title="Grant",
        description="A past one is found in the accounts; a future one is a special contribution.",
    )
    written_off: Money | None = Field(
        default=None, title="Written off", description="Arrears or other assets given up as lost."
    )
    contributions: NewRates | None = Field(
        default=None, title="New contribution rates", description="In force from the date."
    )
    set: dict[str, Any] = Field(
        default_factory=dict,
        title="Changes to the rules",
        description="Keys under `scheme`, as in a scenario. A dated rule changes from the date.",
    )

    # The settings that say what happened, of which an event has one at most.
    KINDS: ClassVar[tuple[str, ...]] = (
        "pay_award",
        "pension_increase",
        "freeze",
        "grant",
        "written_off",
        "contributions",
        "set",
    )

    @model_validator(mode="after")
    def _one_thing(self) -> Self:
        given = self._given()
        if len(given) > 1:
            raise ValueError(
                f"'{given[0]}' and '{given[1]}' are two events. Give each its own date."
            )
        if not self.title and self.kind in ("set", "title"):
            known = "" if self.set else f", or one of: {', '.join(self.KINDS)}"
            raise ValueError(f"This does not say what happened. Add 'title'{known}.")
        if self.until and self.kind not in ("pay_award", "pension_increase", "freeze", "title"):
            raise ValueError(f"'{self.kind}' happens once. Remove 'until'.")
        if self.contributions == NewRates():
            raise ValueError("No rate is given. Add 'employer', 'member' or both.")
        if self.until and self.last_day(_ANY_YEAR_END) < self.first_day(_ANY_YEAR_END):
            raise ValueError("'until' is before 'date'. Correct one of them.")
        if other := [key for key in self.set if not key.startswith("scheme.")]:
            raise ValueError(f"'{other[0]}' is not a rule. Change an assumption in basis.yaml.")
        return self

    @model_validator(mode="after")
    def _already_lost(self, info: ValidationInfo) -> Self:
        day = (info.context or {}).get("valuation_date")
        if day and self.written_off and self.first_day(day) > day:
            raise ValueError(
                "A write-off after the valuation date cannot be projected. Take it off the net "
                "assets, or list the sum under basis.illiquid_assets."
            )
        return self

    def _given(self) -> list[str]:
        return [name for name, value in self if name in self.KINDS and value not in (None, {})]

    @property
    def kind(self) -> str:
        return (self._given() or ["title"])[0]

    @property
    def party(self) -> str:
        """The employer whom it concerns, if any."""
        return ""

    def first_day(self, valuation_date: Day) -> Day:
        return parse_start(self.date, valuation_date)

    def last_day(self, valuation_date: Day) -> Day:
        end = self.until or self.date
        is_year = end.isdigit() and len(end) == 4
        return (
            same_day_in(int(end), valuation_date) if is_year else parse_start(end, valuation_date)
        )

    def years(self, valuation_date: Day) -> range:
        """The scheme's years in which it falls."""
        ends = self.first_day(valuation_date), self.last_day(valuation_date)
        first, last = (year_of(day, valuation_date) for day in ends)
        return range(first, last + 1)

    def days(self, valuation_date: Day) -> list[Day]:
        """Its date, and each anniversary up to `until`."""
        first, last = self.first_day(valuation_date), self.last_day(valuation_date)
        yearly = (same_day_in(year, first) for year in range(first.year, last.year + 1))
        return [day for day in yearly if day <= last]

    def rise_in(self, raised: Raised) -> float | None:
        return self.pay_award if raised == "pay" else self.pension_increase

    @classmethod
    def changes(
        cls, events: Sequence[Self], settings: Settings, rules: Shape, day: Day
    ) -> Iterator[Change]:
        """What the events do to the settings. Each kind of scheme adds its own."""
        yield from raise_changes(events, "pay", PAY, settings, day)
        yield from _rate_changes(events, settings, day)
        for number, event in sorted(enumerate(events), key=lambda e: e[1].first_day(day)):
            start = str(event.first_day(day))
            if event.grant and event.first_day(day) > day:
                key = "scheme.special_contributions"
                yield stated_in(number, settings, key, {start: repr(event.grant)})
            for key, value in event.set.items():
                shape = rules.find(tuple(key.split("."))[1:])
                yield stated_in(number, settings, key, _from(start, value, shape))


def _from(start: str, value: object, shape: Shape | None) -> object:
    """In an overlay a lone value for a dated rule starts after the valuation date; here it
    starts with the event."""
    if shape and shape.type is Schedule:
        return {start: value} if isinstance(value, str) else value
    if shape and isinstance(value, dict):
        return {name: _from(start, part, shape.child(name)) for name, part in value.items()}
    return value


def events_field() -> Any:
    """For each kind's `review.yaml`, with its own type of event."""
    return Field(
        default=(),
        max_length=200,
        title="Events",
        description="A dated list of pay awards, pension increases, grants, changes of rules and "
        "the like. They reach the projection, the reconciliation and the chapter on experience.",
    )


def year_of(day: Day, valuation_date: Day) -> int:
    """The scheme's year in which a day falls."""
    return day.year + (day > same_day_in(day.year, valuation_date))


def stated_in(number: int, settings: Settings, key: str, value: object) -> Change:
    """A change that has the place of one of the events, and its source."""
    at = ("review", "events", str(number))
    note = settings.notes.get(at) or Note("As reported for this review")
    return Change(key, value, settings.place(at), note)


def stated_rises(events: Sequence[Event], raised: Raised, day: Day) -> dict[int, float]:
    """The general rise in each of the scheme's years that an event covers."""
    growth = {y: 1.0 for event in events if event.freeze == raised for y in event.years(day)}
    for event in events:
        if (rise := event.rise_in(raised)) is not None:
            for year in (year_of(given, day) for given in event.days(day)):
                growth[year] = growth.get(year, 1.0) * (1 + rise)
    return {year: round(growth[year] - 1, 12) for year in sorted(growth)}


def raise_changes(
    events: Sequence[Event], raised: Raised, key: Key, settings: Settings, day: Day
) -> Iterator[Change]:
    """Stated rises replace those assumed. The projection gives a rise when the year opens, so
    one that is due later in a year counts there for the months left, and in full a year on."""
    rises = stated_rises(events, raised, day)
    if not rises or (assumed := _path(settings, key, day, GROWTH)) is None:
        return
    late: defaultdict[int, float] = defaultdict(float)
    for event in events:
        for given in event.days(day):
            if (rise := event.rise_in(raised)) and given > day:
                year = year_of(given, day)
                late[year] += rise * (instant(given) - instant(first_day_of(year, day)))
    for year, waiting in sorted(late.items()):
        if waiting > 1e-9:
            following = rises.get(year + 1, assumed.on(first_day_of(year + 1, day)))
            rises[year + 1] = (1 + following) * (1 + rises[year]) / (1 + rises[year] - waiting) - 1
            rises[year] -= waiting
    path = as_percentages(with_years(assumed, rises, day))
    yield Change(".".join(key), path, settings.place(key), settings.note(key), whole=True)


def with_years(path: Schedule, rates: Mapping[int, float], day: Day) -> Schedule:
    """A path with other values in some of the scheme's years."""
    kept = {start: rate for start, rate in path.changes if year_of(start, day) not in rates}
    resumed = {(start := first_day_of(year + 1, day)): path.on(start) for year in rates}
    given = {first_day_of(year, day): rate for year, rate in rates.items()}
    return Schedule(path.first, tuple(sorted((resumed | kept | given).items())))


def as_percentages(path: Schedule) -> dict[str, str]:
    steps = {EARLIER: path.first, **{str(start): rate for start, rate in path.changes}}
    return {start: f"{rate * 100:.14g}%" for start, rate in steps.items()}


def _rate_changes(events: Sequence[Event], settings: Settings, day: Day) -> Iterator[Change]:
    """Any later step that `scheme.yaml` gives is kept."""
    for payer in ("employer", "member"):
        key = ("scheme", "contributions", payer)
        stated = {
            number: (event.first_day(day), rate)
            for number, event in enumerate(events)
            if event.contributions and (rate := dict(event.contributions)[payer]) is not None
        }
        if stated and (path := _path(settings, key, day, SHARE)):
            steps = dict(path.changes) | dict(stated.values())
            rates = as_percentages(Schedule(path.first, tuple(sorted(steps.items()))))
            yield stated_in(max(stated), settings, ".".join(key), rates)


def _path(settings: Settings, key: Key, day: Day, quantity: Quantity) -> Schedule | None:
    """None if it cannot be read, which its own file's schema then reports."""
    try:
        return parse_schedule(settings.get(key), quantity.parse, day)
    except ValueError:
        return None
