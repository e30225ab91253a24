"""A comparison as plain data: what `diff --json` prints."""

from dataclasses import asdict
from typing import Any

from reporter.comparison.arithmetic import Sum
from reporter.comparison.result import CellPair, Comparison, TableComparison
from reporter.comparison.sides import Side
from reporter.inputs.review_file import FORMAT


def as_json(comparison: Comparison) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "equal": comparison.equal,
        "old": _side(comparison.old),
        "new": _side(comparison.new),
        "tolerance": asdict(comparison.tolerance),
        "changes": [change_record(pair) for pair in comparison.changes],
        "tables": [table_record(table) for table in comparison.tables],
        "inputs": [asdict(change) for change in comparison.inputs],
        "notes": list(comparison.notes),
        "horizon": comparison.horizon
        and {k: list(v) for k, v in asdict(comparison.horizon).items()},
        "matches": [asdict(match) for match in comparison.matches if comparison.is_loose],
        "totals_checked": sum(found.checked for found in comparison.arithmetic),
        "totals_that_do_not_add": [
            _sum_record(side, fault)
            for side, found in zip(("old", "new"), comparison.arithmetic, strict=True)
            for fault in found.faults
        ],
        "repeated_figures_checked": len(comparison.repeated),
        "restated": [change_record(pair) for pair in comparison.restated],
    }


def change_record(pair: CellPair) -> dict[str, Any]:
    return {
        "table": pair.table,
        "row": pair.row,
        "column": pair.column.key,
        "unit": pair.unit.kind,
        "old": pair.old.value,
        "new": pair.new.value,
        "change": pair.change,
        "relative": pair.relative,
        "points": pair.points,
    }


def table_record(table: TableComparison) -> dict[str, Any]:
    return {
        "id": table.id,
        "title": table.title,
        "status": table.status,
        "cells_compared": len(table.pairs),
        "cells_changed": len(table.changes),
        "rows_added": table.rows_added,
        "rows_removed": table.rows_removed,
        "rows_not_typed": table.rows_not_typed,
        "columns_added": table.columns_added,
        "columns_removed": table.columns_removed,
        "columns_not_typed": table.columns_not_typed,
        "problems": list(map(str, table.problems)),
        "notes": table.notes,
        "matched_by": table.matched_by or None,
        "old_title": table.old and table.old.title,
        "new_title": table.new and table.new.title,
        "old_page": table.old and table.old.page,
        "new_page": table.new and table.new.page,
    }


def _sum_record(side: str, fault: Sum) -> dict[str, Any]:
    row, column = fault.place
    return {
        "side": side,
        "table": fault.table.id,
        "page": fault.table.page,
        "row": fault.table.row_key(row),
        "column": fault.table.columns[column].key,
        "printed": fault.total.figure,
        "sum": fault.added,
    }


def _side(side: Side) -> dict[str, Any]:
    day = side.valuation_date
    return {"name": side.name, "kind": side.kind, "valuation_date": day and day.isoformat()}
