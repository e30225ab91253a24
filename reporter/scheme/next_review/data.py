"""The following review's data: histories are kept, and the rest become empty templates."""

import csv
import io
import re
from collections.abc import Collection
from pathlib import PurePosixPath

from reporter.inputs.draft import Draft
from reporter.inputs.tables.files import read_cells
from reporter.inputs.tables.source import SEPARATORS, TableSource
from reporter.report.formats import listed
from reporter.scheme.analysis.reconciliation.files import data_tables
from reporter.scheme.inputs.schema import SchemeReview


def carry_data(
    draft: Draft, last: SchemeReview, histories: Collection[str], superseded: Collection[str]
) -> None:
    tables, review = data_tables(last), draft.yaml["review"]
    years = listed([str(year) for year in draft.years])
    for name, source in tables.items():
        if name in superseded:
            review.remove(("data", name))
        elif name in histories:
            _carry_history(draft, name, source)
            tasks = draft.needed if name.endswith("accounts") else draft.to_review
            tasks.append(f"Add {years} to {source.file}.")
    for name, source in tables.items():
        if name not in (*histories, *superseded):
            file = _leave_template(draft, name, source)
            draft.needed.append(f"Fill in {file} as at {draft.day}.")
    if any(key[:2] == ("review", "data") for key in draft.last.settings.notes):
        draft.to_review.append("Revise the notes on the data's sources and estimates.")


def _carry_history(draft: Draft, name: str, source: TableSource) -> None:
    """The accounts get an empty row for each new year, if their layout is plain enough."""
    draft.copy(source.file)
    file = draft.name_of(source.file)
    content, rows = draft.files[file], read_cells(draft.last.folder, source).get("", [])
    rows = [row for row in rows if any(row)]
    last_year = str(draft.years[0] - 1)
    if name != "accounts" or not rows or rows[-1][0] != last_year or b"\0" in content:
        return
    separator = re.search(rb'%b"?(.)' % last_year.encode(), content.rstrip().splitlines()[-1])
    newline = b"\r\n" if b"\r\n" in content else b"\n"
    if separator:
        blanks = separator[1] * (len(rows[-1]) - 1)
        added = [str(year).encode() + blanks for year in draft.years]
        draft.files[file] = newline.join([content.rstrip(b"\r\n"), *added, b""])


def _leave_template(draft: Draft, name: str, source: TableSource) -> str:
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
    for setting in ("sheet", "header_row"):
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
