"""Everything that commentary can use by name, each with its current value."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reporter.errors import InputError
from reporter.render import content as c
from reporter.render.document import compose
from reporter.render.look import Look, look_of
from reporter.render.wording.caption_files import list_captions
from reporter.render.wording.catalogue import Catalogue
from reporter.render.wording.faults import Faults, WordingError
from reporter.render.wording.filters import as_text
from reporter.render.wording.meanings import Meanings, unit_of
from reporter.render.wording.rules import FIELDS, read_rules
from reporter.render.wording.writer import names_of
from reporter.report.report import Report

Names = dict[str, str]


@dataclass(frozen=True)
class Figure:
    name: str  # as a template would write it
    value: str | None  # as it prints; None for a group, whose figures follow it
    meaning: str = ""
    unit: str = ""


def list_figures(report: Report, in_full: bool = True) -> list[Figure]:
    """Unless `in_full`, only the first of a run of like items is spelt out."""
    look, meanings = look_of(report.source), Meanings(report)

    def flattened(name: str, steps: tuple[str, ...], value: Any) -> Iterator[Figure]:
        items = _items(value)
        text = None if items else _text(value, look)
        yield Figure(name, text, meanings.of(steps), unit_of(value))
        shown = items[:1] if len(items) > 2 and not in_full and _are_alike(items) else items
        for key, item in shown:
            yield from flattened(name + _step(key), (*steps, str(key)), item)
        if rest := [key for key, _ in items[len(shown) :]]:
            is_run = isinstance(rest[0], int)
            keys = f"{rest[0]} to {rest[-1]}" if is_run else ", ".join(map(str, rest))
            yield Figure(f"{name}[…]", f"likewise for {keys}")

    named = sorted(names_of(report).items())
    return [figure for name, value in named for figure in flattened(name, (name,), value)]


def list_ids(report: Report, in_full: bool = True) -> dict[str, Names]:
    """By group. Faults in the commentary become warnings: that is when the list is most wanted."""
    catalogue = Catalogue(report)
    try:
        blocks = [block for part in compose(report).parts for block in c.walk(part.blocks)]
        headings = {
            b.id: f"{b.number} {c.plain(b.text)}".strip()
            for b in blocks
            if isinstance(b, c.Heading) and ":" not in b.id
        }
    except InputError as error:
        report.source.folder.warnings += error.problems
        headings = dict.fromkeys([*catalogue.chapters, *sorted(catalogue.sections)], "")
    groups = {
        "tables": {name: table.title for name, table in report.tables.items()},
        "charts": {name: chart.title for name, chart in report.charts.items()},
        "sections": headings,
    }
    for name, (needed, _) in FIELDS.items():
        rules = read_rules(name, catalogue.templates, Faults()).rules
        groups[name] = {rule.id: " ".join(rule.fields[needed[0]].text.split()) for rule in rules}
    if in_full:
        groups["captions"] = list_captions(catalogue.templates)
    return groups


def _items(value: Any) -> list[tuple[Any, Any]]:
    """Empty for a value that prints whole, as a list of words or numbers does."""
    if isinstance(value, list | tuple) and any(isinstance(v, dict | list) for v in value):
        return list(enumerate(value))
    return list(value.items()) if isinstance(value, dict) else []


def _are_alike(items: list[tuple[Any, Any]]) -> bool:
    if all(isinstance(key, int) for key, _ in items):
        return True
    are_groups = all(isinstance(item, dict) for _, item in items)
    return are_groups and len({tuple(item) for _, item in items}) == 1


def _text(value: Any, look: Look) -> str:
    try:
        return as_text(value, look).replace("\n", " ").strip() or "(none)"
    except WordingError:
        return f"{value:,.6g} (needs a filter)" if isinstance(value, float) else "(none)"


def _step(key: object) -> str:
    if isinstance(key, str):
        return f".{key}" if key.isidentifier() else f'["{key}"]'
    return f"[{key}]"
