"""The wording follows the results, for large populations and small."""

import html
import json
import re

import pytest

from reporter.resources import EXAMPLES

REVIEW = """\
format: 1
kind: mortality-study
title: A test
client: The trustees
valuation_date: 2020-12-31
data:
  experience: {file: data.csv, exposure: initial}
"""


def words(out):
    page = re.sub(
        r"<(style|script).*?</\1>", "", (out / "review.html").read_text("utf-8"), flags=re.S
    )
    text = " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())
    assert not re.search(r"\b(nan|inf)\b", text)
    return text


@pytest.fixture
def report(run, tmp_path):
    def build(cells, basis):
        rows = ["sex,age,year,deaths,exposure", *(",".join(map(str, cell)) for cell in cells)]
        for name, text in (
            ("review.yaml", REVIEW),
            ("basis.yaml", basis),
            ("data.csv", "\n".join(rows)),
        ):
            (tmp_path / name).write_text(text, encoding="utf-8")
        result = run("build", tmp_path, "--out", tmp_path / "out", "--format", "html")
        assert result.exit_code == 0, result.stderr
        return words(tmp_path / "out")

    return build


def test_the_pensioner_study(built):
    text = words(built("trinidad-pensioner-mortality-2012"))
    assert "Mortality is heavier than GAM94AA" in text and "127% and 108%" in text
    assert "Pensions cost less" in text and "imulated" not in text


@pytest.mark.parametrize(
    ("example", "finding"),
    [
        ("simulated-member-mortality", "Recovering the true table"),
        ("simulated-mortality-forecast", "People are forecast to live longer"),
    ],
)
def test_a_simulated_study_says_so(built, example, finding):
    text = words(built(example))
    assert (
        finding in text and "The data is simulated" in text and text.count("Simulated data.") > 20
    )
    assert json.loads((built(example) / "results.json").read_text("utf-8"))["simulated"]
    assert (built(example) / "tables/graduated-rates.csv").is_file()


def test_the_cover_says_simulated_even_if_the_author_does_not(run, tmp_path):
    starter = EXAMPLES / "starters/mortality-study"
    assert run("build", starter, "--out", tmp_path / "out", "--format", "html").exit_code == 0
    assert "No figure in this study describes a real population" in words(tmp_path / "out")


def test_no_deaths_at_all(report):
    text = report([("female", 70, 2020, 0, 12), ("female", 73, 2020, 0, 3)], "")
    assert "only an upper limit" in text and "too few to test" in text
    assert "for men" not in text and "heavier than GAM" not in text


def test_light_mortality_on_few_deaths(report):
    cells = [("male", age, 2020, age % 3, round(300 / 1.1 ** (age - 60))) for age in range(60, 85)]
    text = report(cells, "graduation: regression")
    assert "Mortality is lighter than GAM94 Static" in text and "Pensions cost more" in text
    assert "Do not rely on the new table alone" in text and "Use the new table as" not in text


def test_rising_mortality(report):
    cells = [
        ("male", age, 2015 + t, round(100 * 1.1 ** (age - 60) * 1.03**t), 10_000)
        for age in range(60, 70)
        for t in range(6)
    ]
    text = report(cells, "forecast: {fit: svd, method: linear, years: 5}")
    assert "no gain in life expectancy" in text and "no age at which mortality is falling" in text
    assert "live longer." not in text.replace("tend to live longer", "")


def test_a_forecast_from_a_few_deaths_is_not_recommended(report):
    cells = [("male", a, 2015 + t, (a * t) % 3, 80) for a in range(60, 64) for t in range(6)]
    text = report(cells, "forecast: {years: 5}")
    assert "Do not value pensions on this forecast" in text and "Value pensions on" not in text
