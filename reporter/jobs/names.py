"""Everything that commentary can use by name, each with its current value."""

from collections.abc import Iterator
from typing import Any

from reporter.errors import InputError
from reporter.exhibits.report import Report
from reporter.render import content as c
from reporter.render.document import compose
from reporter.render.look import Look, look_of
from reporter.render.wording.catalogue import Catalogue
from reporter.render.wording.faults import Faults, WordingError
from reporter.render.wording.filters import as_text
from reporter.render.wording.rules import FIELDS, read_rules
from reporter.render.wording.writer import names_of

Names = dict[str, str]


def list_names(report: Report) -> dict[str, Names]:
    """By group. Faults in the commentary become warnings: that is when the list is most wanted."""
    look, catalogue = look_of(report.review), Catalogue(report)
    try:
        blocks = [block for part in compose(report).parts for block in c.walk(part.blocks)]
        headings = {
            b.id: f"{b.number} {c.plain(b.text)}".strip()
            for b in blocks
            if isinstance(b, c.Heading) and ":" not in b.id
        }
    except InputError as error:
        report.review.folder.warnings += error.problems
        headings = dict.fromkeys([*catalogue.chapters, *sorted(catalogue.sections)], "")
    groups = {
        "figures": dict(_flattened("", dict(sorted(names_of(report).items())), look)),
        "tables": {name: table.title for name, table in report.tables.items()},
        "charts": {name: chart.title for name, chart in report.charts.items()},
        "sections": headings,
    }
    for name, (needed, _) in FIELDS.items():
        rules = read_rules(name, catalogue.templates, Faults()).rules
        groups[name] = {rule.id: " ".join(rule.fields[needed[0]].text.split()) for rule in rules}
    return groups


def _flattened(name: str, value: Any, look: Look) -> Iterator[tuple[str, str]]:
    """Each value under the name that a template would write for it."""
    if isinstance(value, dict) and value:
        for key, item in value.items():
            is_word = isinstance(key, str) and key.isidentifier()
            step = f".{key}" if is_word else f'["{key}"]' if isinstance(key, str) else f"[{key}]"
            yield from _flattened((name + step).lstrip("."), item, look)
    elif isinstance(value, list | tuple) and any(isinstance(v, dict | list | tuple) for v in value):
        for i, item in enumerate(value):
            yield from _flattened(f"{name}[{i}]", item, look)
    else:
        try:
            yield name, as_text(value, look).replace("\n", " ").strip() or "(none)"
        except WordingError:
            yield name, f"{value:,.6g} (needs a filter)" if isinstance(value, float) else "(none)"
