"""`reporter feedback`."""

import json
from collections.abc import Iterator
from pathlib import Path

import click

from reporter.cli.common import PATH, json_option, progress_display, with_review
from reporter.inputs.review import Review
from reporter.jobs.feedback.changes import Change
from reporter.jobs.feedback.job import feedback
from reporter.resources import SHIPPED

_FIELDS = ("kind", "section", "file", "where", "was", "now", "readers", "outcome")


@click.command("feedback")
@with_review
@click.argument("edited", metavar="EDITED.docx", type=PATH)
@click.option("--apply", is_flag=True, help="Write the changes of wording into text/.")
@json_option
def command(review: Review, edited: Path, apply: bool, as_json: bool) -> None:
    """List a reader's edits and comments on the Word draft, and take in the wording."""
    with progress_display() as progress:
        found = feedback(review, edited, apply, progress)
    if as_json:
        changes = [
            {name: vars(change)[name] for name in _FIELDS}
            | {"applied": apply and bool(change.edit)}
            for change in found.changes
        ]
        results = {"older_build": found.is_older, "written": found.written, "changes": changes}
        click.echo(json.dumps(results, indent=2))
        return
    for number, change in enumerate(found.changes, 1):
        click.echo(f"{number}. " + "\n   ".join(_lines(change)) + "\n")
    comments = sum(change.kind == "comment" for change in found.changes)
    ready, total = sum(bool(change.edit) for change in found.changes), len(found.changes) - comments
    click.echo(
        f"Changes: {total}. Comments: {comments}." if found.changes else "No change or comment."
    )
    if ready:
        click.echo(
            f"Applied {ready} of wording."
            if apply
            else f"Add --apply to take in {ready} of wording."
        )


def _lines(change: Change) -> Iterator[str]:
    file = change.file.replace(SHIPPED, "the default wording, ")
    readers = ", ".join(filter(None, change.readers))
    place = f"in {change.section}" if change.section else "on the cover"
    yield f"{change.kind.title()} {place}{file and f' ({file})'}{readers and f', by {readers}'}"
    if change.kind == "comment":
        yield f"on:   {_short(change.was)}"
        yield f"says: {change.now}"
    elif change.kind == "wording":
        yield f"was: {change.was or '(nothing)'}"
        yield f"now: {change.now or '(deleted)'}"
        if change.outcome:
            yield f"{'' if change.edit else 'Not applied. '}{change.outcome.strip()}"
    else:
        yield f"at:       {_short(change.where)}"
        yield f"computed: {change.was or '(nothing)'}"
        yield f"reader's: {change.now or '(deleted)'}"
        yield f"Not applied: it follows from the inputs. {change.outcome}".strip()


def _short(text: str) -> str:
    return text if len(text) <= 160 else f"{text[:157]}..."
