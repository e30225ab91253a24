"""YAML to `Settings`. Nothing is converted here, so `no`, `010` and `1:30` stay as typed."""

import re
import unicodedata
from itertools import pairwise
from typing import Any

import yaml

from reporter.errors import InputError, Problem, Problems
from reporter.inputs import limits
from reporter.inputs.decoding import decode
from reporter.inputs.fields import Key
from reporter.inputs.folder import Folder
from reporter.inputs.settings import Note, Place, Settings
from reporter.resources import SHIPPED

_NOTE_KEYS = ("source", "estimated")
_NOTHING = ("", "~", "null", "Null", "NULL")
# No document can hold these, though a quoted YAML value can spell them.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Only for our own files: it has no guard against deep nesting, and its messages differ.
_QUICK = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader


def read_yaml(folder: Folder, name: str, settings: Settings, key: Key) -> None:
    """Read a file into `settings.values[key[0]]`."""
    text = decode(folder.read(name, limits.YAML_BYTES), name, folder)
    settings.values[key[0]] = parse_yaml(text, name, settings, key)


def parse_yaml(text: str, name: str, settings: Settings, key: Key) -> Any:
    """The tree in some text. Its places and notes go into `settings`, under `key`."""
    reader = _Reader(name, settings)
    settings.places[key] = Place(name)
    # Text pasted from a web page or a word processor is indented with no-break spaces.
    text = re.sub(r"(?m)^[ \u00a0]+|(?<=:)\u00a0", lambda found: " " * len(found[0]), text)
    try:
        node = yaml.compose(text, _QUICK if name.startswith(SHIPPED) else yaml.BaseLoader)
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise InputError(_syntax_problem(error, name)) from None
    except RecursionError:
        raise InputError(_too_deep(name)) from None
    tree = None if node is None else reader.read(node, key, depth=0)
    reader.problems.raise_any()
    return tree


class _Reader:
    def __init__(self, name: str, settings: Settings) -> None:
        self.name, self.settings = name, settings
        self.problems = Problems()
        self.count = 0

    def read(self, node: yaml.Node, key: Key, depth: int) -> Any:
        self.count += 1
        if depth > limits.YAML_DEPTH:
            raise InputError(_too_deep(self.name))
        if self.count > limits.YAML_VALUES:
            message = f"The file expands to more than {limits.YAML_VALUES:,} values."
            raise InputError(Problem(message, "Use fewer aliases, or a table.", self.name))
        if not re.fullmatch(r"tag:yaml.org,2002:(str|seq|map)", node.tag):
            self._report(node, key, "Tags that start with ! are not read.", "Remove the tag.")
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, key, depth)
        if isinstance(node, yaml.SequenceNode):
            self._check_commas(node.value, key)
            for i, item in enumerate(node.value):
                self._place(item, (*key, str(i)))
            return [self.read(item, (*key, str(i)), depth + 1) for i, item in enumerate(node.value)]
        is_plain = not getattr(node, "style", None)
        if UNPRINTABLE.search(node.value):
            remedy = "In a file's name use /, or put single quotation marks round it."
            self._report(node, key, "A backslash here makes a control character.", remedy)
        return None if is_plain and node.value in _NOTHING else _composed(node.value)

    def _mapping(self, node: yaml.MappingNode, key: Key, depth: int) -> Any:
        self._check_commas([part for pair in node.value for part in pair], key)
        entries: dict[str, tuple[yaml.Node, yaml.Node]] = {}
        for name, value in node.value:
            if not isinstance(name, yaml.ScalarNode):
                remedy = "Put text that starts with { or [ in quotation marks."
                self._report(name, key, "A name is needed before the colon.", remedy)
            elif (text := _composed(UNPRINTABLE.sub("", name.value)).strip()) in entries:
                lines = f"lines {_line(entries[text][0])} and {_line(name)}"
                self._report(name, (*key, text), f"This is given twice, on {lines}.", "Keep one.")
            else:
                entries[text] = (name, value)
        merged = self._merged(entries.pop("<<")[1], key, depth) if "<<" in entries else {}
        note = {n: self._note(entries.pop(n)[1], (*key, n)) for n in _NOTE_KEYS if n in entries}
        if note:
            self.settings.notes[key] = Note(**note)
        if list(entries) == ["value"] and not merged:
            self._place(entries["value"][0], key)
            return self.read(entries["value"][1], key, depth + 1)
        for text, (name, _) in entries.items():
            self._place(name, (*key, text))
        own = {text: self.read(v, (*key, text), depth + 1) for text, (_, v) in entries.items()}
        return merged | own

    def _merged(self, node: yaml.Node, key: Key, depth: int) -> dict[str, Any]:
        """What `<<: *name` brings in. Of several, the first wins."""
        merged: dict[str, Any] = {}
        for part in reversed(node.value if isinstance(node, yaml.SequenceNode) else [node]):
            if isinstance(group := self.read(part, key, depth + 1), dict):
                merged |= group
            else:
                self._report(part, key, "Only a group of settings can follow '<<'.", "Name one.")
        return merged

    def _note(self, node: yaml.Node, key: Key) -> str:
        if node.value == "" and key[-1] == "estimated":
            self._report(node, key, "The reason is missing.", "Say why it had to be estimated.")
        if isinstance(node, yaml.ScalarNode) and node.value.lower() not in ("no", "false"):
            return " ".join(_composed(UNPRINTABLE.sub(" ", node.value)).split())
        self._report(node, key, "A note is a sentence.", "Write one, or remove the line.")
        return ""

    def _check_commas(self, nodes: list[yaml.Node], key: Key) -> None:
        """Inside brackets, YAML takes the comma of `1,000` or `2,5%` as the end of a value."""
        for left, right in pairwise(nodes):
            if (
                isinstance(left, yaml.ScalarNode)
                and isinstance(right, yaml.ScalarNode)
                and not (left.style or right.style)
                and right.start_mark.index == left.end_mark.index + 1
                and re.fullmatch(r"\D{0,4}\d{1,3}", left.value)
                and re.fullmatch(r"\d{3}(\.\d+)?|\d+ ?%|0\d+", right.value)
            ):
                message = f"Inside brackets, commas split '{left.value},{right.value}' in two."
                remedy = "Leave the commas out of numbers, or put a space after each separator."
                self._report(left, key, message, remedy)
                return

    def _place(self, node: yaml.Node, key: Key) -> None:
        self.settings.places[key] = Place(self.name, _line(node))

    def _report(self, node: yaml.Node, key: Key, message: str, remedy: str) -> None:
        self.problems.append(Problem(message, remedy, self.name, _line(node), ".".join(key)))


def _composed(text: str) -> str:
    """With accents joined to their letters, as tables are read, so that names match."""
    return unicodedata.normalize("NFC", text)


def _line(node: yaml.Node) -> int:
    return node.start_mark.line + 1


def _too_deep(name: str) -> Problem:
    message = f"Settings are nested more than {limits.YAML_DEPTH} deep, or refer to themselves."
    return Problem(message, "Flatten them.", name)


def _syntax_problem(error: Exception, name: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    cause = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
    remedy = "Indent with spaces, not tabs, and put text that holds a colon in quotation marks."
    return Problem(f"This is not valid YAML: {cause}.", remedy, name, mark and mark.line + 1)
