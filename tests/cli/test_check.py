import openpyxl
import pytest

# Invented members.
CENSUS = """member_id,status,sex,birth_date,hire_date,salary,pension
A1,active,F,1970-06-15,2005-03-01,50000,
=A2,active,F,1900-01-01,2005-03-01,0,
A3,retired,M,1990-06-15,,,9000
"""


@pytest.fixture
def check(example, run, tmp_path):
    folder, members = example(), tmp_path / "members.csv"
    (folder / "scenarios.yaml").unlink()
    members.write_text(CENSUS, encoding="utf-8")
    return lambda *options: run("check", folder, "--quick", "--members", members, *options)


def test_a_sound_review_passes(example, run):
    result = run("check", example(), "--quick")
    assert (result.exit_code, result.stdout[:10]) == (0, "No errors;")


def test_faults_in_the_settings_and_the_data_come_together(check):
    result = check("--set", "basis.investment_return=2.5")
    assert result.exit_code == 2
    for part in ("250%", "line 3, birth_date", "line 3, salary", "Member A3: retired member is"):
        assert part in result.stderr


def test_rules_account_for_every_record(check):
    result = check("--set", "review.data.census.rules.salary=exclude")
    assert result.exit_code == 0
    assert "3 in, 2 valued, 1 excluded" in result.stdout


def test_the_workbook_lists_each_query_and_keeps_text_as_text(check, tmp_path):
    assert check("--out", tmp_path / "out").exit_code == 2
    sheet = openpyxl.load_workbook(tmp_path / "out" / "data-queries.xlsx")["Records"]
    assert [row[:2] + row[3:7] for row in sheet.iter_rows(min_row=5, values_only=True)][:2] == [
        (
            3,
            "=A2",
            "Date of birth",
            "1900-01-01",
            "Date of birth is a stand-in",
            "Must be corrected",
        ),
        (3, "=A2", "Salary", 0, "Salary is zero or negative", "Must be corrected"),
    ]
    assert (sheet["B5"].data_type, sheet["G7"].value) == ("s", "Please confirm")


def test_the_workbook_never_replaces_a_file_or_goes_among_the_inputs(check, tmp_path):
    replies = tmp_path / "queries.xlsx"
    replies.write_bytes(b"replies")
    assert "queries (2).xlsx" in check("--out", replies).stdout
    assert replies.read_bytes() == b"replies"
    assert "never written to" in check("--out", tmp_path / "anguilla-2020" / "data").stderr


def test_faults_in_captions_and_in_the_text_are_listed_together(run, example):
    fund = example("starters/pension-fund")
    (fund / "text").mkdir(exist_ok=True)
    (fund / "text" / "captions.yaml").write_text("cash-flw: {title: x}")
    (fund / "text" / "summary.md").write_text("{{ no_such_figure }}")
    said = run("check", fund).output
    assert (said.count("no caption 'cash-flw'"), said.count("no name 'no_such_figure'")) == (1, 1)
