"""A canvas as a PNG picture, for Word."""

from io import BytesIO

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.transforms import Affine2D

from reporter.render.charts.canvas import WIDTH, Area, Canvas, Line, font_file

_DOTS_PER_INCH = 220
_ALIGNMENT = {"start": "left", "middle": "center", "end": "right"}


def as_png(canvas: Canvas) -> bytes:
    figure = Figure(figsize=(WIDTH / 72, canvas.height / 72), dpi=_DOTS_PER_INCH, facecolor="white")
    flip = Affine2D().scale(1 / WIDTH, -1 / canvas.height).translate(0, 1) + figure.transFigure
    for order, shape in enumerate(canvas.shapes):
        if isinstance(shape, Line):
            line = Line2D(
                [x for x, _ in shape.points],
                [y for _, y in shape.points],
                color=shape.colour,
                linewidth=shape.width,
                solid_capstyle="butt",
            )
            if shape.dashes:
                line.set_dashes([dash / shape.width for dash in shape.dashes])
            figure.add_artist(line).set(transform=flip, zorder=order)
        elif isinstance(shape, Area):
            if shape.points:
                edge = shape.edge or "none"
                area = Polygon(shape.points, facecolor=shape.fill, edgecolor=edge, linewidth=0.6)
                figure.add_artist(area).set(transform=flip, zorder=order)
        else:
            figure.text(
                shape.x,
                shape.baseline,
                shape.text,
                color=shape.colour,
                fontproperties=FontProperties(
                    fname=font_file(canvas.look, shape.bold), size=shape.size
                ),
                horizontalalignment=_ALIGNMENT[shape.anchor],
                parse_math=False,
                transform=flip,
                usetex=False,
                zorder=order,
            )
    picture = BytesIO()
    figure.savefig(picture, format="png", dpi=_DOTS_PER_INCH, metadata={"Software": None})
    return picture.getvalue()
