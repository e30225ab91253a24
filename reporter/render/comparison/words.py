"""The words and figures that every view of a comparison shares."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from textwrap import shorten

from reporter.comparison.input_changes import InputChange
from reporter.comparison.result import CellPair, Comparison, Status, TableComparison
from reporter.comparison.sides import Side, SideCell, is_rate
from reporter.render.cell_text import DASH, in_unit
from reporter.render.look import Look, tint
from reporter.report import formats
from reporter.report.table import Unit

_KINDS = {"review": "review folder", "output": "built output", "typed": "typed tables"}
_SUFFIXES = {1: "", 10**3: "k", 10**6: "m", 10**9: "bn"}
_NOT_COMPARED: dict[Status, str] = {
    "added": "added",
    "removed": "removed",
    "unmatched": "that could not be matched",
    "unreadable": "that could not be read",
}
_MOST_EXTRA_DIGITS = 6


@dataclass(frozen=True)
class PrintedChange:
    old: str
    new: str
    change: str
    relative: str


def look_for(comparison: Comparison) -> Look:
    sides = (comparison.new, comparison.old)
    day = next((side.valuation_date for side in sides if side.valuation_date), Look.valuation_date)
    return Look(symbol=next((side.symbol for side in sides if side.symbol), ""), valuation_date=day)


def shades(look: Look) -> dict[str, str]:
    """The colour behind a figure that has gone up, or down."""
    return {"up": tint(look.accent, 0.2), "down": tint(look.palette[7], 0.35)}


def printed(pair: CellPair, look: Look, with_unit: bool = True) -> PrintedChange:
    """With as many decimals as it takes to show that the figures differ."""
    unit, change = pair.unit, pair.change
    if pair.differs and change:
        finer = [replace(unit, digits=unit.digits + n) for n in range(_MOST_EXTRA_DIGITS + 1)]
        unit = next((u for u in finer if _shows(pair, u, look)), finer[-1])
    old, new = (_cell(cell, unit, look, with_unit) for cell in (pair.old, pair.new))
    if change is None:
        return PrintedChange(old, new, "", "")
    sign = "+" if change > 0 else ""
    if unit.kind == "year":
        return PrintedChange(old, new, sign + counted(round(change), "year"), "")
    moved = _figure(change, replace(unit, kind="points") if pair.is_rate else unit, look, with_unit)
    share = "" if pair.relative is None else sign + formats.percent(pair.relative)
    if pair.relative is not None and 0 < abs(pair.relative) < 0.0005:
        share = "under 0.1%"
    return PrintedChange(old, new, sign + moved, share)


def row_label(pair: CellPair, table: TableComparison, look: Look) -> str:
    """A year as the scheme names it."""
    units = [t.rows[0][c].unit for t in (table.old, table.new) if t and t.rows for c in t.labels]
    if pair.row_label.isdecimal() and any(unit.kind == "year" for unit in units):
        return formats.scheme_year(int(pair.row_label), look.valuation_date)
    return pair.row_label


def counted(count: int, noun: str) -> str:
    return f"{formats.number(count)} {noun}{'' if abs(count) == 1 else 's'}"


def sides(comparison: Comparison) -> list[tuple[str, Side, str]]:
    """Each side, with its label and what kind of thing it is."""
    described = []
    for label, side in (("Old", comparison.old), ("New", comparison.new)):
        day = f", at {formats.long_date(side.valuation_date)}" if side.valuation_date else ""
        described.append((label, side, _KINDS[side.kind] + day))
    return described


def verdict(comparison: Comparison) -> str:
    cells = sum(len(table.pairs) for table in comparison.tables)
    tables = sum(bool(table.pairs) for table in comparison.tables)
    compared = f"{counted(cells, 'cell')} in {counted(tables, 'table')}"
    if comparison.equal:
        return f"No differences in the {compared} compared."
    text = f"Of the {compared} compared, {formats.number(len(comparison.changes))} changed."
    others = [
        f"{counted(count, 'table')} {words}"
        for status, words in _NOT_COMPARED.items()
        if (count := len(comparison.having(status)))
    ]
    lone = Counter[tuple[str, str]]()
    for table in comparison.tables:
        lone.update({what: len(names) for what, names in table.on_one_side.items()})
    others += [f"{counted(n, noun)} {action}" for (noun, action), n in lone.items() if n]
    return f"{text} Also: {formats.listed(others)}." if others else text


def caveats(comparison: Comparison) -> list[str]:
    """What was allowed for, and anything else that the reader should know."""
    tolerance, notes = comparison.tolerance, list(comparison.notes)
    allowed = [
        tolerance.relative and f"{formats.percent(tolerance.relative, None)} of the old figure",
        tolerance.amount and f"{formats.trimmed(tolerance.amount)} in an amount or a count",
        tolerance.points and f"{formats.trimmed(tolerance.points)} points in a rate",
    ]
    if any(allowed):
        notes.append(f"Changes are ignored up to {', or '.join(text for text in allowed if text)}.")
    if "typed" in (comparison.old.kind, comparison.new.kind):
        notes.append("A typed figure agrees with any that rounds to it.")
    return notes


def table_count(table: TableComparison) -> str:
    return f"{len(table.changes):,} of {counted(len(table.pairs), 'cell')}" if table.pairs else ""


def table_details(table: TableComparison, most: int = 8) -> list[str]:
    lone = {
        f"{noun.capitalize()}s only in the {'new' if action == 'added' else 'old'}": names
        for (noun, action), names in table.on_one_side.items()
    } | {"Columns not typed": table.columns_not_typed}
    lines = [f"{what}: {first_few(names, most)}." for what, names in lone.items() if names]
    if table.rows_not_typed:
        lines.append(f"Rows not typed: {first_few(table.rows_not_typed, min(most, 3))}.")
    return [*map(str, table.problems), *lines, *table.notes]


def first_few(names: Sequence[str], most: int) -> str:
    rest = len(names) - most
    return ", ".join(names) if rest < 2 else f"{', '.join(names[:most])} and {rest} more"


def changed_settings(comparison: Comparison) -> list[tuple[str, str, str]]:
    rows = [(c.name, *input_sides(c)) for c in comparison.inputs if not c.is_file]
    return [(key, shorten(old, 150), shorten(new, 150)) for key, old, new in rows]


def changed_files(comparison: Comparison) -> list[str]:
    """A sentence each for the files changed, added and removed, the review's own first."""
    files = sorted((c for c in comparison.inputs if c.is_file), key=lambda c: c.name[:1] == "(")
    return [
        f"Files {action}: {first_few(names, 8)}."
        for action in ("changed", "added", "removed")
        if (names := [change.name for change in files if input_sides(change)[1] == action])
    ]


def input_sides(change: InputChange) -> tuple[str, str]:
    if change.is_file and change.old and change.new:
        return "", "changed"
    if change.is_file:
        return "", "added" if change.new else "removed"
    return change.old or "not set", change.new or "not set"


def _shows(pair: CellPair, unit: Unit, look: Look) -> bool:
    old, new, change = (
        formats.rounded(in_unit(float(value or 0), unit, look), unit.digits)
        for value in (pair.old.value, pair.new.value, pair.change)
    )
    return old != new and bool(change)


def _cell(cell: SideCell, unit: Unit, look: Look, with_unit: bool) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or DASH
    if cell.digits is not None and unit.kind != "year":
        # A typed figure keeps the decimals that it was printed to, and gains none.
        step, digits = in_unit(2 * cell.precision, unit, look), 0
        while step * 10**digits < 0.999 and digits < unit.digits + _MOST_EXTRA_DIGITS:
            digits += 1
        unit = replace(unit, digits=digits if digits <= _MOST_EXTRA_DIGITS else unit.digits)
    return _figure(value, unit, look, with_unit)


def _figure(value: float, unit: Unit, look: Look, with_unit: bool) -> str:
    if unit.kind == "year":
        return formats.scheme_year(round(value), look.valuation_date)
    text = formats.number(in_unit(value, unit, look), unit.digits)
    if not with_unit:
        return text
    if is_rate(unit):
        return text + ("%" if unit.kind == "rate" else " pts")
    sign, size = text[: text.startswith(formats.MINUS)], text.lstrip(formats.MINUS)
    return sign + (look.symbol if unit.kind == "money" else "") + size + _SUFFIXES[unit.scale]
