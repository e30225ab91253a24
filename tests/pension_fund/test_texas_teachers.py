"""The Teacher Retirement System of Texas at 31 August 2024, described in assumption files only.

Expected values are the plan actuary's published results. Nothing is calibrated to them.
"""

import shutil
from datetime import date, timedelta

import pytest

from reporter.jobs.loading import load
from reporter.mortality.basis import load_mortality
from tests.pension_fund.published_plans import read, results, write

MALE_SHARE = 0.259

REVIEW = """
format: 1
kind: pension-fund
title: Validation
name: Teacher Retirement System of Texas
client: Nobody
valuation_date: 2024-08-31
data: {as_at: 2024-08-31, accounts: accounts.csv, census: census.csv}
liabilities: {method: entry-age-normal}
"""
SCHEME = """
contributions: {employer: 8.25%, member: 8.25%}
accrual: 2.3%
salary_averaging: 5
vesting_years: 5
normal_retirement_age: 65
unreduced_retirement: [{age_plus_service: 80, age: 62}]
early_retirement:
  conditions: [{age: 55}]
  factors: early_retirement_factors.csv
refund_on_death: yes
closed_from: 2024-09-01
tiers:
  vested-by-2014:
    members: {joined_before: 2009-09-02}
    unreduced_retirement: [{age_plus_service: 80, age: 60}]
  joined-before-2007:
    members: {joined_before: 2007-09-01}
    unreduced_retirement: [{age_plus_service: 80}]
"""
# The plan numbers years of service from 1, in its membership and its tables. The copy of the tables
# numbers them from 0, so `shift` puts them back.
BASIS = """
horizon: 30
investment_return: 7%
salary_increase: 2.95%
merit: {by_service: {file: salary_increases.csv, less: 2.95%, shift: 1}}
pension_increase: 0%
refund_interest: 2%
administration: 0
mortality: {table: retiree.csv, improvement: retiree-improvement.csv, base_year: 2010}
active_mortality:
  table: employee.csv
  improvement: employee-improvement.csv
  base_year: 2010
  age_shift: {male: 2, female: 0}
termination:
  by_service: {file: termination.csv, where: {basis: service}, shift: 1}
  by_years_to_retirement: {file: termination.csv, where: {basis: years_to_normal_retirement}}
retirement:
  early_by_age: {file: retirement.csv, where: {type: early}}
  normal_by_age: {file: retirement.csv, where: {type: normal}}
"""


def census(source, spread):
    """Each cell is spread evenly over its bands, or else kept at the middles given."""
    ages = [half / 2 - 2.25 for half in range(10)] if spread else [-0.25, 0.25]

    def people(status, age, count, *rest):
        born = date(2024, 8, 31) - timedelta(days=round(age * 365.25))
        for sex, share in (("male", MALE_SHARE), ("female", 1 - MALE_SHARE)):
            yield status, sex, born, count * share, *rest

    for cell in read(source / "actives.csv"):
        age, middle = int(cell["age"]), int(cell["service"])
        services = range(max(middle - 2, 1), middle + 3) if spread else [middle]
        points = [(age + a, s) for a in ages for s in services if age + a - s > 15]
        for a, s in points:
            count = float(cell["count"]) / len(points)
            yield from people("active", a, count, s, cell["average_salary"], "")
    for row in read(source / "pensioners.csv"):
        pension = row["average_annual_pension"]
        if int(row["age"]) <= 110:  # the source runs its open band on to 120
            yield from people("retired", int(row["age"]), float(row["count"]), "", "", pension)


def describe(source, folder, spread=True):
    """Write the review folder. The decrement tables are used as they come."""
    for name, text in (("review", REVIEW), ("scheme", SCHEME), ("basis", BASIS)):
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    for name in ("termination", "retirement", "salary_increases", "early_retirement_factors"):
        shutil.copyfile(source / f"{name}.csv", folder / f"{name}.csv")
    headings = "year contributions investment_income benefits administration net_assets"
    write(folder / "accounts.csv", headings, [(2024, 0, 0, 0, 0, 210543258495)])
    headings = "member_id status sex birth_date count credited_service salary pension"
    write(folder / "census.csv", headings, [(i, *r) for i, r in enumerate(census(source, spread))])
    for kind in ("employee", "retiree"):
        rows = [row for row in read(source / "mortality.csv") if row["member_type"] == kind]
        for name, heading, column in (
            (kind, "qx", "qx_2010"),
            (f"{kind}-improvement", "improvement", "annual_improvement"),
        ):
            cells = [(row["age"], row["sex"], row[column]) for row in rows]
            write(folder / f"{name}.csv", f"age sex {heading}", cells)
    return load(folder)


@pytest.fixture(scope="module", params=["spread", "middles"])
def review(request, public, tmp_path_factory):
    folder = tmp_path_factory.mktemp("texas")
    return describe(public / "texas-trs-2024", folder, spread=request.param == "spread")


@pytest.fixture(scope="module")
def found(review):
    return results(review)


@pytest.fixture(scope="module")
def published(public):
    rows = read(public / "texas-trs-2024" / "known_answers.csv")
    return {row["quantity"]: float(row["value"]) for row in rows}


def test_every_active_member_is_valued(found, published):
    assert found["active_members"] == pytest.approx(published["active_members"])


def test_the_sample_mortality_rates_for_2023(review):
    retired = load_mortality(review, review.basis.mortality, "basis.mortality").rates(2023)
    active = load_mortality(review, review.basis.active_mortality, "basis.active_mortality")
    assert retired[:, 70] == pytest.approx([0.012897, 0.008246], abs=5e-7)
    assert active.rates(2023)[0, 50] == pytest.approx(0.001508, abs=5e-7)


def test_the_accrued_liability_of_actives_is_within_5_percent(found, published):
    accrued = published["pv_benefits_active"] - published["pv_future_normal_costs"]
    assert found["accrued_liability_active"] == pytest.approx(accrued, rel=0.05)


def test_future_pay_is_within_5_percent(found, published):
    assert found["pv_future_pay"] == pytest.approx(published["pv_future_pay"], rel=0.05)


def test_benefits_fall_as_far_short_as_the_manual_says(found, published):
    """A regression snapshot, and not agreement: the data leaves out some of the plan's benefits."""
    assert -0.061 < found["pv_benefits_active"] / published["pv_benefits_active"] - 1 < -0.047


def test_the_life_annuities_agree_with_the_data_set_s_own_value(found):
    assert found["pv_life_annuities"] == pytest.approx(122.9e9, rel=0.015)
