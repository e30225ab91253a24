"""Each of the example's scenarios does what its description says, by way of the model."""

import numpy as np
import pytest

from tests.social_insurance.example import change, published, review, valued
from tests.valuing import value

JANUARIES = np.arange(2012.0, 2020.0)


def both(name):
    return valued().flows, valued(name).flows


def test_slower_wages_slow_the_ceiling_and_administration_but_not_prices():
    old, new = both("real-wage-low")
    assert new.earnings[-1] / new.earnings[-6] == pytest.approx(
        old.earnings[-1] / old.earnings[-6] * (1.04045 / 1.04545) ** 5, rel=1e-4
    )
    assert new.administration[-1] / new.administration[-2] == pytest.approx((1.04045 + 1.03) / 2)
    assert new.projection.indices.benefits.at(2060) == old.projection.indices.benefits.at(2060)
    assert change("real-wage-low") > 0


@pytest.mark.parametrize(("name", "shift"), [("yield-low", -0.01), ("yield-high", 0.01)])
def test_another_yield_moves_the_whole_path_and_the_discounting(name, shift):
    old, new = both(name)
    assert new.investment_return == pytest.approx(old.investment_return + shift)
    assert new.discount_rate == pytest.approx(new.investment_return)
    assert new.expenditure == pytest.approx(old.expenditure)
    assert change(name) * shift < 0


def test_a_later_pension_age_moves_retirement_and_invalidity_cover_by_two_years():
    old, new = (flows.projection.insured for flows in both("retirement-plus-2"))
    assert new.moves.retiring[20, :, 62:68] == pytest.approx(old.moves.retiring[20, :, 60:66])
    assert not new.retirements[2:, :, :62].any()  # those already 60 keep their right
    assert new.invalidities[20, :, 61].any()
    assert not old.invalidities[:, :, 60:].any()
    assert new.active[20, :, 61].sum() > 0.9 * new.active[18, :, 59].sum()


def test_fewer_weeks_turn_grants_into_pensions_that_leave_survivors():
    old, new = (flows.projection for flows in both("qualifying-260-weeks"))
    gained = (new.long_term.pensions["retirement"].awards).sum(axis=1)
    gained -= old.long_term.pensions["retirement"].awards.sum(axis=1)
    assert gained == pytest.approx(old.long_term.unqualified - new.long_term.unqualified, abs=1e-3)
    assert gained[:2] == pytest.approx([0, 0], abs=1e-3)
    assert gained[2] == pytest.approx(gained[3] / 2, rel=0.1)  # from January
    assert (new.long_term.grants_paid < old.long_term.grants_paid)[2:].all()
    assert new.pensioners("spouse")[-1] > old.pensioners("spouse")[-1]


def test_a_fourteenth_week_adds_a_thirteenth_to_maternity_benefit_and_nothing_to_grants():
    old, new = (flows.projection.short_term for flows in both("maternity-14-weeks"))
    rise = new["maternity"].paid / old["maternity"].paid
    assert rise[1:4] == pytest.approx([1, 27 / 26, 14 / 13])
    assert new["maternity_grants"].paid == pytest.approx(old["maternity_grants"].paid)


def test_the_phased_reform_takes_two_steps_and_the_minimum_takes_the_second():
    found = valued("phased-reform")
    indices, rules = found.flows.projection.indices, found.review.scheme
    assert indices.benefits.at(JANUARIES[:4]) == pytest.approx([1, 1.35, 1.35, 1.35 * 1.13])
    minimum = indices.amount(rules.retirement.minimum, JANUARIES[1:5])
    assert minimum == pytest.approx([3000, 3000, 3390, 3390 * 1.045], rel=1e-3)
    assert indices.amount(rules.short_term.funeral_grant, 2015) == pytest.approx(5000 * 1.35 * 1.13)
    rates = found.flows.contributions / found.flows.earnings
    assert rates[[3, 5]] == pytest.approx([0.117, 0.12])
    assert found.flows.administration == pytest.approx(valued().flows.administration)


def test_the_rate_schedule_changes_contributions_and_grants_alone():
    old, new = both("rate-schedule")
    rates = (new.contributions / new.earnings)[np.array([2017, 2020, 2040, 2060]) - 2011]
    assert rates == pytest.approx([0.12, 0.15, 0.17, 0.25])
    moved = {
        k for k, v in new.benefits_by_type.items() if not np.allclose(v, old.benefits_by_type[k])
    }
    assert moved == {"retirement_grants"}
    assert valued("rate-schedule").indicators.depletion_year is None


def test_the_self_employed_start_with_nothing_and_have_no_injury_branch():
    flows, theirs = valued("self-employed").flows, published("self-employed-people", "contributors")
    assert flows.opening_assets == 0
    assert not flows.expenditure[:2].any()
    assert not flows.benefits_by_type["injury_benefits"].any()
    ours = flows.contributors[np.array(list(theirs)) - 2011]
    assert ours == pytest.approx(list(theirs.values()), rel=0.05)


def test_age_credits_help_only_those_whom_they_bring_to_750_weeks():
    def pensioners(credits):
        changed = (
            review().under("self-employed").changed({"scheme.new_scheme.age_credits": credits})
        )
        return value(changed).flows.projection.pensioners("retirement")[14]

    # A year for each year above 50 leaves every week up to 65 still to be paid.
    without = pensioners(None)
    assert pensioners({"above_age": 50}) == pytest.approx(without, rel=0.01)
    assert pensioners({"above_age": 45, "most_years": 11}) > 2 * without
