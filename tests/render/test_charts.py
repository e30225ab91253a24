"""Awkward charts of every form, with invented figures: labels stay apart and inside."""

import re
from dataclasses import replace
from datetime import date
from functools import cache
from io import BytesIO
from itertools import combinations
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from matplotlib.transforms import Bbox
from PIL import Image, ImageFont

from reporter.render.charts import draw_png, draw_svg
from reporter.render.look import Look
from reporter.report import chart as c
from reporter.report.table import COUNT, MILLIONS, MONEY, POINTS, RATE, YEAR, Unit

FISCAL = Look(valuation_date=date(2010, 6, 30), symbol="TT$")
YEARS = np.arange(2021, 2056)
T = YEARS - 2021.0
AGES = np.arange(20, 101)
BANDS = [f"{age}–{age + 4}" for age in range(0, 100, 5)]
LONG = "Raise the retirement age to 65 and cut accrual to 1.25% for future service"


def chart(form, name, **fields):
    return form(id=name, title=name, alt=f"About {name} & <more>", **fields)


def lines(name, series, unit=MILLIONS, **fields):
    fields = {"x": YEARS, "y_label": "Net assets", **fields}
    return chart(c.LineChart, name, series=series, unit=unit, **fields)


def bars(name, categories, series, unit=MILLIONS, **fields):
    return chart(c.BarChart, name, categories=categories, series=series, unit=unit, **fields)


def running_out(speed):
    return np.maximum(40e6 + 1e6 * T - speed * 1e5 * T**2, 0)


# fmt: off
SAMPLES = {sample.id: sample for sample in [
    lines("marks", [c.Series("Expenditure", 14e6 * 1.04**T), c.Series("Income", 9e6 * 1.02**T),
                    c.Series("Contributions of $5 and $6", 8.9e6 * 1.019**T, "dashed")],
          x_marks=[c.Mark(2022, "Outgo passes income"), c.Mark(2024, "Assets peak"),
                   c.Mark(2028, "Fund runs out"), c.Mark(2055, "End"), c.Mark(2099, "Beyond")],
          y_marks=[c.Mark(17e6, "Target")]),
    lines("all-empty", [c.Series(f"Return of {n}%", running_out(9 / n**2)) for n in (1, 2, 3)]),
    lines("crowded", [c.Series(f"Option {n}", running_out(8 - n / 2)) for n in range(8)]),
    lines("close", [c.Series(LONG, 0.2 + T * (0.003 + n / 5000)) for n in range(5)], RATE),
    lines("steps", [c.Series("Rate", 0.06 + 0.02 * (T // 8), "step"),
                    c.Series("Actual", [0.04, 0.05, 0.045], "points", [2016, 2018, 2020])], RATE),
    lines("log", [c.Series("Crude", np.where(AGES % 9, 1e-4 * 1.11 ** (AGES - 20), 0), "points"),
                  c.Series("Graduated", 1.2e-4 * 1.1 ** (AGES - 20))], Unit("number", 5),
          x=AGES, x_unit=COUNT, x_label="Age", y_label="Probability of death", log_scale=True),
    lines("zero", [c.Series("Nothing", 0 * T)]),
    lines("one-point", [c.Series("One", [5e3]), c.Series("None", [np.nan])], x=[2021]),
    chart(c.FanChart, "fan", x=YEARS, unit=MILLIONS, series=[c.Series("Median", 3e10 - 9e8 * T)],
          y_label="Reserve", bands=[c.Band(f"{n}0% of outcomes", 3e10 - (9e8 + n * 1e8) * T,
                                           3e10 - (9e8 - n * 1e8) * T) for n in (9, 5)]),
    bars("stacked", list(map(str, YEARS)), stacked=True, value_label="Benefits",
         series=[c.Series(f"Benefit {n}", 1e6 * n + 1e5 * T) for n in range(1, 6)]),
    bars("grouped", ["2016", "2017", "2018", "2019"], marks=[c.Mark(0.025, "Assumed return")],
         series=[c.Series("Nominal", [0.03, -0.02, 0.05, 0.01]),
                 c.Series("Real", [0.01, -0.04, np.nan, 0])], unit=RATE, value_label="Return"),
    bars("wordy", [LONG, *(f"Administration {n}" for n in range(7))], unit=MONEY,
         series=[c.Series("Cost", np.linspace(-4e4, 9e4, 8))], marks=[c.Mark(5e4, "Now")]),
    chart(c.Pyramid, "pyramid", bands=BANDS, unit=COUNT, panels=[
        c.PyramidPanel(str(year), np.linspace(55e3, n, 20), np.linspace(52e3, 2 * n, 20))
        for year, n in ((2010, 500), (2035, 9e3), (2060, 2e4))]),
    chart(c.Tornado, "tornado", centre=0.166, unit=RATE, value_label="Level rate", bars=[
        c.TornadoBar("Investment return", [("1.5%", 0.172), ("3.5%", 0.159)]),
        c.TornadoBar(LONG, [("Much lower than assumed", 0.14), ("Higher", 0.2)]),
        c.TornadoBar("Both one way", [("Low", 0.168), ("High", 0.175)]),
        c.TornadoBar("No effect", [("Any", 0.166)])]),
    chart(c.Waterfall, "walk", start=("Last review", 0.166), end=("This review", 0.1752), unit=RATE,
          steps=[("Time", 0.012), (LONG, -0.003), ("Other", 0.0002), ("Unexplained", 0)],
          value_label="Level rate"),
    chart(c.Waterfall, "assets", start=("Opening", 4e7), end=("Closing", -5e6), unit=MILLIONS,
          steps=[("Contributions", 2e7), ("Benefits", -6.5e7)], value_label="Net assets"),
    chart(c.Waterfall, "years", start=("Before", 2028), end=("After", 2031), unit=YEAR,
          steps=[("Reform", 3)]),
    chart(c.HeatMap, "surface", rows=list(map(str, AGES)), columns=list(map(str, YEARS)),
          values=np.outer(np.sin(AGES / 9), np.cos(T / 5)) / 30, unit=POINTS, diverging=True,
          row_label="Age", column_label="Year", value_label="Improvement"),
    chart(c.HeatMap, "grid", rows=["1.5%", "2.5%"], columns=["6%", "8%", "10% of pay"], unit=YEAR,
          values=np.array([[2027, 2030, 2036], [2028, 2033, np.nan]]), row_label="Return"),
    chart(c.FlowDiagram, "flow", boxes=[
        c.Box("a", "Work out the fund's pension of $1 and $2", 0, 0.5),
        c.Box("b", "Is the total above the cap?", 1, 0.5, "question"), c.Box("c", LONG, 2, 0),
        c.Box("d", "No offset", 2, 1, "result"), c.Box("e", "Pay the rest", 3, 0, "result")],
        arrows=[("a", "b", ""), ("b", "c", "Yes"), ("b", "d", "No"), ("c", "e", ""),
                ("c", "d", "If nil"), ("a", "e", "Exempt")]),
]}
EMPTY = [
    lines("no-lines", [], x=[]),
    lines("no-values", [c.Series(name, np.nan * T) for name in "AB"], log_scale=True),
    bars("no-bars", [], []),
    bars("no-rows", [], [c.Series("Cost", [])], horizontal=True),
    chart(c.Pyramid, "no-panels", bands=[], unit=COUNT, panels=[]),
    chart(c.Pyramid, "nobody", bands=["0–4"], unit=COUNT, panels=[c.PyramidPanel("", [0], [0])]),
    chart(c.Tornado, "calm", centre=0.1, unit=RATE, bars=[]),
    chart(c.Waterfall, "still", start=("Before", 0), end=("After", 0), unit=MONEY, steps=[]),
    chart(c.HeatMap, "blank", rows=["A"], columns=["B"], values=np.array([[np.nan]]), unit=RATE),
    chart(c.HeatMap, "no-cells", rows=[], columns=[], values=np.empty((0, 0)), unit=RATE),
    chart(c.FlowDiagram, "no-boxes", boxes=[], arrows=[]),
]
# fmt: on


SVG = "{http://www.w3.org/2000/svg}"


@cache
def drawn(name, look):
    return draw_svg(SAMPLES[name], look)


def words(svg):
    return [text.text for text in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def extents(svg, look):
    """Each line of text and its box, measured by Pillow rather than by matplotlib."""
    for text in ElementTree.fromstring(svg).iter(f"{SVG}text"):
        style = text.attrib
        face, (size,) = look.font.regular, numbers(style["font-size"])
        font = ImageFont.truetype(look.font.bold if "font-weight" in style else face, 200)
        width = font.getlength(text.text) * size / 200
        x, y = numbers(text.get("transform"))[-2:]
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[style.get("text-anchor", "start")]
        yield text.text, Bbox.from_extents(left, y - 0.72 * size, left + width, y + 0.2 * size)


@pytest.mark.parametrize("look", [Look(), FISCAL], ids=["calendar", "fiscal"])
@pytest.mark.parametrize("name", SAMPLES)
def test_labels_are_inside_and_apart(name, look):
    svg = drawn(name, look)
    _, _, width, height = numbers(ElementTree.fromstring(svg).get("viewBox"))
    boxes = list(extents(svg, look))
    assert boxes
    assert width == 468
    for text, box in boxes:
        assert 0 <= box.x0 <= box.x1 <= width, text
        assert 0 <= box.y0 <= box.y1 <= height, text
    assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)] == []
    assert not re.search(r"\bnan\b", svg)


@pytest.mark.parametrize("name", ["fan", "stacked"])
def test_a_key_names_the_fills(name):
    fills = SAMPLES[name].bands if name == "fan" else SAMPLES[name].series
    assert {fill.label for fill in fills} <= set(words(drawn(name, Look())))


def test_a_short_run_of_years_has_each_once():
    assert words(drawn("one-point", Look())).count("2021") == 1


@pytest.mark.parametrize("sample", EMPTY, ids=lambda sample: sample.id)
def test_a_chart_of_nothing_is_still_a_picture(sample):
    assert "nan" not in words(draw_svg(sample, Look()))


@pytest.mark.parametrize("name", ["marks", "all-empty", "crowded", "steps", "log"])
def test_every_line_is_named(name):
    printed = " ".join(words(drawn(name, Look())))
    assert all(series.label in printed for series in SAMPLES[name].series)


def test_axes_show_the_schemes_years_and_currency():
    assert {"2029-30", "Net assets (TT$ millions)"} <= set(words(drawn("marks", FISCAL)))
    assert "Beyond" not in words(drawn("marks", FISCAL))


def test_the_authors_scale_is_used():
    assert "Net assets ($ thousands)" in words(drawn("marks", Look(scale=1000)))


def test_markup_and_dollars_stay_text():
    sample = replace(SAMPLES["zero"], y_label=r"<b>$\frac$ & {{ 7*7 }}")
    assert any(
        word.startswith(r"<b>$\frac$ & {{ 7*7 }}") for word in words(draw_svg(sample, Look()))
    )
    assert Image.open(BytesIO(draw_png(sample, Look()))).width == 1430  # 6.5 inches at 220 dpi


def test_bars_are_in_proportion():
    svg = draw_svg(bars("two", ["A", "B"], [c.Series("Cost", [1e6, 3e6])]), Look())
    paths = ElementTree.fromstring(svg).iter(f"{SVG}path")
    ys = [numbers(p.get("d"))[1::2] for p in paths if Look().primary in p.attrib.values()]
    short, tall = (max(y) - min(y) for y in ys)
    assert tall == pytest.approx(3 * short)


def test_equal_charts_give_equal_bytes():
    assert draw_png(SAMPLES["flow"], Look()) == draw_png(SAMPLES["flow"], Look())
    with matplotlib.rc_context({"lines.linewidth": 9, "axes.grid": True}):  # the user's own
        again = draw_svg(SAMPLES["steps"], Look())
    assert again == drawn("steps", Look())


def test_svg_names_the_house_font_and_leaves_the_page_alone():
    svg = drawn("marks", Look())
    assert re.findall(r"font-family.[^/>]{16}", svg) == ['font-family="Source Sans Pro']
    assert not re.search(r"<style|<g id=|<metadata", svg)
    assert ElementTree.fromstring(svg).get("aria-label") == "About marks & <more>"
