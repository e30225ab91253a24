"""A comparison as lines of text."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from click import style

from reporter.comparison.movements import key_results, key_table, material_changes
from reporter.comparison.result import CellPair, Comparison, TableComparison
from reporter.render.comparison import inputs, words
from reporter.render.comparison.checks import checks, how_matched

_COLOURS = {"changed": "yellow", "equal": "green", "added": "cyan", "removed": "cyan"}
_ALL = 10**6
_MOST_SETTINGS = 12
_MOST_FINDINGS = 10
_NARROWEST = 16
_MORE = "  and {:,} more: --all lists them."


def as_text(comparison: Comparison, top: int | None, width: int = 100) -> str:
    """`top` is how many of the changed cells to list; None lists them all."""
    everything = top is None
    lines = [f"{at}  {_clean(side.name)} ({kind})" for at, side, kind in words.sides(comparison)]
    lines += _wrapped(words.moved_dates(comparison), width, "")
    headline = key_results(comparison) if comparison.changes and top != 0 else []
    lines += _section("Key results", _figures(comparison, headline, width, titled=False))
    lines += _section("Changed inputs", _inputs(comparison, width, everything))
    if top != 0:
        changes = material_changes(comparison)
        if everything:
            listed = {id(pair) for pair in (*changes, *headline)}
            changes += [pair for pair in comparison.changes if id(pair) not in listed]
        shown = changes[:top]
        rest = [_MORE.format(len(changes) - len(shown))] * (len(changes) > len(shown))
        lines += _section("Largest movements", _figures(comparison, shown, width) + rest)
    lines += _section("Checks", _checks(comparison, width, _ALL if everything else _MOST_FINDINGS))
    lines += _section("Tables", _tables(comparison, width, everything))
    lines.append("")
    for note in words.caveats(comparison):
        lines += _wrapped(note, width, "")
    verdict = _wrapped(words.verdict(comparison), width, "")
    return "\n".join(lines + [style(line, bold=True) for line in verdict])


def _inputs(comparison: Comparison, width: int, everything: bool) -> list[str]:
    rows = inputs.changed_settings(comparison, everything)
    shown = rows if everything else rows[:_MOST_SETTINGS]
    lines = _columns([["Setting", "Old", "New"], *shown], 3, width) if rows else []
    lines += [_MORE.format(len(rows) - len(shown))] * (len(rows) > len(shown))
    for sentence in inputs.other_changes(comparison, everything):
        lines += _wrapped(sentence, width, "  ")
    return lines


def _figures(
    comparison: Comparison, pairs: list[CellPair], width: int, titled: bool = True
) -> list[str]:
    """With `titled`, each table's cells stand together beneath its title."""
    look, by_table = words.look_for(comparison), dict[str, list[CellPair]]()
    for pair in pairs:
        by_table.setdefault(pair.table, []).append(pair)
    rows: list[list[str]] = [["", "Old", "New", "Change", "Relative"]]
    for found in by_table.values():
        table = comparison.table_of(found[0])
        if titled or table.named.page:
            rows.append([_title(table)])
        for pair in found:
            shown = words.printed(pair, look)
            moved = [shown.change, shown.relative] if pair.differs else ["", ""]
            rows.append([words.figure_label(pair, table, look), shown.old, shown.new, *moved])
    return _columns(rows, 1, width) if pairs else []


def _title(table: TableComparison) -> str:
    place = words.whereabouts(table)
    return words.title(table) + (f" ({place})" if place else "")


def _checks(comparison: Comparison, width: int, most: int) -> list[str]:
    lines = []
    for check in checks(comparison):
        lines += _wrapped(check.outcome, width, "  ")
        for finding in check.findings[:most]:
            lines += _wrapped(finding, width, "    ", "      ")
        lines += ["  " + _MORE.format(len(check.findings) - most)] * (len(check.findings) > most)
    return lines


def _tables(comparison: Comparison, width: int, everything: bool) -> list[str]:
    most, lines, key = _ALL if everything else 3, [], key_table(comparison)
    quiet: dict[str, list[str]] = {}
    for table in sorted(comparison.tables, key=lambda table: table is not key):
        details = words.table_details(table, most)
        if table.status in ("changed", "unmatched") or everything:
            details = how_matched(table, most) + details
        if table.status not in ("changed", "unmatched", "unreadable") and (
            not details or not (everything or table.pairs or table.problems)
        ):
            quiet.setdefault(words.status(table, comparison), []).append(_title(table))
            continue
        status = words.status(table, comparison)
        said = (
            f"{words.table_count(table)} changed"
            if table.changes and status == "changed"
            else status
        )
        first = _wrapped(f"{words.title(table)} [{table.id}]: {said}", width, "  ", "    ")
        colour = _COLOURS.get(table.status, "red")
        lines += [line.replace(said, style(said, fg=colour)) for line in first]
        for detail in details:
            lines += _wrapped(detail, width, " " * 6, " " * 8)
    for status, titles in quiet.items():
        names = words.first_few(titles, _ALL if everything else 4)
        lines += _wrapped(f"{status.capitalize()} ({len(titles)}): {names}.", width, "  ", "    ")
    return lines


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", style(title, bold=True), *lines] if lines else []


def _columns(rows: Sequence[Sequence[str]], on_left: int, width: int) -> list[str]:
    """Aligned beneath the first row, and wrapped to fit. A row of one cell is a heading."""
    cells = [[_clean(cell) for cell in row] for row in rows]
    full = [row for row in cells if len(row) > 1]
    indent = "    " if len(full) < len(cells) else "  "
    widths = [max(1, *map(len, column)) for column in zip(*full, strict=True)]
    widths[on_left:] = [min(n, 24) for n in widths[on_left:]]
    while sum(widths) + 2 * len(widths) + len(indent) - 2 > width and max(widths) > _NARROWEST:
        wordy = widths[:on_left] if max(widths[:on_left]) > 2 * _NARROWEST else widths
        widths[widths.index(max(wordy))] -= 1
    lines = []
    for row in cells:
        if len(row) == 1:
            lines += _wrapped(row[0], width, "  ")
            continue
        parts = [
            textwrap.wrap(cell, n, subsequent_indent="  " * (i < on_left), break_on_hyphens=False)
            for i, (cell, n) in enumerate(zip(row, widths, strict=True))
        ]
        for line in zip_longest(*parts, fillvalue=""):
            padded = (
                c.ljust(widths[i]) if i < on_left else c.rjust(widths[i])
                for i, c in enumerate(line)
            )
            lines.append((indent + "  ".join(padded)).rstrip())
    return [style(lines[0], dim=True), *lines[1:]]


def _wrapped(text: str, width: int, indent: str, then: str = "") -> list[str]:
    return textwrap.wrap(
        _clean(text),
        width,
        initial_indent=indent,
        subsequent_indent=then or indent,
        break_on_hyphens=False,
    )


def _clean(text: str) -> str:
    """A cell cannot move the cursor, and its signs and quotes print on any console."""
    plain = text.translate(str.maketrans("−–“”’", '--""\''))
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain)
