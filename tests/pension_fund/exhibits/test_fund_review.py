"""The fund's review says what its results say, for healthy, failing, closed and tiny funds."""

import csv
import html
import json
import re

import numpy as np
import pytest

from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from reporter.scheme.exhibits.wording import largest
from reporter.scheme.inputs.small_groups import too_few
from tests.valuing import value

ANGUILLA, STARTER = EXAMPLES / "anguilla-2020", EXAMPLES / "starters" / "pension-fund"
HEADER = "member_id,status,sex,birth_date,hire_date,salary,pension\n"
ACTIVE = "1,active,female,1980-03-14,2010-09-01,51234,\n"
RETIRED = "2,retired,male,1950-03-14,,,23456\n"


def prose(out):
    page = (out / "review.html").read_text(encoding="utf-8")
    page = re.sub(r"<(style|script)\b.*?</\1>", "", page, flags=re.DOTALL)
    return " ".join(
        html.unescape(re.sub(r"</?(a|em|strong)\b[^>]*>|(<[^>]+>)", _gap, page)).split()
    )


def _gap(tag):
    return " " if tag[2] else ""


def table(out, name):
    with (out / "tables" / f"{name}.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.fixture
def written(run, tmp_path):
    def write(folder, *options):
        result = run("build", folder, "--format", "html", "--out", tmp_path / "out", *options)
        assert result.exit_code == 0, result.stderr
        text = prose(tmp_path / "out")
        assert not re.findall(r"\b(?:nan|inf)\b|[a-z] None\b|\{\{|\{%", text)
        return text

    return write


def test_a_failing_fund(built):
    text = prose(built("anguilla-2020"))
    assert "the assets run out in 2028" in text
    assert "Apply the social security offset" in text
    assert "another 17.8 years, and a woman 21.3" in text  # the published 18.9 is an erratum


def test_what_was_assumed_of_former_members_is_not_passed_off_as_data(built):
    text = prose(built("anguilla-2020"))
    assert "a pensioner’s salary is assumed to be $85,000" in text
    assert "ages were moved to agree with the average in the summary" in text
    assert "timing of retirements, so" not in text


def test_a_later_retirement_age_is_not_said_to_spare_past_service(built):
    text = prose(built("anguilla-2020"))
    assert "Retirement at 67 would also cut benefits already earned" in text
    assert "changes to benefits still to be earned" not in text


def test_the_illustration_quotes_the_saving_that_its_last_review_gives(built):
    text = prose(built("anguilla-2023-illustration"))
    quoted = re.search(r"last review found a whole saving of (\$[\d.]+ million)", text)[1]
    assert quoted in prose(built("anguilla-2020"))


def test_the_parts_of_the_top_ups_add_up_as_printed(built):
    text = prose(built("anguilla-2023-illustration"))
    said = re.search(
        r"Those to \d+ have a present value of (.*?) The top-ups are in addition", text
    )[1]
    total, *parts = (
        float(digits.replace(",", "")) * (1e6 if million else 1)
        for digits, million in re.findall(r"\$([\d,.]*\d)( million)?", said)
    )
    assert sum(parts) == pytest.approx(total, abs=150_000)


def test_the_summary_gives_one_advice_and_says_what_it_leaves_undone(built):
    out = built("anguilla-2020")
    solved = {row["id"]: row for row in table(out, "solved-rates")}
    final, lasting = (f"{float(solved[k]['total']) * 100:.4g}%" for k in ("stepped-2", "lasting"))
    summary = prose(out).partition("This review projects")[2].partition("This is an actuarial")[0]
    for words in (
        f"Raise contributions to 10% from 1 January 2022 and {final} from 1 January 2026",
        "assets that last to the end of 2035",
        f"would still run out in {solved['stepped-2']['depletion_year']}",
        f"would take {lasting}",
        "The reserve ratio is",
    ):
        assert words in summary


def test_the_rate_solved_with_the_offset_is_the_lowest_that_meets_the_targets(run):
    solved = json.loads(run("solve", ANGUILLA, "--scenario", "offset", "--json").stdout)
    said = 100 * solved["scenarios"]["offset"]["level"]["rate"]

    def meets(total):
        member = 3 + (total - 6) / 4  # a rise is shared three to one
        settings = (
            "scheme.offset.applied=yes",
            f"scheme.contributions.member={{2022: {member:.3f}%}}",
            f"scheme.contributions.employer={{2022: {total - member:.3f}%}}",
        )
        verdicts = value(load(ANGUILLA, parse_assignments(settings))).verdicts
        return all(verdict.met for verdict in verdicts.values())

    assert meets(said)
    assert not meets(said - 0.1)


def test_tables_speak_as_the_prose_does(built):
    text = prose(built("anguilla-2020"))
    assert "Assets run out in" in text
    assert "last until" not in text
    assert "deposit Protection" not in text
    assert "The social security offset is applied." in text
    assert "all keep their pensions" not in text  # a switch that the scenario leaves alone


def test_the_offset_examples_are_the_published_ones_with_the_erratum_corrected(built):
    rows = table(built("anguilla-2020"), "offset-examples")
    assert np.array([list(row.values()) for row in rows], dtype=float) == pytest.approx(
        np.array(
            [
                [4000, 20, 0.25, 0.4, 0.65, 0, 0.25, 1000, 2600],
                [4000, 30, 0.375, 0.5, 0.875, 0.075, 0.3, 1200, 3200],
                [4000, 40, 0.5, 0.6, 1.1, 0.3, 0.2, 800, 3200],
                [8400, 20, 0.25, 1 / 3, 7 / 12, 0, 0.25, 2100, 4900],
                [8400, 30, 0.375, 5 / 12, 19 / 24, 0, 0.375, 3150, 6650],
                [8400, 40, 0.5, 0.5, 1.0, 0.2, 0.3, 2520, 6720],
            ]
        )
    )


def test_the_accounts_show_what_does_not_roll_forward_and_the_published_return(built):
    rows = {row["id"]: row for row in table(built("anguilla-2020"), "accounts")}
    unexplained = [float(rows["unexplained"][year]) for year in ("2019", "2020")]
    assert unexplained == pytest.approx([-79_731, 180_537], abs=1)
    assert float(rows["return"]["2020"]) == pytest.approx(0.024, abs=0.0005)


def test_a_fund_that_never_runs_out_is_not_said_to(written):
    text = written(ANGUILLA, "--set", "scheme.contributions.employer=30%")
    assert "the assets last throughout the 35 years projected" in text
    assert not re.findall(r"(?i).{40}(?:r[ua]ns? out|deplet|exhaust|top-up|are gone).{20}", text)
    assert "Weigh changes to benefits" not in text
    assert "No rise in contributions is needed" in text.partition("What this review is for")[2]
    assert "takes no credit for the social security offset" not in text


def test_a_closed_fund_has_no_joiners_and_a_fund_with_no_offset_no_offset_chapter(written):
    text = written(STARTER, "--set", "scheme.closed_from=2025-01-01")
    assert "The fund is closed" in text
    assert "Future members" not in text
    assert "Open-group balance sheet" not in text
    assert "offset" not in text.lower()
    assert "fixed yearly sums of the same value would be a surer way to pay" in text
    # Every test of the assumptions is adverse here.
    assert "no test lowers it" in text
    assert "Better experience" not in text
    assert "Future joiners" not in text
    assert "With contributions" not in text  # a top-up as a share of a payroll that is vanishing


def test_the_appendices_tabulate_only_what_their_words_leave_out(built):
    out = built("anguilla-2020")
    text = prose(out)
    assert "2% before 2004 and 1.25% from then" in text
    assert "Main source: Pensions Act" in text
    assert "Most of the pension that may be exchanged" not in text
    assert "Years by which a husband is older" in text
    assert "scheme.commutation.share" in {row["id"] for row in table(out, "provisions")}


def test_former_members_are_counted_under_the_rules_that_they_are_valued_on(built):
    (tier,) = table(built("anguilla-2020"), "members-by-rule")
    # Retired at 60 with ten years or more, everyone over 67 in 2020 had joined before 2004.
    with (ANGUILLA / "data" / "inactives.csv").open(encoding="utf-8") as file:
        old = sum(float(row["count"]) for row in csv.DictReader(file) if int(row["age_from"]) > 67)
    assert float(tier["former"]) >= old > 0


def test_frozen_deferred_pensions_are_disclosed_though_they_are_the_default(built):
    assert "Deferred pensions are assumed not to increase" in prose(built("starters/pension-fund"))


def test_an_author_may_cite_the_table_of_rules_when_words_have_taken_its_place(written, example):
    folder = example("starters/pension-fund")
    (folder / "text").mkdir()
    (folder / "text" / "scope.md").write_text('The rules are in {{ ref("provisions") }}.')
    text = written(folder)
    assert "The rules are in Appendix A." in text
    assert "Gratuities" not in text


def test_the_saving_quoted_for_a_reform_is_in_its_table(built):
    out = built("anguilla-2020")
    saving = {row["id"]: row["saving"] for row in table(out, "reform-results")}["retirement-67"]
    assert f"benefits to 2055 by ${float(saving) / 1e6:.1f} million" in prose(out)


def test_a_small_fund_is_shown_in_thousands_and_its_one_survivor_is_not_given_away(written):
    text = written(STARTER)
    assert "($m)" not in text
    assert "($\u2019000)" in text
    with (STARTER / "data" / "members.csv").open(encoding="utf-8") as file:
        people = list(csv.DictReader(file))
    retired, survivors = (
        [int(p["pension"]) for p in people if p["status"] == status]
        for status in ("retired", "survivor")
    )
    assert len(survivors) == 1
    # With both totals, the survivor's pension would be their difference.
    assert f"{sum(retired + survivors):,}" in text
    assert f"{sum(retired):,}" not in text


@pytest.mark.parametrize("members", [ACTIVE, RETIRED], ids=["no pensioners", "no actives"])
def test_one_member_at_zero_interest_gets_a_review(written, tmp_path, members):
    census = tmp_path / "one.csv"
    census.write_text(HEADER + members)
    text = written(STARTER, "--members", census, "--set", "basis.investment_return=0%")
    assert ("no members in service" in text) == (members == RETIRED)
    assert ("paying no pensions" in text) == (members == ACTIVE)
    assert not re.findall(r"\b0 (?:active|former|pensioners)", text)
    checks = {row["id"]: row["first"] for row in table(tmp_path / "out", "data-agreement")}
    assert checks["pensions" if members == RETIRED else "contributions"] == "*"
    assert [row["average_amount"] for row in table(tmp_path / "out", "membership-summary")] == ["*"]


@pytest.mark.parametrize(
    ("counts", "hidden"),
    [([9, 5, 0, 3], [0, 0, 0, 0]), ([9, 5, 0, 1], [0, 1, 0, 1]), ([9, 2, 0, 1], [0, 1, 0, 1])],
)
def test_a_total_cannot_give_a_withheld_group_away(counts, hidden):
    assert too_few(np.array(counts, dtype=float), 3).tolist() == list(map(bool, hidden))


def test_a_tie_is_not_called_the_largest():
    assert largest([0.4, 0.4, 0.2], ["young", "middle", "old"]) == ["young", "middle"]
