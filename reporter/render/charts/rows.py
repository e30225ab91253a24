"""The frame of a chart with a labelled row for each bar: level bars, tornado and waterfall."""

from collections.abc import Sequence

from reporter.render.charts import frame
from reporter.render.charts.canvas import LEADING, Canvas
from reporter.render.charts.scale import Scale


class Rows:
    def __init__(self, canvas: Canvas, labels: Sequence[str], bold: Sequence[int] = ()) -> None:
        self._canvas, self._bold = canvas, bold
        self._lines = [canvas.wrap(text, 160, i in bold) for i, text in enumerate(labels)]
        widths = [canvas.measure(lines, i in bold) for i, lines in enumerate(self._lines)]
        self.left = max(widths, default=0) + 9  # where the plot may start
        self.bottom = 0.0

    def draw(self, x: Scale, title: str, top: float, least: float) -> list[float]:
        """The grid, the axis and the labels, in rows at least `least` deep. Returns the middles."""
        canvas, middles, self.bottom = self._canvas, [], top
        for index, lines in enumerate(self._lines):
            depth = max(least, len(lines) * LEADING + 4)
            middles.append(self.bottom + depth / 2)
            canvas.text((self.left - 8, middles[-1]), lines, "end", bold=index in self._bold)
            self.bottom += depth
        foot = frame.level_axis(canvas, x, self.bottom, grid_top=top)
        canvas.height = frame.footing(canvas, title, (x.start + x.end) / 2, foot)
        return middles
