"""The units of typed figures, where the heading does not settle them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from reporter.comparison.sides import SideCell, printed_factor
from reporter.report.formats import SCALES

_UNSCALED = ("rate", "points", "year")


def with_units_assumed(
    typed: Sequence[SideCell], others: Sequence[SideCell], table_factor: float | None
) -> tuple[list[SideCell], list[str]]:
    """One column's typed cells, given their partners; and the units that had to be assumed.

    A figure with no stated unit is either whole or as the other side prints it (in millions, or
    per cent). The two are so far apart that the nearer can be taken.
    """
    cells = [_within_kind(cell, other) for cell, other in zip(typed, others, strict=True)]
    unstated: dict[float, list[int]] = {}
    for index, (cell, other) in enumerate(zip(cells, others, strict=True)):
        if cell.number is not None and cell.factor is None:
            if table_factor and other.unit.kind == ("money" if table_factor >= 1 else "rate"):
                cells[index] = replace(cell, factor=table_factor)
            elif (printed := _likely_factor(other, table_factor)) != 1:
                unstated.setdefault(printed, []).append(index)
    assumed = []
    for factor, places in unstated.items():
        pairs = [(others[i].figure, cells[i].number) for i in places]
        gaps = [math.log(abs(a / b)) for a, b in pairs if a and b]
        if gaps and abs(median(gaps) - math.log(factor)) < abs(median(gaps)):
            assumed.append("per cent" if factor < 1 else f"{SCALES[int(factor)]}s")
            for index in places:
                cells[index] = replace(cells[index], factor=factor)
        elif not gaps:
            # Zeros alone: 0.0 beside 40,000 is right if it was printed in millions.
            for index in (i for i in places if cells[i].digits and factor > 1):
                cells[index] = replace(cells[index], factor=factor)
    return cells, assumed


def _within_kind(cell: SideCell, other: SideCell) -> SideCell:
    """A column headed in millions may also hold a ratio or a year."""
    is_scaled = cell.factor is not None and (cell.factor >= 1 or other.unit.kind == "year")
    return replace(cell, factor=None) if is_scaled and other.unit.kind in _UNSCALED else cell


def _likely_factor(other: SideCell, table_factor: float | None) -> float:
    if other.unit.scale == 1 and other.unit.kind in ("count", "number"):
        return table_factor or 1.0
    return printed_factor(other.unit)
