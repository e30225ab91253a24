"""What print leaves to be understood: a sign on only the first figure, a unit in the title."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reporter.comparison.likeness import without_numbers, words_of
from reporter.comparison.sides import SideCell, SideTable
from reporter.comparison.typed import from_typed_cell
from reporter.inputs.typed.printed_numbers import read_cell
from reporter.report.table import YEAR, Unit

CURRENCY = re.compile(r"[$£€¥₹₦₵]")
_PERIOD = re.compile(r"(\d+(?:\.\d+)?) ?(?:years?|yrs?\.?)", re.IGNORECASE)
_COUNTS = frozenset(("number", "ratio", "age", "period", "factor"))
_NOT_AMOUNTS = _COUNTS | {"rate", "average", "%"}


def with_conventions(table: SideTable) -> SideTable:
    """For setting print beside print, where neither side can tell the other its units."""
    labels = [words_of(table.row_text(row)) for row in range(len(table.rows))]
    is_series = sum(not without_numbers(words) for words in labels) > len(labels) / 2
    rows = [list(row) for row in table.rows]
    for place, heading in enumerate(table.columns):
        if place in table.labels:
            continue
        counts = [bool((words_of(heading.label) | label) & _COUNTS) for label in labels]
        cells = _signs_carried([_period(row[place]) for row in rows], is_series, counts)
        for row, cell, label in zip(rows, cells, labels, strict=True):
            may_be_amount = not _NOT_AMOUNTS & (words_of(heading.label) | label)
            is_average = "average" in words_of(heading.label) | label
            is_amount = may_be_amount or (cell.unit.kind == "money" and not is_average)
            row[place] = _scaled(cell, table.factor, is_amount)
    return replace(table, rows=rows, factor=None)


def _period(cell: SideCell) -> SideCell:
    found = _PERIOD.fullmatch(cell.text)
    if not found:
        return cell
    return replace(from_typed_cell(read_cell(found[1])), text=cell.text, factor=1.0)


def _signs_carried(
    cells: Sequence[SideCell], is_series: bool, counts: Sequence[bool]
) -> list[SideCell]:
    """A figure with no sign is of the same kind as the one above it, if it is printed alike."""
    result: list[SideCell] = []
    above: SideCell | None = None
    for cell, is_count in zip(cells, counts, strict=True):
        read = cell
        if cell.number is None:
            result.append(cell)
            continue
        is_alike = above is not None and (is_series or above.digits == cell.digits)
        if CURRENCY.search(cell.text):
            read = replace(cell, unit=replace(cell.unit, kind="money"))
        elif above and is_alike and cell.factor is None and above.unit.kind == "rate":
            if abs(cell.number) < 1000 and (is_series or cell.digits):
                read = replace(cell, factor=0.01, unit=Unit("rate", cell.unit.digits))
        elif (
            is_alike
            and above
            and above.unit.kind == "money"
            and cell.unit.kind == "number"
            and (is_series or not is_count)
        ):
            read = replace(cell, unit=replace(cell.unit, kind="money"))
        elif re.fullmatch(r"(19|20|21)\d\d", cell.text) and _are_years(cells, cell):
            read = replace(cell, factor=1.0, unit=YEAR)
        result.append(above := read)
    return result


def _are_years(cells: Sequence[SideCell], cell: SideCell) -> bool:
    """Without a comma among figures that have them or decimals, or among years, 2028 is a year."""
    others = [c for c in cells if c.number is not None and c is not cell]
    return not any(
        re.fullmatch(r"\d{3,}", c.text) and not 1900 < int(c.text) < 2200 for c in others
    )


def _scaled(cell: SideCell, factor: float | None, is_amount: bool) -> SideCell:
    if cell.number is None or cell.factor is not None or not factor:
        return cell
    if factor < 1:
        is_rate = cell.unit.kind != "money" and abs(cell.number) < 1000
        return (
            replace(cell, factor=factor, unit=Unit("rate", cell.unit.digits)) if is_rate else cell
        )
    unit = Unit("money", cell.unit.digits, int(factor))
    return replace(cell, factor=factor, unit=unit) if is_amount else cell
