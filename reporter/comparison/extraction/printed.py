"""A table as a report prints it. Every cell is text: nothing here has been read as a number."""

from dataclasses import dataclass

PARENT = " > "


@dataclass(frozen=True)
class PrintedRow:
    """`cells` has one entry for each column, the label first, without footnote marks.

    `parents` are the labels that the row stands under, outermost first.
    """

    cells: tuple[str, ...]
    indent: int = 0
    parents: tuple[str, ...] = ()
    page: int | None = None

    @property
    def label(self) -> str:
        return self.cells[0]

    @property
    def is_heading(self) -> bool:
        """A label with nothing beside it."""
        return not any(self.cells[1:])


@dataclass(frozen=True)
class Flag:
    """A doubt about a cell, a row or the whole table. Rows and columns count from 0."""

    reason: str
    row: int | None = None
    column: int | None = None


@dataclass(frozen=True)
class FootnoteMark:
    """A mark that was printed beside a cell."""

    mark: str
    row: int
    column: int


@dataclass(frozen=True)
class PrintedTable:
    """`headings` has an entry for each column: the headings above it, outermost first.

    `number` is the caption's own, such as "Table 3.1", and is not repeated in `title`.
    `page` counts the file's pages from 1; Word and HTML files have none.
    """

    id: str
    title: str
    headings: tuple[tuple[str, ...], ...]
    rows: tuple[PrintedRow, ...]
    page: int | None = None
    number: str = ""
    units: str = ""
    notes: tuple[str, ...] = ()
    flags: tuple[Flag, ...] = ()
    marks: tuple[FootnoteMark, ...] = ()

    @property
    def columns(self) -> tuple[str, ...]:
        """Each column's headings on one line, as in "Active members > Number"."""
        return tuple(PARENT.join(heading) for heading in self.headings)


@dataclass(frozen=True)
class PrintedReport:
    """`opening` is the text before the first table, which usually gives the report's date."""

    tables: list[PrintedTable]
    opening: str = ""
    warnings: tuple[str, ...] = ()
