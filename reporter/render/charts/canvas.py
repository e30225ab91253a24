"""A picture as a list of shapes, in points from the top left corner.

Each form of chart lays itself out here once, with its text measured in the report's own face.
`svg.py` and `png.py` then only copy the shapes.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal

from PIL import ImageFont

from reporter.render.look import Look

WIDTH = 468.0  # 165 mm
SIZE = 8.5
LEADING = 10.0
INK, MUTED, GRID = Look.ink, Look.muted, Look.rule
RULE, PAPER = "#7d868e", "#ffffff"

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


@dataclass(frozen=True)
class Line:
    points: list[Point]
    colour: str
    width: float
    dashes: tuple[float, ...]


@dataclass(frozen=True)
class Area:
    points: list[Point]
    fill: str
    edge: str | None


@dataclass(frozen=True)
class Text:
    x: float
    baseline: float
    text: str
    anchor: Anchor
    colour: str
    bold: bool
    size: float


@dataclass(frozen=True)
class Rectangle:
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Rectangle") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


@dataclass
class Canvas:
    look: Look
    height: float = 0.0
    shapes: list[Line | Area | Text] = field(default_factory=list)

    def line(
        self,
        points: Iterable[Point],
        colour: str = RULE,
        width: float = 0.6,
        dashes: tuple[float, ...] = (),
    ) -> None:
        self.shapes.append(Line(list(points), colour, width, dashes))

    def area(self, points: Iterable[Point], fill: str, edge: str | None = None) -> None:
        self.shapes.append(Area(list(points), fill, edge))

    def box(self, corner: Point, opposite: Point, fill: str, edge: str | None = None) -> None:
        (x0, y0), (x1, y1) = corner, opposite
        self.area([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], fill, edge)

    def text(
        self,
        at: Point,
        lines: str | list[str],
        anchor: Anchor = "start",
        colour: str = INK,
        bold: bool = False,
        size: float = SIZE,
    ) -> None:
        """One line or several, centred vertically on the point."""
        lines = [lines] if isinstance(lines, str) else lines
        first = at[1] - (len(lines) - 1) * LEADING / 2 + 0.33 * size
        for index, line in enumerate(lines):
            if text := " ".join(line.split()):
                baseline = first + index * LEADING
                self.shapes.append(Text(at[0], baseline, text, anchor, colour, bold, size))

    def measure(self, lines: str | Iterable[str], bold: bool = False, size: float = SIZE) -> float:
        """The width of the widest line."""
        file = font_file(self.look, bold)
        lines = [lines] if isinstance(lines, str) else lines
        return size * max((_length(file, line) for line in lines), default=0.0)

    def wrap(self, text: str, width: float, bold: bool = False) -> list[str]:
        """Lines no wider than `width`. A word is broken only if it cannot fit on a line alone."""
        lines: list[str] = []
        for paragraph in text.splitlines() or [""]:
            line = ""
            for word in paragraph.split():
                if line and self.measure(f"{line} {word}", bold) > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}".strip()
                while len(line) > 1 and self.measure(line, bold) > width:
                    fits = (n for n in range(1, len(line)) if self.measure(line[:n], bold) <= width)
                    cut = max(fits, default=1)
                    lines.append(line[:cut])
                    line = line[cut:]
            lines.append(line)
        return lines


def font_file(look: Look, bold: bool) -> Path:
    return look.font.bold if bold else look.font.regular


@cache
def _font(file: Path) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(file, 200, layout_engine=ImageFont.Layout.BASIC)


@cache
def _length(file: Path, text: str) -> float:
    return _font(file).getlength(" ".join(text.split())) / 200
