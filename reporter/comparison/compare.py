"""Comparing two sides, table by table."""

from collections import Counter
from collections.abc import Sequence
from fnmatch import fnmatchcase

from reporter.comparison import cell_changes as cells
from reporter.comparison import matching
from reporter.comparison.input_changes import changed_inputs
from reporter.comparison.result import KEY_RESULTS, CellPair, Comparison, TableComparison
from reporter.comparison.sides import Side, SideTable
from reporter.comparison.tolerance import Tolerance
from reporter.comparison.typed import transposed
from reporter.comparison.unstated_units import with_units_assumed
from reporter.errors import InputError, Problem, suggest
from reporter.inputs.names import plain_name

EXACT = Tolerance()


def compare(
    old: Side,
    new: Side,
    tolerance: Tolerance = EXACT,
    only: Sequence[str] = (),
    strict: bool = False,
) -> Comparison:
    """`only` holds table ids or patterns. With `strict`, what was not typed is a difference."""
    pairs = matching.pair_tables(old.tables, new.tables)
    partners = {b: a for a, b in pairs.items()}
    tables = [
        compare_tables(old.tables[partners[b]], table, tolerance, strict)
        if b in partners
        else _lone(table, new, old, strict, is_new=True)
        for b, table in enumerate(new.tables)
    ]
    lone = [table for a, table in enumerate(old.tables) if a not in pairs]
    tables += [_lone(table, old, new, strict, is_new=False) for table in lone]
    for table_id, problem in (*old.unreadable, *new.unreadable):
        table = next((t for t in tables if plain_name(table_id) in _ids(t)), None)
        if table is None:
            tables.append(table := TableComparison(table_id, ""))
        table.problems.append(problem)
        table.verdict = "unreadable" if not (table.old and table.new) else table.verdict
    tables = _chosen(tables, only)
    tables.sort(key=lambda table: -max((p.weight for p in table.pairs if p.differs), default=-1))
    tables.sort(key=lambda table: table.id != KEY_RESULTS)
    notes = [*old.notes, *new.notes]
    if old.symbol and new.symbol and old.symbol != new.symbol:
        notes.append(f"The currencies differ ({old.symbol}, {new.symbol}); nothing is converted.")
    return Comparison(old, new, tolerance, tables, changed_inputs(old, new), notes)


def compare_tables(
    old: SideTable, new: SideTable, tolerance: Tolerance = EXACT, strict: bool = False
) -> TableComparison:
    result = _side_by_side(old, new, tolerance, strict)
    if not result.pairs and (old.is_typed or new.is_typed):
        flipped = (transposed(old), new) if old.is_typed else (old, transposed(new))
        second = _side_by_side(*flipped, tolerance, strict)
        if second.pairs:
            return second
        typed, other = (old, new) if old.is_typed else (new, old)
        names = ", ".join(column.key for column in other.columns)
        message = "No figure in this table meets one on the other side."
        remedy = f"Check the names of its rows, and head its columns from: {names}."
        result.problems.append(Problem(message, remedy, typed.file))
        result.verdict = "unmatched"
    return result


def _side_by_side(
    old: SideTable, new: SideTable, tolerance: Tolerance, strict: bool
) -> TableComparison:
    named = old if new.is_typed and not old.is_typed else new
    result = TableComparison(named.id, named.title, old, new, notes=[*old.notes, *new.notes])
    columns = matching.pair_columns(old, new)
    old_keys, new_keys = matching.key_columns(old, new, columns)
    rows = matching.pair_rows(old, new, old_keys, new_keys)
    is_typed, order = old.is_typed or new.is_typed, int(named is new)
    # Between computed tables whose rows have ids, a label that changed is a changed cell.
    names_rows = is_typed or old.id_column is None or new.id_column is None
    result.row_places = sorted(rows.items(), key=lambda places: places[order])
    result.column_places = [
        (a, b)
        for a, b in sorted(columns.items(), key=lambda places: places[order])
        if a != old.id_column and b != new.id_column and not (names_rows and b in new_keys)
    ]
    compared = {
        places: _column(result, named, places, tolerance) for places in result.column_places
    }
    result.column_places = [
        places
        for places, pairs in compared.items()
        if places[1] not in new_keys or any(pair and pair.differs for pair in pairs)
    ]
    result.columns = [named.columns[places[order]] for places in result.column_places]
    result.rows = [
        list(row) for row in zip(*(compared[p] for p in result.column_places), strict=True)
    ]
    for table, other, met_rows, met_columns, lone_rows, lone_columns in (
        (old, new, set(rows), set(columns), result.rows_removed, result.columns_removed),
        (new, old, {*rows.values()}, {*columns.values()}, result.rows_added, result.columns_added),
    ):
        if other.is_typed and not table.is_typed and not strict:
            lone_rows, lone_columns = result.rows_not_typed, result.columns_not_typed
        lone_rows += [table.row_key(r) for r in range(len(table.rows)) if r not in met_rows]
        unmet = set(range(len(table.columns))) - met_columns - {table.id_column}
        lone_columns += [table.columns[c].key for c in sorted(unmet)]
        result.problems += _repeats(table, other, met_rows)
    return result


def _column(
    result: TableComparison, named: SideTable, places: tuple[int, int], tolerance: Tolerance
) -> list[CellPair | None]:
    old, new = result.old, result.new
    assert old and new
    order, is_typed = int(named is new), old.is_typed or new.is_typed
    heading = named.columns[places[order]]
    before = [old.rows[a][places[0]] for a, _ in result.row_places]
    after = [new.rows[b][places[1]] for _, b in result.row_places]
    assumed: list[str] = []
    if old.is_typed:
        before, assumed = with_units_assumed(before, after, old.factor)
    if new.is_typed:
        after, more = with_units_assumed(after, before, new.factor)
        assumed += more
    result.notes += [f"'{heading.key}' has no stated unit, and was read in {u}." for u in assumed]
    triples = [(a, b, cells.unit_between(a, b)) for a, b in zip(before, after, strict=True)]
    pairs: list[CellPair | None] = []
    for (a, b, unit), weight, rows in zip(
        triples, cells.weights(triples), result.row_places, strict=True
    ):
        is_blank = (old.is_typed and not a.text) or (new.is_typed and not b.text)
        if is_blank and old.is_typed != new.is_typed:
            pairs.append(None)
            continue
        differs = cells.differs(a, b, unit, tolerance, is_typed)
        key, label = named.row_key(rows[order]), named.row_label(rows[order])
        pairs.append(CellPair(result.id, key, label, heading, a, b, unit, differs, weight))
    return pairs


def _repeats(table: SideTable, other: SideTable, met: set[int]) -> list[Problem]:
    keys = [table.row_key(row) for row in range(len(table.rows))]
    counts = Counter(keys)
    repeated = {key: None for row, key in enumerate(keys) if counts[key] > 1 and row not in met}
    message = "'{}' names more than one row, so they cannot be matched."
    return [
        Problem(message.format(key), "Remove or rename one.", table.file or table.id)
        for key in (repeated if table.is_typed or not other.is_typed else ())
    ]


def _lone(table: SideTable, side: Side, other: Side, strict: bool, is_new: bool) -> TableComparison:
    result = TableComparison(table.id, table.title, *((None, table) if is_new else (table, None)))
    result.verdict = "added" if is_new else "removed"
    if other.kind == "typed" and side.kind != "typed" and not strict:
        result.verdict = "not typed"
    elif side.kind == "typed" and other.kind != "typed":
        remedy = "Name the file or sheet after a table's id. " + _nearest(table, other)
        result.problems.append(Problem("No table has this name.", remedy.strip(), table.file))
        result.verdict = "unmatched"
    return result


def _nearest(table: SideTable, other: Side) -> str:
    """By its columns, or else by its name."""
    shared = {t.id: len(matching.pair_columns(table, t)) for t in other.tables}
    best = max(shared, key=lambda name: shared[name], default="")
    if shared.get(best, 0) > max(2, len(table.columns) / 2):
        return f"Its columns are like those of '{best}'."
    hint = suggest(table.id, shared)
    return hint if hint.endswith("?") else ""


def _ids(table: TableComparison) -> set[str]:
    return {plain_name(t.id) for t in (table, table.old, table.new) if t}


def _chosen(tables: list[TableComparison], only: Sequence[str]) -> list[TableComparison]:
    def fits(table: TableComparison, pattern: str) -> bool:
        return fnmatchcase(table.id, pattern) or (
            "*" not in pattern and plain_name(pattern) in _ids(table)
        )

    ids = [table.id for table in tables]
    if unknown := [p for p in only if not any(fits(table, p) for table in tables)]:
        raise InputError(
            *(Problem(f"There is no table '{p}'.", suggest(p, ids), "--table") for p in unknown)
        )
    chosen = [table for table in tables if not only or any(fits(table, p) for p in only)]
    if chosen and all(table.status == "not typed" for table in chosen):
        message = "None of these tables was typed, so there is nothing to compare."
        raise InputError(Problem(message, "Choose one that both sides have.", "--table"))
    return chosen
