"""A scheme so plain that every answer is worked out in the test."""

import shutil

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from reporter.social_insurance.analysis.liabilities import run_off
from reporter.social_insurance.analysis.surprises import surprises
from reporter.social_insurance.engine import InsuranceEngine
from tests.valuing import value

# 100 men of 63 with 30 years behind them earn $3,000, and nobody else ever joins. Nobody dies
# before reaching 100, and neither prices nor wages move.
FILES = {
    "insured": "age,sex,active,years\n63,male,100,30\n63,female,0,30\n",
    "earnings": "age,sex,monthly_earnings\n63,male,3000\n63,female,3000\n",
    "population": "age,sex,people\n63,male,100\n63,female,0\n",
    "labour": "age,sex,participation,unemployment\n15-64,male,100%,0%\n15-64,female,0%,0%\n",
    "pensions": "benefit,age,sex,pensioners,monthly_pension,before_minimum\n"
    "retirement,70,male,10,500,200\n",
    "family": "age,sex,spouse_probability,spouse_age\n99,male,50%,80\n99,female,0%,99\n",
    "deaths": "age,sex,qx\n"
    + "".join(f"{x},{s},{int(x == 100)}\n" for s in ("male", "female") for x in range(101)),
}
PLAIN = {
    "basis.horizon": 6,
    # The past too: the first increase measures a year that is half over.
    "basis.inflation": {"earlier": "0%"},
    "basis.salary_increase": {"earlier": "0%"},
    "basis.mortality": {"table": "data/deaths.csv", "multiplier": None, "improvement": None},
    "basis.insured": {"coverage": "100%", "density": "100%", "leaving": "0%", "credits_spread": 0},
    "basis.earnings_spread": {"male": 0, "female": 0},
    "basis.pension_spread": 0,
}
PENSION = 3000 * 0.013 * 31  # monthly, after one more year at 64
OLD = 10 * 500 * 12  # the ten pensioners, a year


@pytest.fixture(scope="module")
def review(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain") / "scheme"
    shutil.copytree(EXAMPLES / "starters" / "social-insurance", folder)
    for name, text in FILES.items():
        (folder / "data" / f"{name}.csv").write_text(text, encoding="utf-8")
    return load(folder).changed(PLAIN)


@pytest.fixture
def flows(review):
    return lambda changes=None: value(review.changed(changes or {})).flows


def new_pensions(flows):
    return flows.benefits_by_type["retirement_pensions"] - OLD


def test_contributions_stop_and_pensions_start_in_the_middle_of_the_year_of_retirement(flows):
    found = flows()
    assert found.contributions[:2] == pytest.approx([100 * 3000 * 12 * 0.11, 0], abs=1e-6)
    assert new_pensions(found)[:3] == pytest.approx(np.array([0, 6, 12]) * 100 * PENSION, abs=1e-3)
    assert found.pensioners[:2] == pytest.approx([10, 110])


def test_a_ceiling_cut_in_mid_year_counts_for_half_of_it(flows):
    found = flows({"scheme.ceiling.amount": {"2026-07-01": 2000}})
    assert found.earnings[0] == pytest.approx(100 * (6 * 3000 + 6 * 2000))


def test_an_increase_applies_before_the_minimum_which_is_then_applied_again(flows):
    rise = {
        "scheme.indexation.increases": {"2026-01-01": "100%"},
        "scheme.retirement.minimum": {"2026-01-01": 500},
    }
    # $200 becomes $400, which is still under the $500 that was set again on that day.
    assert flows(rise).benefits[0] == pytest.approx(OLD)
    rise["scheme.indexation.increases"] = {"2026-01-01": "200%"}
    assert flows(rise).benefits[0] == pytest.approx(10 * 600 * 12)


def test_a_periodic_increase_looks_back_by_its_lag(flows):
    changes = {
        "basis.inflation": {"earlier": "10%", "2026": "0%"},
        "scheme.indexation": {"first": "2026-07-01", "every": 3, "lag": 2},
    }
    # The first covers the three years to mid-2024. The second, to mid-2027, has one year of 10%.
    found = flows(changes)
    assert found.benefits[0] / OLD == pytest.approx((1 + 1.1**3) / 2)
    assert found.projection.indices.benefits.at([2029.4, 2029.6]) == pytest.approx([1.1**3, 1.1**4])


def test_an_amount_is_not_raised_by_increases_before_its_own_date(flows):
    changes = {
        "scheme.amounts_at": "2020-12-31",
        "scheme.indexation.increases": {"2022-01-01": "50%", "2024-01-01": "20%"},
        "scheme.retirement.minimum": {"earlier": 1, "2023-01-01": 500},
    }
    assert flows(changes).benefits[0] == pytest.approx(OLD * 1.2)


def test_too_few_weeks_bring_a_multiple_of_all_that_was_paid(flows):
    found = flows({"scheme.retirement.qualifying_weeks": 2000})
    grants = 100 * 1.5 * 31 * 12 * 3000 * 0.11
    assert found.benefits_by_type["retirement_grants"][1] == pytest.approx(grants)
    assert found.pensioners[-1] == pytest.approx(10)


def test_a_scaled_minimum_goes_by_years_and_spares_existing_pensioners(flows):
    changes = {"scheme.retirement.minimum": 4000, "scheme.retirement.minimum_scale": {0: 0, 62: 1}}
    paid = flows(changes).benefits_by_type["retirement_pensions"][2]
    assert paid == pytest.approx(12 * (10 * 4000 + 100 * 2000))


def test_a_later_pension_age_adds_years_of_contributions(flows):
    found = flows({"scheme.retirement.age": 67})
    assert found.contributors[:4] == pytest.approx([100, 100, 100, 0])
    assert new_pensions(found)[4] == pytest.approx(100 * 12 * 3000 * 0.013 * 33)


def test_half_a_year_on_the_pension_age_delays_half_of_a_cohort(flows):
    assert flows({"scheme.retirement.age": 65.5}).pensioners[:3] == pytest.approx([10, 60, 110])


def test_past_earnings_are_revalued_by_the_index_that_the_rules_name(flows):
    growth = {"basis.salary_increase": {"2026": "10%", "2027": "0%"}, "scheme.ceiling": None}
    by_wages = flows(growth)
    by_prices = flows({**growth, "scheme.career_average.revaluation": "prices"})
    assert new_pensions(by_prices)[2] == pytest.approx(1200 * 0.013 * (30 * 3000 + 3300))
    # The index rises through 2026 while that year's pay is level, which adds a little.
    assert new_pensions(by_wages)[2] == pytest.approx(1200 * 0.013 * 31 * 3300, rel=5e-4)


def test_a_widow_has_her_share_of_the_pension_before_the_minimum(flows):
    changes = {
        "basis.horizon": 35,
        "basis.survivors": {"family": "data/family.csv"},
        "scheme.survivors": {"qualifying_weeks": 50, "spouse": "60%"},
    }
    # The ten pensioners have died by the 32nd year, and leave five widows.
    assert flows(changes).benefits_by_type["survivor_pensions"][32] == pytest.approx(5 * 120 * 12)
    changes["scheme.survivors.minimum_counts_from"] = "2026-01-01"
    assert flows(changes).benefits_by_type["survivor_pensions"][32] == pytest.approx(5 * 300 * 12)


def test_sickness_is_claims_times_weeks_times_the_rate(flows):
    changes = {
        "scheme.short_term.sickness": {"share": "60%", "weeks": 4, "waiting_days": 7},
        "basis.sickness": {"incidence": "10%", "weeks": 2},
    }
    weeks = 2 * (np.exp(-1 / 2) - np.exp(-5 / 2))
    paid = flows(changes).benefits_by_type["short_term_benefits"][0]
    assert paid == pytest.approx(10 * weeks * 0.6 * 3000 * 12 / 52)


def test_a_disablement_pension_is_the_allowance_times_the_degree(flows):
    changes = {
        "scheme.employment_injury.allowance": {"share": "2/3", "weeks": 52},
        "basis.employment_injury": {
            "allowances": {"incidence": "0%", "weeks": 1},
            "pensions": {"incidence": "2%", "degree": "25%"},
        },
    }
    assert flows(changes).benefits_by_type["injury_benefits"][:2] == pytest.approx([6000, 12000])


def test_the_liabilities_run_off_what_has_been_earned(review):
    payments = run_off(value(review).flows.projection)
    # Death comes at 100½ on average, and the pensioners are 70½.
    assert payments.in_payment["long_term"].sum() == pytest.approx(OLD * 30, rel=0.01)
    earned = payments.accrued["long_term"] - payments.in_payment["long_term"]
    assert earned[:3] == pytest.approx(np.array([0, 6, 12]) * 100 * 3000 * 0.013 * 30, abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"scheme.career_average": None}, "no pension formula"),
        ({"scheme.career_average.floor": "yes"}, "refer to earnings classes"),
        ({"scheme.career_average.first_years": 15}, "go together"),
        ({"scheme.ceiling.amount": 0}, "insures nothing"),
        ({"scheme.ceiling.amount": {"earlier": 2500}}, "between 0 and the ceiling"),
        ({"scheme.ceiling.wage_multiple": 2}, "needs a wage"),
        ({"scheme.indexation.first": None}, "need a date"),
        ({"scheme.invalidity.qualifying_weeks": 150}, "basis has no assumptions"),
        ({"scheme.amounts_at": "2026-01-01"}, "after the valuation date"),
        ({"basis.retirement": {"male": {65: "100%"}, "female": {65: "100%"}}}, "years past"),
    ],
)
def test_settings_that_do_not_fit_are_refused(review, changes, message):
    with pytest.raises(InputError, match=message):
        InsuranceEngine().check(review.changed(changes))


def test_a_pension_in_payment_is_not_dropped_for_want_of_a_rule(review):
    text = FILES["pensions"] + "spouse,70,female,3,100,\n"
    (review.folder.root / "data" / "more.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match="'spouse' pensions are in payment"):
        InsuranceEngine().check(review.changed({"review.data.pensions": "data/more.csv"}))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({}, None),
        (
            {"scheme.amounts_at": "2020-12-31", "scheme.indexation.first": "2021-01-01"},
            "increases are in the past",
        ),
        (
            {
                "scheme.ceiling.wage_multiple": 1.5,
                "basis.national_wage": {"amount": 3000, "year": 2025},
            },
            "lowers it",
        ),
    ],
)
def test_settings_that_may_surprise_get_a_warning(review, changes, message):
    found = [problem.message for problem in surprises(review.changed(changes))]
    assert [message in each for each in found] == ([True] if message else [])


def test_one_sex_can_be_changed_where_one_rate_stood_for_both(review):
    coverage = review.changed({"basis.insured.coverage.male": "90%"}).basis.insured.coverage
    assert coverage.by_age()[:, 30] == pytest.approx([0.9, 1])
