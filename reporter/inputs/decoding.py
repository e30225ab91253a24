"""Bytes to text."""

import codecs

from reporter.errors import InputError, Problem
from reporter.inputs.folder import Folder


def decode(content: bytes, name: str, folder: Folder, encoding: str | None = None) -> str:
    """Use the stated encoding, else a byte-order mark, else UTF-8, else Windows-1252."""
    if encoding is None and content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    try:
        return content.decode(encoding or "utf-8-sig")
    except (UnicodeDecodeError, LookupError):
        if encoding:
            problem = Problem(f"The file is not {encoding} text.", "Save it as UTF-8.", name)
            raise InputError(problem) from None
    folder.warn(Problem("Read as Windows-1252.", "If letters look wrong, save it as UTF-8.", name))
    return content.decode("cp1252", errors="replace")
