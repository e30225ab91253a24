"""Starting a review folder from a shipped example or a starter."""

import json
import shutil
from pathlib import Path

from reporter.errors import InputError, Problem, suggest
from reporter.inputs.json_schema import json_schema
from reporter.inputs.review import open_folder
from reporter.kinds import KINDS, kind_named
from reporter.resources import EXAMPLES

SCHEMA_FOLDER = ".schemas"


def examples() -> dict[str, Path]:
    """The shipped examples by name, then the starter for each kind of review."""
    files = [
        *sorted(EXAMPLES.glob("*/review.yaml")),
        *sorted(EXAMPLES.glob("starters/*/review.yaml")),
    ]
    return {file.parent.name: file.parent for file in files}


def new(example: str, target: Path) -> None:
    known = examples()
    if example not in known:
        raise InputError(Problem(f"There is no example '{example}'.", suggest(example, known)))
    try:
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            remedy = "Name a new or empty folder; nothing is ever overwritten."
            raise InputError(Problem("Something is already here.", remedy, str(target)))
        _copy(known[example], target)
        add_schemas(target)
    except OSError as error:
        message = f"The folder cannot be written ({error.strerror})."
        raise InputError(Problem(message, "Choose another place.", str(target))) from None


def add_schemas(folder: Path) -> None:
    """Write a JSON Schema for each YAML file, and a first line that points editors to it."""
    kind = open_folder(folder)[1]
    (folder / SCHEMA_FOLDER).mkdir(exist_ok=True)
    for stem, schema in kind_named(kind).schemas.items():
        name, file = f"{SCHEMA_FOLDER}/{stem}.json", folder / f"{stem}.yaml"
        content = json_schema(schema, f"{stem}.yaml of a {kind} review")
        if stem == "review":
            content["properties"]["kind"]["enum"] = list(KINDS)
        (folder / name).write_text(json.dumps(content, indent=1), encoding="utf-8")
        if file.is_file():
            pointer = f"# yaml-language-server: $schema={name}\n".encode()
            file.write_bytes(pointer + file.read_bytes().removeprefix(pointer))


def _copy(source: Path, target: Path) -> None:
    # Contents only: an installed package's files may be read-only, and these are for editing.
    for file in source.rglob("*"):
        if file.is_file() and "__pycache__" not in file.parts:
            copy = target / file.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
