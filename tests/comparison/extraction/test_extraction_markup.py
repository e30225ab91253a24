"""Word and HTML tables, typed here so that what they print is known."""

import io

import docx
import pytest

from reporter.comparison.extraction import limits
from reporter.comparison.extraction.reader import parse_report
from reporter.errors import InputError

ACCOUNTS = """<h2>Accounts</h2><p>Table 4: Net assets ($ thousands)</p><table>
<tr><td rowspan=2></td><td colspan=4>Year to June</td></tr>
<tr><td colspan=2>2023</td><td colspan=2>2022</td></tr>
<tr><td colspan=5>Income</td></tr>
<tr><td>&nbsp;&nbsp;Contributions<sup>1</sup></td><td>$</td><td>1,200</td><td>$</td><td>900</td>
<tr><td>&nbsp;&nbsp;Gains .......</td><td></td><td>(35)<sup>2</sup></td><td colspan=2>1,2,3</td>
<tr><td>Net</td><td>$</td><td>1,165</td><td>$</td><td>–</td></tr>
</table><p>Note: unaudited.</p>"""


def test_html_with_merged_headings_signs_marks_and_leaders():
    (table,) = parse_report(ACCOUNTS.encode(), "a.html").tables
    assert (table.id, table.number, table.units) == (
        "net-assets-thousands",
        "Table 4",
        "$ thousands",
    )
    assert table.columns == ("", "Year to June > 2023", "Year to June > 2022")
    assert [(row.parents, row.cells) for row in table.rows] == [
        ((), ("Income", "", "")),
        (("Income",), ("Contributions", "$ 1,200", "$ 900")),
        (("Income",), ("Gains", "(35)", "1,2,3")),
        ((), ("Net", "$ 1,165", "$ –")),
    ]
    assert [(mark.mark, mark.row, mark.column) for mark in table.marks] == [
        ("1", 1, 0),
        ("2", 2, 1),
    ]
    assert [(flag.row, flag.column) for flag in table.flags] == [(2, 2)]
    assert table.notes == ("Note: unaudited.",)


def test_word_with_merged_cells_and_a_table_typed_with_tabs():
    document = docx.Document()
    document.add_paragraph("Table 1. Members", "Caption")
    table = document.add_table(3, 3)
    table.cell(0, 0).merge(table.cell(1, 0)).text = "Age"
    table.cell(0, 1).merge(table.cell(0, 2)).text = "Active"
    for (n, i), text in {
        (1, 1): "Men",
        (1, 2): "Women",
        (2, 0): "20–24",
        (2, 1): "7",
        (2, 2): "9",
    }.items():
        table.cell(n, i).text = text
    table.cell(2, 2).paragraphs[0].add_run("3").font.superscript = True
    document.add_heading("Costs")
    for line in ("\t2023\t2022", "Pensions\t\t50\t40", "Grants\t\t5\t4"):
        document.add_paragraph(line)
    content = io.BytesIO()
    document.save(content)
    members, costs = parse_report(content.getvalue(), "a.docx").tables
    assert members.columns == ("Age", "Active > Men", "Active > Women")
    assert [row.cells for row in members.rows] == [("20–24", "7", "9")]
    assert (costs.title, costs.columns) == ("Costs", ("", "2023", "2022"))
    assert costs.rows[1].cells == ("Grants", "5", "4")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.docx", b"\xd0\xcf\x11\xe0", "locked with a password"),
        ("a.docx", b"text", "not a Word file"),
        ("a.pdf", b"text", "not a PDF"),
        ("a.doc", b"", "save it as .docx"),
        ("a.html", b"<table><tr><td colspan=1000 rowspan=999>x" + b"<tr>" * 600, "500,000 cells"),
    ],
    ids=["locked", "not-word", "not-pdf", "old-word", "huge"],
)
def test_files_that_cannot_be_read_are_named(name, content, message):
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        parse_report(content, name)


def test_the_limit_of_size(monkeypatch):
    monkeypatch.setattr(limits, "REPORT_BYTES", 10)
    with pytest.raises(InputError, match="larger than the limit"):
        parse_report(ACCOUNTS.encode(), "a.html")
