"""The Anguilla example against the fund's published review for 2020."""

import json

import pytest

from reporter.resources import EXAMPLES

# Table 3.1: salaries, pensions and all benefits, in millions.
PUBLISHED = {
    2021: (94.2, 5.1, 7.8),
    2022: (96.1, 5.9, 9.4),
    2023: (98.7, 6.5, 8.6),
    2024: (100.4, 7.2, 10.8),
    2025: (102.7, 8.0, 10.9),
    2026: (104.8, 8.7, 12.2),
    2027: (107.0, 9.6, 13.4),
    2028: (109.2, 10.5, 14.6),
    2029: (111.7, 11.5, 15.4),
    2030: (113.8, 12.4, 16.8),
    2035: (127.7, 17.1, 21.0),
    2040: (143.2, 21.5, 27.5),
    2045: (161.3, 26.6, 32.0),
    2050: (181.7, 32.6, 39.6),
    2055: (206.7, 42.0, 49.6),
}
SCENARIOS = """best-estimate actives-high actives-low salary-high salary-low indexation-high
indexation-low early-retirement-high early-retirement-low return-plus-1 return-plus-2
accrual-1-percent retirement-67 offset rates-10 rates-14 rates-two-step offset-rates-10
offset-rates-14 offset-rates-two-step"""


@pytest.fixture(scope="module")
def scenarios(run):
    return json.loads(run("value", EXAMPLES / "anguilla-2020", "--json").stdout)["scenarios"]


@pytest.mark.parametrize("year", PUBLISHED)
def test_salaries_pensions_and_benefits(scenarios, year):
    ours = scenarios["best-estimate"]["years"][year - 2021]
    salaries, pensions, benefits = (millions * 1e6 for millions in PUBLISHED[year])
    assert ours["year"] == year
    assert ours["earnings"] == pytest.approx(salaries, rel=0.03)
    assert ours["pensions"] == pytest.approx(pensions, rel=0.06)
    assert ours["benefits"] == pytest.approx(benefits, rel=0.10)


def test_indicators(scenarios):
    ours = scenarios["best-estimate"]["indicators"]
    assert ours["depletion_year"] == 2028
    assert ours["payg_rate_early"] == pytest.approx(0.134, abs=0.005)
    assert ours["payg_rate_late"] == pytest.approx(0.249, abs=0.01)
    assert ours["level_rate"] == pytest.approx(0.166, abs=0.005)
    assert ours["pv_benefits"] == pytest.approx(492.4e6, rel=0.04)


def test_every_published_scenario_is_there_and_has_an_effect(scenarios):
    closing = {scenarios[name]["years"][-1]["net_assets"] for name in SCENARIOS.split()}
    assert len(closing) == 20


@pytest.mark.parametrize(
    ("dearer", "cheaper"),
    [
        ("actives-low", "actives-high"),
        ("salary-low", "salary-high"),
        ("indexation-high", "indexation-low"),
        ("early-retirement-high", "early-retirement-low"),
    ],
)
def test_sensitivities_lie_either_side_of_the_best_estimate(scenarios, dearer, cheaper):
    rates = [scenarios[s]["indicators"]["level_rate"] for s in (dearer, "best-estimate", cheaper)]
    assert rates[0] > rates[1] > rates[2]


@pytest.mark.parametrize(
    ("name", "year", "ratio"),
    [("rates-10", 2033, 0.9), ("rates-14", 2043, 3.3), ("rates-two-step", 2040, 2.2)],
)
def test_the_schedules_of_table_6_2(scenarios, name, year, ratio):
    then = scenarios[name]["years"][2030 - 2021]
    assert scenarios[name]["indicators"]["depletion_year"] == pytest.approx(year, abs=1)
    spent = then["benefits"] + then["administration"]
    assert then["net_assets"] / spent == pytest.approx(ratio, abs=0.05)


def test_a_rate_schedule_starts_in_its_year(scenarios):
    years = scenarios["rates-two-step"]["years"][:7]
    rates = [year["contributions"] / year["earnings"] for year in years]
    assert rates == pytest.approx([0.06, 0.10, 0.10, 0.10, 0.10, 0.14, 0.14])
