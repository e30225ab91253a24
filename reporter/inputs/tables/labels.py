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

# What each byte says about a cell: 1, a digit; 2, that it may need tidying.
_BYTE_KINDS = bytes(
    1 if chr(b) in "0123456789" else 0 if re.fullmatch(r"[\0A-Za-z_/-]", chr(b)) else 2
    for b in range(256)
)


def parse_text(typed: str) -> str | None:
    text = tidy(typed)
    refuse_error(text)
    if text.lower() in ("", "-", "–", "—", "n/a", "null"):
        return None
    # An id that has been through a spreadsheet's number cell.
    return text.partition(".")[0] if re.fullmatch(r"\d+\.0+", text) else text


def read_text(cells: Cells) -> Converted:
    """Ids such as `M0012` need no tidying, and are read together."""
    matrix = cells.matrix()
    kinds = np.frombuffer(matrix.tobytes().translate(_BYTE_KINDS), dtype="<u8")
    found = np.bitwise_or.reduce(kinds.reshape(len(cells), matrix.shape[1] // 8), axis=1)
    is_id = (found != 0) & (found & np.uint64(0x0202020202020202) == 0) & (cells.lengths <= WIDEST)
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
