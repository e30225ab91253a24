"""A sex, a year or another choice, named within a heading, a title or a sheet's name."""

import re
from collections.abc import Mapping

from reporter.inputs.parsing import year_of
from reporter.inputs.tables.columns import Column

_SEXES = {
    "male": re.compile(r"(?i)\b(males?|men)\b|^m$|(?<= )m$|\(m\)"),
    "female": re.compile(r"(?i)\b(females?|women)\b|^f$|(?<= )f$|\(f\)"),
    "both": re.compile(r"(?i)\b(both( sexes)?|unisex|persons|all|total)\b"),
}
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_YEAR = re.compile(
    rf"(?i)(?:(?:\d\d?\w{{0,2}} )?(?:{_MONTHS})[a-z]*\.? (?:\d\d?, )?|\d\d?[/.]\d\d?[/.]|FY ?)?"
    r"(?<![\d.,])(?P<year>(?:19|20|21)\d\d(?:(?P<day>-\d\d-\d\d)| ?[-–/] ?(?:\d{4}|\d\d))?)"
    r"(?![\d.,]?\d)\+?"
)


def sex_in(text: str) -> tuple[str, str]:
    """`male`, `female`, `both` or "", and the rest of the text."""
    text = text.replace("_", " ")
    found = [sex for sex, pattern in _SEXES.items() if pattern.search(text)]
    if not found:
        return "", text
    if found[:2] == ["male", "female"]:
        return "both", text
    return found[0], _rest(_SEXES[found[0]].sub(" ", text))


def year_in(text: str) -> tuple[int, str]:
    """The year in which a period or a date ends, or else 0, and the rest of the text."""
    found = list(_YEAR.finditer(text.replace("_", " ")))
    if len(found) != 1:
        return 0, text
    match = found[0]
    year = year_of(match["year"][:4] if match["day"] else match["year"])
    return (year, _rest(f"{text[: match.start()]} {text[match.end() :]}")) if year else (0, text)


def choice_in(text: str, column: Column, codes: Mapping[str, str]) -> str:
    """The one choice that a title such as `Active members at 31 December` names, or else ""."""
    for code, name in codes.items():
        if code.strip().casefold() == text.strip().casefold():
            return name
    text = " ".join(re.findall(r"[^\W\d_]+", text.casefold()))
    if re.search(r"\b(non|not|ex|former|excluding|except|without|and|all)\b", text):
        return ""
    spellings = [(s, name) for name, others in column.choices.items() for s in (name, *others)]
    named = set()
    # The longest goes first, so that deferred pensioners are not pensioners too.
    for spelling, name in sorted(spellings, key=lambda pair: -len(pair[0])):
        if len(spelling) > 1:
            words = re.escape(re.sub(r"[-_]", " ", spelling))
            text, count = re.subn(rf"\b{words}s?\b", " ", text)
            named |= {name} if count else set()
    return named.pop() if len(named) == 1 else ""


def _rest(text: str) -> str:
    return " ".join(re.sub(r"[(\[]\s*[)\]]", " ", text).split()).strip(" ,;:-–_")
