"""Which file holds some printed words, and changing them in a file of the author's."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from reporter.render.wording.edits import Edit
from reporter.render.wording.templates import Source
from reporter.render.wording.tokens import Token, tokens_of, wording_of

_GAP = r"[\s*_]*"  # spaces, line ends and the marks of emphasis
_CONTEXT = 4  # words and marks on each side of a change, by which it is found


def holder_of(words: str, section: str, sources: Iterable[Source]) -> str:
    """The file that shares the most runs of three words. A tie goes to the section's own."""
    wanted = _runs(words)
    scores = [
        (len(wanted & _runs(s.text)), section in s.file or f"{{#{section}}}" in s.text, s.file)
        for s in sources
    ]
    shared, is_own, file = max(scores, key=lambda score: score[:2], default=(0, False, ""))
    return file if shared or is_own else ""


def _runs(text: str) -> set[tuple[str, ...]]:
    words = re.findall(r"[^\W\d_]+", text.lower())
    return set(zip(words, words[1:], words[2:], strict=False))


def rewritten(text: str, edit: Edit) -> str | None:
    """Markdown with the edit made in it, or None unless its words are there exactly once.

    Only what differs is rewritten, so names of figures, emphasis and line ends stay as they are.
    """
    old, new = tokens_of(edit.was), tokens_of(edit.now or "")
    was, now = ([token.plain for token in tokens] for tokens in (old, new))
    matcher = SequenceMatcher(None, was, now, autojunk=False)
    for tag, a, b, x, y in reversed(matcher.get_opcodes()):
        if tag == "equal":
            continue
        if any(token.text.startswith("{{") for token in new[x:y]):
            return None  # a figure has changed places
        # What follows has been changed already.
        before, after = old[max(a - _CONTEXT, 0) : a], new[y : y + _CONTEXT]
        for lead, tail in ((before, after), (before, []), ([], after)):
            pattern = f"({_pattern(lead)})({_GAP})({_pattern(old[a:b])})({_GAP})({_pattern(tail)})"
            found = list(re.finditer(pattern, text)) if len(lead + old[a:b] + tail) > 2 else []
            if len(found) == 1:
                text = _replaced(text, found[0], new[x:y], new[y] if y < len(new) else None)
                break
        else:
            return None
    return text if wording_of(old) != wording_of(new) else None


def _pattern(tokens: list[Token]) -> str:
    def one(token: Token) -> str:
        if token.is_figure:
            return r"(?:\{\{[^{}]*\}\}|\S*\d[\d,.%]*(?<![,.]))"
        word = re.escape(token.plain).replace("'", "['‘’]").replace('"', '["“”]')
        return rf"(?<![^\W_]){word}(?![^\W_])" if token.text[0].isalnum() else word

    return _GAP.join(map(one, tokens))


def _replaced(text: str, found: re.Match[str], new: list[Token], following: Token | None) -> str:
    words = "".join(token.space + re.sub(r"([\\*_`\[\]<{#])", r"\\\1", token.text) for token in new)
    lead, old, tail = found[2], found[3], found[4]
    if not old:  # an insertion goes next to the word before it, if there is one
        lead, tail = ("", lead + tail) if found[1] else (lead + tail, "")
    if not words:
        lead = (
            lead.rstrip(" ") if tail[:1].isspace() or (following and not following.space) else lead
        )
    elif lead.strip("*_") or not found[1]:
        lead, words = lead.rstrip() if found[1] and not new[0].space else lead, words.lstrip()
    if words and following and bool(following.space) != bool(tail.strip("*_")):
        tail = f"{tail} " if following.space else re.sub(r"\s", "", tail)
    return text[: found.start(2)] + lead + words + tail + text[found.end(4) :]
