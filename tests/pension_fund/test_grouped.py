"""Grouped data keeps what was supplied when it is spread. Figures are from the published tables."""

import csv

import numpy as np
import pytest

from reporter.jobs.loading import load
from reporter.pension_fund.inputs.ages import exact_ages
from reporter.pension_fund.inputs.data import read_membership
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED
from reporter.resources import EXAMPLES

FOLDER = EXAMPLES / "anguilla-2020"


@pytest.fixture(scope="module")
def spread():
    review = load(FOLDER)
    members, day = read_membership(review).members, review.about.valuation_date
    return members, exact_ages(members.birth_date, day), exact_ages(members.hire_date, day)


def rows(name):
    with (FOLDER / "data" / name).open() as file:
        return list(csv.DictReader(file))


def within(years, row, band):
    return (years >= int(row[f"{band}_from"])) & (years < int(row[f"{band}_to"]) + 1)


def test_each_band_keeps_its_count_and_payroll(spread):
    members, age, service = spread
    for row in rows("actives.csv"):
        band = (
            (members.status == ACTIVE) & within(age, row, "age") & within(service, row, "service")
        )
        assert members.count[band].sum() == pytest.approx(int(row["count"]))
        payroll = int(row["count"]) * int(row["average_salary"])
        assert members.count[band] @ members.salary[band] == pytest.approx(payroll)


def test_each_age_band_keeps_its_split_by_retirement_age(spread):
    members, age, _ = spread
    early = (members.status == ACTIVE) & (members.hire_date < np.datetime64("2004-01-01"))
    found = [members.count[early & (age // 5 == band)].sum() for band in range(3, 13)]
    assert found == pytest.approx([0, 0, 0, 0, 49, 56, 63, 76, 67, 0], abs=1e-6)


def test_the_sexes_keep_their_numbers_and_amounts(spread):
    members, _, _ = spread
    men = (members.status == RETIRED) & (members.sex == 0)
    assert members.count[men].sum() == pytest.approx(45)
    assert members.count[men] @ members.pension[men] == pytest.approx(1_648_285, abs=2)


def test_deferred_members_have_the_summarys_average_age(spread):
    members, age, _ = spread
    deferred = members.status == DEFERRED
    assert np.average(age[deferred], weights=members.count[deferred]) == pytest.approx(47, abs=0.05)


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("joined_before.csv", "2004-01-01,49", "2004-01-01,99", "allow 69 at the nearest"),
        ("actives.csv", "20,24,0,4,115", "24,20,0,4,115", "line 3, age_to"),
        ("actives.csv", "20,24,0,4,115", "20,24,0,4,-115", "negative"),
        ("actives.csv", "20,24,0,4,115", "20,24,30,34,115", "served so long"),
        ("inactives.csv", "retired,55", "active,55", "table of active members"),
    ],
)
def test_impossible_bands_are_refused(example, run, file, old, new, message):
    path = example() / "data" / file
    path.write_text(path.read_text().replace(old, new))
    result = run("check", path.parents[1], "--quick")
    assert result.exit_code == 2
    assert message in result.stderr


def test_the_published_slips_in_the_data_are_warned_of(run):
    warnings = run("check", FOLDER, "--quick").stderr
    assert "40,081,811 in the accounts, but 40,161,542" in warnings
    assert "6 in the age bands, but 8 in the summary" in warnings
    assert "40.8 in the age bands, but 47.0 in the summary" in warnings
