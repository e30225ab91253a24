"""From `next` to a final review on a clerk's invented files, by the edits that docs/next-review.md
gives. Only the number of scenarios and of years is cut, to keep it quick."""

import re
import shutil
from pathlib import Path

import pytest

from reporter.inputs.yaml_editing import YamlText
from reporter.jobs.loading import load
from reporter.jobs.reporting import report_of
from reporter.kinds import kind_of
from reporter.render.document import compose
from reporter.report.tie_outs import tie_out
from tests.scheme.analysis.reconciliation.invented import edit

MANUAL = Path(__file__).parents[2] / "docs/next-review.md"
FEW_SCENARIOS = """\
policy: {start: 2022, delays: []}
scenarios:
  indexation-high: {title: Faster increases, set: {basis.pension_increase: {add: 1%, from: 2022}}}
"""


def from_manual(opening):
    """The block of YAML that the manual shows."""
    blocks = re.findall(r"(?s)```yaml\n(.*?)```", MANUAL.read_text(encoding="utf-8"))
    return next(block for block in blocks if block.startswith(opening))


def rewrite(path, pattern, new):
    text, count = re.subn(pattern, new, path.read_text(encoding="utf-8"))
    assert count
    path.write_text(text, encoding="utf-8")


def test_the_cycle(run, example, tmp_path):
    last, folder = example(), tmp_path / "review-2025"
    (last / "scenarios.yaml").write_text(FEW_SCENARIOS, encoding="utf-8")
    rewrite(last / "basis.yaml", r"(?s)horizon: 35(.*)\nuncertainty:.*", r"horizon: 15\1")
    rewrite(last / "review.yaml", r"chapters: .*", "chapters: {offset: no}")
    assert run("next", last, folder, "--date", "2025-12-31").exit_code == 0

    shutil.copytree(Path(__file__).with_name("clerk_2025"), folder / "data", dirs_exist_ok=True)
    about = folder / "review.yaml"
    rewrite(about, r"(?s)\ndata:\n.*?\n\n", f"\n{from_manual('data:')}\n")
    rewrite(about, r"\nevents:\n", f"\n{from_manual('events:')}")
    edit(about, "status: draft", "status: final")
    refused = run("check", folder, "--quick")
    assert refused.exit_code == 2
    errors = "\n".join(x for x in refused.stderr.splitlines() if x.startswith("error"))
    for stale in (
        "basis.illiquid_assets:",
        "basis.source:",
        "basis.joiners.estimated:",
        "scheme.offset.start:",
        "scenarios.scenarios.indexation-high:",
        "text/risks.yaml",
        "text/recommendations.yaml",
        "text/scope.md",
    ):
        assert stale in errors

    basis = YamlText((folder / "basis.yaml").read_text(encoding="utf-8"))
    basis.remove(("illiquid_assets",))
    basis.append(from_manual("illiquid_assets:"))
    (folder / "basis.yaml").write_text(basis.text, encoding="utf-8")
    rewrite(about, r"(?s)\ncarried_over:.*", "\n")
    for path in (folder / "text").glob("[!_]*"):
        rewrite(path, r" *carried_over: .*\n", "")
    review = load(folder)
    report = report_of(review)
    kind_of(review).warn_of_stale(review)
    compose(report)
    assert all(outcome.passed for outcome in tie_out(report))

    walk = report.figures["previous"]["walk"]["step"]
    assert walk["unexplained"]["shortfall"] == pytest.approx(0, abs=0.01)
    # Each is carried from the middle of its year at the 2.5% assumed.
    assert walk["grants"]["shortfall"] == pytest.approx(-10_000_000 * 1.0125 * 1.025**2)
    assert walk["written-off"]["shortfall"] == pytest.approx(2_585_000 * 1.0125 * 1.025**3)
    assert walk["pay-award.2024"]["shortfall"] > 0 > walk["pay-freeze"]["shortfall"]
    assert walk["pension-increase.2023"]["shortfall"] > 0
    kinds = {step["title"]: step["kind"] for step in walk.values()}
    assert kinds["Withdrawal of Anguilla Air & Seaports Authority"] == "experience"
    assert kinds["Individual records in place of grouped data"] == "data"
    assert [title for title, kind in kinds.items() if kind == "rule"] == [
        "Contributions of 10% in future years",
        "Retirement at 67 for new members",
        "Retirement at 55 for police officers",
    ]
    members = report.figures["previous"]["members"]
    assert members["withdrawn"] == 100 + 100 + 1  # the leavers, deferred and pensioner so marked
    suggested = 0.025 + (1.15**0.2 - 1.025) / 3
    assert members["proposal"]["settings"] == [f"basis.salary_increase: {suggested:.2%}"]
