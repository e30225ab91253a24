"""From a path and the command's options to a validated review."""

from collections.abc import Sequence
from pathlib import Path

from reporter.cache import store
from reporter.errors import Problem
from reporter.inputs.folder import Folder
from reporter.inputs.overlay import Change
from reporter.inputs.review import Review, open_folder, read_review
from reporter.kind import Kind
from reporter.kinds import KINDS, kind_named
from reporter.mortality.linked import LinkedStudy


def load(path: Path, overrides: Sequence[Change] = (), members: Path | None = None) -> Review:
    """`members` is a census that replaces the whole membership."""
    folder, kind, changes = open_review(path, overrides, members)
    review = read_review(folder, kind.schemas, changes, _open_linked)
    review.question_values()
    review.question_groups(kind.scenario_groups)
    return review


def open_review(
    path: Path, overrides: Sequence[Change] = (), members: Path | None = None
) -> tuple[Folder, Kind, list[Change]]:
    """A review's folder, its kind, and the changes that the options make to it."""
    folder, name = open_folder(path, KINDS)
    if store.keep_out_of(folder.root):
        message = "The cache would be inside the review folder, so it is not used."
        folder.warn(Problem(message, "Set REPORTER_CACHE to a folder elsewhere."))
    kind = kind_named(name)
    census = [] if members is None else kind.with_members(folder.admit(members))
    return folder, kind, [*census, *overrides]


def _open_linked(folder: Folder, name: str) -> LinkedStudy | None:
    if name not in KINDS:
        return None
    kind = kind_named(name)
    return kind.mortality(lambda: read_review(folder, kind.schemas, (), _open_linked))
