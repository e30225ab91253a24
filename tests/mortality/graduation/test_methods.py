import csv
from itertools import combinations

import numpy as np
import pytest

from reporter.mortality.graduation import ends, goodness, heligman_pollard
from reporter.mortality.graduation import whittaker_henderson as wh
from reporter.mortality.graduation.regression import fit_line
from reporter.resources import STANDARD_TABLES


def shipped(name, sex):
    rows = csv.DictReader((STANDARD_TABLES / f"{name}.csv").read_text("utf-8").splitlines())
    return np.array([float(row["qx"]) for row in rows if row["sex"] == sex])


def test_whittaker_henderson_agrees_with_the_wh_package(outside):
    rows = outside("whittaker_henderson_england_wales_2011")
    data = outside("england_wales_male_deaths_exposure")
    data = data[(data["year"] == 2011) & (data["age"] >= 25) & (data["age"] <= 90)]
    deaths, exposure = data["deaths"].astype(float), data["exposure"]
    cases = np.unique(rows[["scale", "order", "h"]])
    assert len(cases) == 5
    for case in cases:
        given, (scale, order, h) = rows[rows[["scale", "order", "h"]] == case], case
        fit = wh.smooth(given["raw"], given["weight"], order, h)
        assert fit.values == pytest.approx(given["graduated"], rel=0, abs=1e-11)
        if scale == "rate":
            fit = wh.smooth_rates(deaths, exposure + deaths / 2, order, h)
        else:
            fit = wh.smooth_log_rates(deaths, exposure, order, h)
        assert fit.values == pytest.approx(given["graduated"], rel=0, abs=1e-11)


def test_the_poisson_fit_and_its_automatic_smoothing_agree_with_the_wh_package(outside):
    rows = outside("whittaker_henderson_portfolio")
    data = rows["deaths"].astype(float), rows["exposure"], 2
    fixed, chosen = wh.smooth_deaths(*data, 9327.391452), wh.smooth_deaths(*data)
    assert fixed.values == pytest.approx(rows["log_mx_graduated"], rel=0, abs=1e-11)
    assert fixed.parameters == pytest.approx(6.848187, abs=1e-6)
    assert (round(chosen.h), round(chosen.parameters, 1)) == (9327, 6.8)  # as published
    assert chosen.values == pytest.approx(rows["log_mx_graduated"], rel=0, abs=1e-6)


def test_the_identities_of_whittaker_henderson():
    x, random = np.arange(30.0), np.random.RandomState(0)
    raw, weights = random.rand(30), random.rand(30) + 0.1
    assert wh.smooth(raw, weights, 3, 0).values == pytest.approx(raw)
    assert wh.smooth(x**2, weights, 3, 500).values == pytest.approx(x**2, abs=1e-8)
    stiff = np.polyval(np.polyfit(x, raw, 2, w=np.sqrt(weights)), x)
    assert wh.smooth(raw, weights, 3, 1e13).values == pytest.approx(stiff, abs=1e-6)
    gaps = weights * (wh.smooth(raw, weights, 3, 50).values - raw)
    assert [gaps @ x**j for j in range(3)] == pytest.approx([0, 0, 0], abs=1e-9)


def test_the_poisson_fit_keeps_total_deaths_through_empty_ages():
    deaths = np.array([0, 1, 0, 0, 2, 0, 3, 0, 1, 4.0])
    exposure = np.array([90, 80, 70, 0, 50, 40, 30, 0, 10, 9.0])
    fit = wh.smooth_deaths(deaths, exposure, 2)
    assert exposure @ np.exp(fit.values) == pytest.approx(11)


def test_heligman_pollard_agrees_with_the_mortalitylaws_package(outside):
    rows = outside("heligman_pollard_england_wales_female_1950")
    observed = rows["deaths"] / rows["exposure"]
    found = heligman_pollard.fit_rates(rows["age"], observed)
    known = outside("heligman_pollard_england_wales_female_1950_parameters")["value"]
    assert found == pytest.approx(known, rel=1e-6)
    fitted = heligman_pollard.rates(found, rows["age"])
    assert np.sum(np.log(fitted / observed) ** 2) == pytest.approx(0.4782209232, abs=1e-9)


def test_heligman_pollard_by_likelihood_recovers_a_published_curve():
    q, ages = shipped("trinidad-population-2011", "male")[:100], np.arange(100)
    found = heligman_pollard.fit_deaths(ages, 1e6 * q, np.full(100, 1e6))
    assert heligman_pollard.rates(found, ages) == pytest.approx(q, rel=1e-3, abs=1e-5)


@pytest.mark.parametrize("sex", ["male", "female"])
@pytest.mark.parametrize(
    ("name", "last", "within"),
    [
        ("trinidad-population-2011", 99, 6e-6),
        ("jamaica-population-2011", 99, 6e-6),
        ("uwi-nibtt14", 90, 4.5e-4),
    ],
)
def test_the_cubic_gives_the_published_old_ages(name, last, within, sex):
    q = shipped(name, sex)
    unknown = np.where(np.arange(111) > last, np.nan, q)
    assert ends.close_with_cubic(unknown, last, 110) == pytest.approx(q, rel=0, abs=within)


def test_the_bridge_is_the_quintic_through_six_points():
    q = 0.01 + 1e-9 * np.arange(20.0) ** 5
    broken = np.where((np.arange(20) > 6) & (np.arange(20) < 12), np.nan, q)
    assert ends.bridge(broken, 6, 12) == pytest.approx(q)


def test_a_bridge_or_a_closure_that_misbehaves_is_refused():
    with pytest.raises(ValueError, match="leaves the range"):
        ends.bridge(np.array([0.3, 0.2, 0.01, 0, 0, 0, 0.01, 0.2, 0.3]), 2, 6)
    with pytest.raises(ValueError, match="does not rise"):
        ends.close_with_cubic(np.r_[0.3, 0.29, 0.25, np.zeros(20)], 2, 22)


def test_the_regression_leaves_out_empty_ages_and_can_be_weighted():
    data = np.arange(4), np.array([1.0, 4, 0, 4]), np.array([1.0, 2, 0, 1])
    assert fit_line(*data, weighted=False) == pytest.approx((1, 1))
    # Ratios 0, 3, 0 with weights 1, 2, 1 have a weighted mean of 1.5 and no slope.
    data = np.arange(3), np.array([0, 6.0, 0]), np.array([1.0, 2, 1])
    assert fit_line(*data, weighted=True) == pytest.approx((1.5, 0))


def test_the_runs_test_against_every_order_of_the_signs():
    orders = [np.isin(np.arange(9), places) for places in combinations(range(9), 4)]
    runs = np.array([1 + np.sum(order[1:] != order[:-1]) for order in orders])
    for count in range(2, 10):
        assert goodness.runs_probability(count, 4, 5) == pytest.approx(np.mean(runs <= count))


def test_tests_of_fit_on_a_worked_case():
    # Each age expects 50 deaths with a standard error of 5: the deviations are +2 then −2.
    fit = goodness.assess(np.repeat([60.0, 40], 5), np.full(10, 100.0), np.full(10, 0.5), 8)
    assert (fit.chi_square, fit.freedom, fit.positive, fit.runs) == (40, 2, 5, 2)
    assert fit.chi_square_p == pytest.approx(np.exp(-20))
    assert (fit.signs_p, fit.runs_p, fit.cumulative_p) == pytest.approx((1, 2 / 252, 1))
    assert goodness.signs_probability(9, 1) == pytest.approx(22 / 1024)


def test_thin_ages_are_merged_and_too_few_are_not_tested():
    fit = goodness.assess(np.ones(12), np.full(12, 8.0), np.full(12, 0.125), 2)
    assert (fit.cells, fit.chi_square_p, fit.signs_p, fit.runs_p) == (2, None, None, None)
