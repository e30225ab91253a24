"""Listing a reader's changes, and writing those of wording into `text/`."""

import copy
import textwrap
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from reporter.comparison.extraction.word_file import open_word
from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.review import Review
from reporter.jobs.feedback.changes import Change, changes_between
from reporter.jobs.feedback.sources import holder_of, rewritten
from reporter.jobs.reporting import report_of
from reporter.progress import Progress, quiet
from reporter.render import content as c
from reporter.render.document import Document, compose
from reporter.render.word import identity_of, passages_in, sections_of
from reporter.render.word.passages import Passage, passages_of, record_in
from reporter.render.wording import edits
from reporter.render.wording.edits import Edit, make_edit
from reporter.render.wording.templates import Source, files_under
from reporter.render.wording.tokens import tokens_of
from reporter.report.report import Report

_OPENING = (
    "# Changes to single sentences. {{ 1 }} is the first figure in `was`, as computed.\nedits:\n"
)
_OLDER = (
    "This draft is from an older build: the review's words or figures have changed since. Only "
    "the reader's own changes are listed."
)
_UNMARKED = (
    "This file has no record of the build that it came from, so a change that was not tracked "
    "cannot be told from a later one of yours. It is listed, and not applied."
)


@dataclass(frozen=True)
class Feedback:
    changes: list[Change]
    is_older: bool
    written: list[str]  # files in the review folder


def feedback(review: Review, path: Path, apply: bool, progress: Progress = quiet) -> Feedback:
    file = _opened(path)
    report = report_of(review, progress)
    progress("Comparing the draft with the review")
    document = compose(report)
    current, sections = passages_in(document), sections_of(document)
    edited, record = passages_of(file, sections), record_in(file)
    if record and record[0] != identity_of(document):
        message = f"This is a draft of another review ({record[0]})."
        raise InputError(Problem(message, "Name that review's folder.", str(path)))
    if not any(passage.section for passage in edited):
        message = "This is not a draft of this review: it has none of its chapters."
        raise InputError(Problem(message, "Start from review.docx, as built.", str(path)))
    written = record[1] if record else passages_of(file, sections, "reject")
    changes, unexplained = changes_between(written, edited), changes_between(current, written)
    unexplained = [change for change in unexplained if change.kind != "comment"]
    if unexplained:
        review.folder.warn(Problem(_OLDER if record else _UNMARKED, "", str(path)))
    if record:
        _bring_up_to_date(changes, written, current)
    else:
        changes += [replace(c, edit=None, outcome="It was not tracked.") for c in unexplained]
    sources = _sources(document)
    for change in changes:
        words = change.where if change.kind == "figure" else change.was or change.now
        if change.kind != "table":
            change.file = (
                holder_of(words, change.section, sources) if change.section else "review.yaml"
            )
    texts = _Rewriting(report, document, sources).make(changes, apply)
    return Feedback(
        changes, bool(record and unexplained), _save(review.folder, texts) if apply else []
    )


def _opened(path: Path) -> Any:
    folder = Folder(path.parent)
    try:
        return open_word(folder.read(folder.admit(path)))
    except InputError as error:
        raise InputError(*(replace(p, file=str(path)) for p in error.problems)) from None


def _bring_up_to_date(
    changes: list[Change], written: list[Passage], current: list[Passage]
) -> None:
    """Where a figure that the reader changed has since moved, say what it is now."""
    moved = [c for c in changes_between(written, current) if c.kind in ("figure", "table")]
    today = {(c.section, c.where, c.was): c.now for c in moved}
    for change in changes:
        if now := today.get((change.section, change.where, change.was)):
            change.outcome = f"It is now computed as {now}."


def _sources(document: Document) -> list[Source]:
    """The author's files first."""
    templates = document.templates
    assert templates.folder
    names = [f"text/{name}" for name in files_under(templates.folder.path("text"))]
    names += [n for n in templates.shipped if n.startswith((f"{templates.kind}/", "shared/"))]
    return [s for n in names if n.endswith((".md", ".yaml")) and (s := templates.find(n))]


class _Rewriting:
    """Each edit is tried on the review as it now stands, so newer words are never overwritten."""

    def __init__(self, report: Report, document: Document, sources: list[Source]) -> None:
        self.report, self.parts, self.folder = report, document.parts, report.source.folder
        self.own = {s.file: s.text for s in sources if s.file.startswith("text/")}
        self.texts: dict[str, str] = {}

    def make(self, changes: list[Change], apply: bool) -> dict[str, str]:
        """Sets each outcome, and returns the new text of each file."""
        for change in changes:
            if not (edit := change.edit):
                continue
            if self._is_made(edit):
                change.edit, change.outcome = None, "The review has these words already."
            elif not make_edit(edit, self.parts):
                change.edit, change.outcome = None, "The review's words have changed since."
            elif apply:
                file = self._in_place(edit, change.file) or self._listed(edit)
                change.outcome = f"Written to {file}."
            if change.edit and change.typed:
                typed = ", ".join(change.typed)
                change.outcome += f" {typed} is typed, and will not follow the results."
        return self.texts

    def _is_made(self, edit: Edit) -> bool:
        words = edit.add or edit.now
        same = words and Edit(section=edit.section, after=words, add="-")
        return bool(same and make_edit(same, copy.deepcopy(self.parts)))

    def _in_place(self, edit: Edit, file: str) -> str:
        """In the author's own file, provided that the review then reads exactly as it should."""
        is_own = file in self.own and file.endswith(".md") and edit.was
        text = rewritten(self.texts.get(file, self.own[file]), edit) if is_own else None
        if text is None or _words(self._composed(self.texts | {file: text})) != _words(self.parts):
            return ""
        self.texts[file] = text
        return file

    def _listed(self, edit: Edit) -> str:
        entry = edit.model_dump(exclude_defaults=True) | {
            "written_for": self.report.source.about.valuation_date
        }
        text = self.texts.get(edits.FILE) or self.own.get(edits.FILE, "").strip() or _OPENING
        added = yaml.safe_dump([entry], sort_keys=False, allow_unicode=True, width=1000)
        indent = next(
            (
                line[: line.index("-")]
                for line in text.split("\n")
                if line.lstrip().startswith("- ")
            ),
            "",
        )
        self.texts[edits.FILE] = f"{text.rstrip()}\n{textwrap.indent(added, indent)}"
        if _words(self._composed(self.texts)) != _words(self.parts):
            message = "An edit cannot be added to this file as it is laid out. Nothing was written."
            raise InputError(Problem(message, "End it with the list under 'edits:'.", edits.FILE))
        return edits.FILE

    def _composed(self, texts: dict[str, str]) -> list[c.Part]:
        """The review as it would be with these files."""
        folder = Folder(self.folder.root)
        with TemporaryDirectory() as scratch:
            for n, (name, text) in enumerate(texts.items()):
                folder.given[name] = Path(scratch, str(n))
                folder.given[name].write_text(text, encoding="utf-8")
            try:
                return compose(
                    replace(self.report, source=replace(self.report.source, folder=folder))
                ).parts
            except InputError:
                return []


def _words(parts: list[c.Part]) -> list[str]:
    texts = (text for part in parts for text in c.texts(part.blocks))
    return [" ".join(token.plain for token in tokens_of(c.plain(text))) for text in texts]


def _save(folder: Folder, texts: dict[str, str]) -> list[str]:
    """Each file is replaced whole, and keeps its line ends."""
    for name, text in texts.items():
        path = folder.path(name)
        part = path.with_name(f".{path.name}.part")
        try:
            path.parent.mkdir(exist_ok=True)
            is_windows = path.exists() and b"\r\n" in path.read_bytes()
            part.write_text(text, encoding="utf-8", newline="\r\n" if is_windows else "\n")
            part.replace(path)
        except OSError as error:
            part.unlink(missing_ok=True)
            message = f"The file cannot be written ({error.strerror})."
            raise InputError(Problem(message, "Close it, and run this again.", name)) from None
    return list(texts)
