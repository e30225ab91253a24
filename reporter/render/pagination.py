"""Choosing where pages break, as a typesetter would.

The PDF engine has no floats: an exhibit that does not fit leaves a gap, and a table is split
wherever the page ends. Here such an exhibit waits for the top of the next page while the text
after it fills this one. Lengths are in ems of the body text.
"""

from dataclasses import dataclass, replace

from reporter.render import content as c
from reporter.render.content import Block, Part
from reporter.render.document import Document
from reporter.render.heights import EM, Extent, Ruler

MARGINS = 24 + 21  # mm, top and bottom, as in print.css
_SPILL = 0.25  # of a page; with less than this on it, even the first appendix follows on
_OPENING = 56 / EM  # the least room under a chapter's title
_SMALLEST_CHART = 0.88  # of its full size
_WORST_GAP = 0.22  # of a page; a long table is split rather than leave more
_LEAST_SPLIT = 30 / EM  # of a table, on either side of a break


@dataclass(frozen=True)
class Plan:
    parts: list[Part]
    pages: int


@dataclass
class _Unit:
    """Blocks that stay together: the last, and any headings or lead-in before it."""

    blocks: list[Block]
    extent: Extent

    @property
    def floats(self) -> bool:
        first = self.blocks[0]
        return isinstance(first, c.Exhibit) and bool(first.title)


def paginate(document: Document, slack: float) -> Plan:
    """`slack` is left unused on each page, against text that takes more room than reckoned."""
    setter = _Setter(document, slack)
    parts = []
    for before, part in zip([None, *document.parts], document.parts, strict=False):
        is_spill = setter.room > (1 - _SPILL) * setter.upright and not document.chapter_breaks
        parts.append(setter.set(part, document.opens_page(part, before) and not is_spill))
    return Plan(parts, setter.pages)


class _Setter:
    def __init__(self, document: Document, slack: float) -> None:
        self.ruler = Ruler(document)
        self.sideways, self.upright = ((mm - MARGINS) / EM - slack for mm in document.look.page)
        self.pages, self.is_landscape = 0, False
        self.room, self.margin = 0.0, 0.0  # what is left of the page; the margin last set on it
        self.is_fresh = self.is_appendix = False
        self.out: list[Block] = []

    def set(self, part: Part, opens: bool) -> Part:
        units = self._units(part.blocks)
        whole = sum(u.extent.above + u.extent.height + u.extent.below for u in units)
        title = self.ruler.extent(part.heading)
        need = max(title.above + title.height + _OPENING, self._need(units[0], whole=False))
        # What is signed stays on one page with the signatures.
        if any(isinstance(block, c.Signatures) for block in part.blocks) and whole < self.upright:
            need = max(need, whole)
        opens = opens or self.is_landscape or need > self.room
        if opens:
            self._turn()
        self.out, self.is_appendix = [], part.role == "appendix"
        while units:
            units = self._set_next(units)
        return Part(part.role, self.out, opens)

    def _units(self, blocks: list[Block]) -> list[_Unit]:
        units: list[_Unit] = []
        for block in blocks:
            extent, last = self.ruler.extent(block), units[-1].blocks[-1] if units else None
            leads = isinstance(last, c.Paragraph) and (
                isinstance(block, c.Bullets) or c.plain(last.text).endswith(":")
            )
            joins = leads or isinstance(last, c.Heading) or isinstance(block, c.Signatures)
            if joins and extent.pieces and not extent.landscape:
                first = units.pop()
                lead = first.extent.height + max(first.extent.below, extent.above)
                pieces = [lead + extent.pieces[0], *extent.pieces[1:]]
                extent = replace(extent, pieces=pieces, above=first.extent.above)
                units.append(_Unit([*first.blocks, block], extent))
            else:
                units.append(_Unit([block], extent))
        return units

    def _set_next(self, units: list[_Unit]) -> list[_Unit]:
        """Set the first unit, or text that overtakes it, and give back what remains."""
        unit, rest = units[0], units[1:]
        last, extent = unit.blocks[-1], unit.extent
        if isinstance(last, c.PageBreak):
            if rest and not self.is_fresh:
                self._break()
            return rest
        if extent.landscape != self.is_landscape:
            if extent.landscape and not self.is_fresh:
                rest = self._overtake(rest)
            self._turn(extent.landscape)  # the engine turns the page itself
        elif self._need(unit) > self.room and not self.is_fresh and not self._shrink(unit):
            is_split = self._need(unit, whole=False) <= self.room
            if isinstance(last, c.Exhibit):
                is_split = is_split and self._is_better_split(unit, rest)
            if not is_split:
                if unit.floats and not self.is_landscape:
                    rest = self._overtake(rest)
                self._break()
        self._put(unit)
        return rest

    def _need(self, unit: _Unit, whole: bool = True) -> float:
        extent = unit.extent
        gap = 0 if self.is_fresh else max(self.margin, extent.above)
        return gap + (extent.height if whole else extent.pieces[0])

    def _shrink(self, unit: _Unit) -> bool:
        """A chart that nearly fits is made a little smaller."""
        chart = unit.blocks[-1]
        if not isinstance(chart, c.Drawing):
            return False
        excess = self._need(unit) - self.room
        scale = 1 - excess / self.ruler.picture(chart)
        if scale >= _SMALLEST_CHART:
            unit.blocks[-1] = replace(chart, scale=scale)
            unit.extent = replace(unit.extent, pieces=[unit.extent.height - excess - 0.01])
        return scale >= _SMALLEST_CHART

    def _is_better_split(self, unit: _Unit, rest: list[_Unit]) -> bool:
        page = self.sideways if self.is_landscape else self.upright
        if unit.extent.height > page:
            return self.room > _LEAST_SPLIT
        filling = self._fillers(rest) if unit.floats and not self.is_landscape else []
        gap = self.room - sum(u.extent.above + u.extent.height + 0.7 for u in filling)
        leaves_few_rows = self._need(unit) - self.room < _LEAST_SPLIT
        return gap > _WORST_GAP * page * (1.6 if leaves_few_rows else 1)

    def _fillers(self, rest: list[_Unit]) -> list[_Unit]:
        """The text that can come before a waiting exhibit, passing at most one more."""
        room, margin, chosen, waiting = self.room, self.margin, [], 0
        for unit in rest:
            need = max(margin, unit.extent.above) + unit.extent.height
            if unit.floats and waiting < 1:
                waiting += 1
            elif need > room or isinstance(unit.blocks[-1], c.Exhibit | c.PageBreak | c.Signatures):
                break
            elif isinstance(unit.blocks[0], c.Heading) and (waiting or self.is_appendix):
                break  # the exhibits would seem to belong to the new section
            else:
                chosen.append(unit)
                room, margin = room - need, unit.extent.below
        # A new section is not begun for the sake of a few lines.
        starts = [i for i, unit in enumerate(chosen) if isinstance(unit.blocks[0], c.Heading)]
        if starts and self.room < 0.2 * self.upright:
            return chosen[: starts[0]]
        return chosen

    def _overtake(self, rest: list[_Unit]) -> list[_Unit]:
        fillers = self._fillers(rest)
        for unit in fillers:
            self._put(unit)
        return [unit for unit in rest if not any(unit is filler for filler in fillers)]

    def _put(self, unit: _Unit) -> None:
        """The engine makes any breaks inside the unit."""
        extent = unit.extent
        self.room -= 0 if self.is_fresh else max(self.margin, extent.above)
        for piece in extent.pieces:
            if piece > self.room and not self.is_fresh:
                self._turn(self.is_landscape)
                self.room -= extent.repeated
            self.room, self.is_fresh = self.room - piece, False
        self.margin = extent.below
        self.out += unit.blocks

    def _break(self) -> None:
        self.out.append(c.PageBreak(self.is_landscape))
        self._turn(self.is_landscape)

    def _turn(self, landscape: bool = False) -> None:
        self.pages, self.is_landscape, self.is_fresh = self.pages + 1, landscape, True
        self.room = self.sideways if landscape else self.upright
