"""From a loaded review to its results or its report, valued afresh only if an input has changed."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import fields
from pathlib import Path
from typing import NamedTuple

from reporter.cache import store
from reporter.inputs.folder import note_states, paths_looked_at, state_of
from reporter.inputs.review import Review
from reporter.kind import Json
from reporter.kinds import kind_of
from reporter.parallel import get_ready, importing
from reporter.progress import Progress, quiet
from reporter.report.encoding import decode, encode
from reporter.report.report import Report
from reporter.resources import TEMPLATES
lazy from reporter.jobs.published import with_published
lazy from reporter.render.wording.captions import worded


def results_of(
    review: Review, scenarios: Sequence[str] = (), progress: Progress = quiet, in_full: bool = True
) -> Json:
    """What `value --json` prints, or else only what plain `value` needs."""
    work = kind_of(review).results if in_full else kind_of(review).headline_results
    name = f"results {in_full} {list(scenarios)}"
    return _remembered(review, name, lambda: work(review, scenarios, progress))


class Meanwhile(NamedTuple):
    """How a build keeps every core at work."""

    before_valuing: Callable[[], object]
    before_wording: Callable[[Report], object]
    later: ExitStack  # is handed the writing of the cache


def report_of(
    review: Review,
    progress: Progress = quiet,
    warn: bool = False,
    meanwhile: Meanwhile | None = None,
) -> Report:
    """With `warn`, a fault in the author's captions is a warning and not an error."""
    later = meanwhile.later if meanwhile else None

    def value() -> Json:
        if meanwhile:
            get_ready(importing(type(kind_of(review)).__module__))
            meanwhile.before_valuing()
        return _parts(kind_of(review).report(review, progress))

    def word() -> Json:
        valued = Report(review, **_remembered(review, "report", value, later))
        if meanwhile:
            meanwhile.before_wording(valued)
        return _parts(worded(with_published(valued), warn=warn))

    # Kept twice, so that a change to a caption or a published table needs no valuation.
    name = f"worded {warn} {store.digest_of(TEMPLATES)}"
    return Report(review, **_remembered(review, name, word, later))


def _parts(report: Report) -> Json:
    return {
        part.name: getattr(report, part.name) for part in fields(report) if part.name != "source"
    }


def assembled(review: Review, progress: Progress = quiet) -> Report:
    """Valued afresh, and not yet worded."""
    return with_published(kind_of(review).report(review, progress))


def _remembered(
    review: Review, name: str, work: Callable[[], Json], later: ExitStack | None = None
) -> Json:
    """The key holds the settings and the files read so far. An entry lists every other path that
    the work looked at, here or in another review, and serves only while they are all unchanged."""
    if not store.is_on():
        return work()
    folder, settings = review.folder, review.settings
    given = (
        folder.root,
        sorted(folder.hashes.items()),
        folder.given,
        review.overrides,
        settings.values,
    )
    key = store.key_of(name, repr(given))
    if content := store.fetch(key):
        states, hashes, warnings, found = decode(content)
        if _are_unchanged(states):
            note_states(states)
            folder.hashes |= hashes
            for warning in warnings:
                folder.warn(warning)
            return dict(found)
    with paths_looked_at() as states:
        found = work()
    note_states(states)
    if _are_unchanged(states):
        entry = states, dict(folder.hashes), list(folder.warnings), found
        if later:  # so what was found must never be changed in place
            later.callback(_keep, key, entry)
        else:
            _keep(key, entry)
    return found


def _keep(key: str, entry: object) -> None:
    with suppress(TypeError):  # a kind's report that is not plain data is not kept
        store.keep(key, encode(entry))


def _are_unchanged(states: dict[str, str]) -> bool:
    return all(state_of(Path(path)) == state for path, state in states.items())
