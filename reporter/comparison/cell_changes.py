"""Whether two cells differ, and how much that matters."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reporter.comparison.dates import day_in, undated
from reporter.comparison.sides import SideCell, is_rate, printed_factor
from reporter.comparison.tolerance import Tolerance
from reporter.comparison.typed import from_typed_cell
from reporter.inputs.names import plain_name
from reporter.inputs.typed.printed_numbers import read_cell
from reporter.report.table import Unit

# Arithmetic differs in its last bits from one machine to another.
_NOISE = 1e-11
# For ranking only: a date that moves by a year counts like an amount that moves by 5%.
_YEARS_IN_A_WHOLE = 20


def unit_between(old: SideCell, new: SideCell) -> Unit:
    """A computed cell knows its unit; a typed one only guesses."""
    figures = [cell for cell in (new, old) if cell.number is not None] or [new, old]
    computed = [cell for cell in (new, old) if cell.digits is None and cell.unit.kind != "text"]
    unit = max(figures, key=lambda e: (e.unit.kind in ("rate", "year"), e.unit.digits)).unit
    if not computed and unit.kind == "number" and "money" in (old.unit.kind, new.unit.kind):
        return replace(unit, kind="money")
    return computed[0].unit if computed else unit


def differs(old: SideCell, new: SideCell, unit: Unit, tolerance: Tolerance, is_typed: bool) -> bool:
    before, after = old.value, new.value
    if is_typed and isinstance(before, str) != isinstance(after, str):
        # A computed table may hold a figure as text, as its list of assumptions does.
        old, new = (_reread(cell) for cell in (old, new))
        before, after = old.value, new.value
    if old.is_nil or new.is_nil:
        other = new if old.is_nil else old
        size, half = other.value, 0.5 * 10.0**-unit.digits * printed_factor(unit)
        return not (size is None or (isinstance(size, float) and abs(size) < half))
    if isinstance(before, str) and isinstance(after, str) and is_typed:
        return _as_read(before) != _as_read(after)
    if not (isinstance(before, float | int) and isinstance(after, float | int)):
        return before != after
    allowed = [old.precision, new.precision]
    if unit.kind != "year":
        rate = is_rate(unit)
        is_size = unit.kind in ("money", "count") or unit.scale > 1 or (is_typed and not rate)
        allowed += [tolerance.relative * abs(before)]
        allowed += [tolerance.points / 100 if rate else tolerance.amount if is_size else 0]
    floor = 1e-6 if unit.kind == "money" else 1e-13
    return abs(after - before) > max(allowed) + _NOISE * max(abs(before), abs(after)) + floor


def weights(cells: Sequence[tuple[SideCell, SideCell, Unit]]) -> list[float]:
    """Each change as a share of the largest figure of its kind in the column.

    A share of the cell's own figure would rank a surplus that is near zero above everything else.
    """
    largest: dict[str, float] = {}
    for old, new, unit in cells:
        sizes = [abs(cell.figure or 0) for cell in (old, new)]
        largest[unit.kind] = max([largest.get(unit.kind, 0.0), *sizes])
    largest["year"] = _YEARS_IN_A_WHOLE
    result = []
    for old, new, unit in cells:
        if (change := new.change_from(old)) is not None:
            result.append(abs(change) / (largest[unit.kind] or 1))
        else:
            # A fund that now runs out is news. Other cells that fill or empty have no size.
            result.append(float(unit.kind == "year"))
    return result


def _as_read(text: str) -> object:
    """A date however it is written, and words wherever their lines were broken."""
    day = None if undated(text) else day_in(text)
    return day or re.sub(r"(?<!\d) | (?!\d)", "", plain_name(text))


def _reread(cell: SideCell) -> SideCell:
    try:
        return from_typed_cell(read_cell(cell.text)) if isinstance(cell.value, str) else cell
    except ValueError:
        return cell
