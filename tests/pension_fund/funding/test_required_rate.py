"""The funding valuation and its projection, against arithmetic done by hand."""

import numpy as np
import pytest
from pytest import approx

from reporter.errors import InputError
from reporter.pension_fund.analysis.funding.checks import warn_of_funding
from reporter.pension_fund.analysis.funding.solver import solve_funding
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from tests.pension_fund.funding.plans import plan
from tests.pension_fund.small_fund import ACCOUNTS, active, former
from tests.valuing import value

WORKER, PENSIONER = active(44, 10), former("retired", 70)
OPEN = {
    "scheme": {"closed_from": None},
    "files": {"joiners.csv": "age_from,age_to,count,average_salary\n50,50,1,1000\n"},
}
JOINERS = {"joiners": {"profile": "joiners.csv", "pay_year": 2020}}
# The pensioner has 30 full years and a half to come, each paid in mid-year.
LIABILITY = 1000 * (sum(1.05 ** -(t + 0.5) for t in range(30)) + 0.5 * 1.05**-30.5)


def factor(years, growth=0.0):
    return sum((1 + growth) ** k / 1.05 ** (k + 0.5) for k in range(years))


@pytest.mark.parametrize(
    ("policy", "payment"),
    [
        ({}, 6000 / factor(5)),
        ({"lag": 2}, 6000 * 1.05**2 / factor(5)),
        (
            {"amortisation": {"years": 8, "payments": "share-of-pay", "payroll_growth": "2%"}},
            6000 / factor(8, 0.02),
        ),
        # The 100 of expenses in the lag go unpaid, and are added to the layer.
        (
            {"lag": 1, "amortisation": {"years": 5, "during_lag": "contributions-due"}},
            (6000 * 1.05 + 100 * 1.05**0.5) / factor(5),
        ),
    ],
)
def test_the_payment_on_a_first_layer(tmp_path, policy, payment):
    found = plan(tmp_path, [PENSIONER], policy, {"administration": 100}, assets=LIABILITY - 6000)
    assert found.unfunded == approx(6000)
    assert found.required.employer == approx(payment + 100)


def test_the_rate_is_normal_cost_expenses_and_amortisation_less_the_members(tmp_path):
    found = plan(tmp_path, [WORKER], {"method": "unit-credit", "lag": 1}, {"administration": 20})
    annuity = np.array([0.5, *[1] * 35, 0.5]) @ 1.05 ** -(20.5 + np.arange(37))
    cost = 0.02 * (11 * 1030 - 10_000) * annuity * 1.05**0.5 / 1030
    rate = cost + (20 + 200 * annuity * 1.05 / factor(5)) / (1000 * 1.03**2)
    required = found.required
    assert [required.as_rate(required.total), required.as_rate(required.employer)] == approx(
        [rate, rate - 0.04]
    )
    assert found.at_required_rates.employer[0, :2] == approx([0.06 * 1030, (rate - 0.04) * 1060.9])


def test_a_closed_period_ends_and_an_open_one_does_not(tmp_path):
    def unfunded(period):
        policy = {"amortisation": {"years": 5, "period": period}}
        path = plan(tmp_path, [PENSIONER], policy, assets=LIABILITY - 6000).at_required_rates
        return path.liability[5] - path.smoothed[0, 5]

    # The fund earns simple interest within a year, and the layers compound: a gap of a few units.
    assert unfunded("closed") == approx(0, abs=2)
    assert unfunded("open") == approx(6000 * (1.05 - 1.05**0.5 / factor(5)) ** 5, abs=2)


def test_a_surplus_is_kept_or_given_back(tmp_path):
    def required(**policy):
        return plan(tmp_path, [WORKER], policy, assets=5000)

    kept, given = required(), required(amortisation={"years": 5, "surplus": "amortised"})
    assert kept.required.total == approx(kept.path.normal_cost[0])
    assert given.required.amortisation == approx(given.unfunded / factor(5))
    assert given.required.employer == 0
    assert required(least_employer_rate="40%").required.employer == approx(412)


@pytest.mark.parametrize("corridor", [None, "10%"])
def test_gains_are_phased_in(tmp_path, corridor):
    """Against 5%: gains of 50 and −352.5 in 2019 and 2020, and 30 given for 2018."""
    accounts = f"{ACCOUNTS}2019,0,100,0,0,1100\n2020,0,-300,100,0,700\n"
    found = plan(
        tmp_path,
        [PENSIONER],
        {"smoothing": {"years": 4, **({"corridor": corridor} if corridor else {})}},
        review={"carried_in": {"investment_gains": {2018: 30}}},
        files={"accounts.csv": accounts},
    )
    # In 2020 the return assumed is 5% of 1,100 less half the 100 paid out.
    free = 700 + 0.75 * (300 + 52.5) - 0.5 * 50 - 0.25 * 30
    assert found.smoothed == approx(770 if corridor else free)


@pytest.mark.parametrize("method", METHODS)
def test_the_projected_liability_is_the_value_of_what_is_left(tmp_path, method):
    """The worker retires in the first year, and the joiner who follows in the sixteenth."""
    settings = OPEN | {"basis": JOINERS | {"horizon": 16}}
    found = plan(tmp_path, [active(64, 10)], {"method": method}, **settings)
    longer = value(
        found.review.changed({"basis.horizon": "60", "scheme.closed_from": "2022-01-01"})
    )
    for year in (1, 16):
        left = longer.flows.benefits[year:] @ 1.05 ** -(0.5 + np.arange(60 - year))
        still_to_earn = found.path.normal_cost[year:16] @ 1.05 ** -(0.5 + np.arange(16 - year))
        assert found.path.liability[year] == approx(left - still_to_earn, rel=1e-9)


def test_a_target_is_just_reached(tmp_path):
    policy = {
        "amortisation": {"years": 30},
        "lag": 1,
        "target": {"funded_ratio": "90%", "by": "2028-12-31"},
    }
    solved = solve_funding(found := plan(tmp_path, [WORKER], policy))
    assert not solved.outcome.is_met

    def reached(rate):
        assets = 0
        for t in range(8):
            paid = 1000 * 1.03 ** (t + 1) * (0.04 + (rate if t else 0.06))
            assets = assets * 1.05 + paid * 1.025
        return assets / found.path.liability[8]

    assert reached(solved.outcome.level - 0.0001) < 0.9 <= reached(solved.outcome.level)
    advised = value(found.review.changed(solved.overlay()))
    assert advised.fund.net_assets[7] / found.path.liability[8] == approx(0.9, abs=0.001)


def test_a_special_contribution_counts_towards_what_is_required(tmp_path):
    scheme = {"special_contributions": {"2021-01-01": 100}}
    found = plan(tmp_path, [WORKER], {"amortisation": {"years": 20}}, scheme=scheme)
    advised = value(found.review.changed(solve_funding(found).overlay()))
    # Paid on the first day, it earns a year's interest where the rest earns half of one.
    rest = found.required.employer[0] - 100 * 1.05 / 1.025
    assert advised.flows.extra["employer_contributions"][0] == approx(rest)


def test_a_plan_with_no_payroll_is_paid_in_sums(tmp_path):
    found = plan(tmp_path, [PENSIONER], assets=LIABILITY - 6000)
    advised = value(found.review.changed(solve_funding(found).overlay()))
    assert advised.fund.net_assets[4] == approx(found.path.liability[5], abs=3)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("2019,100,,", "cell is empty"),
        ("2021,100,5,", "after the valuation"),
        ("2019,100,5,share-of-pay", "how fast"),
    ],
)
def test_a_faulty_layer_is_refused(tmp_path, row, words):
    files = {"a.csv": f"established,balance,years_left,payments\n{row}\n"}
    with pytest.raises(InputError, match=words):
        plan(tmp_path, [PENSIONER], review={"carried_in": {"layers": "a.csv"}}, files=files)


def test_what_is_not_used_is_named(tmp_path):
    review = {
        "carried_in": {"smoothed_assets": {2019: 5}},
        "liabilities": {"amortisation_years": 9},
    }
    found = plan(tmp_path, [PENSIONER], {"smoothing": {"years": 4}}, review=review)
    warn_of_funding(found.review)
    said = " ".join(map(str, found.review.folder.warnings))
    assert all(x in said for x in ("smoothed_assets", "amortisation_years", "2018 and 2019"))
