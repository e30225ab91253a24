"""Lining up the columns and rows of two tables. Between computed tables, only keys count."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from reporter.comparison.dates import year_in
from reporter.comparison.labels import Label, Pairing, Partners, Years
from reporter.comparison.matches import GivenMatches, Match, What, numbered
from reporter.comparison.sides import SideCell, SideTable, is_rate, printed_factor
from reporter.inputs.names import plain_name
from reporter.inputs.units import split_unit
from reporter.report.formats import rounded
from reporter.report.records import as_text

_ENOUGH_FIGURES = 3


@dataclass(frozen=True)
class Alignment:
    columns: Pairing
    rows: Pairing
    new_keys: list[int]  # the new table's columns that name its rows
    matches: list[Match]  # those not made by an exact name


def align(
    old: SideTable, new: SideTable, years: Years, given: GivenMatches | None = None
) -> Alignment:
    given = given or GivenMatches()
    loose = old.is_typed or new.is_typed
    columns = Pairing(_columns(old, loose), _columns(new, loose))
    column_names = [numbered([c.label or "(no heading)" for c in t.columns]) for t in (old, new)]
    unpaired = _settle(columns, given, "column", (old.id, new.id), column_names)
    _pair_columns(columns, old, new, years)
    old_keys, new_keys = _key_columns(old, new, columns.pairs)
    rows = Pairing(_rows(old, new, old_keys), _rows(new, old, new_keys))
    row_names = [numbered([t.full_row_name(r) for r in range(len(t.rows))]) for t in (old, new)]
    unpaired += _settle(rows, given, "row", (old.id, new.id), row_names)
    if loose:
        rows.this_year_against_last(years, are_columns=False)
    rows.by_name(in_order=True)
    if loose:
        rows.by_date(years)
        rows.by_wording(years)
        _columns_by_figures(columns, old, new, rows.pairs)
        _lone_columns(columns, old, new)
    axes: list[tuple[What, Pairing, list[list[str]]]] = [
        ("column", columns, column_names),
        ("row", rows, row_names),
    ]
    matches = [
        Match(what, old.id, new.id, names[0][a], names[1][b], pairing.how[a])
        for what, pairing, names in axes
        for a, b in sorted(pairing.pairs.items())
        if pairing.how[a] != "name" and not (what == "column" and _names_rows(pairing, a, old_keys))
    ]
    return Alignment(columns, rows, new_keys, matches + unpaired)


def _names_rows(columns: Pairing, place: int, keys: list[int]) -> bool:
    return place in keys and columns.how[place] == "position"


def _settle(
    pairing: Pairing,
    given: GivenMatches,
    what: What,
    tables: tuple[str, str],
    names: list[list[str]],
) -> list[Match]:
    """Makes the author's matches. Returns those which say that there is no partner."""
    for match in given.of(what, tables):
        a, b = given.place(match, match.old, names[0]), given.place(match, match.new, names[1])
        if a in pairing.closed[0] or b in pairing.closed[1]:
            raise given.refusal(match, f"Another line matches this {what}.", "Remove one of them.")
        if a is not None and b is not None:
            pairing.add(a, b, "matches file")
        pairing.close([] if a is None else [a], [] if b is None else [b])
    return [match for match in given.of(what, tables) if not (match.old and match.new)]


def _columns(table: SideTable, loose: bool) -> list[Label]:
    if not loose:
        return [Label(column.label, [column.key]) for column in table.columns]
    labels = []
    for place, column in enumerate(table.columns):
        # A column with no heading has only a number for its key, which says nothing.
        names = (column.key, *column.names) if column.label or place in table.labels else ()
        label = Label(column.label, list(map(plain_name, names)))
        labels.append(_sized(label, [row[place] for row in table.rows]))
    return labels


def _pair_columns(columns: Pairing, old: SideTable, new: SideTable, years: Years) -> None:
    if not (old.is_typed or new.is_typed):
        columns.by_name()
        return
    columns.this_year_against_last(years, are_columns=True)
    columns.by_name(in_order=old.is_printed or new.is_printed)
    # However it is headed, the first column of a typed table names its rows.
    for a, b in zip(old.labels[:1], new.labels[:1], strict=False):
        columns.add(a, b, "position")
    columns.close(*([t.id_column] if t.id_column is not None else [] for t in (old, new)))
    columns.by_date(years)
    columns.by_wording(years)


def _columns_by_figures(columns: Pairing, old: SideTable, new: SideTable, rows: Partners) -> None:
    """Columns that print the same figures are one, whatever they are called."""

    def printed(table: SideTable, side: int) -> dict[tuple[float | None, ...], list[int]]:
        found: dict[tuple[float | None, ...], list[int]] = {}
        for place in columns.free(side):
            figures = tuple(table.rows[pair[side]][place].number for pair in rows.items())
            if len(set(figures) - {None}) >= _ENOUGH_FIGURES:
                found.setdefault(figures, []).append(place)
        return found

    theirs = printed(new, 1)
    for figures, places in printed(old, 0).items():
        if len(places) == len(theirs.get(figures, ())) == 1:
            columns.add(places[0], theirs[figures][0], "figures")


def _lone_columns(columns: Pairing, old: SideTable, new: SideTable) -> None:
    # A table of items and values has one column of figures, whatever it was called in print.
    for typed, other in ((old, new), (new, old)):
        keys = [column.key for column in other.columns]
        if typed.is_typed and len(typed.columns) == 2 and "value" in keys[1:]:
            a, b = (1, keys.index("value"))[:: 1 if typed is old else -1]
            columns.add(a, b, "position")
    if len(old.columns) - (old.id_column is not None) == len(new.columns) - (
        new.id_column is not None
    ):
        offset = (new.id_column is not None) - (old.id_column is not None)
        for a, label in columns.free(0).items():
            partner = columns.free(1).get(a + offset)
            if partner and not (label.text and partner.text):
                columns.add(a, a + offset, "position")


def _key_columns(old: SideTable, new: SideTable, columns: Partners) -> tuple[list[int], list[int]]:
    """The columns that name rows, on each side. A computed table knows; a typed one follows it."""
    if new.is_typed and (not old.is_typed or len(old.labels) > len(new.labels)):
        keys = [(a, columns.get(a)) for a in old.labels]
        return [a for a, _ in keys], [b for _, b in keys if b is not None]
    partners = {b: a for a, b in columns.items()}
    return [partners[b] for b in new.labels if b in partners], list(new.labels)


def _rows(table: SideTable, other: SideTable, keys: list[int]) -> list[Label]:
    loose = table.is_typed or other.is_typed
    by_id_alone = table.id_column is not None and other.id_column is not None and not loose
    labels = []
    for place, row in enumerate(table.rows):
        parts = [_loosely(row[k]) if loose else row[k].text for k in keys]
        row_id = None if table.id_column is None else row[table.id_column]
        names: list[Hashable] = [
            row_id and (_loosely(row_id) if loose else row_id.text),
            None if by_id_alone else " / ".join(parts) or f"#{place}",
        ]
        if not loose:
            labels.append(Label("", names))
            continue
        parents = " > ".join(table.parents_of(place))
        if shown := table.printed_labels.get(place):
            names.append(plain_name(split_unit(shown)[0]))
        elif not table.is_typed:
            names.append(" / ".join(_loosely(_as_printed(row[k])) for k in keys))
        if parents:
            # Under "2020" and under "2021", rows of one name are different rows.
            is_dated = year_in(parents) and other.parents
            names = [(plain_name(parents), names[1]), *([] if is_dated else names)]
        text = shown or " / ".join(row[k].text for k in keys)
        figures = [cell for c, cell in enumerate(row) if c not in keys]
        labels.append(_sized(Label(text, names, parents), figures))
    return labels


def _sized(label: Label, cells: Sequence[SideCell]) -> Label:
    figures = [cell for cell in cells if cell.number is not None]
    kinds = {
        is_rate(cell.unit)
        for cell in figures
        if cell.factor is not None or cell.unit.kind == "money" or abs(cell.number or 0) >= 1000
    }
    return replace(label, figures=len(figures), is_rate=kinds.pop() if len(kinds) == 1 else None)


def _as_printed(cell: SideCell) -> SideCell:
    """A figure that names a row is rounded like any other."""
    if cell.number is None or cell.unit.kind == "text":
        return cell
    factor = printed_factor(cell.unit)
    return replace(cell, number=float(rounded(cell.number / factor, cell.unit.digits)) * factor)


def _loosely(cell: SideCell) -> str:
    if cell.figure is not None:
        return as_text(float(f"{cell.figure:.10g}"))
    text = plain_name(split_unit(cell.text.removesuffix(" (number)"))[0])
    if text.endswith(" %") and text[:-2].lstrip("-").replace(".", "", 1).isdecimal():
        return as_text(float(f"{float(text[:-2]) / 100:.10g}"))
    return text
