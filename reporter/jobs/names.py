"""Everything that commentary can use by name, each with its current value."""

from collections.abc import Iterator
from typing import Any

from reporter.errors import InputError
from reporter.render import content as c
from reporter.render.document import compose
from reporter.render.look import Look, look_of
from reporter.render.wording.caption_files import list_captions
from reporter.render.wording.catalogue import Catalogue
from reporter.render.wording.faults import Faults, WordingError
from reporter.render.wording.filters import as_text
from reporter.render.wording.rules import FIELDS, read_rules
from reporter.render.wording.writer import names_of
from reporter.report.report import Report

Names = dict[str, str]


def list_names(report: Report, in_full: bool = True) -> dict[str, Names]:
    """By group. Faults in the commentary become warnings: that is when the list is most wanted."""
    look, catalogue = look_of(report.source), Catalogue(report)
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
        "figures": {
            name: text
            for top, value in sorted(names_of(report).items())
            for name, text in _flattened(top, value, look, in_full)
        },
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


def _flattened(name: str, value: Any, look: Look, in_full: bool) -> Iterator[tuple[str, str]]:
    """Each value under the name that a template would write for it."""
    is_rows = isinstance(value, list | tuple) and any(isinstance(v, dict | list) for v in value)
    if is_rows or (isinstance(value, dict) and value):
        items = list(enumerate(value) if is_rows else value.items())
        are_groups = all(isinstance(item, dict) for _, item in items)
        are_alike = (are_groups and len({tuple(item) for _, item in items}) == 1) or all(
            isinstance(key, int) for key, _ in items
        )
        shown = items[:1] if are_alike and len(items) > 2 and not in_full else items
        for key, item in shown:
            yield from _flattened(name + _step(key), item, look, in_full)
        if rest := [key for key, _ in items[len(shown) :]]:
            keys = (
                f"{rest[0]} to {rest[-1]}"
                if isinstance(rest[0], int)
                else ", ".join(map(str, rest))
            )
            yield f"{name}[…]", f"likewise for {keys}"
    else:
        try:
            yield name, as_text(value, look).replace("\n", " ").strip() or "(none)"
        except WordingError:
            yield name, f"{value:,.6g} (needs a filter)" if isinstance(value, float) else "(none)"


def _step(key: object) -> str:
    if isinstance(key, str):
        return f".{key}" if key.isidentifier() else f'["{key}"]'
    return f"[{key}]"
