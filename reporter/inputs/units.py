"""Units as people write them in a heading, a title or a row of their own."""

import re
import unicodedata

from reporter.inputs.names import without_footnote

_SYMBOL = r"(?:[a-z]{0,3} ?[$£€¥₹₦₵]|[a-z]{3}(?= )|dollars|pounds|euros)"
_SCALES = {
    1e9: r"billions?|bn|b",
    1e6: r"millions?|mill?|mn|mm|m|'?000,000s?",
    1e3: r"thousands?|'?000'?s?|k",
    1.0: r"",
}
_PER_CENT = re.compile(r"(?:in |as a )?(?:%|per ?cent(?:age)?|pct|pp)(?: points?| of .*)?|points")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
# Words that change what a column's figures mean.
_MULTIPLE = r"(?<![\d,.])(?<!\d )000s?\b|thousands?\b|[mb]illions?\b|[$£€] ?(k|mn?|bn)\b"
OTHER_UNIT = re.compile(
    rf"{_MULTIPLE}|\((k|mn?|bn)\)|[%‰]|per ?(cent|mille|1)|cents|month|week|fortnight|quarter"
    r"|hour|daily|days|\bp\.?[mw]\b",
    re.IGNORECASE,
)
# The same in a title, where a word such as `month` may mean anything.
TITLE_UNIT = re.compile(
    r"\bin (\S+ )?(thousands|millions)\b|\((thousands|millions)|[$£€'’] ?'?000s?\b(?![,.]\d)"
    r"|[$£€] ?(mn?|million|thousand)s?\b|\bper (thousand|mille|1[, ]?000|100[, ]?000)\b"
    r"|\b(thousands|millions) of (\S+ ){0,3}(dollars|pounds|euros|persons|people|\S*[$£€])"
    r"|^\W*(thousands|millions|000s?)\W*$|\b[A-Z]{3} (000s?|thousands?|millions?)\b",
    re.IGNORECASE,
)
_UNIT = re.compile(
    r"(?i)[(\[].*[)\]]|[A-Z]{0,3} ?[$£€%‰].{0,12}|[dmy]{1,4}([-/. ][dmy]{1,4}){2}|m/f|'?000s?|-+"
    r"|(in |per )?(years?|yrs|months?|monthly|annum|annual|dollars|thousands?|millions?|number"
    r"|date|text|units?|usd|eur|gbp|xcd)"
)


def factor_of(unit: str) -> float | None:
    """What a unit such as `$m`, `EC$ '000` or `%` multiplies by; None if it is not a unit."""
    text = " ".join(unit.lower().replace("’", "'").replace("‘", "'").split()).strip("(). ")
    if _PER_CENT.fullmatch(text):
        return 0.01
    for factor, words in _SCALES.items():
        before = rf"(?:(?:amounts |figures )?in )?(?:{_SYMBOL}(?: in)?)?"
        pattern = rf"{before} ?(?:{words})(?: of \w+| {_SYMBOL})?"
        if text and re.fullmatch(pattern, text) and not text.startswith("per "):
            return factor
    return None


def split_unit(heading: str) -> tuple[str, float | None]:
    """`Benefits ($m)`, `Benefits, $ millions` and `benefits_millions` are ("Benefits", 1e6)."""
    heading = unicodedata.normalize("NFKC", without_footnote(heading))
    for match in _BRACKETED.finditer(heading):
        # A lone letter in brackets is more often a footnote or a sex than a scale.
        if match[1] not in ("b", "k", "M") and (factor := factor_of(match[1])) is not None:
            return f"{heading[: match.start()]} {heading[match.end() :]}".strip(), factor
    words = heading.replace("_", " ").split()
    for start in range(max(len(words) - 4, 0), len(words)):
        tail = " ".join(words[start:])
        is_unit = re.match(
            r"(?i)in |[a-z]{0,3}[$£€¥₹₦₵%'’]|(mill|bill|thous|mn$|bn$|000s$|per ?cent|pct)", tail
        )
        if is_unit and words[start - 1 : start] != ["per"] and (factor := factor_of(tail)):
            return " ".join(words[:start]).rstrip(",:"), factor
    return heading, None


def is_units(cells: list[str]) -> bool:
    """Whether the row under the headings gives their units."""
    filled = [cell for cell in cells if cell]
    has_figures = any(re.search(r"[1-9]", re.sub(r"1,?000", "", cell)) for cell in filled)
    return bool(filled) and not has_figures and all(_UNIT.fullmatch(cell) for cell in filled)
