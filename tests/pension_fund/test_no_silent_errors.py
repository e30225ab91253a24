"""Inputs that once gave a wrong figure and no warning, each with the right figure."""

import re

import numpy as np
import pytest
from pytest import approx

from reporter.inputs.fields import Shape
from reporter.inputs.overlay import parse_assignments
from reporter.inputs.parsing import parse_age
from reporter.inputs.schema import GROWTH
from reporter.jobs.loading import load
from reporter.pension_fund.analysis.liabilities.methods import METHODS, ClosedGroup
from reporter.pension_fund.engine import FundEngine, checked_inputs
from reporter.pension_fund.exhibits.assumptions import _sample_rates
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.rules import Rules
from tests.pension_fund.small_fund import active, former, fund, mortality, totals, write_fund

STATE = {"age": 65, "qualifying_years": 10, "pension_rate": "50%", "ceiling": 5000}
OFFSET = {"applied": True, "start": "2015-01-01", "limit": "80%", "social_security": STATE}


def warnings(review):
    FundEngine().check(review)
    return " ".join(f"{w.key}: {w.message} {w.remedy}" for w in review.folder.warnings)


@pytest.mark.parametrize(
    ("stated", "discount"), [(None, 1 / (0.85**0.5 * 1.05**19.5)), ("4%", 1.04**-20)]
)
def test_a_leaver_s_gratuity_is_discounted_along_the_path(tmp_path, stated, discount):
    rule = {"share": "25%", "factor": 12, "on_leaving": "discounted", "discount_rate": stated}
    basis = {"investment_return": {2021: "-15%", 2022: "5%"}, "termination": {"by_age": "100%"}}
    review = fund(tmp_path, [active(44, 10)], scheme={"commutation": rule}, basis=basis)
    assert totals(review)("leaving_gratuities")[0] == approx(210 * 3 * discount)


@pytest.mark.parametrize("offset", [None, 300])
def test_a_pension_that_already_bears_the_offset_is_valued_as_paid(tmp_path, offset):
    career = {"final_salary": 1000, "credited_service": 30, "pension_before_commutation": 600}
    members = [
        former("retired", 70, 300, offset=offset, **career),
        former("retired", 63, 600, **career),
    ]
    total = totals(fund(tmp_path, members, scheme={"offset": OFFSET}))
    assert total("retirement_pensions")[[0, 2]] == approx([900, 600])


def test_an_offset_that_a_scenario_applies_has_yet_to_come_off(tmp_path):
    members = [former("retired", 70, 600, final_salary=1000, credited_service=30)]
    review = fund(tmp_path, members, scheme={"offset": OFFSET | {"applied": False}})
    applied = review.changed({"scheme.offset.applied": "yes"})
    assert totals(applied)("retirement_pensions")[0] == approx(300)
    assert "offset_deducted" in warnings(applied)


@pytest.mark.parametrize(
    "change",
    [
        {"scheme.accrual": {"2026-07-01": "0.5%"}},
        {"scheme.contributions.member": {2026: "9%"}},
        {"scheme.normal_retirement_age": {2026: 68}},
        {"scheme.minimum_pension.increase": {2026: "12%"}},
        {"basis.salary_increase": {2026: "9%"}},
    ],
    ids=lambda change: next(iter(change)),
)
def test_a_change_that_comes_after_a_member_retires_moves_none_of_their_figures(tmp_path, change):
    def figures(review):
        inputs = checked_inputs(review)
        group = ClosedGroup(inputs, inputs.members)
        return np.ravel([(group.accrued_liability(m), group.normal_cost(m)) for m in METHODS])

    basis = {"investment_return": "5%", "salary_increase": "3%", "termination": {"by_age": "5%"}}
    member = active(64, 24, hire_date="1997-04-01")
    review = fund(tmp_path, [member], scheme={"minimum_pension": 300}, basis=basis)
    assert figures(review.changed(change)) == approx(figures(review), rel=1e-12)


def test_the_entry_age_rate_meets_a_change_when_the_member_will(tmp_path):
    """Ten years are served and 9.5 are to come, the last 4.5 at half the rate."""
    scheme = {"accrual": {"earlier": "3%", 2016: "2%", 2026: "1%"}}
    for rules, pension in (("future-service", 300 + 45), ("own-history", 350 + 45)):
        about = {"liabilities": {"entry_age_rules": rules}}
        inputs = checked_inputs(fund(tmp_path, [active(55, 10)], scheme=scheme, review=about))
        cost = ClosedGroup(inputs, inputs.members).normal_cost("entry-age-normal")
        assert cost == approx(36 * pension / 19.5)


@pytest.mark.parametrize(("reaches", "years"), [("no", [2023, 2025]), ("yes", [2025, 2027])])
def test_former_members_keep_their_retirement_age_unless_the_rules_say(tmp_path, reaches, years):
    members, basis = [former("deferred", 62), active(60, 20)], {"termination": {"by_age": "100%"}}
    review = fund(tmp_path, members, basis=basis).changed(
        {
            "scheme.normal_retirement_age": {2022: 67},
            "scheme.age_changes_reach_former_members": reaches,
        }
    )
    assert list(2021 + np.flatnonzero(totals(review)("deferred_retirements"))) == years


def test_accrual_by_the_month_is_questioned_and_may_be_given_so(tmp_path):
    review = fund(tmp_path, [active(64, 20)], scheme={"accrual": "1/720"})
    assert "looks like a rate per month" in warnings(review)
    review = fund(tmp_path, [active(64, 20)], scheme={"accrual": "1/720 a month"})
    assert "scheme.accrual" not in warnings(review)
    assert totals(review)("retirement_pensions")[1] == approx(20.5 * 1000 / 60)


@pytest.mark.parametrize(
    ("assignment", "words"),
    [
        ("scheme.contributions.ceiling=100", "an amount per month"),
        ("scheme.contributions.member=0.05%", "If 5% is meant"),
        ("basis.salary_increase=25%", "unusually high"),
        ("basis.investment_return={2022: -15%, 2023: 5%}", ""),
    ],
)
def test_an_implausible_value_is_questioned(tmp_path, assignment, words):
    review = load(write_fund(tmp_path, [active(40, 10)]), parse_assignments([assignment]))
    said = warnings(review)
    assert words in said
    assert ("unusually" in said) == bool(words)


def test_every_rate_and_amount_of_a_fund_has_a_plausible_range():
    def lacking(shape, key):
        if shape.is_section:
            return [k for name in shape.names for k in lacking(shape.child(name), f"{key}.{name}")]
        if item := shape.child("0"):
            return lacking(item, key)
        return [key] * bool(shape.quantity not in (None, GROWTH) and not shape.plausible)

    # Any value that these allow is a likely one.
    free = re.compile(r"\.(scale|correlation|persistence|confidence|indexation)\b")
    found = lacking(Shape(Rules), "scheme") + lacking(Shape(Basis), "basis")
    assert [key for key in found if not free.search(key)] == []


def test_a_misspelt_group_is_named_with_the_nearest(tmp_path):
    files = {"scenarios.yaml": "scenarios: {cut: {title: Cut, group: reforms}}"}
    said = warnings(fund(tmp_path, [active(40, 10)], files=files))
    assert "no group 'reforms'" in said
    assert "Did you mean 'reform'?" in said


def test_the_sample_rates_change_at_the_scheme_s_own_age(tmp_path):
    basis = {"termination": {"by_age": "2%"}, "active_mortality": "light.csv"}
    review = fund(tmp_path, [active(40, 10)], basis=basis, files={"light.csv": mortality(0.01)})
    rows = {r.cells[0]: r.cells for r in _sample_rates(checked_inputs(review).assumed, 55).rows}
    assert (list(rows["50"][2:]), list(rows["55"][2:])) == ([0.01, 0.02], [0, None])


@pytest.mark.parametrize("typed", ["65.1667", "65.17", "65 years 2 months", "65y2m", "65 1/6"])
def test_ages_are_read_as_people_write_them(typed):
    assert parse_age(typed) == 65 + 2 / 12


def test_a_birthday_on_29_february_falls_in_the_next_year_when_years_end_in_february(tmp_path):
    member = active(64, 21, 60_000, birth_date="1960-02-29", hire_date="2003-03-01")
    total = totals(fund(tmp_path, [member], review={"valuation_date": "2024-02-29"}))
    assert total("retirement_pensions")[:3] == approx([0, 13_500, 27_000])


def test_nobody_retires_on_nothing(tmp_path):
    early = {"conditions": [{"service": 5}], "reduction": "5%"}
    basis = {"retirement": {"early_by_age": "10%"}}
    review = fund(tmp_path, [active(43, 10)], scheme={"early_retirement": early}, basis=basis)
    assert "reaches 100% at age 45" in warnings(review)
    assert totals(review)("retirements")[:3] == approx([0, 0, 0.1])


def test_a_change_that_misses_a_subgroup_is_named(tmp_path):
    subgroups = {"men": {"members": {"sex": "male"}, "termination": {"by_age": "3%"}}}
    folder = write_fund(tmp_path, [active(40, 10)], basis={"subgroups": subgroups})
    review = load(folder, parse_assignments(["basis.termination.by_age=5%"]))
    assert "does not reach the subgroup 'men'" in warnings(review)
