"""What a piece of printed text looks like: a figure, a caption, an item's number, a unit."""

import re
from itertools import pairwise

# Private characters that enclose a raised footnote mark while a table is being read.
_OPEN, _CLOSE = "\ue000", "\ue001"
_RAISED = re.compile(f"{_OPEN}([^{_CLOSE}]*){_CLOSE}")
_STARS = re.compile(r"(?<=[^\s*†‡])\s?([*†‡]+|(?<=[\d%)])[¹²³⁴⁵⁶⁷⁸⁹]+)(?=$|\s*\)$)")
_MARK = re.compile(r"\(?(\d{1,2}|[a-z]|[*†‡§#]+)[)/]?(, ?\w{1,2})*")
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u2060\ufeff\ufffe\uffff\ud800-\udfff]"
)

_SIGN = r"(?:[A-Z]{0,3} ?[$£€¥₹₦₵]|Rs\.?|USD|EUR|GBP|CHF|XCD|TTD|ZAR|KES)"
CURRENCY = re.compile(rf"\(?{_SIGN}[,(]?")
CLOSER = re.compile(r"%\)?|\)%?")
NIL = re.compile(rf"(?:{_SIGN} ?)?(?:[-–—−]{{1,3}}|-0-|n/?a|n\.a\.|nil|\.\.|…) ?%?", re.I)
_FIGURE = re.compile(
    rf"[-–−+(<>]? ?(?:{_SIGN},?)? ?[-–−+(]? ?(?P<digits>\.?\d(?:[\d,.'’]| (?=\d{{3}}\b))*) ?\)? ?"
    r"(?:%|‰|pp|[mkMKBx×]|bn|years?|yrs?\.?|months?|million|billion|[€£$])? ?\)?"
)
_WELL_FORMED = re.compile(
    r"\d*\.?\d+|\d+,\d+|\d{1,3}([, '’]\d{3})+(\.\d+)?|\d{1,3}([. ]\d{3})+(,\d+)?"
    r"|\d{1,2}(,\d\d)+,\d{3}(\.\d+)?"
)
YEAR = re.compile(r"(19|20|21)\d\d")
BAND = re.compile(r"\d{1,4} ?([-–/]|to) ?\d{1,4}|[<>≤≥] ?\d{1,3}|\d{1,3} ?\+")
ITEM = re.compile(
    r"\((\d{1,2}|[a-zA-Z]|[ivx]{1,4})\)|([A-Z]?\d{1,2}|[a-zA-Z]|[ivxIVX]{1,4})[.)]|[•▪◦\uf0b7\uf0a7]"
)
CAPTION = re.compile(
    r"(?P<number>(?i:table|exhibit|schedule|tableau|cuadro|tabla)\s+"
    r"(?:[A-Z]{0,4}[-.]?\d+[A-Za-z]?|[IVX]+|[A-Z])(?:[-.–](?:\d+[A-Za-z]?|[A-Z]))*)"
    r"(?:$|\s*[-–—:.]\s*|\s+(?![a-z]+\b(?<!continued)))"
)
FIGURE_CAPTION = re.compile(r"(?i:figure|chart|graph)\s+[A-Z]{0,4}[-.]?[\dIVX]")
CONTINUED = re.compile(
    r"[-–—,\s]*(\((continued|cont['’]?d?\.?|concluded)\)|\b(continued|cont['’]d)$)", re.I
)
NOTE = re.compile(rf"[*†‡{_OPEN}]|(Notes?|Sources?)\b|\(?\d\)? ?[A-Z][a-z ]")
TOTAL = re.compile(r"\b(sub-?)?totals?\b", re.I)
_SCALE = r"(?:thousands?|millions?|billions?|['’]?000['’]?s?)"
_UNITS = re.compile(
    rf"\(([^()]*(?:(?<![\d,]){_SCALE}\b|{_SIGN} ?(?:m|bn|k)?(?=\))|per ?cent|%(?=\)| of))[^()]*)\)"
    rf"|((?:(?:amounts|dollars|{_SIGN}) )?\bin (?:{_SIGN} ?)?{_SCALE}\b(?: of [\w$]+)?"
    rf"|{_SIGN} ?{_SCALE}\b)",
    re.I,
)


def raised(text: str) -> str:
    """Text that was printed above the line. The "st" of "1st" is no footnote mark."""
    return f"{_OPEN}{text.strip()}{_CLOSE}" if _MARK.fullmatch(text.strip()) else text


def tidy(text: str) -> str:
    """On one line, without dot leaders or characters that do not print."""
    text = re.sub(r"(?: ?[.·]){4,}|\.*…[.…]+|_{3,}|={3,}|-{4,}", " ", _UNPRINTABLE.sub("", text))
    return " ".join(text.split())


def split_marks(text: str) -> tuple[str, list[str]]:
    """The text without its footnote marks, and the marks."""
    marks = _RAISED.findall(text)
    text = " ".join(_RAISED.sub("", text).split())
    return _STARS.sub("", text), marks + _STARS.findall(text)


def bare(text: str) -> str:
    return split_marks(text)[0]


def with_marks(text: str) -> str:
    """A note, with its marks set on the line."""
    return " ".join(_RAISED.sub(r" \1 ", text).split())


def is_figure(text: str) -> bool:
    """Whether this is a number, or what stands for none."""
    text = bare(text)
    return bool(_FIGURE.fullmatch(text) or NIL.fullmatch(text))


def is_misprinted(text: str) -> bool:
    """A figure with a stray or missing point, comma or bracket."""
    found = _FIGURE.fullmatch(text)
    if not found:
        return False
    is_stray = "," in text[: found.start("digits")] or text.count("(") != text.count(")")
    return is_stray or not _WELL_FORMED.fullmatch(found["digits"])


def names_columns(cells: list[str]) -> bool:
    """Whether these are what headings are made of: words, years, bands or column numbers."""
    texts = [bare(cell) for cell in cells if cell]
    figures = [text for text in texts if is_figure(text)]
    if sum(bool(BAND.fullmatch(text)) for text in texts) * 2 > len(texts):
        return True
    numbered = [int(text[1:-1]) for text in figures if re.fullmatch(r"\(\d\d?\)", text)]
    if numbered and len(numbered) == len(figures) and len(texts) > 1:
        return numbered[0] < 13 and all(0 < b - a < 5 for a, b in pairwise(numbered))
    return all(
        YEAR.fullmatch(text) or re.fullmatch(rf"\(?{_SIGN}? ?['’]?000s?\)?", text)
        for text in figures
    )


def units_in(text: str) -> str:
    found = _UNITS.search(text)
    return (found[1] or found[2]) if found else ""


def is_only_units(text: str) -> bool:
    return bool(_UNITS.fullmatch(bare(text)))


def run_on(first: str, second: str) -> str:
    """Two lines of one cell. A line that ends in a hyphen runs straight on."""
    return first + second if re.search(r"\w[-–/]$", first) else f"{first} {second}".strip()


def is_run_together(text: str) -> bool:
    parts = [part for part in text.split() if not CURRENCY.fullmatch(part)]
    is_all_figures = all(is_figure(part) and not NIL.fullmatch(part) for part in parts)
    return len(parts) > 1 and is_all_figures and not is_figure(text)
