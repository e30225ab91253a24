"""Pairing tables: by id between our own, and otherwise by title and content."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reporter.comparison.labels import Label, Pairing
from reporter.comparison.likeness import Words, contrast, without_numbers, words_of
from reporter.comparison.matches import GivenMatches, How
from reporter.comparison.sides import SideTable
from reporter.inputs.names import plain_name

# Each is a share, from 0 to 1.
_SAME_TITLE = 0.95
_LIKE_TITLE = 0.45
_SOME_CONTENT = 0.25
_LIKE_CONTENT = 0.45
_SAME_CONTENT = 0.7
_ENOUGH_MET = 0.4
_SOME_FIGURES = 0.3


@dataclass(frozen=True)
class _Outline:
    title: Words
    labels: Words  # the words of its headings and of its rows' labels
    steps: Words  # the ages or bands that it runs over
    figures: frozenset[str]  # the leading digits of those too long to recur by chance


def pair_tables(
    old: Sequence[SideTable],
    new: Sequence[SideTable],
    given: GivenMatches,
    meet: Callable[[SideTable, SideTable], float],
) -> Pairing:
    """`meet` gives the share of two tables' figures that can be set side by side."""
    loose = any(table.is_typed for table in (*old, *new))
    found = Pairing([_label(t, loose) for t in old], [_label(t, loose) for t in new])
    for match in given.of("table"):
        a = given.place(match, match.old_table, [table.id for table in old])
        b = given.place(match, match.new_table, [table.id for table in new])
        if a is None or b is None:
            continue
        if a in found.closed[0] or b in found.closed[1]:
            remedy = "Remove one, or empty one of its two tables."
            raise given.refusal(match, "Another line matches this table.", remedy)
        found.add(a, b, "matches file")
    for match in given.of("table"):
        found.close(
            (a for a, table in enumerate(old) if table.id == match.old_table),
            (b for b, table in enumerate(new) if table.id == match.new_table),
        )
    found.by_name()
    for a, b in found.pairs.items():
        if found.how[a] == "name":
            found.how[a] = "id" if plain_name(old[a].id) == plain_name(new[b].id) else "title"
    if loose:
        _by_likeness(found, old, new, meet)
    return found


def _label(table: SideTable, loose: bool) -> Label:
    """A report may give several tables one title, so its tables are always weighed."""
    names = [plain_name(table.id), plain_name(table.title) if loose else None]
    return Label(table.title, [] if table.is_printed else names)


def _by_likeness(
    found: Pairing,
    old: Sequence[SideTable],
    new: Sequence[SideTable],
    meet: Callable[[SideTable, SideTable], float],
) -> None:
    olds, news = [_outline(table) for table in old], [_outline(table) for table in new]
    counts = Counter(w for outline in (*olds, *news) for w in outline.title | outline.labels)
    # A word that many tables use says little about any of them.
    weights = {word: math.log(2 + (len(old) + len(new)) / n) for word, n in counts.items()}
    candidates = []
    for a in found.free(0):
        for b in found.free(1):
            if not (old[a].is_typed or new[b].is_typed):
                continue
            score, how = _weighed(olds[a], news[b], weights, old[a].id == new[b].id)
            if how and (share := meet(old[a], new[b])) > (0 if how == "title" else _ENOUGH_MET):
                is_titled = plain_name(old[a].title) == plain_name(new[b].title)
                apart = abs(a / len(old) - b / len(new))
                candidates.append((score + 0.4 * share + 0.1 * is_titled - 0.05 * apart, a, b, how))
    for _, a, b, how in sorted(candidates, reverse=True):
        found.add(a, b, how)


def _weighed(
    old: _Outline, new: _Outline, weights: dict[str, float], share_id: bool
) -> tuple[float, How]:
    def overlap(one: Words, other: Words) -> float:
        shared, first, second = (
            sum(weights.get(word, 1) for word in words) for words in (one & other, one, other)
        )
        return shared / math.sqrt(first * second) if shared else 0.0

    title = 1.0 if share_id and not old.title else overlap(old.title, new.title)
    content = overlap(old.labels, new.labels)
    if old.steps and new.steps:
        content = 0.75 * content + 0.25 * overlap(old.steps, new.steps)
    shared = len(old.figures & new.figures)
    figures = shared / min(len(old.figures), len(new.figures)) if shared > 2 else 0.0
    score = title + content + 0.6 * figures
    if title >= _SAME_TITLE or (share_id and content >= _SOME_CONTENT):
        return score, "title"
    if contrast(without_numbers(old.title), without_numbers(new.title)) and figures < _SOME_FIGURES:
        return score, ""
    if title >= _LIKE_TITLE and content >= _SOME_CONTENT:
        return score, "title and content"
    is_untitled = not (without_numbers(old.title) and without_numbers(new.title))
    needed = _LIKE_CONTENT if is_untitled or title > _SOME_CONTENT else _SAME_CONTENT
    is_alike = content >= needed or (figures >= _SOME_FIGURES and content >= _SOME_CONTENT)
    return score, "content" if is_alike else ""


def _outline(table: SideTable) -> _Outline:
    texts = [c.label for place, c in enumerate(table.columns) if place != table.id_column]
    texts += [table.full_row_name(row) for row in range(len(table.rows)) if table.row_text(row)]
    words = frozenset(word for text in texts for word in words_of(text))
    figures = frozenset(
        f"{abs(cell.number):.3e}"[:5]
        for row in table.rows
        for place, cell in enumerate(row)
        if cell.number and place not in table.labels and table.is_typed
        if len(f"{abs(cell.number):.10g}".replace(".", "").strip("0")) > 2
    )
    title = table.title or ("" if table.is_printed else table.id.replace("-", " "))
    return _Outline(
        words_of(title), without_numbers(words), words - without_numbers(words), figures
    )
