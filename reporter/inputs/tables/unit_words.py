"""The words in which a data file states a period, a multiple or a proportion."""

import re

# How many there are in a year. The first pattern to fit is taken. 0 is for what cannot be told.
_PERIODS = {
    r"bi[- ]?(?:monthly|annual(?:ly)?)|hourly|daily|(?:per |an? |/ ?)(?:hour|hr|day)": 0,
    r"(?:semi|half)[- ]?monthly|twice (?:a month|monthly)": 24,
    r"(?:semi|half)[- ]?(?:annual|year)(?:ly)?": 2,
    r"(?:four|4)[- ]?weekly": 13,
    r"(?:bi|two|2)[- ]?weekly|(?:per |a |/ ?)?fortnight(?:ly)?": 26,
    r"(?:per |a |/ ?)?(?:week(?:ly)?|wk(?:ly)?)|p[./]?w\.?|/ ?w": 52,
    r"(?:per |a |/ ?)?(?:calendar )?(?:month(?:ly)?|mn?th(?:ly)?|mo)|pcm|p[./]?m\.?|/ ?m": 12,
    r"(?:per |a |/ ?)?(?:quarter(?:ly)?|qtr(?:ly)?)": 4,
    r"annual(?:ly|i[sz]ed)?|yearly|(?:per |a |/ ?)(?:annum|year|yr)|p[./]?a\.?": 1,
}
_PROPORTIONS = {
    r"per (?:100[, ]?000|hundred thousand)": 1e-5,
    r"per (?:10[, ]?000|ten thousand)": 1e-4,
    r"per (?:1[, ]?000|thousand|mille)|‰": 1e-3,
    r"per ?cent(?:age)?|per 100|pct|%": 1e-2,
}
_SIGN = r"(?<=[$£€]) ?"
_MULTIPLES = {
    rf"billions?|{_SIGN}bn?|(?<=\()bn(?=\))": 1e9,
    rf"millions?|{_SIGN}mn?|(?<=\()mn(?=\))|(?<![\d,.])['’]?000,000s?": 1e6,
    rf"(?<!per )thousands?|{_SIGN}k|(?<=\()k(?=\))|"
    r"(?<![\d,.])(?<!\d )['’]?000['’]?s?(?![,.]\d)": 1e3,
}
CURRENCY = re.compile(
    r"(?i)\b[a-z]{1,3}[$£€]|[$£€¥₹₦₵]|\b(?:dollars|pounds|euros|usd|eur|gbp|xcd|ttd|bbd|jmd|cad)\b"
)


class Words:
    """Patterns for one sort of unit, each with its value."""

    def __init__(self, values: dict[str, float] | dict[str, int]) -> None:
        self.values = list(map(float, values.values()))
        either = "|".join(f"({pattern})" for pattern in values)
        edge = r"(?:(?<![^\W\d_])|(?![^\W\d_]))"  # not in the middle of a word
        self.pattern = re.compile(rf"(?i){edge}(?:{either})(?:(?<=[%‰])|(?![^\W_]))")

    def found(self, text: str) -> dict[float, str]:
        """Each value that the text states, with the words that state it."""
        matches = self.pattern.finditer(text.replace("_", " "))
        return {self.values[(match.lastindex or 1) - 1]: match[0] for match in matches}

    def removed(self, text: str) -> str:
        return self.pattern.sub(" ", text.replace("_", " "))


PERIOD, PROPORTION, MULTIPLE = Words(_PERIODS), Words(_PROPORTIONS), Words(_MULTIPLES)


def without_units(heading: str) -> str:
    return CURRENCY.sub(" ", PERIOD.removed(MULTIPLE.removed(PROPORTION.removed(heading))))


def units_in(text: str) -> list[str]:
    return [words for sort in (PERIOD, PROPORTION, MULTIPLE) for words in sort.found(text).values()]
