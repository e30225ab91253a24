"""The list of names: each figure's value, meaning and unit."""

import json

import pytest

from reporter.jobs.loading import load
from reporter.jobs.names import list_figures, list_ids
from reporter.jobs.reporting import report_of
from reporter.resources import EXAMPLES

STARTERS = sorted(f"starters/{folder.name}" for folder in (EXAMPLES / "starters").iterdir())

MEANINGS = """\
level_rate: The rate that lasts.
runs:
  is: The runs.
  each: {like: all, saving: What it saves.}
best, worst: {like: runs.each}
by_id: A count.
"""


def by_name(report, in_full=True):
    return {figure.name: figure for figure in list_figures(report, in_full)}


def test_names_are_listed_with_their_values_even_when_the_commentary_is_wrong(sample):
    report = sample(rows=[{"share": 1 / 3}], by_id={"low-return": 2})
    figures, ids = by_name(report), list_ids(report)
    assert figures["level_rate"].value == "16.6%"
    assert figures["review.client"].value == "The Trustees"
    assert figures["rows[0].share"].value == "0.333333 (needs a filter)"
    assert figures['by_id["low-return"]'].value == "2"
    assert (ids["sections"]["cash"], ids["tables"]["flows"]) == ("1.1 Cash flows", "Cash flows")
    short = by_name(sample(by_year={2021: 1, 2022: 2, 2023: 3}), in_full=False)
    assert short["by_year[2021]"].value == "1"
    assert short["by_year[…]"].value == "likewise for 2022 to 2023"
    report = sample({"text/cash.md": "{{ wrong }}"})
    assert "cash" in list_ids(report)["sections"]
    assert "text/cash.md" in [warning.file for warning in report.source.folder.warnings]


def test_one_line_gives_the_meaning_wherever_a_group_repeats(sample):
    run = {"level_rate": 1, "saving": 2, "unknown": 3}
    shipped = {"shared/all.figures.yaml": MEANINGS}
    figures = by_name(sample(shipped=shipped, runs=[run], worst=run, by_id={"a-b": 2}))
    for name in ("level_rate", "runs[0].level_rate", "worst.level_rate"):
        assert figures[name].meaning == "The rate that lasts."
    assert figures["worst.saving"].meaning == "What it saves."
    assert figures["runs"].meaning == "The runs."
    assert figures['by_id["a-b"]'].meaning == "A count."
    assert figures["runs[0].unknown"].meaning == ""
    assert figures["review.client"].meaning == "Client. Whom the review is addressed to."
    units = [figures[name].unit for name in ("level_rate", "assets", "last_year", "day", "nothing")]
    assert units == ["percentage", "amount", "year", "date", ""]


@pytest.mark.parametrize("example", [*STARTERS, "anguilla-2023-illustration"])
def test_every_figure_has_a_meaning(example, built):
    if example not in STARTERS:
        built(example)  # which leaves its valuation in the cache
    figures = list_figures(report_of(load(EXAMPLES / example)), in_full=False)
    bare = [f.name for f in figures if f.value and not f.meaning and not f.name.endswith("[…]")]
    assert bare == [], "Say what each means, in a .figures.yaml file under templates/"


def test_the_command_shows_meanings_and_finds_by_them(run):
    folder = EXAMPLES / "starters" / "mortality-study"
    found = run("names", folder, "--find", "needed for full weight").stdout
    assert "  credibility.full  " in found
    assert "The deaths needed for full weight. [count]" in found
    listed = json.loads(run("names", folder, "--json", "--find", "credibility.full").stdout)
    assert list(listed["figures"]) == ["credibility.full"]
    assert listed["meanings"] == {"credibility.full": "The deaths needed for full weight."}
    assert listed["units"] == {"credibility.full": "count"}
