"""A watched review keeps its figures only until one of their inputs changes.

They are kept in memory, so another version of the product starts with none.
"""

import shutil
from types import SimpleNamespace

import pytest

from reporter.jobs import watch
from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from tests.valuing import value


@pytest.fixture
def watched(tmp_path, monkeypatch):
    """A review with its predecessor and a census beside it, and a count of its valuations."""
    for name in ("anguilla-2020", "anguilla-2023-illustration"):
        folder = shutil.copytree(EXAMPLES / name, tmp_path / name)
    about = (folder / "review.yaml").read_text(encoding="utf-8")
    assert "example: anguilla-2020" in about
    about = about.replace("example: anguilla-2020", "folder: ../anguilla-2020")
    (folder / "review.yaml").write_text(about, encoding="utf-8")
    census = shutil.copy(EXAMPLES / "starters/pension-fund/data/members.csv", tmp_path / "a.csv")
    rows = census.read_text(encoding="utf-8").splitlines()
    census.write_text("\n".join(rows[:2]), encoding="utf-8")
    valued = []

    def report(review):
        valued.append(value(review.changed({"basis.horizon": 2})))
        return SimpleNamespace(source=review)

    monkeypatch.setattr(watch, "assembled", report)
    monkeypatch.setattr(watch, "worded", lambda report: report)
    monkeypatch.setattr(watch, "tie_out", lambda _: None)
    monkeypatch.setattr(watch, "compose", lambda _: SimpleNamespace())
    monkeypatch.setattr(watch, "write_html", lambda *_: "<body>")
    watcher = watch.Watcher(folder, lambda: load(folder, members=census), print, census)
    assert watcher.refresh() and len(valued) == 1
    return watcher, valued


def add_a_line(path):
    with path.open("a", encoding="utf-8") as file:
        file.write("\n")


def test_a_change_to_any_input_values_again(watched, tmp_path):
    watcher, valued = watched
    assert not watcher.refresh()
    own = [p for p in watcher.folder.rglob("*.*") if p.parent.name != "text"]
    last = [tmp_path / "anguilla-2020" / name for name in ("review.yaml", "basis.yaml")]
    for count, path in enumerate([*own, *last, tmp_path / "a.csv"], 2):
        add_a_line(path)
        assert watcher.refresh() and len(valued) == count, path
    add_a_line(next((watcher.folder / "text").glob("*.md")))
    assert watcher.refresh() and len(valued) == count


def test_mending_a_file_outside_the_folder_clears_its_error(watched, tmp_path):
    watcher, _ = watched
    basis = tmp_path / "anguilla-2020" / "basis.yaml"
    sound = basis.read_bytes()
    basis.write_bytes(sound + b"\nno_such_setting: 1\n")
    assert watcher.refresh() and "no_such_setting" in watcher.page
    basis.write_bytes(sound)
    assert watcher.refresh() and "no_such_setting" not in watcher.page
