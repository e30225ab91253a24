"""What a reader changed: the draft as it was written against the draft as it came back."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Literal

from reporter.render.word.passages import Passage
from reporter.render.wording.edits import Edit
from reporter.render.wording.tokens import Token, sentences_of, text_of, tokens_of, wording_of


@dataclass
class Change:
    kind: Literal["wording", "figure", "table", "comment"]
    section: str
    was: str
    now: str
    readers: Sequence[str] = ()
    where: str = ""  # the row and column of a cell, or the sentence of a figure
    edit: Edit | None = None  # None for what is never applied
    outcome: str = ""
    file: str = ""
    # Figures that the edit takes out, and those that it types in.
    dropped: list[str] = field(default_factory=list)
    typed: list[str] = field(default_factory=list)


def changes_between(old: list[Passage], new: list[Passage]) -> list[Change]:
    changes: list[Change] = []
    anchor, headings = Passage("cover", ""), ""  # what a new paragraph follows; a table's first row
    previous = anchor
    for before, after in aligned(old, new):
        if before:
            headings = headings if previous.role == before.role == "row" else before.text
            previous = before
        section, found = previous.section, list[Change]()
        if _plain(before) != _plain(after):
            found += _changed(section, before, after, anchor, headings)
        for change in found:
            change.readers = after.readers if after else ()
        for reader, words in after.comments if after else ():
            about = (after and after.text.replace("\t", " | ")) or ""
            found.append(Change("comment", section, about, words, [reader]))
        changes += found
        if after and after.role != "row" and after.text:
            anchor = after
    _hold_moves(changes)
    return changes


def aligned(
    old: list[Passage], new: list[Passage]
) -> Iterator[tuple[Passage | None, Passage | None]]:
    matcher = SequenceMatcher(None, [*map(_plain, old)], [*map(_plain, new)], autojunk=False)
    for tag, a, b, x, y in matcher.get_opcodes():
        before, after = old[a:b], new[x:y]
        if tag == "equal" or [p.role for p in before] == [p.role for p in after]:
            yield from zip(before, after, strict=True)
            continue
        for passage in before:
            # Its counterpart is the most like it among the next few, if any is like enough.
            scores = [_likeness(passage, other) for other in after[:10]]
            if max(scores, default=0) < 0.5:
                yield passage, None
                continue
            at = scores.index(max(scores))
            yield from ((None, other) for other in after[:at])
            yield passage, after[at]
            after = after[at + 1 :]
        yield from ((None, other) for other in after)


def _plain(passage: Passage | None) -> str:
    cells = passage.text.split("\t") if passage else []
    return "\t".join(_spelt(tokens_of(cell)) for cell in cells)


def _spelt(tokens: list[Token]) -> str:
    return "".join(" " * bool(token.space) + token.plain for token in tokens).strip()


def _likeness(one: Passage, other: Passage) -> float:
    if (one.role == "row") != (other.role == "row"):
        return 0
    return SequenceMatcher(None, one.text.split(), other.text.split(), autojunk=False).ratio()


def _changed(
    section: str, before: Passage | None, after: Passage | None, anchor: Passage, headings: str
) -> Iterator[Change]:
    was, now = (passage.text if passage else "" for passage in (before, after))
    role = before.role if before else after.role if after else ""
    if role == "row":
        yield from _cells(section, was, now, headings)
    elif role == "cover" or not section:
        yield Change("wording", "", was, now, outcome="The cover comes from review.yaml.")
    elif role == "heading" and not (before and after):
        remedy = "A heading is not added or removed for you: see 'Writing' in the manual."
        yield Change("wording", section, was, now, outcome=remedy)
    elif before:
        yield from _sentences(section, tokens_of(was), tokens_of(now))
    else:
        last = sentences_of(tokens_of(anchor.text))[-1]
        edit = Edit(section=section, after=_template(last), add=now, item=role == "item")
        yield Change("wording", section, "", now, edit=edit, typed=_figures(tokens_of(now)))


def _cells(section: str, was: str, now: str, headings: str) -> Iterator[Change]:
    old, new, names = was.split("\t"), now.split("\t"), headings.split("\t")
    if len(old) != len(new) or not (was and now):
        yield Change("table", section, " | ".join(old), " | ".join(new), where="a whole row")
        return
    for at, (computed, typed) in enumerate(zip(old, new, strict=True)):
        if _spelt(tokens_of(computed)) != _spelt(tokens_of(typed)):
            column = names[at] if len(names) == len(old) and headings != was else at + 1
            yield Change("table", section, computed, typed, where=f"{old[0]}, column {column}")


def _sentences(section: str, was: list[Token], now: list[Token]) -> Iterator[Change]:
    old, new = sentences_of(was), sentences_of(now)
    matcher = SequenceMatcher(None, [*map(_spelt, old)], [*map(_spelt, new)], autojunk=False)
    for tag, a, b, x, y in matcher.get_opcodes():
        if tag == "insert":  # it is known by the sentence beside it
            a, b, x, y = (a - 1, b, x - 1, y) if a else (a, b + 1, x, y + 1)
        pairs = zip(old[a:b], new[x:y], strict=False)
        whole = [([t for s in old[a:b] for t in s], [t for s in new[x:y] for t in s])]
        for before, after in () if tag == "equal" else pairs if b - a == y - x else whole:
            yield from _reworded(section, before, after)


def _reworded(section: str, old: list[Token], new: list[Token]) -> Iterator[Change]:
    """Each of the reader's figures is traced to a computed one, which is what will be printed."""
    was, now, computed, given = text_of(old), text_of(new), _figures(old), _figures(new)
    is_reworded = wording_of(old) != wording_of(new)
    left = dict(enumerate(computed))
    sources: list[int | None] = []
    for figure in given:
        sources.append(next((at for at in left if left[at] == figure), None))
        left = {at: other for at, other in left.items() if at != sources[-1]}
    typed = [figure for figure, source in zip(given, sources, strict=True) if source is None]
    change = Change("wording", section, was, now, dropped=list(left.values()), typed=typed)
    if not is_reworded or (left and typed):
        pairs = [(a, b) for a, b in zip(computed, given, strict=False) if a != b]
        likeness = SequenceMatcher(None, wording_of(old), wording_of(new), autojunk=False).ratio()
        in_place = len(computed) == len(given) and likeness > 0.6
        if is_reworded and not (in_place and len(pairs) == len(typed)):
            yield Change("figure", section, ", ".join(left.values()), ", ".join(typed), where=was)
            change.outcome = "Its words and its figures changed together. Reword it by hand."
            yield change
            return
        yield from (Change("figure", section, a, b, where=was) for a, b in pairs)
        sources, change.dropped, change.typed = list(range(len(given))), [], []
    if is_reworded:
        change.edit = Edit(section=section, was=_template(old), now=_template(new, sources))
        yield change


def _figures(tokens: list[Token]) -> list[str]:
    return [token.plain for token in tokens if token.is_figure]


def _template(tokens: list[Token], sources: Sequence[int | None] | None = None) -> str:
    """With `{{ 1 }}` for the first computed figure. One with no source stays as it was typed."""
    numbers = iter(range(len(tokens)) if sources is None else sources)
    return text_of(
        [
            token._replace(text=f"{{{{ {number + 1} }}}}")
            if token.is_figure and (number := next(numbers)) is not None
            else token
            for token in tokens
        ]
    )


def _hold_moves(changes: list[Change]) -> None:
    """A figure cut from one place and pasted in another would stop following the results."""
    dropped = {figure for change in changes for figure in change.dropped}
    typed = {figure for change in changes for figure in change.typed}
    moved = {figure for figure in dropped & typed if re.search(r"\d", figure)}
    for change in changes:
        if change.edit and moved & {*change.dropped, *change.typed}:
            change.edit, change.outcome = None, "It moves a figure elsewhere. Move it by hand."
