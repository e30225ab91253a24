"""From drafts to finished tables: parts joined, rows placed under their parents, doubts flagged."""

import re
from collections.abc import Iterator
from dataclasses import replace

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.draft import Draft, DraftRow
from reporter.comparison.extraction.printed import Flag, FootnoteMark, PrintedRow, PrintedTable
from reporter.comparison.extraction.titles import Title, id_of, title_of

_STEP = 0.3  # ems; the least that counts as an indent


def finish(drafts: list[Draft]) -> list[PrintedTable]:
    whole: list[tuple[Title, Draft]] = []
    for draft in drafts:
        _join_item_numbers(draft)
        title = title_of(draft.above)
        if whole and _carries_on(*whole[-1], title, draft):
            _append(whole[-1][1], draft)
        else:
            if not title.text and whole:
                title = replace(title, text=whole[-1][0].text)
                draft.doubts.append(
                    "It has no title of its own, so it has that of the table before."
                )
            whole.append((title, draft))
    tables: dict[str, PrintedTable] = {}
    for title, draft in whole:
        table = _table(id_of(title.text, tables), title, draft)
        tables[table.id] = table
    return list(tables.values())


def _join_item_numbers(draft: Draft) -> None:
    """A first column of item numbers, with no heading of its own, is part of the labels."""
    if len(draft.headings) < 3 or (
        all(draft.headings[:2]) and draft.headings[0] != draft.headings[1]
    ):
        return
    items = [row.cells[0] for row in draft.rows if row.cells[0] and row.cells[1]]
    is_counted = items == [str(n + 1) for n in range(len(items))]
    is_worded = not any(wording.is_figure(row.cells[1]) for row in draft.rows)
    if is_worded and (is_counted or all(map(wording.ITEM.fullmatch, items))):
        draft.headings[:2] = [draft.headings[0] or draft.headings[1]]
        del draft.edges[1:2]
        for row in draft.rows:
            row.offset += 0 if row.cells[0] else 1
            row.cells[:2] = [" ".join(row.cells[:2]).strip()]
            row.doubts = {max(i - 1, 0): doubt for i, doubt in row.doubts.items()}


def _carries_on(first_title: Title, first: Draft, title: Title, draft: Draft) -> bool:
    last_page, page = first.rows[-1].page, draft.rows[0].page
    is_next_page = last_page is not None and page == last_page + 1
    if not (is_next_page or title.is_continued) or _places(first, draft) is None:
        return False
    if title.number and title.number != first_title.number:
        return False
    if draft.has_headings and list(map(_letters, first.headings[1:])) != list(
        map(_letters, draft.headings[1:])
    ):
        return False
    # Rows that begin again are another table of the same shape.
    labels = [[row.cells[0] for row in part.rows[:3]] for part in (first, draft)]
    if title.is_continued or labels[0] == labels[1]:
        return title.is_continued
    said = {_unpaged(paragraph.text) for paragraph in first.above}
    is_unbroken = all(_unpaged(paragraph.text) in said for paragraph in draft.above)
    return is_unbroken or (title.text == first_title.text and draft.has_headings)


def _unpaged(text: str) -> str:
    """A running head may hold the page's number."""
    return re.sub(r"(?i)(?<=page )\d+", "", text)


def _letters(heading: list[str]) -> str:
    return "".join(filter(str.isalnum, wording.bare(" ".join(heading)))).lower()


def _places(first: Draft, draft: Draft) -> list[int] | None:
    """Where a later part's columns go. A page may leave some of them empty."""
    if len(first.headings) == len(draft.headings):
        return list(range(len(first.headings)))
    places = [
        next((i for i, (a, b) in enumerate(first.edges) if a < right and left < b), -1)
        for left, right in draft.edges
    ]
    return places if places and -1 not in places and len(set(places)) == len(places) else None


def _append(first: Draft, draft: Draft) -> None:
    places = _places(first, draft) or []
    for row in draft.rows:
        cells = dict(zip(places, row.cells, strict=True))
        row.cells = [cells.get(i, "") for i in range(len(first.headings))]
        row.doubts = {places[i]: doubt for i, doubt in row.doubts.items()}
    first.rows += draft.rows
    first.notes = list(dict.fromkeys(first.notes + draft.notes))
    first.doubts += draft.doubts


def _table(table_id: str, title: Title, draft: Draft) -> PrintedTable:
    rows = tuple(
        PrintedRow(tuple(map(wording.bare, row.cells)), len(parents), parents, row.page)
        for row, parents in zip(draft.rows, _parents(draft.rows), strict=True)
    )
    marks = tuple(
        FootnoteMark(mark, n, i)
        for n, row in enumerate(draft.rows)
        for i, cell in enumerate(row.cells)
        for mark in wording.split_marks(cell)[1]
    )
    headings = tuple(tuple(filter(None, map(wording.bare, levels))) for levels in draft.headings)
    corner = " ".join(headings[0])
    table = PrintedTable(
        id=table_id,
        title=title.text,
        headings=headings,
        rows=rows,
        page=rows[0].page,
        number=title.number,
        units=title.units or (wording.units_in(corner) if wording.is_only_units(corner) else ""),
        notes=tuple(map(wording.with_marks, draft.notes)),
        marks=marks,
    )
    return replace(table, flags=tuple(dict.fromkeys(_flags(table, draft))))


def _parents(rows: list[DraftRow]) -> Iterator[tuple[str, ...]]:
    """A row stands under a label that is set further out, or the last one with no figures."""
    open_rows: list[tuple[DraftRow, DraftRow]] = []  # each with the row that follows it
    for n, row in enumerate(rows):
        while (
            open_rows
            and row.cells[0]
            and _closes(*open_rows[-1], row, rows[n - 1], rows[n + 1 : n + 2])
        ):
            open_rows.pop()
        yield tuple(wording.bare(parent.cells[0]) for parent, _ in open_rows)
        for following in rows[n + 1 : n + 2]:
            is_worded = row.cells[0][:1].isalpha() and following.cells[0][:1].isalpha()
            has_parts = is_worded and following.offset > row.offset + _STEP
            is_sum = wording.TOTAL.search(following.cells[0])
            if _is_heading(row) or (
                has_parts and not is_sum and row.offset < 4 and not _is_heading(following)
            ):
                open_rows.append((row, following))


def _is_heading(row: DraftRow) -> bool:
    return not any(row.cells[1:])


def _closes(
    parent: DraftRow, child: DraftRow, row: DraftRow, before: DraftRow, after: list[DraftRow]
) -> bool:
    if row is child:
        return False
    if child.offset > parent.offset + _STEP:
        return row.offset < parent.offset + _STEP
    if child.offset < parent.offset - _STEP:  # a heading in the middle of the page
        return _is_heading(row) and any(row.offset > a.offset + _STEP for a in after)
    if _is_heading(row):
        return row.offset < parent.offset + _STEP and (
            not _is_heading(child) or any(map(_is_heading, after))
        )
    return bool(wording.TOTAL.search(before.cells[0])) and not _is_heading(child)


def _flags(table: PrintedTable, draft: Draft) -> Iterator[Flag]:
    yield from map(Flag, draft.doubts)
    columns = table.columns[1:]
    if not table.title:
        yield Flag("No title was found.")
    if len(columns) > 1 and not all(columns):
        yield Flag("Some columns have no heading." if any(columns) else "No headings were found.")
    elif len(set(columns)) < len(columns):
        yield Flag("Some columns have the same heading, so one above them may have been missed.")
    for n, (row, drafted) in enumerate(zip(table.rows, draft.rows, strict=True)):
        yield from (Flag(doubt, n, i) for i, doubt in drafted.doubts.items())
        for i, cell in enumerate(row.cells):
            if "\ufffd" in cell:
                yield Flag("It has a character that could not be read.", n, i)
            elif i and wording.is_misprinted(cell):
                yield Flag("It has a stray point, comma or bracket.", n, i)
            elif i and draft.edges and wording.is_run_together(cell):
                yield Flag("It holds more than one figure.", n, i)
