"""Empty tables for the following review's data."""

import csv
import io
import re
from pathlib import PurePosixPath

from reporter.inputs.draft import Draft
from reporter.inputs.tables.files import read_cells
from reporter.inputs.tables.source import SEPARATORS, TableSource


def leave_template(draft: Draft, name: str, source: TableSource) -> str:
    """Only the headings are carried over, so that no record can be valued a second time."""
    key, file = ("data", *name.split(".")), draft.name_of(source.file)
    review = draft.yaml["review"]
    headings, is_text = _headings(draft, source)
    then = str(draft.years[0] - 1)
    path = PurePosixPath(file)
    path = path.with_name(path.name.replace(then, str(draft.day.year)))
    if not is_text or source.sheet or str(path) in draft.files:
        path = path.with_name(f"{key[-1]}.csv")
    if str(path) != file:
        review.set((*key, "file") if review.has((*key, "file")) else key, str(path))
    for setting in ("sheet", "sheets", "header_row"):
        review.remove((*key, setting))
    text = io.StringIO()
    delimiter = SEPARATORS[source.separator or "comma"]
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerow(headings)
    draft.files[str(path)] = text.getvalue().encode(source.encoding or "utf-8", "replace")
    return str(path)


def _headings(draft: Draft, source: TableSource) -> tuple[list[str], bool]:
    """The fullest row near the top that holds only words, and whether the file is plain text."""
    sheets = read_cells(draft.last.folder, source)
    chosen = [sheets[source.sheet]] if source.sheet in sheets else list(sheets.values())
    row = source.header_row
    rows = [r for sheet in chosen for r in (sheet[row - 1 : row] if row else sheet[:30])]
    worded = [r for r in rows if all(re.search(r"[^\W\d]", cell) for cell in r if cell)]
    fullest = max(worded, key=lambda r: sum(map(bool, r)), default=[])
    return [cell for cell in fullest if cell], "" in sheets
