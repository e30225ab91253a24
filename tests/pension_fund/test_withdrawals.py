"""An employer's withdrawal, against arithmetic done here."""

import pytest
from pytest import approx

from reporter.errors import InputError
from reporter.jobs.loading import load
from reporter.pension_fund.engine import FundEngine
from reporter.resources import EXAMPLES
from tests.pension_fund.small_fund import active, fund, totals

MEMBERS = [
    active(60, 10, employer="Port"),
    active(55, 1, employer="Port", refund_balance=100),
    active(30, 1, employer="State", count=6),
]
OPEN = {"joiners": {"profile": "joiners.csv", "pay_year": 2020}, "active_growth": "25%"}


def withdrawing(folder, date="2023-01-01", basis=(), profile=None, **more):
    scheme = {"withdrawals": {"port": {"employer": "Port", "date": date, **more}}}
    scheme |= {"closed_from": None} if profile else {}
    files = {"joiners.csv": f"age_from,age_to,count,average_salary,employer\n{profile}"}
    return fund(folder, MEMBERS, scheme=scheme, basis=basis, files=files)


def test_members_stop_contributing_and_keep_what_they_had_on_the_day(tmp_path):
    total = totals(withdrawing(tmp_path, basis={"salary_increase": "10%"}))
    assert total("earnings")[:3] == approx([8 * 1100, 8 * 1210, 6 * 1331])
    assert total("refunds")[2] == approx(100 + 44 + 48.4)
    assert total("deferreds")[:4] == approx([0, 0, 1, 1])
    assert total("retirement_pensions")[3:6] == approx([0, 0.12 * 1210, 0.24 * 1210])


def test_everyone_may_be_vested(tmp_path):
    total = totals(withdrawing(tmp_path, vests_everyone=True))
    assert not total("refunds").any()
    assert total("retirement_pensions")[11] == approx(20 * 12 + 20 * 3)


def test_a_date_within_a_year_is_met_on_average(tmp_path):
    total = totals(withdrawing(tmp_path, "2023-04-01"))
    assert total("earnings")[1:4] == approx([8000, 6500, 6000])
    assert total("retirement_pensions")[5] == approx(20 * 12.25)


@pytest.mark.parametrize(
    ("profile", "pay"),
    [("25,25,1,500,\n", 500), ("25,25,1,100,Port\n25,25,3,500,State\n", 500)],
)
def test_the_employer_s_posts_are_not_refilled(tmp_path, profile, pay):
    total = totals(withdrawing(tmp_path, basis=OPEN, profile=profile))
    posts = [8 * 1.25, 8 * 1.25**2, 6 * 1.25**3, 6 * 1.25**4]
    assert total("actives")[:4] == approx(posts)
    assert total("salaries")[3] == approx(6000 + pay * (posts[2] - 6))


def test_grouped_data_withdraws_in_proportion_to_head_count():
    review = load(EXAMPLES / "anguilla-2020")
    before, after = (FundEngine().project(r) for r in (review, review.under("employer-withdraws")))
    assert after.earnings[:5] == approx(before.earnings[:5])
    assert after.earnings[5:] == approx(before.earnings[5:] * (1 - 195 / 1333))
    assert after.benefits[5] > before.benefits[5]  # refunds and gratuities on leaving


def test_an_unknown_employer_is_warned_of_and_a_repeated_one_refused(tmp_path):
    review = withdrawing(tmp_path, employer="Prot")
    assert totals(review)("earnings")[3] == approx(8000)
    assert any("Did you mean 'Port'?" in str(warning) for warning in review.folder.warnings)
    twice = {f"scheme.withdrawals.{n}": {"employer": "Port", "date": "2024-01-01"} for n in "ab"}
    with pytest.raises(InputError, match="withdraws twice"):
        FundEngine().project(review.changed(twice))
