"""Giving each column the headings that stand over it, some of which span several columns."""

import math
from dataclasses import dataclass
from functools import cache
from itertools import groupby, pairwise

from reporter.comparison.extraction import wording
from reporter.comparison.extraction.pdf_columns import Column, nearest, under
from reporter.comparison.extraction.pdf_lines import Line, Phrase
from reporter.comparison.extraction.pdf_page import Page

_TIGHT = 1.42  # ems between the lines of one heading, at most


@dataclass(frozen=True)
class _Piece:
    phrase: Phrase
    line: Line
    span: range


def add_empty_columns(columns: list[Column], head: list[Line]) -> None:
    """A column may have a heading and nothing under it."""
    for line in head[-1:]:
        for phrase in line.phrases:
            closest = columns[nearest(columns, phrase)]
            is_taken = any(closest.overlap(p) > closest.overlap(phrase) for p in line.phrases)
            if is_taken and not under(columns, phrase) and phrase.left > columns[0].right:
                columns.append(Column(phrase.left, phrase.right))
    columns.sort(key=lambda column: column.left)


def headings_of(head: list[Line], body_columns: list[Column], page: Page) -> list[list[str]]:
    """Works upwards, since a column's own heading shows how wide the column is."""
    columns = [Column(column.left, column.right) for column in body_columns]
    stacks: list[list[_Piece]] = [[] for _ in columns]
    for line in reversed(head):
        phrases = [part for p in line.phrases for part in _parted(p, columns, stacks)]
        spans = [_ruled_span(phrase, line, columns, stacks, page) for phrase in phrases]
        loose = [
            phrase
            for phrase, span in zip(phrases, spans, strict=True)
            if span is None and _may_span(phrase, line, columns, stacks, line is head[0])
        ]
        fixed = {
            phrase: span or range(at := nearest(columns, phrase), at + 1)
            for phrase, span in zip(phrases, spans, strict=True)
            if phrase not in loose
        }
        taken = {i for span in fixed.values() for i in span}
        # A heading that already reaches this high has nothing above it on this line.
        taken |= {i for i, s in enumerate(stacks) if s and s[-1].line.y - line.y < 0.8 * line.size}
        found = fixed | dict(zip(loose, _centred_spans(loose, columns, stacks, taken), strict=True))
        for phrase in reversed(phrases):
            for i in found[phrase]:
                stacks[i].append(_Piece(phrase, line, found[phrase]))
            if len(found[phrase]) == 1:
                columns[found[phrase][0]].take(line, phrase)
    return [_levels(stack[::-1]) for stack in stacks]


def _levels(pieces: list[_Piece]) -> list[str]:
    levels = []
    for _, same in groupby(pieces, lambda piece: piece.span):
        text = ""
        for piece in same:
            text = wording.run_on(text, piece.phrase.text)
        levels.append(text)
    return levels


def _parted(phrase: Phrase, columns: list[Column], stacks: list[list[_Piece]]) -> list[Phrase]:
    """The headings of narrow columns may be as close as the words of one."""
    met = under(columns, phrase)
    gaps = [b.left - a.right for a, b in pairwise(phrase.words)]
    if len(met) < 2 or not gaps:
        return [phrase]
    if any(stacks[i] for i in met) and max(gaps) < 0.42 * phrase.words[0].size:
        return [phrase]
    parts = groupby(phrase.words, lambda word: nearest(columns, Phrase([word])))
    found = [Phrase(list(words)) for _, words in parts]
    is_apart = all(b.left - a.right > 0.3 * a.words[0].size for a, b in pairwise(found))
    return found if is_apart or not any(stacks[i] for i in met) else [phrase]


def _ruled_span(
    phrase: Phrase, line: Line, columns: list[Column], stacks: list[list[_Piece]], page: Page
) -> range | None:
    """The columns within the heading's own borders, or over its own underline."""

    def within(left: float, right: float) -> range | None:
        inside = [i for i, column in enumerate(columns) if left < column.middle < right]
        is_alone = sum(left < other.middle < right for other in line.phrases) == 1
        is_part = bool(inside) and (inside[0] > 0 or len(inside) == 1)
        return range(inside[0], inside[-1] + 1) if is_alone and is_part else None

    sides = [bar.left for bar in page.bars if bar.top < line.y - 0.3 * line.size < bar.bottom]
    before, after = (
        [x for x in sides if x <= phrase.left + 1],
        [x for x in sides if x >= phrase.right - 1],
    )
    boxed = within(max(before), min(after)) if before and after else None
    if boxed and (len(boxed) == 1 or _is_centred(phrase, columns, boxed)):
        return boxed
    stack = stacks[nearest(columns, phrase)]
    floor = stack[-1].line.y - 0.6 * line.size if stack else line.y + line.size
    for rule in page.rules:
        is_under = line.y < rule.top < floor and rule.left < phrase.middle < rule.right
        if is_under and rule.right - rule.left > phrase.right - phrase.left + line.size:
            span = within(rule.left, rule.right)
            if span and len(span) > 1 and (stack or len(line.phrases) > 1):
                return span
    return None


def _off_centre(phrase: Phrase, columns: list[Column], span: range) -> float:
    """In ems. A column of figures set to the right may reach back to the column before."""
    left, right, size = columns[span[0]].left, columns[span[-1]].right, phrase.words[0].size
    reach = min(left, columns[span[0] - 1].right + size) if span[0] > 1 else left
    by_text, by_reach = (abs(phrase.middle - (x + right) / 2) / size for x in (left, reach))
    return min(by_text, by_reach + 0.5)


def _is_centred(phrase: Phrase, columns: list[Column], span: range) -> bool:
    return _off_centre(phrase, columns, span) < 2


def _may_span(
    phrase: Phrase, line: Line, columns: list[Column], stacks: list[list[_Piece]], is_top: bool
) -> bool:
    """False if the phrase is just a higher line of the heading below it."""
    met, at = under(columns, phrase), nearest(columns, phrase)
    if at == 0 and len(met) < 2:
        return False
    if len(met) > 1 or not stacks[at]:
        return len(met) > 1
    below = stacks[at][-1]
    under_it = below.phrase
    offsets = (
        phrase.middle - under_it.middle,
        phrase.right - under_it.right,
        phrase.left - under_it.left,
    )
    leading = stacks[at][-2].line.y - below.line.y if len(stacks[at]) > 1 else 0
    # Columns that would be left with the same heading must have something over them.
    covered = {nearest(columns, other) for other in line.phrases} - {at}
    names = [tuple(_levels(stack)) for i, stack in enumerate(stacks) if stack and i not in covered]
    return (
        min(map(abs, offsets)) > 0.5 * line.size
        or len(below.span) > 1
        or below.line.y - line.y > max(_TIGHT * line.size, 1.15 * leading)
        or (is_top and len(set(names)) < len(names) and len(line.phrases) * 2 <= len(columns))
    )


def _centred_spans(
    phrases: list[Phrase], columns: list[Column], stacks: list[list[_Piece]], taken: set[int]
) -> tuple[range, ...]:
    """The spans that cover most columns while keeping each heading in the middle of its own."""
    whole = {piece.span for stack in stacks for piece in stack}

    def worth(phrase: Phrase, span: range) -> float:
        is_cut = any(set(s) & set(span) and not set(s) <= set(span) for s in whole if len(s) > 1)
        names = [
            stacks[i][0].phrase.text for i in span if stacks[i] and len(stacks[i][-1].span) == 1
        ]
        off = _off_centre(phrase, columns, span)
        return (
            1
            - 3 * is_cut
            + 0.9 * math.pow(len(span), 0.8)
            - 0.8 * off
            - 0.3 * (len(names) - len(set(names)))
        )

    @cache
    def best(n: int, start: int) -> tuple[float, tuple[range, ...]]:
        if n == len(phrases):
            return 0, ()
        at = nearest(columns, phrases[n])
        met = [i for i in under(columns, phrases[n]) if i] or [at]
        score, rest = best(n + 1, max(start, at + 1))
        options = [(score - 100, (range(at, at + 1), *rest))]
        for first in range(max(start, 1, at - 12), at + 1):
            for last in range(at, min(len(columns), at + 13)):
                span = range(first, last + 1)
                if not taken.intersection(span):
                    score, rest = best(n + 1, last + 1)
                    missed = sum(i not in span for i in met)
                    options.append((score + worth(phrases[n], span) - missed, (span, *rest)))
        return max(options, key=lambda option: option[0])

    return best(0, 0)[1]
