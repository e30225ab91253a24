"""A canvas as SVG. It has no ids, styles or links, so it can be set straight into a page."""

import re
from html import escape

from reporter.render.charts.canvas import WIDTH, Area, Canvas, Line, Point, Text


def as_svg(canvas: Canvas, alt: str) -> str:
    width, height = _number(WIDTH), _number(canvas.height)
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" role="img" aria-label="{_text(alt)}" '
        f'font-family="{_text(canvas.look.font.family)}, sans-serif" stroke-linejoin="round">'
    )
    return "\n".join([opening, *map(_shape, canvas.shapes), "</svg>"])


def _shape(shape: Line | Area | Text) -> str:
    if isinstance(shape, Line):
        dashes = " ".join(map(_number, shape.dashes))
        return (
            f'<path d="{_path(shape.points)}" fill="none" stroke="{shape.colour}" '
            f'stroke-width="{shape.width}"'
            + (f' stroke-dasharray="{dashes}"/>' if dashes else "/>")
        )
    if isinstance(shape, Area):
        edge = f' stroke="{shape.edge}" stroke-width="0.6"' if shape.edge else ""
        return (
            f'<path d="{_path(shape.points)}Z" fill="{shape.fill}"{edge}/>' if shape.points else ""
        )
    weight = ' font-weight="600"' if shape.bold else ""
    return (
        f'<text x="{_number(shape.x)}" y="{_number(shape.baseline)}" font-size="{shape.size}" '
        f'text-anchor="{shape.anchor}" fill="{shape.colour}"{weight}>{_text(shape.text)}</text>'
    )


def _path(points: list[Point]) -> str:
    return "M" + "L".join(f"{_number(x)} {_number(y)}" for x, y in points)


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def _text(text: str) -> str:
    """Escaped, and without the control characters that XML forbids."""
    return escape(re.sub(r"[\x00-\x1f]", " ", text))
