"""The events since the last review, and those that are decided for the years ahead."""

from reporter.report import formats
from reporter.report.figures import Amount, SetRate
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import Column, Row, Table
from reporter.scheme.analysis.reconciliation.link import previous_date
from reporter.scheme.exhibits.wording import maybe
from reporter.scheme.inputs.events import Event
from reporter.scheme.inputs.schema import SchemeReview


def add(report: Report, review: SchemeReview) -> None:
    """Adds `events`. Names `events`: how many are `past` and how many `ahead`, or None."""
    day = review.about.valuation_date
    since = previous_date(review) if review.about.previous else None
    numbered = [
        (number, event)
        for number, event in enumerate(review.about.events, 1)
        if since is None or event.last_day(day) > since
    ]
    numbered.sort(key=lambda pair: (pair[1].first_day(day), pair[1].last_day(day)))
    ahead = sum(event.first_day(day) > day for _, event in numbered)
    report.name(events={"past": len(numbered) - ahead, "ahead": ahead} if numbered else None)
    if numbered:
        rows = [
            Row([_when(e, review), _what(e, review)], key=str(number)) for number, e in numbered
        ]
        report.add(
            Table("events", columns=[Column("date", "Date"), Column("event", "Event")], rows=rows)
        )


def _when(event: Event, review: SchemeReview) -> str:
    day = review.about.valuation_date
    ends = ((event.date, event.first_day(day)), (event.until, event.last_day(day)))
    return " to ".join(
        formats.scheme_year(int(typed), day) if len(typed) == 4 else formats.long_date(end)
        for typed, end in ends
        if typed
    )


def _what(event: Event, review: SchemeReview) -> Phrase:
    day, rates = review.about.valuation_date, review.scheme.contributions
    start = event.first_day(day)
    is_broken = event.freeze and any(
        other.rise_in(event.freeze) and set(other.years(day)) & set(event.years(day))
        for other in review.about.events
    )
    return Phrase(
        "events.what",
        kind=event.kind,
        title=event.title.rstrip("."),
        note=event.note,
        is_past=start <= day,
        repeats=event.until is not None,
        frozen=event.freeze,
        is_broken=bool(is_broken),
        rise=maybe(SetRate, event.pension_increase if event.pay_award is None else event.pay_award),
        amount=maybe(Amount, event.grant if event.written_off is None else event.written_off),
        party=event.party,
        employer_rate=SetRate(rates.employer.on(start)),
        member_rate=SetRate(rates.member.on(start)),
    )
