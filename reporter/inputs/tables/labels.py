"""Columns of text, choices, whole numbers, years and ages."""

import re
from collections.abc import Callable, Mapping

import numpy as np

from reporter.inputs.parsing import parse_age_band
from reporter.inputs.tables import numbers
from reporter.inputs.tables.cells import (
    WIDEST,
    Cells,
    Converted,
    convert,
    figure,
    merge,
    quoted,
    refuse_error,
    tidy,
)
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.header import plain
from reporter.inputs.tables.source import DecimalMark, setting

# What each byte says about a cell.
_DIGIT, _SPACE, _POINT, _ODD = 1, 2, 4, 8
_BYTE_KINDS = bytes(
    {" ": _SPACE, ".": _POINT}.get(c, _DIGIT * c.isdigit())
    if re.fullmatch(r"[\0A-Za-z0-9 ._/-]", c)
    else _ODD
    for c in map(chr, range(256))
)


def parse_text(typed: str) -> str | None:
    text = tidy(typed)
    refuse_error(text)
    if text.lower() in ("", "-", "–", "—", "n/a", "null"):
        return None
    # An id that has been through a spreadsheet's number cell.
    return text.partition(".")[0] if re.fullmatch(r"\d+\.0+", text) else text


def read_text(cells: Cells) -> Converted:
    """Ids, which are all different, are tidied together; other texts once each by `parse_text`."""
    matrix = cells.matrix()
    kinds = np.frombuffer(matrix.tobytes().translate(_BYTE_KINDS), dtype=np.uint8)
    found = np.zeros(len(cells), dtype=np.uint8)
    for column in kinds.reshape(matrix.shape).T:
        found |= column
    is_id = (found & (_DIGIT | _ODD) == _DIGIT) & (cells.lengths <= WIDEST)
    texts = matrix.view(f"S{matrix.shape[1]}")[:, 0]  # a change to these changes the matrix
    if (spaced := np.flatnonzero(is_id & (found & _SPACE > 0))).size:
        texts[spaced] = np.strings.strip(texts[spaced])
        is_id[spaced] = np.strings.find(texts[spaced], b"  ") < 0
    if (pointed := np.flatnonzero(is_id & (found & _POINT > 0))).size:
        whole = np.strings.replace(texts[pointed], b".0", b"", 1)
        is_id[pointed] = np.strings.endswith(texts[pointed], b".0") & np.strings.isdigit(whole)
        texts[pointed] = whole
    lines = np.pad(matrix[is_id], ((0, 0), (0, 1)), constant_values=ord("\n"))
    ids = lines.tobytes().translate(None, b"\0").decode().split("\n")
    values = np.empty(len(cells), dtype=object)
    values[is_id] = np.fromiter(ids, dtype=object, count=len(lines))
    rest = np.flatnonzero(~is_id)
    blank = np.array("", dtype=object)
    return merge(values, rest, convert(*cells.take(rest).distinct(), parse_text, blank))


def read_choice(cells: Cells, column: Column, codes: Mapping[str, str]) -> Converted:
    names = list(column.choices)
    known = {plain(s): i for i, name in enumerate(names) for s in (*column.choices[name], name)}
    coded = {tidy(code).casefold(): names.index(name) for code, name in codes.items()}

    def parse(typed: str) -> int | None:
        if (code := (parse_text(typed) or tidy(typed)).casefold()) in coded:
            return coded[code]
        text = figure(typed)
        if text and plain(text) in known and "?" not in text:
            return known[plain(text)]
        if not text:
            return known.get(plain(typed))  # a choice may itself be called `none`
        example = setting(f"codes: {{{column.name}: {{{text[:30]}: <its meaning>}}}}")
        raise ValueError(
            f"{quoted(typed)} is not one of {', '.join(names)}. Correct it, or {example}."
        )

    return convert(*cells.distinct(), parse, np.array(-1))


def read_whole(cells: Cells, column: Column, mark: DecimalMark) -> Converted:
    parse = _WHOLE[column.kind]
    return convert(*cells.distinct(), lambda text: parse(text, mark), np.array(0))


def _integer(typed: str, mark: DecimalMark) -> int | None:
    number = numbers.parse_cell(re.sub(r"[.,]0{1,2}$", "", typed), mark)
    if number is not None and not number.is_integer():
        raise ValueError(f"{quoted(typed)} is not a whole number. Write one.")
    return None if number is None else int(number)


def _year(typed: str, mark: DecimalMark) -> int | None:
    text = re.sub(r"(?i)^FY ?", "", figure(typed))
    if span := re.fullmatch(r"(\d{4}) ?[-/] ?(\d\d|\d{4})", text, re.ASCII):
        year: int | None = int(span[1]) + 1
        if str(year).endswith(span[2]):
            return year
    elif day := re.fullmatch(r"(\d{4})-\d\d-\d\d", text, re.ASCII):
        return int(day[1])
    elif (year := _integer(text, mark)) is None or 1000 <= year <= 2400:
        return year
    raise ValueError(f"{quoted(typed)} is not a year. Write it like 2020 or 2019-20.")


def _age(typed: str, mark: DecimalMark) -> int | None:
    text = figure(typed)
    if re.fullmatch(r"[\d.,]*(e[+-]?\d+)?", text, re.IGNORECASE):
        return _integer(typed, mark)
    return parse_age_band(text)[0]


_WHOLE: dict[str, Callable[[str, DecimalMark], int | None]] = {
    "integer": _integer,
    "year": _year,
    "age": _age,
}
