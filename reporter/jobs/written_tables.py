"""Tables that a review's text sets out itself, which its report prints but no data file holds."""

from reporter.comparison.compare import compare
from reporter.comparison.extraction.printed import PrintedReport, PrintedRow, PrintedTable
from reporter.comparison.extraction.reader import parse_report
from reporter.comparison.printed import side_of_printed
from reporter.comparison.sides import Side, SideTable
from reporter.inputs.folder import Folder
from reporter.inputs.names import key_of
from reporter.render.content import Grid, plain, walk
from reporter.report.report import Report

_PAGE = "review.html"


def written_in_review(name: str, report: Report) -> list[SideTable]:
    from reporter.render.document import compose

    tables: list[PrintedTable] = []
    for part in compose(report).parts:
        for block in walk(part.blocks):
            if isinstance(block, Grid) and block.id not in report.tables:
                table_id = block.id or key_of(block.title, "-") or f"text-{len(tables) + 1}"
                headings = tuple((plain(column.heading),) for column in block.columns)
                rows = tuple(PrintedRow(tuple(map(plain, row.cells))) for row in block.rows)
                tables.append(PrintedTable(table_id, block.title, headings, rows))
    return side_of_printed(name, PrintedReport(tables)).tables


def written_in_output(side: Side, folder: Folder) -> list[SideTable]:
    """Those of the output's web page that meet none of its data files."""
    if not folder.exists(_PAGE):
        return []
    page = side_of_printed(side.name, parse_report(folder.read(_PAGE), _PAGE))
    return [table.old for table in compare(page, side).having("removed") if table.old]
