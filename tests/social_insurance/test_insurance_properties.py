"""What must hold in any run of the shipped example."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reporter.inputs.fields import leaves
from reporter.inputs.schedule import Curve, Schedule
from reporter.social_insurance.analysis.branch_funds import branch_funds, branches_of
from reporter.social_insurance.inputs.history import read_history
from tests.social_insurance.example import review, valued
from tests.valuing import value


def test_a_longer_horizon_leaves_the_earlier_years_alone():
    short = value(review().changed({"basis.horizon": 7})).flows
    assert short.expenditure == pytest.approx(valued().flows.expenditure[:7], rel=1e-9)


@settings(max_examples=6, deadline=None)
@given(
    age=st.floats(55, 68),
    weeks=st.integers(0, 1500),
    leaving=st.floats(0, 0.4),
    take_up=st.floats(0.3, 1.4),
    migration=st.integers(-20_000, 20_000),
    inflation=st.floats(-0.02, 0.15),
)
def test_people_and_money_are_conserved(age, weeks, leaving, take_up, migration, inflation):
    changes = {
        "basis.horizon": 12,
        "scheme.retirement": {"age": age, "qualifying_weeks": weeks},
        "basis.insured": {"leaving": f"{leaving:.4f}", "take_up": f"{take_up:.4f}"},
        "basis.population.migration": migration,
        "basis.inflation": f"{inflation:.4f}",
    }
    found = value(review().changed(changes))
    insured, long_term = found.flows.projection.insured, found.flows.projection.long_term
    leavers = (insured.deaths + insured.invalidities + insured.retirements).sum(axis=(1, 2, 3))
    rolled = np.sum(insured.opening) + np.cumsum(insured.entrants.sum(axis=(1, 2)) - leavers)
    assert (insured.active + insured.inactive).sum(axis=(1, 2)) == pytest.approx(rolled)
    assert min(insured.active.min(), insured.inactive.min(), insured.entrants.min()) > -1e-6
    pensions = long_term.pensions
    assert pensions["invalidity"].awards.sum() == pytest.approx(insured.invalidities.sum())
    converted = pensions["retirement"].awards.sum(1) + long_term.unqualified
    converted -= insured.retirements.sum(axis=(1, 2, 3))
    assert (converted > -1e-3).all()
    assert (converted < pensions["invalidity"].endings.sum(1)).all()
    for each in pensions.values():
        rolled = each.opening + np.cumsum((each.awards - each.endings).sum(axis=1))
        assert each.pensioners.sum(axis=1) == pytest.approx(rolled)
        assert (each.paid >= each.before_minimum - 1e-3).all()
    history = read_history(found.review.folder, found.review.about)
    branches = branches_of(found.flows, found.flows.projection, history)
    funds = branch_funds(found.flows, branches, 0.5).values()
    assert sum(fund.net_assets for fund in funds) == pytest.approx(found.fund.net_assets)
    assert sum(fund.expenditure for fund in funds) == pytest.approx(found.flows.expenditure)


# These shape tables other than the cash flows, or need a setting that the example does without.
NOT_IN_CASH_FLOWS = ("funds", "rounding", "injury_only_rate", "cover_weeks", "uncertainty")


def nudged(leaf):
    old = leaf.value
    if isinstance(old, bool):
        return None
    if isinstance(old, int):
        return old - 1 if old > 1 else old + 1
    if isinstance(old, float):
        return f"{old * 0.7 or 0.5:.7f}"
    if isinstance(old, Schedule):
        from_nothing = "1%" if "share" in leaf.key[-1] else "900"
        return f"{old.first * 0.9:.6f}" if old.first else from_nothing
    if isinstance(old, Curve):
        return {x: f"{y * 0.7 * (1 - i % 2 / 4):.7f}" for i, (x, y) in enumerate(old.points)}
    return None


def test_every_rule_and_assumption_moves_a_result():
    def results(changed):
        flows = value(changed).flows
        series = (flows.contributions, flows.expenditure, flows.investment_return)
        return np.concatenate([*series, flows.extra["gdp"], flows.extra["population"]])

    # Increases are brought forward, so that two years are enough to show them.
    base = review().changed(
        {
            "basis.horizon": 2,
            "basis.employment_injury.medical.year": 2012,
            "scheme.ceiling.indexation": {"first": "2011-01-01", "every": 2},
            "scheme.indexation": {
                "first": "2011-01-01",
                "increases": {"2011-09-01": "5%", "2013-01-01": None},
            },
        }
    )
    before, idle, tried = results(base), [], 0
    for leaf in (*leaves(base.scheme, ("scheme",)), *leaves(base.basis, ("basis",))):
        key, new = ".".join(leaf.key), nudged(leaf)
        if new is not None and not any(word in key for word in NOT_IN_CASH_FLOWS):
            tried += 1
            if np.array_equal(results(base.changed({key: new})), before):
                idle.append(key)
    assert tried > 80
    assert idle == []
