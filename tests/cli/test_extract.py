import csv

import openpyxl
import pytest
from click.testing import CliRunner

from reporter.cli import main

PAGE = """<h2>Index</h2><table><tr><th>Item<th>Amount<tr><td>=1+1<td>-5.17%<tr><td>-A1<td>1,2,3
<tr><td>Code<td>007</table>"""


@pytest.fixture
def extract(tmp_path):
    def run(*out, page=PAGE):
        (tmp_path / "a.html").write_text(page, encoding="utf-8")
        options = [word for name in out for word in ("--out", str(tmp_path / name))]
        return CliRunner().invoke(main, ["extract", str(tmp_path / "a.html"), *options])

    return run


def rows(path):
    return list(csv.reader(path.read_text(encoding="utf-8").splitlines()))


def test_a_folder_keeps_figures_as_printed_and_guards_formulas(extract, tmp_path):
    assert extract("out").exit_code == 0
    index = rows(tmp_path / "out/index.csv")
    assert [row[:3] for row in index] == [["id", "title", "page"], ["index-2", "Index", ""]]
    assert rows(tmp_path / "out/index-2.csv")[1:] == [
        ["'=1+1", "-5.17%"],
        ["'-A1", "1,2,3"],
        ["Code", "007"],
    ]
    assert rows(tmp_path / "out/flags.csv")[1][3:5] == ["Amount", "1,2,3"]


def test_a_workbook_holds_only_text_and_replaces_no_other(extract, tmp_path):
    assert extract("a.xlsx").exit_code == extract("a.xlsx").exit_code == 0
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["index-2"]
    assert {cell.data_type for row in sheet for cell in row} == {"s"}
    assert (sheet["A2"].value, sheet["B4"].value) == ("=1+1", "007")
    assert "already a different file" in extract("a.xlsx", page=PAGE.replace("007", "8")).output


def test_without_out_the_tables_are_listed(extract, tmp_path):
    assert "Index  [flagged]" in extract().output
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]


def test_a_report_with_no_tables(extract):
    result = extract("out", page="<p>Words")
    assert (result.exit_code, "No tables were found" in result.output) == (2, True)
