"""`reporter explain`, on invented members of the Anguilla fund."""

import csv
import json
import re
from datetime import datetime

import numpy as np
import openpyxl
import pytest
from pytest import approx

from reporter.pension_fund.analysis.explanation import listing
from reporter.pension_fund.outputs import member_workbook
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.awards import ExitBenefits
from reporter.pension_fund.projection.steps import rate
from reporter.resources import EXAMPLES
from tests.pension_fund.small_fund import active, former, write_fund

ANGUILLA = EXAMPLES / "anguilla-2020"
CENSUS = """\
member_id,status,sex,birth_date,hire_date,salary,pension,count,credited_service,final_salary,offset
capped,active,male,1962-05-14,1980-01-01,90000,,1,,,
young,active,female,1990-02-20,2016-01-01,50000,,2.5,,,
known,retired,male,1958-07-16,,,36000,1,30,80000,
guessed,retired,female,1950-07-16,,,36000,1,,,
settled,retired,female,1950-07-16,,,36000,1,,,1234
waiting,deferred,female,1975-03-21,,,15000,1,,,
widow,survivor,female,1950-01-30,,,9000,1,,,
=child,survivor,male,2010-01-30,,,3000,1,,,
"""
IDS = [line.partition(",")[0] for line in CENSUS.splitlines()[1:]]
# 48,000 before commutation + 50% of 80,000 − 80% of 80,000, of which 75% comes off.
KNOWN_OFFSET = 18_000


@pytest.fixture(scope="module")
def census(tmp_path_factory):
    path = tmp_path_factory.mktemp("explain") / "census.csv"
    path.write_text(CENSUS, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def ask(run, census):
    def ask(*options, command="explain"):
        result = run(command, ANGUILLA, "--members", census, *options)
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout) if "--json" in options else result.stdout

    return ask


@pytest.fixture(scope="module")
def traces(ask):
    return {name: ask("--member", name, "--scenario", "offset", "--json") for name in IDS}


def test_the_accrued_pension_of_each_status(traces):
    assert [traces[name]["accrued_pension"] for name in IDS] == approx(
        [2 / 3 * 90_000, 5 * 0.0125 * 50_000, 48_000, 48_000, 48_000, 20_000, 9000, 3000]
    )
    assert traces["capped"]["accrual"] == approx(24 * 0.02 + 17 * 0.0125)
    assert traces["capped"]["tiers"] == ["joined-before-2004"]
    assert (traces["capped"]["vested"], traces["young"]["vested"]) == (True, False)


def test_the_members_flows_add_up_to_the_fund_s(ask, traces):
    closed = ("--set", "scheme.closed_from=2021-01-01", "--scenario", "offset", "--json")
    years = ask(*closed, command="value")["scenarios"]["offset"]["years"]
    for item in ("earnings", "contributions", "benefits", "refunds", "offset_deductions"):
        added = np.sum([[y[item] for y in t["years"][:35]] for t in traces.values()], axis=0)
        assert added.any()
        assert added == approx([year[item] for year in years])


def test_the_printed_formulas_give_the_printed_figures(traces):
    trace = traces["capped"]
    pension = 0.0
    for t, (line, flow) in enumerate(zip(trace["pensions"], trace["years"], strict=True)):
        opening, new = pension * (1 + line["increase"]), 0
        if t < len(trace["in_service"]):
            work = trace["in_service"][t]
            assert work["pension"] == approx(work["accrual"] * work["salary"])
            worked = work["in_service"] * (1 + work["staying"]) / 2
            assert flow["earnings"] == approx(work["salary"] * worked)
            new = work["in_service"] * work["retirement"] * work["pension"]
        pension = opening * (1 - line["death"]) + 0.75 * new
        assert flow["retirement_gratuities"] == approx(3.125 * new)
        paid = (opening + pension) / 2 - line["offset_deducted"]
        assert flow["retirement_pensions"] == approx(paid, abs=1e-6)


@pytest.mark.parametrize(
    ("member", "words"),
    [
        ("capped", ["24 × 2% + 17 × 1.25%", "66⅔%, reached", "187,500.00", "(not applied)"]),
        ("young", ["stands for 2.5 people", "Refund ="]),
        ("known", ["48,000.00 + 40,000.00 − 80% × 80,000.00", "16 July 2023"]),
        ("waiting", ["ESTIMATED", "A deferred pension gets 100%"]),
        ("widow", ["for life"]),
        ("=child", ["a child's", "2031"]),
    ],
)
def test_the_text_shows_the_working(ask, member, words):
    text = ask("--member", member)
    assert [phrase for phrase in words if phrase not in text] == []
    assert not re.search(r"\b(nan|None)\b", text)


def test_a_formula_that_differs_from_its_note_is_caught(run, census, monkeypatch):
    real = pension_formula.pension_earned
    monkeypatch.setattr(pension_formula, "pension_earned", lambda *given: real(*given) * rate(0.9))
    result = run("explain", ANGUILLA, "--members", census, "--member", "capped")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "Pension at age 59: the working gives" in result.stderr


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_an_engine_that_departs_from_its_steps_is_caught(run, census, monkeypatch, options):
    real = ExitBenefits.accrual
    monkeypatch.setattr(ExitBenefits, "accrual", lambda *given: real(*given) + 0.01)
    result = run("explain", ANGUILLA, "--members", census, "--member", "young", *options)
    assert (result.exit_code, result.stdout) == (1, "")
    # 5 × 1.25% × 50,000, and 1% of 50,000 more.
    assert "the working gives 3,125.000000, and the engine 3,625.000000" in result.stderr


def test_an_offset_is_shown_to_stop_at_the_whole_pension(run, tmp_path):
    path = tmp_path / "census.csv"
    heading = "member_id,status,sex,birth_date,hire_date,salary,pension,pension_before_commutation"
    record = "1,retired,male,1958-07-16,,,9000,48000,30,80000"
    path.write_text(f"{heading},credited_service,final_salary\n{record}\n", encoding="utf-8")
    result = run("explain", ANGUILLA, "--members", path, "--member", "1")
    assert "9,000.00  min(24,000.00 × 75%, 9,000.00)" in result.stdout


def test_other_rules_are_shown_too(run, tmp_path):
    state = {"age": 65, "qualifying_years": 10, "pension_rate": "50%", "ceiling": 10_000}
    scheme = {
        "salary_averaging": 3,
        "early_retirement": {"years_before_normal": 5, "reduction": "4%"},
        "ill_health": {"service": 1},
        "commutation": {"share": "20%", "factor": 10},
        "offset": {
            "applied": False,
            "start": "2021-01-01",
            "limit": "80%",
            "social_security": state,
        },
    }
    basis = {"retirement": {"early": "10%", "ill_health_by_age": "1%"}}
    write_fund(tmp_path, [active(55, 10), former("deferred", 50)], scheme=scheme, basis=basis)
    text = run("explain", tmp_path, "--member", "M1", "--set", "scheme.accrual=1%").stdout
    assert all(words in text for words in ("Early factor", "80.0000%", "If ill", "20.5000%"))
    text = run("explain", tmp_path, "--member", "M2").stdout
    assert "1,000.00 × 20% × 10" in text
    assert "needs the final salary or the service" in text


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--member", "caped"], "Did you mean 'capped'?"),
        (["--member", "capped", "--scenario", "ofset"], "Did you mean 'offset'?"),
        ([], "Give --member ID"),
        (["--workbook", "members.pdf"], "End it in .xlsx or .csv"),
    ],
)
def test_bad_requests_are_refused(run, census, options, words):
    result = run("explain", ANGUILLA, "--members", census, *options)
    assert (result.exit_code, words in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("example", "words"),
    [("anguilla-2020", "needs a census"), ("trinidad-nis-2010", "no record of any one person")],
)
def test_a_review_with_no_single_members_says_so(run, example, words):
    result = run("explain", EXAMPLES / example, "--member", "1")
    assert (result.exit_code, words in result.stderr) == (2, True)


def test_the_workbook_has_each_offset_though_none_is_applied(ask, tmp_path, monkeypatch):
    monkeypatch.setattr(listing, "BATCH", 3)
    monkeypatch.setattr(member_workbook, "ROWS_ON_A_SHEET", 5)
    ask("--workbook", tmp_path / "members.xlsx")
    book, rows = openpyxl.load_workbook(tmp_path / "members.xlsx"), {}
    assert book.sheetnames == ["Members", "Members 2", "Notes"]
    for sheet in book.worksheets[:2]:
        headings, *body = sheet.values
        rows |= {row[0]: dict(zip(headings, row, strict=True)) for row in body}
    assert list(rows) == IDS
    assert book["Members 2"]["A4"].data_type == "s"  # "=child" is not a formula
    assert rows["known"]["offset"] == approx(KNOWN_OFFSET)
    assert rows["known"]["offset_from"] == datetime(2023, 7, 16)
    assert rows["guessed"]["offset_from"] == datetime(2022, 1, 1)
    assert rows["settled"]["pension_after_offset"] == 36_000 - 1234
    assert [rows[name]["offset_basis"] for name in ("known", "guessed", "settled", "widow")] == [
        "recorded salary and service",
        "both estimated",
        "as given in the census",
        None,
    ]
    assert [path.name for path in tmp_path.iterdir()] == ["members.xlsx"]


def test_the_csv_agrees_with_each_trace_and_replaces_nothing(run, ask, census, traces, tmp_path):
    path = tmp_path / "members.csv"
    ask("--workbook", path, "--scenario", "offset")
    with path.open(encoding="utf-8-sig") as file:
        values = [float(row["pv_benefits"]) * float(row["count"]) for row in csv.DictReader(file)]
    assert values == approx([traces[name]["pv_benefits"] for name in IDS])
    assert run("explain", ANGUILLA, "--members", census, "--workbook", census).exit_code == 2
    assert census.read_text(encoding="utf-8") == CENSUS


def test_a_pensioner_is_explained_on_what_they_commuted_not_on_what_others_will(run, tmp_path):
    scheme = {"commutation": {"share": "25%", "factor": 10}}
    basis = {"former_members": {"commuted": "20%"}}
    write_fund(tmp_path, [former("retired", 70, 800)], scheme=scheme, basis=basis)
    printed = run("explain", tmp_path, "--member", "M1").stdout
    assert "1,000.00  ESTIMATED: 800.00 ÷ 80%" in printed
