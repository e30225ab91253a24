"""Editing a YAML file as text, so that the author's comments and layout stay as they are."""

import json
import re

import yaml

from reporter.inputs.fields import Key

Entry = tuple[yaml.Node, yaml.Node]  # a name and its value


class YamlText:
    def __init__(self, text: str) -> None:
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._text = text.replace("\r\n", "\n")

    @property
    def text(self) -> str:
        return self._text.replace("\n", self._newline)

    def has(self, key: Key) -> bool:
        return self._entry(key) is not None

    def set(self, key: Key, value: str) -> None:
        """Replace a single value, or add it to its group."""
        if entry := self._entry(key):
            node = _without_notes(entry[1])
            start, end = node.start_mark.index, self._end(node)
            self._splice(start, end, " " * (start == end) + scalar(value))
        else:
            self.add(key[:-1], f"{key[-1]}: {scalar(value)}")

    def add(self, group: Key, lines: str) -> None:
        """Add settings at the end of a group."""
        node = self._node(group)
        assert isinstance(node, yaml.MappingNode)
        end = self._end(node.value[-1][1])
        if node.flow_style:
            tree = yaml.load(lines, yaml.BaseLoader)
            self._splice(end, end, f", {_inline(tree)[1:-1]}")
            return
        indent, end = " " * node.value[0][0].start_mark.column, self._line_end(end)
        self._splice(end, end, "".join(f"\n{line and indent}{line}" for line in lines.split("\n")))

    def insert(self, key: Key, after: int, value: str) -> None:
        """Put a value into a list, after the item in this position."""
        node = self._node(key)
        assert isinstance(node, yaml.SequenceNode)
        end = self._end(node.value[after])
        if node.flow_style:
            self._splice(end, end, f", {scalar(value)}")
        else:
            end = self._line_end(end)
            self._splice(end, end, f"\n{' ' * node.start_mark.column}- {scalar(value)}")

    def remove(self, key: Key, keep_as_comment: bool = False) -> None:
        if (entry := self._entry(key)) is None:
            return
        start, end = entry[0].start_mark.index, self._end(entry[1])
        if getattr(self._node(key[:-1]), "flow_style", False):
            comma = re.compile(r"\s*,[ \t]*").match(self._text, end)
            self._splice(start, comma.end() if comma else end, "")
            return
        column = entry[0].start_mark.column
        start, end = start - column, self._line_end(end)
        lines = self._text[start:end].split("\n") if keep_as_comment else []
        self._splice(start, end + 1, "".join(f"{x[:column]}# {x[column:]}\n" for x in lines))

    def _splice(self, start: int, end: int, new: str) -> None:
        self._text = self._text[:start] + new + self._text[end:]

    def _line_end(self, index: int) -> int:
        found = self._text.find("\n", index)
        return len(self._text) if found < 0 else found

    def _end(self, node: yaml.Node) -> int:
        """Just past a value's last character. YAML's own mark takes in what follows a block."""
        if isinstance(node, yaml.CollectionNode) and not node.flow_style:
            last = node.value[-1]
            return self._end(last[1] if isinstance(last, tuple) else last)
        start = node.start_mark.index
        return int(start + len(self._text[start : node.end_mark.index].rstrip()))

    def _node(self, key: Key) -> yaml.Node | None:
        if not key:
            root: yaml.Node | None = yaml.compose(self._text, yaml.BaseLoader)
            return root
        entry = self._entry(key)
        return _without_notes(entry[1]) if entry else None

    def _entry(self, key: Key) -> Entry | None:
        parent = self._node(key[:-1])
        if isinstance(parent, yaml.SequenceNode) and key[-1].isdigit():
            item = parent.value[int(key[-1])]
            return item, item
        return _child(parent, key[-1])


def scalar(text: str) -> str:
    """Text as YAML reads it back, in quotation marks only where it needs them."""
    is_plain = re.fullmatch(r"[\w.][\w ./%'$()-]*(?<! )", text) and text != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _inline(tree: object) -> str:
    if isinstance(tree, dict):
        return "{" + ", ".join(f"{scalar(k)}: {_inline(v)}" for k, v in tree.items()) + "}"
    return scalar(str(tree)) if tree else "null"


def _child(node: yaml.Node | None, name: str) -> Entry | None:
    if not isinstance(node, yaml.MappingNode):
        return None
    own = next((entry for entry in node.value if entry[0].value == name), None)
    merged = next((value for key, value in node.value if key.value == "<<"), None)
    return own or _child(merged, name)


def _without_notes(node: yaml.Node) -> yaml.Node:
    """A value may be given as `{value: …, source: …}`."""
    if isinstance(node, yaml.MappingNode):
        names = {key.value for key, _ in node.value} - {"source", "estimated"}
        if names == {"value"} and (entry := _child(node, "value")):
            return entry[1]
    return node
