"""What we print can be read back, cell for cell."""

from dataclasses import replace
from functools import partial

import pytest

from reporter.comparison.extraction.reader import parse_report
from reporter.render.document import compose
from reporter.render.html import write_html
from reporter.render.pdf import write_pdf
from reporter.render.word import write_docx
from reporter.report.table import MONEY, Column, Row, Table

WIDE = [[f"r{r}", *(987_654_000 + 20 * r + i for i in range(14))] for r in range(3)]
LONG = [[f"line {r}", 1000 + r] for r in range(60)]
WRITERS = {
    "pdf": write_pdf,
    "typst.pdf": partial(write_pdf, engine="typst"),
    "docx": write_docx,
    "html": write_html,
}


def table(name, rows):
    sums = (Column(f"c{i}", f"Sum {i}", MONEY) for i in range(1, len(rows[0])))
    return Table(name, f"The {name} table", [Column("row", "Row"), *sums], list(map(Row, rows)))


@pytest.mark.parametrize("suffix", WRITERS)
def test_long_and_landscape_tables_but_no_chart(sample, suffix):
    text = "{{ table('long') }}\n\n{{ chart('assets') }}\n\n{{ table('wide') }}"
    files = {"text/cash.md": text, "text/assets.md": "{{ table('flows') }}"}
    written = WRITERS[suffix](
        compose(sample(files, tables=[table("wide", WIDE), table("long", LONG)]))
    )
    content = written.encode() if isinstance(written, str) else written
    found = {t.title: t for t in parse_report(content, f"review.{suffix}").tables}
    ours = {title for title in found if "disclosures" not in title}  # every review has that one
    assert ours == {"The long table", "The wide table", "Cash flows"}
    for name, rows in (("long", LONG), ("wide", WIDE)):
        printed = [(label, *(f"{cell:,}" for cell in cells)) for label, *cells in rows]
        assert [row.cells for row in found[f"The {name} table"].rows] == printed
    assert found["The wide table"].columns[14] == "Sum 14 ($)"


def test_typst_does_not_make_a_heading_row_part_of_the_header(sample):
    sheet = table("grouped", [["Cash", 1], ["Pensions", 2]])
    first, second = sheet.rows
    rows = [Row(["Assets"], role="heading"), first, Row(["Liabilities"], role="heading"), second]
    report = sample({"text/cash.md": "{{ table('grouped') }}"}, tables=[replace(sheet, rows=rows)])
    tables = parse_report(write_pdf(compose(report), engine="typst"), "review.pdf").tables
    (found,) = (t for t in tables if t.title == "The grouped table")
    assert list(found.columns) == ["Row", "Sum 1 ($)"]
    assert [row.cells[0] for row in found.rows] == ["Assets", "Cash", "Liabilities", "Pensions"]
