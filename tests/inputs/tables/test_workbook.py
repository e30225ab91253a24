"""The samples hold invented members, and were saved by LibreOffice."""

import io
from datetime import date
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.files import read_cells

SAMPLES = Path(__file__).parent / "samples"
AMOUNTS = (Column("age", "age"), Column("amount", blanks=True))
each_format = pytest.mark.parametrize("name", ["members.xlsx", "members.xls", "members.ods"])


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "Hidden" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


@each_format
def test_each_format_gives_the_same_table(read, name):
    assert read.rows((SAMPLES / name).read_bytes()) == [
        ("123", 0, date(1958, 7, 16), 70208.5),
        ("A7", 1, date(1980, 1, 2), 45000),
        ("9", 1, date(1975, 12, 30), None),
    ]
    assert read.notes == "t.csv, sheet 'Members': Skipped a title (line 1); totals (line 7)."


@each_format
def test_an_error_is_not_an_empty_cell(read, name):
    refusal = read.refusal((SAMPLES / name).read_bytes(), AMOUNTS)
    assert "sheet 'Errors', line 3, amount: '#DIV/0!'" in refusal
    assert "line 4, amount: '#N/A'" in refusal


@each_format
def test_raw_cells_of_every_sheet(name):
    sheets = read_cells(Folder(SAMPLES), name)
    assert sheets["Members"][3] == ["123", "M", "1958-07-16", "70208.5"]
    assert sheets["Errors"][2] == ["21", "#DIV/0!"]


def test_a_formula_with_no_saved_result_is_refused(read):
    content = workbook(A=[["age", "amount"], [20, "=2*3"]])
    assert "line 2, amount: The formula has no saved result" in read.refusal(content, AMOUNTS)


def test_a_formula_with_a_stand_in_result_is_refused(read):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_row(2, 1, ["age", "amount"])
        sheet.write_row(3, 1, [20, "=2*3"])
    assert "line 4, amount: The formula" in read.refusal(content.getvalue(), AMOUNTS)


def test_a_choice_of_sheets_is_the_authors(read):
    content = workbook(Old=[["age", "amount"], [20, 1]], New=[["age", "amount"], [20, 2]])
    assert "'Old', 'New'. To choose one, add 'sheet: " in read.refusal(content, AMOUNTS)
    assert read.rows(content, AMOUNTS, sheet="new") == [(20, 2)]
    assert "Did you mean 'New'?" in read.refusal(content, AMOUNTS, sheet="News")


def test_a_visible_sheet_comes_before_a_hidden_one(read):
    content = workbook(Hidden=[["age", "amount"], [20, 1]], New=[["age", "amount"], [20, 2]])
    assert read.rows(content, AMOUNTS) == [(20, 2)]


def test_a_number_cell_is_never_subject_to_the_decimal_mark(read):
    content = workbook(A=[["age", "amount"], [20, 1.234], [21, "12,5"]])
    assert read.rows(content, AMOUNTS) == [(20, 1.234), (21, 12.5)]
