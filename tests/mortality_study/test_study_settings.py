import json
import runpy
import subprocess
import sys

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.mortality_study.analysis.results import as_results
from reporter.resources import EXAMPLES

PENSIONERS, FORECAST = "trinidad-pensioner-mortality-2012", "simulated-mortality-forecast"
SMOOTH = ("basis.graduation.method=whittaker-henderson",)
FIXED = (*SMOOTH, "basis.graduation.whittaker_henderson.smoothing=50")
BLEND = ("basis.graduation.method=credibility", "basis.credibility.tolerance=1%")
HEADINGS = "sex,age,deaths,exposure\n"
FEW = HEADINGS + "male,70,0,50\nmale,71,1,40\nmale,73,2,30\nmale,74,0,9\n"
# Men aged 61 never die, and those aged 60 do not in 2019.
SPARSE = "sex,age,year,deaths,exposure\n" + "".join(
    f"male,{age},{2016 + i},{deaths},200\n"
    for age, row in ((60, (3, 2, 2, 0, 1)), (61, (0, 0, 0, 0, 0)), (62, (9, 8, 6, 6, 5)))
    for i, deaths in enumerate(row)
)


@pytest.mark.parametrize(
    ("example", "base", "change"),
    [
        *(
            (PENSIONERS, (), f"basis.{change}")
            for change in (
                "table.year=2011",
                "experience.ages=65-90",
                "graduation.method=heligman-pollard",
                "graduation.standard=gam94",
                "graduation.ages.female=61-95",
                "graduation.used=65-90",
                "graduation.regression.weights=expected-deaths",
                "young_ages.standard=gam94",
                "young_ages.factor=null",
                "young_ages.bridge=5",
                "young_ages.first_age=0",
                "old_ages.standard=gam94",
                "old_ages.factor=110%",
                "old_ages.last_age=110",
                "old_ages={method: cubic, last_age: 110}",
                "improvement=scale-aa",
                "annuities.interest=0%",
                "annuities.age=60",
            )
        ),
        (PENSIONERS, FIXED, "basis.graduation.whittaker_henderson.smoothing=500"),
        (PENSIONERS, FIXED, "basis.graduation.whittaker_henderson.order=3"),
        (PENSIONERS, FIXED, "basis.graduation.whittaker_henderson.fit=log-rates"),
        (PENSIONERS, FIXED, "basis.graduation.whittaker_henderson.fit=rates"),
        (PENSIONERS, BLEND, "basis.credibility.confidence=99%"),
        (PENSIONERS, (), "review.data.experience.exposure=central"),
        *(
            (FORECAST, ("basis.projection=null",), f"basis.forecast.{change}")
            for change in (
                "fit=svd",
                "fit=approximate",
                "ages=50+",
                "groups=10",
                "smoothing=moving-average",
                "smoothing=linear",
                "match_deaths=yes",
                "method=linear",
                "jump_off=observed",
            )
        ),
        (FORECAST, ("basis.projection=null",), "basis.start=2000-01-01"),
        *(
            (FORECAST, ("basis.projection.years=2",), f"basis.{change}")
            for change in (
                "projection.births.male={2021: 5000}",
                "cost.pension_age=66",
                "cost.working_from=18",
                "cost.workers=all-adults",
                "cost.employed=70%",
                "cost.pension.increase=1%",
                "cost.earnings.year=2010",
            )
        ),
    ],
)
def test_each_setting_moves_a_result(study, unchanged, example, base, change):
    if (example, base) not in unchanged:
        unchanged[example, base] = as_results(study(example, *base))
    assert as_results(study(example, *base, change)) != unchanged[example, base]


@pytest.fixture(scope="module")
def unchanged():
    return {}


@pytest.mark.parametrize(
    ("rows", "basis", "words"),
    [
        (FEW, "graduation: whittaker-henderson", "There are none at age 70, 72, 74"),
        (FEW, "graduation: {standard: gam}", "not among this study's standards"),
        (FEW, "experience: {ages: 20-30}", "no exposure at ages 20 to 30"),
        (FEW, "forecast: svd", "each of 4 or more years"),
        (FEW + "male,70,1,5\n", "", "line 6, age: An earlier row"),
        (FEW + "male,80,1,0\n", "", "deaths but no exposure"),
        (FEW + "male,80,-1,5\n", "", "negative"),
        (FEW + "male,old,1,5\n", "", "'old' is not an age"),
        (HEADINGS + "male,60-64,1,50\nmale,65-69,1,50\n", "", "needs single ages"),
        (HEADINGS + "male,60-64,1,50\nmale,62-69,1,50\n", "", "do not adjoin"),
        (HEADINGS + "male,60,50,1\n", "", "Check the two columns"),
        (SPARSE, "forecast: svd", "aged 60 in 2019; 61 in 2016–2020"),
        (SPARSE, "forecast: approximate", "use 'fit: poisson'"),
        (SPARSE, "forecast: {jump_off: observed}", "aged 61 in 2020"),
        (SPARSE, "forecast: {ages: 60-70}", "no age group that starts at 71"),
        (SPARSE, "forecast: poisson\nimprovement: 1%", "The forecast is the improvement"),
        (SPARSE.replace("2020", "2021"), "", "no rows for 2020"),
    ],
)
def test_refusals_name_the_cells(folder, study, rows, basis, words):
    with pytest.raises(InputError) as error:
        study(folder(rows, f"start: 2016-01-01\n{basis}"))
    assert words in str(error.value)


def test_the_kind_of_exposure_must_be_stated(folder, study):
    with pytest.raises(InputError, match="central or initial"):
        study(folder(FEW, data="experience: data.csv"))


def test_exposure_is_inferred_from_central_rates(folder, study):
    result = study(folder("sex,age,deaths,mx\nmale,70,10,0.04\n", data="experience: data.csv"))
    assert result.data.experience.central[0, 70, 0] == 250
    assert result.data.experience.initial[0, 70, 0] == 255


def test_the_poisson_forecast_is_finite_on_sparse_deaths(folder, study):
    rates = study(folder(SPARSE, "forecast: poisson")).best.rates(2100)[0]
    assert ((rates > 0) & (rates <= 1)).all()


def test_a_forecast_on_years_that_end_in_june_is_placed_on_the_calendar(folder, study):
    rows = "sex,age,year,deaths,exposure\n" + "".join(
        f"male,{age},{2016 + i},{deaths * 0.9**i},1000\n"
        for age, deaths in ((60, 10), (61, 20))
        for i in range(5)
    )
    result = study(folder(rows, "forecast: svd"), "review.valuation_date=2020-06-30")
    m = 0.01 * 0.9**14.5  # the middle of 2030 is 14.5 years after that of 2015-16
    assert result.best.rates(2030)[0, 60] == pytest.approx(2 * m / (2 + m))


def test_a_setting_with_nothing_to_act_on_draws_a_warning(study):
    result = study(PENSIONERS, "basis.cleaning.oldest_age=100")
    assert [w.key for w in result.review.folder.warnings] == ["basis.cleaning"]


def test_the_forecast_finds_the_trend_that_was_simulated_and_the_later_population(study):
    result = study(FORECAST)
    fit, projection = result.forecast.fits["total"], result.projection
    falls = -fit.model.beta * fit.index.slope
    assert (falls[0], falls[11]) == pytest.approx((0.030, 0.017), rel=0.25)
    assert projection.people[65:, 4].sum() == pytest.approx(
        projection.estimates[2023][-1], rel=0.01
    )


def test_dependency_and_cost_by_hand(study):
    rows = np.genfromtxt(EXAMPLES / FORECAST / "data/population.csv", dtype=str, delimiter=",")
    people = [(int(age.rstrip("+")), int(n)) for _, age, year, n in rows if year == "2019"]
    ratio = sum(n for a, n in people if a >= 65) / (0.6 * sum(n for a, n in people if 20 <= a < 65))
    first, *_, last = as_results(study(FORECAST, "basis.cost.pension.increase=0%"))["projection"]
    assert first["payg_rate"] == pytest.approx(ratio * 2000 / 6500)
    assert last["payg_rate"] == pytest.approx(last["dependency_ratio"] * 2000 / 6500 / 1.03**10)


def test_migrants_are_added_each_year(example, study):
    root = example(FORECAST)
    (root / "moves.csv").write_text("sex,age,migrants\nmale,20-29,-500\n", encoding="utf-8")
    with_, without = study(root, "review.data.migration=moves.csv"), study(root)
    change = with_.projection.people[:, 1] - without.projection.people[:, 1]
    assert change[20:30] == pytest.approx([-50] * 10) and change.sum() == pytest.approx(-500)


def test_the_simulated_files_are_what_their_generator_writes():
    data = EXAMPLES / FORECAST / "data"
    for name, lines in runpy.run_path(str(data / "simulate.py"))["simulate"]().items():
        assert (data / name).read_text(encoding="utf-8").splitlines() == lines


def test_the_commands_work_on_a_study(run, tmp_path):
    assert run("new", PENSIONERS, tmp_path / "mine").exit_code == 0
    assert run("check", tmp_path / "mine").exit_code == 0
    assert run("value", tmp_path / "mine", "--scenario", "high").exit_code == 2
    result = run("value", tmp_path / "mine", "--json", "--set", "basis.annuities.interest=0%")
    men = json.loads(result.stdout)["annuities"]["study"]["male"]
    assert men["annuity"] == pytest.approx(men["life_expectancy"] + 1)


def test_running_a_study_does_not_import_scipy():
    code = (
        "import sys; from reporter.jobs.loading import load; from pathlib import Path\n"
        "from reporter.mortality_study.analysis.run import run_study\n"
        "for name in sys.argv[1:]: run_study(load(Path(name)))\n"
        "sys.exit('scipy' in sys.modules)"
    )
    folders = [str(EXAMPLES / name) for name in (PENSIONERS, FORECAST)]
    assert subprocess.run([sys.executable, "-c", code, *folders], check=False).returncode == 0
