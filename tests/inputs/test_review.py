"""Assumption files, scenarios and `--set`, on a small schema of their own."""

from datetime import date

import pytest

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.overlay import parse_assignments
from reporter.inputs.review import read_review
from reporter.inputs.schema import Date, GrowthPath, Money, Section, Share, ShareCurve
from reporter.inputs.tables.source import TableSource
from reporter.inputs.timeline import Timeline
from reporter.scheme.inputs.schema import ScenariosFile


class About(Section):
    valuation_date: Date


class Basis(Section):
    investment_return: GrowthPath = "0%"
    accrual: Share = 0.5
    ceiling: Money = 0
    bands: tuple[Money, ...] = ()
    leaving: ShareCurve = "0%"
    name: str = ""
    parts: tuple[str, ...] | dict[str, bool] = ()
    start: Date | None = None
    table: TableSource | None = None
    other: TableSource | None = None


@pytest.fixture
def load(tmp_path):
    def read(basis="", *assignments, scenarios="{}", day="2020-12-31"):
        texts = {
            "review": f"valuation_date: {day}",
            "basis": basis,
            "scenarios": f"scenarios: {scenarios}",
        }
        for stem, text in texts.items():
            (tmp_path / f"{stem}.yaml").write_text(text, encoding="utf-8")
        schemas = {"review": About, "basis": Basis, "scenarios": ScenariosFile}
        return read_review(Folder(tmp_path), schemas, parse_assignments(assignments))

    return read


def returns(review):
    """In 2019 to 2023."""
    return [review.basis.investment_return.on(date(year, 6, 1)) for year in range(2019, 2024)]


@pytest.mark.parametrize("typed", ["2.5%", "0.025", "2.5 %", "2.5e-2", "'2.5%'", "1/40"])
def test_ways_of_writing_a_rate(load, typed):
    assert returns(load(f"investment_return: {typed}")) == [0.025] * 5


def test_fractions_and_amounts(load):
    assert [load(f"accrual: {t}").basis.accrual for t in ("1/600", "2/3")] == [1 / 600, 2 / 3]
    assert [load(f"ceiling: {t}").basis.ceiling for t in ("7,000", "$7,000")] == [7000, 7000]


@pytest.mark.parametrize("typed", ["no", "010", "1:30", "2010-11", "1e3"])
def test_text_stays_as_typed(load, typed):
    assert load(f"name: {typed}").basis.name == typed


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            "investment_return: 2.5",
            "line 1, basis.investment_return: '2.5' would mean 250%. Write 2.5%",
        ),
        ("bands: [1,000, 2,500]", "commas split '1,000'"),
        ("investment_return: {2021: 2,5%}", "commas split '2,5%'"),
        ("ceiling: 1\nname: a\nceiling: 2", "given twice, on lines 1 and 3"),
        ("investment_retrun: 2%", "Did you mean 'investment_return'?"),
        ("ceiling: yes", "'yes' is not a number"),
        ("ceiling: .nan", "'.nan' is not a number"),
        ("ceiling: -5", "out of range"),
        ("ceiling:", "A single value is needed"),
        ("start: 2023-02-29", "not in the calendar"),
        ("investment_return: {2025: 2%}", "No value is given for the time before"),
        ("investment_return: {2021: 1%, 2021-01-01: 2%}", "same day"),
        ("name: !!python/object/apply:os.getcwd []", "Tags that start with !"),
        ('table: "data\\accounts.csv"', "control character"),
        ('name: "\\UFFFFFFFF"', "not valid YAML"),
        ("table:\n\tfile: a", "line 2: This is not valid YAML"),
        ("parts: {a: maybe}", "basis.parts.a: 'maybe' is not yes or no"),
        ("- a list", "A group of settings is needed"),
        ("ceiling: {value: 1, estimated: }", "The reason is missing"),
        ("table: {file: a, encoding: rot13}", "not an encoding"),
    ],
)
def test_a_fault_is_refused_with_its_place_and_remedy(load, text, said):
    with pytest.raises(InputError, match=r"^basis\.yaml") as caught:
        load(text)
    assert said in str(caught.value)


def test_faults_in_several_files_come_at_once(load):
    with pytest.raises(InputError) as caught:
        load("ceiling: x\naccrual: 3", day="soon")
    places = [(problem.file, problem.line) for problem in caught.value.problems]
    assert places == [("review.yaml", 1), ("basis.yaml", 1), ("basis.yaml", 2)]


def test_merged_groups_and_pasted_indents(load):
    basis = load("table: &t\n\u00a0 file:\u00a0a\n  sheet: S\nother: {<<: *t, file: b}").basis
    assert (basis.table.file, basis.other.file, basis.other.sheet) == ("a", "b", "S")


def test_a_note_stays_with_its_value_until_the_value_is_replaced(load):
    text, key = "ceiling: {value: 5, source: The Act}", ("basis", "ceiling")
    assert load(text).settings.note(key).source == "The Act"
    assert load(text, "basis.ceiling=6").settings.note(key).source == "Set for this run"


@pytest.mark.parametrize(
    ("value", "percents"),
    [
        ("6%", [1, 2, 6, 6, 6]),
        ("{2022: 6%}", [1, 2, 2, 6, 6]),
        ("{earlier: 0%, 2022: 6%}", [0, 0, 0, 6, 6]),
        ("{add: 1%}", [1, 2, 3, 3, 4]),
        ("{add: -1%, from: 2022}", [1, 2, 2, 1, 2]),
    ],
)
def test_an_overlay_on_a_dated_rate(load, value, percents):
    path = "investment_return: {earlier: 1%, 2020: 2%, 2023: 3%}"
    expected = pytest.approx([percent / 100 for percent in percents])
    assert returns(load(path, f"basis.investment_return={value}")) == expected
    scenarios = f"{{a: {{title: A, set: {{basis.investment_return: {value}}}}}}}"
    review = load(path, scenarios=scenarios)
    assert returns(review.under("a")) == expected
    assert returns(review) == [0.01, 0.02, 0.02, 0.02, 0.03]


def test_scenarios_apply_on_top_of_set_and_each_parent_counts_once(load):
    scenarios = """
      a: {title: A, set: {basis.accrual: {add: 10%}}}
      b: {title: B, extends: [a]}
      c: {title: C, extends: [a, b], set: {basis.accrual: {add: 1%}}}"""
    review = load("", "basis.accrual=20%", scenarios=scenarios)
    assert review.under("c").basis.accrual == pytest.approx(0.31)


def test_set_reaches_into_a_lone_value_and_can_remove_one(load):
    table = load(
        "table: a.csv", "basis.table.date_order=dmy", "basis.table.columns.pay=A, B"
    ).basis.table
    assert (table.file, table.date_order, table.columns) == ("a.csv", "day-first", {"pay": "A, B"})
    assert load("accrual: 1%", "basis.accrual=").basis.accrual == 0.5


@pytest.mark.parametrize(
    ("assignment", "said"),
    [
        ("basis.investment_retrun=2%", "Did you mean 'investment_return'?"),
        ("investment_return=2%", "Did you mean 'basis.investment_return'?"),
        ("basis.investment_return=2.5", "250%"),
        ("basis.investment_return.2022=2%", "as a whole"),
        ("basis.accrual={add: 60%}", "out of range"),
        ("review.kind=mortality-study", "cannot be changed"),
        ("basis.ceiling", "has no value"),
        ("basis.bands=[1", "not valid YAML"),
    ],
)
def test_a_faulty_set_is_refused(load, assignment, said):
    with pytest.raises(InputError, match=r"^--set") as caught:
        load("", assignment)
    assert said in str(caught.value)


def test_a_misspelt_key_in_a_scenario_is_placed(load):
    review = load(scenarios="\n  a:\n    title: A\n    set:\n      basis.celing: 5")
    with pytest.raises(InputError, match=r"scenarios.yaml, line 5.*Did you mean 'ceiling'"):
        review.under("a")


def test_a_year_is_the_schemes_year_and_a_midyear_change_counts_for_half(load):
    review = load("investment_return: {2011: 2%, 2012: 4%, 2013-01-01: 6%}", day="2010-06-30")
    yearly = review.basis.investment_return.yearly(Timeline(date(2010, 6, 30), 4))
    assert yearly == pytest.approx([0.02, 0.04, 0.05, 0.06])


def test_a_curve_is_straight_between_its_points_and_level_beyond(load):
    curve = load("leaving: {40: 2%, 20: 10%}").basis.leaving
    assert curve.at([10, 25, 60]) == pytest.approx([0.1, 0.08, 0.02])
