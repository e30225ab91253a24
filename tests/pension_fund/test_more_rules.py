"""Rules and assumptions beyond one rate on final salary, against arithmetic done here.

The career-average and cash examples are the published ones of the Local Government Pension Scheme
(lgpsmember.org, Merseyside Pension Fund and Lothian Pension Fund).
"""

import numpy as np
import pytest
from pytest import approx

from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.outputs.explain import explain
from tests.pension_fund.small_fund import active, former, fund, mortality, totals

REVALUATION = ["1.2%", "-0.1%", "1%", "2%", "2%"]


@pytest.fixture
def review(tmp_path):
    """Every member's explanation must tie out to the projection, too."""

    def make(*members, **settings):
        made = fund(tmp_path, members, **settings)
        list(explain(made, "M1", "best-estimate")[1])
        return made

    return make


@pytest.fixture
def project(review):
    return lambda *members, **settings: totals(review(*members, **settings))


def accrued_pension(review):
    return explain(review, "M1", "best-estimate")[0]["accrued_pension"]


@pytest.mark.parametrize(
    ("years", "accrual", "published"),
    [
        (1, "1/49", 506.00),
        (3, "1/49", 1535.24),
        (5, "1/49", 2663.93),
        (2, {"earlier": "1/49", "2020-07-01": "1/98"}, 883.87),
        (3, {"earlier": "1/49", "2019-07-01": "1/98", 2020: "1/49"}, 1407.85),
    ],
)
def test_a_career_average_pension_earned_so_far(review, years, accrual, published):
    made = review(
        active(40, years, salary=24_500 * 1.01 ** (years - 1)),
        scheme={"accrual": "0%", "career_average": {"accrual": accrual}},
        basis={"salary_increase": "1%", "revaluation": dict(enumerate(REVALUATION, 2021 - years))},
    )
    assert accrued_pension(made) == approx(published, abs=0.011)


def test_a_career_average_pension_earned_in_the_future(project):
    total = project(
        active(59, 0, salary=24_500 / 1.01),
        scheme={"accrual": "0%", "career_average": {"accrual": "1/49"}},
        basis={"salary_increase": "1%", "revaluation": dict(enumerate(REVALUATION, 2021))},
    )
    last_half_year = 24_500 * 1.01**5 / 49 / 2
    assert total("retirement_pensions")[6] == approx(2663.93 + last_half_year, abs=0.011)


def test_career_average_beside_final_salary_with_a_recorded_balance(review):
    average = {
        "accrual": {"earlier": "0%", 2011: "2%"},
        "revaluation": {"margin": "1%", "cap": "3%"},
    }
    made = review(
        active(63, 20, career_average_pension=300),
        scheme={"accrual": {"earlier": "1.5%", 2011: "0%"}, "career_average": average},
        basis={"salary_increase": "10%", "revaluation": "2.5%"},
    )
    past, first, half = 0.15 * 1210 + 300 * 1.03, 22 * 1.03, 12.1
    assert totals(made)("retirement_pensions")[2] == approx(past + first + half)
    inputs = read_inputs(made)
    group, annuity = ClosedGroup(inputs, inputs.members), 36
    assert group.earned("unit-credit") == approx(annuity * (150 + 300))
    assert group.earned("projected-unit-credit") == approx(annuity * past)
    assert group.earned("projected-unit-credit", 1) == approx(annuity * (past + first))


@pytest.mark.parametrize("leaves_first", [False, True])
def test_the_most_cash_within_a_quarter_of_the_capital_value(project, leaves_first):
    # Twenty years on 25,000 give a pension of 11,300 and automatic cash of 18,750.
    rule = {"share": "25%", "factor": 12, "capital_value_factor": 20}
    total = project(
        active(64 - leaves_first, 19, salary=25_000, credited_service=19.5),
        scheme={"accrual": "2.26%", "automatic_cash": "3/80", "commutation": rule},
        basis={"termination": {"by_age": "100%"}},
    )
    assert total("retirement_gratuities").sum() == approx(55_125)
    assert total("retirement_pensions")[3] == approx(8_268.75)


def test_automatic_cash_is_for_its_own_period_and_waits_with_a_deferred_pension(project):
    scheme = {"automatic_cash": {"earlier": "3/80", 2009: "0%"}}
    served = {"hire_date": "2001-01-01", "exit_date": "2011-01-01"}
    total = project(active(64, 20), former("deferred", 63, 200, **served), scheme=scheme)
    assert total("retirement_gratuities")[:2] == approx([8 * 37.5, 8 * 37.5])
    assert total("retirement_pensions")[2] == approx(410 + 200)


def test_accrual_after_long_service_is_for_the_later_years_only(project):
    total = project(active(64, 30), scheme={"accrual_after_years": {20: "2.5%", 28: "1%"}})
    assert total("retirement_pensions")[1] == approx(20 * 20 + 8 * 25 + 2.5 * 10)


@pytest.mark.parametrize(("age", "service", "rate"), [(64, 20, 20), (64, 31, 21), (66, 31, 23)])
def test_the_highest_accrual_met_at_retirement_is_for_all_service(project, age, service, rate):
    steps = [{"age": 67, "accrual": "2.3%"}, {"service": 31, "accrual": "2.1%"}]
    total = project(active(age, service), scheme={"accrual_at_retirement": steps})
    assert total("retirement_pensions")[1] == approx((service + 0.5) * rate)


def test_each_period_s_pension_has_its_own_increases_and_passes_them_on(project):
    earlier = {"2011-01-01": {"fixed": "3%"}, "2016-01-01": {"share": "50%", "floor": "0%"}}
    served = {"hire_date": "2001-01-01", "exit_date": "2020-12-31", "credited_service": 20}
    total = project(
        former("retired", 99, **served),
        scheme={"pension_increase": {"cap": "5%", "for_service_before": earlier}},
        basis={
            "pension_increase": {2021: "8%", 2022: "-1%", 2023: "2%"},
            "survivor_share": "50%",
            "family": {"married": "100%"},
        },
    )
    first = 500 * 1.03 + 250 * 1.04 + 250 * 1.05
    third = 500 * 1.03**3 + 250 * 1.04 * 1.01 + 250 * 1.05 * 0.99 * 1.02
    assert total("retirement_pensions")[0] == approx(first, rel=1e-5)
    assert total("survivor_pensions")[2] == approx(third / 2, rel=1e-5)


@pytest.mark.parametrize("blended", [False, True])
def test_a_new_pension_s_increases_follow_its_service(project, blended):
    rule = {
        "fixed": "0%",
        "for_service_before": {"2011-01-01": {"fixed": "3%"}},
        "blended": blended,
    }
    tiers = {"old": {"members": {"joined_before": "2011-01-01"}, "pension_increase": rule}}
    total = project(active(64, 20), active(64, 5), scheme={"tiers": tiers})
    expected = 410 * (1 + 0.03 * 10 / 20.5) ** 11 if blended else 200 * 1.03**11 + 210
    assert total("retirement_pensions")[11] == approx(expected + 110, rel=1e-4)


@pytest.mark.parametrize(
    ("age", "born", "year"),
    [
        ("65 years 2 months", "1957-10-15", 2022),
        ("65.1667", "1957-11-15", 2023),
        ({"earlier": 65, "2022-07-01": 66}, "1957-06-30", 2022),
        ({"earlier": 65, "2022-07-01": 66}, "1957-07-01", 2023),
        ({"earlier": 60, 2023: 61, 2025: 62}, "1963-03-01", 2024),
        ({"earlier": 60, 2023: 61, 2025: 62}, "1964-03-01", 2026),
    ],
)
def test_members_retire_in_the_year_when_they_reach_the_age_in_force(project, age, born, year):
    total = project(active(60, 20, birth_date=born), scheme={"normal_retirement_age": age})
    assert total("retirements")[year - 2021] == 1


def test_retirement_ages_by_date_of_birth(project):
    rule = {"start": "2019-01-01", "born_from": {"1958-01-01": 66, "1959-04-01": "66y6m"}}
    members = [active(60, 20, birth_date=day) for day in ("1957-12-31", "1958-01-01", "1959-08-01")]
    left = [former("deferred", 62, exit_date=day) for day in ("2018-06-30", "2019-06-30")]
    total = project(*members, *left, scheme={"retirement_age_by_birth": rule})
    assert list(2021 + np.flatnonzero(total("retirements"))) == [2022, 2024, 2026]
    assert list(2021 + np.flatnonzero(total("deferred_retirements"))) == [2023, 2024]


def test_rates_by_sex_tier_and_group_and_by_age_and_service(project):
    table = (
        "sex,age_from,age_to,service,rate\nF,,39,0,0.3\nF,40,,0,0.2\nF,,39,10,0.1\nF,40,,10,0.06\n"
    )
    leaving = {"by_age_and_service": {"file": "leaving.csv", "where": {"sex": "F"}}}
    subgroups = {
        "women": {"members": {"sex": "female"}, "termination": leaving},
        "police": {
            "members": {"tiers": ["police"]},
            "merit": {"by_age_and_service": {0: "9%", 10: {20: "8%", 60: "0%"}}},
            "active_mortality": {"table": "heavy.csv", "age_shift": 1},
        },
    }
    total = project(
        active(45, 5, sex="female"),
        active(40, 10, group="police"),
        active(40, 10),
        scheme={"tiers": {"police": {"members": {"groups": ["police"]}}}},
        basis={"termination": {"by_age": "1%"}, "subgroups": subgroups},
        files={"leaving.csv": table, "heavy.csv": mortality(0.5)},
    )
    assert total("deferrals")[0] == approx(0.13 + 0.5 * 0.01 + 0.01)
    assert total("active_deaths")[0] == approx(0.5)
    assert total("salaries")[0] == approx(935 + 1040 * (1 + 0.495) / 2 + 995)


def test_a_two_way_table_may_have_service_across_the_top(project):
    table = "Age,Under 5,5 to 10,10 to 20,20+\n20-39,20%,10%,5%,2%\n40-64,12%,6%,3%,1%\n"
    total = project(
        active(30, 10),
        active(45, 9),
        basis={"termination": {"by_age_and_service": "leaving.csv"}},
        files={"leaving.csv": table},
    )
    assert total("deferrals")[0] == approx(0.05 + 0.06)


def test_a_subgroup_s_mortality_serves_every_status_that_has_no_other(project):
    subgroups = {"one": {"members": {"groups": ["a"]}, "mortality": "heavy.csv"}}
    members = [
        former(status, 50, group=g) for status in ("retired", "deferred", "survivor") for g in "ab"
    ]
    total = project(*members, basis={"subgroups": subgroups}, files={"heavy.csv": mortality(0.5)})
    assert [total(name)[0] for name in ("retirees", "deferreds", "spouses")] == approx([1.5] * 3)


def test_retirement_at_the_first_chance_and_unused_leave(project):
    rates = {"normal_at_first_chance": "60%", "normal_by_age": "10%", "final_salary_loading": "5%"}
    basis = {"retirement": {"normal_by_age_and_service": "30%"}}
    basis["subgroups"] = {"all": {"members": {"sex": "male"}, "retirement": rates}}
    total = project(active(64, 20), basis=basis)
    assert total("retirements")[:2] == approx([0.6, 0.04])
    assert total("retirement_pensions")[0] == approx(0.6 * 410 * 1.05 / 2)
