"""What must hold for any fund, tried on a few whose members and rules are drawn at random."""

from datetime import date, timedelta

import numpy as np
import pytest
from pytest import approx

from reporter.pension_fund.analysis.liabilities.methods import METHODS, ClosedGroup
from reporter.pension_fund.engine import FundEngine, checked_inputs
from tests.pension_fund.small_fund import fund

STATE = {"age": 65, "qualifying_years": 10, "pension_rate": "40%", "ceiling": 1500}
RULES = {
    "salary_averaging": 3,
    "maximum_pension": "60%",
    "minimum_pension": {"amount": 150, "increase": "2%"},
    "normal_retirement_age": {"earlier": 62, "2024-07-01": "63y6m"},
    "early_retirement": {"years_before_normal": 5, "reduction": "4%"},
    "commutation": {
        "share": "25%",
        "factor": 12,
        "on_leaving": "discounted",
        "discount_rate": "4%",
    },
    "career_average": {"accrual": {"earlier": "0%", 2015: "1%"}},
    "automatic_cash": {"earlier": "3/80", 2012: "0%"},
    "accrual_after_years": {15: "2.5%"},
    "accrual_at_retirement": [{"service": 25, "accrual": "2.2%"}],
    "pension_increase": {"cap": "1.5%", "for_service_before": {"2010-01-01": {"fixed": "3%"}}},
    "death_lump_sum": "100%",
    "offset": {"applied": True, "start": "2023-04-01", "limit": "70%", "social_security": STATE},
}
BASIS = {
    "investment_return": "5%",
    "salary_increase": "3%",
    "pension_increase": "2%",
    "deferred_indexation": "100%",
    "mortality": "gam94-static",
    "termination": {"by_age_and_service": {0: {20: "20%", 60: "8%"}, 10: "3%"}},
    "retirement": {"early_by_age": "10%", "normal_by_age": "60%", "latest_age": 68},
    "survivor_share": "50%",
    "family": {"married": "80%"},
    "joiners": {"profile": "joiners.csv", "pay_year": 2020},
    "subgroups": {"women": {"members": {"sex": "female"}, "merit": {"by_age": "1%"}}},
}
FILES = {"joiners.csv": "age_from,age_to,count,average_salary\n25,26,1,700\n"}


def draw(seed):
    """Members, and about half of the rules."""
    random, members = np.random.default_rng(seed), []

    def years_ago(years):
        return date(2020, 12, 31) - timedelta(int(years * 365.25))

    for status in ["active"] * 6 + ["deferred", "retired", "survivor"]:
        age = random.uniform(*((66, 85) if status in ("retired", "survivor") else (30, 63)))
        member = {"status": status, "sex": str(random.choice(["male", "female"])), "count": 1}
        member |= {"birth_date": years_ago(age), "hire_date": years_ago(age - 22)}
        amount = {"salary" if status == "active" else "pension": round(random.uniform(300, 2000))}
        members.append(member | amount)
    rules = {name: rule for name, rule in RULES.items() if random.random() < 0.6}
    return members, rules | {"closed_from": None}


@pytest.fixture(scope="module", params=range(2))
def drawn(request, tmp_path_factory):
    members, rules = draw(request.param)

    def make(members=members):
        folder = tmp_path_factory.mktemp("seeded")
        return fund(folder, members, scheme=rules, basis=BASIS, files=FILES)

    return make(), members, make


def flows(review):
    found = FundEngine().project(review)
    return np.array([found.earnings, found.contributions, found.benefits, found.pensioners])


def liabilities(review):
    inputs = checked_inputs(review)
    group = ClosedGroup(inputs, inputs.members)
    return np.ravel([(group.accrued_liability(m), group.normal_cost(m)) for m in METHODS])


def test_a_change_after_the_horizon_moves_no_cash_flow(drawn):
    review, *_ = drawn
    later = {"scheme.accrual": "1%", "scheme.normal_retirement_age": 70}
    later |= {f"scheme.contributions.{payer}": "9%" for payer in ("member", "employer")}
    later |= {f"basis.{rate}": "7%" for rate in ("salary_increase", "pension_increase")}
    later |= {f"basis.{rate}": "7%" for rate in ("investment_return", "refund_interest")}
    changed = review.changed({key: {2033: value} for key, value in later.items()})
    assert flows(changed) == approx(flows(review), rel=1e-10)


def test_an_empty_tier_or_subgroup_moves_nothing(drawn):
    review, *_ = drawn
    nobody = {"members": {"born_before": "1900-01-01"}}
    changed = review.changed(
        {
            "scheme.tiers.empty": nobody | {"accrual": "4%", "pension_increase": {"fixed": "5%"}},
            "basis.subgroups.empty": nobody | {"termination": {"by_age": "50%"}},
        }
    )
    assert flows(changed) == approx(flows(review), rel=1e-10)
    assert liabilities(changed) == approx(liabilities(review), rel=1e-10)


def test_one_year_s_return_acts_only_through_the_fund(drawn):
    review, *_ = drawn
    shocked = review.changed({"basis.investment_return": {2024: "-15%", 2025: "5%"}})
    assert flows(shocked) == approx(flows(review), rel=1e-10)


def test_splitting_each_member_into_halves_changes_nothing(drawn):
    review, members, make = drawn
    halves = make([member | {"count": 0.5} for member in members * 2])
    assert flows(halves) == approx(flows(review), rel=1e-10)
    assert liabilities(halves) == approx(liabilities(review), rel=1e-10)


def test_unit_credit_shares_out_the_whole_benefit(drawn):
    inputs = checked_inputs(drawn[0])
    group = ClosedGroup(inputs, inputs.members, years=45)
    earned = [group.earned("projected-unit-credit", years).item() for years in (0, 10, 45)]
    assert earned[0] < earned[1] < earned[2] == approx(group.whole.benefits.item())
