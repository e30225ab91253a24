"""Mending a sentence that refers to something which has been left out."""

import re
from dataclasses import replace
from itertools import groupby

from reporter.render.content import Span, Text

GONE = Span("\0")
# In the patterns, \0 is a reference to what has gone, \1 any other link and \2 a footnote.
_START = r"(?:^|(?<=[.?!] )|(?<=[.?!][\x02”’)] ))"
_WITHIN = r"(?:[^.?!]|[.?!](?![\x02”’)]?(?: |$)))"
_LINKS_END = r"(?=(?:(?:,| and| or) [\0\x01])*[.;:)])"
_CUTS = [
    re.compile(pattern)
    for pattern in (
        rf"(?<=[\0\x01])(?:,| and| or) \0{_LINKS_END}",  # one of a list of links
        rf"\0(?:,| and| or) (?=\x01{_LINKS_END})",
        r" ?\([^()]*\0[^()]*\)",  # an aside in brackets
        r"(?:, as|[,;:] see) [^.,;]*\0[^.,;]*(?:,(?= ))?",  # "…, as Table 2 shows"
        rf"{_START}(?:As \0 shows,|\0 shows that) ",  # the finding outlives its table
        # A paragraph's first sentence, with any that lean on it.
        rf"^{_WITHIN}*\0{_WITHIN}*[.?!] (?:(?:Its?|They|Their|Each is) {_WITHIN}*[.?!] ?)+",
        rf"{_START}{_WITHIN}*\0{_WITHIN}*(?:[.?!][\x02”’)]? ?|$)",  # the whole sentence
    )
]


def pruned(text: Text) -> Text:
    """The text without `GONE`, and with as little else cut as leaves it reading properly."""
    letters: list[tuple[str, Span]] = []
    for span in text:
        if span.link or span.footnote is not None:
            letters.append(("\x01" if span.link else "\x02", span))
        else:
            letters += [(letter, span) for letter in span.text]
    for cut in _CUTS:
        while found := cut.search("".join(letter for letter, _ in letters)):
            start, end = found.span()
            if found[0].endswith(("shows, ", "that ")) and end < len(letters):
                letters[end] = (letters[end][0].upper()[0], letters[end][1])
            del letters[start:end]
    while letters and letters[-1][0] == " ":
        letters.pop()
    spans = []
    for _, run in groupby(letters, lambda pair: id(pair[1])):
        pairs = list(run)
        span, words = pairs[0][1], "".join(letter for letter, _ in pairs)
        spans.append(span if words in ("\x01", "\x02") else replace(span, text=words))
    return [span for span in spans if span.text != GONE.text]
