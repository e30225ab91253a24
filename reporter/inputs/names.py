"""Headings and other names, reduced to forms in which they can be matched."""

import re
import unicodedata

from reporter.inputs.parsing import year_of

_FOOTNOTE = re.compile(r"[*†‡¹²³⁴⁵⁶⁷⁸⁹]+$|(?<=[\d%)]) ?[(\[][a-z][)\]]$")


def plain_heading(heading: str) -> str:
    """`Date of Birth` and `date_of_birth` are the same heading."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", heading).casefold())


def key_of(name: str, between: str = "_") -> str:
    """A name in the form of a column's key or, with hyphens between its words, a table's id."""
    return between.join(
        re.findall(r"[^\W_]+", without_footnote(name).casefold().replace("&", " and "))
    )


def without_footnote(text: str) -> str:
    return _FOOTNOTE.sub("", text).strip()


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
