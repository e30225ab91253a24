"""Names and units as people type them."""

import re
import unicodedata

_SYMBOL = r"(?:[a-z]{0,3} ?[$£€¥₹₦₵]|[a-z]{3}(?= )|dollars|pounds|euros)"
_SCALES = {
    1e9: r"billions?|bn|b",
    1e6: r"millions?|mill?|mn|mm|m|'?000,000s?",
    1e3: r"thousands?|'?000'?s?|k",
    1.0: r"",
}
_PER_CENT = re.compile(r"(?:in |as a )?(?:%|per ?cent(?:age)?|pct|pp)(?: points?| of .*)?|points")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_FOOTNOTE = re.compile(r"[*†‡¹²³⁴⁵⁶⁷⁸⁹]+$|(?<=[\d%)]) ?[(\[][a-z][)\]]$")


def factor_of(unit: str) -> float | None:
    """What a unit such as `$m`, `EC$ '000` or `%` multiplies by; None if it is not a unit."""
    text = " ".join(unit.lower().replace("’", "'").replace("‘", "'").split()).strip("(). ")
    if _PER_CENT.fullmatch(text):
        return 0.01
    for factor, words in _SCALES.items():
        pattern = rf"(?:(?:amounts |figures )?in )?{_SYMBOL}? ?(?:{words})(?: of \w+| {_SYMBOL})?"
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


def key_of(name: str, between: str = "_") -> str:
    """A name in the form of a column's key or, with hyphens between its words, a table's id."""
    return between.join(
        re.findall(r"[^\W_]+", without_footnote(name).casefold().replace("&", " and "))
    )


def without_footnote(text: str) -> str:
    return _FOOTNOTE.sub("", text).strip()


def year_of(text: str) -> int | None:
    """The year in which `2027-28`, `2027/2028` or `FY2028` ends."""
    found = re.fullmatch(r"(?i)(?:FY ?)?([12]\d{3})(?: ?[-–/] ?(\d\d|\d{4}))?", text, re.ASCII)
    if not found:
        return None
    year = int(found[1]) + bool(found[2])
    return year if str(year).endswith(found[2] or "") else None


def plain_name(text: str) -> str:
    """A name without its case, spacing or punctuation. Signs, decimals and `65+` still count."""
    text = without_footnote(text)
    if year := year_of(text):
        return str(year)
    text = unicodedata.normalize("NFKC", text).casefold().replace("&", " and ")
    text = re.sub("[−–—]", "-", text)
    text = re.sub(r"(?<=\d),(?=\d{3})", "", text)
    text = re.sub(r"(?<=\d)( ?- ?| to )(?=\d)", " ", text)
    text = re.sub(r"(?<=\d) (and|or) (over|above|more|older)\b", "+", text)
    words = re.findall(r"(?<![\w%])-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|\d+|[^\W\d_]+|[+<>≤≥%]", text)
    return " ".join(f"{float(w):.15g}" if re.fullmatch(r"-?\d+\.\d+", w) else w for w in words)
