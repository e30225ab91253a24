"""Dividing a paragraph into its sentences."""

import re
from dataclasses import replace

from reporter.render.content import Text

# A stop that is followed by a space, and then by anything but a small letter.
_END = re.compile(r"[.?!][”’)]?(?= +(?![ a-z]))")


def sentences(text: Text) -> list[Text]:
    """Without footnotes. Each but the first keeps the space before it."""
    spans = [span for span in text if span.footnote is None]
    found: list[Text] = [[]]
    for i, span in enumerate(spans):
        following, start = "".join(s.text or "#" for s in spans[i + 1 : i + 3])[:2], 0
        for end in _END.finditer(span.text + following):
            if end.end() <= len(span.text):
                found[-1].append(replace(span, text=span.text[start : end.end()]))
                found.append([])
                start = end.end()
        if start < len(span.text) or span.reference:
            found[-1].append(replace(span, text=span.text[start:]))
    return [sentence for sentence in found if sentence]
