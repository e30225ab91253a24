"""From one funding valuation to the next: each surprise is put in its place, and layers roll on."""

import csv

import pytest
from pytest import approx

from reporter.pension_fund.analysis.funding.gain_and_loss import gain_and_loss
from tests.pension_fund.funding.plans import POLICY, plan
from tests.pension_fund.small_fund import ACCOUNTS, active, former, write_fund
from tests.valuing import bridge_of

RATES = {"salary_increase": "10%", "pension_increase": "10%", "investment_return": "10%"}
SMOOTHED = {"method": "projected-unit-credit", "smoothing": {"years": 4}}
WORKER, PENSIONER = active(44, 10), former("retired", 70)
# With every rate at 10%, each later year's payment is worth the same, in mid-year.
YEAR = 1.1**0.5


def a_year_later(folder, members, earned=945, paid=1100, policy=(), **settings):
    old = {"basis": RATES | {"funding": POLICY | SMOOTHED}}
    old["files"] = {"accounts.csv": (first := f"{ACCOUNTS}2020,0,1000,0,0,11000\n")}
    write_fund(folder / "old", [WORKER, PENSIONER], **old)
    accounts = f"{first}2021,0,{earned + 100},{paid},0,{11100 + earned - paid}\n"
    review = {"valuation_date": "2021-12-31", "previous": "../old"}
    policy = SMOOTHED | dict(policy)
    found = plan(
        folder / "new",
        members,
        policy,
        RATES,
        review=review,
        files={"accounts.csv": accounts},
        **settings,
    )
    return gain_and_loss(found, bridge_of(found.review))


AS_ASSUMED = [WORKER | {"salary": 1100}, PENSIONER | {"pension": 1100}]


def test_only_the_investment_gain_is_found_and_a_quarter_is_recognised(tmp_path):
    found = a_year_later(tmp_path, AS_ASSUMED, earned=1345)
    assert [*found.membership.values(), found.remainder] == approx([0] * 7, abs=1e-6)
    assert [found.assets.investment_gain, found.assets.restated] == approx([100, 0], abs=1e-9)


def test_a_death_a_joiner_and_a_stranger_are_told_apart(tmp_path):
    joiner = active(29, 1, 1100, member_id="new", hire_date="2021-01-01")
    stranger = former("retired", 80, 10, member_id="stranger")
    found = a_year_later(tmp_path, [AS_ASSUMED[0], joiner, stranger], paid=600)
    assert found.membership == approx(
        {
            "retirements": 0,
            "leavers": 0,
            "deferred_members": 0,
            "pensioner_deaths": -1100 * 29.5 * YEAR,
            "joiners": 0.02 * 1100 * 36 * YEAR,
            "benefit_payments": -500 * YEAR,
        },
        abs=1e-6,
    )
    assert found.remainder == approx(10 * 19.5 * YEAR)


def test_a_leaver_who_takes_nothing_is_a_gain_on_leavers(tmp_path):
    found = a_year_later(tmp_path, [AS_ASSUMED[1] | {"member_id": "M2"}])
    assert found.membership["leavers"] == approx(-0.22 * 1100 * 36 * YEAR)
    assert [found.membership["retirements"], found.remainder] == approx([0, 0], abs=1e-6)


def test_a_new_cost_method_is_a_change_and_not_a_loss(tmp_path):
    found = a_year_later(tmp_path, AS_ASSUMED, policy={"method": "unit-credit"})
    assert found.remainder == approx(0, abs=1e-6)
    change = sum(amount for _, amount in found.liability.changes)
    assert change == approx(0.22 * 1100 * 36 * YEAR * (1.1**-20 - 1))


@pytest.mark.parametrize(("years", "period"), [(1, "closed"), (3, "closed"), (1, "open")])
def test_next_rolls_the_layers_on(tmp_path, run, years, period):
    policy = {"lag": 1, "amortisation": {"years": 5, "period": period}}
    policy["smoothing"] = {"method": "expected-value", "years": 5}
    found = plan(tmp_path / "old", [PENSIONER], policy, assets=9000)
    result = run("next", tmp_path / "old", tmp_path / "new", "--date", f"{2020 + years}-12-31")
    assert result.exit_code == 0, result.stderr
    balance = found.unfunded * 1.05
    payment = balance / sum(1.05 ** -(k + 0.5) for k in range(5))
    for _ in range(years - 1):
        balance = balance * 1.05 - payment * 1.05**0.5
    (layer,) = csv.DictReader((tmp_path / "new/data/layers.csv").read_text().splitlines())
    assert [float(layer[k]) for k in ("balance", "payment")] == approx([balance, payment], abs=0.01)
    assert (layer["years_left"], layer["period"]) == (str(6 - years), period)
    assert "smoothed_assets: {2020: 9000.00}" in (tmp_path / "new/review.yaml").read_text()
