"""Five values for the model plan in Winklevoss, Pension Mathematics (2nd edition)."""

import pytest

from reporter.mortality.annuities import annuity_due
from reporter.mortality.basis import load_mortality
from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.inputs.data import read_membership
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from tests.pension_fund.small_fund import active, former, fund, totals

FIVE_PLACES = 5e-6


@pytest.fixture
def plan(public, tmp_path):
    names = ("mortality_gam1971_male.csv", "termination.csv")
    files = {name: (public / "winklevoss" / name).read_text(encoding="utf-8") for name in names}
    usual = {"horizon": 35, "investment_return": "8%", "mortality": names[0]}
    scheme = {"normal_retirement_age": 70}  # so that nobody retires during the survival tested
    return lambda member, **basis: fund(
        tmp_path, [member], scheme=scheme, basis=usual | basis, files=files
    )


@pytest.mark.parametrize(("age", "published"), [(65, 8.60077), (66, 8.38715)])
def test_life_annuities_due(plan, age, published):
    review = plan(former("retired", age, pension=1))
    q = load_mortality(review, review.basis.mortality, "basis.mortality").rates(2021)[0]
    assert annuity_due(q[age:], 0.08) == pytest.approx(published, abs=FIVE_PLACES)
    # The projection pays (kp + k+1p) / 2 in the middle of year k, which is worth this.
    in_mid_year = (published + 1.08 * (published - 1)) / 2 / 1.08**0.5
    valued = ClosedGroup(read_inputs(review), read_membership(review).members).former.benefits[0]
    assert valued == pytest.approx(in_mid_year, abs=2 * FIVE_PLACES)


@pytest.mark.parametrize(("age", "years", "published"), [(30, 35, 0.81493), (20, 5, 0.99728)])
def test_survival_in_service_from_mortality_alone(plan, age, years, published):
    left = totals(plan(active(age, 0)))("actives")
    assert left[years - 1] == pytest.approx(published, abs=FIVE_PLACES)


def test_survival_in_service_from_select_termination_alone(plan):
    select = {age: {"file": "termination.csv", "where": {"entry_age": age}} for age in (20, 25, 30)}
    review = plan(active(20, 0), mortality="immortal.csv", termination={"by_entry_age": select})
    assert totals(review)("actives")[4] == pytest.approx(0.31044, abs=FIVE_PLACES)
