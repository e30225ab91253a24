"""A page's words as lines, and a line's words as the phrases that wide spaces set apart."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.pdf_page import Page, Word

_WIDE_SPACE = 0.7  # ems
_MARGIN = 0.12  # of the page's height
_SPACED_THOUSANDS = re.compile(r"(?<![\d,.])\d{1,3} \d{3}\b")
_PAGE_NUMBER = re.compile(r"[-–\s]*(page )?(\d{1,3}|[ivx]+)( of \d+)?[-–\s]*", re.I)


@dataclass(eq=False)
class Phrase:
    words: list[Word]

    @cached_property
    def text(self) -> str:
        text = ""
        for before, word in zip([None, *self.words], self.words, strict=False):
            is_apart = before and word.left - before.right > 0.12 * word.size
            text += " " * bool(is_apart and not wording.CLOSER.fullmatch(word.text)) + word.text
        return text

    @cached_property
    def is_figure(self) -> bool:
        return wording.is_figure(self.text)

    @property
    def left(self) -> float:
        """A currency sign may stand far from its figure, and says nothing of the column."""
        is_signed = self.is_figure and wording.CURRENCY.fullmatch(self.words[0].text)
        return self.words[1 if is_signed and len(self.words) > 1 else 0].left

    @property
    def right(self) -> float:
        return self.words[-1].right

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


@dataclass(eq=False)
class Line:
    phrases: list[Phrase]
    y: float
    size: float
    is_bold: bool

    @cached_property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

    @property
    def left(self) -> float:
        return self.phrases[0].left

    @property
    def right(self) -> float:
        return self.phrases[-1].right

    @cached_property
    def has_figures(self) -> bool:
        """Beside a label, or beside one another."""
        return any(phrase.is_figure for phrase in self.phrases[1:])

    @cached_property
    def names_columns(self) -> bool:
        texts = [phrase.text for phrase in self.phrases]
        return wording.names_columns(texts[1:]) or wording.names_columns(texts)

    @cached_property
    def is_prose(self) -> bool:
        return any(len(phrase.words) > 11 for phrase in self.phrases)

    @cached_property
    def is_caption(self) -> bool:
        return bool(wording.CAPTION.match(self.text) or wording.FIGURE_CAPTION.match(self.text))


def lines_of(words: list[Word]) -> list[Line]:
    rows: list[list[Word]] = []
    for word in sorted(_with_marks(words), key=lambda word: word.y):
        if rows and word.y - rows[-1][0].y < 0.33 * word.size:
            rows[-1].append(word)
        else:
            rows.append([word])
    lines = []
    for row in rows:
        row.sort(key=lambda word: word.left)
        if any(word.text != "." for word in row):
            longest = max(row, key=lambda word: len(word.text))
            is_bold = sum(word.is_bold for word in row) > 0.7 * len(row)
            lines.append(Line(_phrases(row), longest.y, longest.size, is_bold))
    return lines


def text_of(words: list[Word]) -> str:
    text = ""
    for line in lines_of(words):
        text = wording.run_on(text, line.text)
    return text


def _with_marks(words: list[Word]) -> list[Word]:
    """Small raised text joins the word that it touches, so that it makes no line of its own."""
    marked = list(words)
    for i, word in enumerate(words):
        if len(word.text) > 5:
            continue
        for host in (*words[max(i - 1, 0) : i], *words[i + 1 : i + 2]):
            gap = max(word.left - host.right, host.left - word.right)
            is_raised = 0.12 * host.size < host.y - word.y < 0.7 * host.size
            if word.size < 0.87 * host.size and is_raised and gap < 0.8 * host.size:
                marked[i] = replace(word, text=wording.raised(word.text), y=host.y, size=host.size)
                break
    return marked


def _phrases(row: list[Word]) -> list[Phrase]:
    dots = {i for i in range(len(row) - 1) if row[i].text == row[i + 1].text == "."}
    row = [word for i, word in enumerate(row) if i not in dots and i - 1 not in dots]
    groups = [[row[0]]] if row else []
    for word in row[1:]:
        if _carries_on(groups[-1], word, is_first=len(groups) == 1):
            groups[-1].append(word)
        else:
            groups.append([word])
    if len(groups) > 1 and _numbers_item(*groups[:2]):
        groups[:2] = [groups[0] + groups[1]]
    return [Phrase(group) for group in _without_stretch(groups)]


def _without_stretch(groups: list[list[Word]]) -> list[list[Word]]:
    """Justified text has wide spaces too, but they are all the same."""
    gaps = [round(b[0].left - a[-1].right) for a, b in pairwise(groups)]
    inner = [
        gap
        for gap, group in zip(gaps, groups[1:], strict=True)
        if len(group) == 1 and group[0].text.islower()
    ]
    stretch, count = Counter(inner).most_common(1)[0] if inner else (0, 0)
    if count < 3 or stretch > 2 * groups[0][0].size:
        return groups
    joined = groups[:1]
    for gap, group in zip(gaps, groups[1:], strict=True):
        if gap <= stretch + 1:
            joined[-1] = joined[-1] + group
        else:
            joined.append(group)
    return joined


def _numbers_item(first: list[Word], second: list[Word]) -> bool:
    is_near = second[0].left - first[-1].right < 5 * second[0].size
    text = Phrase(second).text
    is_label = len(text) > 1 and not wording.is_figure(text)
    return is_near and is_label and bool(wording.ITEM.fullmatch(Phrase(first).text))


def _carries_on(phrase: list[Word], word: Word, is_first: bool) -> bool:
    last = phrase[-1]
    gap = (word.left - last.right) / max(word.size, last.size)
    is_figure = wording.is_figure(word.text)
    if is_figure and all(wording.CURRENCY.fullmatch(w.text) or w.text == "(" for w in phrase):
        return gap < _WIDE_SPACE or (gap < 12 and not wording.CURRENCY.match(word.text))
    if not wording.bare(word.text) or word.text in ("*", "**", "***"):
        return gap < 1.2
    if gap > 1.2:
        return False
    is_item = is_first and len(phrase) == 1 and wording.ITEM.fullmatch(last.text)
    if gap > 0.15 and not is_item and wording.is_figure(Phrase(phrase).text):
        if wording.CLOSER.fullmatch(word.text):
            return True
        if wording.NIL.fullmatch(word.text) or wording.NIL.fullmatch(last.text):
            return gap < (0.4 if wording.CURRENCY.match(word.text) else _WIDE_SPACE)
        if is_figure or wording.CURRENCY.match(word.text):
            is_thousands = _SPACED_THOUSANDS.search(f"{last.text} {word.text}")
            return gap < 0.4 and bool(is_thousands or (is_first and len(last.text) < 5))
    return gap < _WIDE_SPACE or (last.text.endswith((".", ":")) and not is_figure)


def without_furniture(pages: list[Page], lines: list[list[Line]]) -> list[list[Line]]:
    """Each page's lines without its running head, its foot and its number."""

    def key(page: Page, line: Line) -> tuple[str, bool] | None:
        is_outer = min(line.y, page.height - line.y) < _MARGIN * page.height
        figures = sum(phrase.is_figure for phrase in line.phrases)
        if not is_outer or figures > 1 or len(line.phrases) > 3 or line.is_caption:
            return None
        return re.sub(r"\d+", "#", line.text), line.y < page.height / 2

    keys = [[key(page, line) for line in its] for page, its in zip(pages, lines, strict=True)]
    counts = Counter(found for its in keys for found in set(its))

    def is_furniture(
        page: Page, its: list[Line], line: Line, found: tuple[str, bool] | None
    ) -> bool:
        if found is None:
            return False
        if _PAGE_NUMBER.fullmatch(line.text):
            return line in (its[0], its[-1])
        # Headings that are repeated on each page run straight into their table.
        is_close = any(
            (other.has_figures or len(other.phrases) > 3)
            and 0 < abs(other.y - line.y) < 2.2 * line.size
            for other in its
        )
        return counts[found] >= max(2, len(pages) / 4) and not is_close

    return [
        [
            line
            for line, found in zip(its, found_keys, strict=True)
            if not is_furniture(page, its, line, found)
        ]
        for page, its, found_keys in zip(pages, lines, keys, strict=True)
    ]
