"""The appendix that sets a review's figures beside those in its `published/` folder.

It is added once everything has been valued, so no result can depend on a published one.
"""

from dataclasses import replace
from statistics import median

from reporter.comparison.compare import compare
from reporter.comparison.computed import from_report_table
from reporter.comparison.result import KEY_RESULTS, CellPair, TableComparison
from reporter.comparison.sides import Side
from reporter.comparison.typed import side_of_typed
from reporter.errors import InputError
from reporter.render.wording.captions import worded
from reporter.report import formats
from reporter.report.figures import Count
from reporter.report.report import PUBLISHED_APPENDIX, Report
from reporter.report.table import COUNT, DECIMAL, RATE, Column, Row, Table
from reporter.scheme.exhibits.settings import bracketed

FOLDER = "published"
_PROJECTED = ("benefits", "net_assets")


def with_published(report: Report) -> Report:
    """A fault in the published tables is a warning: the review stands without them."""
    folder, outline = report.source.folder, list(report.outline)
    # Tables that the valuation has read are the last review's, and not this one as published.
    is_last_times = any(name.startswith(f"{FOLDER}/") for name in folder.hashes)
    tables = _compared(report) if not is_last_times and folder.path(FOLDER).is_dir() else []
    closing = [
        at for at, chapter in enumerate(outline) if chapter.id in ("disclosures", "glossary")
    ]
    chapter = replace(PUBLISHED_APPENDIX, applies=bool(tables))
    outline.insert(min(closing, default=len(outline)), chapter)
    report = replace(report, outline=outline, tables={**report.tables}, figures={**report.figures})
    if not tables:
        return report
    if headline := _headline(report, tables):
        report.add(headline)
    report.add(_agreement(report, tables))
    pairs = [pair for table in tables for pair in _figures(table)]
    report.name(
        published={
            "tables": Count(len(tables)),
            "figures": Count(len(pairs)),
            "equal": Count(sum(not pair.differs for pair in pairs)),
            "close": Count(sum(not p.differs or abs(p.relative or 1) <= 0.05 for p in pairs)),
        }
    )
    return report


def _compared(report: Report) -> list[TableComparison]:
    folder = report.source.folder
    try:
        theirs = side_of_typed(FOLDER, folder, FOLDER)
        # In the default words, and with no look at the commentary, which may change freely.
        plain = worded(replace(report, charts={}, results={}), by_default=True)
        tables = compare(
            theirs,
            Side(
                "",
                "review",
                list(map(from_report_table, plain.tables.values())),
                valuation_date=report.source.about.valuation_date,
            ),
        ).tables
    except InputError as error:
        problems, tables = list(error.problems), []
    else:
        problems = [problem for _, problem in theirs.unreadable]
    for problem in problems:
        folder.warn(replace(problem, message=f"{problem.message} It is left out of the appendix."))
    order = {name: place for place, name in enumerate(report.tables)}
    return sorted(filter(_figures, tables), key=lambda table: order.get(table.named.id, 0))


def _figures(table: TableComparison) -> list[CellPair]:
    return [pair for pair in table.pairs if pair.change is not None]


def _row_name(report: Report, table: TableComparison, pair: CellPair) -> str:
    """A year is named as the review names it."""
    ours = report.tables.get(table.named.id)
    if ours and ours.columns[0].unit.kind == "year" and pair.row_label.isdigit():
        return formats.scheme_year(int(pair.row_label), report.source.about.valuation_date)
    return pair.row_label


def _headline(report: Report, tables: list[TableComparison]) -> Table | None:
    """The key results, the critical years, and the projection at two dates."""
    by_id, shown = {table.named.id: table for table in tables}, dict[str, tuple[str, CellPair]]()
    for name in (KEY_RESULTS, "critical-years"):
        for pair in _figures(by_id[name]) if name in by_id else ():
            if name == KEY_RESULTS or pair.unit.kind == "year":
                shown.setdefault(pair.row, (pair.row_label, pair))
    if flows := by_id.get("cash-flow"):
        for key in _PROJECTED:
            pairs = [p for p in _figures(flows) if p.column.key == key and (p.old.figure or 0) > 0]
            for pair in pairs[len(pairs) // 2 :][:1] + pairs[-1:]:
                label = f"{key.replace('_', ' ').capitalize()}, {_row_name(report, flows, pair)}"
                shown[f"{key}_{pair.row}"] = (label, pair)
    if not shown:
        return None
    return Table(
        id="published-results",
        columns=[
            Column("result", "Result"),
            Column("published", "Published", DECIMAL),
            Column("this_review", "This review", DECIMAL),
        ],
        rows=[
            Row([label, pair.old.figure, pair.new.figure], unit=pair.unit, key=key)
            for key, (label, pair) in shown.items()
        ],
    )


def _agreement(report: Report, tables: list[TableComparison]) -> Table:
    def row(table: TableComparison) -> Row:
        pairs = _figures(table)
        measured = [pair for pair in pairs if pair.relative is not None]
        gaps = [abs(pair.relative or 0) * pair.differs for pair in measured]
        typical = median(gaps) if gaps else None
        differing = (pair for pair in measured if pair.differs)
        worst = max(differing, key=lambda pair: abs(pair.relative or 0), default=None)
        where = _row_name(report, table, worst) if worst else None
        if worst and len({pair.column.label for pair in pairs}) > 1:
            where = f"{bracketed(tuple(worst.column.label.split(': ')))}: {where}"
        largest = worst.relative if worst else None
        counts = len(pairs), sum(not pair.differs for pair in pairs)
        return Row([table.title, *counts, typical, largest, where], key=table.id)

    return Table(
        id="published-tables",
        columns=[
            Column("table", "Table"),
            Column("compared", "Compared", COUNT, "Figures"),
            Column("equal", "Equal", COUNT, "Figures"),
            Column("median", "Median", RATE, "Difference"),
            Column("largest", "Largest", RATE, "Difference"),
            Column("where", "Where it is largest", is_printed=False),
        ],
        rows=[row(table) for table in tables],
        facts={
            "has_years": any(p.unit.kind == "year" for t in tables for p in _figures(t)),
            "has_large": any(abs(p.relative or 0) > 1 for t in tables for p in _figures(t)),
        },
    )
