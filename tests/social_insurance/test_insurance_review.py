"""The written review follows its results."""

import html
import re

import pytest

from reporter.resources import EXAMPLES
from tests.social_insurance.example import NAME, rows

STARTER = EXAMPLES / "starters" / "social-insurance"


def words(folder):
    page = (folder / "review.html").read_text(encoding="utf-8")
    page = re.sub(r"<(style|svg|script).*?</\1>", " ", page, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", page)).split())


def test_the_example_recommends_the_rate_of_its_own_schedules(built):
    text = words(built(NAME))
    assert "Raise contributions to 12% from 1 January 2013" in text
    assert "with a contribution rate of 12%" in text
    assert "That is not the" not in text


def test_the_example_keeps_the_minimum_out_of_the_increase_and_owns_up_to_quoting(built):
    text = words(built(NAME))
    assert "except the minimum retirement pension of $3,000" in text
    assert "These steps are quoted" in text


def test_the_appendices_state_a_setting_once_and_keep_the_rest_in_their_tables(built):
    folder = built(NAME)
    text = words(folder)
    assert "A child's pension ends at 19." in text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    assert text.count("pension ends at") == 1
    assert "Each year 1.15% of contributors stop." in text
    assert "$2,000, then $3,000 from 1 February 2012" in text
    rows = (folder / "tables" / "provisions.csv").read_text(encoding="utf-8")
    assert "scheme.survivors.child_age" in rows


def test_the_example_names_no_file_and_keeps_each_source(built):
    text = words(built(NAME))
    assert not re.search(r"\w\.csv", text)
    assert "57% at age 60, 32% at 61" in text
    assert "Source for price inflation and wage growth: the published review, with" in text


def test_the_range_of_the_formulas_says_that_it_keeps_the_minimum(built):
    folder = built(NAME)
    found = rows(folder / "tables" / "formula-results.csv")
    kept = [
        float(row["general_average_premium"])
        for name, row in found.items()
        if name.startswith("formula") and "no-minimum" not in name
    ]
    assert (
        "With the minimum pension left as it is, the general average premium "
        f"would lie between {min(kept):.1%} and {max(kept):.1%}"
    ) in words(folder)


def test_the_example_does_not_give_a_proposal_or_a_reading_as_the_law(built):
    text = words(built(NAME))
    assert "Increases decided" not in text
    assert "injury cover alone" not in text
    assert "to which the retirement minimum is assumed to apply" in text
    assert "unable to work after an assumed 150 weeks" in text
    assert "scaled to add to 100%" in text
    assert "if nobody contributed again" not in text


def test_a_healthy_scheme_is_not_told_that_its_assets_run_out(run, tmp_path):
    rich = ("--set", "scheme.contributions.employer=25%")
    result = run("build", STARTER, "--format", "html", "--out", tmp_path, *rich)
    assert result.exit_code == 0, result.stderr
    text = words(tmp_path)
    assert "the assets last throughout the projection" in text
    assert "Keep the present contribution rates" in text
    assert not re.search(r"runs? out in \d|have to be sold from|Agree a plan", text)
    # A default is an assumption, and a scheme with one kind of pension has no empty column.
    assert "average earnings, assumed to be revalued with wages" in text
    assert "They are assumed to pay for 85% of the year" in text
    assert "The labour force is nil outside the ages for which its rates are given" in text
    assert not re.search("On invalidity|Self-employed|Net migrants|Long-term [0-9]", text)
    assert "invalidity" in (tmp_path / "tables" / "insured-movements.csv").read_text("utf-8")


def test_early_pensions_and_a_frozen_ceiling_are_described_as_they_are(run, tmp_path):
    changes = ("scheme.ceiling.indexation=null", "basis.horizon=40", "scenarios.policy.delays=[]")
    options = [part for change in changes for part in ("--set", change)]
    starter = STARTER.with_name("social-security")
    result = run("build", starter, "--format", "html", "--out", tmp_path, *options)
    assert result.exit_code == 0, result.stderr
    text = words(tmp_path)
    assert "The ceiling does not keep up with wages" in text
    assert "No regular increase in the ceiling is valued" in text
    # A later pension age cuts the pension of someone who retires early.
    assert "Consider a gradual rise in the pension age" in text
    assert "without cutting the monthly amount" not in text
    assert "would then be cut by 42%, not 30%" in text  # 84 and 60 months at 0.5%
    # What is valued by default, or projected, is said to be so.
    assert "pension is assumed to end at 18." in text
    assert "The discount rate is the return assumed on the assets, 4.5%." in text
    assert "15% at age 60 and 8% from 61" in text
    assert "The minimum is projected to set" in text
    last = float(rows(tmp_path / "tables" / "expenditure.csv")["2065"]["payg_rate"])
    assert f"By 2065 the pay-as-you-go rate is {last:.1%}" in text


@pytest.mark.parametrize(
    ("setting", "said", "unsaid"),
    [
        ("basis.insured.take_up=0%", "assets run out in", "The effect on the general average"),
        ("scheme.new_scheme=2027-01-01", "With no assets to draw on", "pension is 0% of"),
    ],
)
def test_a_closed_scheme_and_a_new_one_are_written_up(run, tmp_path, setting, said, unsaid):
    result = run("build", STARTER, "--format", "html", "--out", tmp_path, "--set", setting)
    assert result.exit_code == 0, result.stderr
    text = words(tmp_path)
    assert said in text
    assert unsaid not in text
    # The account of a plain scheme's rules leaves nothing for their table.
    assert "Further rules" not in text or "new_scheme" in setting
