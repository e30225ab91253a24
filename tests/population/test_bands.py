"""Bands of age, spread over single ages: their means are kept, and open ones are closed."""

import csv
from dataclasses import replace

import numpy as np
import pytest

from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.population.ages import AGES, Bands
from reporter.resources import EXAMPLES
from reporter.social_insurance.analysis.reading import read_inputs

FIRST, LAST = np.array([15, 20, 30, 60]), np.array([19, 29, 59, 64])
BANDS = Bands(np.arange(4), FIRST, LAST)
PEOPLE = np.where(AGES < 62, np.minimum(AGES - 14, 12).clip(0), 0.0)


def by_band(by_age, people=PEOPLE):
    ages = map(slice, FIRST, LAST + 1)
    return [np.average(by_age[band], weights=people[band]) for band in ages]


@pytest.mark.parametrize("means", [[1600, 2700, 3800, 3400], [10, 3990, 5, 3999], [0, 2000, 0, 9]])
def test_each_band_keeps_its_mean_and_every_age_stays_within_the_limits(means):
    by_age = BANDS.means(np.array(means, float), PEOPLE, limit=4000)
    assert by_band(by_age) == pytest.approx(means)
    assert by_age.min() >= 0 and by_age.max() < 4000


def test_a_band_with_nobody_in_it_counts_its_ages_alike():
    by_age = BANDS.means(np.array([1.0, 4, 16, 24]), 0 * PEOPLE)
    assert by_band(by_age, np.ones(len(AGES))) == pytest.approx([1, 4, 16, 24])
    assert (np.diff(by_age[17:63]) > 0).all()


def test_an_open_band_keeps_its_mean_over_everyone_in_it():
    people = np.where(AGES < 75, 1.0, 0)
    by_age = replace(BANDS, open_rows=(3,)).means(np.array([1600, 2700, 3800, 2500.0]), people)
    assert by_age[60:75].mean() == pytest.approx(2500)


def test_the_nought_of_a_band_with_nobody_in_it_bends_no_neighbour():
    people = PEOPLE * (AGES < 60)
    with_nought, without = (BANDS.means(np.array([1, 4, 16, x]), people) for x in (0.0, np.nan))
    assert with_nought == pytest.approx(without)


def test_single_ages_are_joined_by_straight_lines_and_an_empty_cell_is_passed_over():
    ages = np.array([20, 30, 40])
    by_age = Bands(np.arange(3), ages, ages).means(np.array([100, np.nan, 300]), PEOPLE)
    assert by_age[[10, 20, 25, 40, 70]] == pytest.approx([100, 100, 150, 300, 300])


def test_a_schemes_payroll_and_years_are_those_of_its_files():
    folder = EXAMPLES / "starters" / "social-insurance"
    insured, earnings = (
        list(csv.DictReader((folder / "data" / name).read_text(encoding="utf-8").splitlines()))
        for name in ("insured.csv", "earnings.csv")
    )
    pay = {(row["age"], row["sex"]): float(row["monthly_earnings"]) for row in earnings}
    payroll = sum(float(row["active"]) * pay[row["age"], row["sex"]] for row in insured)
    years = sum(float(row["active"]) * float(row["years"]) for row in insured)
    inputs = read_inputs(load(folder))
    assert (inputs.insured.active * inputs.earnings).sum() == pytest.approx(payroll)
    assert (inputs.insured.active * inputs.insured.years).sum() == pytest.approx(years)


def read(folder, *assignments):
    review = load(folder, parse_assignments(assignments))
    return read_inputs(review), [str(warning) for warning in review.folder.warnings]


def test_pensioners_in_an_open_band_live_on_unless_it_is_given_an_end(example):
    folder = example("starters/social-insurance")
    (folder / "data" / "pensions.csv").write_text(
        "benefit,age,sex,pensioners,monthly_pension\nretirement,65+,,12000,900\n"
    )
    inputs, warnings = read(folder)
    people = inputs.pensions["retirement"].pensioners.sum(axis=0)
    living = [np.exp(-0.015 / 0.1 * np.expm1(0.1 * (age - 65))) for age in range(65, 105)]
    assert people.sum() == pytest.approx(12000) and inputs.pensions["retirement"].has_open_band
    assert people[85:].sum() / 12000 == pytest.approx(sum(living[20:]) / sum(living))
    assert inputs.pensions["retirement"].paid[0, 104] == 900
    assert sum("'65+' is open. It is taken as 65 to 104" in each for each in warnings) == 1

    closed = "review.data.pensions={file: data/pensions.csv, band_ends: {age_to: 84}}"
    inputs, warnings = read(folder, closed)
    people = inputs.pensions["retirement"].pensioners.sum(axis=0)
    assert people[65:85] == pytest.approx(np.full(20, 600))
    assert not any("is open" in each for each in warnings)


def test_no_child_is_insured_because_the_first_band_is_open(example):
    folder = example("starters/social-insurance")
    closed, _ = read(folder)
    for name in ("insured.csv", "earnings.csv"):
        file = folder / "data" / name
        file.write_text(file.read_text().replace("15-19,", "Under 20,"))
    opened, warnings = read(folder)
    assert opened.insured.active == pytest.approx(closed.insured.active)
    assert opened.earnings == pytest.approx(closed.earnings)
    assert any("'Under 20' is open. It is taken as 15 to 19." in each for each in warnings)
    later = "review.data.insured={file: data/insured.csv, band_ends: {age_from: 18}}"
    assert read(folder, later)[0].insured.active[0, 18:20].sum() == pytest.approx(1430)
