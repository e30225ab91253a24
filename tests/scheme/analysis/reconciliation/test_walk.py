"""By construction: nothing moves when all goes as assumed, and one change moves one step."""

from dataclasses import astuple

import pytest

from reporter.errors import InputError
from reporter.scheme.analysis.reconciliation.walk import walk
from tests.scheme.analysis.reconciliation.invented import (
    ASSETS,
    edit,
    loaded,
    moving,
    read_rows,
    steps_of,
    three_years,
    write_rows,
)
from tests.valuing import bridge_of, value


def changes(folder, *assignments):
    steps = bridge_of(loaded(folder, *assignments)).steps
    return [step.id for step in steps if step.kind != "update"]


def alter(path, column, change, where=lambda row: True):
    rows = read_rows(path)
    for row in filter(where, rows):
        row[column] = change(float(row[column]))
    write_rows(path, rows)


def test_experience_as_assumed_leaves_only_time(new):
    review = loaded(new)
    stages = walk(bridge_of(review), value(review)).stages[2:]
    names = ["horizon", "investment", "cash-flows", "membership", "pay", "pensions", "unexplained"]
    assert [stage.id for stage in stages] == names
    figures = [[figure or 0 for figure in astuple(stage.indicators)] for stage in stages]
    for later in figures[1:]:
        assert later == pytest.approx(figures[0], rel=1e-10)


def test_time_alone_is_interest_on_the_shortfall_and_the_expenses_paid(new):
    """The shortfall leaves out administration, so paying it widens the gap."""
    before = value(loaded(new.parent / "old")).indicators.shortfall
    expected, assets = before * (1.04**3 - 1), ASSETS
    for t, year in enumerate(three_years()[1]):
        # The fund earns simple interest within a year, where present values compound it.
        net = year["contributions"] - year["benefits"]
        expected += (year["administration"] * 1.02 + net * (1.04**0.5 - 1.02)) * 1.04 ** (2 - t)
        assets = year["net_assets"]
    assert assets == value(loaded(new)).flows.opening_assets
    assert steps_of(new)["time"] == pytest.approx(expected)


def test_extra_investment_income_is_all_in_its_step(new):
    for column in ("investment_income", "net_assets"):
        alter(new / "data/accounts.csv", column, lambda x: x + 1e5, lambda r: r["year"] == "2023")
    steps = steps_of(new)
    assert moving(steps) == ["investment"]
    assert steps["investment"] == pytest.approx(-1e5)


def test_an_extra_contribution_carries_its_own_interest(new):
    rows, extra = read_rows(new / "data/accounts.csv"), 0.0
    rows[0]["contributions"] = float(rows[0]["contributions"]) + 1e5
    for row, paid in zip(rows, (1e5, 0, 0), strict=True):
        interest = 0.04 * (extra + paid / 2)
        extra += paid + interest
        row["investment_income"] = float(row["investment_income"]) + interest
        row["net_assets"] = float(row["net_assets"]) + extra
    write_rows(new / "data/accounts.csv", rows)
    steps = steps_of(new)
    assert moving(steps) == ["cash-flows"]
    assert steps["cash-flows"] == pytest.approx(-1e5 * 1.02 * 1.04**2)


def test_assets_that_the_accounts_do_not_explain_stay_unexplained(new):
    alter(new / "data/accounts.csv", "net_assets", lambda x: x - 7e4, lambda r: r["year"] == "2023")
    steps = steps_of(new)
    assert moving(steps) == ["unexplained"]
    assert steps["unexplained"] == pytest.approx(7e4)


@pytest.mark.parametrize(
    ("column", "born", "status", "step"),
    [
        ("salary", "1978", "active", "pay"),
        ("pension", "1945", "retired", "pensions"),
        ("count", "1993", "active", "membership"),
    ],
)
def test_one_difference_in_the_members_moves_one_step(new, column, born, status, step):
    def chosen(row):
        return row["birth_date"].startswith(born) and row["status"] == status

    alter(new / "data/census.csv", column, lambda x: x * 1.1, chosen)
    assert moving(steps_of(new)) == [step]


@pytest.mark.parametrize(
    "assignment",
    [
        "basis.investment_return=5%",
        "basis.horizon=15",
        "basis.salary_increase=4%",
        "basis.termination.by_age={20: 9%, 55: 1%}",
        "basis.mortality={multiplier: 90%}",
        "basis.administration={amount: 60000}",
        "scheme.contributions.member=5%",
        "scheme.commutation=null",
        "scheme.tiers.late={members: {born_from: 1975-01-01}, accrual: 1%}",
    ],
)
def test_one_changed_setting_carries_it_all(new, assignment):
    key = assignment.partition("=")[0]
    measure = "shortfall" if key.startswith("scheme") else "level_rate"
    steps = steps_of(new, assignment, measure=measure)
    assert moving(steps) == [key]


@pytest.mark.parametrize(
    ("file", "column", "step"),
    [
        ("joiners.csv", "average_salary", "basis.joiners.profile"),
        ("mortality.csv", "qx", "basis.mortality"),
    ],
)
def test_a_table_revised_under_the_same_name_is_a_change(new, file, column, step):
    alter(new / "data" / file, column, lambda x: x if x == 1 else x * 0.9)
    assert moving(steps_of(new)) == [step]


def test_a_curve_revised_in_its_file_is_a_change(new):
    for folder, rate in ((new.parent / "old", 0.05), (new, 0.08)):
        write_rows(folder / "data/leaving.csv", [{"age": age, "rate": rate} for age in (20, 60)])
        edit(folder / "basis.yaml", "by_age: 5%", "by_age: data/leaving.csv")
    assert moving(steps_of(new)) == ["basis.termination.by_age"]


def test_what_only_time_has_changed_is_no_change(new):
    edit(new / "basis.yaml", "{2021: 0%, 2022: 2%}", "2%")
    edit(new / "basis.yaml", "50000, increase: 3%, year: 2021", "54636.35, increase: 3%")
    edit(new / "basis.yaml", "data/joiners.csv, pay_year: 2020", "data/hires.csv, pay_year: 2023")
    edit(new / "scheme.yaml", "employer: 6%", "employer: {earlier: 5%, 2010: 6%}")
    profile = {"age_from": 30, "age_to": 30, "count": 7, "average_salary": 28_000 * 1.03**3}
    write_rows(new / "data/hires.csv", [profile])
    write_rows(new / "data/mortality.csv", read_rows(new / "data/mortality.csv")[::-1])
    assert changes(new) == []
    assert moving(steps_of(new)) == []


def test_an_amount_left_to_slip_three_years_is_a_change(new):
    edit(new / "basis.yaml", ", year: 2021", "")
    assert moving(steps_of(new, measure="level_rate")) == ["basis.administration"]


def test_a_past_rate_of_accrual_is_still_a_rule(new):
    edit(new / "scheme.yaml", "accrual: 1/60", "accrual: {earlier: 1/50, 2010: 1/60}")
    assert changes(new) == moving(steps_of(new)) == ["scheme.accrual"]


def test_the_author_groups_names_and_orders_the_steps(new):
    made = (
        "scheme.contributions={employer: 8%, member: 5%}",
        "basis.investment_return=5%",
        "basis.active_growth=0%",
        "review.previous.steps.rates={title: Higher rates, settings: scheme.contributions}",
    )
    assert changes(new, *made) == ["step.rates", "basis.investment_return", "basis.active_growth"]
    assert bridge_of(loaded(new, *made)).steps[0].title == "Higher rates"
    assert abs(steps_of(new, *made)["unexplained"]) < 0.01


def test_a_misspelt_setting_in_a_step_is_refused(new):
    step = "review.previous.steps.a={title: A, settings: basis.investment_retrun}"
    with pytest.raises(InputError, match=r"Did you mean 'basis\.investment_return'"):
        changes(new, "basis.investment_return=5%", step)


def test_a_change_that_cannot_stand_alone_waits_for_the_one_that_it_needs(new):
    closing = ("basis.joiners=null", "scheme.closed_from=2024-01-01")
    assert changes(new, *closing) == ["scheme.closed_from", "basis.joiners"]
    assert moving(steps_of(new, *closing)) == ["scheme.closed_from"]


def test_a_last_horizon_shorter_than_the_gap_still_reconciles(new):
    edit(new.parent / "old/basis.yaml", "horizon: 10", "horizon: 2")
    steps = steps_of(new)
    assert "time" not in steps
    assert moving(steps) == ["basis.horizon"]
