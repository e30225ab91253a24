"""Best-years schemes so plain that every projected figure is worked out in the test."""

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.social_insurance.analysis.liabilities import run_off
from reporter.social_insurance.analysis.surprises import surprises
from reporter.social_insurance.engine import InsuranceEngine
from reporter.social_insurance.outputs.explain import explain
from tests.social_insurance.small_scheme import CONTRIBUTORS, RULES, small_scheme
from tests.valuing import value

# A man of 62 with 30 years earns $3,000. He pays for two more, and reaches 65 in the third.
MAN = CONTRIBUTORS + "A,M,1963-07-01,1560,52,36000\n"
ALONE = {"insured": {"coverage": "100%"}}
NOBODY_ELSE = "age,male,female\n61,0,0\n62,1,0\n63,0,0\n"
PENSION = 12 * 3000 * 0.52


@pytest.fixture(scope="module")
def review(tmp_path_factory):
    return small_scheme(tmp_path_factory.mktemp("plain"), MAN, basis=ALONE, population=NOBODY_ELSE)


def paid(review, changes=(), benefit="retirement_pensions"):
    return value(review.changed(dict(changes))).flows.benefits_by_type[benefit]


def test_the_projection_pays_what_explain_shows(review):
    growing = review.changed({"basis.salary_increase": {"earlier": "10%"}})
    expected = 0.52 * 3000 * (1 + 1.1 + 1.21) / 3
    results, lines = explain(growing, "A", "best-estimate")
    assert results["claims"]["pension_age"]["monthly_pension"] == pytest.approx(expected)
    assert results["accrued_pension"] == pytest.approx(
        12 * 0.5 * 3000 * (1 + 1 / 1.1 + 1 / 1.21) / 3
    )
    assert "52% × 3,310.00" in "\n".join(lines)
    assert paid(growing)[:4] == pytest.approx(np.array([0, 0, 6, 12]) * expected)


@pytest.mark.parametrize(
    ("changes", "share"),
    [
        ({"maximum": "45%"}, 0.45 / 0.52),
        (
            {"complete_blocks": "yes"},
            0.515 / 0.52,
        ),  # a cohort's records lie half a year either side
        ({"basic": {"2028-10-01": "34%"}}, 0.53 / 0.52),  # for a quarter of the year of the claim
        ({"flat": "12 a week"}, 1 + 52 / 1560),
    ],
)
def test_the_percentage(review, changes, share):
    assert paid(review, {"scheme.best_years": changes})[3] == pytest.approx(PENSION * share)


def test_revaluing_with_wages_undoes_their_growth(review):
    changes = {
        "basis.salary_increase": {"earlier": "10%"},
        "scheme.best_years.revaluation": "wages",
    }
    assert paid(review, changes)[3] == pytest.approx(PENSION * 1.1**3, rel=1e-3)


def test_someone_who_has_stopped_keeps_the_earnings_of_that_time(tmp_path):
    text = (
        MAN.replace("earnings", "earnings,last_year").replace("1963", "1990").replace("1560", "520")
    )
    text = text.replace("36000", "36000,") + "B,M,1961-07-01,1560,,,2015\n"
    review = small_scheme(tmp_path, text, basis={"salary_increase": "10%", "horizon": 2})
    expected = 12 * 0.5 * 3000 * sum(1.1**-back for back in (10, 11, 12)) / 3
    assert paid(review)[1] == pytest.approx(expected)


def test_early_claims_are_reduced_and_end_the_contributions(review):
    early = {
        "scheme.retirement.early": {"age": 63, "per_month": "0.5%"},
        "basis.early_retirement": {63: "40%", 64: "0%"},
    }
    flows = value(review.changed(early)).flows
    assert flows.contributors[:3] == pytest.approx([0.6, 0.6, 0])
    expected = 0.4 * 12 * 3000 * 0.5 * 0.88 + 0.6 * PENSION
    assert flows.benefits[3] == pytest.approx(expected)


def test_the_right_to_retire_early_moves_nothing_if_nobody_uses_it(review):
    leaving = review.changed({"basis.insured.leaving": "20%", "basis.insured.returning": "0%"})
    early = {"scheme.retirement.early": {"age": 60, "per_year": "6%"}, "basis.early_retirement": 0}
    assert paid(leaving, early) == pytest.approx(paid(leaving))


def test_late_claims_are_increased_up_to_the_last_age(review):
    late = {
        "scheme.retirement.late": {"per_year": "6%", "until": 66},
        "basis.retirement": {0: "50%", 1: "0%", 2: "100%"},
    }
    assert paid(review, late)[5] == pytest.approx((PENSION + 12 * 3000 * 0.54 * 1.06) / 2)


@pytest.mark.parametrize(
    ("grant", "expected"),
    [
        ({"weeks_of_earnings": 6, "per_weeks": 520}, 6 * 3 * 36000 / 52),
        ({"multiple": "75%"}, 0.75 * 32 * 3600),
        ({"multiple": 1, "qualifying_months": 400}, 0),
    ],
)
def test_grants(review, grant, expected):
    changes = {"scheme.retirement": {"qualifying_weeks": 2000, "grant": grant}}
    assert paid(review, changes, "retirement_grants")[2] == pytest.approx(expected)


def test_sectors_pay_their_own_rates_on_their_share_of_earnings(tmp_path):
    text = MAN.replace("earnings", "earnings,sector").replace("36000", "36000,Civil service")
    rules = RULES | {"sectors": {"civil-service": {"difference": "-2%"}}}
    review = small_scheme(tmp_path, text + "B,M,1970-01-01,900,52,108000,\n", rules)
    for changes, rate in (
        ({}, 0.1 - 0.02 / 4),
        ({"scheme.contributions.member": "8%"}, 0.13 - 0.02 / 4),
        (
            {
                "scheme.sectors.civil-service": {
                    "difference": None,
                    "employer": "4%",
                    "member": "2%",
                }
            },
            0.09,
        ),
    ):
        flows = value(review.changed(changes)).flows
        assert flows.contributions[0] / flows.earnings[0] == pytest.approx(rate)


def test_non_contributory_pensions_go_to_those_with_no_other(tmp_path):
    review = small_scheme(
        tmp_path,
        MAN,
        RULES | {"non_contributory": {"age": 66, "amount": 200}},
        {"insured": {"coverage": "100%", "take_up": 0}, "non_contributory": {"take_up": "50%"}},
        "member_id,benefit,sex,birth_date,weekly_pension\nN,assistance,F,1950-01-01,30\n",
        population="age,male,female\n61,0,0\n62,11,0\n63,0,0\n",
    )
    # Of eleven men, one has earned a pension, and half of the rest claim in 2029.
    expected = 30 * 52 + np.array([0, 0, 0, 6, 12]) * 5 * 200
    assert paid(review, benefit="non_contributory_pensions")[:5] == pytest.approx(expected)


@pytest.fixture(scope="module")
def widowed(tmp_path_factory):
    """A pensioner on $1,000 dies in the first year. He leaves a widow of about 40."""
    return small_scheme(
        tmp_path_factory.mktemp("widowed"),
        MAN,
        RULES | {"survivors": {"qualifying_weeks": 50, "spouse": "50%", "child_age": 16}},
        {"survivors": {"family": "data/family.csv"}},
        "member_id,benefit,sex,birth_date,monthly_pension\nP,age,M,1925-07-01,1000\n",
        family="age,sex,spouse_probability,spouse_age,children,children_age\n"
        "101,male,100%,40,0.693147,13\n101,female,0%,99,0,0\n",
    )


YOUNG = {"lifetime_from_age": 50, "temporary_years": 1}


@pytest.mark.parametrize(
    ("rule", "assumed", "years"),
    [
        ({}, {}, [0.5, 1, 1, 1, 1]),
        (YOUNG, {}, [0.5, 0.5, 0, 0, 0]),
        (YOUNG | {"temporary_years": 1.5}, {}, [0.5, 0.75, 0.25, 0, 0]),
        (YOUNG | {"lifetime_from_age": 30}, {}, [0.5, 1, 1, 1, 1]),
        # Half have a child, who has three years to go.
        (YOUNG | {"with_child": "life"}, {}, [0.5, 0.75, 0.5, 0.5, 0.5]),
        (YOUNG | {"with_child": "while-caring"}, {}, [0.5, 0.75, 0.5, 0.25, 0]),
        ({"married_years": 3}, {"married_long_enough": "80%"}, [0.4, 0.8, 0.8, 0.8, 0.8]),
        ({"with_own_pension": "50%"}, {"own_pension": "60%"}, [0.35, 0.7, 0.7, 0.7, 0.7]),
    ],
)
def test_the_conditions_on_a_spouse(widowed, rule, assumed, years):
    changes = {"scheme.survivors.spouse": rule or {"share": "50%"}, "basis.survivors": assumed}
    assert paid(widowed, changes, "survivor_pensions")[:5] / 6000 == pytest.approx(years, abs=1e-5)


def test_a_pension_in_payment_bears_no_deduction_again(tmp_path):
    survivors = {
        "qualifying_weeks": 50,
        "spouse": {"share": "90%", "with_own_pension": "50%"},
        "child": "40%",
    }
    review = small_scheme(
        tmp_path,
        MAN,
        RULES | {"survivors": survivors},
        {"survivors": {"family": "data/family.csv", "own_pension": "100%"}},
        "member_id,benefit,sex,birth_date,monthly_pension\n"
        "7,widow,F,1955-07-01,600\n7,child,F,2020-07-01,100\n",
    )
    assert paid(review, benefit="survivor_pensions")[:2] == pytest.approx([8400, 8400])


def test_the_basic_percentage_is_earned_in_proportion(tmp_path):
    review = small_scheme(tmp_path, MAN.replace("1560", "260"))
    assert run_off(value(review).flows.projection).accrued["long_term"][3] == pytest.approx(
        0.15 * 36000
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"scheme.retirement.early": {"age": 60, "per_month": "2%"}}, "leaves no pension"),
        ({"scheme.retirement.early": {"age": 60, "per_month": "0.5%"}}, "early_retirement"),
        ({"scheme.retirement.early": {"age": 66, "per_month": "0.5%"}}, "above the pension age"),
        ({"scheme.retirement.qualifying_months": 120}, "cannot both apply"),
        ({"scheme.career_average.accrual": "1%"}, "two pension formulas"),
        ({"scheme.best_years.years": 20}, "more than 'of_last'"),
        ({"scheme.sectors.police.difference": "1%"}, "share of insurable earnings"),
        ({"review.data.contributors": None}, "or give data.contributors"),
    ],
)
def test_settings_that_do_not_fit_are_refused(review, changes, message):
    with pytest.raises(InputError, match=message):
        InsuranceEngine().check(review.changed(changes))


def test_a_setting_with_no_effect_is_named(review):
    changes = {"basis.early_retirement": "10%", "scheme.retirement.late.per_year": "6%"}
    assert not list(surprises(review))
    assert [problem.key for problem in surprises(review.changed(changes))] == [
        "basis.early_retirement",
        "scheme.retirement.late",
    ]


def test_a_rate_or_an_amount_in_the_wrong_unit_is_questioned(tmp_path):
    rules = {
        **RULES,
        "career_average": {"accrual": "1/720"},
        "retirement": RULES["retirement"] | {"minimum": 7200},
    }
    del rules["best_years"]
    review = small_scheme(tmp_path, MAN, rules)
    InsuranceEngine().check(review)
    said = {problem.key: problem.message for problem in review.folder.warnings}
    assert "per month" in said["scheme.career_average.accrual"]
    assert "unusually high" in said["scheme.retirement.minimum"]
