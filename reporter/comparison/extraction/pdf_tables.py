"""Finding the tables among a page's lines, and where each begins and ends."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.pdf_columns import Column, columns_of, nearest, under
from reporter.comparison.extraction.pdf_lines import Line
from reporter.comparison.extraction.pdf_page import Page
from reporter.comparison.extraction.pdf_rows import is_ruled

_WIDEST_GAP = 4.6  # ems between two lines of one table
_MOST_LINES_BETWEEN = 8
_RECENT = 30  # lines enough to show where the columns are


@dataclass(frozen=True)
class Extent:
    """A table's place among the lines: its headings run from `top` and its rows from `start`."""

    top: int
    start: int
    stop: int


def find_tables(lines: list[Line], page: Page) -> Iterator[Extent]:
    floor = at = 0
    while at < len(lines):
        if extent := _table_of_figures(lines, at, floor, page) or _table_of_words(lines, at):
            yield extent
            floor = at = extent.stop
        else:
            at += 1


def _is_data(line: Line) -> bool:
    return line.has_figures and not line.is_caption


def _table_of_figures(lines: list[Line], first: int, floor: int, page: Page) -> Extent | None:
    if not _is_data(lines[first]) or _heads_next(lines, first):
        return None
    data, last = [lines[first]], first
    for at in range(first + 1, len(lines)):
        line = lines[at]
        if line.y - lines[at - 1].y > _WIDEST_GAP * line.size or at - last > _MOST_LINES_BETWEEN:
            break
        columns = columns_of(data[-_RECENT:])
        if len(columns) < 2 or _ends_table(lines, at, last, columns):
            break
        if _is_data(line) or _is_lone_figure(line, columns) or _is_row_of_words(line, columns):
            data.append(line)
            last = at
    columns = columns_of(data)
    if len(columns) < 2:
        return None
    start = _first_row(lines, first, floor, columns, page)
    top = _first_heading(lines, start, floor, columns, page)
    if top == start:  # with no headings, a line just above may be the title or the sentence before
        while (
            start < first
            and (lines[start].is_prose or lines[start].is_bold)
            and not wording.YEAR.fullmatch(lines[start].text)
        ):
            top = start = start + 1
    return Extent(top, start, _after_last_row(lines, last, columns))


def _heads_next(lines: list[Line], at: int) -> bool:
    """Whether a line of years, ages or rates is the heading of the figures below it."""
    line = lines[at]
    below = next((other for other in lines[at + 1 : at + 12] if _is_data(other)), None)
    if below is None or below.y - line.y > 12 * line.size:
        return False
    if line.names_columns:
        return line.is_bold or not below.names_columns or len(line.phrases) != len(below.phrases)
    is_amount = any("," in phrase.text or "$" in phrase.text for phrase in line.phrases[1:])
    is_unlabelled = line.left > below.phrases[0].right and not below.phrases[0].is_figure
    is_unlabelled |= (
        len(line.phrases) == len(below.phrases) - 1 and line.left > below.phrases[0].right
    )
    is_apart = line.is_bold and not below.is_bold and len(line.phrases) > 2
    has_own = at > 0 and len(lines[at - 1].phrases) >= len(line.phrases) - 1 > 1
    return not is_amount and not has_own and (is_apart or is_unlabelled)


def _is_lone_figure(line: Line, columns: list[Column]) -> bool:
    return (
        line.phrases[0].is_figure
        and len(line.phrases) == 1
        and bool(under(columns[1:], line.phrases[0]))
        and not line.names_columns
    )


def _is_row_of_words(line: Line, columns: list[Column]) -> bool:
    return len(line.phrases) > 1 and any(
        columns[nearest(columns, phrase)].holds_figures for phrase in line.phrases[1:]
    )


def _ends_table(lines: list[Line], at: int, last: int, columns: list[Column]) -> bool:
    line, before = lines[at], lines[at - 1]
    gap = (line.y - before.y) / line.size
    is_labelled = line.left < columns[0].right
    is_note = len(line.phrases) == 1 and line.text.startswith(("*", "†", "Source", "Note"))
    if line.is_caption or is_note or line.size > 1.25 * lines[last].size:
        return True
    if _is_data(line):
        if line.names_columns and (not is_labelled or (line.is_bold and gap > 2.2)):
            return _heads_next(lines, at)
        if line.is_bold and not lines[last].is_bold and at - last > 1 and not is_labelled:
            return _heads_next(lines, at)
        strays = sum(not under(columns, phrase) for phrase in line.phrases[1:])
        is_apart = at - last > 1 or gap > 3
        return is_apart and len(columns[-1].cells) > 2 and strays * 2 > len(line.phrases)
    if _is_row_of_words(line, columns):
        is_astride = any(len(under(columns[1:], phrase)) > 1 for phrase in line.phrases)
        is_apart = gap > 2.4 or (line.is_bold and not lines[last].is_bold) or at - last > 1
        is_heading = any(len(wording.bare(p.text)) > 1 for p in line.phrases[1:])
        return is_heading and (is_astride or is_apart or not is_labelled) and gap > 0.85
    figures = next((column for column in columns[1:] if column.holds_figures), columns[-1])
    if is_labelled and wording.NOTE.match(line.text) and line.size < 0.95 * lines[last].size:
        return True
    return line.right > figures.middle and (
        line.is_prose or (is_labelled and not line.is_bold and len(line.text) > 60)
    )


def _after_last_row(lines: list[Line], last: int, columns: list[Column]) -> int:
    """The last label may wrap below its figures."""
    stop = last + 1
    for before, line in pairwise(lines[last : last + 5]):
        is_within = line.left > columns[0].left - 2 and line.phrases[0].right < columns[1].left
        is_close = line.y - before.y < (1.7 if line.text[0].islower() else 1.35) * line.size
        is_close &= abs(line.size - before.size) < 0.3
        if not (is_within and is_close) or wording.NOTE.match(line.text) or line.is_caption:
            break
        stop += 1
    return stop


def _first_row(lines: list[Line], first: int, floor: int, columns: list[Column], page: Page) -> int:
    """Labels, and rows of words, may come between the headings and the first figures."""
    start = first
    for at in range(first - 1, max(floor, first - _MOST_LINES_BETWEEN) - 1, -1):
        line, above = lines[at], lines[at - 1] if at > floor else None
        if line.is_caption or lines[at + 1].y - line.y > _WIDEST_GAP * line.size:
            break
        gap = (line.y - above.y) / line.size if above else 9
        is_label = line.right < columns[1].left
        if len(line.phrases) > 1:
            earlier = lines[max(floor, at - 4) : at]
            is_headed = any(other.is_bold and len(other.phrases) > 1 for other in earlier)
            is_row = is_headed and not line.is_bold and line.left < columns[0].right
            is_row &= not any(wording.is_only_units(phrase.text) for phrase in line.phrases)
            is_row &= not any(wording.BAND.fullmatch(phrase.text) for phrase in line.phrases[1:])
        elif at == 0 and wording.YEAR.fullmatch(line.text):
            is_row = True
        elif is_label:
            is_row = gap > 0.85 and line.size < 1.15 * lines[first].size
            is_row &= not _ends_heading(line, above, lines[at + 1], page)
        else:
            is_headed = above is not None and len(above.phrases) > 1 and gap > 1.3
            is_aside = any(len(under(columns[1:], p)) != 1 for p in line.phrases) or gap > 1.6
            is_aside |= line.left < columns[0].right
            is_row = (
                is_headed
                and is_aside
                and not wording.is_only_units(line.text)
                and (line.left < columns[1].left or len(columns) > 2)
            )
        if not is_row:
            break
        start = at
    return start


def _ends_heading(line: Line, above: Line | None, below: Line, page: Page) -> bool:
    """Whether this is the last line of the first column's heading."""
    if above is None or above.left > line.right or line.y - above.y > 1.35 * line.size:
        return False
    x = line.left + 1
    return is_ruled(page, line, below, x) and not is_ruled(page, above, line, x)


def _first_heading(
    lines: list[Line], start: int, floor: int, columns: list[Column], page: Page
) -> int:
    top = start
    for at in range(start - 1, max(floor, start - 16) - 1, -1):
        line, below = lines[at], lines[at + 1]
        gap = (below.y - line.y) / line.size
        is_over_figures = line.left > columns[0].right
        reach = _WIDEST_GAP if top == start else 4 if is_over_figures else 3
        if line.is_caption or line.is_prose or gap > reach:
            break
        if len(line.phrases) > 1:
            first = line.phrases[0]
            is_text = (
                first.text.endswith(":")
                or first.right > columns[1].left > line.left + 9 * line.size
            )
            if top < start and gap > 2 and is_text:
                break
        elif not (
            _is_heading(line, below, columns, page, top == start)
            or (at > floor and is_over_figures and _is_under_caption(line, lines[at - 1], columns))
        ):
            # It may yet be the last line of a heading that is deeper than its neighbours.
            higher = [other for other in lines[max(floor, at - 2) : at] if len(other.phrases) > 1]
            if top < start or not any(line.y - other.y < 1.45 * line.size for other in higher):
                break
        top = at
    return top


def _is_under_caption(line: Line, above: Line, columns: list[Column]) -> bool:
    """A caption that is set to the left does not carry on in the middle of the next line."""
    is_set_left = above.is_caption and above.left < columns[0].left + above.size
    is_centred = abs(above.left + above.right - line.left - line.right) < 2 * line.size
    return is_set_left and not is_centred and not wording.is_only_units(line.text)


def _is_heading(
    line: Line, below: Line, columns: list[Column], page: Page, is_lowest: bool
) -> bool:
    """Whether a phrase on a line of its own heads some columns, and not the whole table."""
    phrase, gap = line.phrases[0], (below.y - line.y) / line.size
    if gap < 0.85:
        return True
    if line.size > 1.12 * below.size or line.text.endswith((".", ":")):
        return False
    if line.right < columns[1].left and nearest(columns, phrase) == 0:
        if below.left < line.right and line.text.lower().endswith((" of", " and", " at")):
            return True  # no title ends so
        is_stacked = below.left < line.right and gap < 1.65 and len(phrase.words) < 4
        return is_stacked and not is_lowest and not is_ruled(page, line, below, line.left + 1)
    if line.left < columns[0].right - line.size:
        return False
    is_over_one = len(under(columns, phrase)) == 1 and len(phrase.words) < 4
    if (
        is_over_one
        and (gap < 1.35 or (is_lowest and len(columns) == 2))
        and not wording.is_only_units(line.text)
    ):
        return True
    middles = page.width / 2, (columns[0].left + columns[-1].right) / 2
    off_table = min(abs(phrase.middle - middle) for middle in middles)
    off_figures = abs(phrase.middle - (columns[1].left + columns[-1].right) / 2)
    if wording.is_only_units(line.text):
        return off_table > 4 * line.size
    is_under_rule = any(
        0 < line.y - rule.top < 2 * line.size
        and rule.left < columns[0].middle < phrase.right < rule.right
        for rule in page.rules
    )
    is_centred = off_figures < (off_table + line.size if is_under_rule else 0.5 * off_table)
    return off_table > 1.5 * line.size or is_centred


def _table_of_words(lines: list[Line], top: int) -> Extent | None:
    """Words in columns are taken for a table only under a table's caption."""
    is_captioned = any(wording.CAPTION.match(line.text) for line in lines[max(0, top - 2) : top])
    if not is_captioned or len(lines[top].phrases) < 2 or lines[top].is_prose:
        return None
    starts, stop = [phrase.left for phrase in lines[top].phrases], top + 1
    for before, line in pairwise(lines[top:]):
        is_astride = any(p.left < x - 2 < p.right - 4 for p in line.phrases for x in starts[1:])
        if is_astride or line.is_caption or line.y - before.y > 3 * line.size:
            break
        stop += 1
    while len(lines[stop - 1].phrases) == 1 and lines[stop - 1].left < starts[1] - 2:
        stop -= 1
    rows = [line for line in lines[top + 1 : stop] if len(line.phrases) > 1]
    is_wordy = len(rows) > 1 and sum(line.has_figures for line in rows) * 2 < len(rows)
    is_flush = sum(abs(line.phrases[1].left - starts[1]) < 2 for line in rows) * 2 > len(rows)
    return Extent(top, top + 1, stop) if is_wordy and is_flush else None
