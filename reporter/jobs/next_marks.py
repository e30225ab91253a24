"""Marking what `next` has copied, wherever it describes the last review's date."""

import re
import textwrap
from collections.abc import Iterator
from datetime import date

from reporter.inputs.carried_over import MARKED_RULES, days_in, fingerprint, notes_of
from reporter.inputs.decoding import decode
from reporter.inputs.draft import Draft
from reporter.inputs.review import Review
from reporter.inputs.settings import Settings
from reporter.inputs.staleness import classed
from reporter.inputs.yaml_editing import YamlText, scalar
from reporter.inputs.yaml_file import parse_yaml
from reporter.render.wording.templates import files_under

_FRONT_MATTER = re.compile(r"\s*---[ \t]*\r?\n(?=.*?^---[ \t]*\r?$)", re.DOTALL | re.MULTILINE)
_HEADING = """
# These were true at {then}, and a final review is refused until each has been looked at.
# Change the setting, note or file, and its line here lapses. If it still holds, remove the line.
carried_over:"""


def carry_wording(draft: Draft) -> None:
    """Commentary, risks and recommendations carry their own flag. Other files are listed."""
    folder, then = draft.last.folder, draft.last.about.valuation_date
    for within in ("text", "templates"):
        for name in files_under(folder.path(within)):
            file = f"{within}/{name}"
            draft.files[file] = folder.read(file)
            is_wording = name.lower().endswith((".md", ".yaml")) and name.lower() != "readme.md"
            if within != "text" or not is_wording:
                continue
            if file in MARKED_RULES:
                text = _rules_flagged(decode(draft.files[file], file, folder), file, then)
            elif name.lower().endswith(".md") and "/" not in name and name[0] != "_":
                text = _flagged(decode(draft.files[file], file, folder), then)
            else:
                draft.marks[file] = "written for the last review"
                continue
            draft.files[file] = text.encode("utf-8")
    if any(name.startswith("text/") for name in draft.files):
        draft.to_review.append(
            "Read the commentary, risks and recommendations in text/. Revise each, or confirm it, "
            "and remove its 'carried_over' line."
        )


def _flagged(text: str, written_for: date) -> str:
    """Words that were never confirmed keep the date that they were first written for."""
    newline = "\r\n" if "\r\n" in text else "\n"
    flag = f"carried_over: {written_for}{newline}"
    if not (front := _FRONT_MATTER.match(text)):
        return f"---{newline}{flag}---{newline}{text}"
    if re.search(r"(?m)^carried_over:", text):
        return text
    return text[: front.end()] + flag + text[front.end() :]


def _rules_flagged(text: str, file: str, written_for: date) -> str:
    edited = YamlText(text)
    for name, fields in (parse_yaml(text, file, Settings(), ("rules",)) or {}).items():
        if isinstance(fields, dict) and fields and "carried_over" not in fields:
            edited.add((name,), f"carried_over: {written_for}")
    return edited.text


def drop_marks(draft: Draft) -> None:
    """The last review's own list, if any of it is left."""
    draft.yaml["review"].remove(("carried_over",))
    draft.yaml["review"].remove_comment(_HEADING[1 : _HEADING.index("{")])


def list_marks(last: Review, draft: Draft) -> None:
    """Writes `carried_over` at the end of `review.yaml`, once all else is drafted."""
    review, settings = draft.yaml["review"], Settings()
    for stem, file in draft.yaml.items():
        settings.values[stem] = parse_yaml(file.text, f"{stem}.yaml", settings, (stem,))
    notes = {
        name: f'"{textwrap.shorten(text, 70, placeholder="...")}"'
        for name, (key, text) in notes_of(settings).items()
        if key[:2] != ("review", "events")
    }
    reasons = dict(_stale_settings(last, settings, draft.day)) | draft.marks | notes
    lines = [
        f"  {scalar(name)}: {mark}  # {reason}"
        for name, reason in reasons.items()
        if (mark := fingerprint(name, settings, last.folder))
    ]
    if lines:
        review.append("\n".join([_HEADING.format(then=last.about.valuation_date), *lines]))
        draft.to_review.append(
            f"Go through the {len(lines)} lines under 'carried_over' in review.yaml. Change each "
            "amount, date or note, or confirm it by removing its line."
        )


def _stale_settings(last: Review, settings: Settings, today: date) -> Iterator[tuple[str, str]]:
    then = last.about.valuation_date
    files = {
        "review": last.about,
        "scheme": last.scheme,
        "basis": last.basis,
        "scenarios": last.scenarios,
    }
    for stem, section in files.items():
        for key, staleness in classed(section, (stem,)):
            raw = settings.get(key)
            passed = [day for day in days_in({key[-1]: raw}, then) if day <= today]
            if staleness == "moment" and raw:
                yield ".".join(key), f"as at {then}"
            elif staleness == "planned" and passed:
                yield ".".join(key), f"{max(passed)} has passed"
            elif staleness == "dated" and stem == "scheme" and passed and max(passed) > then:
                yield ".".join(key), f"was to change on {max(passed)}: did it?"
