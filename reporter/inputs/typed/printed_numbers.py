"""A typed cell as a number with the precision that it was printed to."""

import re
from collections.abc import Iterable
from contextlib import suppress

from reporter.inputs.tables.cells import NATIVE, figure, tidy
from reporter.inputs.tables.numbers import parse_cell
from reporter.inputs.tables.source import DecimalMark
from reporter.inputs.typed.names import factor_of, without_footnote, year_of
from reporter.inputs.typed.table import TypedCell

_SUFFIX = re.compile(r"(?P<figure>.*[\d)]) ?(?P<unit>%[a-z ]*|[a-zA-Z][a-z ]*)(?P<close>\)?)")


def read_cell(raw: str, mark: DecimalMark = "point", factor: float | None = None) -> TypedCell:
    """`factor` is what the heading says; a unit in the cell itself, as in `13.4%`, overrides it.

    Raises ValueError for a spreadsheet's error.
    """
    text = tidy(raw)
    body = figure(without_footnote(text))
    if not body or body.lower() == "nil":
        return TypedCell(text, is_nil=bool(text))
    if not body.isdigit() and (year := year_of(body)):
        return TypedCell(text, float(year), 0, 1.0, is_year=True)
    if (parts := _SUFFIX.fullmatch(body)) and (own := factor_of(parts["unit"])):
        body, factor = parts["figure"] + parts["close"], own
    mark = "point" if raw.startswith(NATIVE) else mark
    try:
        number = parse_cell(body, mark)
    except ValueError:
        return TypedCell(text)
    if number is None:
        return TypedCell(text, is_nil=True)
    decimals = re.search(r"\.(\d*)" if mark == "point" else r",(\d*)", body)
    exponent = re.search(r"\d[eE]([+-]?\d+)", body)
    digits = len(decimals[1] if decimals else "") - int(exponent[1] if exponent else 0)
    digits = max(-18, min(digits, 30))
    return TypedCell(text, number, digits, factor)


def is_figure(raw: str) -> bool:
    for mark in ("point", "comma"):
        with suppress(ValueError):
            if read_cell(raw, mark).number is not None:
                return True
    return False


def decimal_mark(cells: Iterable[str], separator: str) -> DecimalMark:
    """The mark that the figures need. Raises ValueError if they need both, or do not say."""
    needs: dict[str, str] = {}
    for raw in set(cells):
        with suppress(ValueError):
            point, comma = read_cell(raw, "point").number, read_cell(raw, "comma").number
            if point != comma:
                need = "comma" if point is None else "point" if comma is None else "either"
                needs[need] = min(raw, needs.get(need, raw))
    if "point" in needs and "comma" in needs:
        raise ValueError(
            f"'{needs['point']}' has a decimal point, but '{needs['comma']}' a decimal comma. "
            "Use one mark throughout."
        )
    if set(needs) == {"either"} and separator == ";":
        raise ValueError(
            f"'{needs['either']}' could have decimals or thousands. Save the table as a workbook."
        )
    return "comma" if "comma" in needs else "point"
