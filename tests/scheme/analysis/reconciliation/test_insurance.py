"""The same machinery on a national insurance scheme. Its later data is invented."""

import shutil

import pytest

from reporter.inputs.yaml_editing import YamlText
from reporter.resources import EXAMPLES
from reporter.social_insurance.analysis.history import increases_history
from tests.scheme.analysis.reconciliation.invented import loaded, read_rows, steps_of, write_rows
from tests.valuing import value

GROWTH = {
    "population": ("people", 1.004),
    "insured": ("active", 1.01),
    "earnings": ("monthly_earnings", 1.02),
    "pensions": ("pensioners", 1.04),
}


@pytest.fixture(scope="module")
def scheme(tmp_path_factory):
    """A year on, with accounts exactly as the last review projected them."""
    root = tmp_path_factory.mktemp("insurance")
    old = shutil.copytree(EXAMPLES / "trinidad-nis-2010", root / "old")
    (old / "scenarios.yaml").unlink()
    shutil.rmtree(old / "text", ignore_errors=True)
    rewrite(old / "basis.yaml", {("horizon",): "8"})
    new = shutil.copytree(old, root / "new")
    dates = dict.fromkeys([("valuation_date",), ("data", "as_at")], "2011-06-30")
    history = [("data", n) for n in ("branch_accounts", "expected", "quoted_changes")]
    rewrite(new / "review.yaml", dates | {("previous",): "../old"}, history)
    for name, (column, factor) in GROWTH.items():
        rows = read_rows(new / f"data/{name}.csv")
        write_rows(
            new / f"data/{name}.csv", [r | {column: float(r[column]) * factor} for r in rows]
        )
    last = value(loaded(old))
    year = {n: getattr(last.flows, n)[0] for n in ("contributions", "benefits", "administration")}
    year |= {n: getattr(last.fund, n)[0] for n in ("investment_income", "net_assets")}
    rows = read_rows(new / "data/accounts.csv")
    write_rows(new / "data/accounts.csv", [*rows, {"year": 2011, "other_income": 0, **year}])
    return new


def rewrite(path, values, removed=()):
    file = YamlText(path.read_text(encoding="utf-8"))
    for key, text in values.items():
        file.set(key, text)
    for key in removed:
        file.remove(key)
    path.write_text(file.text, encoding="utf-8")


def test_accounts_as_expected_leave_only_time_and_membership(scheme):
    steps = steps_of(scheme)
    assert {n for n, x in steps.items() if abs(x) > 0.01} == {"time", "horizon", "membership"}


@pytest.mark.parametrize(
    "assignment",
    [
        "basis.sickness.incidence=4%",
        "scheme.retirement.minimum={2014-01-01: 4000}",
    ],
)
def test_one_changed_setting_carries_it_all(scheme, assignment):
    steps = steps_of(scheme, assignment)
    moved = {name for name, change in steps.items() if abs(change) > 0.01}
    assert moved == {"time", "horizon", "membership", assignment.partition("=")[0]}
    before, after = (value(loaded(scheme, *a)).indicators.shortfall for a in ((), (assignment,)))
    assert steps[assignment.partition("=")[0]] == pytest.approx(after - before)


def test_exact_accounts_after_rounded_ones_raise_no_warning_about_the_old_years(run, scheme):
    assert "net assets at the end of" not in run("check", scheme, "--quick").stderr


def test_last_times_insured_are_refused(run, scheme, tmp_path):
    new = shutil.copytree(scheme.parent, tmp_path / "both") / "new"
    shutil.copy(scheme.parent / "old/data/insured.csv", new / "data")
    assert "'data/insured.csv' holds the data of 2010-06-30" in run("value", new).stderr


def test_the_chapter_is_written_for_a_scheme_too(run, scheme, tmp_path):
    made = ("review.chapters=[summary, reconciliation]", "scheme.contributions.member=5%")
    options = [part for assignment in made for part in ("--set", assignment)]
    result = run("build", scheme, "--format", "html", "--out", tmp_path / "out", *options)
    assert result.exit_code == 0, result.stderr
    page = (tmp_path / "out/review.html").read_text(encoding="utf-8")
    assert page.count("The last review was at 30") == 2
    assert "Population, members and pay" in page
    counts = {row["id"]: row for row in read_rows(tmp_path / "out/tables/numbers-compared.csv")}
    insured = sum(float(row["active"]) for row in read_rows(scheme / "data/insured.csv"))
    assert float(counts["contributors.actual"]["2011"]) == pytest.approx(insured)


def test_an_increase_that_was_granted_is_experience_and_no_change_of_rules(scheme):
    steps = steps_of(scheme, "review.events=[{date: 2011-01-01, pension_increase: 10%}]")
    moved = {name for name, change in steps.items() if abs(change) > 0.01}
    assert moved == {"time", "horizon", "pension-increases", "cash-flows", "membership"}
    assert steps["pension-increases"] > 0


@pytest.mark.parametrize(("freeze", "ending"), [(2026, "2027, and none in 2026"), (2030, "2027")])
def test_the_step_for_an_increase_names_any_freeze_that_it_takes_in(freeze, ending):
    folder = EXAMPLES / "starters" / "social-insurance"
    granted = "{date: 2027-01-01, pension_increase: 5%}"
    events = f"review.events=[{{date: {freeze}, freeze: pensions}}, {granted}]"
    first = [] if freeze == 2026 else ["scheme.indexation.first=2027-01-01"]
    last = loaded(folder, *first)
    now = loaded(folder, "review.valuation_date=2027-12-31", events, *first)
    (step,) = increases_history(now, last).steps
    assert step.title == f"Pension increase of 5%, 1 January {ending}"
