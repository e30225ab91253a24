"""A comparison as lines of text."""

import re
import textwrap
from collections.abc import Sequence

from click import style

from reporter.comparison.result import KEY_RESULTS, CellPair, Comparison
from reporter.render.comparison import words

_COLOURS = {"changed": "yellow", "equal": "green", "added": "cyan", "removed": "cyan"}


def as_text(comparison: Comparison, top: int | None, width: int = 100) -> str:
    """`top` is how many of the changed cells to list; None lists them all."""
    lines = [f"{at}  {_clean(side.name)} ({kind})" for at, side, kind in words.sides(comparison)]
    if comparison.inputs:
        rows = words.changed_settings(comparison)
        most = len(rows) if top is None else max(top, 20)
        settings = _columns([["Setting", "Old", "New"], *rows[:most]], 3, width) if rows else []
        if len(rows) > most:
            settings.append(f"  and {len(rows) - most} more: --all lists them.")
        files = [line for s in words.changed_files(comparison) for line in _wrapped(s, width, "  ")]
        lines += _section("Changed inputs", settings + files)
    if comparison.changes and top != 0:
        changes = comparison.changes
        shown = changes if top is None else comparison.largest(top)
        headline = [
            p for t in comparison.tables if t.id == KEY_RESULTS for p in t.pairs if p.differs
        ]
        headline = [pair for pair in headline if pair.unit.kind != "text"]
        if any(pair not in shown for pair in headline):
            lines += _section("Key results", _movements(comparison, headline, width))
        lines += _section("Largest movements", _movements(comparison, shown, width))
        if rest := len(changes) - len(shown):
            lines.append(f"  and {rest:,} more: --all lists them.")
    lines += _section("Tables", _tables(comparison, width, everything=top is None))
    lines.append("")
    for note in words.caveats(comparison):
        lines += _wrapped(note, width, "")
    verdict = _wrapped(words.verdict(comparison), width, "")
    return "\n".join(lines + [style(line, bold=True) for line in verdict])


def _movements(comparison: Comparison, pairs: list[CellPair], width: int) -> list[str]:
    look = words.look_for(comparison)
    rows = [["Table", "Row", "Column", "Old", "New", "Change", "Relative"]]
    for pair in pairs:
        shown = words.printed(pair, look)
        label = words.row_label(pair, comparison.table_of(pair), look)
        place = [pair.table, label, pair.column.key]
        rows.append([*place, shown.old, shown.new, shown.change, shown.relative])
    return _columns(rows, 3, width)


def _tables(comparison: Comparison, width: int, everything: bool) -> list[str]:
    quiet = [t for t in comparison.having("equal", "not typed") if not words.table_details(t)]
    shown = [table for table in comparison.tables if all(table is not other for other in quiet)]
    lines, widest = [], max((len(table.id) for table in shown), default=0)
    for table in shown:
        status = style(table.status, fg=_COLOURS.get(table.status, "red"))
        count = f"  {words.table_count(table)}" if table.status == "changed" and table.pairs else ""
        lines.append(f"  {_clean(table.id).ljust(widest)}  {status}{count}")
        for detail in words.table_details(table, 10**6 if everything else 8):
            lines += _wrapped(detail, width, " " * 6)
    for status in ("equal", "not typed"):
        if ids := [table.id for table in quiet if table.status == status]:
            names = words.first_few(ids, len(ids) if everything else 4)
            lines += _wrapped(f"{status.capitalize()}: {names}.", width, "  ")
    return lines


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", style(title, bold=True), *lines]


def _columns(rows: Sequence[Sequence[str]], on_left: int, width: int) -> list[str]:
    """Aligned beneath the first row. Where the screen is narrow, the longest lose their middle."""
    cells = [[_clean(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    while sum(widths) + 2 * len(widths) > width and max(widths) > 22:
        widths[widths.index(max(widths))] -= 1
    lines = []
    for row in cells:
        cut = [
            c if len(c) <= n else f"{c[: n // 2 - 2]}...{c[n // 2 + 1 - n :]}"
            for c, n in zip(row, widths, strict=True)
        ]
        padded = (
            c.ljust(widths[i]) if i < on_left else c.rjust(widths[i]) for i, c in enumerate(cut)
        )
        lines.append(("  " + "  ".join(padded)).rstrip())
    return [style(lines[0], dim=True), *lines[1:]]


def _wrapped(text: str, width: int, indent: str) -> list[str]:
    return textwrap.wrap(
        _clean(text), width, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
    )


def _clean(text: str) -> str:
    """A cell cannot move the cursor, and a minus sign prints on any console."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).replace("−", "-").replace("–", "-")
