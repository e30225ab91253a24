"""A table while it is being read, before its title, its parts and its doubts are settled."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Paragraph:
    """Text outside a table."""

    text: str
    is_heading: bool = False
    page: int | None = None


@dataclass
class DraftRow:
    """`offset` is how far the label is set in, in ems. `doubts` are by column."""

    cells: list[str]
    offset: float = 0
    page: int | None = None
    is_bold: bool = False
    after_gap: bool = False
    doubts: dict[int, str] = field(default_factory=dict)


@dataclass
class Draft:
    """`above` is the text since the last table. `edges` are the columns' sides, on a PDF's page."""

    headings: list[list[str]]
    rows: list[DraftRow]
    above: list[Paragraph] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    edges: list[tuple[float, float]] = field(default_factory=list)

    @property
    def has_headings(self) -> bool:
        return any(self.headings)
