"""Tables in HTML or in Excel's old XML, which payroll systems export under the name `.xls`."""

from dataclasses import dataclass, field, replace
from html.parser import HTMLParser

from reporter.errors import InputError, Problem
from reporter.inputs.decoding import decode
from reporter.inputs.folder import Folder
from reporter.inputs.tables.grid import Grid, Merged, check_size, grid_of
from reporter.inputs.tables.source import TableSource, setting

_CELLS, _ROWS = ("td", "th", "cell"), ("tr", "row")


def read_web_page(content: bytes, folder: Folder, source: TableSource) -> list[Grid]:
    """A grid for each table. Words that stand before a table are its title."""
    remedy = f"Save it as UTF-8, or {setting('encoding: <its code page>')}."
    page = _Page(source.file)
    page.feed(decode(content, source.file, folder, source.encoding, remedy))
    page.close()
    tables = [table for table in page.tables if any(map(any, table.rows))]
    if not tables:
        remedy = "Save the table from a spreadsheet as CSV or xlsx."
        raise InputError(Problem("This is a web page or XML, with no table.", remedy, source.file))
    return [
        replace(grid_of(enumerate(t.rows, 1), source.file, sheet=t.name), merged=tuple(t.merged))
        for t in tables
    ]


@dataclass
class _Table:
    name: str
    rows: list[list[str]]
    merged: list[Merged] = field(default_factory=list)
    covered_to: dict[int, int] = field(default_factory=dict)  # by column, the last row merged over
    column: int = 0  # where the next cell goes
    in_cell: bool = False


class _Page(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file, self.sheet, self.words, self.cells = file, "", "", 0
        self.is_aside = False
        self.tables: list[_Table] = []
        self.open: list[_Table] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        has = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        if tag in ("style", "script", "comment", "documentproperties", "xml"):
            self.is_aside = True
        elif tag == "worksheet":
            self.sheet, self.words = has.get("name", ""), ""
        elif tag == "table":
            title = [[self.words]] if self.words.strip() else []
            self.tables.append(_Table(self.sheet or f"Table {len(self.tables) + 1}", title))
            self.open.append(self.tables[-1])
            self.sheet = self.words = ""
        elif self.open and tag in (*_ROWS, "caption"):
            self.open[-1].rows.append([])
            self.open[-1].column = 0
            if tag == "caption":
                self._start_cell(self.open[-1], {})
        elif self.open and self.open[-1].rows and tag in _CELLS:
            self._start_cell(self.open[-1], has)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("style", "script", "comment", "documentproperties", "xml"):
            self.is_aside = False
        elif self.open and tag == "table":
            self.open.pop()
        elif self.open and tag in (*_CELLS, *_ROWS, "caption"):
            self.open[-1].in_cell = False

    def handle_data(self, data: str) -> None:
        if self.is_aside:
            return
        if not self.open:
            self.words = f"{self.words} {data}"[-500:]
        elif self.open[-1].in_cell and (row := self.open[-1].rows[-1]):
            row[-1] += data

    def _start_cell(self, table: _Table, has: dict[str, str]) -> None:
        def number(name: str, otherwise: int) -> int:
            text = has.get(name, "")
            return int(text) if text.isdecimal() and len(text) < 9 else otherwise

        row, at = len(table.rows) - 1, max(table.column, number("index", 1) - 1)
        while table.covered_to.get(at, -1) >= row:
            at += 1
        across = max(number("colspan", 1), number("mergeacross", 0) + 1)
        down = max(number("rowspan", 1), number("mergedown", 0) + 1)
        self.cells += at + across - table.column
        check_size(self.file, row, at + across, self.cells)
        if across * down > 1:
            table.merged.append((row, at, row + down - 1, at + across - 1))
            table.covered_to |= dict.fromkeys(range(at, at + across), row + down - 1)
        table.rows[-1] += [""] * (at + 1 - len(table.rows[-1]))
        table.column, table.in_cell = at + across, True
