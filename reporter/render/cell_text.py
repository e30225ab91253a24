"""A table's cells and headings as text. Each function applies the look's currency scale."""

from datetime import date

from reporter.render.look import Look
from reporter.report import formats
from reporter.report.table import Cell, Unit

DASH = "–"
_SUFFIXES = {1: "", 10**3: "’000", 10**6: "m", 10**9: "bn"}


def unit_label(unit: Unit, look: Look) -> str:
    """$m, %, thousands; or nothing, for a plain number."""
    unit = look.scaled(unit)
    if unit.kind == "money":
        gap = " " if look.symbol[-1:].isalpha() and unit.scale > 1 else ""
        return f"{look.symbol.strip()}{gap}{_SUFFIXES[unit.scale]}"
    if unit.kind in ("rate", "points"):
        return "%" if unit.kind == "rate" else "% points"
    return f"{formats.SCALES[unit.scale]}s" if unit.scale > 1 else ""


def with_unit(heading: str, unit: Unit, look: Look) -> str:
    """Benefits ($m)."""
    label = unit_label(unit, look)
    return f"{heading} ({label})" if heading and label else heading or label


def in_unit(value: float, unit: Unit, look: Look) -> float:
    """The number that is printed: 16.6 for a rate of 0.166, or 38.7 for $38.7 million."""
    return value * 100 if unit.kind in ("rate", "points") else value / look.scaled(unit).scale


def cell_text(cell: Cell, unit: Unit, look: Look) -> str:
    """A cell without its unit, which belongs in the heading. Negatives are in brackets."""
    if cell is None:
        return DASH
    if isinstance(cell, str):
        return cell
    if isinstance(cell, date):
        return formats.long_date(cell)
    if unit.kind == "year":
        return formats.scheme_year(int(formats.rounded(cell)), look.valuation_date)
    if unit.kind == "text":
        return formats.trimmed(cell).replace(",", "")
    text = formats.number(in_unit(cell, unit, look), look.scaled(unit).digits)
    return f"({text[1:]})" if text.startswith(formats.MINUS) else text
