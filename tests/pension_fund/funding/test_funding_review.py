"""The starter `funded-plan`, as a user meets it."""

import html
import json
import re

from pytest import approx

from reporter.resources import EXAMPLES

STARTER, PLAIN = (EXAMPLES / "starters" / name for name in ("funded-plan", "pension-fund"))


def test_the_review_is_a_funding_valuation_though_the_cash_lasts(run, tmp_path):
    result = run("build", STARTER, "--format", "html", "--out", tmp_path)
    assert result.exit_code == 0 and "warning" not in result.stderr, result.stderr
    page = re.sub(
        r"(?s)<(style|script)\b.*?</\1>", "", (tmp_path / "review.html").read_text("utf-8")
    )
    text = html.unescape(re.sub(r"<[^>]+>", " ", page))
    found = json.loads((tmp_path / "results.json").read_text())["scenarios"]["best-estimate"]
    assert found["indicators"]["depletion_year"] is None
    assert f"contributions to {found['indicators']['required_employer_rate']:.2%} of pay" in text
    assert "Raise the employer" in text
    left_over = r"Caribbean|APS \d|ISSA|level rate|pay-as-you-go|reserve ratio|gratuit|open group"
    assert not re.findall(left_over, text, re.IGNORECASE)


def test_the_recommended_scenario_pays_the_required_rates(run):
    solved = json.loads(run("solve", STARTER, "--json").stdout)["scenarios"]["best-estimate"]
    valued = json.loads(run("value", STARTER, "--json", "--scenario", "recommended").stdout)
    years = valued["scenarios"]["recommended"]["years"]
    assert solved["status"] == "solved"
    paid = [year["employer_contributions"] / year["earnings"] for year in years]
    assert paid == approx([0.16, *(year["required_employer_rate"] for year in years[1:])])
    assert [y["net_assets"] for y in years] == approx([y["net_assets"] for y in solved["years"]])


def test_a_fund_with_no_policy_is_told_of_its_unfunded_liability(run):
    """Over one year, the payment is the whole of it, with half a year of interest."""
    options = ("--set", "review.liabilities.amortisation_years=1", "--scenario", "best-estimate")
    result = json.loads(run("value", PLAIN, "--json", *options).stdout)["scenarios"][
        "best-estimate"
    ]
    found, pay = result["indicators"], result["years"][0]["earnings"]
    payment = (found["accrued_liability"] - 2_435_000) * 1.05**0.5
    assert found["required_rate"] == approx(found["normal_cost_rate"] + (12_000 + payment) / pay)
    assert "benefits already earned exceed the assets" in run("solve", PLAIN).stdout
