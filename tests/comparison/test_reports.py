"""Comparing reports as they are printed. The differences are planted, or read from the page."""

import json
import shutil

import pytest
from pypdf import PdfWriter

import reporter
from reporter.comparison.arithmetic import check_arithmetic
from reporter.comparison.compare import compare
from reporter.comparison.dates import day_in, year_in
from reporter.comparison.likeness import likeness, words_of
from reporter.comparison.matches import write_matches
from reporter.comparison.typed import side_of_typed
from reporter.inputs.folder import Folder
from reporter.jobs.diff import open_sides
from reporter.render.comparison.page import write_page
from reporter.resources import EXAMPLES
from tests.comparison.invented_reports import EARLIER, LATER, report


@pytest.fixture
def pair(tmp_path):
    return (
        report(tmp_path / "2021.html", "July 1, 2021", *EARLIER),
        report(tmp_path / "2022.html", "July 1, 2022", *LATER),
    )


def moves(records):
    return sorted((record["old"], record["new"]) for record in records)


def test_this_year_meets_last_and_a_projected_year_meets_itself(run, pair):
    result = run("diff", *pair, "--json")
    found = json.loads(result.stdout)
    assert result.exit_code == 1
    assert moves(found["changes"]) == [
        (0.75, 0.744),
        (1210, 1250),
        (14e6, 15e6),  # 2026's benefits, in thousands and in millions
        (50e6, 55e6),
        (60.5e6, 63e6),
        (140.6e6, 146e6),
        (200e6, 215e6),
    ]
    assert found["horizon"] == {"old": [2022, 2027], "new": [2023, 2028]}
    statuses = {table["title"]: table["status"] for table in found["tables"]}
    assert (statuses["Mortality of Men"], statuses["Mortality of Women"]) == ("removed", "added")
    assert moves(found["restated"]) == [(140.6e6, 146e6), (200e6, 201e6)]
    # 131,337 is within rounding of 131,338; 149,100 was printed as 149,010.
    assert [(f["printed"], f["sum"]) for f in found["totals_that_do_not_add"]] == [
        (149_010, 149_100)
    ]


def test_the_views_lead_with_the_key_results_and_say_how_they_matched(run, pair):
    text = " ".join(run("diff", *pair).stdout.split())
    assert text.index("Key results") < text.index("Largest movements") < text.index("Checks")
    assert text.count("2022 to 2027") == 1
    assert "FY2028" not in text
    assert 'this year against last: "July 1, 2021" with "07/01/2022"' in text
    assert "is 149,010, but its parts add down to 149,100" in text
    page = write_page(compare(*open_sides(*pair)))
    assert page.index("Funded ratio") < page.index("The largest movements")


def test_matches_are_saved_corrected_and_reused(run, pair, tmp_path):
    first, file = compare(*open_sides(*pair)), tmp_path / "matches.csv"
    file.write_bytes(write_matches(first.matches))
    again = reporter.diff(*pair, matches=file)
    assert len(again.changes) == len(first.changes)
    with file.open("a", encoding="utf-8") as lines:
        lines.write("table,mortality-of-men,mortality-of-women,,,\n")
    text = file.read_text(encoding="utf-8")
    file.write_text(text.replace(",3. UAAL,", ",,"), encoding="utf-8")
    changes = moves(reporter.diff(*pair, matches=file).changes.to_dict("records"))
    assert (0.0071, 0.0042) in changes
    assert (50e6, 55e6) not in changes
    file.write_text(text.replace("3. UAAL", "3. UAL"), encoding="utf-8")
    result = run("diff", *pair, "--matches", file)
    assert (result.exit_code, "Did you mean '3. UAAL'" in result.stderr) == (2, True)


@pytest.mark.parametrize("name", ["tables", "tables.xlsx"])
def test_extracted_tables_compare_as_their_report_does(run, pair, tmp_path, name):
    run("extract", pair[0], "--out", tmp_path / name)
    assert reporter.diff(tmp_path / name, pair[0]).equal
    found = reporter.diff(tmp_path / name, pair[1]).changes.to_dict("records")
    assert moves(found) == moves(reporter.diff(*pair).changes.to_dict("records"))


@pytest.mark.parametrize(
    ("text", "faults"),
    [
        ("Item,A\nX,10.4\nY,10.4\nTotal,20.9\n", []),
        ("Item,A\nX,10.4\nY,10.4\nTotal,21.0\n", [21.0]),
        ("Item,A,B\nX,10,20\nY,30,40\nSubtotal,40,60\nZ,5,5\nTotal,45,95\n", [95]),
        ("Group,Number,Average age\nX,100,41.0\nY,300,45.0\nTotal,400,44.0\n", []),
        ("Item,A\nIncome,500\nOther,100\nLess costs,200\nTotal,400\n", []),
        ("Item,A\nAssets,500\nMembers,37\nTotal payroll,9000\n", []),
        ("Age,Men,Women,Total\n20,11,12,23\n30,21,22,34\n40,31,32,63\n", [34]),
        ("Year,Member,State,Grant,Total public,Interest,Total\n2020,1,20,30,50,9,60\n", []),
        ("Item,A\n(1) Start,100\n(2) Paid,30\n(3) End: (1) - (2),80\n", [80]),
        ("Year,In,Out,Net\na,90,10,80\nb,95,20,75\nc,99,30,71\nd,120,50,70\ne,150,70,80\n", [71]),
        # 60%, 30% and 30% of one amount are no sum, and nor are figures of one digit.
        (
            "Class,Spouse,Child,Parent\na,200,100,100\nb,300,150,150\nc,400,200,203\n"
            "d,500,250,250\ne,600,300,300\n",
            [],
        ),
        (
            "Case,P,Q,R\na,0.6,0.4,0.3\nb,0.9,0.5,0.3\nc,1.1,0.6,0.2\nd,0.6,0.3,0.2\n"
            "e,0.8,0.4,0.4\n",
            [],
        ),
    ],
)
def test_arithmetic(tmp_path, text, faults):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    found = check_arithmetic(side_of_typed("", Folder(tmp_path)).tables)
    assert [fault.total.figure for fault in found.faults] == faults


@pytest.mark.parametrize(
    ("text", "year"),
    [
        ("July 1, 2019 to June 30, 2020", 2020),
        ("06/30/11#", 2011),
        ("2019/20", 2020),
        ("FY 22", 2022),
        ("31st Dec. 2020", 2020),
        ("$2,020", None),
        ("2,001-2,500", None),
        ("Age 60", None),
    ],
)
def test_years(text, year):
    assert year_in(text) == year


def test_a_date_that_could_be_read_two_ways_has_no_day():
    assert day_in("07/01/2022") is None


@pytest.mark.parametrize(
    "labels",
    [
        ("Accrued liability", "Unfunded accrued liability"),
        ("Employer contributions", "Employee contributions"),
        ("Market value of assets", "Actuarial value of assets"),
        ("Retirement at 60", "Retirement at 65"),
        ("Salary", "Average salary"),
    ],
)
def test_labels_that_look_alike_and_are_not(labels):
    assert likeness(*map(words_of, labels)) == 0


def test_pages_of_two_published_reports(public, tmp_path):
    """The figures were read from the pages. `scripts/measure_matching.py` takes the whole."""
    for year, pages in ((2020, (5, 19)), (2022, (5, 26))):
        writer = PdfWriter()
        writer.append(public / f"reports/ms-pers-{year}.pdf", pages=[page - 1 for page in pages])
        writer.write(tmp_path / f"{year}.pdf")
    found = reporter.diff(tmp_path / "2020.pdf", tmp_path / "2022.pdf").data
    assert {(149_855, 144_416), (0.605, 0.613), (0.588, 0.592)} <= set(moves(found["changes"]))
    # Funding progress: six columns for each of 2013 to 2020.
    assert (found["repeated_figures_checked"], found["restated"]) == (48, [])


def test_our_own_word_file_alone_finds_no_change(built, tmp_path):
    output, folder = built("starters/pension-fund"), EXAMPLES / "starters/pension-fund"
    same = reporter.diff(shutil.copy(output / "review.docx", tmp_path), folder)
    assert same.equal
    assert same.tables.loc["cash-flow", "cells_compared"] > 50


@pytest.mark.parametrize(
    ("name", "earned"),
    [("starters/pension-fund", 0.05), pytest.param("anguilla-2020", 0.025, marks=pytest.mark.slow)],
)
def test_our_own_pdf_alone_finds_no_change_until_an_assumption_changes(
    name, earned, built, tmp_path
):
    output, folder = built(name), EXAMPLES / name
    alone = shutil.copy(output / "review.pdf", tmp_path)
    same = reporter.diff(alone, folder)
    printed = (output / "review.html").read_text(encoding="utf-8").count("<table>")
    assert (same.equal, (same.tables["status"] == "equal").sum()) == (True, printed)
    assert same.data["totals_that_do_not_add"] == []
    changed = reporter.load(folder, {"basis.investment_return": "4%"})
    changes = (
        reporter.diff(alone, changed).changes.set_index(["table", "row", "column"]).sort_index()
    )
    setting = changes.loc[("main-assumptions", "basis.investment_return", "value")]
    assert (setting["old"], setting["new"]) == (earned, "4%")
    # The return moves the assets, and no member's benefit.
    moved = set(changes.loc["cash-flow"].index.get_level_values("column"))
    assert "net_assets" in moved
    assert not moved & {"contributions", "benefits"}
