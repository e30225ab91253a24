"""Rules and assumptions one at a time, against arithmetic done here."""

import numpy as np
import pytest
from pytest import approx

from reporter.pension_fund.engine import FundEngine
from tests.pension_fund.small_fund import active, former, fund, mortality, totals


@pytest.fixture
def project(tmp_path):
    return lambda *members, **settings: totals(fund(tmp_path, members, **settings))


def first_pension(total):
    """The yearly pension, from the half-year's payment in the year that it starts."""
    paid = total("retirement_pensions")
    return 2 * paid[np.flatnonzero(paid)[0]]


@pytest.mark.parametrize(
    ("years", "final_salary"),
    [
        (0, 1210),
        (1, (1210 + 1100) / 2),
        (3, (1210 / 2 + 1100 + 1000 + 1000 / 1.1 / 2) / 3),
    ],
)
def test_pay_is_averaged_over_the_years_before_leaving(project, years, final_salary):
    total = project(
        active(63, 20), scheme={"salary_averaging": years}, basis={"salary_increase": "10%"}
    )
    assert first_pension(total) == approx(0.02 * 21.5 * final_salary)


def test_pay_is_not_averaged_over_years_before_joining(project):
    scheme = {"salary_averaging": 5, "vesting_years": 1}
    total = project(active(64, 1), scheme=scheme, basis={"salary_increase": "10%"})
    assert first_pension(total) == approx(0.02 * (1000 + 1100 / 2))


def test_merit_by_age_and_by_service_adds_to_the_general_increase(project):
    merit = {"by_age": {30: "2%", 32: "0%"}, "by_service": {3: "4%", 4: "1%"}}
    total = project(active(30, 3), basis={"salary_increase": "3%", "merit": merit})
    assert total("salaries")[:3] == approx(1000 * np.cumprod([1.09, 1.05, 1.04]))


def test_select_rates_by_service_give_way_to_rates_by_age(project):
    termination = {"by_service": {0: "30%", 1: "20%"}, "by_age": {30: "10%", 40: "0%"}}
    total = project(active(30, 0), basis={"termination": termination})
    assert total("actives")[:4] == approx(np.cumprod([0.7, 0.8, 0.92, 0.93]))


@pytest.mark.parametrize(("service", "rate"), [(19, 0.2), (16, 0.2), (14, 0.1), (1, 0.1)])
def test_termination_follows_the_nearest_entry_age(project, service, rate):
    termination = {"by_entry_age": {20: "20%", 30: "10%"}}
    total = project(active(40, service), basis={"termination": termination})
    assert total("actives")[0] == approx(1 - rate)


def test_termination_by_years_to_a_full_pension(project):
    termination = {"by_years_to_retirement": {0: "0%", 10: "10%"}}
    total = project(active(61, 20), basis={"termination": termination})
    assert total("actives")[:4] == approx(np.cumprod([0.97, 0.98, 0.99, 0]))


def test_retirement_rates_by_age_until_the_latest_age(project):
    retirement = {"normal_by_age": {65: "50%", 66: "20%"}, "latest_age": 68}
    total = project(active(63, 20), basis={"retirement": retirement})
    assert total("retirements")[:6] == approx([0, 0.5, 0.1, 0.08, 0.32, 0])


@pytest.mark.parametrize(
    ("conditions", "year"),
    [
        ([], 9),  # 65 in the tenth year
        ([{"age": 60}], 4),
        ([{"service": 27}], 2),
        ([{"age_plus_service": 85}], 2),  # 58 + 27
        ([{"age_plus_service": 86}], 3),  # 59 + 28
        ([{"age_plus_service": 85, "age": 61}], 5),
        ([{"age": 62}, {"service": 28}], 3),
    ],
)
def test_a_full_pension_by_age_service_or_their_sum(project, conditions, year):
    total = project(active(55, 25), scheme={"unreduced_retirement": conditions})
    assert total("retirements")[year] == 1
    assert first_pension(total) == approx(20 * (25.5 + year))


@pytest.mark.parametrize(
    ("reduction", "share"),
    [({"reduction": "4%"}, 0.8), ({"factors": {55: "50%", 65: "100%"}}, 0.75)],
)
def test_early_retirement_is_reduced_and_normal_retirement_is_not(project, reduction, share):
    total = project(
        active(59, 20),
        scheme={"early_retirement": {"conditions": [{"age": 60, "service": 20}], **reduction}},
        basis={"retirement": {"early": "25%"}},
    )
    early = 0.25 * 20 * 20.5 * share
    assert total("retirement_pensions")[[1, 6]] == approx([early, early + 0.75 * 20 * 25.5])


@pytest.mark.parametrize(
    ("stops", "deferrals", "retirements"),
    [(False, [0.5, 0.225, 0.10125], [0, 0.05, 0.0225]), (True, [0.5, 0, 0], [0, 0.05, 0.045])],
)
def test_early_retirement_competes_with_leaving_unless_told(project, stops, deferrals, retirements):
    leaving = {"by_age": "50%", "stops_at_early_retirement": stops}
    total = project(
        active(58, 20),
        scheme={"early_retirement": {"years_before_normal": 5, "reduction": "4%"}},
        basis={"termination": leaving, "retirement": {"early_by_age": "10%"}},
    )
    assert total("deferrals")[:3] == approx(deferrals)
    assert total("retirements")[:3] == approx(retirements)


def test_ill_health_needs_service_is_enhanced_and_has_its_own_mortality(project):
    total = project(
        active(40, 2),
        scheme={"ill_health": {"service": 3, "least_service_counted": 20}},
        basis={"retirement": {"ill_health_by_age": "10%"}, "ill_health_mortality": "ill.csv"},
        files={"ill.csv": mortality(0.5)},
    )
    assert total("ill_health_retirements")[:3] == approx([0, 0.1, 0.09])
    assert total("retirement_pensions")[1:3] == approx([0.1 * 400 / 2, (0.1 * 0.75 + 0.045) * 400])


def test_the_minimum_pension_is_tested_member_by_member_and_indexed(project):
    minimum = {"amount": 500, "year": 2020, "increase": "10%"}
    total = project(active(64, 10, 1000), active(64, 10, 9000), scheme={"minimum_pension": minimum})
    assert first_pension(total) == approx(550 + 0.21 * 9000)


def test_contributions_stop_at_the_ceiling_but_the_pension_does_not(project):
    contributions = {
        "employer": "6%",
        "member": "4%",
        "ceiling": {"amount": 2000, "increase": "5%"},
    }
    total = project(
        active(62, 10, 1000), active(62, 10, 9000), scheme={"contributions": contributions}
    )
    assert total("employer_contributions")[:2] == approx([0.06 * 3000, 0.06 * 3100])
    assert first_pension(total) == approx(0.02 * 12.5 * 10_000)


def test_mortality_differs_by_status_and_improves_by_generation(project):
    total = project(
        active(30, 10),
        former("deferred", 40),
        former("retired", 70),
        former("survivor", 70),
        basis={
            "mortality": {"table": "old.csv", "improvement": "10%", "base_year": 2020},
            "active_mortality": "young.csv",
            "survivor_mortality": "spouse.csv",
        },
        files={
            "old.csv": mortality(0.1),
            "young.csv": mortality(0.01),
            "spouse.csv": mortality(0.2),
        },
    )
    assert total("retirees")[:2] == approx([0.91, 0.91 * 0.919])
    assert [total(name)[1] for name in ("actives", "deferreds", "spouses")] == approx(
        [0.99**2, 0.99**2, 0.8**2]
    )


def test_vested_leavers_may_take_a_refund_in_place_of_the_pension(project):
    total = project(
        active(60, 10, refund_balance=700),
        basis={"termination": {"by_age": "100%"}, "refund_take_up": {5: "50%", 15: "10%"}},
    )
    assert total("refunds")[0] == approx(0.3 * (700 + 20))
    assert first_pension(total) == approx(0.7 * 210)


@pytest.mark.parametrize("refunded", [False, True])
def test_a_vested_member_s_death_pays_the_lump_sum_and_any_refund(project, refunded):
    total = project(
        active(40, 10, refund_balance=700),
        scheme={"refund_on_death": refunded, "death_lump_sum": "200%"},
        basis={"mortality": "q.csv", "refund_interest": "10%"},
        files={"q.csv": mortality(0.1)},
    )
    assert total("death_lump_sums")[0] == approx(0.1 * 2000)
    assert total("refunds")[0] == approx(0.1 * (700 * 1.05 + 20) * refunded)


JOINERS = {"joiners.csv": "age_from,age_to,count,average_salary\n25,25,1,500\n"}


@pytest.mark.parametrize(
    ("closed_from", "actives"),
    [(None, [10, 10, 10]), ("2022-07-01", [10, 7.5, 3.75]), ("2021-01-01", [5, 2.5, 1.25])],
)
def test_a_closed_fund_takes_no_joiners(project, closed_from, actives):
    basis = {
        "termination": {"by_age": "50%"},
        "joiners": {"profile": "joiners.csv", "pay_year": 2020},
    }
    total = project(
        active(30, 5, count=10), scheme={"closed_from": closed_from}, basis=basis, files=JOINERS
    )
    assert total("actives")[:3] == approx(actives)


def test_a_fiscal_year_runs_from_the_day_after_the_valuation_date(tmp_path):
    member = active(0, 0) | {"birth_date": "1957-09-15", "hire_date": "2000-07-01"}
    del member["credited_service"]
    review = fund(
        tmp_path,
        [member],
        review={"valuation_date": "2020-06-30"},
        scheme={
            "contributions": {"employer": {"earlier": "6%", "2021-01-01": "10%"}, "member": "0%"},
            "accrual": {"earlier": "2%", 2022: "1%"},  # from 1 July 2021
        },
    )
    flows = FundEngine().project(review)
    assert flows.years[0] == 2021
    assert flows.contributions[:4] == approx([80, 100, 50, 0])  # 65 in September 2022
    assert flows.benefits[3] == approx(21 * 20 + 1.5 * 10)


def test_tiers_by_employer_and_group_with_the_later_overruling(project):
    tiers = {
        "police": {"members": {"employers": ["Police"]}, "accrual": "3%"},
        "senior": {
            "members": {"groups": ["Senior"]},
            "accrual": "4%",
            "contributions": {"member": "10%"},
        },
    }
    total = project(
        active(64, 10, 1000, employer="Schools", group="Junior"),
        active(64, 10, 2000, employer="Police", group="Junior"),
        active(64, 10, 3000, employer="Police", group="Senior"),
        scheme={"tiers": tiers},
    )
    assert first_pension(total) == approx(10.5 * (20 + 60 + 120))
    assert total("member_contributions")[0] == approx((40 + 80 + 300) / 2)
    assert total("employer_contributions")[0] == approx(360 / 2)


def test_a_pensioner_s_career_is_inferred_by_their_own_tier_s_formula(project):
    state = {"age": 65, "qualifying_years": 10, "pension_rate": "50%", "ceiling": 10_000}
    total = project(
        former("retired", 70, 800, credited_service=20, employer="Police"),
        scheme={
            "offset": {
                "applied": True,
                "start": "2021-01-01",
                "limit": "80%",
                "social_security": state,
            },
            "tiers": {"police": {"members": {"employers": ["Police"]}, "accrual": "4%"}},
        },
    )
    # 20 years at 4% earn 800 on a salary of 1,000; with 500 more that is 500 over the limit.
    assert total("offset_deductions")[0] == approx(500)
