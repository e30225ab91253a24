"""A report's own file as one side of a comparison. `extraction` finds its tables."""

from collections import Counter
from dataclasses import replace

from reporter.comparison.conventions import CURRENCY
from reporter.comparison.dates import valuation_day
from reporter.comparison.extraction.printed import PrintedReport, PrintedTable
from reporter.comparison.sides import Side, SideTable
from reporter.comparison.typed import date_of, from_typed_table
from reporter.errors import Problem
from reporter.inputs.typed.layout import Layout, headings_of, scale_in
from reporter.inputs.typed.reading import typed_table
from reporter.inputs.units import split_unit


def side_of_printed(name: str, report: PrintedReport) -> Side:
    side, tables = (
        Side(name, "printed", notes=[f"{name}: {w}" for w in report.warnings]),
        report.tables,
    )
    for table in tables:
        place = f"{name}, page {table.page}" if table.page else f"{name}, '{table.title}'"
        try:
            read, problems = _side_table(table, place)
        except ValueError as error:
            side.unreadable.append((table.id, Problem(str(error), file=place)))
            continue
        side.tables.append(read)
        side.unreadable += [(table.id, problem) for problem in problems]
    side.valuation_date = valuation_day(report.opening) or date_of(side.tables)
    texts = (
        text
        for table in tables
        for text in (table.units, *table.columns, *(c for row in table.rows for c in row.cells))
    )
    symbols = Counter(symbol for text in texts for symbol in CURRENCY.findall(text))
    side.symbol = max(symbols, key=lambda symbol: symbols[symbol], default=None)
    return side


def _side_table(table: PrintedTable, place: str) -> tuple[SideTable, list[Problem]]:
    kept = [index for index, row in enumerate(table.rows) if not row.is_heading]
    if not kept or len(table.headings) < 2:
        raise ValueError("No rows were found in this table.")
    headings, factors = zip(*headings_of(table.headings), strict=True)
    layout = Layout(
        split_unit(table.title)[0],
        scale_in([table.units, table.title]),
        list(headings),
        list(factors),
        [(index + 1, list(table.rows[index].cells)) for index in kept],
        skipped=[],
        parents={at: table.rows[index].parents for at, index in enumerate(kept)},
    )
    typed, problems = typed_table(table.id, place, layout)
    doubts = Counter(flag.reason.rstrip(".") for flag in table.flags)
    doubtful = frozenset(
        (kept.index(flag.row), column)
        for flag in table.flags
        if flag.row in kept and flag.row is not None
        for column in (range(len(headings)) if flag.column is None else [flag.column])
    )
    notes = [f"Check {place} by eye: {doubt[:1].lower()}{doubt[1:]}." for doubt in doubts]
    read = from_typed_table(typed)
    return replace(read, is_printed=True, page=table.page, doubtful=doubtful, notes=notes), problems
