"""Telling the files that hold people's records, so that none is copied into an output."""

import re
from collections.abc import Collection, Iterator

from reporter.errors import InputError
from reporter.inputs.folder import Folder
from reporter.inputs.names import plain_heading

_RECORD_SETTINGS = {"census", "records", "exits", "contributors", "pensioners"}
_ID = re.compile(r"(member|employee|emp|staff|pension|pensioner|payroll)(id|no|number)|surname")
_BIRTH = re.compile(r"(dob|dateofbirth|birthdate|born|birthday)(ddmmyyyy|mmddyyyy)?")
_DETAIL = re.compile(r"salary|pay|pension|earnings|wage|sex|gender|exit|hire")
_SEARCHED_ROWS = 60


def holds_records(folder: Folder, settings: object, file: str, sheet: str | None = None) -> bool:
    """Whether a file has the headings of members' records, or is named as such by any setting.

    With `sheet`, only that one of a workbook's sheets counts; "" is the first.
    """
    from reporter.inputs.tables.files import read_cells

    try:
        sheets = read_cells(folder, file)
    except InputError:
        sheets = {}  # it is no table, or its faults are reported where it is used
    if sheet is not None and len(sheets) > 1:
        chosen = (rows for name, rows in sheets.items() if name.casefold() == sheet.casefold())
        return _has_record_headings(next(chosen, next(iter(sheets.values()))))
    # By content, since one file may be named in two ways, or copied.
    named = {folder.hashes.get(name) for name in texts_under(settings, _RECORD_SETTINGS)} - {None}
    return folder.hashes.get(file) in named or any(map(_has_record_headings, sheets.values()))


def texts_in(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts_in(item)


def texts_under(value: object, names: Collection[str]) -> Iterator[str]:
    """The texts beneath any key that is one of these names, or has one between its dots."""
    if isinstance(value, dict):
        for key, item in value.items():
            is_named = any(part in names for part in str(key).split("."))
            yield from texts_in(item) if is_named else texts_under(item, names)
    elif isinstance(value, list):
        for item in value:
            yield from texts_under(item, names)


def _has_record_headings(rows: list[list[str]]) -> bool:
    for row in rows[:_SEARCHED_ROWS]:
        headings = [plain_heading(cell) for cell in row]
        personal = [h for h in headings if _ID.fullmatch(h) or _BIRTH.fullmatch(h)]
        details = [h for h in headings if h not in personal and _DETAIL.search(h)]
        if len(personal) > 1 or (personal and details):
            return True
    return False
