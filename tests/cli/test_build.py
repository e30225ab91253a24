"""The command's files and failures. A two-row invented report stands in for a valuation."""

import csv
import hashlib
import json
from datetime import date

import numpy as np
import openpyxl
import pytest

from reporter.jobs import build as job
from reporter.render import weasy
from reporter.report.report import Report
from reporter.report.table import MILLIONS, RATE, Column, Row, Table
from reporter.resources import EXAMPLES

REVIEW = EXAMPLES / "anguilla-2020"
LONG_ID = "a-table-with-a-name-too-long-for-a-sheet"
AWKWARD = ["=SUM(A1)", "+1% return", "'@x", "<b>&{{ 7*7 }}", "007", "http://example.invalid"]
TABLES = [
    Table(
        "costs",
        "Costs",
        [Column("item", "Item"), Column("value", "Cost", MILLIONS, "Yearly")],
        [
            Row(["Paid"], "heading"),
            Row(["Benefits", np.float64(7_812_345.678)], key="benefits"),
            Row(["Share", -0.134], unit=RATE),
            Row(["From", date(2021, 1, 1)]),
            Row(["None", None]),
        ],
    ),
    *(
        Table(f"{LONG_ID}-{n}", "Names", [Column("name", "Name")], [Row([t]) for t in AWKWARD])
        for n in (1, 2)
    ),
]


@pytest.fixture
def build(run, tmp_path, monkeypatch):
    def build(*options, spoil=lambda report: None, out=tmp_path / "out"):
        def report(review, progress, **_):
            made = Report(review, [], {"format": 1})
            made.add(*TABLES)
            made.tie_out("One is one", 1, 1)
            spoil(made)
            return made

        monkeypatch.setattr(job, "report_of", report)
        return run("build", REVIEW, "--out", out, *(options or ("--format", "xlsx")))

    return build


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_csv_is_unrounded_and_text_stays_text(build, tmp_path):
    assert build().exit_code == 0
    tables = tmp_path / "out/tables"
    assert (tables / "costs.csv").read_text(encoding="utf-8").splitlines() == [
        "id,item,value",
        "benefits,Benefits,7812345.678",
        "Share,Share,-0.134",
        "From,From,2021-01-01",
        "None,None,",
    ]
    names = csv.reader((tables / f"{LONG_ID}-1.csv").read_text(encoding="utf-8").splitlines())
    assert [name for (name,) in names][1:] == ["'=SUM(A1)", "'+1% return", "''@x", *AWKWARD[3:]]


def test_workbook_has_real_numbers_and_text_stays_text(build, tmp_path):
    build()
    index, costs, names, _ = openpyxl.load_workbook(tmp_path / "out/tables.xlsx")
    assert [cell.value for cell in index["A"][4:]] == [table.id for table in TABLES]
    assert index["A6"].hyperlink.location == f"'{names.title}'!A1"
    assert (costs["B6"].value, costs["B6"].number_format) == (7_812_345.678, "#,##0_);(#,##0)")
    assert (costs["B7"].value, costs["B7"].number_format) == (-0.134, "#,##0.0%_);(#,##0.0%)")
    cells = [(cell.value, cell.data_type, cell.hyperlink) for cell in names["A"][4:]]
    assert cells == [(text, "s", None) for text in AWKWARD]


def test_manifest(build, tmp_path):
    build("--format", "xlsx", "--set", "basis.investment_return=3%")
    manifest = json.loads((tmp_path / "out/manifest.json").read_bytes())
    basis = hashlib.sha256((REVIEW / "basis.yaml").read_bytes()).hexdigest()
    assert manifest["inputs"]["basis.yaml"] == basis
    assert manifest["overrides"] == [{"key": "basis.investment_return", "value": "3%"}]
    assert manifest["tie_outs"] == [{"name": "One is one", "difference": 0, "passed": True}]
    assert manifest["tables"]["costs"]["row_units"]["Share"]["kind"] == "rate"


def test_equal_inputs_give_equal_bytes(build, tmp_path):
    build(out=tmp_path / "one")
    build(out=tmp_path / "two")
    assert contents(tmp_path / "one") == contents(tmp_path / "two") != {}


def interrupt(report):
    raise KeyboardInterrupt


@pytest.mark.parametrize(
    ("spoil", "code", "message"),
    [
        (lambda report: report.tie_out("Assets roll forward", 1, 2), 1, "Assets roll forward"),
        (lambda report: report.name(rate=np.inf), 1, "figures.rate is not a finite number"),
        (interrupt, 130, "Interrupted"),
    ],
)
def test_a_failure_leaves_the_last_output_whole(build, tmp_path, spoil, code, message):
    build()
    before, result = contents(tmp_path), build(spoil=spoil)
    assert (result.exit_code, message in result.stderr) == (code, True)
    assert contents(tmp_path) == before


def test_an_unknown_format_is_refused_and_nothing_written(build, tmp_path):
    result = build("--format", "pdf,xls")
    assert (result.exit_code, "Did you mean 'xlsx'?" in result.stderr) == (2, True)
    assert not any(tmp_path.iterdir())


def test_inputs_are_never_written_to(run, example):
    folder = example()
    before = contents(folder)
    assert run("build", folder, "--out", folder).exit_code == 2
    assert contents(folder) == before


@pytest.fixture
def no_pango(monkeypatch):
    def missing():
        raise weasy.PangoMissing("Install Pango.")

    monkeypatch.delenv("REPORTER_ENGINE", raising=False)
    monkeypatch.setattr(weasy, "load", missing)


def test_without_pango_typst_sets_the_pdf(run, tmp_path, no_pango):
    result = run("build", EXAMPLES / "starters/pension-fund", "--out", tmp_path, "--format", "pdf")
    assert (result.exit_code, result.stderr.count("set by Typst")) == (0, 1)
    assert {path.name for path in tmp_path.glob("*.pdf")} == {"review.pdf", "brief.pdf"}
    assert '"pdf_engine": "typst"' in (tmp_path / "manifest.json").read_text()


def test_if_weasyprint_is_asked_for_without_pango_the_rest_is_written(run, tmp_path, no_pango):
    options = ("--out", tmp_path, "--engine", "weasyprint", "--format", "pdf,xlsx")
    result = run("build", EXAMPLES / "starters/pension-fund", *options)
    assert (result.exit_code, result.stderr.count("Install Pango.")) == (0, 1)
    assert (tmp_path / "tables.xlsx").exists()
    assert not list(tmp_path.glob("*.pdf"))
