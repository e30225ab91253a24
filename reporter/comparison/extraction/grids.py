"""Tables whose cells the file itself marks out: in Word, in HTML and in a tagged PDF."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from reporter.comparison.extraction import limits, wording
from reporter.comparison.extraction.draft import Draft, DraftRow, Paragraph

_MOST_HEADING_ROWS = 6


@dataclass(eq=False)
class GridCell:
    text: str
    across: int = 1
    down: int = 1
    is_heading: bool = False
    is_bold: bool = False
    offset: float = 0
    page: int | None = None


@dataclass(frozen=True)
class Note:
    """Text that the file marks as a table's note."""

    text: str


Grid = list[list[GridCell]]
Block = Paragraph | Note | Grid


def drafts_of(blocks: Iterable[Block]) -> list[Draft]:
    """The tables of a document, each with the text above it and the notes below it."""
    drafts: list[Draft] = []
    above: list[Paragraph] = []
    for block in blocks:
        if isinstance(block, list):
            if draft := draft_of(block, above):
                drafts.append(draft)
                above = []
        elif not block.text:
            continue
        elif drafts and not above and _is_note(block):
            drafts[-1].notes.append(block.text)
        else:
            above.append(block if isinstance(block, Paragraph) else Paragraph(block.text))
    return drafts


def _is_note(block: Paragraph | Note) -> bool:
    return isinstance(block, Note) or (
        not block.is_heading and bool(wording.NOTE.match(block.text))
    )


def spread(grid: Grid) -> Grid:
    """Each row with a merged cell repeated in every place that it covers."""
    rows: Grid = []
    hanging: dict[int, tuple[GridCell, int]] = {}
    places = 0
    for n, cells in enumerate(grid):
        row = {i: cell for i, (cell, last) in hanging.items() if last >= n}
        at = 0
        for cell in cells:
            while at in row:
                at += 1
            limits.check_cells(places + at + cell.across)
            for i in range(at, at + cell.across):
                row[i], hanging[i] = cell, (cell, n + cell.down - 1)
        rows.append([row.get(i) or GridCell("") for i in range(max(row, default=-1) + 1)])
        places += len(rows[-1])
        limits.check_cells(places)
    return rows


def draft_of(grid: Grid, above: list[Paragraph]) -> Draft | None:
    """None for a grid that only lays out text."""
    rows = [row for row in spread(grid) if any(cell.text for cell in row)]
    width = max(map(len, rows), default=0)
    limits.check_cells(width * len(rows))
    if width < 2 and not any(cell.is_heading for row in rows for cell in row):
        return None
    rows = [row + [GridCell("") for _ in range(width - len(row))] for row in rows]
    above, notes = list(above), list[str]()
    while width > 1 and len(rows) > 2 and _is_title(rows[0], rows[1]):
        above.append(Paragraph(rows.pop(0)[0].text, is_heading=True))
    while rows and _is_banner(rows[-1]) and wording.NOTE.match(rows[-1][0].text):
        notes.insert(0, rows.pop()[0].text)
    count = _heading_rows(rows)
    head, body = rows[:count], rows[count:]
    said = [[cell.text for cell in row] for row in head]
    body = [row for row in body if [cell.text for cell in row] not in said]
    if not body or (not head and len(body) < 2):
        return None
    draft = Draft([_heading(head, i) for i in range(width)], list(map(_row, body)), above, notes)
    _close_up(draft)
    return draft


def _is_banner(row: list[GridCell]) -> bool:
    return all(cell is row[0] or not cell.text for cell in row)


def _is_title(row: list[GridCell], below: list[GridCell]) -> bool:
    """A line across the top of the table, above its headings."""
    return _is_banner(row) and (_is_banner(below) or _names_columns(below))


def _names_columns(row: list[GridCell]) -> bool:
    return wording.names_columns([cell.text for cell in row[1:]])


def _heading_rows(rows: Grid) -> int:
    marked = next(
        (n for n, row in enumerate(rows) if not all(c.is_heading for c in row if c.text)), 0
    )
    # A line across the table, under the headings, heads the rows that follow and not the columns.
    while marked > 1 and rows[marked - 1][0].text and rows[marked - 1][0] is rows[marked - 1][-1]:
        marked -= 1
    if marked and not _goes_on(rows[marked - 1], rows[marked]):
        return marked
    for n, row in enumerate(rows[: _MOST_HEADING_ROWS + 1]):
        if n >= marked and (_is_banner(row) or not _names_columns(row)):
            is_bold = [all(cell.is_bold for cell in r if cell.text) for r in rows[:2]]
            return n or int(not row[0].text or (is_bold == [True, False] and not _is_banner(row)))
        if n and n >= marked and not _goes_on(rows[n - 1], row):
            return n
    return min(1, len(rows))


def _goes_on(upper: list[GridCell], row: list[GridCell]) -> bool:
    """Whether a row that is not marked as one carries on the headings above it."""
    if _is_banner(row) or not _names_columns(row):
        return False
    is_bold = all(cell.is_bold for cell in row if cell.text)
    is_unfinished = not row[0].text or row[0] is upper[0] or any(c.across > 1 for c in upper[1:])
    return is_unfinished or (is_bold and not upper[-1].is_heading)


def _heading(head: Grid, i: int) -> list[str]:
    """Cells of the same width, one above another, are lines of one heading."""
    cells = [cell for cell in dict.fromkeys(row[i] for row in head) if cell.text]
    if all(cell.is_heading for cell in cells):
        return [cell.text for cell in cells]
    return [" ".join(c.text for c in same) for _, same in groupby(cells, lambda c: c.across)]


def _row(row: list[GridCell]) -> DraftRow:
    cells = ["" if i and cell is row[i - 1] else cell.text for i, cell in enumerate(row)]
    page = next((cell.page for cell in reversed(row) if cell.page), None)
    return DraftRow(cells, row[0].offset, page, row[0].is_bold)


def _close_up(draft: Draft) -> None:
    """Put signs that have columns of their own with their figures, and drop spacing columns."""
    emptied = set()
    for row in draft.rows:
        cells = row.cells
        for i in range(1, len(cells) - 1):
            if wording.CURRENCY.fullmatch(cells[i]) and wording.is_figure(cells[i + 1]):
                cells[i : i + 2] = "", f"{cells[i]} {cells[i + 1]}"
                emptied.add(i)
            elif wording.CLOSER.fullmatch(cells[i + 1]) and wording.is_figure(cells[i]):
                cells[i : i + 2] = cells[i] + cells[i + 1], ""
                emptied.add(i + 1)
    for i in reversed(range(len(draft.headings))):
        heading, beside = draft.headings[i], draft.headings[max(i - 1, 0) : i + 2]
        if i in emptied and i + 1 < len(draft.headings):
            _shift_right(draft, i)
        is_spare = i in emptied or not heading or beside.count(heading) > 1
        if is_spare and not any(row.cells[i] for row in draft.rows):
            if i + 1 < len(draft.headings) and not draft.headings[i + 1]:
                draft.headings[i + 1] = heading
            del draft.headings[i]
            for row in draft.rows:
                del row.cells[i]


def _shift_right(draft: Draft, i: int) -> None:
    """In a row with no currency sign, the figure may be merged across the sign's column."""
    if not any(row.cells[i] and row.cells[i + 1] for row in draft.rows):
        for row in draft.rows:
            row.cells[i : i + 2] = "", row.cells[i] or row.cells[i + 1]
