"""Measuring text with the font's own metrics. Widths are in ems."""

import re
from functools import cache, lru_cache
from pathlib import Path

from reporter.render.content import Text
from reporter.render.fonts import Typeface

# What cannot be broken: up to a space, or a hyphen that no digit follows.
_WORD = re.compile(r"[^ \n]*?\w[-–](?=[^\W\d])|[^ \n]+ *| +|\n")


@lru_cache(maxsize=50_000)
def measure(text: str, font: Path) -> float:
    advances = _advances(font)
    return sum(advances.get(character, 1.0) for character in text)


def line_count(text: Text, width: float, font: Typeface, bold: bool = False) -> int:
    lines, used, word_start = 1, 0.0, 0.0
    for span in text:
        face = font.bold if bold or span.bold else font.italic if span.italic else font.regular
        for word in _WORD.findall(span.text):
            if word == "\n":
                lines, used, word_start = lines + 1, 0.0, 0.0
                continue
            if used + measure(word.rstrip(" "), face) > width and word_start:
                lines, used, word_start = lines + 1, used - word_start, 0.0
            used += measure(word, face)
            while used - 0.4 > width > 1:  # a word longer than the line
                lines, used = lines + 1, used - width
            if word[-1] in " -–":
                word_start = used
    return lines


@cache
def _advances(path: Path) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(path, lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
