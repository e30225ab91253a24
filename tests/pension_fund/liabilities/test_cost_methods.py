"""The cost methods against textbook formulas, and the identities that hold among them."""

import numpy as np
import pytest
from pytest import approx

from reporter.jobs.loading import load
from reporter.pension_fund import engine
from reporter.pension_fund.analysis.liabilities.accrued import NOT_VESTED, value_liabilities
from reporter.pension_fund.analysis.liabilities.amortisation import amortise
from reporter.pension_fund.analysis.liabilities.methods import METHODS, ClosedGroup
from reporter.pension_fund.inputs.data import read_membership
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED
from reporter.resources import EXAMPLES
from tests.pension_fund.small_fund import active, former, fund, mortality

UC, PUC, EAN = METHODS
GROWING = {"investment_return": "5%", "salary_increase": "3%"}


def group(folder, *members, **settings):
    review = fund(folder, members, **settings)
    return ClosedGroup(read_inputs(review), read_membership(review).members)


def annuity(years_to_go, rate=0.05):
    """1 a year for someone who reaches 65 in year `years_to_go`, counted from 0, and dies at 100.

    Half is paid in that year, and half in the year that opens at 100.
    """
    paid = np.array([0.5, *[1] * 35, 0.5])
    return paid @ (1 + rate) ** -(years_to_go + 0.5 + np.arange(37))


def salaries(years_to_go, pay):
    """The present value of pay until retirement in the middle of that year."""
    t = np.arange(years_to_go + 1)
    return pay * 1.03 ** (t + 1) * 1.05 ** -(t + 0.5) @ np.where(t < years_to_go, 1, 0.5)


def test_the_three_methods_for_one_member(tmp_path):
    found = group(tmp_path, active(44, 10), basis=GROWING)
    final, to_mid_year = 1000 * 1.03**21, 1.05**0.5
    whole = 0.02 * 30.5 * final * annuity(20)
    assert found.whole.benefits == approx(whole)

    assert found.earned(UC) == approx(0.02 * 10 * 1000 * annuity(20))
    assert found.normal_cost(UC) == approx(0.02 * (11 * 1030 - 10_000) * annuity(20) * to_mid_year)
    assert found.earned(PUC) == approx(0.02 * 10 * final * annuity(20))
    assert found.normal_cost(PUC) == approx(0.02 * final * annuity(20) * to_mid_year)

    rate = whole / 1.05**10 / salaries(30, 1000 / 1.03**10)
    assert found.normal_cost(EAN) == approx(rate * 1030)
    assert found.earned(EAN) == approx(whole - rate * salaries(20, 1000))
    past_costs = sum(rate * 1000 / 1.03**k * 1.05 ** (k + 0.5) for k in range(10))
    assert found.earned(EAN) == approx(past_costs)


def test_entry_age_normal_uses_the_member_s_own_generation_and_merit(tmp_path):
    """With no exits in service, the liability is then the past normal costs with interest."""
    improving = {"table": "q.csv", "improvement": "2%", "base_year": 2000}
    basis = GROWING | {"mortality": improving, "active_mortality": "immortal.csv"}
    basis |= {"merit": {"by_service": "2%"}, "survivor_share": "50%", "family": {"married": "80%"}}
    settings = {"basis": basis, "files": {"q.csv": mortality(0.05)}}
    for sex in ("male", "female"):
        found = group(tmp_path, active(44, 10, sex=sex), **settings)
        rate = found.normal_cost(EAN) / 1050
        assert found.earned(EAN) == approx(sum(rate * 1000 * 1.05**0.5 for _ in range(10)))


def test_service_after_the_maximum_earns_nothing(tmp_path):
    found = group(tmp_path, active(54, 30), scheme={"maximum_pension": "50%"}, basis=GROWING)
    assert found.earned(PUC) == approx(found.whole.benefits)
    assert found.normal_cost(PUC) == approx(0, abs=1e-9)


def test_past_service_keeps_its_own_accrual_rate_and_today_s_average_pay(tmp_path):
    scheme = {"accrual": {"earlier": "3%", 2016: "1%"}, "salary_averaging": 2}
    found = group(tmp_path, active(44, 10), scheme=scheme, basis=GROWING)
    assert found.earned(UC) == approx(0.2 * (1000 + 1000 / 1.03) / 2 * annuity(20))


def test_a_refund_is_earned_as_it_is_paid_in(tmp_path):
    leaving = {"termination": {"by_age": {30: "0%", 31: "100%"}}, "refund_interest": "10%"}
    found = group(tmp_path, active(30, 1, refund_balance=100), basis=leaving)
    assert found.earned(PUC) == approx(100 * 1.1 * 1.05)
    assert found.normal_cost(PUC) == approx(40 * 1.05 * 1.05)


def test_a_flat_pension_and_a_death_lump_sum_are_earned_evenly(tmp_path):
    found = group(
        tmp_path,
        active(63, 6),
        scheme={"accrual": "0%", "minimum_pension": 300, "death_lump_sum": "100%"},
        basis={"active_mortality": "q.csv"},
        files={"q.csv": mortality(0.1)},
    )
    pension, deaths = 0.81 * 300 * 36 * 6 / 7.5, 100 * 6 / 6.5 + 90 * 6 / 7.5
    assert found.earned(PUC) == approx(pension + deaths)


def test_vesting_employers_duration_and_the_discount_rate(tmp_path):
    members = [
        active(44, 10, employer="Port"),
        active(44, 4, employer="State", count=2, refund_balance=150),
        former("retired", 99, employer="State"),
    ]
    found = value_liabilities(
        read_inputs(fund(tmp_path, members, basis={"investment_return": "5%"}))
    )
    accrued, pensioner = found.accrued[PUC], 1000 / 1.05**0.5 + 500 / 1.05**1.5
    assert found.employers == ["Port", "State"]
    assert accrued[0, ACTIVE] == approx(200 * annuity(20))
    assert accrued[1, [NOT_VESTED, RETIRED]] == approx([160 * annuity(20), pensioner])
    assert found.refunds_not_vested == approx(300)
    assert found.durations["former"] == approx(0.5 + 500 / 1.05**1.5 / pensioner)
    higher = 360 * annuity(20, 0.06) + 1000 / 1.06**0.5 + 500 / 1.06**1.5
    assert found.shifted[0.01][0] == approx(higher)


def test_amortisation_pays_off_the_debt(tmp_path):
    review = fund(tmp_path, [active(20, 1)], basis=GROWING)
    short, long = amortise(read_inputs(review), 5000, [5, 40])
    for plan in (short, long):
        level = rising = 5000
        for t in range(plan.years):
            level = level * 1.05 - plan.level_amount * 1.05**0.5
            rising = rising * 1.05 - plan.share_of_pay * 1000 * 1.03 ** (t + 1) * 1.05**0.5
        assert [level, rising] == approx([0, 0], abs=1e-6)
    assert (short.debt_grows, long.debt_grows) == (False, True)


@pytest.mark.parametrize("scenario", ["offset", "employer-withdraws"])
def test_every_method_in_the_end_earns_all_that_the_projection_pays(scenario):
    closed = {"scheme.closed_from": "2021-01-01", "basis.horizon": 140}
    review = load(EXAMPLES / "anguilla-2020").under(scenario).changed(closed)
    members = read_membership(review).members
    review_flows = engine.FundEngine().project(review)
    paid = review_flows.benefits @ 1.03 ** -(np.arange(140) + 0.5)
    found = ClosedGroup(read_inputs(review), members, years=55)
    for method in METHODS:
        assert found.former.benefits + found.earned(method, 55) == approx(paid)
