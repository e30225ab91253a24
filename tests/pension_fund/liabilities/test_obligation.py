"""The roll-forward finds no gain where all goes as assumed, and puts each surprise in its place."""

import pytest
from pytest import approx

from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.analysis.liabilities.obligation import roll_forward
from tests.pension_fund.small_fund import ACCOUNTS, active, former, fund, write_fund
from tests.valuing import bridge_of

BASIS = {"salary_increase": "10%", "pension_increase": "10%", "investment_return": "10%"}
WORKER, PENSIONER = active(44, 10), former("retired", 70)
# With every rate at 10%, each later year's payment is worth the same, in mid-year.
YEAR = 1.1**0.5


def moved(folder, method="projected-unit-credit", salary=1210, pension=1210, scheme=(), ids=""):
    write_fund(folder / "old", [WORKER, PENSIONER], basis=BASIS)
    accounts = f"{ACCOUNTS}2020,0,0,0,0,0\n2021,0,0,1100,0,-1100\n2022,0,0,1210,0,-2310\n"
    today = [WORKER | {"salary": salary}, PENSIONER | {"pension": pension}]
    review = fund(
        folder / "new",
        [member | {"member_id": f"M{i}{ids}"} for i, member in enumerate(today, 1)],
        scheme=scheme,
        basis=BASIS,
        files={"accounts.csv": accounts},
        review={
            "valuation_date": "2022-12-31",
            "previous": "../old",
            "liabilities": {"method": method},
        },
    )
    return roll_forward(review, bridge_of(review))


@pytest.mark.parametrize("method", METHODS)
def test_there_is_no_gain_when_all_goes_as_assumed(tmp_path, method):
    found = moved(tmp_path, method)
    assert [found.pay, found.pensions, found.other] == approx([0, 0, 0], abs=1e-6)
    assert found.closing == approx(found.expected)


def test_each_source_is_measured(tmp_path):
    found = moved(tmp_path, salary=1310, pension=1200, scheme={"accrual": "3%"})
    assert found.opening == approx((200 * 36 + 1000 * 30.5) * YEAR)
    assert found.service_cost == approx(20 * 36 * (1.1 + 1.21))
    assert found.benefits_paid == 2310
    assert found.pay == approx(0.24 * 100 * 36 * YEAR)
    assert found.pensions == approx(-10 * 28.5 * YEAR)
    assert found.other == approx(0, abs=1e-6)
    assert sum(amount for _, amount in found.changes) == approx(0.12 * 1310 * 36 * YEAR)


def test_members_who_cannot_be_matched_are_compared_on_average_pay(tmp_path):
    found = moved(tmp_path, salary=1310, pension=1200, ids="new")
    assert (found.is_matched, found.pensions) == (False, None)
    assert [found.pay, found.other] == approx([0.24 * 100 * 36 * YEAR, -10 * 28.5 * YEAR])
