"""The units of typed figures, where the heading does not settle them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from reporter.comparison.listing import Entry
from reporter.report.formats import SCALES

_UNSCALED = ("rate", "points", "year")


def settled(
    typed: Sequence[Entry], others: Sequence[Entry], table_factor: float | None
) -> tuple[list[Entry], list[str]]:
    """One column's typed cells, given their partners; and the units that had to be assumed.

    A figure with no stated unit is either whole or as the other side prints it (in millions, or
    per cent). The two are so far apart that the nearer can be taken.
    """
    entries = [_within_kind(entry, other) for entry, other in zip(typed, others, strict=True)]
    unstated: dict[float, list[int]] = {}
    for index, (entry, other) in enumerate(zip(entries, others, strict=True)):
        if entry.number is not None and entry.factor is None:
            if table_factor and other.unit.kind == ("money" if table_factor >= 1 else "rate"):
                entries[index] = replace(entry, factor=table_factor)
            elif (printed := _printed_factor(other, table_factor)) != 1:
                unstated.setdefault(printed, []).append(index)
    assumed = []
    for factor, places in unstated.items():
        pairs = [(others[i].value, entries[i].number) for i in places]
        gaps = [math.log(abs(a / b)) for a, b in pairs if isinstance(a, float) and a and b]
        if gaps and abs(median(gaps) - math.log(factor)) < abs(median(gaps)):
            assumed.append("per cent" if factor < 1 else f"{SCALES[int(factor)]}s")
            for index in places:
                entries[index] = replace(entries[index], factor=factor)
        elif not gaps:
            # Zeros alone: 0.0 beside 40,000 is right if it was printed in millions.
            for index in (i for i in places if entries[i].digits and factor > 1):
                entries[index] = replace(entries[index], factor=factor)
    return entries, assumed


def _within_kind(entry: Entry, other: Entry) -> Entry:
    """A column headed in millions may also hold a ratio or a year."""
    is_scaled = entry.factor is not None and entry.factor >= 1
    return replace(entry, factor=None) if is_scaled and other.unit.kind in _UNSCALED else entry


def _printed_factor(other: Entry, table_factor: float | None) -> float:
    if other.unit.kind in ("rate", "points"):
        return 0.01
    if other.unit.scale == 1 and other.unit.kind in ("count", "number"):
        return table_factor or 1.0
    return float(other.unit.scale)
