"""What every workbook shares: sheet names, cell formats, and text that stays text."""

import re
from datetime import UTC, date, datetime
from io import BytesIO
from typing import Any

from reporter.render.look import Look
from reporter.report.records import plain
from reporter.report.table import TEXT, Cell, Unit


class Book:
    def __init__(self, title: str, look: Look) -> None:
        import xlsxwriter

        self.look, self._bytes = look, BytesIO()
        self._book = xlsxwriter.Workbook(self._bytes, {"in_memory": True})
        # The time of writing would make every build's bytes differ.
        created = datetime(2000, 1, 1, tzinfo=UTC)
        self._book.set_properties({"title": title, "created": created})
        self._formats: dict[object, Any] = {}
        self._names = {"history"}  # Excel keeps this one for itself

    def sheet(self, wanted: str) -> Any:
        """A new sheet, under the nearest name that Excel allows."""
        stem = re.sub(r"[\[\]:*?/\\']", "-", wanted) or "Sheet"
        name, count = stem[:31], 1
        while name.lower() in self._names:
            count += 1
            name = f"{stem[:27]}~{count}"
        self._names.add(name.lower())
        sheet = self._book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper(1 if self.look.paper == "Letter" else 9)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def put(
        self, sheet: Any, row: int, column: int, cell: Cell, unit: Unit = TEXT, **style: object
    ) -> None:
        value = plain(cell)
        if value is None or value == "":
            sheet.write_blank(row, column, None, self._format(style))
        elif isinstance(value, str):
            # The quote prefix keeps it text even after someone edits the cell.
            guard = {"quote_prefix": True} if value[0] in "=+-@" else {}
            sheet.write_string(row, column, value, self._format(style | guard))
        elif isinstance(value, date):
            sheet.write_datetime(
                row, column, value, self._format({"num_format": "d mmm yyyy"} | style)
            )
        else:
            shown = {"num_format": number_format(unit)}
            sheet.write_number(row, column, value, self._format(shown | style))

    def title(self, sheet: Any, text: str) -> None:
        self.put(sheet, 0, 0, text, bold=True, font_size=13, font_color=self.look.primary)

    def header(self, sheet: Any, row: int, column: int, text: str, numeric: bool = False) -> None:
        style = {"bold": True, "font_color": "#ffffff", "bg_color": self.look.primary}
        align = "right" if numeric else "left"
        self.put(sheet, row, column, text, TEXT, text_wrap=True, align=align, **style)

    def link(self, sheet: Any, row: int, column: int, target: Any, text: str) -> None:
        style = self._format({"font_color": self.look.primary, "underline": 1})
        sheet.write_url(row, column, f"internal:'{target.name}'!A1", style, text)

    def close(self) -> bytes:
        self._book.close()
        return self._bytes.getvalue()

    def _format(self, style: dict[str, Any]) -> Any:
        key = tuple(sorted(style.items()))
        if key not in self._formats:
            self._formats[key] = self._book.add_format(style)
        return self._formats[key]


def number_format(unit: Unit) -> str:
    """Amounts are shown in full, so that a cell means the same in a formula as on the screen."""
    if unit.kind in ("text", "year"):
        return "General"
    digits = unit.digits if unit.scale == 1 else 0
    shape = "#,##0" + ("." + "0" * digits if digits else "")
    shape += "%" if unit.kind in ("rate", "points") else ""
    return f"{shape}_);({shape})"
