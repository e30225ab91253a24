"""Comparing two sides, table by table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase

from reporter.comparison.arithmetic import check_arithmetic
from reporter.comparison.cells import compare_column
from reporter.comparison.conventions import with_conventions
from reporter.comparison.horizon import is_moved_date, is_redated, moved_horizon
from reporter.comparison.input_changes import changed_inputs
from reporter.comparison.labels import Years
from reporter.comparison.matches import GivenMatches
from reporter.comparison.matching import align
from reporter.comparison.repeated import repeated_figures
from reporter.comparison.result import KEY_RESULTS, Comparison, Horizon, TableComparison
from reporter.comparison.sides import Side, SideTable
from reporter.comparison.table_matching import pair_tables
from reporter.comparison.tolerance import Tolerance
from reporter.comparison.typed import transposed
from reporter.errors import InputError, Problem, suggest
from reporter.inputs.names import plain_name

EXACT = Tolerance()


@dataclass(frozen=True)
class _Terms:
    """What holds for every pair of tables."""

    tolerance: Tolerance = EXACT
    strict: bool = False
    years: Years = field(default_factory=Years)
    given: GivenMatches = field(default_factory=GivenMatches)


def compare(
    old: Side,
    new: Side,
    tolerance: Tolerance = EXACT,
    only: Sequence[str] = (),
    strict: bool = False,
    matches: GivenMatches | None = None,
) -> Comparison:
    """`only` holds table ids or patterns. With `strict`, what was not typed is a difference."""
    terms = _Terms(tolerance, strict, _years(old, new), matches or GivenMatches())
    tables = _chosen(_all_tables(old, new, terms), only)
    horizon = moved_horizon(tables, terms.years)
    for table in tables:
        _mark_moved_dates(table, horizon, terms.years)
    repeated = repeated_figures(tables, terms.years, tolerance, terms.given)
    arithmetic = (
        check_arithmetic([table.old for table in tables if table.old and old.is_typed]),
        check_arithmetic([table.new for table in tables if table.new and new.is_typed]),
    )
    tables.sort(key=lambda table: -max((p.weight for p in table.pairs if p.differs), default=-1))
    tables.sort(key=lambda table: table.id != KEY_RESULTS)
    notes = [*old.notes, *new.notes]
    if old.symbol and new.symbol and not _is_one_currency(old, new):
        notes.append(f"The currencies differ ({old.symbol}, {new.symbol}); nothing is converted.")
    inputs = changed_inputs(old, new)
    return Comparison(old, new, tolerance, tables, inputs, notes, horizon, repeated, arithmetic)


def _is_one_currency(old: Side, new: Side) -> bool:
    """Of "EC$", only the sign is read from a report."""
    first, second = sorted((old.symbol or "", new.symbol or ""), key=len)
    return first == second or ("printed" in (old.kind, new.kind) and first in second)


def _years(old: Side, new: Side) -> Years:
    first, second = (s.valuation_date.year if s.valuation_date else None for s in (old, new))
    # Tables typed to check a review against may be of its past years, and not of an earlier one.
    is_check = old.is_typed != new.is_typed and "typed" in (old.kind, new.kind)
    return Years(first, second, same_first=is_check)


def _all_tables(old: Side, new: Side, terms: _Terms) -> list[TableComparison]:
    olds, news = old.tables, new.tables
    if old.is_typed and new.is_typed:
        olds, news = list(map(with_conventions, olds)), list(map(with_conventions, news))
    found = pair_tables(olds, news, terms.given, lambda a, b: _share_met(a, b, terms.years))
    partners, tables = {b: a for a, b in found.pairs.items()}, []
    for b, table in enumerate(news):
        if b in partners:
            tables.append(_compare_tables(olds[partners[b]], table, terms))
            tables[-1].matched_by = found.how[partners[b]]
        else:
            tables.append(_lone(table, new, old, terms.strict, is_new=True))
    lone = [table for a, table in enumerate(olds) if a not in found.pairs]
    tables += [_lone(table, old, new, terms.strict, is_new=False) for table in lone]
    for table_id, problem in (*old.unreadable, *new.unreadable):
        result = next((t for t in tables if plain_name(table_id) in _ids(t)), None)
        if result is None:
            tables.append(result := TableComparison(table_id, ""))
        result.problems.append(problem)
        result.verdict = "unreadable" if not (result.old and result.new) else result.verdict
    _tell_apart(tables)
    _check_used(terms.given, tables)
    return tables


def _tell_apart(tables: list[TableComparison]) -> None:
    """Two reports may give one id to tables that do not meet."""
    taken = {table.id for table in tables if table.old and table.new}
    for table in (table for table in tables if not (table.old and table.new)):
        if table.id in taken:
            table.id += "-old" if table.old else "-new"
        taken.add(table.id)


def _check_used(given: GivenMatches, tables: list[TableComparison]) -> None:
    met = {(table.old.id, table.new.id) for table in tables if table.old and table.new}
    for match in (*given.of("row"), *given.of("column")):
        if (match.old_table, match.new_table) not in met:
            message = f"The tables '{match.old_table}' and '{match.new_table}' are not matched."
            raise given.refusal(
                match, message, "Match them on a line of their own, or remove this."
            )


def _share_met(old: SideTable, new: SideTable, years: Years) -> float:
    """Of the smaller table's rows and columns, the share that finds a partner."""

    def share(one: SideTable, other: SideTable) -> float:
        lined_up = align(one, other, years)
        columns = sum(b not in lined_up.new_keys for b in lined_up.columns.pairs.values())
        width = min(len(t.columns) - len({*t.labels, t.id_column} - {None}) for t in (one, other))
        rows = len(lined_up.rows.pairs) / max(1, min(len(one.rows), len(other.rows)))
        return float((rows * min(1, columns / max(1, width))) ** 0.5)

    return share(old, new) or share(*_flipped(old, new))


def _flipped(old: SideTable, new: SideTable) -> tuple[SideTable, SideTable]:
    return (transposed(old), new) if old.is_typed else (old, transposed(new))


def _compare_tables(old: SideTable, new: SideTable, terms: _Terms) -> TableComparison:
    if not (old.is_typed or new.is_typed):
        return _side_by_side(old, new, terms)
    is_flipped = not _meet(old, new, terms) and _meet(*_flipped(old, new), terms)
    result = _side_by_side(*(_flipped(old, new) if is_flipped else (old, new)), terms)
    if not result.pairs:
        typed, other = (old, new) if old.is_typed else (new, old)
        names = ", ".join(column.key for column in other.columns)
        message = "No figure in this table meets one on the other side."
        remedy = f"Check the names of its rows, and head its columns from: {names}."
        if typed.is_printed:
            remedy = "Pair its rows and columns in a file for --matches."
        result.problems.append(Problem(message, remedy, typed.file))
        result.verdict = "unmatched"
    return result


def _meet(old: SideTable, new: SideTable, terms: _Terms) -> bool:
    lined_up = align(old, new, terms.years)
    return bool(lined_up.rows.pairs and set(lined_up.columns.pairs.values()) - {*lined_up.new_keys})


def _side_by_side(old: SideTable, new: SideTable, terms: _Terms) -> TableComparison:
    result = TableComparison("", "", old, new, notes=[*old.notes, *new.notes])
    named, lined_up = result.named, align(old, new, terms.years, terms.given)
    result.id, result.title = named.id, named.title
    result.matches, result.new_keys = lined_up.matches, lined_up.new_keys
    columns, rows = lined_up.columns.pairs, lined_up.rows.pairs
    is_typed, order = old.is_typed or new.is_typed, int(named is new)
    # Between computed tables whose rows have ids, a label that changed is a changed cell.
    names_rows = is_typed or old.id_column is None or new.id_column is None
    result.row_places = sorted(rows.items(), key=lambda places: places[order])
    compared = []
    for a, b in sorted(columns.items(), key=lambda places: places[order]):
        if a == old.id_column or b == new.id_column or (names_rows and b in result.new_keys):
            continue
        pairs, assumed = compare_column(result, result.row_places, (a, b), terms.tolerance)
        heading = named.columns[(a, b)[order]]
        result.notes += [
            f"'{heading.label or heading.key}' has no stated unit, and was read in {u}."
            for u in assumed
        ]
        if b not in result.new_keys or any(pair and pair.differs for pair in pairs):
            result.column_places.append((a, b))
            result.columns.append(heading)
            compared.append(pairs)
    result.rows = [list(row) for row in zip(*compared, strict=True)]
    for table, other, met_rows, met_columns, lone_rows, lone_columns in (
        (old, new, set(rows), set(columns), result.rows_removed, result.columns_removed),
        (new, old, {*rows.values()}, {*columns.values()}, result.rows_added, result.columns_added),
    ):
        if other.is_typed and not table.is_typed and not terms.strict:
            lone_rows, lone_columns = result.rows_not_typed, result.columns_not_typed
        labels = result.row_labels[table is new]
        unmet_rows = [row for row in range(len(table.rows)) if row not in met_rows]
        unmet = [
            heading
            for place, heading in enumerate(table.columns)
            if place not in met_columns and place != table.id_column
        ]
        lone_rows += map(table.row_key, unmet_rows)
        lone_columns += [heading.key for heading in unmet]
        result.lone_labels |= {table.row_key(row): labels[row] for row in unmet_rows}
        result.lone_labels |= {heading.key: heading.label for heading in unmet if heading.label}
        result.problems += _repeats(table, other, met_rows)
    return result


def _mark_moved_dates(table: TableComparison, horizon: Horizon | None, years: Years) -> None:
    table.moved_dates = {
        name
        for names in table.on_one_side.values()
        for name in names
        if is_moved_date(table.lone_labels.get(name, name), horizon, years)
    }
    for row in table.rows:
        for place, pair in enumerate(row):
            if pair and pair.differs and is_redated(pair, horizon, years):
                row[place] = replace(pair, is_redated=True, weight=0.0)


def _repeats(table: SideTable, other: SideTable, met: set[int]) -> list[Problem]:
    keys = [table.row_key(row) for row in range(len(table.rows))]
    counts = Counter(keys)
    repeated = {key: None for row, key in enumerate(keys) if counts[key] > 1 and row not in met}
    message = "'{}' names more than one row, so they cannot be matched."
    return [
        Problem(message.format(key), "Remove or rename one.", table.file or table.id)
        for key in (
            repeated if not table.is_printed and (table.is_typed or not other.is_typed) else ()
        )
    ]


def _lone(table: SideTable, side: Side, other: Side, strict: bool, is_new: bool) -> TableComparison:
    result = TableComparison(table.id, table.title, *((None, table) if is_new else (table, None)))
    result.verdict = "added" if is_new else "removed"
    if other.is_typed and not side.is_typed and not strict:
        result.verdict = "not typed"
    elif side.kind == "typed" and not other.is_typed:
        remedy = "Name the file or sheet after a table's id. " + _nearest(table, other)
        result.problems.append(Problem("No table has this name.", remedy.strip(), table.file))
        result.verdict = "unmatched"
    return result


def _nearest(table: SideTable, other: Side) -> str:
    """By its columns, or else by its name."""
    shared = {t.id: len(align(table, t, Years()).columns.pairs) for t in other.tables}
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
