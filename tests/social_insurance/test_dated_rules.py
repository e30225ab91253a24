"""Changes of rule within a year, and seeded checks that a change moves only what it can reach."""

import numpy as np
import pytest

from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from tests.social_insurance.small_scheme import CONTRIBUTORS, STARTER, small_scheme
from tests.valuing import value

SEEDS = (0, 1)


@pytest.fixture(scope="module")
def career_average():
    starter = load(EXAMPLES / "starters" / "social-insurance")
    return starter.changed({"basis.horizon": 4, "basis.insured.coverage": "85%"})


@pytest.fixture(scope="module")
def best_years():
    return load(STARTER).changed({"basis.horizon": 4})


def results(review, changes=()):
    flows = value(review.changed(dict(changes))).flows
    return np.array([flows.contributors, flows.pensioners, flows.contributions, flows.expenditure])


@pytest.mark.parametrize(
    ("day", "age", "delayed"),
    [
        ("2028-07-01", 66, 1 / 2),
        ("2028-07-02", 66, 1 / 2 - 1 / 31 / 12),
        ("2028-10-01", 67, 1 / 4),
        ("2028-01-01", 65.1667, 1 / 6),
        ("2028-01-01", "65 years 2 months", 1 / 6),
    ],
)
def test_a_rise_in_the_pension_age_delays_the_birthdays_after_it(career_average, day, age, delayed):
    at_65 = value(career_average).flows
    new = at_65.projection.long_term.pensions["retirement"].awards[2].sum()  # in 2028
    found = results(career_average, {"scheme.retirement.age": {day: age}})
    assert new > 1000
    assert found[1, 2] == pytest.approx(at_65.pensioners[2] - delayed * new, abs=0.02)


def changes_on(day, random):
    """A drawn change to every dated rule and assumption that the starter has."""

    def rate(low, high):
        return {day: f"{random.uniform(low, high):.2f}%"}

    def whole(low, high):
        return {day: int(random.integers(low, high))}

    return {
        "scheme.contributions.member": rate(7, 9),
        "scheme.ceiling.amount": whole(3000, 6000),
        "scheme.best_years.years": whole(5, 10),
        "scheme.best_years.basic": rate(15, 25),
        "scheme.best_years.maximum": rate(35, 45),
        "scheme.retirement.qualifying_weeks": whole(700, 1200),
        "scheme.retirement.minimum": whole(900, 1500),
        "scheme.retirement.age": whole(66, 69),
        "scheme.retirement.early.age": whole(61, 64),
        "scheme.invalidity.qualifying_weeks": whole(500, 900),
        "scheme.survivors.spouse.share": rate(60, 80),
        "basis.inflation": rate(4, 9),
        "basis.salary_increase": rate(4, 9),
        "basis.population.migration": whole(100, 200),
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_a_change_after_the_horizon_moves_nothing(best_years, seed):
    changes = changes_on("2030-01-01", np.random.default_rng(seed))
    changes["scheme.best_years.revaluation"] = "wages"
    revalued = best_years.changed({"scheme.best_years.revaluation": "wages"})
    assert results(best_years, changes) == pytest.approx(results(revalued), rel=1e-10)


def test_each_change_in_mid_year_lies_between_none_and_a_whole_year_of_it(best_years):
    early, late = (
        changes_on(day, np.random.default_rng(0)) for day in ("2026-01-01", "2026-07-01")
    )
    short = best_years.changed({"basis.horizon": 1})
    before = results(short)[2:].sum()
    for key in early:
        whole, half = (
            results(short, {key: each[key]})[2:].sum() - before for each in (early, late)
        )
        assert 0.3 < half / whole < 0.7, key


@pytest.mark.parametrize("seed", SEEDS)
def test_a_year_of_bad_returns_reaches_other_years_only_through_the_fund(best_years, seed):
    shock = f"{np.random.default_rng(seed).uniform(-18, -5):.1f}%"
    changes = {"basis.investment_return": {2027: shock, 2028: "4.5%"}}
    assert np.array_equal(results(best_years, changes), results(best_years))
    gap = value(best_years.changed(changes)).fund.net_assets - value(best_years).fund.net_assets
    assert gap[0] == 0 > gap[1]
    assert gap[2:] == pytest.approx(gap[1] * 1.045 ** np.array([1, 2]))


def test_a_sector_with_nobody_in_it_moves_nothing(best_years):
    empty = {"scheme.sectors.police.difference": "3%", "basis.sector_shares.police": "0%"}
    assert results(best_years, empty) == pytest.approx(results(best_years))


@pytest.mark.parametrize("seed", SEEDS)
def test_two_people_in_place_of_each_double_every_result(tmp_path, seed):
    random = np.random.default_rng(seed)
    lows, highs = (1960, 100, 10, 5000), (1975, 1500, 53, 50000)
    people = [
        f"{'MF'[i % 2]},{{}}-03-01,{{}},{{}},{{}}\n".format(*random.integers(lows, highs))
        for i in range(30)
    ]

    def valued(times):
        rows = "".join(f"{i},{row}" for i, row in enumerate(people * times))
        population = f"age,male,female\n0-99,{300 * times},{300 * times}\n"
        return results(
            small_scheme(tmp_path / str(times), CONTRIBUTORS + rows, population=population)
        )

    assert valued(2) == pytest.approx(2 * valued(1))
