"""The template in which the author says what has happened since the last review."""

from reporter.inputs.draft import Draft
from reporter.inputs.timeline import first_day_of

_OPENING = "# What has happened since the last review, or is decided."
_TEMPLATE = """
{opening} Copy the lines that you need, without
# the #. A date may be a year. Any event may have a `title` and a `note`, which are printed.
# A year with no award, increase or freeze is taken to have gone as was assumed.
{key}
  # - {{date: {first}, until: {last}, freeze: pay}}         # or pensions; an award still counts
  # - {{date: {day}, pay_award: 4%}}
  # - {{date: {day}, pension_increase: 2%}}
  # - {{date: {last}, grant: 1000000}}
  # - {{date: {last}, written_off: 250000, note: Arrears of contributions}}
  # - {{date: {day}, contributions: {{employer: 6%, member: 4%}}}}
{own}"""


def take_events(draft: Draft) -> str:
    """The last review's list, without its template. It is put back at the end of the file."""
    earlier = draft.yaml["review"].cut(("events",))
    draft.yaml["review"].remove_comment(_OPENING)  # and the examples, which now follow it
    return earlier


def leave_events(draft: Draft, earlier: str, own: str) -> None:
    """Earlier events stay, since the rules and the basis are read through them.

    `own` is a kind's further examples, in which `{day}` stands for a date.
    """
    review, day = draft.yaml["review"], first_day_of(draft.day.year, draft.day)
    review.append(
        _TEMPLATE.format(
            opening=_OPENING,
            key=earlier or "events:",
            first=draft.years[0],
            last=draft.years[-1],
            day=day,
            own=own.replace("{day}", str(day)),
        )
    )
    draft.needed.append(
        "Under 'events' in review.yaml, list what has happened: pay awards and freezes, pension "
        "increases, grants, write-offs, and changes of rates or rules."
    )
