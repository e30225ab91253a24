"""Pointing out what is left over from the last review."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict

from reporter.errors import InputError, Problem
from reporter.inputs.decoding import decode
from reporter.inputs.folder import Folder
from reporter.render.wording.templates import files_under
from reporter.report import formats
from reporter.scheme.analysis.reconciliation.history import years_since
from reporter.scheme.analysis.reconciliation.link import previous_date, previous_review
from reporter.scheme.analysis.reconciliation.printed import RESULTS, printed_review
from reporter.scheme.analysis.valuation import value
from reporter.scheme.engine import Engine, Reviewed
from reporter.scheme.exhibits.scenario_changes import changes_nothing
from reporter.scheme.inputs.events import Raised, stated_rises
from reporter.scheme.inputs.schema import SchemeReview
from reporter.scheme.next_review.scenarios import dates_passed

_NOT_PROSE = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\{#.*?#?\}|\]\([^)]*\)", re.DOTALL)
_NUMBER = r"\d(?:[\d,]*\d)?(?:\.\d+)?"
_FIGURE = re.compile(
    rf"(?P<rate>{_NUMBER}) ?(?:%|per cent)"
    rf"|(?:[$£€¥₹₦₵] ?|(?={_NUMBER}\s(?:m|b)illion)|(?=\d{{1,3}},\d{{3}}))(?P<amount>{_NUMBER})"
    r"(?:\s?(?P<scale>million|billion|bn|m)\b)?"
    r"|\b(?P<year>(?:19|20|21)\d\d)(?P<split>[-–/]\d\d\b)?"
)
_NAMES = {
    "payg_rate_early": "early pay-as-you-go rate",
    "payg_rate_late": "late pay-as-you-go rate",
    "depletion_year": "year of depletion",
}


def warn_of_stale(engine: Engine[Reviewed], review: Reviewed) -> None:
    """Warns of typed figures that were last time's results or have not been confirmed, of
    scenarios whose dates have passed, and of recommendations that have no outcome."""
    link = review.about.previous
    if link is None:
        return
    folder, last = review.folder, previous_review(review)
    outdated, year = _outdated(engine, review), previous_date(review).year
    for name, text in _commentary(folder).items():
        before = _commentary(last.folder).get(name, "") if last else ""
        # A file with no flag of its own counts as confirmed once it has been edited.
        is_listed = name in review.about.carried_over or not name.endswith(".md")
        is_unread = "carried_over:" in text or (text == before and is_listed)
        for line, words, found in _figures(text):
            if result := _result_quoted(found, outdated):
                message = f"'{found[0]}' was the last review's {result}."
                remedy = "If today's is meant, insert it by name so that it follows the results."
            elif found["year"] and _year(found) == year and words in before:
                message = f"'{found[0]}' was the valuation year when this was written."
                remedy = "Reword the line, or write {{ valuation_year }} if this year is meant."
            elif is_unread and (not found["year"] or _year(found) > year):
                message = f"'{found[0]}' was typed for the last review."
                remedy = "Check that it still holds."
            else:
                continue
            folder.warn(Problem(message, remedy, name, line))
    for at in dates_passed(last, review.about.valuation_date) if last else ():
        if last and review.settings.get(at) == last.settings.get(at):
            message = "This is as the last review had it, with a date that has now passed."
            folder.warn(review.settings.problem(at, message, "Move the date, or remove it."))
    if last:
        _warn_of_overtaken_scenarios(review, last)
    held = ("basis", "illiquid_assets")
    is_as_before = last and review.basis.illiquid_assets == last.basis.illiquid_assets
    if is_as_before and review.basis.illiquid_assets:
        message = "These are the last review's amounts, so the figures for cash may be wrong."
        folder.warn(review.settings.problem(held, message, "Give them at the valuation date."))
    _warn_of_unstated_years(review, engine.raised_yearly)
    if unanswered := [
        name for name, answer in link.recommendations.items() if answer.outcome is None
    ]:
        message = f"No outcome is given for {formats.listed(unanswered)}."
        folder.warn(
            review.problem("review.previous.recommendations", message, "Say what became of each.")
        )


def _warn_of_overtaken_scenarios(review: SchemeReview, last: SchemeReview) -> None:
    """What the last review tested may since have become a rule or an assumption."""
    for name in review.scenarios.scenarios:
        with suppress(InputError):  # a scenario that cannot be applied is refused elsewhere
            changes_data = any(c.key.startswith("review") for c in review.changes_of(name))
            is_tested = name in last.scenarios.scenarios and not changes_data
            if is_tested and changes_nothing(review, review.under(name)):
                at = ("scenarios", "scenarios", name)
                message = "This scenario now has the rules and assumptions of the best estimate."
                review.folder.warn(review.settings.problem(at, message, "Revise it, or remove it."))


def _warn_of_unstated_years(review: SchemeReview, subjects: tuple[Raised, ...]) -> None:
    """One award among the events leaves it open whether the other years had none."""
    day, years = review.about.valuation_date, years_since(review)
    for raised in subjects:
        stated = stated_rises(review.about.events, raised, day)
        unstated = [formats.scheme_year(year, day) for year in years if year not in stated]
        if 0 < len(unstated) < len(years):
            message = (
                f"No event says what happened to {raised} in {formats.listed(unstated)}, so the "
                "rises that were assumed stand in."
            )
            freeze = f"{{date: {years[0]}, until: {years[-1]}, freeze: {raised}}}"
            remedy = f"If there were none, add {freeze}."
            review.folder.warn(review.problem("review.events", message, remedy))


def _commentary(folder: Folder) -> dict[str, str]:
    names = (f"text/{name}" for name in files_under(folder.path("text")))
    return folder.once(
        "commentary as text",
        lambda: {
            name: decode(folder.read(name), name, folder).replace("\r\n", "\n")
            for name in names
            if name.lower().endswith((".md", ".yaml"))
        },
    )


def _figures(text: str) -> Iterator[tuple[int, str, re.Match[str]]]:
    """Each typed figure, with its line's number and words."""
    prose = _NOT_PROSE.sub(lambda found: "\n" * found[0].count("\n"), text)
    pairs = zip(text.split("\n"), prose.split("\n"), strict=True)
    for number, (whole, line) in enumerate(pairs, 1):
        if not re.match(r"\s*(carried_over|when|evidence|order|after):", line):
            yield from ((number, whole, found) for found in _FIGURE.finditer(line))


def _outdated(engine: Engine[Reviewed], review: Reviewed) -> dict[str, tuple[float, float | None]]:
    """Last time's results, each with today's if that can be valued yet."""
    last, printed = previous_review(review), printed_review(review)
    before = (_results(engine, last) if last else {}) | (printed.results if printed else {})
    now = _results(engine, review)
    return {name: (was, now.get(name)) for name, was in before.items() if was is not None}


def _results(engine: Engine[Reviewed], review: Reviewed) -> dict[str, float | None]:
    with suppress(InputError):  # `check` reports the faults itself
        valued = value(engine, review)
        found = asdict(valued.indicators) | {"net_assets": valued.flows.opening_assets}
        return {name: found[name] for name in RESULTS if name in found}
    return {}


def _result_quoted(found: re.Match[str], outdated: dict[str, tuple[float, float | None]]) -> str:
    for name, (was, now) in outdated.items():
        if _reads_as(found, name, was) and not (now is not None and _reads_as(found, name, now)):
            return _NAMES.get(name, name.replace("_", " "))
    return ""


def _reads_as(found: re.Match[str], name: str, figure: float) -> bool:
    """Whether a result, rounded as the typed figure is, gives that figure."""
    if name == "depletion_year":
        return bool(found["year"]) and _year(found) == figure
    is_amount = name in ("net_assets", "shortfall")
    if not (typed := found["amount" if is_amount else "rate"]):
        return False
    scale = {"": 1, "m": 1e6, "b": 1e9}[(found["scale"] or "")[:1]] if is_amount else 0.01
    digits = len(typed.partition(".")[2])
    return float(formats.rounded(abs(figure) / scale, digits)) == float(typed.replace(",", ""))


def _year(found: re.Match[str]) -> int:
    return int(found["year"]) + bool(found["split"])
