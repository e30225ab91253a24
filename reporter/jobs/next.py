"""Starting the following review from the last one."""

import re
import shutil
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from reporter.errors import InputError, Problem
from reporter.inputs.draft import Draft
from reporter.inputs.named_files import named_files, relative_name
from reporter.inputs.review import Review
from reporter.inputs.review_file import ReviewFile
from reporter.inputs.timeline import same_day_in
from reporter.jobs.new import SCHEMA_FOLDER, add_schemas
from reporter.jobs.next_marks import carry_wording, drop_marks, list_marks
from reporter.jobs.reporting import report_of
from reporter.kinds import kind_of
from reporter.progress import Progress, quiet
from reporter.render.document import compose
from reporter.render.look import look_of
from reporter.render.wording.catalogue import Catalogue
from reporter.render.wording.faults import Faults
from reporter.render.wording.listings import Listings
from reporter.render.wording.writer import Writer

TO_DO = "TO-DO.md"


@dataclass(frozen=True)
class Started:
    needed: list[str]  # before the review can be built
    to_review: list[str]  # before it is final


def start_next(last: Review, target: Path, day: date, progress: Progress = quiet) -> Started:
    """The whole folder is drafted in memory, so a refusal leaves nothing behind."""
    _check(last, target, day)
    titles = _recommendations(last, progress)
    draft = Draft(last, target.resolve(), day)
    drop_marks(draft)
    _move_date(draft, last.about)
    _carry_files(draft)
    kind_of(last).carry_forward(last, draft, titles)
    carry_wording(draft)
    list_marks(last, draft)
    draft.to_review.append("Set report_date, and 'status: final', in review.yaml.")
    started = Started(draft.needed, draft.to_review)
    files = draft.finished() | {TO_DO: _to_do(started, day).encode("utf-8")}
    _write(files, target)
    if (last.folder.root / SCHEMA_FOLDER).is_dir():
        add_schemas(target)
    return started


def _check(last: Review, target: Path, day: date) -> None:
    if not kind_of(last).has_next:
        remedy = "Copy its folder, and replace the data."
        raise InputError(Problem("This kind of review has no next one.", remedy, "review.yaml"))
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


def _move_date(draft: Draft, about: ReviewFile) -> None:
    review = draft.yaml["review"]
    review.set(("valuation_date",), str(draft.day))
    if about.status != "draft":
        review.set(("status",), "draft")
    review.remove(("report_date",), keep_as_comment=True)
    then = about.valuation_date.year
    if (title := about.title.replace(str(then), str(draft.day.year))) != about.title:
        review.set(("title",), title)
    if any(int(year) != draft.day.year for year in re.findall(r"\b(?:19|20)\d\d\b", title)):
        draft.marks["review.title"] = "it names another year"


def _carry_files(draft: Draft) -> None:
    """Tables, logos and fonts are copied. A study outside the folder is named from the new one."""
    root = draft.last.folder.root
    for key, name, path in named_files(draft.last, *draft.yaml):
        if key[:2] in (("review", "data"), ("review", "previous")):
            continue
        if path.is_file():
            draft.copy(name)
            if any(part.startswith("review.data") for part in key):
                draft.to_review.append(f"Bring {name} up to date; a scenario uses it as data.")
        elif path.is_relative_to(root):
            for file in filter(lambda file: file.is_file(), sorted(path.rglob("*"))):
                draft.copy(file.relative_to(root).as_posix())
        elif (moved := relative_name(path, draft.root)) != name:
            draft.yaml[key[0]].set(key[1:], moved)
    # Pictures in commentary, and fonts, may be anywhere in the folder.
    for name in list(draft.last.folder.hashes):
        if re.search(r"(?i)\.(png|jpe?g|svg|gif|[ot]tf|woff2?)$", name) and name[0] != "(":
            draft.copy(name)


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
