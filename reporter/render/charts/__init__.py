"""Pictures of charts, 165 mm wide. The document prints each one's title and note."""

import re
import warnings
from collections.abc import Callable
from html import escape
from io import BytesIO
from typing import Any

from matplotlib import rc_context

from reporter.render.charts import bar, flow, heat_map, line, pyramid, rows
from reporter.render.charts.sheet import Sheet, house_style
from reporter.render.look import Look
from reporter.report import chart as forms

_FORMS: dict[type[forms.Chart], Callable[[Any, Sheet], None]] = {
    forms.BarChart: bar.draw,
    forms.FanChart: line.draw,
    forms.FlowDiagram: flow.draw,
    forms.HeatMap: heat_map.draw,
    forms.LineChart: line.draw,
    forms.Pyramid: pyramid.draw,
    forms.Tornado: rows.draw_tornado,
    forms.Waterfall: rows.draw_waterfall,
}
# Group ids and a style sheet would clash in a page of charts. The font is named once, at the top.
_UNWANTED = r'(?s)(?<=<g) id="[^"]*"|<(style|metadata)\b.*?</\1>|(?<=px); font-family: [^;"]*'


def draw_svg(chart: forms.Chart, look: Look) -> str:
    """Fit to set straight into a page, which supplies the font."""
    svg = re.sub(_UNWANTED, "", _draw(chart, look, "svg").decode()).partition("<svg")[2]
    svg = re.sub(r"<[^<>]+>", _with_attributes, svg)
    opening = (
        f'<svg role="img" aria-label="{escape(chart.alt)}" stroke-linejoin="round" '
        f'font-family="{escape(look.font.family)}, sans-serif"'
    )
    return re.sub(r"[\x00-\x1f]\s*", " ", opening + svg)  # XML forbids control characters


def _with_attributes(tag: re.Match[str]) -> str:
    """In place of its `style`, which WeasyPrint would also parse, slowly, as the page's CSS."""
    return re.sub(
        r' style="([^"]*)"',
        lambda style: re.sub(r"([\w-]+): ([^;]*);? ?", r'\1="\2" ', " " + style[1]).rstrip(),
        tag[0],
    )


def draw_png(chart: forms.Chart, look: Look) -> bytes:
    return _draw(chart, look, "png")


def _draw(chart: forms.Chart, look: Look, file_type: str) -> bytes:
    picture = BytesIO()
    with rc_context(house_style(look, chart.id)), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # a viewer has other fonts to try
        sheet = Sheet(look)
        _FORMS[type(chart)](chart, sheet)
        sheet.figure.savefig(picture, format=file_type, dpi=220, bbox_inches=sheet.finish())
    return picture.getvalue()
