"""Running a template: the names and functions that it can use, and the blocks that it gives."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any

from markupsafe import Markup

from reporter.errors import Problem, TieOutError
from reporter.render import content as c
from reporter.render.content import Block, Span, Text
from reporter.render.grid import curled, grid_of, typed_grid
from reporter.render.look import Look
from reporter.render.wording import markers
from reporter.render.wording.catalogue import Catalogue
from reporter.render.wording.faults import Faults, WordingError, nearest
from reporter.render.wording.filters import as_text
from reporter.render.wording.markdown import Held, MarkdownReader
from reporter.render.wording.prose import Prose
from reporter.render.wording.templates import Source
from reporter.report.records import row_name, without_rows
from reporter.report.report import Report


class Writer:
    def __init__(self, report: Report, catalogue: Catalogue, look: Look, faults: Faults) -> None:
        self.report, self.catalogue, self.look, self.faults = report, catalogue, look, faults
        self.held: list[Held] = []
        self.jinja = Prose(catalogue.templates, look, faults)
        self.jinja.give(names_of(report))
        self.define(has=catalogue.has, ref=self._ref, section=self._section, box=self._box)
        self.define_blocks(
            table=self._table,
            chart=self._chart,
            table_file=self._table_file,
            key_figures=self._key_figures,
            signatures=self._signatures,
            page_break=lambda: [c.PageBreak()],
        )

    def define(self, **functions: Callable[..., Any]) -> None:
        if taken := functions.keys() & self.report.figures.keys():
            raise TieOutError(f"Figures have the names of functions: {sorted(taken)}.")
        self.jinja.globals.update(functions)

    def define_blocks(self, **functions: Callable[..., list[Block]]) -> None:
        def placing(function: Callable[..., list[Block]]) -> Callable[..., Markup]:
            return lambda *args, **named: self._on_own_line(function(*args, **named))

        self.define(**{name: placing(function) for name, function in functions.items()})

    def run(self, source: Source) -> str:
        with self.faults.gather():
            return self.jinja.run(source)
        return ""

    def blocks(self, source: Source) -> list[Block]:
        return self._reader(source).read(self.run(source))

    def line(self, source: Source) -> Text:
        return self._reader(source).line(self.run(source))

    def _reader(self, source: Source) -> MarkdownReader:
        return MarkdownReader(source, self.held, self.report.source.folder, self.faults)

    def _words(self, value: Any) -> Text:
        reader = self._reader(Source("", self.jinja.here().file))
        return reader.words(as_text(value, self.look))

    def _hold(self, held: Held) -> str:
        self.jinja.charge(50)
        self.held.append(held)
        return markers.marker(len(self.held) - 1)

    def _on_own_line(self, held: Held) -> Markup:
        return Markup(f"\n\n{self._hold(held)}\n\n")

    def _ref(self, name: str) -> str:
        return self._hold(Span(reference=c.Reference((str(name),), self.jinja.here())))

    def _section(self, name: str) -> str:
        return self._hold(Span(reference=c.Reference((str(name),), self.jinja.here(), True)))

    def _box(self, title: Any = "", caller: Callable[[], str] | None = None) -> Markup:
        if caller is None:
            raise WordingError("A box has no words.", "Use {% call box(…) %}…{% endcall %}.")
        opening = self._on_own_line(c.Panel("box", self._words(title), []))
        return opening + Markup(caller()) + self._on_own_line(None)

    def _table(self, name: str, title: str = "", without: Sequence[str] = ()) -> list[Block]:
        if not self._can_place(str(name), "table", self.report.tables):
            return []
        table = self.report.tables[name]
        self.jinja.charge(len(table.rows) * len(table.columns))
        keys, place = {markers.show(key) for key in without}, self.jinja.here()
        if place.file.startswith("text/"):  # shipped wording names rows that a table may lack
            names = [row_name(table, row) for row in table.data_rows]
            for key in sorted(keys - set(names)):
                message = f"The table '{name}' has no row '{key}' to leave out."
                problem = Problem(message, nearest(key, names), place.file, place.line)
                self.report.source.folder.warn(problem)
        grid = grid_of(without_rows(table, keys), self.look)
        grid.title, grid.place = markers.show(title) or grid.title, place
        return [grid]

    def _table_file(
        self, file: str, title: str = "", id: str = "", note: str = "", sheet: str | None = None
    ) -> list[Block]:
        """The author's own table, printed as it was typed."""
        from reporter.inputs.personal import holds_records
        from reporter.inputs.tables.files import read_cells
        from reporter.inputs.tables.source import TableSource

        review = self.report.source
        if holds_records(review.folder, review.settings.values, file, sheet or ""):
            remedy = (
                "Put the figures to be printed, with no member's details, in a file of their own."
            )
            raise WordingError(
                f"'{file}' holds members' records, which no review may show.", remedy
            )
        sheets = read_cells(review.folder, TableSource(file=file, sheet=sheet))
        rows = [row for row in sheets.get(sheet or "") or next(iter(sheets.values())) if any(row)]
        self.jinja.charge(20 * sum(map(len, rows)))
        if len(rows) < 2:
            raise WordingError(
                f"'{file}' has no rows.", "Give it a row of headings, then the rest."
            )
        width = max(map(len, rows))
        grid = typed_grid([[[Span(t)] for t in [*row, *[""] * (width - len(row))]] for row in rows])
        grid.title, grid.note = markers.show(title), markers.show(note)
        grid.id, grid.place = str(id), self.jinja.here()
        return [grid]

    def _chart(self, name: str, title: str = "") -> list[Block]:
        if not self._can_place(str(name), "chart", self.report.charts):
            return []
        self.jinja.charge(500)
        chart, place = self.report.charts[name], self.jinja.here()
        title = markers.show(title) or curled(chart.title)
        return [c.Drawing(id=name, title=title, note=curled(chart.note), place=place, chart=chart)]

    def _can_place(self, name: str, kind: str, known: dict[str, Any]) -> bool:
        if name in known:
            return self.report.source.about.exhibits.get(name, True) is True
        other = "chart" if name in self.report.charts else "table"
        is_other = name in self.report.charts or name in self.report.tables
        remedy = f'Write {other}("{name}").' if is_other else nearest(name, known)
        self.faults.add(self.jinja.here(), f"There is no {kind} '{name}'.", remedy)
        return False

    def _key_figures(self, pairs: Sequence[tuple[Any, Any]]) -> list[Block]:
        figures = [(self._words(label), self._words(value)) for label, value in pairs]
        return [c.KeyFigures(figures)] if figures else []

    def _signatures(self) -> list[Block]:
        people = [(person.name, person.role) for person in self.report.source.about.signatories]
        return [c.Signatures(people or [("", "")])]


def names_of(report: Report) -> dict[str, Any]:
    """Every value that wording can use by name."""
    return {**report.figures, "review": _plain(report.source.about)}


def _plain(value: Any) -> Any:
    if hasattr(type(value), "model_fields"):
        value = dict(value)
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value if isinstance(value, str | int | float | date) else None
