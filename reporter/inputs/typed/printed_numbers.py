"""A typed cell as a number with the precision that it was printed to."""

import re
from collections.abc import Iterable
from contextlib import suppress

from reporter.inputs.names import without_footnote
from reporter.inputs.parsing import year_of
from reporter.inputs.tables.numbers import read_number
from reporter.inputs.tables.source import DecimalMark
from reporter.inputs.tables.tidying import NATIVE, figure, tidy
from reporter.inputs.typed.table import TypedCell
from reporter.inputs.units import factor_of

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
    try:
        written = read_number(body, "point" if raw.startswith(NATIVE) else mark)
        if written is None:
            return TypedCell(text, is_nil=True)
        return TypedCell(text, written.value(body), max(-18, min(-written.power, 30)), factor)
    except ValueError:
        return TypedCell(text)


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
