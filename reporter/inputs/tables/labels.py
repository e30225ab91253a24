"""Columns of text, choices, whole numbers, years and ages."""

import re
from collections.abc import Callable, Mapping

import numpy as np

from reporter.inputs.names import plain_heading
from reporter.inputs.parsing import parse_age_band, year_of
from reporter.inputs.tables import numbers
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.converted import Converted, convert, convert_rest, matching
from reporter.inputs.tables.grid import Texts
from reporter.inputs.tables.source import DecimalMark, setting
from reporter.inputs.tables.tidying import figure, quoted, refuse_error, tidy

_PLAIN_ID = re.compile(r"[A-Za-z_/-]*\d[\w/-]*", re.ASCII)


def parse_text(typed: str) -> str | None:
    text = tidy(typed)
    refuse_error(text)
    if text.lower() in ("", "-", "–", "—", "n/a", "null"):
        return None
    # An id that has been through a spreadsheet's number cell.
    return text.partition(".")[0] if re.fullmatch(r"\d+\.0+", text) else text


def read_text(cells: Texts) -> Converted:
    """Ids are all different, and most need no tidying."""
    is_plain = matching(_PLAIN_ID, cells)
    return convert_rest(cells, parse_text, np.where(is_plain, cells, ""), is_plain)


def read_choice(cells: Texts, column: Column, codes: Mapping[str, str]) -> Converted:
    names = list(column.choices)
    known = {
        plain_heading(s): i for i, name in enumerate(names) for s in (*column.choices[name], name)
    }
    coded = {tidy(code).casefold(): names.index(name) for code, name in codes.items()}

    def parse(typed: str) -> int | None:
        if (code := (parse_text(typed) or tidy(typed)).casefold()) in coded:
            return coded[code]
        text = figure(typed)
        if text and plain_heading(text) in known and "?" not in text:
            return known[plain_heading(text)]
        if not text:
            return known.get(plain_heading(typed))  # a choice may itself be called `none`
        example = setting(f"codes: {{{column.name}: {{{text[:30]}: <its meaning>}}}}")
        raise ValueError(
            f"{quoted(typed)} is not one of {', '.join(names)}. Correct it, or {example}."
        )

    return convert(cells, parse, np.array(-1))


def read_whole(cells: Texts, column: Column, mark: DecimalMark) -> Converted:
    parse = _WHOLE[column.kind]
    return convert(cells, lambda text: parse(text, mark), np.array(0))


def _integer(typed: str, mark: DecimalMark) -> int | None:
    number = numbers.parse_cell(re.sub(r"[.,]0{1,2}$", "", typed), mark)
    if number is not None and not number.is_integer():
        raise ValueError(f"{quoted(typed)} is not a whole number. Write one.")
    return None if number is None else int(number)


def _year(typed: str, mark: DecimalMark) -> int | None:
    text = re.sub(r"(?i)^FY ?", "", figure(typed))
    if re.fullmatch(r"\d{4} ?[-/] ?(\d\d|\d{4})", text, re.ASCII):
        if year := year_of(text):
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
