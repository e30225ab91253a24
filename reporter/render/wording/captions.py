"""Putting the words of the captions files into a report's tables, charts and named figures."""

from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from reporter.errors import TieOutError
from reporter.inputs.review import ReviewSource
from reporter.render.look import look_of
from reporter.render.wording.caption_files import PARTS, Caption, read_captions
from reporter.render.wording.faults import Faults, is_ours, nearest
from reporter.render.wording.phrases import Phrasebook
from reporter.render.wording.templates import Source, Templates
from reporter.render.wording.writer import names_of
from reporter.report.chart import Chart
from reporter.report.phrase import Phrase
from reporter.report.records import as_text
from reporter.report.report import Report
from reporter.report.table import Table

T = TypeVar("T")
Exhibit = TypeVar("Exhibit", Table, Chart)

_NOT_LABELS = ("id", "caption", "facts", "style", "role", "unit", "x_unit", *PARTS)


def worded(report: Report, warn: bool = False, by_default: bool = False) -> Report:
    """A copy with every title, note and phrase filled in. The report can be worded again.

    With `warn`, faults in the author's captions are warnings. `by_default` leaves theirs unread.
    """
    templates = Templates.of(report)
    if by_default:
        templates = replace(templates, folder=None)
    look, faults = look_of(report.source), Faults()
    captions = read_captions(templates, faults, {*report.tables, *report.charts})

    def phrasebook(words: dict[str, Caption]) -> Phrasebook:
        book = Phrasebook(words, templates, look, faults)
        book.give(names_of(report))
        return book

    # The figures come first, so that the exhibits' captions see them in words.
    report = replace(report, figures=phrasebook(captions).filled(report.figures, {}))
    book, offered = phrasebook(captions), dict[Source, tuple[str, set[str]]]()
    tables = report.tables
    if not all(is_ours(caption.place) for caption in captions.values()):
        shipped = phrasebook(read_captions(replace(templates, folder=None), faults))
        tables = {name: _with_usual_keys(table, shipped) for name, table in tables.items()}
    tables = {name: _captioned(table, book, offered) for name, table in tables.items()}
    charts = {name: _captioned(chart, book, offered) for name, chart in report.charts.items()}
    for source, (key, known) in offered.items():
        if key not in known and not is_ours(source.place):
            faults.add(source.place, f"This exhibit has no label '{key}'.", nearest(key, known))
    report = replace(report, tables=tables, charts=charts, results=book.filled(report.results, {}))
    if warn and not any(map(is_ours, faults)):
        report.source.folder.warnings += faults
    else:
        faults.raise_any()
    return report


def worded_charts(report: Report) -> list[Chart]:
    """As `worded` would give them, but sooner, and with no word of any fault in a caption."""
    templates, faults = Templates.of(report), Faults()
    captions = read_captions(templates, faults, {*report.tables, *report.charts})
    book = Phrasebook(captions, templates, look_of(report.source), faults)
    book.give(names_of(report))
    return [_captioned(chart, book, {}) for chart in report.charts.values()]


def in_words(value: T, review: ReviewSource) -> T:
    """A phrase, or anything that holds phrases, worded outside a report. It sees only its facts."""
    templates, look, faults = Templates(review.folder, review.about.kind), look_of(review), Faults()
    value = Phrasebook(read_captions(templates, faults), templates, look, faults).filled(value, {})
    faults.raise_any()
    return value


def _with_usual_keys(table: Table, shipped: Phrasebook) -> Table:
    """Comparisons match rows on their first cells, so an author's words for one are its label."""
    facts = shipped.filled(dict(table.facts), {})
    rows = [
        replace(row, cells=[shipped.filled(first, facts), *row.cells[1:]], label=first)
        if isinstance(first := row.cells[0], Phrase)
        else row
        for row in table.rows
    ]
    return replace(table, rows=rows, printed=shipped.filled(table.printed, facts))


def _captioned(
    exhibit: Exhibit, book: Phrasebook, offered: dict[Source, tuple[str, set[str]]]
) -> Exhibit:
    """`offered` gathers, for each label in the captions, the names that it might have matched."""
    shared = book.captions.get(exhibit.caption, Caption())
    caption = book.captions.get(exhibit.id, Caption()).over(shared)
    facts = book.filled(dict(exhibit.facts), {})
    exhibit = book.filled(replace(exhibit, facts={}), facts)
    parts = PARTS if isinstance(exhibit, Chart) else PARTS[:2]
    if "alt" not in parts and (alt := caption.words.get("alt")) and not is_ours(alt.place):
        book.faults.add(alt.place, "Only a chart has an 'alt'.", "Remove the line.")
    words: dict[str, Any] = {
        part: book.text(caption, caption.words[part], facts)
        for part in parts
        if part in caption.words
    }
    words["note"] = f"{words.get('note', exhibit.note)} {exhibit.caveat}".strip()
    exhibit = replace(exhibit, caveat="", **words)
    if "title" not in words and not exhibit.title:
        book.faults.raise_any()  # a file that could not be read is the likelier cause
        raise TieOutError(f"No captions file has a title for '{exhibit.caption or exhibit.id}'.")
    if not caption.labels:
        return exhibit
    labels = _Labels({key: book.text(caption, s, facts) for key, s in caption.labels.items()})
    labelled: Exhibit = labels.within(exhibit)
    for key, source in caption.labels.items():
        offered.setdefault(source, (key, set()))[1].update(labels.seen - {""})
    return labelled


class _Labels:
    """Replaces short labels, each known by its key or else by its text."""

    def __init__(self, words: dict[str, str]) -> None:
        self.words, self.seen = words, set[str]()

    def of(self, text: str, key: str = "") -> str:
        self.seen |= {text, key}
        return self.words.get(key, self.words.get(text, text))

    def _table(self, table: Table) -> Table:
        columns = [
            replace(
                column, heading=self.of(column.heading, column.key), group=self.of(column.group)
            )
            for column in table.columns
        ]
        rows = []
        for row in table.rows:
            label = self.of(text := as_text(row.cells[0]), row.key)
            rows.append(row if label == text else replace(row, label=label))
        return replace(table, columns=columns, rows=rows)

    def within(self, value: Any, name: str = "") -> Any:
        """An exhibit, or the part of a chart that is in the field `name`."""
        if isinstance(value, Table):
            return self._table(value)
        if isinstance(value, str):
            return self.of(value, name if name.endswith("_label") else "")
        if name == "arrows":
            return [(start, end, self.of(label)) for start, end, label in value]
        if isinstance(value, list | tuple):
            return type(value)(self.within(item) for item in value)
        if is_dataclass(value) and not isinstance(value, type):
            names = [part.name for part in fields(value) if part.name not in _NOT_LABELS]
            return replace(value, **{n: self.within(getattr(value, n), n) for n in names})
        return value
