"""What changed in the inputs, in the words that the reviews print."""

from textwrap import shorten

from reporter.comparison.input_changes import InputChange
from reporter.comparison.movements import INPUT_TABLES
from reporter.comparison.result import Comparison
from reporter.render.comparison.words import first_few, look_for, printed

_NOT_SET = "not set"
_VALUED = ("basis.", "scheme.")


def changed_settings(comparison: Comparison, everything: bool) -> list[tuple[str, str, str]]:
    """Each one's title, old value and new: the assumptions, the rules, and then any others."""
    rows, covered, look = [], set[str](), look_for(comparison)
    for name in INPUT_TABLES:
        for table in (t for t in comparison.tables if t.id == name and t.old and t.new):
            assert table.old and table.new
            for pair in (p for p in table.pairs if p.differs and p.column.key == "value"):
                shown = printed(pair, look)
                rows.append(
                    (
                        table.named.full_row_name(pair.rows[table.named is table.new]),
                        shown.old,
                        shown.new,
                    )
                )
                covered.add(pair.row)
            for side, keys in ((table.old, table.rows_removed), (table.new, table.rows_added)):
                at = next((n for n, c in enumerate(side.columns) if c.key == "value"), 1)
                for row in (r for r in range(len(side.rows)) if side.row_key(r) in keys):
                    value = side.rows[row][at].text
                    values = (value, _NOT_SET) if side is table.old else (_NOT_SET, value)
                    rows.append((side.full_row_name(row), *values))
                covered.update(keys)
    others = [
        change
        for change in comparison.inputs
        if not change.is_file and not any(_overlap(change.name, key) for key in covered)
    ]
    rows = [(name.replace(" > ", ": "), old, new) for name, old, new in rows]
    # Titles, sources and the like move no figure, so wait until they are asked for.
    is_few = len(others) <= 3
    rows += [(c.name, *input_sides(c)) for c in others if everything or is_few or _is_valued(c)]
    return [(name, shorten(old, 150), shorten(new, 150)) for name, old, new in rows]


def other_changes(comparison: Comparison, everything: bool) -> list[str]:
    """Sentences on the settings that were not listed, and on the files."""
    settings = [change for change in comparison.inputs if not change.is_file]
    files = [c for c in comparison.inputs if c.is_file and (everything or c.name[:1] != "(")]
    files = files or [change for change in comparison.inputs if change.is_file]
    sentences = [
        f"Files {action}: {first_few(names, len(names) if everything else 4)}."
        for action in ("changed", "added", "removed")
        if (names := [change.name for change in files if input_sides(change)[1] == action])
    ]
    listed = {name for name, _, _ in changed_settings(comparison, everything)}
    rest = [c.name for c in settings if c.name not in listed and not c.name.startswith(_VALUED)]
    if rest and not everything:
        sentences.insert(0, f"Other settings that differ: {first_few(rest, 4)}.")
    return sentences


def input_sides(change: InputChange) -> tuple[str, str]:
    if change.is_file and change.old and change.new:
        return "", "changed"
    if change.is_file:
        return "", "added" if change.new else "removed"
    return change.old or _NOT_SET, change.new or _NOT_SET


def _is_valued(change: InputChange) -> bool:
    return change.name.startswith(_VALUED) and not change.name.endswith((".source", ".estimated"))


def _overlap(one: str, other: str) -> bool:
    return f"{one}.".startswith(f"{other}.") or f"{other}.".startswith(f"{one}.")
