"""A table as CSV: one header row, and unrounded values."""

import csv
from io import StringIO

from reporter.report.records import as_text, guarded, records
from reporter.report.table import Table


def write_csv(table: Table) -> bytes:
    columns, rows = records(table)
    text = StringIO()
    writer = csv.writer(text)
    writer.writerow(guarded(column.key) for column in columns)
    for row in rows:
        writer.writerow(guarded(c) if isinstance(c, str) else as_text(c) for c in row.cells)
    return text.getvalue().encode("utf-8")
