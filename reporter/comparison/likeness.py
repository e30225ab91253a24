"""How alike two titles or labels are, in the profession's varying words."""

import re
from functools import lru_cache

from reporter.comparison.dates import undated
from reporter.inputs.names import plain_name
from reporter.inputs.units import split_unit

Words = frozenset[str]

# An item's number, as in "(3)", "B." or "D1.", and a working such as "(1) + (2)".
_NUMBER = re.compile(r"^\s*(?:\(\w{1,3}\)|(?:[A-Za-z]\d?|\d\d?|[ivx]+)[.)])\s+(?=\D)")
_WORKING = re.compile(r"\(\d\d?\)|:[^:]*(?:\(\d\d?\)|\b[A-Z]\d?\.)[^:]*$")
_SMALL_WORDS = """a an and are as at based be by during ended fiscal for from in is it its of on or
per plan s schedule section table that the their to which with year"""
_FILLERS = frozenset(_SMALL_WORDS.split())
_PHRASES = {
    "uaal|ual": "unfunded accrued liability",
    "aal|actuarial (?:accrued )?liability": "accrued liability",
    "ava": "actuarial value asset",
    "mva": "market value asset",
    "fair value": "market value",
    "pvfb|pvb": "present value benefit",
    "pv": "present value",
    "gap": "general average premium",
    "payg|paygo": "pay as you go",
    "(?:and|or) (?:prior|before|earlier)": "earlier",
    "year ending": "year",
    "(?:investment|interest) (?:earning|income)": "investment income",
    "admin(?:istrative|istration)?(?: (?:expense|cost|expenditure))?": "administration",
    "active (?:member|participant|employee)|contributor|active insured": "active",
    "retired (?:member|life|live|participant)|retiree|retirant|annuitant|retired": "pensioner",
    "payroll|compensation|wage|earning": "salary",
    "outgo|outflow|disbursement|expense": "expenditure",
    "revenue|inflow|receipt": "income",
    "participant|employee|membership": "member",
    "count|headcount|no of": "number",
    "men|man": "male",
    "women|woman": "female",
    "beginning|opening|boy": "start",
    "closing|ending|eoy": "end",
    "avg|mean": "average",
    "percentage|percent|per cent|pct": "%",
    "amortization": "amortisation",
    "projected": "projection",
    "yearly": "annual",
}
_REWORDINGS = [(re.compile(rf"\b(?:{said})\b"), meant) for said, meant in _PHRASES.items()]
# Labels that take different words from one of these sets are about different things.
_CONTRASTS = (
    {"male", "female"},
    {"employer", "member"},
    {"active", "pensioner", "deferred", "inactive", "survivor", "disabled"},
    {"start", "end"},
    {"before", "after"},
    {"market", "actuarial"},
    {"actual", "expected"},
    {"income", "expenditure"},
    {"asset", "liability"},
    {"added", "removed"},
    {"higher", "lower"},
    {"high", "low"},
    {"increase", "decrease"},
    {"minimum", "maximum"},
    {"early", "late", "last"},
    {"under", "over", "+"},
    {"death", "disability", "withdrawal", "retirement"},
)
# So are two labels of which only one has such a word.
_QUALIFIERS = frozenset(
    ("earlier", "inactive", "unfunded", "average", "change", "non", "not", "without", "excluding")
)


@lru_cache(maxsize=20_000)
def words_of(text: str) -> Words:
    """What a label says, without its item number, unit, dates or small words."""
    text = _WORKING.sub(" ", _NUMBER.sub("", text.replace(" > ", ": ")))
    plain = plain_name(undated(split_unit(text)[0]).replace("_", " "))
    said = " ".join(map(_singular, plain.split()))
    for pattern, meant in _REWORDINGS:
        said = pattern.sub(meant, said)
    return frozenset(said.split()) - _FILLERS


def is_number(word: str) -> bool:
    return word[-1].isdecimal()


def without_numbers(words: Words) -> Words:
    return frozenset(word for word in words if not is_number(word))


def contrast(one: Words, other: Words) -> bool:
    """Whether they name opposites, such as men and women, or ages 60 and 65."""
    numbers = {word for word in one | other if is_number(word)}
    return any(
        (one - other) & choices and (other - one) & choices for choices in (*_CONTRASTS, numbers)
    )


def likeness(one: Words, other: Words) -> float:
    """From 0 to 1. A label that only adds words to another is still much like it."""
    shared = one & other
    if one != other and (not without_numbers(shared) or (one ^ other) & _QUALIFIERS):
        return 0.0
    if not shared or contrast(one, other):
        return 0.0
    return len(shared) / (len(one) + len(other)) + len(shared) / min(len(one), len(other)) / 2


def _singular(word: str) -> str:
    if len(word) < 4 or word.endswith(("ss", "us", "is")):
        return word
    return re.sub(r"(?<=ss)es$|s$", "", re.sub(r"ies$", "y", word))
