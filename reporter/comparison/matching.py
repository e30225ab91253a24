"""Pairing tables by id, columns by name and rows by key. Order never matters."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

from reporter.comparison.sides import SideCell, SideTable
from reporter.inputs.names import plain_name
from reporter.inputs.units import split_unit
from reporter.report.records import as_text

# Each position on the old side that has a partner, and the partner's position on the new.
Partners = dict[int, int]


def pair_tables(old: Sequence[SideTable], new: Sequence[SideTable]) -> Partners:
    """A typed table may instead carry the other's title."""

    def names(table: SideTable, others: Sequence[SideTable]) -> list[Hashable]:
        by_title = table.is_typed or any(other.is_typed for other in others)
        return [plain_name(table.id), plain_name(table.title) if by_title else None]

    return _pair([names(t, new) for t in old], [names(t, old) for t in new])


def pair_columns(old: SideTable, new: SideTable) -> Partners:
    loose = old.is_typed or new.is_typed

    def names(table: SideTable) -> list[list[Hashable]]:
        if not loose:
            return [[column.key] for column in table.columns]
        return [[plain_name(name) for name in (c.key, *c.names)] for c in table.columns]

    pairs = _pair(names(old), names(new))
    # However it is headed, the first column of a typed table names its rows.
    for a, b in zip(old.labels[:1], new.labels[:1], strict=False):
        if loose and a not in pairs and b not in pairs.values():
            pairs[a] = b
    # A table of items and values has one column of figures, whatever it was called in print.
    for typed, other in ((old, new), (new, old)):
        keys = [column.key for column in other.columns]
        if typed.is_typed and len(typed.columns) == 2 and len(pairs) == 1 and "value" in keys[1:]:
            place = keys.index("value")
            pairs.update({1: place} if typed is old else {place: 1})
    return pairs


def key_columns(old: SideTable, new: SideTable, columns: Partners) -> tuple[list[int], list[int]]:
    """The columns that name rows, on each side. A computed table knows; a typed one follows it."""
    if new.is_typed and (not old.is_typed or len(old.labels) > len(new.labels)):
        keys = [(a, columns.get(a)) for a in old.labels]
        return [a for a, _ in keys], [b for _, b in keys if b is not None]
    partners = {b: a for a, b in columns.items()}
    return [partners[b] for b in new.labels if b in partners], list(new.labels)


def pair_rows(old: SideTable, new: SideTable, old_keys: list[int], new_keys: list[int]) -> Partners:
    loose = old.is_typed or new.is_typed
    by_id_alone = old.id_column is not None and new.id_column is not None and not loose
    name: Callable[[SideCell], str] = _loosely if loose else lambda cell: cell.text

    def names(table: SideTable, keys: list[int]) -> list[list[Hashable]]:
        return [
            [
                None if table.id_column is None else name(row[table.id_column]),
                None if by_id_alone else " / ".join(name(row[k]) for k in keys) or f"#{place}",
            ]
            for place, row in enumerate(table.rows)
        ]

    return _pair(names(old, old_keys), names(new, new_keys), in_order=True)


def _loosely(cell: SideCell) -> str:
    if cell.figure is not None:
        return as_text(float(f"{cell.figure:.10g}"))
    text = plain_name(split_unit(cell.text)[0])
    if text.endswith(" %") and text[:-2].lstrip("-").replace(".", "", 1).isdecimal():
        return as_text(float(f"{float(text[:-2]) / 100:.10g}"))
    return text


def _pair(
    old: Sequence[Sequence[Hashable]], new: Sequence[Sequence[Hashable]], in_order: bool = False
) -> Partners:
    """Each item has names, the best first. A name pairs two items only if no other has it.

    With `in_order`, a name that both sides repeat equally often, such as "Total", pairs in turn.
    """
    pairs: Partners = {}
    depth = max(map(len, [*old, *new]), default=0)
    for a, b in sorted(((a, b) for a in range(depth) for b in range(depth)), key=sum):
        ours, theirs = _holders(old, a, pairs), _holders(new, b, pairs.values())
        for name, places in ours.items():
            if len(places) == len(theirs.get(name, ())) and (in_order or len(places) == 1):
                pairs.update(zip(places, theirs[name], strict=True))
    return pairs


def _holders(
    items: Sequence[Sequence[Hashable]], rank: int, taken: Iterable[int]
) -> dict[Hashable, list[int]]:
    holders, used = defaultdict(list), set(taken)
    for place, names in enumerate(items):
        if place not in used and rank < len(names) and names[rank]:
            holders[names[rank]].append(place)
    return holders
