"""A study named by its folder, as the table or the improvement of another review."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from reporter.errors import InputError, Problem
from reporter.inputs.review import open_folder, read_review
from reporter.mortality.sources import Improvement
from reporter.mortality.table import Mortality
from reporter.mortality_study.inputs.schema import SCHEMAS, StudyReview

if TYPE_CHECKING:
    from reporter.mortality_study.analysis.run import Study

# The folders of the studies now running, outermost first.
_RUNNING: ContextVar[tuple[Path, ...]] = ContextVar("studies", default=())


@contextmanager
def entering(review: StudyReview) -> Iterator[None]:
    token = _RUNNING.set((*_RUNNING.get(), review.folder.root))
    try:
        yield
    finally:
        _RUNNING.reset(token)


def study_table(review: StudyReview, name: str, key: str) -> Mortality:
    """The study's finished table, with its forecast if it has one."""
    study = _study(review, name, key)
    table = study.best if study.forecast else study.table
    return replace(table, title=table.title + _label(study), notes=(_note(study), *table.notes))


def study_improvement(review: StudyReview, name: str, key: str) -> Improvement:
    study = _study(review, name, key)
    if study.best.trend is None:
        message = f"The study in '{name}' has neither a forecast nor an improvement."
        raise InputError(review.problem(key, message, "Give a yearly rate or a scale instead."))
    note = f"The improvement is from the study ‘{study.review.about.title}’{_label(study)}."
    title = study.best.improvement + _label(study) * bool(study.forecast)
    return Improvement(title, study.best.trend, (note,))


def _study(review: StudyReview, name: str, key: str) -> "Study":
    root = (review.folder.root / name.replace("\\", "/")).resolve()
    if root in (running := _RUNNING.get()):
        chain = " → ".join(path.name for path in (*running[running.index(root) :], root))
        message = f"Studies depend on each other in a loop: {chain}."
        raise InputError(review.problem(key, message, "Name a standard table in one of them."))
    return review.folder.once(("linked study", root), lambda: _run(review, root, name, key))


def _run(review: StudyReview, root: Path, name: str, key: str) -> "Study":
    from reporter.mortality_study.analysis.run import run_study

    prefix = name.replace("\\", "/").rstrip("/")

    def placed(problem: Problem) -> Problem:
        return replace(problem, file=f"{prefix}/{problem.file}")

    wrong = review.problem(key, f"'{name}' is not a mortality study.", "Name a study's folder.")
    if not (root / "review.yaml").is_file():
        raise InputError(wrong)
    try:
        folder, kind = open_folder(root)
        study = run_study(read_review(folder, SCHEMAS)) if kind == "mortality-study" else None
    except InputError as error:
        raise InputError(*map(placed, error.problems)) from None
    if study is None:
        raise InputError(wrong)
    for file, digest in folder.hashes.items():
        review.folder.hashes[file if file.startswith("(") else f"{prefix}/{file}"] = digest
    for warning in folder.warnings:
        review.folder.warn(placed(warning))
    if study.review.about.data.is_simulated:
        message = f"The study in '{name}' rests on simulated data."
        review.folder.warn(review.problem(key, message, "Do not use it for a real valuation."))
    return study


def _label(study: "Study") -> str:
    return " (simulated data)" if study.review.about.data.is_simulated else ""


def _note(study: "Study") -> str:
    title = study.review.about.title
    return f"The rates are for {study.year}, from the study ‘{title}’{_label(study)}."
