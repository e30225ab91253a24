"""How tall each block will be on the page, in ems of the body text.

The figures mirror `base.css` and `print.css`. They only guide where pages break: if a house style
makes them wrong, the PDF engine is left to break the pages itself.
"""

import re
from dataclasses import dataclass
from itertools import groupby

from reporter.render import content as c
from reporter.render.content import Block, Span, Text
from reporter.render.document import Document
from reporter.render.fitting import POINT, Fit, fit, room_in
from reporter.render.images import PICTURE_HEIGHT, size_within
from reporter.render.metrics import line_count

BODY_SIZE = 10.5  # points
EM = BODY_SIZE * POINT  # mm
_LINE = 1.38
_HEADING_SIZES = {2: 1.3, 3: 1.07, 4: 1.0}


@dataclass(frozen=True)
class Extent:
    pieces: list[float]  # a page may break between them
    above: float = 0.0  # margins, which collapse into those of the neighbours
    below: float = 0.0
    repeated: float = 0.0  # a table's headings, on each further page
    landscape: bool = False

    @property
    def height(self) -> float:
        return sum(self.pieces)


class Ruler:
    def __init__(self, document: Document) -> None:
        self.document, self.look = document, document.look
        self.width = self.look.text_width / EM

    def extent(self, block: Block, width: float = 0, gap: float = 0.7) -> Extent:
        """`gap` is the space under a paragraph, which depends on what holds it."""
        width = width or self.width
        match block:
            case c.Paragraph():
                lines = [_LINE] * self._lines(block.text, width)
                pieces = _with_ends(lines, 2)
                return Extent([pieces[0] + self._footnotes(block.text), *pieces[1:]], 0, gap)
            case c.Heading(level=1):
                title = 2.52 * self._lines(block.text, width / 2.1, bold=True)
                return Extent([1.3 * bool(block.number) + title + 0.75], 13 / EM, 1.3)
            case c.Heading():
                size = _HEADING_SIZES[block.level]
                lines_high = 1.2 * size * self._lines(block.text, width / size - 2, bold=True)
                return Extent([lines_high], *((1.76, 0.59) if block.level == 2 else (1.29, 0.33)))
            case c.Bullets():
                return Extent([self._stack(item, width - 1.7, 0.3) for item in block.items], 0, 0.5)
            case c.Definitions():
                return Extent([self._definition(*entry, width) for entry in block.entries], 0, 1)
            case c.Panel() | c.Finding(boxed=True):
                title = (_LINE * self._lines(block.title, width - 2.5, True) + 0.3) * bool(
                    block.title
                )
                label = 1.3 * isinstance(block, c.Finding)
                return Extent(
                    [1.05 + label + title + self._stack(block.blocks, width - 2.5)], 1.1, 1.1
                )
            case c.Finding():
                width -= 5.6 if block.level else 2.6
                title = _LINE * self._lines(block.title, width, bold=True) + 0.55
                return Extent([0.8 + title + self._stack(block.blocks, width, 0.4) - 0.4], 0.4, 0.4)
            case c.KeyFigures():
                room = (width / block.across - 1.9) / 0.86
                label = 1.05 * max(self._lines(label, room) for label, _ in block.figures)
                return Extent([(4.25 + label) * -(-len(block.figures) // block.across)], 1.1, 1.3)
            case c.Signatures():
                return Extent([11.2 * -(-len(block.people) // 2)])
            case c.Grid():
                parts = [self._table(fitted) for fitted in fit(block, self.look)]
                pieces = [piece for part in parts for piece in (*part.pieces, 1.35)][:-1]
                return Extent(pieces, 1.2, 1.35, parts[0].repeated, parts[0].landscape)
            case c.Drawing() | c.Picture():
                around = self._caption(block, width) + self._note(block, width)
                return Extent([around + self.picture(block)], 1.2, 1.35)
        return Extent([])

    def picture(self, exhibit: c.Drawing | c.Picture) -> float:
        if isinstance(exhibit, c.Picture):
            return size_within(exhibit.image, self.look.text_width, PICTURE_HEIGHT)[1] / EM
        box = re.search(r'viewBox="\S+ \S+ (\S+) (\S+)"', self.document.svg(exhibit.chart))
        assert box
        return exhibit.scale * self.width * float(box[2]) / float(box[1])

    def _lines(self, text: Text, width: float, bold: bool = False) -> int:
        return line_count(text, width, self.look.font, bold)

    def _stack(self, blocks: list[Block], width: float, gap: float = 0.7) -> float:
        extents = [self.extent(block, width, gap) for block in blocks]
        return sum(extent.above + extent.height + extent.below for extent in extents)

    def _footnotes(self, text: Text) -> float:
        notes = [span.footnote for span in text if span.footnote]
        return sum(1.6 + 1.06 * self._lines(note, self.width / 0.81 - 2) for note in notes)

    def _definition(self, term: Text, meaning: list[Block], width: float) -> float:
        left = _LINE * self._lines(term, 40 / EM / 0.94, bold=True)
        return 0.94 * (0.6 + max(left, self._stack(meaning, (width - 44 / EM) / 0.94, 0.25)))

    def _caption(self, exhibit: c.Exhibit, width: float) -> float:
        text = [Span(f"{exhibit.label}   "), Span(exhibit.title, bold=True)]
        return (1.2 * self._lines(text, width / 0.96) + 0.48) * bool(exhibit.title)

    def _note(self, exhibit: c.Exhibit, width: float) -> float:
        return (1.04 * self._lines([Span(exhibit.note)], width / 0.8) + 0.44) * bool(exhibit.note)

    def _table(self, fitted: Fit) -> Extent:
        grid, scale, width = fitted.grid, fitted.size / BODY_SIZE, sum(fitted.widths) / EM
        rooms = room_in(grid, [w / EM / scale for w in fitted.widths])
        titles = ([*col.heading, Span(col.unit and f" ({col.unit})")] for col in grid.columns)
        head = 1.0 + 1.25 * max(map(self._lines, titles, rooms, [True] * len(rooms)))
        if any(column.group for column in grid.columns):
            runs = groupby(zip(grid.columns, rooms, strict=True), lambda pair: pair[0].group)
            spans = [(group, sum(room + 1.1 for _, room in run) - 1.1) for group, run in runs]
            head += 0.55 + 1.25 * max(self._lines([Span(g)], room, True) for g, room in spans)
        rows = _with_ends([scale * height for height in fitted.rows], 3)
        rows[0] += self._caption(grid, width) + scale * head
        rows[-1] += self._note(grid, width) + 0.1
        rows[-1] += sum(self._footnotes(cell) for row in grid.rows for cell in row.cells)
        return Extent(rows, repeated=scale * head, landscape=fitted.landscape)


def _with_ends(lines: list[float], count: int) -> list[float]:
    """So many lines or rows stay together at the start, and at the end."""
    if len(lines) < 2 * count:
        return [sum(lines)]
    return [sum(lines[:count]), *lines[count:-count], sum(lines[-count:])]
