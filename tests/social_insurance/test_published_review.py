"""The example against the published review. docs/validation-social-insurance.md has the figures.

A miss is an expected failure with its cause, so that it shows if it is ever mended.
"""

import numpy as np
import pytest

from reporter.social_insurance.exhibits.common import premium
from tests.social_insurance.example import EXAMPLE, NAME, change, published, rows, valued


def missed(*values, because):
    return pytest.param(*values, marks=pytest.mark.xfail(reason=because, strict=True))


def in_years(series, theirs):
    return series[np.array(list(theirs)) - 2011]


@pytest.mark.parametrize(
    ("series", "table", "columns", "within"),
    [
        ("contributors", "contributors-and-pensioners", ["contributors"], 0.03),  # fitted
        ("pensioners", "contributors-and-pensioners", ["pensioners"], 0.06),  # fitted
        ("expenditure", "cash-flow", ["benefits", "administration"], 0.08),
        ("expenditure", "expenditure", ["total"], 0.08),
    ],
)
def test_each_published_year(series, table, columns, within):
    theirs = published(table, *columns)
    assert len(theirs) == 16
    ours = in_years(getattr(valued().flows, series), theirs)
    assert ours == pytest.approx(list(theirs.values()), rel=within)


@pytest.mark.parametrize(
    "years",
    [range(2012, 2061), missed([2011], because="The published row is off its own model")],
)
def test_contributions(years):
    theirs = {y: x for y, x in published("cash-flow", "contributions").items() if y in years}
    ours = in_years(valued().flows.contributions, theirs)
    assert ours == pytest.approx(list(theirs.values()), rel=0.05)


def test_the_population_that_was_fitted():
    ours = valued().flows.projection.country.population.people.sum(axis=(1, 2))[::10]
    assert ours == pytest.approx(list(published("population", "total").values()), rel=0.02)


def test_the_published_indicators():
    found = valued()
    assert found.indicators.general_average_premium == pytest.approx(0.176, abs=0.007)
    assert found.fund.payg_rate[-1] == pytest.approx(0.297, abs=0.02)
    assert found.indicators.depletion_year == pytest.approx(2040, abs=2)
    assert found.indicators.contribution_deficit_year == 2013


def test_the_pay_left_above_a_ceiling_of_11800():
    found = valued().flows.projection
    assert 1 - found.earnings[3] / found.full_earnings[3] == pytest.approx(0.27, abs=0.01)


def assert_close(ours, theirs):
    """A published change of nil lies between two premiums, each rounded to 0.1 of a point."""
    assert ours == pytest.approx(theirs, abs=0.004 if theirs else 0.001, rel=0.35)
    assert ours * theirs > 0 or not theirs


@pytest.mark.parametrize(
    ("name", "theirs", "years"),
    [
        ("real-wage-low", 0.010, -2),  # table 3.12
        ("yield-low", 0.008, -3),  # table 3.13
        ("yield-high", -0.007, 3),
        ("retirement-plus-2", -0.014, None),  # section 4.8
        missed("qualifying-260-weeks", 0.028, -10, because="Its minimum may not have been scaled"),
        ("maternity-14-weeks", 0.00014, None),  # section 4.5
        ("phased-reform", -0.001, 2),  # section 4.9
    ],
)
def test_a_published_scenario(name, theirs, years):
    assert_close(change(name), theirs)
    if years:
        ours = valued(name).indicators.depletion_year - valued().indicators.depletion_year
        assert ours == pytest.approx(years, abs=1)


@pytest.mark.parametrize(
    "name",
    [
        *(f"{option}-{n}" for option in ("ceiling", "survivors") for n in (1, 2, 3)),
        missed("survivors-4", because="Our survivors' pensions are higher, so a cut saves more"),
    ],
)
def test_the_cost_of_an_option(name):
    theirs = published(f"{name[:-2]}-results", "general_average_premium")
    assert_close(change(name), theirs[name] - theirs["best-estimate"])


def long_term_change(name):
    ours, best = (
        premium(valued(s), valued(s).flows.projection.benefits_by_branch["long_term"])
        for s in (name, "best-estimate")
    )
    return ours - best


@pytest.mark.parametrize(
    "name",
    [
        "no-minimum",
        *(f"formula-{n}-no-minimum" for n in (1, 2, 3)),
        *(
            missed(f"formula-{n}{floor}", because="Revaluing with wages costs more than prices")
            for n in (1, 2, 3)
            for floor in ("", "-floor")
        ),
    ],
)
def test_the_cost_of_a_formula(name):
    theirs = published("formula-results", "pension_premium")
    assert_close(long_term_change(name), theirs[name] - theirs["best-estimate"])


@pytest.mark.parametrize(
    "name", ["formula-1", "formula-2", missed("formula-3", because="It has the wrong sign")]
)
def test_on_the_index_of_the_classes_a_formula_costs_about_what_was_published(name):
    theirs = published("formula-results", "pension_premium")
    expected = theirs[name] - theirs["best-estimate"]
    assert_close(long_term_change(f"{name}-same-index"), expected)


@pytest.mark.parametrize("name", ["best-estimate", "ceiling-1", "ceiling-2", "ceiling-3"])
def test_the_published_ceilings(name):
    theirs = published("ceiling-paths", name.replace("-", "_"))
    ours = valued(name).flows.projection.indices.ceiling(list(theirs))
    assert ours == pytest.approx(list(theirs.values()), abs=100)  # printed in hundreds


def test_the_worked_example(built):
    steps = rows(built(NAME) / "tables" / "worked-example.csv")
    assert float(steps["average"]["value"]) == pytest.approx(7103, abs=0.5)
    assert float(steps["pension"]["value"]) == pytest.approx(3854.76, abs=0.5)


def cells(built, table, columns=None):
    """Each published cell with ours, as (class, column, ours, theirs)."""
    ours = rows(built(NAME) / "tables" / f"{table}.csv")
    return [
        (name, column, float(ours[name][column]), float(text))
        for name, row in rows(EXAMPLE / "published" / f"{table}.csv").items()
        for column, text in list(row.items())[1:]
        if text and (columns is None or column in columns)
    ]


@pytest.mark.parametrize("years", [15, 25, 35])
def test_the_formula_comparisons_to_the_dollar(built, years):
    columns = ("classes", "formula_1", "formula_2", "formula_3")
    found = cells(built, f"formula-comparison-{years}", columns)
    assert len(found) == 64
    for name, column, ours, theirs in found:
        if name == "XV" and column != "classes":
            ours *= 1818 / 1817.5  # its earnings were rounded to the dollar first
        if (name, column) != ("XII", "classes"):  # a misprint
            assert ours == pytest.approx(theirs, abs=0.51), (name, column)


@pytest.mark.parametrize(
    ("table", "within"),
    [
        ("class-contributions", 0.003),
        ("class-pensions", 0.01),
        ("class-allowances", 0.015),
        ("class-injury-deaths", 0.02),
        ("class-survivors-basic", 0.03),
        ("class-survivors-increment", 0.03),
        ("medical-tariff", 0.002),
    ],
)
def test_the_proposed_schedules(built, table, within):
    _, _, ours, theirs = zip(*cells(built, table), strict=True)
    assert ours == pytest.approx(theirs, rel=within, abs=0.011)
