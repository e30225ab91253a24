"""Files as people keep them give the same table as a clean one, or are refused with the cause."""

from datetime import date

import pytest

from reporter.inputs.folder import Folder
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.files import read_cells

HEAD = "id,sex,birth_date,salary\n"
BODY = "123,male,1958-07-16,70208.5\nZoë,female,1980-01-02,45000\n9,female,1975-12-30,\n"
CLEAN = HEAD + BODY
ROWS = [
    ("123", 0, date(1958, 7, 16), 70208.5),
    ("Zoë", 1, date(1980, 1, 2), 45000),
    ("9", 1, date(1975, 12, 30), None),
]

SAME = {
    "clean": CLEAN,
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "utf-32": CLEAN.encode("utf-32"),
    "windows-1252": CLEAN.encode("cp1252"),
    "separate accent": CLEAN.replace("ë", "e\u0308"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last newline": CLEAN.rstrip(),
    "end-of-file mark": CLEAN + "\x1a",
    "semicolons": CLEAN.replace(",", ";").replace(".5", ",5"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "spaces": CLEAN.replace(",", " , "),
    "quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines()),
    "blank rows": "\n" + HEAD + "\n,,,\n  \n" + BODY + ",,,\n\n",
    "separator after rows": HEAD + BODY.replace("\n", ",\n"),
    "short row": CLEAN.replace("30,\n", "30\n"),
    "headings": "ID,Gender,Date of Birth,Annual Salary (EC$)\n" + BODY,
    "dob": "Id,SEX,D.O.B.,Salary\n" + BODY,
    "letters": CLEAN.replace(",male", ",M").replace("female", "f", 1).replace("female", "Female"),
    "id as a number": CLEAN.replace("123", "123.0"),
    "id kept as text": CLEAN.replace("123", '="123"'),
    "not applicable": CLEAN.replace("30,\n", "30,N/A\n"),
    "units": HEAD + ",,dd/mm/yyyy,EC$\n" + BODY,
    "repeated headings": CLEAN.replace("Zoë", HEAD + "Zoë"),
    "subtotal": CLEAN.replace("Zoë", "Subtotal,,,70208.5\nZoë"),
    "unlabelled total": CLEAN + ",,,115208.5\n",
    "address": CLEAN.replace("salary", "salary,home").replace("45000", '45000,"1 Hill,\nTown"'),
}


@pytest.mark.parametrize("name", SAME)
def test_an_ordinary_file_reads_as_the_clean_one(read, name):
    assert read.rows(SAME[name]) == ROWS


def test_what_is_skipped_is_noted_by_line_and_not_quoted(read):
    text = f"Staff list, 2020\n\n{CLEAN}Total,,,115208.5\n\nSource: payroll, by A. Clerk\n"
    assert read.rows(text) == ROWS
    assert read(text).lines.tolist() == [4, 5, 6]
    assert read.notes == "t.csv: Skipped a title (line 1); totals (line 7); a note (line 9)."


@pytest.mark.parametrize(
    "last", ["M77,,,", "77", ",,,500", "77,male,,", "Total Oil,male,,5", "Total,male,1960-01-15,x"]
)
def test_a_broken_last_record_is_not_taken_for_a_note(read, last):
    assert "line 5" in read.refusal(f"{CLEAN}{last}\n")


def test_a_record_named_total_is_kept(read):
    assert len(read(CLEAN + "Total,male,1960-01-15,5\n")) == 4


def test_every_faulty_cell_is_reported_with_its_line_column_and_value(read):
    lines = read.refusal(HEAD + "1,x,1958-02-30,#DIV/0!\n2,male,,about 5\n").splitlines()
    starts = [
        "t.csv, line 2, sex: 'x' is not one of male, female.",
        "t.csv, line 2, birth_date: '1958-02-30' is not in the calendar.",
        "t.csv, line 2, salary: '#DIV/0!' is a spreadsheet error.",
        "t.csv, line 3, birth_date: The cell is empty.",
        "t.csv, line 3, salary: 'about 5' is not a number.",
    ]
    assert [line[: len(start)] for line, start in zip(lines, starts, strict=True)] == starts


def test_a_fault_in_every_row_is_counted_after_the_first_few(read):
    lines = read.refusal(HEAD + "1,x,1958-02-13,5\n" * 1000).splitlines()
    assert len(lines) == 26
    assert lines[-1].endswith("and 965 more.")


def test_faulty_cells_can_be_handed_back(read):
    text = HEAD + "1,x,1958-02-30,5\nTotal,,,5\n2,male,,x\n"
    table = read(text, options={"keep_faults": True})
    assert table["sex"].tolist() == [-1, 0]
    assert table.empty["birth_date"].tolist() == [True, True]
    assert table.is_unreadable("birth_date").tolist() == [True, False]
    assert table.is_unreadable("salary").tolist() == [False, True]


def test_an_ambiguous_file_is_refused_even_when_faults_are_handed_back(read):
    text = HEAD + "1,male,01/02/1958,5\n"
    assert "date_order" in read.refusal(text, options={"keep_faults": True})


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (HEAD, "no rows"),
        (CLEAN.replace("salary", "wage"), "columns: {salary:"),
        (CLEAN.replace("salary", "salary,Annual Salary"), "columns: {salary:"),
        (CLEAN.replace("salary", "Salary (monthly)"), "scale: {salary:"),
        (CLEAN.replace("70208.5", "70,208.5"), "line 2: The row has more cells"),
        (HEAD + "1,male,1958-07-16,70,208\n", "more cells"),
        (CLEAN.replace("123", '"123'), "line 2: A quotation mark"),
        (CLEAN.replace("123", '"123').replace("9,", '9",'), "line 2: A quotation mark"),
        (CLEAN.replace("70208.5", "US$5").replace("45000", "EC$5"), "different currencies"),
        (CLEAN.replace("Zoë", "Мария").encode("cp1251"), "encoding:"),
        (CLEAN.encode() + "é,male,1960-01-01,\n".encode("cp1252"), "line 5: The file mixes"),
        (b"%PDF-1.7", "a PDF"),
        ("<html><table>", "a web page"),
        (b"PK\x03\x04 broken", "damaged"),
        (b"\xd0\xcf\x11\xe0 broken", "damaged"),
    ],
)
def test_a_refusal_names_the_cause(read, content, cause):
    assert cause in read.refusal(content)


def test_each_setting_decides_what_it_says(read):
    assert read.rows(CLEAN.replace("salary", "Wage"), columns={"salary": "wage"}) == ROWS
    assert (
        read.rows(CLEAN.replace("salary", "salary,annual salary"), ignore="annual salary") == ROWS
    )
    coded = CLEAN.replace("female", "2").replace("male", "1.0")
    assert read.rows(coded, codes={"sex": {"1": "male", "2": "female"}}) == ROWS
    monthly = CLEAN.replace("salary", "Salary (monthly)")
    assert read(monthly, scale={"salary": 12})["salary"][1] == 540_000
    assert read("In thousands\n" + CLEAN, scale="1,000")["salary"][1] == 45_000_000
    assert (
        read(CLEAN.replace("Zoë", "Мария").encode("cp1251"), encoding="cp1251")["id"][1] == "Мария"
    )
    assert read.rows(HEAD + "old,x,x,x\n" + CLEAN, header_row=3) == ROWS
    assert "no column" in read.refusal(CLEAN, separator="tab")


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"columns": {"salry": "x"}}, "Did you mean 'salary'?"),
        ({"scale": {"id": 2}}, "cannot apply"),
        ({"codes": {"sex": {"1": "mail"}}}, "Did you mean 'male'?"),
        ({"sheet": "Data"}, "text file"),
        ({"header_row": 50}, "row 50"),
        ({"encoding": "ascii"}, "not ascii"),
    ],
)
def test_a_setting_that_cannot_apply_is_refused(read, settings, cause):
    assert cause in read.refusal(CLEAN, **settings)


def test_a_misspelt_optional_column_is_pointed_out(read):
    read("age,servise\n1,2\n", (Column("age"), Column("service", optional=True)))
    assert "'servise' is not read. If it is service" in read.notes


def test_columns_not_known_beforehand(read):
    table = read("Age,2020,2021\n20,1%,0.02\n", (Column("age", "age"),), {"others": "rate"})
    assert table.others == ("2020", "2021")
    assert [table[name][0] for name in table.others] == [0.01, 0.02]
    assert "Two columns" in read.refusal("age,a,a\n1,2,3\n", (Column("age"),), {"others": "text"})


def test_age_labels_are_ordered_as_numbers(read):
    labels = ["100+", "Under 20", "20 to 24", "25–29", "30.0", "65 and over"]
    assert read.column("age", labels) == [100, 0, 20, 25, 30, 65]


def test_a_scheme_year_is_named_for_its_end(read):
    assert read.column("year", ["2010-11", "1999/00", "FY 2020", "2021"]) == [
        2011,
        2000,
        2020,
        2021,
    ]


def test_raw_cells(tmp_path):
    (tmp_path / "t.csv").write_text("Rates, 2020\n\nage;qx\n20;0,5\n", encoding="utf-8")
    rows = [["Rates, 2020"], [""], ["age", "qx"], ["20", "0,5"]]
    assert read_cells(Folder(tmp_path), "t.csv") == {"": rows}


def test_lines_are_counted_past_a_cell_of_several_lines(read):
    assert read(SAME["address"]).lines.tolist() == [2, 3, 5]
