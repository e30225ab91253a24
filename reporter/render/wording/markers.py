"""Carrying values and blocks through Markdown untouched, as private-use characters.

A value's punctuation is swapped for stand-ins that Markdown ignores, so it can never be markup,
wherever it lands. A table or a cross-reference travels as a numbered marker.
"""

import re
import string

_PLANE = 0xF0000
_HIDE = {ord(c): _PLANE + ord(c) for c in string.punctuation} | {ord(c): ord(" ") for c in "\n\r"}
_SHOW = {_PLANE + ord(c): ord(c) for c in string.punctuation}
_OPEN, _CLOSE = chr(_PLANE + 1), chr(_PLANE + 2)

# `{#id}` would open a Jinja comment.
ID_OPEN = chr(_PLANE + 3)
MARKER = re.compile(f"{_OPEN}(\\d+){_CLOSE}")
TRAILING_ID = re.compile(f"\\s*{ID_OPEN}([^{{}}]*)\\}}\\s*$")


def hide(text: str) -> str:
    return str(text).translate(_HIDE)


def show(text: str) -> str:
    return str(text).translate(_SHOW).replace(ID_OPEN, "{#")


def marker(index: int) -> str:
    return f"{_OPEN}{index}{_CLOSE}"
