"""The following review's data: histories are kept, and the rest become empty templates."""

import re
from collections.abc import Collection

from reporter.inputs.draft import Draft
from reporter.inputs.draft_tables import leave_template
from reporter.inputs.tables.files import read_cells
from reporter.inputs.tables.source import TableSource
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
    emptied = {n: source for n, source in tables.items() if n not in (*histories, *superseded)}
    if files := [leave_template(draft, name, source) for name, source in emptied.items()]:
        draft.needed.append(f"Fill in or replace {listed(files)}, as at {draft.day}.")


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
