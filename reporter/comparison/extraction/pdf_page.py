"""What is on a PDF's page: words and ruled lines, turned upright. Lengths are in points."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from reporter.comparison.extraction import wording

if TYPE_CHECKING:
    import pdfplumber.page

_BOLD = re.compile(r"bold|black|heavy|demi|semi", re.I)
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
_THIN = 2.5


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


@dataclass
class Word:
    """`y` is the baseline, from the top. `tag` is the word's place in the file's structure."""

    text: str
    left: float
    right: float
    y: float
    size: float
    is_bold: bool = False
    tag: int | None = None


@dataclass
class Page:
    """`rules` run across and `bars` down. `drawings` are curves and slopes, as charts have."""

    number: int
    width: float
    height: float
    words: list[Word]
    rules: list[Box] = field(default_factory=list)
    bars: list[Box] = field(default_factory=list)
    drawings: list[Box] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)


def read_page(source: "pdfplumber.page.Page") -> Page:
    turns = [_turn(*char["matrix"][:2]) for char in source.chars]
    turn = Counter(t for t in turns if t is not None).most_common(1)[0][0] if any(turns) else 0
    width, height = float(source.width), float(source.height)

    def upright(x0: float, y0: float, x1: float, y1: float) -> Box:
        return (
            Box(x0, height - y1, x1, height - y0),
            Box(y0, x0, y1, x1),
            Box(width - x1, y0, width - x0, y1),
            Box(height - y1, width - x1, height - y0, width - x0),
        )[turn]

    letters = []
    for char, its_turn in zip(source.chars, turns, strict=True):
        box = upright(char["x0"], char["y0"], char["x1"], char["y1"])
        if its_turn == turn and (size := box.bottom - box.top) > 1:
            y = upright(*char["matrix"][4:], *char["matrix"][4:]).top
            y = y if box.top < y < box.bottom + 0.1 * size else box.bottom - 0.2 * size
            text = re.sub(r"\(cid:\d+\)", "\ufffd", char["text"]).translate(_LIGATURES)
            is_bold = bool(_BOLD.search(str(char["fontname"])))
            letters.append(Word(text, box.left, box.right, y, size, is_bold, char.get("mcid")))
    page = Page(
        source.page_number, *((height, width) if turn % 2 else (width, height)), _words(letters)
    )
    for shape in (*source.rects, *source.lines, *source.curves, *source.images):
        box = upright(shape["x0"], shape["y0"], shape["x1"], shape["y1"])
        _add_shape(page, box, shape["object_type"], bool(shape.get("stroke")))
    page.rules = _joined(page.rules)
    return page


def _turn(across: float, up: float) -> int | None:
    """Quarter turns to the left. Slanting text, such as a watermark, has none."""
    if abs(up) < 0.05 * abs(across):
        return 0 if across > 0 else 2
    return (1 if up > 0 else 3) if abs(across) < 0.05 * abs(up) else None


def _words(letters: list[Word]) -> list[Word]:
    words: list[Word] = []
    seen, is_open = set(), False
    for letter in letters:
        place = letter.text, round(letter.left), round(letter.y)
        if letter.text.isspace():
            is_open = False
        elif place not in seen or letter.right == letter.left:  # bold may be printed twice
            seen.add(place)
            if is_open and _follows(words[-1], letter):
                words[-1].text += letter.text
                words[-1].right = max(letter.right, words[-1].right)
            else:
                words.append(letter)
            is_open = True
    return [part for word in words for part in _without_leaders(word)]


def _follows(word: Word, letter: Word) -> bool:
    return (
        -0.4 * word.size < letter.left - word.right < 0.16 * word.size
        and abs(letter.y - word.y) < 0.15 * word.size
        and abs(letter.size - word.size) < 0.15 * word.size
        and letter.tag == word.tag
    )


def _without_leaders(word: Word) -> list[Word]:
    if wording.tidy(word.text) == word.text:
        return [word] if word.text else []
    # Dots are narrow, so what is left is measured from the end of the word that it touches.
    parts = []
    for text in wording.tidy(word.text).split():
        width = min(0.5 * word.size * len(text), word.right - word.left)
        left = word.left if word.text.startswith(text) else word.right - width
        parts.append(Word(text, left, left + width, word.y, word.size, word.is_bold, word.tag))
    return parts


def _add_shape(page: Page, box: Box, kind: str, is_outlined: bool) -> None:
    is_flat, is_narrow = box.bottom - box.top < _THIN, box.right - box.left < _THIN
    if kind == "image":
        page.pictures.append(box)
    elif is_flat != is_narrow:
        (page.rules if is_flat else page.bars).append(box)
    elif kind == "rect" and is_outlined:
        page.rules += [box._replace(bottom=box.top), box._replace(top=box.bottom)]
        page.bars += [box._replace(right=box.left), box._replace(left=box.right)]
    elif kind != "rect" and not is_flat:
        page.drawings.append(box)


def _joined(rules: list[Box]) -> list[Box]:
    """A rule is often drawn a cell at a time."""
    joined: list[Box] = []
    for rule in sorted(rules, key=lambda rule: (round(rule.top), rule.left)):
        if (
            joined
            and abs(rule.top - joined[-1].top) < 1
            and 0 <= rule.left - joined[-1].left
            and rule.left < joined[-1].right + 1.6
        ):
            joined[-1] = joined[-1]._replace(right=max(rule.right, joined[-1].right))
        else:
            joined.append(rule)
    return joined
