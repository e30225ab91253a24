"""The pension increases that a national scheme has given since the last review."""

from reporter.inputs.overlay import Change
from reporter.inputs.timeline import same_day_in
from reporter.report import formats
from reporter.scheme.engine import Happening, History
from reporter.scheme.inputs.events import year_of
from reporter.social_insurance.inputs.schema import InsuranceReview


def increases_history(review: InsuranceReview, last: InsuranceReview) -> History:
    """Those granted take the place of those that the last review assumed for the same years."""
    since, today = last.about.valuation_date, review.about.valuation_date
    was, now = last.scheme.indexation, review.scheme.indexation
    granted = {day: rise for day, rise in now.increases.items() if since < day <= today}
    first, passed_over = was.first, set[int]()
    while first and now.first and since < first <= today and first < now.first:
        passed_over.add(year_of(first, today))
        first = same_day_in(first.year + was.every, first)
    rises = {day: rise for day, rise in was.increases.items() if not since < day <= today} | granted
    is_restated = review.scheme.amounts_at != last.scheme.amounts_at and not granted
    if is_restated or (rises, first) == (was.increases, was.first):
        return History()
    listed = {str(day): f"{rise * 100:.14g}%" for day, rise in sorted(rises.items())}
    overlay = (
        Change("scheme.indexation.increases", listed or None, whole=True),
        Change("scheme.indexation.first", first and str(first)),
    )
    title = "Pension increases granted" if granted else "No pension increase"
    if len(granted) == 1:
        ((day, rise),) = granted.items()
        title = f"Pension increase of {formats.percent(rise, None)}, {formats.long_date(day)}"
    if granted and (frozen := sorted(passed_over - {year_of(day, today) for day in granted})):
        title += f", and none in {formats.listed([formats.scheme_year(y, today) for y in frozen])}"
    step = Happening("pension-increases", title, overlay, {"subject": "indexation"})
    return History((step,), overlay)
