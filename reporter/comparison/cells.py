"""Setting the cells of two matched columns side by side."""

from collections.abc import Sequence

from reporter.comparison import cell_changes
from reporter.comparison.result import CellPair, TableComparison
from reporter.comparison.tolerance import Tolerance
from reporter.comparison.unstated_units import with_units_assumed


def compare_column(
    table: TableComparison,
    rows: Sequence[tuple[int, int]],
    columns: tuple[int, int],
    tolerance: Tolerance,
) -> tuple[list[CellPair | None], list[str]]:
    """A pair for each row, or None where nothing was typed; and the units that were assumed."""
    old, new, named = table.old, table.new, table.named
    assert old and new
    order, is_typed = int(named is new), old.is_typed or new.is_typed
    before = [old.rows[a][columns[0]] for a, _ in rows]
    after = [new.rows[b][columns[1]] for _, b in rows]
    assumed: list[str] = []
    if old.is_typed:
        before, assumed = with_units_assumed(before, after, old.factor)
    if new.is_typed:
        after, more = with_units_assumed(after, before, new.factor)
        assumed += more
    triples = [(a, b, cell_changes.unit_between(a, b)) for a, b in zip(before, after, strict=True)]
    weights = cell_changes.weights(triples)
    pairs: list[CellPair | None] = []
    for (a, b, unit), weight, places in zip(triples, weights, rows, strict=True):
        is_blank = (old.is_typed and not a.text) or (new.is_typed and not b.text)
        if is_blank and (old.is_typed != new.is_typed or not (a.text or b.text)):
            pairs.append(None)
            continue
        pair = CellPair(
            table.id,
            named.row_key(places[order]),
            table.row_labels[order][places[order]],
            named.columns[columns[order]],
            a,
            b,
            unit,
            cell_changes.differs(a, b, unit, tolerance, is_typed),
            weight,
            places,
            columns,
        )
        pairs.append(pair)
    return pairs, assumed
