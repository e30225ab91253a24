"""The author's files in `text/`, each named for the chapter or section that it is about."""

import re
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from reporter.errors import InputError, Problem, suggest
from reporter.inputs.schema import Date, Section
from reporter.inputs.settings import Place, Settings
from reporter.inputs.yaml_file import parse_yaml
from reporter.render.wording.faults import Faults
from reporter.render.wording.rules import FIELDS
from reporter.render.wording.templates import Source, Templates, files_under

_YAML = [f"{name}.yaml" for name in (*FIELDS, "captions", "edits")]
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(.*?)^---[ \t]*$\n?", re.DOTALL | re.MULTILINE)


class FrontMatter(Section):
    """The settings between two lines of `---` at the top of a file."""

    mode: Literal["replace", "before", "after"] = Field(default="replace", title="Mode")
    title: str = Field(default="", title="Heading")
    after: str = Field(default="", title="The chapter or section that it follows")
    role: Literal["front", "chapter", "appendix"] | None = Field(default=None, title="Role")
    carried_over: Date | None = Field(
        default=None,
        title="Carried over",
        description="The date of the review that these words were written for. Until the line is "
        "removed a draft flags them, and a final review is refused.",
    )


@dataclass(frozen=True)
class Commentary:
    id: str
    front: FrontMatter
    body: Source
    whole: Source

    def place(self, setting: str = "") -> Place:
        return self.whole.place_of(f"{setting}:") if setting else Place(self.whole.file)


def read_commentary(templates: Templates, faults: Faults) -> dict[str, Commentary]:
    """Files that start with `_` are for including in others, and subfolders are left alone."""
    assert templates.folder
    found: dict[str, Commentary] = {}
    for name in files_under(templates.folder.path("text")):
        stem, _, suffix = name.lower().rpartition(".")
        if "/" in name or name.startswith("_") or stem == "readme":
            continue
        if suffix == "md":
            with faults.gather():
                found[stem] = _parse(stem, templates.authors(f"text/{name}"))
        elif suffix in ("yaml", "yml") and name not in _YAML:
            faults.add(Place(f"text/{name}"), "No rules have this name.", suggest(name, _YAML))
        elif suffix in ("txt", "markdown", "doc", "docx", "rtf"):
            remedy = "Commentary is Markdown, in a file whose name ends in .md."
            templates.folder.warn(Problem("This file is not used.", remedy, f"text/{name}"))
    return found


def _parse(name: str, source: Source) -> Commentary:
    found, settings = _FRONT_MATTER.match(source.text), Settings()
    if not found:
        if re.match(r"\s*---[ \t]*\n\w+:", source.text):
            remedy = "Put a line of --- after them."
            raise InputError(Problem("The settings at the top do not end.", remedy, source.file, 1))
        return Commentary(name, FrontMatter(), source, source)
    padding = "\n" * source.text.count("\n", 0, found.start(1))
    settings.values["text"] = parse_yaml(padding + found[1], source.file, settings, ("text",))
    body = Source(source.text[found.end() :], source.file, found[0].count("\n") + 1)
    return Commentary(name, settings.validate(FrontMatter, ("text",)), body, source)
