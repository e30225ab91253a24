"""Printed text as sentences, words and figures."""

import re
from typing import NamedTuple

FOOTNOTE = "\ufffc"  # stands for a footnote's mark
_MONTHS = "January|February|March|April|May|June|July|August|September|October|November|December"
_NUMBERS = (
    "one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|"
    "eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty"
)
_FIGURE = (
    rf"\{{\{{\s*\d+\s*\}}\}}|{FOOTNOTE}|\d{{1,2}}\s(?:{_MONTHS})\s\d{{4}}"
    r"|(?i:table|chart|figure|chapter|appendix|section)\s(?:[A-Z]|\d+)(?:\.\d+)*\b"
    r"|(?:(?<!\w)[−+-])?(?:[A-Z]{0,3}[^\w\s(\[‘“'\"<>=/:;,.–—-])?\d(?:[\d,.]*\d)?(?:[-–/]\d+)?"
    rf"(?:%|\s(?:thousand|million|billion)\b|m\b|bn\b)?|(?i:{_NUMBERS})\b"
)
_TOKEN = re.compile(rf"(\s*)(?:({_FIGURE})|(\w+(?:['’]\w+)*|\S))")
_PLAIN = str.maketrans("‘’“”\u00a0\u202f", "''\"\"  ")


class Token(NamedTuple):
    """A word, a mark or a figure. A figure is any number, date or cross-reference."""

    space: str  # before it
    text: str
    is_figure: bool
    start: int = 0

    @property
    def plain(self) -> str:
        """Word processors change quotation marks and spaces unasked."""
        return self.text.translate(_PLAIN)

    @property
    def key(self) -> str:
        """Equal for any two figures."""
        return "" if self.is_figure else self.plain


def tokens_of(text: str) -> list[Token]:
    return [Token(m[1], m[2] or m[3], bool(m[2]), m.end(1)) for m in _TOKEN.finditer(text)]


def text_of(tokens: list[Token]) -> str:
    return "".join(token.space + token.text for token in tokens).strip()


def sentences_of(tokens: list[Token]) -> list[list[Token]]:
    sentences: list[list[Token]] = []
    has_ended = True
    for token in tokens:
        if not sentences or (has_ended and token.space and not token.text[0].islower()):
            sentences.append([])
        sentences[-1].append(token)
        closes = token.plain in ("'", '"', ")", FOOTNOTE) and not token.space
        has_ended = token.text in (".", "?", "!") or (has_ended and closes)
    return sentences


def wording_of(tokens: list[Token]) -> tuple[str, ...]:
    """What stays the same when the figures change."""
    return tuple(token.key for token in tokens)
