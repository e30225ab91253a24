"""The words and figures that every view of a comparison shares."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reporter.comparison.dates import day_in, undated, year_in
from reporter.comparison.likeness import likeness, words_of
from reporter.comparison.result import KEY_RESULTS, CellPair, Comparison, Status, TableComparison
from reporter.comparison.sides import Side, SideCell, is_rate
from reporter.inputs.names import plain_name
from reporter.render.cell_text import DASH, in_unit
from reporter.render.look import Look, tint
from reporter.report import formats
from reporter.report.table import Unit

_KINDS = {
    "review": "review folder",
    "output": "built output",
    "typed": "typed tables",
    "printed": "report as printed",
}
_SUFFIXES = {1: "", 10**3: "k", 10**6: "m", 10**9: "bn"}
_NOT_COMPARED: dict[Status, str] = {
    "added": "only in the new",
    "removed": "only in the old",
    "unmatched": "that could not be matched",
    "unreadable": "that could not be read",
}
_MOST_EXTRA_DIGITS = 6
_SAME_WORDING = 0.9


@dataclass(frozen=True)
class PrintedChange:
    old: str
    new: str
    change: str
    relative: str


def look_for(comparison: Comparison) -> Look:
    sides = (comparison.new, comparison.old)
    # A printed report's years are named as it names them.
    days = (side.valuation_date for side in sides if not side.is_typed)
    day = next(filter(None, days), Look.valuation_date)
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
    old, new = (cell_text(cell, unit, look, with_unit) for cell in (pair.old, pair.new))
    if change is None:
        return PrintedChange(old, new, "", "")
    sign = "+" if change > 0 else ""
    if unit.kind == "year":
        return PrintedChange(old, new, sign + counted(round(change), "year"), "")
    moved = figure_text(
        change, replace(unit, kind="points") if pair.is_rate else unit, look, with_unit
    )
    # A rate's change is in points, and a share of a figure that changes sign would mislead.
    crosses_zero = (pair.old.figure or 0) * (pair.new.figure or 0) < 0
    if pair.is_rate or crosses_zero:
        return PrintedChange(old, new, sign + moved, "")
    share = "" if pair.relative is None else sign + formats.percent(pair.relative)
    if pair.relative is not None and 0 < abs(pair.relative) < 0.0005:
        share = "under 0.1%"
    return PrintedChange(old, new, sign + moved, share)


def row_label(pair: CellPair, table: TableComparison, look: Look) -> str:
    """A year as the scheme names it."""
    units = [t.rows[0][c].unit for t in (table.old, table.new) if t and t.rows for c in t.labels]
    if pair.row_label.isdecimal() and any(unit.kind == "year" for unit in units):
        return formats.scheme_year(int(pair.row_label), look.valuation_date)
    return _brief(pair.row_label)


def other_label(pair: CellPair, table: TableComparison) -> str:
    """What the old table calls a row, if that may be something else than the new row."""
    old, new = (labels[at] for labels, at in zip(table.row_labels, pair.rows, strict=True))
    is_same = _says_the_same(old, new)
    # A key result is the same result however it is worded, unless the new wording dates it.
    is_same |= table.id == KEY_RESULTS and not any(map(str.isdecimal, new))
    return "" if is_same or pair.row_label == old else _brief(old)


def other_heading(pair: CellPair, table: TableComparison) -> str:
    """The same for a column."""
    assert table.old
    old, new = table.old.columns[pair.columns[0]].label, pair.column.label
    is_same = _says_the_same(old, new)
    return "" if is_same or (table.old.is_typed and not table.named.is_typed) else old


def _says_the_same(old: str, new: str) -> bool:
    return year_in(old) == year_in(new) and (
        words_of(old) == words_of(new) or likeness(words_of(old), words_of(new)) > _SAME_WORDING
    )


def _brief(label: str) -> str:
    """Without the sentences of explanation that some labels run on into."""
    return re.split(r"(?<=[a-z]{3})\. (?=[A-Z])", label)[0]


def figure_label(pair: CellPair, table: TableComparison, look: Look) -> str:
    """A cell in words: "Net assets, 2029", with the old side's own if they differ."""
    row, heading = row_label(pair, table, look), pair.column.label
    figures = [places for places in table.column_places if places[1] not in table.new_keys]
    if len(figures) == 1 and words_of(row) and not row[:1].isdecimal():
        heading = ""
    parts = [heading, row] if row[:1].isdecimal() and len(row) < 12 else [row, heading]
    was = [other_label(pair, table), heading and other_heading(pair, table)]
    text = ", ".join(filter(None, parts))
    return f"{text} (old: {', '.join(filter(None, was))})" if any(was) else text


def title(table: TableComparison) -> str:
    return table.title or table.id


def status(table: TableComparison, comparison: Comparison) -> str:
    if table.status == "not typed" and "printed" in (comparison.old.kind, comparison.new.kind):
        return "not found in the report"
    if table.status == "changed" and table.pairs and not any(_lone(table).values()):
        is_dates = all(pair.is_redated for pair in table.changes)
        return "equal but for its dates" if is_dates else table.status
    return _NOT_COMPARED[table.status] if table.status in ("added", "removed") else table.status


def whereabouts(table: TableComparison) -> str:
    """The old table's title if it is another, and the pages."""
    old, new, parts = table.old, table.new, []
    for side, found in (("old", old), ("new", new)):
        if found:
            is_other = found.title and plain_name(found.title) != plain_name(table.title)
            # Where only its date is another, that is enough to give.
            is_redated = words_of(found.title) == words_of(table.title)
            other = year_in(found.title) if is_redated else f"“{found.title}”"
            said = [str(other)] * bool(is_other and other) + [f"page {found.page}"] * bool(
                found.page
            )
            parts += [f"{side}: {', '.join(said)}"] * bool(said)
    return "; ".join(parts)


def moved_dates(comparison: Comparison) -> str:
    """Said once, in place of the rows that each table gains and loses by it."""
    look, horizon = look_for(comparison), comparison.horizon
    if horizon:
        old, new = (
            " to ".join(formats.scheme_year(year, look.valuation_date) for year in span)
            for span in (horizon.old, horizon.new)
        )
        return (
            f"The projection ran from {old}, and now runs from {new}. "
            "Each year is compared with the same year; those on one side only are not listed."
        )
    if any(table.moved_dates for table in comparison.tables):
        return "The valuation date has moved, so years that only one side gives are not listed."
    return ""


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
        lone.update({what: len(names) for what, names in _lone(table).items()})
    others += [f"{counted(n, noun)} {action}" for (noun, action), n in lone.items() if n]
    if not others and any(table.moved_dates for table in comparison.tables):
        others = ["some years are on one side only"]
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
    if comparison.is_loose:
        kind = "typed" if "typed" in (comparison.old.kind, comparison.new.kind) else "printed"
        notes.append(f"A {kind} figure agrees with any that rounds to it.")
    return notes


def table_count(table: TableComparison) -> str:
    return f"{len(table.changes):,} of {counted(len(table.pairs), 'cell')}" if table.pairs else ""


def table_details(table: TableComparison, most: int = 8) -> list[str]:
    lone = {
        f"{noun.capitalize()}s only in the {'new' if action == 'added' else 'old'}": names
        for (noun, action), names in _lone(table).items()
    }
    # A report leaves out what it does not print; a typist may have missed it.
    is_typed = any(t and t.is_typed and not t.is_printed for t in (table.old, table.new))
    lone |= {"Columns not typed": table.columns_not_typed} if is_typed else {}
    lines = [
        f"{what}: {first_few([table.lone_labels.get(name, name) for name in names], most)}."
        for what, names in lone.items()
        if names
    ]
    if table.rows_not_typed and is_typed:
        lines.append(f"Rows not typed: {first_few(table.rows_not_typed, min(most, 3))}.")
    return [*map(str, table.problems), *lines, *table.notes]


def _lone(table: TableComparison) -> dict[tuple[str, str], list[str]]:
    return {
        what: [name for name in names if name not in table.moved_dates]
        for what, names in table.on_one_side.items()
    }


def first_few(names: Sequence[str], most: int) -> str:
    rest = len(names) - most
    between = "; " if any("," in name for name in names) else ", "
    return between.join(names) if rest < 2 else f"{between.join(names[:most])} and {rest} more"


def _shows(pair: CellPair, unit: Unit, look: Look) -> bool:
    old, new, change = (
        formats.rounded(in_unit(float(value or 0), unit, look), unit.digits)
        for value in (pair.old.value, pair.new.value, pair.change)
    )
    return old != new and bool(change)


def cell_text(cell: SideCell, unit: Unit, look: Look, with_unit: bool) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        day = value and len(value) == 10 and not undated(value) and day_in(value)
        return formats.long_date(day) if day else value or DASH
    if cell.digits is not None and unit.kind != "year":
        # A typed figure keeps the decimals that it was printed to, and gains none.
        step, digits = in_unit(2 * cell.precision, unit, look), 0
        while step * 10**digits < 0.999 and digits < unit.digits + _MOST_EXTRA_DIGITS:
            digits += 1
        unit = replace(unit, digits=digits if digits <= _MOST_EXTRA_DIGITS else unit.digits)
    return figure_text(value, unit, look, with_unit)


def figure_text(value: float, unit: Unit, look: Look, with_unit: bool) -> str:
    if unit.kind == "year":
        return formats.scheme_year(round(value), look.valuation_date)
    text = formats.number(in_unit(value, unit, look), unit.digits)
    if not with_unit:
        return text
    if is_rate(unit):
        return text + ("%" if unit.kind == "rate" else " pts")
    sign, size = text[: text.startswith(formats.MINUS)], text.lstrip(formats.MINUS)
    return sign + (look.symbol if unit.kind == "money" else "") + size + _SUFFIXES[unit.scale]
