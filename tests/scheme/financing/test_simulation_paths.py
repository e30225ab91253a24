import numpy as np
import pytest

from reporter.scheme.financing.fund import roll
from reporter.scheme.financing.simulation import Paths, draw
from reporter.scheme.inputs.funding import Uncertainty
from reporter.scheme.inputs.schema import Target


def correlation(a, b):
    return np.corrcoef(a.ravel(), b.ravel())[0, 1]


def test_shocks_have_the_moments_asked_for():
    settings = Uncertainty(
        paths=20000,
        persistence="70%",
        volatility={"investment_return": "8%", "inflation": "1%", "salary_increase": "2%"},
        correlation={
            "return_and_inflation": -0.3,
            "return_and_salaries": 0.1,
            "inflation_and_salaries": 0.5,
        },
    )
    shocks = draw(settings, 10)
    returns, prices, pay = shocks.returns, shocks.prices, shocks.salaries
    for t in (0, 9):
        assert [x[:, t].std() for x in (returns, prices, pay)] == pytest.approx(
            [0.08, 0.01, 0.02], rel=0.02
        )
    pairs = ((returns, prices), (returns, pay), (prices, pay))
    found = [correlation(a[:, 0], b[:, 0]) for a, b in pairs]
    assert found == pytest.approx([-0.3, 0.1, 0.5], abs=0.02)
    lagged = [correlation(x[:, 1:], x[:, :-1]) for x in (returns, prices, pay)]
    assert lagged == pytest.approx([0, 0.7, 0.7], abs=0.02)


def test_the_seed_decides_the_paths_and_the_horizon_does_not():
    short, long = draw(Uncertainty(), 5), draw(Uncertainty(), 9)
    assert np.allclose(short.prices, long.prices[:, :5], rtol=0, atol=1e-15)
    assert not np.allclose(short.prices, draw(Uncertainty(seed=2), 5).prices)


def test_two_series_may_move_as_one():
    shocks = draw(Uncertainty(correlation={"inflation_and_salaries": 1}), 3)
    assert np.allclose(shocks.prices, shocks.salaries)


def test_a_debt_bears_the_fixed_rate():
    # 100 × 1.5 − 180 × 1.25 = −75, and then −75 × 1.1.
    closing = roll(100, np.array([[-180.0, 0]]), np.full((1, 2), 0.5), np.full(2, 0.1)).closing
    assert closing[0] == pytest.approx([-75, -82.5])


def test_a_path_that_recovers_has_still_missed():
    assets = np.array([[5.0, -1, 9], [5, 3, 1], [9, 9, 9], [1, 1, -1]])
    paths = Paths(np.arange(2021, 2024), assets, np.ones((4, 3)))
    assert paths.first_below().tolist() == [2022, 2024, 2024, 2023]
    assert paths.chance_of_lasting == 0.5
    assert paths.chance([Target(years=2, reserve_ratio=3)]) == 0.5
    assert paths.chance([Target(years=2), Target(years=3, reserve_ratio=2)]) == 0.25
