"""What the review says about a census of invented members."""

import shutil

import pytest

from reporter.inputs.overlay import changes_from
from reporter.jobs.loading import load
from reporter.pension_fund.exhibits import data_checks
from reporter.pension_fund.inputs.data import read_membership
from reporter.render.wording.captions import worded
from reporter.report.report import Report

HEAD = "member_id,status,sex,birth_date,hire_date,salary,pension\n"
ACTIVES = "".join(f"ZQ{i},active,F,19{60 + i}-06-15,2005-03-01,50000,\n" for i in range(25))
FAULTY = (
    "ZQ50,active,M,,2005-03-01,61000,\nZQ51,active,M,,2005-03-01,62000,\n"
    "ZQ52,active,M,,2005-03-01,63000,\nZQ53,retired,,1950-02-17,,,12345\n"
)
RULES = {"review.data.census.rules": {"birth_date": "average", "sex": "exclude"}}


def report_on(folder, text, changes):
    (folder / "members.csv").write_text(text, encoding="utf-8")
    review = load(folder, changes_from(changes), folder / "members.csv")
    report = Report(review, [], {})
    data_checks.add(report, review, read_membership(review).census)
    return worded(report)


def cells(report, table):
    return {row.key: list(row.cells[1:]) for row in report.tables[table].rows}


def test_each_rule_is_disclosed_with_its_records_and_money(example):
    report = report_on(example(), HEAD + ACTIVES + FAULTY, RULES)
    assert cells(report, "census-records") == {
        "active": [28, 0, 28],
        "retired": [1, 1, 0],
        "total": [29, 1, 28],
    }
    assert cells(report, "census-findings") == {
        "sex-missing": ["Excluded", 1, None, "under $100,000"],
        "birth-date-missing": ["Average of like members used", 3, 186_000, None],
    }
    assert [tie.passed for tie in report.tie_outs] == [True]


@pytest.fixture
def with_previous(example, tmp_path):
    folder, earlier = example(), tmp_path / "earlier"
    shutil.copytree(folder, earlier)
    text = (
        "{format: 1, kind: pension-fund, title: T, name: N, client: C, valuation_date: 2019-12-31,"
        " data: {as_at: 2019-12-31, accounts: data/accounts.csv, census: members.csv}}"
    )
    (earlier / "basis.yaml").write_text(
        (folder / "basis.yaml").read_text(encoding="utf-8").replace("{2021: 0%", "{2020: 0%"),
        encoding="utf-8",
    )
    (earlier / "scenarios.yaml").unlink()
    (earlier / "review.yaml").write_text(text, encoding="utf-8")
    (earlier / "members.csv").write_text(HEAD + ACTIVES, encoding="utf-8")
    return folder


def test_changes_since_the_last_census(with_previous):
    now = ACTIVES.replace("1960-06", "1961-06").replace("ZQ1,active,F", "ZQ1,active,M")
    now = now.replace("ZQ2,", "ZQ99,").replace("1963-06-15,2005", "1963-06-15,2006")
    now = now.replace("50000", "70000").replace("70000", "40000", 1)
    report = report_on(with_previous, HEAD + now, {"review.previous": "../earlier"})
    assert {key: row[1] for key, row in cells(report, "census-findings").items()} == {
        "birth-date-changed": 1,
        "sex-changed": 1,
        "hire-date-changed": 1,
        "salary-leapt": 23,
        "salary-fell": 1,
        "member-id-absent": 1,
    }
    assert cells(report, "census-change")["active"] == pytest.approx(
        [25, 25, 0, 1_250_000, 1_720_000, 0.376]
    )
    assert report.figures["census"]["last"]["odd_totals"] == [
        "the average salary of active members"
    ]


def test_one_joiner_s_pay_cannot_be_found_by_subtracting_the_two_censuses(with_previous):
    joiner = ACTIVES.splitlines(keepends=True)[0].replace("ZQ", "NEW")
    report = report_on(with_previous, HEAD + ACTIVES + joiner, {"review.previous": "../earlier"})
    before, people, _, *amounts = cells(report, "census-change")["active"]
    assert (before, people, amounts) == (25, 26, ["*", 1_300_000, "*"])


def test_no_output_names_a_member(example, run, tmp_path):
    folder, members, out = example(), tmp_path / "members.csv", tmp_path / "out"
    shutil.rmtree(folder / "text")
    (folder / "scenarios.yaml").unlink()
    members.write_text(HEAD + ACTIVES + FAULTY + "Checked by ZQ Smith\n", encoding="utf-8")
    settings = [
        "review.chapters=[data]",
        "review.data.census.rules={birth_date: average, sex: exclude}",
    ]
    options = [part for setting in settings for part in ("--set", setting)]
    result = run("build", folder, "--members", members, "--format", "html", "--out", out, *options)
    assert result.exit_code == 0, result.stderr
    page = (out / "review.html").read_text(encoding="utf-8").split("</style>")[-1]
    assert "Of the 29 records received, 28 were valued and 1 was excluded" in " ".join(page.split())
    files = [out / "manifest.json", *out.glob("tables/census*.csv")]
    for text in (page, *(path.read_text(encoding="utf-8") for path in files)):
        assert not any(detail in text for detail in ("ZQ5", "ZQ Smith", "12,345", "1950-02-17"))
