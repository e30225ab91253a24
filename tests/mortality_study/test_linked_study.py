"""A study named by its folder in another review's basis."""

import shutil

import pytest

from reporter.errors import InputError
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.mortality.basis import load_mortality
from reporter.resources import EXAMPLES
from reporter.scheme.analysis.reconciliation.link import previous_review


@pytest.fixture
def fund(example):
    return example("starters/pension-fund")


def mortality(fund, setting):
    review = load(fund, parse_assignments(["basis.mortality=null", f"basis.mortality={setting}"]))
    return load_mortality(review, review.basis.mortality, "basis.mortality"), review.folder


def test_a_valuation_names_a_study_and_hashes_its_inputs(fund):
    shutil.copytree(EXAMPLES / "trinidad-pensioner-mortality-2012", fund.parent / "study")
    table, folder = mortality(fund, "{table: ../study, improvement: ../study}")
    assert table.rates(2020)[0, 70] == pytest.approx(0.03195 * 0.995**8, abs=1e-5)
    assert {"../study/basis.yaml", "../study/data/experience.csv"} <= folder.hashes.keys()


def test_a_valuation_names_a_forecast(fund, study):
    shutil.copytree(EXAMPLES / "simulated-mortality-forecast", fund.parent / "forecast")
    table, folder = mortality(fund, "../forecast")
    assert table.rates(2040) == pytest.approx(study(fund.parent / "forecast").best.rates(2040))
    assert "simulated data" in table.title
    assert any("simulated" in warning.message for warning in folder.warnings)

    other, _ = mortality(fund, "{table: nistt2012, improvement: ../forecast}")
    assert other.rates(2012)[0, 70] == pytest.approx(0.03195)
    fall = [t.rates(2040)[0, 70] / t.rates(2012)[0, 70] for t in (other, table)]
    assert fall[0] == pytest.approx(fall[1], rel=1e-3) and fall[0] < 0.9


def test_studies_in_a_loop_are_refused(folder, study):
    rows = "sex,age,deaths,exposure\nmale,70,1,100\n"
    first = folder(rows, "start: 2016-01-01\nstandards: {other: ../b}", name="a")
    folder(rows, "start: 2016-01-01\nimprovement: ../a", name="b")
    with pytest.raises(InputError, match="a → b → a") as error:
        study(first)
    assert error.value.problems[0].file == "../b/basis.yaml"


def test_a_folder_of_another_kind_is_refused(fund):
    with pytest.raises(InputError, match="is not a mortality study"):
        mortality(fund, "./")


def test_the_previous_review_may_name_a_study(fund):
    shutil.copytree(EXAMPLES / "trinidad-pensioner-mortality-2012", fund.parent / "study")
    shutil.copytree(fund, fund.parent / "last")
    day = load(fund).about.valuation_date
    changes = [f"review.valuation_date={day.replace(day.year + 3)}", "review.previous=../last"]
    last = previous_review(load(fund, parse_assignments(changes)))
    last = last.changed(parse_assignments(["basis.mortality=null", "basis.mortality=../study"]))
    table = load_mortality(last, last.basis.mortality, "basis.mortality")
    assert table.rates(2012)[0, 70] == pytest.approx(0.03195, abs=1e-5)
