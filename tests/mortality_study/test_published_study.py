"""The pensioner study and the population tables, against their publications."""

import csv
from pathlib import Path

import pytest

from reporter.mortality_study.analysis.results import as_results
from reporter.resources import EXAMPLES, STANDARD_TABLES

EXAMPLE = "trinidad-pensioner-mortality-2012"
PUBLISHED = Path(__file__).parent / "published"


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


@pytest.fixture(scope="module")
def tables(run, tmp_path_factory):
    out = tmp_path_factory.mktemp("study") / "out"
    assert run("build", EXAMPLES / EXAMPLE, "--out", out, "--format", "xlsx").exit_code == 0
    return lambda name: rows(out / "tables" / f"{name}.csv")


def test_all_162_rates(tables):
    ours, published = tables("graduated-rates"), rows(STANDARD_TABLES / "nistt2012.csv")
    assert list(ours[0]) == ["sex", "age", "qx"] and len(ours) == 162
    for row, known in zip(ours, published, strict=True):
        assert (row["sex"], row["age"]) == (known["sex"], known["age"])
        assert float(row["qx"]) == pytest.approx(float(known["qx"]), abs=1e-5)


def test_every_ratio_by_band(tables):
    ours = {
        row["id"]: row for row in tables("actual-expected") + tables("actual-expected-ten-year")
    }
    for known in rows(PUBLISHED / "actual-expected-by-band.csv"):
        ages = "total" if known["grouping"] == "total" else f"{known['age_from']}-{known['age_to']}"
        row = ours[f"{known['sex']}-{ages}"]
        assert float(row["deaths"]) == float(known["actual_deaths"])
        for theirs, name in (("gam94", "gam94"), ("gam94aa", "gam94aa"), ("nistt2012", "study")):
            if printed := known[f"ae_{theirs}"]:
                assert float(row[f"ratio_{name}"]) == pytest.approx(float(printed), abs=0.005)


def test_every_ratio_by_age(tables):
    ours = {row["age"]: row for row in tables("actual-expected-by-age")}
    for known in rows(PUBLISHED / "actual-expected-by-age.csv"):
        for theirs, name in (("gam94aa", "gam94aa"), ("nistt2012", "study")):
            ratio = float(ours[known["age"]][f"{known['sex']}_ratio_{name}"])
            assert ratio == pytest.approx(float(known[f"ae_{theirs}"]), abs=0.005)


def test_the_improvement_by_age_group(tables):
    closed = [row for row in rows(PUBLISHED / "improvement.csv") if row["age_to"]]
    ours = [float(row["improvement"]) for row in tables("improvement-evidence")]
    assert ours == pytest.approx([float(r["annual_improvement"]) for r in closed], abs=5e-5)


def test_the_annuities_and_life_expectancies_at_65(study):
    basic = "basis.standards.basic={table: gam94-basic, improvement: scale-aa}"
    found = as_results(study(EXAMPLE, basic))["annuities"]

    def pair(name, figure):
        basis = found["study"] if name == "study" else found["standards"][name]
        return [basis[sex][figure] for sex in ("male", "female")]

    assert pair("study", "annuity") == pytest.approx([11.888, 14.216], rel=0.002)
    assert pair("gam94", "annuity") == pytest.approx([12.578, 14.200], abs=5e-4)
    assert pair("gam94aa", "annuity") == pytest.approx([13.896, 14.858], abs=5e-4)
    assert pair("study", "life_expectancy") == pytest.approx([16.2, 21.1], abs=0.05)
    assert pair("gam94", "life_expectancy") == pytest.approx([17.3, 20.8], abs=0.05)
    assert pair("basic", "life_expectancy") == pytest.approx([19.5, 21.8], abs=0.05)


def test_abridged_tables_expand_to_the_published_ones(study):
    result = study(
        "simulated-member-mortality",
        *(f"{key}=null" for key in ("review.data.generator", "basis.graduation")),
    )
    for name, table in (("trinidad", result.table), ("jamaica", result.standards["jamaica"])):
        for known in rows(STANDARD_TABLES / f"{name}-population-2011.csv"):
            if (age := int(known["age"])) < 100:
                ours = table.base[int(known["sex"] == "female"), age]
                assert ours == pytest.approx(float(known["qx"]), abs=4e-5 if age < 85 else 4e-4)


def test_value_prints_the_published_deaths_and_ratios(run):
    printed = run("value", EXAMPLES / "trinidad-pensioner-mortality-2012").stdout
    rows = {line.rsplit(maxsplit=2)[0]: line.split()[-2:] for line in printed.splitlines()}
    assert rows["Deaths"] == ["6,055", "1,681"]
    assert [round(float(r[:-1])) for r in rows["Actual over expected: gam94"]] == [127, 108]
