"""A study named by its folder, as the table or the improvement of another review."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder
from reporter.inputs.review import OpenLinked, open_folder
from reporter.mortality.table import Improvement, Mortality

# The folders of the studies now running, outermost first.
_RUNNING: ContextVar[tuple[Path, ...]] = ContextVar("studies", default=())


class Origin(Protocol):
    """Where a table is named: all that is needed to find it, or to say why not. Any review is."""

    @property
    def folder(self) -> Folder: ...

    @property
    def open_linked(self) -> OpenLinked: ...

    def problem(self, key: str, message: str, remedy: str = "") -> Problem: ...


@dataclass(frozen=True)
class LinkedStudy:
    """What a study offers to a review that names its folder."""

    table: Mortality
    improvement: Improvement | None
    is_simulated: bool


@contextmanager
def running_study(folder: Folder) -> Iterator[None]:
    """A study runs inside this, so that a loop of studies is refused."""
    token = _RUNNING.set((*_RUNNING.get(), folder.root))
    try:
        yield
    finally:
        _RUNNING.reset(token)


def linked_study(origin: Origin, name: str, key: str) -> LinkedStudy:
    root = (origin.folder.root / name.replace("\\", "/")).resolve()
    if root in (running := _RUNNING.get()):
        chain = " → ".join(path.name for path in (*running[running.index(root) :], root))
        message = f"Studies depend on each other in a loop: {chain}."
        raise InputError(origin.problem(key, message, "Name a standard table in one of them."))
    return origin.folder.once(("linked study", root), lambda: _run(origin, root, name, key))


def _run(origin: Origin, root: Path, name: str, key: str) -> LinkedStudy:
    prefix = name.replace("\\", "/").rstrip("/")

    def placed(problem: Problem) -> Problem:
        return replace(problem, file=f"{prefix}/{problem.file}")

    wrong = origin.problem(key, f"'{name}' is not a mortality study.", "Name a study's folder.")
    if not (root / "review.yaml").is_file():
        raise InputError(wrong)
    try:
        folder, kind = open_folder(root)
        study = origin.open_linked(folder, kind)
    except InputError as error:
        raise InputError(*map(placed, error.problems)) from None
    if not isinstance(study, LinkedStudy):
        raise InputError(wrong)
    for file, digest in folder.hashes.items():
        origin.folder.hashes[file if file.startswith("(") else f"{prefix}/{file}"] = digest
    for warning in folder.warnings:
        origin.folder.warn(placed(warning))
    if study.is_simulated:
        message = f"The study in '{name}' rests on simulated data."
        origin.folder.warn(origin.problem(key, message, "Do not use it for a real valuation."))
    return study
