"""Bytes to text."""

import codecs
import re

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder

_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8"),
)
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
# Western words never have four accented letters together; words in other scripts do.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")


def decode(
    content: bytes,
    name: str,
    folder: Folder,
    encoding: str | None = None,
    remedy: str = "Save it as UTF-8.",
) -> str:
    """Use a byte-order mark, else the stated encoding, else UTF-8, else Windows-1252."""
    known = _marked(content) or encoding
    try:
        return content.decode(known or "utf-8").lstrip("\ufeff")
    except UnicodeError as error:
        at = getattr(error, "start", 0)
    if known:
        message = f"The file is not {known} text throughout."
    elif foreign := _NOT_WESTERN.search(content):
        message, at = "The file's encoding is neither UTF-8 nor Windows-1252.", foreign.start()
    elif _UTF8_LETTER.search(content):
        message = "The file mixes UTF-8 with another encoding."
    else:
        folder.warn(Problem("Read as Windows-1252, which may show letters wrongly.", remedy, name))
        return content.decode("cp1252")
    raise InputError(Problem(message, remedy, name, content.count(b"\n", 0, at) + 1))


def _marked(content: bytes) -> str | None:
    for marks, encoding in _MARKS:
        if content.startswith(marks):
            return encoding
    # Without a mark, UTF-16 still shows: every other byte of Western text is zero.
    even, odd = content[0:40:2], content[1:40:2]
    if odd and not any(odd) and all(even):
        return "utf-16-le"
    return "utf-16-be" if odd and not any(even) and all(odd) else None
