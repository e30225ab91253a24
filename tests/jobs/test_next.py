"""`reporter next`, and what `check` then says of the commentary."""

import shutil
from datetime import date

import pytest

from reporter.report import formats
from reporter.resources import EXAMPLES
from tests.scheme.analysis.reconciliation.invented import (
    edit,
    loaded,
    moving,
    steps_of,
    write_reviews,
)
from tests.valuing import value


@pytest.fixture
def old(tmp_path):
    return write_reviews(tmp_path).parent / "old"


@pytest.fixture
def start(run, old):
    def started(day="2023-12-31", target=old.parent / "later/2023"):
        return run("next", old, target, "--date", day), target

    return started


def read(path):
    return path.read_text(encoding="utf-8")


def supply_data(folder):
    for name in ("census.csv", "accounts.csv", "exits.csv"):
        shutil.copy(folder.parents[1] / "new/data" / name, folder / "data")
    edit(folder / "review.yaml", "as_at: 2020", "as_at: 2023")


def test_the_next_review_needs_only_its_data(run, old, start):
    edit(old / "review.yaml", "title: Review", "title: Review for 2020  # ours\nstatus: final")
    (old / "published").mkdir()
    (old / "published/cash-flow.csv").write_text("year,benefits\n2021,1\n", encoding="utf-8")
    result, folder = start()
    assert "Add 2021, 2022 and 2023 to data/accounts.csv" in result.stdout
    assert "title: Review for 2023  # ours\nstatus: draft" in read(folder / "review.yaml")
    assert "  # - {date: 2023-01-01, pay_award: 4%}" in read(folder / "review.yaml")
    assert read(folder / "scheme.yaml") == read(old / "scheme.yaml")
    pinned = read(old / "basis.yaml").replace("increase: 3%}", "increase: 3%, year: 2021}")
    assert read(folder / "basis.yaml") == pinned
    assert (
        read(folder / "data/census.csv").splitlines() == read(old / "data/census.csv").split()[:1]
    )
    assert read(folder / "data/accounts.csv").endswith("\n2021,,,,,\n2022,,,,,\n2023,,,,,\n")
    assert not (folder / "published").exists()
    assert loaded(folder).about.previous.recommendations["funding-policy"].outcome is None

    assert "The data is at 2020-12-31" in run("value", folder).stderr
    supply_data(folder)
    assert moving(steps_of(folder, measure="level_rate")) == []
    third = run("next", folder, old.parent / "third", "--date", "2026-12-31")
    assert third.exit_code == 0
    assert loaded(old.parent / "third").about.previous.folder == "../later/2023"


SCENARIOS = """\
scenarios:
  soon:
    title: 1% from 2022, and $2,022 from 2025-26
    set:
      scheme.accrual: {2022: 1%, 2025-07-01: 2%}
      scheme.minimum_pension: 2022
      scheme.tiers.from-2022: {members: {born_from: 1972-01-01, joined_from: 2004-01-01}}
  later: {title: From 2025, set: {scheme.accrual: {2025: 1%}}}
"""


def test_a_scenario_whose_date_has_passed_is_moved_on_and_marked(run, old, start):
    (old / "scenarios.yaml").write_text(SCENARIOS, encoding="utf-8")
    _, folder = start()
    assert read(folder / "scenarios.yaml") == (
        SCENARIOS.replace("2022, and $2,022 from 2025-26", "2025, and $2,022 from 2028-29")
        .replace("{2022: 1%, 2025-07", "{2025: 1%, 2028-07")
        .replace("from-2022: {members: {born_from: 1972", "from-2025: {members: {born_from: 1975")
    )
    marks = loaded(folder).about.carried_over
    assert [name for name in marks if name.startswith("scenarios")] == ["scenarios.scenarios.soon"]

    (folder / "scenarios.yaml").write_text(SCENARIOS, encoding="utf-8")
    warned = [x for x in run("check", folder).stderr.splitlines() if "has now passed" in x]
    assert [line.split(",")[1] for line in warned] == [" line 2"]


def test_a_final_review_is_refused_until_each_mark_is_changed_or_confirmed(run, old, start):
    edit(old / "basis.yaml", "refund_interest: 2%", "refund_interest: {value: 2%, source: Minutes}")
    edit(old / "basis.yaml", "merit:", "illiquid_assets: {loans: 5000}\nmerit:")
    edit(old / "scheme.yaml", "member: 4%", "member: {earlier: 4%, 2023-12-31: 4%}")
    (old / "text").mkdir()
    captions = "cash-flow: {title: Cash as in the 2020 budget}\n"
    (old / "text/captions.yaml").write_text(captions, encoding="utf-8")
    (old / "text/risks.yaml").write_text("a: {title: A, level: low, text: B.}\n", encoding="utf-8")
    _, folder = start()
    supply_data(folder)
    assert read(folder / "text/captions.yaml") == captions

    def refused():
        result = run("check", folder, "--quick", "--set", "review.status=final")
        errors = [x for x in result.stderr.splitlines() if x.startswith("error: ")]
        assert result.exit_code == (2 if errors else 0)
        return {
            x.split(": ")[1].split(", ")[-1 if ".yaml, line" in x and "text/" not in x else 0]
            for x in errors
        }

    settings = {"basis.illiquid_assets", "basis.joiners.profile", "scheme.contributions.member"}
    words = {"basis.refund_interest.source", "text/captions.yaml", "text/risks.yaml"}
    assert refused() == settings | words
    assert run("check", folder, "--quick").exit_code == 0  # a draft is only warned

    edit(folder / "basis.yaml", "loans: 5000", "loans: 6000")
    edit(folder / "basis.yaml", "value: 2%", "value: 3%")  # its note is still the old one
    edit(folder / "data/joiners.csv", "28000", "29000")
    edit(folder / "text/captions.yaml", "2020", "latest")
    assert refused() == {
        "scheme.contributions.member",
        "basis.refund_interest.source",
        "text/risks.yaml",
    }

    edit(folder / "text/risks.yaml", ", carried_over: 2020-12-31", "")
    edit(folder / "review.yaml", "  scheme.contributions.member:", "  #")
    edit(folder / "review.yaml", "  basis.refund_interest.source:", "  #")
    assert refused() == set()


def test_events_stay_in_force_at_the_review_after(run, old, start):
    _, folder = start()
    supply_data(folder)
    event = "  - {date: 2023-12-31, contributions: {employer: 9%}}\n"
    edit(folder / "review.yaml", "events:\n", f"events:\n{event}")
    assert run("next", folder, old.parent / "third", "--date", "2026-12-31").exit_code == 0
    third = read(old.parent / "third/review.yaml")
    assert [third.count(x) for x in ("\nevents:", event, "pay_award", "\ncarried_over:")] == [1] * 4
    assert loaded(old.parent / "third").scheme.contributions.employer.on(date(2027, 1, 1)) == 0.09


def test_a_mortality_study_moves_on_and_needs_new_data(run, tmp_path):
    last, folder = EXAMPLES / "starters/mortality-study", tmp_path / "study"
    assert run("next", last, folder, "--date", "2030-12-31").exit_code == 0
    assert loaded(folder).basis.start == date(2026, 1, 1)
    assert "There are no rows" in run("value", folder).stderr
    shutil.copy(last / "data/experience.csv", folder / "data")
    assert run("value", folder).exit_code == 0


@pytest.mark.parametrize("chapters", ["[projection, risks]", "\n  - projection  # x\n  - risks"])
def test_a_list_of_chapters_gains_the_reconciliation(old, start, chapters):
    edit(old / "review.yaml", "title: Review", f"title: Review\nchapters: {chapters}")
    assert loaded(start()[1]).about.chapters == ("projection", "reconciliation", "risks")


@pytest.mark.parametrize(
    ("day", "message"),
    [
        ("2020-12-31", "is not after"),
        ("2023-06-30", "such as 2023-12-31"),
        ("2023-02-30", "--date"),
    ],
)
def test_a_date_that_cannot_follow_is_refused(start, day, message):
    result, folder = start(day)
    assert result.exit_code == 2
    assert message in result.stderr
    assert not folder.parent.exists()


def test_nothing_is_overwritten(old, start):
    before = read(old.parent / "new/review.yaml")
    result, _ = start(target=old.parent / "new")
    assert result.exit_code == 2
    assert read(old.parent / "new/review.yaml") == before


def test_commentary_is_flagged_and_its_stale_figures_pointed_out(run, old, start):
    rate = formats.percent(value(loaded(old)).indicators.general_average_premium)
    (old / "text").mkdir()
    text = (
        f"The premium is {rate}, on assets of $9 million.\nThe fund began in 1974.\n"
        "Fees were $12,000 in 2020.\nIt is {{ level_rate | percent(2) }} to {{ 2030 + 1 }}.\n"
    )
    (old / "text/scope.md").write_text(f"---\nmode: after\n---\n{text}", encoding="utf-8")
    _, folder = start()
    assert read(folder / "text/scope.md").startswith("---\ncarried_over: 2020-12-31\nmode: after")
    supply_data(folder)

    def stale():
        lines = run("check", folder, "--quick").stderr.splitlines()
        return [line.split("'")[1] for line in lines if "scope.md" in line and ": '" in line]

    assert stale() == [rate, "$9 million", "$12,000", "2020"]
    edit(folder / "text/scope.md", "carried_over: 2020-12-31\n", "")
    assert stale() == [rate, "$9 million", "2020"]


def test_a_scenario_that_has_become_the_rule_is_pointed_out(run, old, start):
    text = "scenarios: {less: {title: Less, set: {scheme.vesting_years: 7}}}\n"
    (old / "scenarios.yaml").write_text(text, encoding="utf-8")
    _, folder = start()
    supply_data(folder)
    warning = "scenarios.less: This scenario now has the rules and assumptions of the best estimate"
    assert warning not in run("check", folder, "--quick").stderr
    assert warning in run("check", folder, "--quick", "--set", "scheme.vesting_years=7").stderr


def test_a_census_in_a_workbook_leaves_a_template_and_no_records(old, start):
    import xlsxwriter

    lines = read(old / "data/census.csv").split()
    with xlsxwriter.Workbook(old / "data/staff 2020.xlsx") as book:
        sheet = book.add_worksheet("Members")
        for row, line in enumerate(["Members at the year's end", *lines]):
            sheet.write_row(row, 0, line.split(","))
    edit(old / "review.yaml", "data/census.csv", "{file: data/staff 2020.xlsx, sheet: Members}")
    _, folder = start()
    source = loaded(folder).about.data.census
    assert (source.file, source.sheet) == ("data/census.csv", None)
    assert read(folder / source.file).split() == lines[:1]
    assert not list(folder.rglob("*.xlsx"))
