"""A review folder, read and validated."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any, Generic, TypeVar, get_args

from reporter.errors import InputError, Problem, Problems, suggest
from reporter.inputs import overlay
from reporter.inputs.curve_files import CurveFiles
from reporter.inputs.fields import Shape
from reporter.inputs.folder import Folder
from reporter.inputs.overlay import Change
from reporter.inputs.parsing import parse_date
from reporter.inputs.review_file import KindName, ReviewFile
from reporter.inputs.schema import Section
from reporter.inputs.settings import Settings
from reporter.inputs.yaml_file import read_yaml
from reporter.scheme.inputs.schema import ScenariosFile

BEST_ESTIMATE = "best-estimate"

R = TypeVar("R", bound=ReviewFile, covariant=True)
S = TypeVar("S", covariant=True)
B = TypeVar("B", covariant=True)

# The schema of each YAML file of one kind of review, by the file's stem.
Schemas = Mapping[str, type[Section]]


@dataclass(frozen=True)
class Review(Generic[R, S, B]):
    """`about`, `scheme`, `basis` and `scenarios` are the four files. A study has no scheme."""

    folder: Folder
    schemas: Schemas
    settings: Settings
    about: R
    scheme: S
    basis: B
    scenarios: ScenariosFile
    overrides: tuple[Change, ...] = ()  # what `--set` changed

    def changed(self, changes: Iterable[Change] | Mapping[str, object]) -> "Review[R, S, B]":
        """The same review with an overlay on top."""
        made = overlay.changes_from(changes) if isinstance(changes, Mapping) else list(changes)
        settings = overlay.apply(
            self.settings, made, _shapes(self.schemas), self.about.valuation_date
        )
        return replace(_validate(self.folder, self.schemas, settings), overrides=self.overrides)

    def under(self, scenario_id: str) -> "Review[R, S, B]":
        """The review as one of its scenarios has it."""
        return self if scenario_id == BEST_ESTIMATE else self.changed(self.changes_of(scenario_id))

    def changes_of(self, scenario_id: str, via: tuple[str, ...] = ()) -> list[Change]:
        """A scenario's changes, after those of the scenarios that it extends. Each counts once."""
        order: list[str] = []
        self._lineage(scenario_id, via, order)
        changes = []
        for name in order:
            for key, value in self.scenarios.scenarios[name].set.items():
                at = ("scenarios", "scenarios", name, "set", key)
                changes.append(Change(key, value, self.settings.place(at), self.settings.note(at)))
        return changes

    def problem(self, key: str, message: str, remedy: str = "") -> Problem:
        """A problem with a setting, placed at its file and line."""
        return self.settings.problem(key, message, remedy)

    def _lineage(self, name: str, via: tuple[str, ...], order: list[str]) -> None:
        known = self.scenarios.scenarios
        key = ("scenarios", "scenarios", *((via[-1], "extends") if via else ()))
        if name == BEST_ESTIMATE or name in order:
            return
        if name not in known:
            remedy = suggest(name, [BEST_ESTIMATE, *known])
            raise InputError(self.settings.problem(key, f"There is no scenario '{name}'.", remedy))
        if name in via:
            message = f"Scenarios extend each other in a loop: {' → '.join((*via, name))}."
            raise InputError(self.settings.problem(key, message, "Remove one of the links."))
        for parent in known[name].extends:
            self._lineage(parent, (*via, name), order)
        order.append(name)


AnyReview = Review[Any, Any, Any]


def open_folder(path: Path) -> tuple[Folder, str]:
    """A review's folder and its kind, which decides the schemas to read it with."""
    folder, settings = Folder(path), Settings()
    if not folder.exists("review.yaml"):
        remedy = "Name a folder that holds review.yaml, or start one with 'reporter new'."
        raise InputError(Problem("This is not a review folder.", remedy, str(path)))
    read_yaml(folder, "review.yaml", settings, ("review",))
    kind = settings.get(("review", "kind"))
    if kind not in get_args(KindName):
        message = f"'{kind}' is not a kind of review." if kind else "This setting is missing."
        raise InputError(
            settings.problem("review.kind", message, suggest(str(kind), get_args(KindName)))
        )
    return folder, str(kind)


def read_review(folder: Folder, schemas: Schemas, overrides: Iterable[Change] = ()) -> AnyReview:
    """Read the YAML files, make the overrides, and validate. Raises every fault at once."""
    settings, problems, changes = Settings(), Problems(), tuple(overrides)
    readable = {}
    for stem, schema in schemas.items():
        with problems.gather():
            if stem != "scenarios" or folder.exists("scenarios.yaml"):
                read_yaml(folder, f"{stem}.yaml", settings, (stem,))
            readable[stem] = schema
    if not problems:
        with problems.gather():
            settings = overlay.apply(settings, changes, _shapes(schemas), _date(settings))
    with problems.gather():
        review = _validate(folder, readable, settings)
    problems.raise_any()
    return replace(review, overrides=changes)


def _validate(folder: Folder, schemas: Schemas, settings: Settings) -> AnyReview:
    files: dict[str, Any] = {}
    problems = Problems()
    context = {"valuation_date": _date(settings), "read_curve": CurveFiles(folder, problems)}
    for stem, schema in schemas.items():
        with problems.gather():
            files[stem] = settings.validate(schema, (stem,), **context)
    problems.raise_any()
    about: Any = files.get("review")
    scenarios = files.get("scenarios") or ScenariosFile()
    return Review(
        folder, schemas, settings, about, files.get("scheme"), files.get("basis"), scenarios
    )


def _shapes(schemas: Schemas) -> dict[str, Shape]:
    return {stem: Shape(schema) for stem, schema in schemas.items()}


def _date(settings: Settings) -> date:
    try:
        return parse_date(settings.get(("review", "valuation_date")))
    except ValueError:
        # The schema reports the fault; a stand-in lets the other files be checked meanwhile.
        return date(2300, 12, 31)
