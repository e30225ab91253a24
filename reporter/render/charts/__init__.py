"""Pictures of charts, 165 mm wide. The document prints each one's title and note."""

from collections.abc import Callable
from typing import Any

from reporter.render.charts import bar, flow, heat_map, line, pyramid, tornado, waterfall
from reporter.render.charts.canvas import Canvas
from reporter.render.charts.svg import as_svg
from reporter.render.look import Look
from reporter.report import chart as forms

_FORMS: dict[type[forms.Chart], Callable[[Any, Canvas], None]] = {
    forms.BarChart: bar.draw,
    forms.FanChart: line.draw,
    forms.FlowDiagram: flow.draw,
    forms.HeatMap: heat_map.draw,
    forms.LineChart: line.draw,
    forms.Pyramid: pyramid.draw,
    forms.Tornado: tornado.draw,
    forms.Waterfall: waterfall.draw,
}


def draw_svg(chart: forms.Chart, look: Look) -> str:
    return as_svg(lay_out(chart, look), chart.alt)


def draw_png(chart: forms.Chart, look: Look) -> bytes:
    from reporter.render.charts.png import as_png

    return as_png(lay_out(chart, look))


def lay_out(chart: forms.Chart, look: Look) -> Canvas:
    canvas = Canvas(look)
    _FORMS[type(chart)](chart, canvas)
    return canvas
