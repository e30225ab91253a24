"""Censuses as clerks keep them. Every person is invented."""

import io
import zipfile
from datetime import date, datetime

import numpy as np
import pytest
import xlsxwriter

from reporter.errors import InputError
from reporter.inputs import limits
from reporter.inputs.folder import Folder
from reporter.pension_fund.inputs.census.reading import read_census
from reporter.pension_fund.inputs.employer_names import name_in_data
from reporter.scheme.inputs.census.source import CensusSource

HEAD = ["id", "status", "sex", "dob", "hired", "salary", "pension"]
ANN = ["A1", "active", "F", "1980-03-14", "2005-09-01", 36_000, ""]
BOB = ["A2", "active", "M", "1975-11-22", "2001-02-15", 48_000, ""]
RAY = ["R1", "retired", "M", "1955-06-19", "", "", 12_000]
TIDY = [HEAD, ANN, BOB, RAY]
VALUED = [("A1", 0, "1980-03-14", 36_000), ("A2", 0, "1975-11-22", 48_000)]
VALUED += [("R1", 1, "1955-06-19", 12_000)]
MONTHLY_RAY = [*RAY[:-1], 1000]
STAFF = [["PSPF No.", "Gender", "D.O.B.", "Date of Appointment", "Monthly Salary (EC$)"]]
STAFF += [["A1", *ANN[2:5], 3000], ["A2", *BOB[2:5], 4000]]
PENSIONERS = [["Pension No", "Sex", "DOB", "Annual Pension"], ["R1", "M", "19/06/1955", 12_000]]


def workbook(sheets, finish=lambda sheet: None, **options):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, options) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            finish(sheet)
            for row, cells in enumerate(rows):
                sheet.write_row(row, 0, cells)
    return content.getvalue()


@pytest.fixture
def read(tmp_path):
    def members(content, **settings):
        if isinstance(content, list):
            content = "\n".join(",".join(map(str, row)) for row in content).encode()
        (tmp_path / "c").write_bytes(workbook(content) if isinstance(content, dict) else content)
        folder = Folder(tmp_path)
        found = read_census(folder, CensusSource(file="c", **settings), date(2025, 12, 31)).members
        members.warnings = "\n".join(map(str, folder.warnings))
        members.notes = "\n".join(map(str, folder.all_notes()))
        return found

    return members


def valued(members):
    amounts = np.where(members.status == 0, members.salary, members.pension).round(6)
    births = members.birth_date.astype(str)
    return list(zip(members.member_id, members.status, births, amounts, strict=True))


def headed(heading, *rows):
    return [[*HEAD[:-1], heading], ANN, BOB, *rows]


def with_column(heading, *cells, rows=TIDY):
    return [[*row, cell] for row, cell in zip(rows, (heading, *cells), strict=True)]


def without_status(row):
    return [row[0], *row[2:]]


SAME = {
    "a sheet for each status": {"Active Members": STAFF, "Pensioners": PENSIONERS},
    "equal headings": {"One": [HEAD, ANN, BOB], "Two": [HEAD, RAY]},
    "status in the titles": {"1": [["Actives"], *STAFF], "2": [["Retirees"], *PENSIONERS]},
    "beside leavers": {"All": TIDY, "Leavers": [HEAD[:4], ["X", "resigned", "F", "1990-01-20"]]},
    "beside a copy of some": {"All": TIDY, "Pensioners": [PENSIONERS[0], ["R1", *RAY[2:4], 1]]},
    **{h: headed(h, MONTHLY_RAY) for h in ("Pension ($/mo)", "Pension pcm", "Mthly pension")},
    **{h: headed(h, MONTHLY_RAY) for h in ("Pension p/m", "monthly_pension")},
    "thousands": headed("Pension ($'000)", [*RAY[:-1], 12]),
    "weekly": headed("Weekly pension", [*RAY[:-1], 12_000 / 52]),
    "upper heading": {"S": [[*[""] * 5, "Annual", "Monthly"], *headed("pension", MONTHLY_RAY)]},
    "title": [["Pensions are monthly amounts"], *headed("pension", MONTHLY_RAY)],
    "closing note": [*headed("pension", MONTHLY_RAY), ["Note: pensions are per month"]],
    "a monthly report": [["Pension Fund monthly report"], *TIDY],
    "frequency": with_column("Frequency", "Annual", "A", "M", rows=headed("pension", MONTHLY_RAY)),
    "a row of units": [HEAD, [*[""] * 5, "p.a.", "pcm"], ANN, BOB, MONTHLY_RAY],
    "both in a title": [["Monthly pensions and annual pay"], *headed("pension", MONTHLY_RAY)],
    "one column of amounts": with_column(
        "Frequency",
        "Annual",
        "Annual",
        "Monthly",
        rows=[[*HEAD[:5], "Salary/Pension"], ANN[:6], BOB[:6], [*RAY[:5], 1000]],
    ),
    "beside families": {"All": TIDY, "Spouses": [["id", "sex", "dob"], ["S", "F", "1977-01-15"]]},
    "pensions alone": with_column(
        "Payments per year", "", "", 12, rows=headed("pension", MONTHLY_RAY)
    ),
    "paid weekly": with_column("Pay frequency", "Monthly", "Weekly", ""),
    "two rows": [
        ["ID", "Status", "Sex", "Date of", "", "Annual amount", ""],
        ["", "", "", "Birth", "Hire", "Salary", "Pension"],
        *TIDY[1:],
    ],
    "statuses among the rows": [
        *(without_status(HEAD), ["ACTIVE MEMBERS"], without_status(ANN), without_status(BOB)),
        *(["PENSIONERS"], without_status(RAY)),
    ],
    "html": "".join(
        ["<html><table>", *("<tr>" + "".join(f"<td>{c}</td>" for c in row) for row in TIDY)]
    ).encode(),
}


@pytest.mark.parametrize("name", SAME)
def test_it_is_valued_as_the_tidy_census(read, name):
    assert valued(read(SAME[name])) == VALUED


@pytest.mark.parametrize("name", ["Pension ($/mo)", "title", "upper heading"])
def test_a_unit_is_applied_once(read, name):
    assert valued(read(SAME[name], scale={"pension": 12})) == VALUED


def test_a_scale_leaves_alone_the_sheets_that_state_their_unit(read):
    assert valued(read(SAME["a sheet for each status"], scale="12")) == VALUED


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (headed("Pension (bi-monthly)", RAY), "scale: {pension:"),
        (with_column("Frequency", "Annual", "Hourly", "Annual"), "line 3"),
        ([["Monthly pension payroll"], *TIDY], "scale: {pension:"),
        ({"Actives": STAFF, "Inactive": PENSIONERS}, "codes: {status: {Inactive:"),
        ({"Nov": TIDY, "Dec": TIDY}, "list the same people"),
        ({"Actives": STAFF, "Pensioners": [row[::2] for row in PENSIONERS]}, "no column 'sex'"),
        ({"Staff": STAFF, "Others": PENSIONERS}, "codes: {status: {Staff:"),
    ],
)
def test_what_is_unclear_is_refused(read, content, cause):
    with pytest.raises(InputError) as refusal:
        read(content)
    assert cause in str(refusal.value)


def test_the_settings_that_refusals_propose_work(read):
    codes = {"status": {"Staff": "active", "Others": "retired"}}
    assert valued(read({"Staff": STAFF, "Others": PENSIONERS}, codes=codes)) == VALUED
    assert valued(read({"Nov": TIDY, "Dec": TIDY}, sheet="Dec", ignore="Nov")) == VALUED
    assert not read.warnings
    parts = with_column("Allowance", 1, 2, "")
    assert read(parts, columns={"salary": "salary + Allowance"}).salary[1] == 48_002


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (with_column("Date of Death", "", "", "2024-01-01"), "seems to give deaths (line 4)"),
        (with_column("Purchased service", 1, "", ""), "seems to give service"),
        (with_column("Weighting", 1, 2, 3), "Columns not read: 'Weighting'"),
        (with_column("exit_cause", "", "", "Deceased"), "exit is death, but the member is valued"),
        (workbook({"S": TIDY}, lambda s: s.set_row(3, options={"hidden": 1})), "hidden"),
        ({"All": TIDY, "Deferred": [HEAD]}, "nobody under them"),
        ({"All": TIDY, "Others": PENSIONERS}, "'Others' is not read, but seems to list people"),
    ],
)
def test_what_may_matter_is_named(read, content, warning):
    assert valued(read(content)) == VALUED
    assert warning in read.warnings


def test_what_cannot_matter_is_only_listed(read):
    read({"All": with_column("Surname", "a", "b", "c"), "Notes": [["Sent by the clerk"]]})
    assert not read.warnings
    assert "Columns not read: 'Surname'" in read.notes
    assert "Sheets not read: 'Notes'" in read.notes


@pytest.mark.parametrize(
    ("heading", "given"), [("Years of Credited Service", 1.5), ("Service (months)", 18)]
)
def test_credited_service(read, heading, given):
    assert read(with_column(heading, given, given, "")).credited_service[0] == 1.5


def test_serial_numbers_in_a_workbook_that_counts_from_1904(read):
    serial = (datetime(1980, 3, 14) - datetime(1904, 1, 1)).days
    rows = [HEAD, [*ANN[:3], serial, *ANN[4:]], BOB, RAY]
    assert valued(read(workbook({"S": rows}, date_1904=True))) == VALUED


def test_an_age_stands_in_for_a_date_of_birth(read):
    rows = [[*HEAD[:3], "Age", *HEAD[4:]], [*ANN[:3], 45, *ANN[4:]]]
    assert abs(read(rows).birth_date[0] - np.datetime64("1980-07-01")).astype(int) <= 1
    assert "Only an age is given" in read.warnings


@pytest.mark.parametrize(
    "content",
    [
        workbook(
            {"S": with_column("Employer", "Police", "", "Works")},
            lambda s: s.merge_range("H2:H3", ""),
        ),
        [HEAD, ["Department: Police"], ANN, BOB, ["Works"], RAY],
        [["Police"], HEAD, ANN, BOB, [], ["Works"], HEAD, RAY],
        {"Police": [HEAD, ANN, BOB], "Works": [HEAD, RAY]},
    ],
    ids=["merged", "among the rows", "over repeated headings", "sheets"],
)
def test_an_employer_given_once_for_many_rows(read, content):
    assert read(content).employer.tolist() == ["Police", "Police", "Works"]


def test_initials_are_matched_or_questioned(read):
    force, office = "Royal Island Police Force", "Roads Inspection Permits Facility"
    assert set(read(with_column("Agency", force, "R.I.P.F.", force.upper())).employer) == {force}
    unclear = with_column("Agency", force, "RIPF", office)
    assert len(set(read(unclear).employer)) == 3
    assert "'RIPF' (1 record) may be" in read.warnings
    assert read(unclear, employers={force: ["RIPF"]}).employer[1] == force
    assert name_in_data("RIPF", {force}, {}) == force
    assert name_in_data(force, {"RIPF"}, {}) == "RIPF"
    assert name_in_data("RIPF", {force, office}, {}) == "RIPF"


def test_a_yearly_salary_among_monthly_ones(read):
    pay = [3000, 3200, 3500, 3900, 4100, 4400, 45_000]
    rows = [
        STAFF[0],
        *([f"A{i}", "F", f"198{i}-03-14", "2010-01-13", p] for i, p in enumerate(pay)),
    ]
    assert read({"Actives": rows}).salary[-1] == 540_000
    assert "looks like a yearly amount" in read.warnings
    assert read({"Actives": rows}, rules={"yearly_amounts": "divide"}).salary[-1] == 45_000


def test_cells_that_do_not_say_where_they_are_count_towards_the_limit(read, monkeypatch):
    cell = "<c><v>1</v></c>"
    rows = f"<row>{cell * 20}</row>" + f"<row>{cell}</row>" * 20
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook({"S": []}))) as old,
        zipfile.ZipFile(content, "w") as new,
    ):
        for name in old.namelist():
            filled = f"<sheetData>{rows}</sheetData>".encode()
            new.writestr(name, old.read(name).replace(b"<sheetData/>", filled))
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 400)
    with pytest.raises(InputError, match="more than the limit of 400 cells"):
        read(content.getvalue())
