import numpy as np
import pytest

from reporter.mortality.ages import Groups
from reporter.mortality.forecast import lee_carter
from reporter.mortality.forecast.kappa import Line, RandomWalk
from reporter.mortality.forecast.model import Fitted
from reporter.mortality.forecast.single_ages import spread

OLDER = slice(55, 90)
ALPHA, BETA, KAPPA = (
    np.array([-6.0, -4, -2]),
    np.array([0.7, 0.5, -0.2]),
    np.array([3.0, 0, -1, -2]),
)
EXACT = np.exp(ALPHA[:, None] + np.outer(BETA, KAPPA))


@pytest.fixture(scope="module")
def england(outside):
    rows = np.sort(outside("england_wales_male_deaths_exposure"), order=["age", "year"])
    return rows["deaths"].reshape(101, -1).astype(float), rows["exposure"].reshape(101, -1)


@pytest.fixture(scope="module")
def agrees(outside):
    rows = outside("lee_carter_england_wales_parameters")

    def check(model, case, within):
        for name in ("alpha", "beta", "kappa"):
            known = rows[(rows["case"] == case) & (rows["parameter"] == name)]["value"]
            assert getattr(model, name) == pytest.approx(known, rel=0, abs=within)

    return check


@pytest.mark.parametrize(
    ("case", "ages", "known"),
    [
        ("svd_0_100", slice(None), (0.9305744854, -1.6552168898, 1.7007125040)),
        ("svd_55_89", OLDER, (0.9850905888, -0.6479270046, 0.8311456884)),
    ],
)
def test_svd_agrees_with_the_demography_package(england, agrees, case, ages, known):
    m = (england[0] / england[1])[ages]
    model = lee_carter.fit_svd(m)
    agrees(model, case, 1e-10)
    walk = RandomWalk(model.kappa)
    found = lee_carter.variance_explained(model, m), walk.slope, walk.sigma
    assert found == pytest.approx(known, rel=0, abs=1e-10)


def test_matching_deaths_agrees_with_the_demography_package(england, agrees):
    model = lee_carter.match_deaths(lee_carter.fit_svd(england[0] / england[1]), *england)
    agrees(model, "svd_deaths_matched_0_100", 3e-5)
    assert (england[1] * model.rates).sum(0) == pytest.approx(england[0].sum(0), rel=1e-11)


def test_poisson_agrees_with_stmomo(england, agrees):
    deaths, exposure = england[0][OLDER], england[1][OLDER]
    model = lee_carter.fit_poisson(deaths, exposure)
    agrees(model, "poisson_55_89", 1e-7)
    deviance = np.sum(lee_carter.deviance_residuals(model, deaths, exposure) ** 2)
    assert deviance == pytest.approx(11534.13978, abs=1e-5)


def test_the_approximate_fit_has_the_known_squared_error(england):
    m = (england[0] / england[1])[OLDER]
    errors = lee_carter.log_residuals(lee_carter.fit_approximate(m), m)
    assert np.sum(errors**2) == pytest.approx(2.254883, abs=1e-6)
    assert np.sum(lee_carter.standardised(errors) ** 2) == pytest.approx(34 * 49)


@pytest.mark.parametrize("jump_off", ["observed", "fitted"])
def test_the_forecast_and_its_limits_agree_with_the_demography_package(england, outside, jump_off):
    m = england[0] / england[1]
    model = lee_carter.fit_svd(m)
    start = (m if jump_off == "observed" else model.rates)[:, -1]
    fit = Fitted(*england, m, model, RandomWalk(model.kappa), start, 0.95)
    rows = outside("lee_carter_england_wales_forecast")
    rows = np.sort(rows[rows["jump_off"] == jump_off], order=["age", "year"])
    for side, name in ((0, "mx"), (-1, "mx_at_kappa_lower_95"), (1, "mx_at_kappa_upper_95")):
        assert fit.rates([1, 5, 10, 20], side).ravel() == pytest.approx(
            rows[name], rel=1e-11, abs=0
        )


@pytest.mark.parametrize(
    "fit",
    [
        lee_carter.fit_svd,
        lee_carter.fit_approximate,
        lambda m: lee_carter.fit_poisson(1000 * m, np.full(m.shape, 1000.0)),
    ],
)
def test_each_fit_recovers_an_exact_model_and_takes_rates_that_never_change(fit):
    model = fit(EXACT)
    assert np.r_[model.alpha, model.beta, model.kappa] == pytest.approx(
        np.r_[ALPHA, BETA, KAPPA], abs=1e-8
    )
    assert not fit(np.repeat(EXACT[:, :1], 4, axis=1)).kappa.any()


def test_the_poisson_fit_is_finite_with_an_age_and_a_year_without_deaths():
    deaths = np.array([[0, 0, 0, 0, 0], [3, 0, 1, 0, 0], [9, 7, 8, 4, 0.0]])
    exposure = np.full(deaths.shape, 100.0)
    model = lee_carter.fit_poisson(deaths, exposure)
    assert (exposure * model.rates).sum(axis=1) == pytest.approx([1 / (2 + 3 / 32), 4, 28])
    assert np.isfinite(model.kappa).all()


def test_the_smoothers():
    m = np.array([[1.0, 5, 3, 7]])
    assert lee_carter.moving_average(m).tolist() == [[1, 3, 5, 7]]
    assert lee_carter.linear_trend(m)[0] == pytest.approx([1.6, 3.2, 4.8, 6.4])


def test_the_linear_forecast_starts_from_the_last_kappa_and_joins_the_line():
    line = Line(KAPPA)  # the line is 4 − 1.6 t, with residuals 0.6, −0.8, −0.2 and 0.4
    assert (line.intercept, line.slope, line.sigma) == pytest.approx((4, -1.6, 0.6**0.5))
    assert line.margin(1, 0.95) == pytest.approx(4.302653 * (0.6 * 2.5) ** 0.5)
    start = np.array([0.001, 0.01, 0.1])
    fit = Fitted(EXACT, EXACT, EXACT, lee_carter.fit_svd(EXACT), line, start, 0.95)
    assert fit.kappa([-4, -1.5, 0, 0.5, 1, 2]) == pytest.approx([4.6, -0.5, -2, -3, -4, -5.6])
    assert fit.rates(1)[:, 0] == pytest.approx(start * np.exp(-2 * BETA))


def test_single_ages_keep_each_groups_life_table_rate():
    m = spread(np.array([0.003, 0.002, 0.02, 0.12]), Groups((0, 20, 50, 80), 120))
    alive, lived, died = 1.0, 0.0, 0.0
    for rate in m[50:80]:
        deaths = alive * 2 * rate / (2 + rate)
        alive, lived, died = alive - deaths, lived + alive - deaths / 2, died + deaths
    assert died / lived == pytest.approx(0.02)
