"""Promised payments, against arithmetic done here."""

import json

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from reporter.scheme.analysis.simulation import Simulation
from reporter.scheme.analysis.special_solver import solve_special
from reporter.scheme.financing.simulation import Shocks
from tests.valuing import value

FLAT = ("basis.investment_return=4%", "basis.discount_rate=5%", "basis.horizon=12")


def valued(promise=None, starter="pension-fund", *more):
    """The promise may name the years of the projection: `<1>` is the first."""
    folder = EXAMPLES / "starters" / starter
    year = load(folder).about.valuation_date.year
    for n in range(-3, 20):
        promise = promise and promise.replace(f"<{n}>", str(year + n))
    promised = [f"scheme.special_contributions={promise}"] if promise else []
    return value(load(folder, parse_assignments([*FLAT, *promised, *more])))


@pytest.mark.parametrize("starter", ["pension-fund", "social-insurance"])
@pytest.mark.parametrize(("day", "left"), [("01-01", 1), ("07-01", 0.5), ("10-01", 0.25)])
def test_a_payment_earns_interest_and_is_discounted_from_its_day(starter, day, left):
    base, paid = valued(None, starter), valued(f"{{<3>-{day}: 2000000}}", starter)
    gain = 2e6 * (1 + 0.04 * left) * 1.04 ** np.arange(10)
    assert paid.fund.net_assets - base.fund.net_assets == pytest.approx([0, 0, *gain], abs=0.01)
    worth, was, now = 2e6 / 1.05 ** (3 - left), base.indicators, paid.indicators
    assert was.shortfall - now.shortfall == pytest.approx(worth)
    assert was.level_rate - now.level_rate == pytest.approx(worth / was.pv_earnings)
    assert now.general_average_premium == was.general_average_premium


def test_instalments_rise_and_only_those_still_due_are_counted():
    paid = valued("{<-1>: {amount: 1000, years: 5, increase: 10%}, <12>: {amount: 7, years: 3}}")
    expected = [1210, 1331, 1464.1, *[0] * 8, 7]
    assert paid.flows.all_contributions - paid.flows.contributions == pytest.approx(expected)


def test_the_simulation_receives_them():
    paid = valued("{<2>-01-01: 2000000}", "pension-fund", "basis.uncertainty={paths: 100}")
    still = Shocks(*np.zeros((3, 1, 12)))
    assert Simulation(paid.review).run(paid, still).net_assets[0] == pytest.approx(
        paid.fund.net_assets
    )


def test_the_printed_years_still_roll_forward(run):
    setting = "scheme.special_contributions={2030-01-01: 2000000}"
    result = run("value", EXAMPLES / "starters/pension-fund", "--json", "--set", setting)
    years = json.loads(result.stdout)["scenarios"]["best-estimate"]["years"]
    before, year = (next(y for y in years if y["year"] == n) for n in (2029, 2030))
    assert year["special_contributions"] == 2e6
    income = year["contributions"] + year["investment_income"]
    spent = year["benefits"] + year["administration"]
    assert year["net_assets"] == pytest.approx(before["net_assets"] + income - spent)


@pytest.mark.parametrize(
    ("promise", "message"),
    [
        ("{soon: 5}", "not a year or a date"),
        ("{2030: -5}", "out of range"),
        ("{2030: {amount: 5, increase: 2%}}", "cannot increase"),
    ],
)
def test_a_promise_that_cannot_be_read_is_refused(promise, message):
    with pytest.raises(InputError, match=message):
        valued(promise)


@pytest.mark.parametrize(("year", "message"), [(2001, "not projected"), (2290, "has no effect")])
def test_a_payment_outside_the_projection_is_named(run, year, message):
    setting = f"scheme.special_contributions={{{year}: 5}}"
    result = run("check", EXAMPLES / "starters/pension-fund", "--quick", "--set", setting)
    assert message in result.stderr


@pytest.mark.parametrize("shape", ["single", "yearly"])
def test_the_solved_payment_is_the_least_that_meets_the_targets(shape):
    base = valued(None, "pension-fund", "scenarios.targets={rich: {years: 8, reserve_ratio: 22}}")
    found = vars(solve_special(base, {"rich": base.review.scenarios.targets["rich"]}))[shape]
    # From the second year to the eighth, each payment opening a year that earns 4%.
    assert (found.start.year, found.years) == (base.flows.years[1], 1 if shape == "single" else 7)
    gaps = (22 * base.flows.expenditure - base.fund.net_assets)[1:8]
    grown = 1.04 ** np.arange(1, 8)
    least = (gaps / (grown if shape == "single" else grown.cumsum())).max()
    assert found.unrounded == pytest.approx(least)
    assert least < found.amount < least * 1.001
    assert found.valuation.verdicts["rich"].met


def test_no_payment_meets_a_target_that_is_missed_before_it():
    base = valued(None, "pension-fund", "scenarios.targets={rich: {years: 8, reserve_ratio: 900}}")
    found = solve_special(base, base.review.scenarios.targets)
    assert (found.single, found.yearly) == (None, None)
