"""A new kind needs no edit to shared code, and shared code names none."""

import ast
import json
import re
from pathlib import Path

import pytest

import reporter
from reporter.kinds import KINDS
from tests.tiny_kind import BurialClub

PACKAGE = Path(reporter.__file__).parent
ACCOUNTS = "year,contributions,investment_income,benefits,administration,net_assets\n"
FILES = {
    "review.yaml": "format: 1\nkind: burial-club\ntitle: An invented club\nclient: The committee\n"
    "name: The club\nvaluation_date: 2020-12-31\ndata:\n  as_at: 2020-12-31\n  accounts: a.csv\n",
    "scheme.yaml": "contributions: {employer: 6%, member: 4%}\ngrants: 15000\n",
    "basis.yaml": "horizon: 10\ninvestment_return: 10%\npayroll: 100000\n",
    "a.csv": ACCOUNTS + "2020,10000,0,15000,0,20000\n",
}


@pytest.fixture
def club(tmp_path, monkeypatch):
    monkeypatch.setitem(KINDS, "burial-club", BurialClub)
    (tmp_path / "club").mkdir()
    for name, text in FILES.items():
        (tmp_path / "club" / name).write_text(text)
    return tmp_path / "club"


def test_a_new_kind_is_checked_valued_and_solved(club, run):
    assert run("check", club).exit_code == 0
    best = json.loads(run("value", club, "--json").stdout)["scenarios"]["best-estimate"]
    assert best["years"][0]["net_assets"] == pytest.approx(20_000 * 1.1 - 5_000 * 1.05)
    assert best["indicators"]["general_average_premium"] == pytest.approx(0.15)
    assert "Lowest level rate" in run("solve", club).stdout
    assert run("explain", club, "--member", "1").exit_code == 2


def test_a_new_kind_builds_and_reconciles_its_next_review(club, run, tmp_path):
    later = tmp_path / "later"
    assert run("next", club, later, "--date", "2021-12-31").exit_code == 0
    (later / "a.csv").write_text(FILES["a.csv"] + "2021,10000,2750,15000,0,17750\n")
    built = reporter.build(
        reporter.load(later, {"review.data.as_at": "2021-12-31"}), tmp_path / "out", "html"
    )
    assert "The club pays $15,000 a year" in (built.folder / "review.html").read_text("utf-8")
    # 10% of (20,000 − 5,000 / 2) was expected, and 2,750 was earned.
    assert built.tables["asset-gains"].loc["investment"].iloc[-1] == pytest.approx(1_000)


def test_only_the_registry_names_a_kind():
    packages = [name.replace("-", "_") for name in KINDS]
    named = re.compile("|".join([*KINDS, *packages]))
    found = [
        f"{path.relative_to(PACKAGE)}:{node.lineno}"
        for path in PACKAGE.rglob("*.py")
        if path.relative_to(PACKAGE).parts[0] not in ("kinds.py", *packages)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and named.search(str(node.value))
    ]
    assert found == []
