"""A first look at a workbook, for what the library which reads it does not tell.

It shows `#DIV/0!`, and a formula that was never calculated, as empty cells. And it makes room for
every cell up to the last, so a small file with one far-off cell can use all the memory. Nor does
it say which rows are hidden, or from which year dates are counted.
"""

import io
import re
import zipfile
from collections.abc import Collection
from dataclasses import dataclass, field
from xml.etree import ElementTree
from xml.parsers import expat

from reporter.errors import InputError, Problem
from reporter.inputs import limits
from reporter.inputs.tables.grid import Merged, check_size
from reporter.inputs.tables.tidying import NOT_CALCULATED

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

# The error in each cell that has one, by row and column from 0.
Errors = dict[tuple[int, int], str]


@dataclass
class SheetScan:
    errors: Errors = field(default_factory=dict)
    hidden_lines: list[int] = field(default_factory=list)
    counts_from_1904: bool = False
    merged: list[Merged] = field(default_factory=list)  # only where the library does not tell


def is_passed_over(sheet: str, only: Collection[str]) -> bool:
    return bool(only) and sheet.strip().casefold() not in only


def scan(content: bytes, name: str, only: Collection[str] = ()) -> dict[str, SheetScan]:
    """By sheet. Refuses a workbook that is past the limits."""
    if content.startswith(OLD_EXCEL):
        return _scan_xls(content, name)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
            limit = f"{limits.WORKBOOK_BYTES / 1e6:g} MB"
            message = f"The workbook unpacks to more than the limit of {limit}."
            raise InputError(Problem(message, "Save the sheet that is needed as CSV.", name))
        if "xl/workbook.xml" in archive.namelist():
            return _scan_xlsx(archive, name, only)
        if "content.xml" in archive.namelist():
            return _OdsScan(name).run(archive)
    raise InputError(Problem("This is not an xlsx, xls or ods workbook.", "Save it as one.", name))


def _check_extent(name: str, cells: int) -> None:
    if cells > limits.WORKBOOK_CELLS:
        message = f"The workbook spans more than the limit of {limits.WORKBOOK_CELLS:,} cells."
        remedy = "Delete any stray cells far from the table, or save the sheet as CSV."
        raise InputError(Problem(message, remedy, name))


def _scan_xls(content: bytes, name: str) -> dict[str, SheetScan]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), ragged_rows=True, formatting_info=True
    )
    scans, cells = {}, 0
    for sheet in book.sheets():
        errors, height, width = {}, 0, 0
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    height, width = row + 1, max(width, column + 1)
                if kind == xlrd.XL_CELL_ERROR:
                    code = sheet.cell_value(row, column)
                    errors[row, column] = xlrd.error_text_from_code.get(code, "#N/A")
        cells += height * width
        hidden = [row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden]
        scans[sheet.name] = SheetScan(errors, hidden, bool(book.datemode))
    _check_extent(name, cells)
    return scans


# Patterns, where a parser would take several times as long as reading the workbook does.
_USED = rb"""<(?:\w+:)?c\s(?:[^>]*?\s)?r=["']%s["'][^>]*(?<!/)>"""
_USED_COLUMN, _USED_ROW = re.compile(_USED % rb"([A-Z]+)\d+"), re.compile(_USED % rb"[A-Z]+(\d+)")
_UNPLACED = re.compile(rb"""<(?:\w+:)?c(?=[\s>/])(?![^>]*?\sr=["'][A-Z]+\d+["'])""")
_SUSPECT = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[\s>/]""")
_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row(?=[^>]*\shidden=["'](?:1|true))[^>]*?\sr=["'](\d+)""")
_YES = ("1", "true")


def _scan_xlsx(archive: zipfile.ZipFile, name: str, only: Collection[str]) -> dict[str, SheetScan]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    to_calculate = any(c.get("fullCalcOnLoad") in _YES for c in book.iterfind("{*}calcPr"))
    from_1904 = any(c.get("date1904") in _YES for c in book.iterfind("{*}workbookPr"))
    scans, cells = {}, 0
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        if is_passed_over(sheet.get("name", ""), only):
            continue
        target = next(targets[v] for k, v in sheet.attrib.items() if k.endswith("}id"))
        xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
        rows, columns = _extent_by_counting(xml, name) if _UNPLACED.search(xml) else _extent(xml)
        cells += rows * columns
        _check_extent(name, cells)
        check_size(name, columns=columns)
        errors = _xlsx_errors(xml, to_calculate) if _SUSPECT.search(xml) else {}
        hidden = list(map(int, _HIDDEN_ROW.findall(xml))) if b"hidden=" in xml else []
        scans[sheet.get("name", "")] = SheetScan(errors, hidden, from_1904)
    return scans


def _extent(xml: bytes) -> tuple[int, int]:
    """The last row and column in use, where every cell says where it is."""
    letters = {column.decode() for column in _USED_COLUMN.findall(xml)}
    rows = max((int(row[1]) for row in _USED_ROW.finditer(xml)), default=0)
    return rows, max(map(_column_number, letters), default=0)


def _extent_by_counting(xml: bytes, name: str) -> tuple[int, int]:
    """A row or cell that does not say where it is follows the one before."""
    row = column = height = width = 0

    def start(tag: str, has: dict[str, str]) -> None:
        nonlocal row, column, height, width
        tag = tag.rpartition(":")[2]
        if tag == "row":
            row, column = int(has.get("r", row + 1)), 0
        elif tag == "c":
            place = re.fullmatch(r"([A-Z]+)(\d+)", has.get("r", "").upper())
            column = _column_number(place[1]) if place else column + 1
            height = max(height, int(place[2])) if place else height
        elif tag in ("v", "is", "f"):
            height, width = max(height, row), max(width, column)
            _check_extent(name, height * width)

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.Parse(xml, True)
    return height, width


def _xlsx_errors(xml: bytes, to_calculate: bool) -> Errors:
    errors: Errors = {}
    results: Errors = {}
    row = 0
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if element.tag.rpartition("}")[2] != "row":
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            column = _column_number(cell.get("r", "").rstrip("0123456789")) or column + 1
            value, place = cell.findtext("{*}v"), (row - 1, column - 1)
            if cell.get("t") == "e":
                errors[place] = value if value and value.startswith("#") else "#N/A"
            elif cell.find("{*}f") is not None:
                if value or (value == "" and cell.get("t") == "str"):
                    results[place] = value
                else:
                    errors[place] = NOT_CALCULATED
        element.clear()
    # Programs that cannot calculate save 0 for every formula, and ask the spreadsheet to do it.
    if to_calculate and set(results.values()) == {"0"}:
        errors.update(dict.fromkeys(results, NOT_CALCULATED))
    return errors


def _column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1]))


class _OdsScan:
    """Rows and cells in this format may each stand for any number of repeats."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.scans: dict[str, SheetScan] = {}
        self.sheet, self.from_1904, self.is_hidden = SheetScan(), False, False
        self.earlier_cells = self.height = self.width = 0
        self.rows = self.columns = range(0)
        self.is_error = False

    def run(self, archive: zipfile.ZipFile) -> dict[str, SheetScan]:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.CharacterDataHandler = self._start, self._text
        with archive.open("content.xml") as stream:
            parser.ParseFile(stream)
        return self.scans

    def _start(self, tag: str, has: dict[str, str]) -> None:
        if tag == "table:null-date":
            self.from_1904 = has.get("table:date-value", "").startswith("1904")
        elif tag == "table:table":
            self.sheet = SheetScan(counts_from_1904=self.from_1904)
            self.scans[has.get("table:name", "")] = self.sheet
            self.earlier_cells += self.height * self.width
            self.rows, self.height, self.width = range(0), 0, 0
        elif tag == "table:table-row":
            repeats = int(has.get("table:number-rows-repeated", 1))
            self.rows, self.columns = range(self.rows.stop, self.rows.stop + repeats), range(0)
            self.is_hidden = has.get("table:visibility", "visible") != "visible"
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            repeats = int(has.get("table:number-columns-repeated", 1))
            self.columns = range(self.columns.stop, self.columns.stop + repeats)
            self.is_error = has.get("calcext:value-type") == "error"
            if "office:value-type" in has or "table:formula" in has:
                self.height, self.width = self.rows.stop, max(self.width, self.columns.stop)
                _check_extent(self.name, self.earlier_cells + self.height * self.width)
                self._note_layout(has)
            if self.is_error:
                self._mark("#N/A")
            elif "table:formula" in has and "office:value-type" not in has:
                self._mark(NOT_CALCULATED)
        elif tag == "text:p" and self.sheet.errors.get(self._place) == NOT_CALCULATED:
            self._mark("")  # a formula whose result is empty text has a paragraph, but no type

    def _note_layout(self, has: dict[str, str]) -> None:
        if self.is_hidden:
            self.sheet.hidden_lines += [row + 1 for row in self.rows]
            self.is_hidden = False
        down, across = (int(has.get(f"table:number-{n}-spanned", 1)) for n in ("rows", "columns"))
        if down * across > 1:
            row, column = self._place
            self.sheet.merged.append((row, column, row + down - 1, column + across - 1))

    @property
    def _place(self) -> tuple[int, int]:
        return self.rows.start, self.columns.start

    def _text(self, text: str) -> None:
        if self.is_error and text.startswith(("#", "Err:")):
            self._mark(text)

    def _mark(self, error: str) -> None:
        self.sheet.errors |= {(row, column): error for row in self.rows for column in self.columns}
