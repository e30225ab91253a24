"""The tables of a PDF that does not mark out its cells, from where its words stand."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.draft import Draft, Paragraph
from reporter.comparison.extraction.pdf_columns import columns_of
from reporter.comparison.extraction.pdf_headings import add_empty_columns, headings_of
from reporter.comparison.extraction.pdf_lines import Line, lines_of, without_furniture
from reporter.comparison.extraction.pdf_page import Page
from reporter.comparison.extraction.pdf_rows import rows_of
from reporter.comparison.extraction.pdf_tables import Extent, find_tables


def drafts_by_layout(pages: list[Page]) -> list[Draft]:
    all_lines = without_furniture(pages, [lines_of(page.words) for page in pages])
    sizes = Counter(round(line.size) for lines in all_lines for line in lines if line.is_prose)
    text_size = sizes.most_common(1)[0][0] if sizes else 11
    drafts: list[Draft] = []
    above: list[Paragraph] = []
    for page, page_lines in zip(pages, all_lines, strict=True):
        for lines in _side_by_side(page_lines):
            done = 0
            for extent in find_tables(lines, page):
                draft = _draft(lines, extent, page)
                carries_on = bool(drafts) and not above and extent.top == 0
                if draft is None or not (carries_on or _stands_alone(draft, lines, extent)):
                    continue
                draft.above = above + _paragraphs(lines[done : extent.top], text_size, page)
                notes = _notes(lines, extent.stop)
                draft.notes = [note.text for note in _paragraphs(notes, text_size, page)]
                drafts.append(draft)
                above, done = [], extent.stop + len(notes)
            above += _paragraphs(lines[done:], text_size, page)
    return drafts


def _side_by_side(lines: list[Line]) -> Iterator[list[Line]]:
    """Tables under two captions on one line are read one after the other."""
    for at, line in enumerate(lines):
        captions = [phrase for phrase in line.phrases if wording.CAPTION.match(phrase.text)]
        if len(captions) == 2:
            stop = next(
                (n for n in range(at + 1, len(lines)) if lines[n].is_prose or lines[n].is_caption),
                len(lines),
            )
            phrases = [phrase for other in lines[at:stop] for phrase in other.phrases]
            edges = [
                p.left - 1 for p in phrases if captions[0].right < p.left <= captions[1].left + 9
            ]
            clear = [x for x in edges if not any(p.left < x < p.right for p in phrases)]
            gutter = max((x for x in clear if x <= captions[1].left), default=captions[1].left - 1)
            yield lines[:at]
            for is_left in (True, False):
                yield [
                    replace(other, phrases=side)
                    for other in lines[at:stop]
                    if (side := [p for p in other.phrases if (p.left < gutter) == is_left])
                ]
            yield from _side_by_side(lines[stop:])
            return
    yield lines


def _draft(lines: list[Line], extent: Extent, page: Page) -> Draft | None:
    head, body = lines[extent.top : extent.start], lines[extent.start : extent.stop]
    columns = columns_of(
        [
            line
            for line in body
            if len(line.phrases) > 1 or (line.phrases[0].is_figure and not line.names_columns)
        ]
    )
    if len(columns) < 2:
        return None
    add_empty_columns(columns, head)
    draft = Draft(headings_of(head, columns, page), rows_of(body, columns, page))
    draft.edges = [(column.left, column.right) for column in columns]
    if not any(column.holds_figures for column in columns[1:]):
        draft.doubts.append("It holds words, and where its rows end is judged from their spacing.")
    return None if _is_chart(draft, body, page) or _is_contents(draft, lines) else draft


def _stands_alone(draft: Draft, lines: list[Line], extent: Extent) -> bool:
    """Whether there is enough here to call a table."""
    filled = sum(any(row.cells[1:]) for row in draft.rows)
    is_captioned = any(line.is_caption for line in lines[max(0, extent.top - 3) : extent.top])
    is_wide = len(draft.headings) > 2 and all(draft.headings[1:]) and all(draft.rows[-1].cells[1:])
    is_wide &= all(map(wording.is_figure, draft.rows[-1].cells[1:]))
    return filled > 1 or is_wide or (is_captioned and draft.has_headings)


def _is_chart(draft: Draft, body: list[Line], page: Page) -> bool:
    """A chart's scales and labels line up too, but among curves or with little between them."""
    top, bottom = body[0].y, body[-1].y
    left, right = draft.edges[0][0], draft.edges[-1][1]
    is_drawn_on = any(
        left < box.left < right - 20
        and top - 20 < box.top < bottom
        and box.right - box.left > 20
        and box.bottom - box.top > 3 * body[0].size
        for box in page.drawings
    )
    rows = [row.cells for row in draft.rows]
    filled = sum(bool(cell) for cells in rows for cell in cells) / (len(rows) * len(rows[0]))
    digits = [
        "".join(filter(str.isdigit, cells[0])) for cells in rows if wording.is_figure(cells[0])
    ]
    ticks = [int(text[:15]) for text in digits if text]
    steps = {a - b for a, b in pairwise(ticks)}
    is_scale = len(ticks) > 2 and len(steps) == 1 and min(steps) > 0 and ticks[-1] % min(steps) == 0
    is_headed = all(draft.headings[1:])
    is_legend = len(rows) < 3 and len(rows[0]) > 8 and not draft.has_headings
    return (
        is_drawn_on
        or is_legend
        or (not is_headed and (filled < 0.4 or (is_scale and min(steps) > 1)))
    )


def _is_contents(draft: Draft, lines: list[Line]) -> bool:
    numbers = [row.cells[-1] for row in draft.rows if row.cells[-1]]
    pages = [int(number) for number in numbers if number.isdecimal() and len(number) < 4]
    is_named = any("contents" in line.text.lower() for line in lines[:6])
    is_paged = draft.headings[-1] in (["Page"], ["PAGE"], ["Page No."])
    is_rising = len(pages) > 5 and pages == sorted(pages) and not draft.has_headings
    return (
        len(pages) > 0.7 * len(numbers)
        and len(draft.headings) < 5
        and (is_named or is_paged or is_rising)
    )


def _notes(lines: list[Line], stop: int) -> list[Line]:
    """Marked or small lines just below a table."""
    notes: list[Line] = []
    for before, line in pairwise(lines[stop - 1 :]):
        gap = (line.y - before.y) / line.size
        is_note = wording.NOTE.match(line.text) or line.size < 0.92 * lines[stop - 1].size
        is_same = bool(notes) and gap < 1.45 and abs(line.size - before.size) < 0.3
        if (
            line.is_caption
            or len(line.phrases) > 2
            or line.is_bold
            or not (is_same or (is_note and gap < 5))
        ):
            break
        notes.append(line)
    return notes


def _paragraphs(lines: list[Line], text_size: float, page: Page) -> list[Paragraph]:
    groups: list[list[Line]] = []
    for line in lines:
        if groups and _is_same_paragraph(groups[-1][-1], line):
            groups[-1].append(line)
        else:
            groups.append([line])
    paragraphs = []
    for group in groups:
        first, text = group[0], " ".join(line.text for line in group)
        is_short = len(group) == 1 and text.count(" ") < 8 and not text.endswith(":")
        is_marked = first.is_bold or first.size > text_size + 1.4 or text.isupper()
        is_sentence = text.endswith(".") or text.lstrip("(")[:1].islower() or len(text) > 250
        is_heading = (is_marked or is_short) and not is_sentence and len(first.phrases) < 3
        paragraphs.append(Paragraph(text, is_heading, page.number))
    return paragraphs


def _is_same_paragraph(last: Line, line: Line) -> bool:
    is_alike = abs(line.size - last.size) < 0.3 and line.is_bold == last.is_bold
    is_mid_sentence = last.is_prose and not last.text.endswith((".", ":"))
    is_new = wording.NOTE.match(line.text) or (line.is_caption and not is_mid_sentence)
    return (
        is_alike
        and not is_new
        and line.y - last.y < (2.5 if is_mid_sentence or line.is_bold else 2.1) * line.size
    )
