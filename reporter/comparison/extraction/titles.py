"""A table's number, title and id, from the text above it."""

import re
import unicodedata
from collections.abc import Container
from dataclasses import dataclass
from itertools import count

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.draft import Paragraph

_LONGEST_TITLE = 200
_LONGEST_ID = 60
_LEAD_IN = re.compile(r"\.$|^\W*[a-z]|\b(follow\w*|below|is|are|were)\b.*:$")
# The files written beside the tables, and names that Windows keeps for devices.
_RESERVED = re.compile(r"index|flags|history|con|prn|aux|nul|(com|lpt)\d")


@dataclass(frozen=True)
class Title:
    text: str = ""
    number: str = ""
    units: str = ""

    is_continued: bool = False


def title_of(above: list[Paragraph]) -> Title:
    texts = [wording.bare(paragraph.text) for paragraph in above]
    units = next(filter(None, map(wording.units_in, _title_lines(above)[::-1])), "")
    is_continued = any(
        wording.CONTINUED.search(text) for text in texts[-3:] if len(text) < _LONGEST_TITLE
    )
    lines = [wording.CONTINUED.sub("", text).strip() for text in _title_lines(above)]
    lines = [line for line in lines if line]
    for at in reversed(range(len(lines))):
        if found := wording.CAPTION.match(lines[at]):
            # "Schedule D: The data" heads a part of the report, in which tables have titles.
            is_part = re.fullmatch(r"(?i)(schedule|exhibit) [A-Z]", found["number"])
            if (
                is_part
                and found.end() < len(lines[at])
                and not all(map(wording.is_only_units, lines[at + 1 :]))
            ):
                break
            text = " ".join([lines[at][found.end() :], *lines[at + 1 :]]).strip()
            if not text or wording.is_only_units(text):
                text = f"{_nearest_heading(above) or found['number']} {text}".strip()
            return Title(text, found["number"], units, is_continued)
    named = [at for at, line in enumerate(lines) if not wording.is_only_units(line)]
    if named:
        # A last line that only gives the date is part of the title before it.
        is_dated = re.match(r"(as (of|at)|for the|at|on|year end)\b|\(", lines[named[-1]], re.I)
        start = named[-2] if is_dated and len(named) > 1 else named[-1]
        return Title(" ".join(lines[start:]), "", units, is_continued)
    heading = _nearest_heading(above)
    found = wording.CAPTION.match(heading)
    text, number = (heading[found.end() :], found["number"]) if found else (heading, "")
    return Title(
        " ".join([text, *lines]).strip(), number, units or wording.units_in(text), is_continued
    )


def _title_lines(above: list[Paragraph]) -> list[str]:
    lines: list[str] = []
    for paragraph in reversed(above[-5:]):
        text = wording.bare(paragraph.text)
        if paragraph.page != above[-1].page:
            break
        is_short = len(text) < 90 and not _LEAD_IN.search(text)
        is_caption = wording.CAPTION.match(text) and (
            paragraph.is_heading or len(text) < _LONGEST_TITLE
        )
        if not (is_caption or paragraph.is_heading or is_short):
            break
        lines.insert(0, text.rstrip(": "))
        if is_caption:
            break
    return lines


def _nearest_heading(above: list[Paragraph]) -> str:
    for paragraph in reversed(above):
        text = wording.CONTINUED.sub("", wording.bare(paragraph.text))
        if run_in := re.match(r"([A-Z][A-Z &/-]{5,}):", text):
            return run_in[1]
        is_number = wording.CAPTION.fullmatch(text) or wording.is_only_units(text)
        if paragraph.is_heading and not is_number and re.search(r"[^\W\d]{3}", text):
            return text
    return ""


def id_of(title: str, taken: Container[str]) -> str:
    """A name that any file system takes, and that stays the same when tables are renumbered."""
    letters = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
    stem = "-".join(re.findall(r"[a-z0-9]+", letters.replace("'", ""))) or "table"
    if len(stem) > _LONGEST_ID:
        stem = stem[: _LONGEST_ID + 1].rsplit("-", 1)[0]
    names = (stem if n == 1 else f"{stem}-{n}" for n in count(1))
    return next(name for name in names if name not in taken and not _RESERVED.fullmatch(name))
