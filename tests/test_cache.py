"""The cache changes no byte, follows every input, and survives whatever happens to its folder."""

import json
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import numpy as np
import pytest

from reporter.cache import store
from reporter.pension_fund.kind import PensionFund
from reporter.report.encoding import decode, encode
from reporter.report.figures import Percent, Year
from reporter.report.phrase import Phrase
from reporter.report.table import RATE, Column


@pytest.fixture(autouse=True)
def entries(tmp_path, monkeypatch):
    monkeypatch.setenv("REPORTER_CACHE", str(tmp_path / "cache"))
    return store.location()


@pytest.fixture
def fund(example):
    return example("starters/pension-fund")


def files(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_cached_and_fresh_builds_give_the_same_bytes(run, fund, entries, tmp_path, monkeypatch):
    def build(name, *more):
        short = "review.chapters=[summary]"
        out = ("--out", tmp_path / name, "--format", "html,xlsx", "--set", short)
        assert run("build", fund, *out, *more).exit_code == 0
        return files(tmp_path / name)

    inputs, fresh = files(fund), build("fresh", "--no-cache")
    assert not entries.exists()
    assert build("cold") == fresh
    monkeypatch.setattr(PensionFund, "report", None)
    monkeypatch.setattr("reporter.render.charts.draw_svg", None)
    assert build("warm") == fresh
    assert files(fund) == inputs

    (fund / "text").mkdir(exist_ok=True)
    (fund / "text" / "summary.md").write_text("---\nmode: after\n---\nA new sentence.")
    assert b"A new sentence." in b"".join(build("reworded").values())
    (fund / "text" / "captions.yaml").write_text("key-results: {title: A new title}")
    assert b"A new title" in b"".join(build("retitled").values())


def test_neither_a_slip_in_the_text_nor_a_published_table_costs_a_second_valuation(
    run, fund, tmp_path, monkeypatch
):
    def build():
        short = "review.chapters=[summary, published-appendix]"
        return run("build", fund, "--format", "html", "--out", tmp_path / "out", "--set", short)

    (fund / "text").mkdir(exist_ok=True)
    (fund / "text" / "summary.md").write_text("{{ no_such_figure }}")
    assert build().exit_code == 2
    monkeypatch.setattr(PensionFund, "report", None)
    (fund / "text" / "summary.md").unlink()
    (fund / "published").mkdir()
    for rate in ("0.512", "0.534"):
        (fund / "published/key-results.csv").write_text(f"result,value\nlevel_rate,{rate}\n")
        assert build().exit_code == 0
        assert rate in (tmp_path / "out/tables/published-results.csv").read_text(encoding="utf-8")


def test_a_changed_data_file_is_valued_again_whatever_its_date(run, fund):
    def assets():
        results = json.loads(run("value", fund, "--json", "--scenario", "best-estimate").stdout)
        return results["scenarios"]["best-estimate"]["years"][0]["earnings"]

    before, members = assets(), fund / "data" / "members.csv"
    status, rows = members.stat(), members.read_text().splitlines()
    members.write_text("\n".join([rows[0], *rows[2:]]))
    os.utime(members, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert assets() < before


def test_a_report_is_worded_again_when_a_file_behind_its_valuation_changes(run, fund, tmp_path):
    def earnings():
        assert run("build", fund, "--format", "xlsx", "--out", tmp_path / "out").exit_code == 0
        results = json.loads((tmp_path / "out" / "results.json").read_bytes())
        return results["scenarios"]["best-estimate"]["years"][0]["earnings"]

    before, members = earnings(), fund / "data" / "members.csv"
    (fund / "text").mkdir(exist_ok=True)
    (fund / "text" / "captions.yaml").write_text("key-results: {title: A new title}")
    assert earnings() == before  # worded afresh, from the valuation in the cache
    rows = members.read_text().splitlines()
    members.write_text("\n".join([rows[0], *rows[2:]]))
    assert earnings() < before


def test_warnings_are_given_again(run, fund):
    given = (
        "value",
        fund,
        "--scenario",
        "best-estimate",
        "--set",
        "scenarios.targets.far.years=99",
    )
    first, second = run(*given), run(*given)
    assert "looks beyond" in first.stderr
    assert (second.stdout, second.stderr) == (first.stdout, first.stderr)


def test_other_code_has_other_keys(monkeypatch):
    before = store.key_of("a")
    monkeypatch.setattr(store, "_environment", lambda: b"a later release")
    assert store.key_of("a") != before
    assert store.key_of("a", "bc") != store.key_of("ab", "c")


@pytest.mark.parametrize("damage", [b"", b"junk" * 20])
def test_a_damaged_entry_is_made_again(entries, damage):
    key = store.key_of("a")
    store.keep(key, b"old")
    (entries / key).write_bytes(damage)
    assert store.remembered(key, lambda: b"new") == store.fetch(key) == b"new"


def test_a_folder_that_cannot_be_made_is_done_without(tmp_path):
    (tmp_path / "cache").write_text("a file")
    assert store.remembered(store.key_of("a"), lambda: b"made") == b"made"


def test_writers_at_once_leave_a_whole_entry():
    key, versions = store.key_of("a"), [bytes([n]) * 100_000 for n in range(20)]
    with ThreadPoolExecutor(4) as pool:
        seen = set(pool.map(lambda content: store.keep(key, content) or store.fetch(key), versions))
    assert seen <= {*versions, None} and store.fetch(key) in versions


def test_it_is_bounded_and_removes_only_its_own(entries, monkeypatch):
    monkeypatch.setattr(store, "LIMIT", 100_000)
    store.keep(store.key_of("first"), b"x")
    (entries / "notes.txt").write_text("mine")
    for n in range(40):
        store.keep(store.key_of(str(n)), bytes(10_000))
    assert sum(map(len, files(entries).values())) <= 100_000
    assert (entries / "notes.txt").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps a user's folders private")
def test_it_is_private_or_unused(entries):
    key = store.key_of("a")
    store.keep(key, b"a salary")
    assert {p.stat().st_mode & 0o077 for p in (entries, entries / key)} == {0}
    entries.chmod(0o777)
    assert store.fetch(key) is None


def test_it_is_never_in_the_review_folder(run, fund, monkeypatch):
    monkeypatch.setenv("REPORTER_CACHE", str(fund / "cache"))
    result = run("value", fund, "--scenario", "best-estimate")
    assert "REPORTER_CACHE" in result.stderr and not (fund / "cache").exists()


def test_values_keep_their_types():
    value = {
        2030: (Percent(0.1), Year(2030), date(2030, 1, 1), np.float64(1 / 3), None),
        "phrase": [Phrase("a.b", year=Year(2031)), Column("rate", "Rate", RATE), ["dict"]],
    }
    again = decode(encode(value))
    assert again == value
    assert [type(item) for item in again[2030]] == [type(item) for item in value[2030]]
    assert type(again["phrase"][0].facts["year"]) is Year
    with pytest.raises(TypeError):
        encode(print)
