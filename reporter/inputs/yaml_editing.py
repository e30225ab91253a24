"""Editing a YAML file with ruamel.yaml, so that the author's comments and layout stay."""

import io
import json
import re
import textwrap
from contextlib import suppress
from difflib import SequenceMatcher

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import FoldedScalarString, LiteralScalarString, PlainScalarString

from reporter.inputs.fields import Key


class YamlText:
    def __init__(self, text: str) -> None:
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._text = text.replace("\r\n", "\n")

    @property
    def text(self) -> str:
        return self._text.replace("\n", self._newline)

    def has(self, key: Key) -> bool:
        _, group = self._open(key[:-1])
        return isinstance(group, CommentedMap) and key[-1] in group

    def set(self, key: Key, value: str) -> None:
        """Replace a single value, or add it to its group."""
        tree, group = self._open(key[:-1])
        if isinstance(group, CommentedMap) and key[-1] not in group:
            self.add(key[:-1], f"{key[-1]}: {scalar(value)}")
            return
        assert isinstance(group, CommentedMap | CommentedSeq)
        name = int(key[-1]) if isinstance(group, CommentedSeq) else key[-1]
        if _has_notes(group[name]):
            group, name = group[name], "value"
        was_block = isinstance(group[name], FoldedScalarString | LiteralScalarString)
        if was_block and (following := group.ca.items.get(name, [None] * 4)[2]):
            following.value = "\n" + following.value  # the block held the end of its own line
        group[name] = _styled(value)
        self._save(tree)

    def insert(self, key: Key, after: int, value: str) -> None:
        """Put a value into a list, after the item in this position."""
        tree, items = self._open(key)
        assert isinstance(items, CommentedSeq)
        items.insert(after % len(items) + 1, _styled(value))
        self._save(tree)

    # ruamel.yaml ties a comment to the entry above it, so adding or deleting an entry would
    # displace the comment that introduces the next. Outside brackets, these two edit whole lines.

    def add(self, key: Key, lines: str) -> None:
        """Add settings at the end of a group."""
        tree, group = self._open(key)
        assert isinstance(group, CommentedMap)
        if group.fa.flow_style():
            group.update(_load(lines))
            self._save(tree)
            return
        text, (line, column, *_) = self._text.split("\n"), max(group.lc.data.values())
        text.insert(_end_of_entry(text, line, column), textwrap.indent(lines, " " * column))
        self._text = "\n".join(text)

    def remove(self, key: Key, keep_as_comment: bool = False) -> None:
        tree, group = self._open(key[:-1])
        if not isinstance(group, CommentedMap) or key[-1] not in (group.lc.data or ()):
            return
        if group.fa.flow_style():
            del group[key[-1]]
            self._save(tree)
            return
        text, (line, column) = self._text.split("\n"), group.lc.key(key[-1])
        entry = slice(line, _end_of_entry(text, line, column))
        text[entry] = [f"{x[:column]}# {x[column:]}" for x in text[entry] if keep_as_comment]
        self._text = "\n".join(text)

    def cut(self, key: Key) -> str:
        """Remove an entry, and give back its lines."""
        before = self._text.split("\n")
        self.remove(key)
        after = self._text.split("\n")
        start = next((i for i, line in enumerate(after) if line != before[i]), len(after))
        return "\n".join(before[start : start + len(before) - len(after)])

    def remove_comment(self, opening: str) -> None:
        """The comment that starts with these words, up to the next blank line or setting."""
        self._text = re.sub(rf"(?m)^{re.escape(opening)}.*\n(?: *#.*\n)*", "", self._text)

    def append(self, lines: str) -> None:
        """Add to the end of the file, after any comments there."""
        self._text = self._text.rstrip("\n") + "\n" + lines.rstrip("\n") + "\n"

    def _open(self, key: Key) -> tuple[object, object]:
        """The whole file, and the part of it that the key names."""
        tree = part = _load(self._text)
        for name in key:
            if isinstance(part, CommentedSeq):
                part = part[int(name)] if name.isdigit() else None
            else:
                part = part.get(name) if isinstance(part, CommentedMap) else None
            if isinstance(part, CommentedMap) and _has_notes(part):
                part = part["value"]
        return tree, part

    def _save(self, tree: object) -> None:
        """ruamel.yaml joins wrapped lines and evens out spaces: undo that away from the edit."""
        tidied, typed = _dump(_load(self._text)).splitlines(True), self._text.splitlines(True)
        self._text = _dump(tree)
        meaning = _load(self._text)
        for change, a, b, c, d in SequenceMatcher(None, tidied, typed, False).get_opcodes():
            restored = self._text.replace("".join(tidied[a:b]), "".join(typed[c:d]), 1)
            with suppress(YAMLError):
                if change == "replace" and _load(restored) == meaning:
                    self._text = restored


def scalar(text: str) -> str:
    """Text as YAML reads it back, in quotation marks only where it needs them."""
    is_plain = re.fullmatch(r"[\w.][\w ./%'$()-]*(?<! )", text) and text != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


class _AsTyped(VersionedResolver):
    """Leaves `010`, `no` and dates as text. Only `<<` and an empty value mean something."""

    @property
    def versioned_resolver(self) -> dict[str, object]:
        usual = super().versioned_resolver
        return {first: usual[first] for first in ("<", "")}


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AsTyped, True, 1_000_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _load(text: str) -> object:
    return _yaml().load(text)


def _dump(tree: object) -> str:
    text = io.StringIO()
    _yaml().dump(tree, text)
    return text.getvalue()


def _styled(value: str) -> object:
    """Without a style of its own, a value takes the quotation marks of the one it replaces."""
    return PlainScalarString(value) if scalar(value) == value else _load(scalar(value))


def _has_notes(value: object) -> bool:
    """A value may be given as `{value: …, source: …}`."""
    return isinstance(value, CommentedMap) and {*value} - {"source", "estimated"} == {"value"}


def _end_of_entry(lines: list[str], start: int, column: int) -> int:
    """The line after an entry's last, leaving out the comments and blank lines that follow."""
    end = start + 1
    for number, line in enumerate(lines[end:], end):
        if line.strip()[:1] in ("", "#"):
            continue
        if not re.match(rf" {{{column}}}( |- |-$)| *[]}}]", line):
            break
        end = number + 1
    return end
