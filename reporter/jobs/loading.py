"""From a path and the command's options to a validated review."""

from collections.abc import Sequence
from pathlib import Path

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.overlay import Change
from reporter.inputs.review import AnyReview, open_folder, read_review
from reporter.inputs.settings import Place
from reporter.kinds import kind_named


def load(path: Path, overrides: Sequence[Change] = (), members: Path | None = None) -> AnyReview:
    """`members` is a census that replaces the whole membership."""
    folder, kind = open_folder(path)
    changes = with_members(folder, kind, overrides, members)
    return read_review(folder, kind_named(kind).SCHEMAS, changes)


def with_members(
    folder: Folder, kind: str, overrides: Sequence[Change], members: Path | None
) -> Sequence[Change]:
    """The overrides, after those that put a given census in place."""
    if members is not None:
        if kind != "pension-fund":
            message = "Only a pension fund has a census to replace."
            raise InputError(Problem(message, "Leave this option out.", "--members"))
        place = Place("--members")
        # The settings for reading the folder's own census do not describe this file.
        overrides = [
            Change("review.data.grouped", None, place),
            Change("review.data.census", None, place),
            Change("review.data.census", folder.admit(members), place),
            *overrides,
        ]
    return overrides
