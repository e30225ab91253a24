import pytest

from reporter.mortality.experience import blend, poisson_limits


@pytest.mark.parametrize(("deaths", "limits"), [(0, (0, 3.689)), (10, (4.795, 18.390))])
def test_poisson_limits_are_garwoods(deaths, limits):
    assert poisson_limits(deaths, 0.95) == pytest.approx(limits, abs=5e-4)


def test_limited_fluctuation_credibility():
    mix = blend(270, 270 / 0.8, 0.9, 0.05)
    assert round(mix.full_deaths) == 1082 and round(blend(1, 1, 0.9, 0.03).full_deaths) == 3006
    assert (mix.weight, mix.multiplier) == pytest.approx((0.4995, 0.9001), abs=5e-5)
    assert blend(5000, 4000, 0.9, 0.05).multiplier == 1.25
    assert blend(0, 3, 0.9, 0.05).multiplier == 1
