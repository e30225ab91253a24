"""What a reader should see first: the key results, the inputs, and the movements that matter."""

import math
import re
from collections import Counter, defaultdict
from statistics import median_high

from reporter.comparison.result import KEY_RESULTS, CellPair, Comparison, TableComparison

# Our own tables of inputs, in which each row's id is a setting's key.
INPUT_TABLES = ("assumptions", "provisions")
_RESTATING_INPUTS = (*INPUT_TABLES, "main-assumptions", "estimates")
# How much a change of a given share counts, by what it is a change in.
_SHARES = {"money": 1.0, "rate": 0.7, "points": 0.3, "count": 0.5, "number": 0.5}
SUMMARY_TITLE = re.compile(
    r"(?i)\b(key|principal|main|summary of( \w+)?|valuation) (results|findings|figures)"
    r"|executive summary|highlights|at a glance"
)


def key_table(comparison: Comparison) -> TableComparison | None:
    """Our own table of key results, or else the first that a report titles as its summary."""
    found = [table for table in comparison.tables if table.pairs]
    own = [table for table in found if table.id == KEY_RESULTS]
    titled = [t for t in found if t.named.is_typed and any(map(SUMMARY_TITLE.search, t.titles))]
    return own[0] if own else min(titled, key=lambda t: t.named.page or 0, default=None)


def key_results(comparison: Comparison) -> list[CellPair]:
    """Changed or not, in the order in which they are printed."""
    table = key_table(comparison)
    return [p for p in table.pairs if p.columns[1] not in table.new_keys] if table else []


def material_changes(comparison: Comparison) -> list[CellPair]:
    """Changed figures outside the key results and the inputs, the most material first.

    Each table gives one before any gives a second, and so does each column within a table.
    """
    key = key_table(comparison)
    changes = [
        pair
        for table in comparison.tables
        if table is not key and table.id not in _RESTATING_INPUTS
        for pair in table.changes
        if not pair.is_redated and pair.columns[1] not in table.new_keys
    ]
    sizes = _sizes(changes)
    changes.sort(key=lambda pair: -pair.weight * sizes.get(_series(pair), 1))
    in_series, seen, turns = (
        Counter[tuple[str, str, str]](),
        set(map(_figures, key_results(comparison))),
        [],
    )
    for pair in changes:
        # Several tables may print one figure.
        is_again = (figures := _figures(pair)) in seen
        turns.append((is_again or not pair.weight, in_series[_series(pair)]))
        in_series[_series(pair)] += 1
        seen.add(figures)
    in_table, rounds = Counter[str](), {}
    for index in sorted(range(len(changes)), key=turns.__getitem__):
        rounds[index] = (turns[index][0], in_table[changes[index].table], index)
        in_table[changes[index].table] += 1
    return [changes[index] for index in sorted(rounds, key=rounds.__getitem__)]


def _figures(pair: CellPair) -> tuple[str, ...]:
    return tuple(
        f"{cell.figure:.3g}" if cell.figure else cell.text for cell in (pair.old, pair.new)
    )


def _series(pair: CellPair) -> tuple[str, str, str]:
    return pair.table, pair.column.key, pair.unit.kind


def _sizes(changes: list[CellPair]) -> dict[tuple[str, str, str], float]:
    """How much each column matters, from its size among the others.

    Six survivors becoming twelve is a larger share than the benefits' rise, but smaller news.
    """
    largest: dict[tuple[str, str, str], float] = defaultdict(float)
    for pair in changes:
        if pair.unit.kind in _SHARES:
            size = max(abs(pair.old.figure or 0), abs(pair.new.figure or 0))
            largest[_series(pair)] = max(largest[_series(pair)], size)
    sizes: dict[tuple[str, str, str], float] = {}
    for kind, share in _SHARES.items():
        found = {series: size for series, size in largest.items() if series[2] == kind and size}
        if found:
            middle = median_high(found.values())
            usual = median_high(size for size in found.values() if size >= middle)
            sizes |= {s: share * math.sqrt(min(1, size / usual)) for s, size in found.items()}
    return sizes
