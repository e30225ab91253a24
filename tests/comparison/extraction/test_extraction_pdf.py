"""PDFs written here word by word, and published ones whose cells have been labelled."""

import csv
import io

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from reporter.comparison.extraction import limits
from reporter.comparison.extraction.reader import parse_report
from reporter.errors import InputError


def saved(writer):
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()


def names(**entries):
    return DictionaryObject(
        {
            NameObject(f"/{k}"): NameObject(v) if isinstance(v, str) else v
            for k, v in entries.items()
        }
    )


def typed(*pages, sideways=False):
    """Each page's text in a typewriter's face. A digit after ^ is small and raised."""
    writer = PdfWriter()
    font = names(Type="/Font", Subtype="/Type1", BaseFont="/Courier")
    for text in pages:
        page = writer.add_blank_page(600, 600)
        page[NameObject("/Resources")] = names(Font=names(F=font))
        drawing = "0 1 -1 0 600 0 cm " * sideways + "BT /F 10 Tf 12 TL 40 500 Td"
        for line in text.splitlines():
            first, *marked = line.replace("(", r"\(").replace(")", r"\)").split("^")
            drawing += f" ({first}) '"
            for part in marked:
                drawing += f" /F 6 Tf 4 Ts ({part[0]}) Tj /F 10 Tf 0 Ts ({part[1:]}) Tj"
        stream = DecodedStreamObject()
        stream.set_data(f"{drawing} ET".encode())
        page.replace_contents(stream)
    return writer


def tables(*pages, sideways=False):
    return parse_report(saved(typed(*pages, sideways=sideways)), "a.pdf").tables


BALANCE = """
Table 2: Balance sheet (in thousands)

                                     Men                Women
                               2023       2022      2023      2022
1.  Assets
      Bonds ...........     $ 1,200    $   900   $   700   $   650
      Shares^1 .........         (35)        40        12        11^2
2.  Benefits that are due
    to former members           410        380       200       190

Table 3: Members

Group         Number
Active           120
Retired           45
"""


@pytest.mark.parametrize("sideways", [False, True])
def test_two_tables_without_rules(sideways):
    balance, members = tables(BALANCE, sideways=sideways)
    assert (balance.title, balance.units) == ("Balance sheet (in thousands)", "in thousands")
    assert balance.columns[1:] == ("Men > 2023", "Men > 2022", "Women > 2023", "Women > 2022")
    assert [(row.parents, row.cells) for row in balance.rows] == [
        ((), ("1. Assets", "", "", "", "")),
        (("1. Assets",), ("Bonds", "$ 1,200", "$ 900", "$ 700", "$ 650")),
        (("1. Assets",), ("Shares", "(35)", "40", "12", "11")),
        ((), ("2. Benefits that are due to former members", "410", "380", "200", "190")),
    ]
    assert [mark.mark for mark in balance.marks] == ["1", "2"]
    assert (members.columns, members.rows[1].cells) == (("Group", "Number"), ("Retired", "45"))


HEAD = "Year     Income     Outgo\n"
FIRST = f"Table 1: Cash flow\n\n{HEAD}2024        100        90\n2025        110        95"
REST = "2026        120        99\n2027        130       104"


@pytest.mark.parametrize("top", ["", HEAD, f"Table 1 (continued)\n\n{HEAD}"])
def test_a_table_runs_over_pages(top):
    (table,) = tables(FIRST, top + REST)
    assert [(row.label, row.page) for row in table.rows] == [
        ("2024", 1),
        ("2025", 1),
        ("2026", 2),
        ("2027", 2),
    ]


@pytest.mark.parametrize(
    "top", ["Table 2: Cash flow", "For those who joined later it is as follows:"]
)
def test_another_table_of_the_same_shape_is_kept_apart(top):
    assert len(tables(FIRST, f"{top}\n\n{HEAD}{REST}")) == 2


def test_tables_side_by_side():
    men, women = tables(
        "Table 1: Men              Table 2: Women\n\n"
        "Age      Rate             Age      Rate\n"
        "60       0.12             55       0.08\n"
        "61       0.15             56       0.09"
    )
    assert (men.rows[1].cells, women.rows[1].cells) == (("61", "0.15"), ("56", "0.09"))


def test_contents_and_a_chart_are_not_tables():
    contents = "Contents\n\nSummary .......... 1\nResults .......... 4\nData ............. 9"
    chart = "Chart 1: Assets\n\n300      30%\n\n200      20%\n\n100      10%\n\n  0       0%"
    assert tables(contents, chart) == []


def scan():
    content = io.BytesIO()
    Image.new("L", (60, 80), 200).save(content, "PDF")
    return content


def test_a_scanned_file_is_refused_and_a_scanned_page_is_named():
    with pytest.raises(InputError, match="it is scanned"):
        parse_report(scan().getvalue(), "a.pdf")
    writer = typed(FIRST)
    writer.append(scan())
    assert parse_report(saved(writer), "a.pdf").warnings[0].endswith("not read: 2.")


def test_a_locked_file():
    writer = typed(FIRST)
    writer.encrypt("secret")
    with pytest.raises(InputError, match="locked with a password"):
        parse_report(saved(writer), "a.pdf")


def test_progress_and_the_limit_of_pages(monkeypatch):
    content, steps = saved(typed(FIRST, REST)), []
    parse_report(content, "a.pdf", steps.append)
    assert steps[-1] == "Reading page 2 of 2 (a.pdf)"
    monkeypatch.setattr(limits, "PAGES", 1)
    with pytest.raises(InputError, match="2 pages, and the limit is 1"):
        parse_report(content, "a.pdf")


@pytest.mark.parametrize("name", ["ms-pers-2020", "opm-csrdf-2015", "waltham-2017"])
def test_labelled_cells_of_published_reports(public, name):
    """Only the labelled pages are read. scripts/measure_extraction.py reads the whole."""
    with (public / "reports/cells.csv").open(encoding="utf-8") as file:
        labels = [label for label in csv.DictReader(file) if label["file"] == f"{name}.pdf"]
    pages = sorted({int(label["pdf_page"]) for label in labels})
    writer = PdfWriter()
    writer.append(PdfReader(public / f"reports/{name}.pdf"), pages=[page - 1 for page in pages])

    def close(text):
        return text.replace(" ", "").replace("’", "'")

    found = {
        (pages[row.page - 1], close(row.label), close(cell))
        for table in parse_report(saved(writer), "a.pdf").tables
        for row in table.rows
        for cell in row.cells[1:]
    }
    wanted = [
        (int(label["pdf_page"]), close(label["row"].split(" > ")[-1]), close(label["printed"]))
        for label in labels
    ]
    assert sum(cell in found for cell in wanted) >= 0.92 * len(wanted)
