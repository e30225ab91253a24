"""`review.carried_over`: what `next` copied that may no longer be true.

A mark is the name of a setting, a note or a file, with a short fingerprint of what it then held.
It lapses when that changes, and the author confirms it by removing its line.
"""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict
from datetime import date

from reporter.errors import InputError, Problem
from reporter.inputs.decoding import decode
from reporter.inputs.fields import Key
from reporter.inputs.folder import Folder
from reporter.inputs.named_files import texts
from reporter.inputs.review import ReviewSource
from reporter.inputs.schedule import parse_start
from reporter.inputs.settings import Settings

# The author's rules that `next` marks one by one, in their own files.
MARKED_RULES = ("text/risks.yaml", "text/recommendations.yaml")
_FLAG = re.compile(r"\bcarried_over:")


def notes_of(settings: Settings) -> dict[str, tuple[Key, str]]:
    """Each `source` and `estimated` note by its full name, with the key that it is on."""
    return {
        ".".join((*key, kind)): (key, text)
        for key, note in settings.notes.items()
        for kind, text in asdict(note).items()
        if text
    }


def fingerprint(name: str, settings: Settings, folder: Folder) -> str | None:
    """Of a file in `text/`, a note, or a setting with the tables it names. None if it has gone."""
    held: object = None
    if name.startswith("text/"):
        held = folder.exists(name) and _content(folder, name)
    elif note := notes_of(settings).get(name):
        held = note[1]
    elif (key := _key(name, settings)) and (raw := settings.get(key)) is not None:
        held = [
            raw,
            [_content(folder, text) for _, text in texts(raw, key) if _is_file(folder, text)],
        ]
    return hashlib.sha256(json.dumps(held).encode()).hexdigest()[:6] if held else None


def days_in(raw: object, valuation_date: date) -> Iterator[date]:
    """Every date in a setting as it was typed, and every year that something starts in."""
    if isinstance(raw, dict):
        for name, part in raw.items():
            yield from days_in(name, valuation_date)
            if not (isinstance(part, str) and part.isdigit()) or name in STARTS:
                yield from days_in(part, valuation_date)
    elif isinstance(raw, str):
        with suppress(ValueError):
            yield parse_start(raw, valuation_date)


# The settings whose value may be a year in which something starts. Any other may be an amount.
STARTS = ("from", "start", "by")


def check_confirmed(review: ReviewSource) -> None:
    """A final review is refused while anything is unconfirmed. A draft gets one warning."""
    folder, settings = review.folder, review.settings
    names = [
        name
        for name, mark in review.about.carried_over.items()
        if (now := fingerprint(name, settings, folder)) and mark in (now, None)
    ]
    rules = list(_flagged(folder, MARKED_RULES))
    if not (names or rules):
        return
    if review.about.status != "final":
        waiting = [f"{len(names)} under 'carried_over' in review.yaml"] * bool(names)
        waiting += [
            f"{sum(p.file == f for p in rules)} in {f}"
            for f in dict.fromkeys(p.file for p in rules)
        ]
        message = f"Items from the last review are not yet confirmed: {', '.join(waiting)}."
        folder.warn(Problem(message, "Change or confirm each before the review is final."))
        return
    # Commentary is refused when the review is worded. Naming it now saves the author a round.
    pages = sorted(f"text/{path.name}" for path in folder.path("text").glob("*.md"))
    commentary = _flagged(folder, tuple(pages))
    raise InputError(*(_unconfirmed(review, name) for name in names), *rules, *commentary)


def _unconfirmed(review: ReviewSource, name: str) -> Problem:
    settings = review.settings
    line = settings.place(("review", "carried_over", name)).line
    message = "This is as the last review had it, and a final review cannot use it unconfirmed."
    remedy = f"Bring it up to date or, if it still holds, remove line {line} of review.yaml."
    if name.startswith("text/"):
        return Problem(message, remedy, name)
    note = notes_of(settings).get(name)
    place = settings.place(note[0] if note else _key(name, settings))
    return Problem(message, remedy, place.file, place.line, name)


def _flagged(folder: Folder, names: tuple[str, ...]) -> Iterator[Problem]:
    message = "A final review cannot use unconfirmed words from the last review."
    remedy = "Check that they still hold, then remove 'carried_over' here."
    for name in filter(folder.exists, names):
        for number, line in enumerate(decode(folder.read(name), name, folder).splitlines(), 1):
            if _FLAG.search(line.partition("#")[0]):
                yield Problem(message, remedy, name, number)


def _key(name: str, settings: Settings) -> Key:
    """A part of a key may have a full stop in it."""
    return next((key for key in settings.places if ".".join(key) == name), ())


def _is_file(folder: Folder, text: str) -> bool:
    with suppress(InputError, OSError, ValueError):
        return bool(re.search(r"\.\w{3,4}$", text)) and folder.exists(text)
    return False


def _content(folder: Folder, name: str) -> str:
    return hashlib.sha256(folder.read(name).replace(b"\r\n", b"\n")).hexdigest()
