"""`reporter solve`. Answers are checked through `reporter value`, or by closed formulas."""

import json

import numpy as np
import pytest

from reporter.resources import EXAMPLES

FUND = EXAMPLES / "starters" / "pension-fund"
SHORT = ("basis.horizon=15", "scenarios.policy.delays=[]", "scenarios.scenarios=")
# At 15% of pay the starter fund falls short of this.
STRETCH = (*SHORT, "scenarios.targets={reserve: {years: 15, reserve_ratio: 5}}")
WEAK = (*STRETCH, "basis.administration.amount=150000")


@pytest.fixture
def ask(run):
    def ask(command, *settings, folder=FUND, scenario="best-estimate"):
        options = [part for setting in settings for part in ("--set", setting)]
        result = run(command, folder, "--json", "--scenario", scenario, *options)
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)["scenarios"][scenario]

    return ask


def as_settings(schedule):
    return [f"{key}={json.dumps(value)}" for key, value in schedule["set"].items()]


def all_met(result):
    return all(target["met"] for target in result["targets"].values())


def one_lower(schedule, rounding=0.001):
    last = schedule["steps"][-1]
    return f"scheme.contributions.employer={{{last['from']}: {last['employer'] - rounding:.6f}}}"


@pytest.mark.parametrize("shape", ["level", "stepped"])
def test_the_answer_meets_the_targets_and_one_rounding_less_does_not(ask, shape):
    settings = (*WEAK, "scenarios.policy.largest_step=5%")
    schedule = ask("solve", *settings)[shape]["schedule"]
    assert all_met(ask("value", *settings, *as_settings(schedule)))
    assert not all_met(ask("value", *settings, *as_settings(schedule), one_lower(schedule)))
    totals = [0.15, *(step["total"] for step in schedule["steps"])]
    assert len(totals) == 2 if shape == "level" else np.diff(totals).max() == pytest.approx(0.05)


def test_a_national_scheme_is_solved_on_its_own_dates(ask):
    folder, settings = EXAMPLES / "trinidad-nis-2010", ("basis.horizon=25", *SHORT[1:2])
    schedule = ask("solve", *settings, folder=folder)["level"]["schedule"]
    solved = (*settings, *as_settings(schedule))
    assert schedule["steps"][0]["from"] == "2013-01-01"
    assert all_met(ask("value", *solved, folder=folder))
    assert not all_met(ask("value", *solved, one_lower(schedule, 0.003), folder=folder))


def test_rate_and_lump_sum_agree_with_present_values_when_the_employer_pays(ask):
    settings = (*WEAK, "scenarios.policy.employer_share=100%", "scenarios.policy.start=2028")
    years = ask("value", *settings)["years"]
    last = years[-1]
    gap = 5 * (last["benefits"] + last["administration"]) - last["net_assets"]
    accumulated = sum(y["earnings"] * 1.025 * 1.05 ** (2040 - y["year"]) for y in years[2:])
    plan = ask("solve", *settings)
    exact = 0.15 + gap / accumulated
    assert plan["level"]["schedule"]["unrounded_rate"] == pytest.approx(exact)
    assert plan["level"]["rate"] == pytest.approx(np.ceil(exact * 1000) / 1000)
    assert plan["lump_sum"] == pytest.approx(gap / 1.05**15)


def test_refunds_make_a_members_rise_dearer(ask):
    rates = [
        ask("solve", *WEAK, f"scenarios.policy.employer_share={share}")["level"]["schedule"]
        for share in ("100%", "0%")
    ]
    assert rates[1]["unrounded_rate"] > rates[0]["unrounded_rate"] + 1e-4


def test_a_late_start_costs_what_a_policy_starting_then_would(ask):
    plan = ask("solve", *WEAK, "scenarios.policy.delays=[3]", "scenarios.policy.rounding=0.25%")
    later = ask("solve", *WEAK, "scenarios.policy.start=2030", "scenarios.policy.rounding=0.25%")
    rate = plan["late_starts"][0]["level"]["rate"]
    assert rate == later["level"]["rate"] > plan["level"]["rate"]
    assert rate / 0.0025 == pytest.approx(round(rate / 0.0025))


def test_members_with_their_own_rates_share_the_rise(ask):
    tier = (
        "scheme.tiers={v1.0: {members: {joined_before: 2020-01-01}, contributions: {member: 8%}}}"
    )
    schedule = ask("solve", *WEAK, tier)["level"]["schedule"]
    own = schedule["set"]["scheme.tiers"]["v1.0"]["contributions"]["member"]["2027-01-01"]
    assert float(own.rstrip("%")) / 100 == pytest.approx(schedule["steps"][0]["member"] + 0.03)


@pytest.mark.parametrize(
    ("setting", "shape", "reason"),
    [
        ("scenarios.targets.reserve.reserve_ratio=100", "level", "missed-before-start"),
        ("scenarios.policy.highest_rate=16%", "level", "highest-rate"),
        ("scenarios.policy.largest_step=0.1%", "stepped", "step-limits"),
    ],
)
def test_an_impossible_target_is_said_to_be_so(ask, setting, shape, reason):
    plan = ask("solve", *WEAK, setting)
    assert plan[shape]["rate"] is None
    assert plan[shape]["impossible"]["reserve"]["reason"] == reason
    expected = ("solved", "level") if shape == "stepped" else ("impossible", None)
    assert (plan["status"], plan["recommended"]) == expected


def test_a_fund_without_active_members_can_only_be_given_money(run, tmp_path):
    census = tmp_path / "members.csv"
    census.write_text(
        "member_id,status,sex,birth_date,hire_date,salary,pension\n"
        "1,retired,female,1960-05-01,,,400000\n",
        encoding="utf-8",
    )
    settings = (*SHORT, "scenarios.targets=", "scheme.closed_from=2020-01-01")
    options = [part for setting in settings for part in ("--set", setting)]
    result = run("solve", FUND, "--members", census, *options)
    assert result.exit_code == 0
    assert "No funding targets are given" in result.stdout
    assert "no pay on which to charge" in result.stdout


def test_targets_already_met_bring_no_recommendation(ask):
    plan = ask("solve", *STRETCH, "scheme.contributions.employer=40%")
    assert (plan["status"], plan["recommended"], plan["lump_sum"]) == ("already-met", None, 0)


def test_it_solves_under_a_scenario(ask):
    scenario = "scenarios.scenarios.low={title: Low, set: {basis.investment_return: 4%}}"
    under = ask("solve", *WEAK, scenario, scenario="low")
    assert under["level"] == ask("solve", *WEAK, "basis.investment_return=4%")["level"]


def test_a_start_that_has_passed_is_replaced_with_a_warning(run):
    result = run("check", FUND, "--set", "scenarios.policy.start=2020")
    assert result.exit_code == 0
    assert "2027-01-01 is used" in result.stderr


def test_a_study_is_refused(run):
    result = run("solve", EXAMPLES / "trinidad-pensioner-mortality-2012")
    assert result.exit_code == 2
    assert "no contributions" in result.stderr
