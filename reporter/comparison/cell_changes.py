"""Whether two cells differ, and how much that matters."""

from collections.abc import Sequence

from reporter.comparison.listing import Entry
from reporter.comparison.tolerance import Tolerance
from reporter.comparison.typed import entry_of
from reporter.inputs.typed.names import plain_name
from reporter.inputs.typed.printed_numbers import read_cell
from reporter.report.table import Unit

# Arithmetic differs in its last bits from one machine to another.
_NOISE = 1e-11
# For ranking only: a date that moves by a year counts like an amount that moves by 5%.
_YEARS_IN_A_WHOLE = 20


def unit_between(old: Entry, new: Entry) -> Unit:
    """A computed cell knows its unit; a typed one only guesses."""
    figures = [entry for entry in (new, old) if entry.number is not None] or [new, old]
    computed = [entry for entry in (new, old) if entry.digits is None and entry.unit.kind != "text"]
    unit = max(figures, key=lambda e: (e.unit.kind in ("rate", "year"), e.unit.digits)).unit
    return computed[0].unit if computed else unit


def differs(old: Entry, new: Entry, unit: Unit, tolerance: Tolerance, is_typed: bool) -> bool:
    before, after = old.value, new.value
    if is_typed and isinstance(before, str) != isinstance(after, str):
        # A computed table may hold a figure as text, as its list of assumptions does.
        old, new = (_reread(entry) for entry in (old, new))
        before, after = old.value, new.value
    if old.is_nil or new.is_nil:
        other = new if old.is_nil else old
        size, half = other.value, 0.5 * 10.0**-unit.digits * unit.scale
        half *= 0.01 if unit.kind in ("rate", "points") else 1
        return not (size is None or (isinstance(size, float) and abs(size) < half))
    if isinstance(before, str) and isinstance(after, str) and is_typed:
        return plain_name(before) != plain_name(after)
    if not (isinstance(before, float | int) and isinstance(after, float | int)):
        return before != after
    allowed = [old.precision, new.precision]
    if unit.kind != "year":
        is_rate = unit.kind in ("rate", "points")
        is_size = unit.kind in ("money", "count") or unit.scale > 1 or (is_typed and not is_rate)
        allowed += [tolerance.relative * abs(before)]
        allowed += [tolerance.points / 100 if is_rate else tolerance.amount if is_size else 0]
    floor = 1e-6 if unit.kind == "money" else 1e-13
    return abs(after - before) > max(allowed) + _NOISE * max(abs(before), abs(after)) + floor


def weights(cells: Sequence[tuple[Entry, Entry, Unit]]) -> list[float]:
    """Each change as a share of the largest figure of its kind in the column.

    A share of the cell's own figure would rank a surplus that is near zero above everything else.
    """
    largest: dict[str, float] = {}
    for old, new, unit in cells:
        sizes = [abs(e.value) for e in (old, new) if isinstance(e.value, float | int)]
        largest[unit.kind] = max([largest.get(unit.kind, 0.0), *sizes])
    largest["year"] = _YEARS_IN_A_WHOLE
    result = []
    for old, new, unit in cells:
        before, after = old.value, new.value
        if isinstance(before, float | int) and isinstance(after, float | int):
            result.append(abs(after - before) / (largest[unit.kind] or 1))
        else:
            # A fund that now runs out is news. Other cells that fill or empty have no size.
            result.append(float(unit.kind == "year"))
    return result


def _reread(entry: Entry) -> Entry:
    try:
        return entry_of(read_cell(entry.text)) if isinstance(entry.value, str) else entry
    except ValueError:
        return entry
