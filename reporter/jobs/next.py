"""Starting the following review from the last one."""

import re
import shutil
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from reporter.errors import InputError, Problem
from reporter.inputs.decoding import decode
from reporter.inputs.draft import Draft
from reporter.inputs.review import Review
from reporter.inputs.timeline import same_day_in
from reporter.jobs.new import SCHEMA_FOLDER, add_schemas
from reporter.jobs.reporting import report_of
from reporter.kinds import kind_of
from reporter.progress import Progress, quiet
from reporter.render.document import compose
from reporter.render.look import look_of
from reporter.render.wording.catalogue import Catalogue
from reporter.render.wording.faults import Faults
from reporter.render.wording.listings import Listings
from reporter.render.wording.templates import files_under
from reporter.render.wording.writer import Writer

TO_DO = "TO-DO.md"
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\r?\n(?=.*?^---[ \t]*\r?$)", re.DOTALL | re.MULTILINE)


@dataclass(frozen=True)
class Started:
    needed: list[str]  # before the review can be built
    to_review: list[str]  # before it is final


def start_next(last: Review, target: Path, day: date, progress: Progress = quiet) -> Started:
    """The whole folder is drafted in memory, so a refusal leaves nothing behind."""
    _check(last, target, day)
    titles = _recommendations(last, progress)
    draft = Draft(last, target.resolve(), day)
    kind_of(last).carry_forward(last, draft, titles)
    _carry_wording(draft)
    started = Started(draft.needed, draft.to_review)
    files = draft.finished() | {TO_DO: _to_do(started, day).encode("utf-8")}
    _write(files, target)
    if (last.folder.root / SCHEMA_FOLDER).is_dir():
        add_schemas(target)
    return started


def _check(last: Review, target: Path, day: date) -> None:
    if not kind_of(last).has_next:
        remedy = "Copy its folder, and replace the data."
        raise InputError(Problem("Only a scheme's review has a next one.", remedy, "review.yaml"))
    then = last.about.valuation_date
    if day <= then or same_day_in(day.year, then) != day:
        fault = "is not after" if day <= then else "is not a whole number of years after"
        example = same_day_in(max(day.year, then.year + 1), then)
        remedy = f"Give the end of one of the scheme's later years, such as {example}."
        raise InputError(Problem(f"{day} {fault} the last review, at {then}.", remedy, "--date"))
    if target.is_symlink() or (target.exists() and (not target.is_dir() or any(target.iterdir()))):
        remedy = "Name a new or empty folder; nothing is ever overwritten."
        raise InputError(Problem("Something is already here.", remedy, str(target)))


def _recommendations(last: Review, progress: Progress) -> dict[str, str]:
    """The titles, by id, of those that the last review made. They follow from its results."""
    report = report_of(last, progress)
    compose(report)  # which also shows which pictures the commentary uses
    writer = Writer(report, Catalogue(report), look_of(last), Faults())
    return Listings(writer).titles("recommendations")


def _carry_wording(draft: Draft) -> None:
    folder, flagged = draft.last.folder, 0
    for within in ("text", "templates"):
        for name in files_under(folder.path(within)):
            content = folder.read(f"{within}/{name}")
            is_part = "/" in name or name.startswith("_") or name.lower() == "readme.md"
            if within == "text" and name.lower().endswith(".md") and not is_part:
                text = decode(content, f"text/{name}", folder)
                content = _flagged(text, draft.last.about.valuation_date).encode("utf-8")
                flagged += 1
            draft.files[f"{within}/{name}"] = content
    if any(name.startswith("text/") for name in draft.files):
        confirm = ", and remove each 'carried_over' line to confirm it" if flagged else ""
        draft.to_review.append(
            f"Read the commentary in text/{confirm}. 'reporter check' points out the figures and "
            "years typed in it."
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


def _to_do(started: Started, day: date) -> str:
    lines = [f"# To do for the review at {day}", ""]
    for heading, items in (("To build it", started.needed), ("To finish it", started.to_review)):
        lines += [f"## {heading}", "", *(f"- [ ] {item}" for item in items), ""]
    return "\n".join(lines)


def _write(files: dict[str, bytes], target: Path) -> None:
    is_ours = not target.exists()
    try:
        for name, content in files.items():
            path = target / name
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as stream:
                stream.write(content)
    except OSError as error:
        if is_ours and not isinstance(error, FileExistsError):
            shutil.rmtree(target, ignore_errors=True)
        message = f"The folder cannot be written ({error.strerror})."
        raise InputError(Problem(message, "Choose another place.", str(target))) from None
