"""What is known to have happened between the reviews, as changes to the last one's projection."""

from collections.abc import Iterator
from datetime import date

from reporter.inputs.fields import Key, leaves
from reporter.inputs.overlay import Change
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import Timeline, first_day_of
from reporter.report import formats
from reporter.scheme.analysis.reconciliation.link import (
    previous_date,
    previous_review,
    years_between,
)
from reporter.scheme.engine import Happening, History
from reporter.scheme.inputs.events import PAY, Raised, as_percentages, stated_rises, with_years
from reporter.scheme.inputs.schema import SchemeReview

_NOUNS = {
    "pay": ("pay-award", "Pay award", "Pay freeze"),
    "pensions": ("pension-increase", "Pension increase", "No pension increase"),
}
_MOST_STEPS = 3  # more rises than this are one step


def shared_history(review: SchemeReview, last: SchemeReview) -> History:
    """Pay awards, and contributions paid at other rates than were expected."""
    has_pay = PAY[-1] in type(review.basis).model_fields
    pay = rises_history(review, last, "pay", PAY) if has_pay else History()
    return History((*pay.steps, *_rates_paid(review, last)), pay.settled)


def years_since(review: SchemeReview) -> range:
    today = review.about.valuation_date.year
    return range(today - years_between(review) + 1, today + 1)


def known_rises(review: SchemeReview, raised: Raised, key: Key) -> dict[int, float]:
    """The general rise in those years since the last review for which the author has given it:
    as an event or, failing any, as a dated value in the basis."""
    day, years = review.about.valuation_date, years_since(review)
    stated = stated_rises(review.about.events, raised, day)
    if recent := {year: rise for year, rise in stated.items() if year in years}:
        return recent
    path, since = path_at(review, key), first_day_of(years[0], day)
    is_dated = any(since < start <= first_day_of(day.year + 1, day) for start, _ in path.changes)
    last = previous_review(review)
    if not is_dated or (last and path_at(last, key) == path):
        return {}
    return dict(zip(years, rises_over(path, review), strict=True))


def rises_over(path: Schedule, review: SchemeReview) -> list[float]:
    """A path's value in each of the years since the last review."""
    return list(path.yearly(Timeline(previous_date(review), years_between(review))).tolist())


def path_at(review: SchemeReview, key: Key) -> Schedule:
    path = next(leaf.value for leaf in leaves(review.basis, ("basis",)) if leaf.key == key)
    assert isinstance(path, Schedule)
    return path


def rises_history(review: SchemeReview, last: SchemeReview, raised: Raised, key: Key) -> History:
    """A step for each rise that differed from the one assumed, then one for the years with none."""
    day, assumed = review.about.valuation_date, path_at(last, key)
    expected = dict(zip(years_since(review), rises_over(assumed, review), strict=True))
    given = {
        y: x for y, x in known_rises(review, raised, key).items() if abs(x - expected[y]) > 1e-9
    }
    name, noun, none = _NOUNS[raised]
    rises = {year: rise for year, rise in given.items() if rise}
    groups = [
        (f"{name}.{y}", f"{noun} of {formats.percent(x, None)}, {formats.scheme_year(y, day)}", [y])
        for y, x in rises.items()
    ]
    if len(rises) > _MOST_STEPS:
        groups = [(f"{name}s", f"{noun}s granted", list(rises))]
    if frozen := [year for year in given if year not in rises]:
        when = "in the other years" if rises and len(frozen) > 2 else _span(frozen, day)
        groups.append((f"{raised}-freeze", f"{none} {when}", frozen))
    steps = []
    made: dict[int, float] = {}
    for step_id, title, years in groups:
        made |= {year: given[year] for year in years}
        path = as_percentages(with_years(assumed, made, day))
        facts = {
            "subject": raised,
            "given": [given[year] for year in years],
            "assumed": [expected[year] for year in years],
            "years": years,
        }
        steps.append(Happening(step_id, title, (Change(".".join(key), path, whole=True),), facts))
    return History(tuple(steps), steps[-1].overlay if steps else ())


def _span(years: list[int], day: date) -> str:
    first, last = (formats.scheme_year(year, day) for year in (years[0], years[-1]))
    if len(years) > 2 and years[-1] - years[0] == len(years) - 1:
        return f"from {first} to {last}"
    return f"in {formats.listed([formats.scheme_year(year, day) for year in years])}"


def _rates_paid(review: SchemeReview, last: SchemeReview) -> Iterator[Happening]:
    """Only the cash collected so far. The rates from now on are a change of rules."""
    day, since = review.about.valuation_date, previous_date(review)
    was, now = last.scheme.contributions, review.scheme.contributions
    timeline, overlay = Timeline(since, years_between(review)), []
    for payer, old, new in (
        ("employer", was.employer, now.employer),
        ("member", was.member, now.member),
    ):
        # A rate with no date says nothing of when it began.
        is_dated = any(since < start <= day for start, _ in new.changes + old.changes)
        if (
            is_dated
            and new.changes
            and abs(new.yearly(timeline) - old.yearly(timeline)).max() > 1e-9
        ):
            overlay.append(Change(f"scheme.contributions.{payer}", as_percentages(new), whole=True))
    if overlay:
        title = "Contributions paid at the new rates"
        yield Happening("rates-paid", title, tuple(overlay), {"subject": "rates"}, cash_only=True)


def rule_events(review: SchemeReview) -> dict[str, tuple[str, list[str]]]:
    """The events that change rules: by the id of its step, each one's title and settings."""
    day, since, found = review.about.valuation_date, previous_date(review), {}
    recent = [(i, e) for i, e in enumerate(review.about.events) if e.first_day(day) > since]
    if rated := [event for _, event in recent if event.contributions]:
        start, rates = max(event.first_day(day) for event in rated), review.scheme.contributions
        total = formats.percent(rates.employer.on(start) + rates.member.on(start), None)
        title = f"Contributions of {total} in future years"
        found["scheme.contributions"] = (title, ["scheme.contributions"])
    return found | {f"event.{i + 1}": (e.title, list(e.set)) for i, e in recent if e.set}


def joined(*histories: History) -> History:
    return History(
        tuple(step for history in histories for step in history.steps),
        tuple(change for history in histories for change in history.settled),
    )
