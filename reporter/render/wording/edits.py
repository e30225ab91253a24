"""`text/edits.yaml`: changes to single sentences, made once the review has been written.

An edit knows its sentence by the words alone, and `{{ 1 }}` stands for the first figure in it. So
the figures stay live, and if the results call for another sentence the edit lapses and says so.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, groupby
from typing import Self

from pydantic import Field, model_validator

from reporter.inputs.review import ReviewSource
from reporter.inputs.schema import Date, Section
from reporter.inputs.settings import Settings
from reporter.inputs.yaml_file import read_yaml
from reporter.render import content as c
from reporter.render.content import Span, Text
from reporter.render.grid import curled
from reporter.render.wording.faults import Faults
from reporter.render.wording.tokens import FOOTNOTE, Token, sentences_of, tokens_of, wording_of

FILE = "text/edits.yaml"
_PLACEHOLDER = re.compile(r"\{\{\s*(\d+)\s*\}\}")


class Edit(Section):
    section: str = Field(title="The id of the chapter or section")
    was: str = Field(default="", title="The sentences to change")
    now: str | None = Field(default=None, title="Their new words; nothing deletes them")
    after: str = Field(default="", title="A sentence of the paragraph that a new one follows")
    add: str = Field(default="", title="A new paragraph")
    item: bool = Field(default=False, title="Whether it is a new item of a list")
    written_for: Date | None = Field(default=None, title="The valuation date of the draft")

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if bool(self.was) == bool(self.add):
            raise ValueError("Give 'was' and 'now', or else 'add'.")
        figures = range(1, sum(token.is_figure for token in tokens_of(self.was)) + 1)
        for number in _PLACEHOLDER.findall(f"{self.now} {self.add}"):
            if int(number) not in figures:
                raise ValueError(f"'was' has no figure {number}. Remove it from the new words.")
        return self


class _Edits(Section):
    edits: tuple[Edit, ...] = Field(default=(), title="Edits")


def make_edits(review: ReviewSource, parts: list[c.Part], faults: Faults) -> None:
    """In order, so that a later edit may change the words of an earlier one."""
    if not review.folder.exists(FILE):
        return
    settings = Settings()
    with faults.gather():
        read_yaml(review.folder, FILE, settings, ("text",))
        for n, edit in enumerate(settings.validate(_Edits, ("text",)).edits):
            problem = partial(settings.problem, ("text", "edits", str(n)))
            if not make_edit(edit, parts):
                message = f"'{edit.section}' no longer has these words, so the edit is not made."
                review.folder.warn(problem(message, "Bring it up to date, or remove it."))
            elif edit.written_for not in (None, review.about.valuation_date):
                report = faults.append if review.about.status == "final" else review.folder.warn
                message = f"This edit was written for the review at {edit.written_for}."
                report(problem(message, "Remove its 'written_for' line to confirm it."))


def make_edit(edit: Edit, parts: list[c.Part]) -> bool:
    """False if its section does not have the words."""
    for blocks, block in _in_section(parts, edit.section):
        for text, keep in _texts(block):
            found = _find(tokens_of(edit.was or edit.after), text)
            if found is None:
                continue
            if edit.add:
                _add(edit, blocks, block)
            elif changed := _reworded(text, found, edit.now or ""):
                keep(changed)
            elif isinstance(block, c.Paragraph) and text is block.text:
                c.remove(blocks, [block])
            elif isinstance(block, c.Heading):
                return False
            else:
                keep([])
            return True
    return False


def _in_section(parts: list[c.Part], section: str) -> Iterator[tuple[list[c.Block], c.Block]]:
    """Each block under that heading and before the next, with the blocks of its chapter."""
    current = ""
    for part in parts:
        for block in c.walk(part.blocks):
            if isinstance(block, c.Heading) and is_named(block.id):
                current = block.id
            if current == section:
                yield part.blocks, block


def is_named(heading_id: str) -> bool:
    """A heading that was given no id has one made up, which is not stable."""
    return bool(heading_id) and ":" not in heading_id


def _texts(block: c.Block) -> Iterator[tuple[Text, Callable[[Text], None]]]:
    """A block's own texts and footnotes, each with the way to change it. Never a table's cells."""
    if isinstance(block, c.Exhibit):
        for name, words in (("title", block.title), ("note", block.note)):
            yield [Span(words)], partial(_set_plain, block, name)
    own = [block.text] if isinstance(block, c.Paragraph | c.Heading) else []
    own += [block.title] if isinstance(block, c.Panel | c.Finding) else []
    own += [term for term, _ in block.entries] if isinstance(block, c.Definitions) else []
    for text in [*own, *(span.footnote for t in own for span in t if span.footnote)]:
        yield text, partial(text.__setitem__, slice(None))


def _set_plain(exhibit: c.Exhibit, name: str, text: Text) -> None:
    setattr(exhibit, name, c.plain(text))


def _characters(text: Text) -> list[Span]:
    """A span for each character, which keeps its style or its link wherever it goes."""
    return [
        each
        for span in text
        for each in ([span] if span.footnote else [replace(span, text=x) for x in span.text])
    ]


def _find(wanted: list[Token], text: Text) -> list[Token] | None:
    """The first run of whole sentences with these words."""
    tokens = tokens_of("".join(FOOTNOTE if s.footnote else s.text for s in _characters(text)))
    bounds = [0, *accumulate(map(len, sentences_of(tokens)))]
    for start in bounds:
        run = tokens[start : start + len(wanted)]
        if start + len(wanted) in bounds and wording_of(run) == wording_of(wanted):
            return run
    return None


def _reworded(text: Text, old: list[Token], now: str) -> Text:
    """A word that stays keeps its style. A new one takes that of the old word nearest to it."""
    characters = _characters(text)

    def spans(token: Token) -> Text:
        return characters[token.start : token.start + len(token.text)]

    figures, ahead = [token for token in old if token.is_figure], list(old)
    style, new = replace(spans(old[0])[0], link="", footnote=None), list[Span]()
    for token in tokens_of(curled(now).strip()):
        number = _PLACEHOLDER.fullmatch(token.text)
        same = next((t for t in ahead[:8] if not t.is_figure and t.key == token.key), None)
        if kept := figures[int(number[1]) - 1] if number else same:
            ahead = ahead[ahead.index(kept) + 1 :] if kept in ahead else ahead
            if not kept.is_figure or not spans(kept)[0].link:
                style = replace(spans(kept)[-1], link="", footnote=None)
        new += [replace(style, text=" ")] * bool(token.space)
        new += spans(kept) if kept else [replace(style, text=token.text)]
    start, end = old[0].start, old[-1].start + len(old[-1].text)
    before, after = characters[:start], characters[end:]
    if not new:  # the space beside a deleted sentence goes with it
        before, after = (before, after[1:]) if after else (before[:-1], after)
    return _joined([*before, *new, *after])


def _joined(characters: Text) -> Text:
    return [
        replace(style, text="".join(span.text for span in run))
        for style, run in groupby(characters, lambda span: replace(span, text=""))
    ]


def _add(edit: Edit, blocks: list[c.Block], anchor: c.Block) -> None:
    """After the anchor, or after the whole list that holds it unless this is another item."""
    paragraph = c.Paragraph([Span(curled(edit.add))])
    for place, block in enumerate(blocks):
        if not any(inner is anchor for inner in c.walk([block])):
            continue
        if block is anchor and isinstance(block, c.Panel | c.Finding):
            block.blocks.insert(0, paragraph)
        elif block is anchor or (isinstance(block, c.Bullets) and not edit.item):
            blocks.insert(place + 1, paragraph)
        else:
            for at, inner in enumerate(c.nested(block)):
                if isinstance(block, c.Bullets) and any(each is anchor for each in inner):
                    return block.items.insert(at + 1, [paragraph])
                _add(edit, inner, anchor)
        return None
