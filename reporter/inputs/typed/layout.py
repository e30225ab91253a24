"""Finding the title, the headings and the rows of a table that was typed as it was printed."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from reporter.inputs.names import key_of, plain_name
from reporter.inputs.parsing import year_of
from reporter.inputs.typed.printed_numbers import is_figure
from reporter.inputs.typed.table import Heading
from reporter.inputs.units import factor_of, split_unit

# A row's line in the file, and its cells.
Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Layout:
    title: str
    factor: float | None  # given above the table, for all of it
    headings: list[Heading]
    factors: list[float | None]
    body: list[Line]
    skipped: list[str]  # headings within the table, and notes beneath it
    parents: Mapping[int, Sequence[str]] = field(default_factory=dict)  # the headings over a row


def find_layout(lines: list[Line]) -> Layout:
    """Raises ValueError where there is no table."""
    lines = _squared(lines)
    start = next((i for i, (_, cells) in enumerate(lines) if any(cells[1:])), None)
    if start is None:
        raise ValueError("There is no table here. It needs headings and at least two columns.")
    above, header = [cells[0] for _, cells in lines[:start]], [lines[start][1]]
    rest = lines[start + 1 :]
    while rest and len(header) < 3 and _continues_header(header[-1], rest):
        header.append(rest.pop(0)[1])
    figures = [cell for cell in header[0][1:] if is_figure(cell) and not year_of(cell)]
    if figures and (is_figure(header[0][0]) or any("." in f and "%" not in f for f in figures)):
        raise ValueError("The first row holds figures. Type the columns' headings above it.")
    body = [line for line in rest if any(line[1][1:])]
    if not body:
        raise ValueError("The table has headings but no rows. Type them, or remove it.")
    headings, factors = zip(*headings_of(_stacks(header)), strict=True)
    return Layout(
        re.sub(r"(?i)^table [\w.]*\d\W*", "", split_unit(above[0])[0]) if above else "",
        scale_in(above),
        list(headings),
        list(factors),
        body,
        [cells[0] for _, cells in rest if not any(cells[1:])],
        dict(enumerate(_parents(rest))),
    )


def scale_in(texts: Iterable[str]) -> float | None:
    """The first that is given, as in "($ millions)"."""
    return next(filter(None, (factor_of(text) or split_unit(text)[1] for text in texts)), None)


def _parents(lines: list[Line]) -> Iterator[tuple[str, ...]]:
    """For each row of figures, the last line above it that has none."""
    above: tuple[str, ...] = ()
    for _, cells in lines:
        if any(cells[1:]):
            yield above
        else:
            above = (cells[0],)


def _squared(lines: list[Line]) -> list[Line]:
    """Rows of one width, without empty columns, empty rows, or rules typed as dashes."""
    used = sorted({i for _, cells in lines for i, cell in enumerate(cells) if cell})
    return [
        (number, [cells[i] if i < len(cells) else "" for i in used])
        for number, cells in lines
        if any(cell.strip("-–—=_ ") for cell in cells)
    ]


def _continues_header(last: list[str], rest: list[Line]) -> bool:
    """Whether the next row holds units, or the headings beneath those that group them."""
    cells = rest[0][1]
    words = [cell for cell in cells[1:] if cell]
    if words and all(factor_of(w) is not None or re.fullmatch(r"[(\[]\D+[)\]]", w) for w in words):
        return True
    has_figures = any(is_figure(cell) for _, row in rest[1:6] for cell in row[1:])
    is_words = bool(words) and not any(is_figure(w) or not plain_name(w) for w in words)
    return is_words and has_figures and not (all(last[1:]) and cells[0] and last[0])


def _stacks(header: list[list[str]]) -> Iterator[list[str]]:
    """Each column's headings, from the top. One cell may hold several, as in "Men > Number"."""
    group = ""
    for place, stack in enumerate(zip(*header, strict=True)):
        # A heading over several columns is typed once, above the first of them.
        group = stack[0] or (group if place > 1 and len(stack) > 1 and stack[1] else "")
        yield [
            part for text in (group, *stack[1:]) for part in re.split(r" > (?=\D|.*\D|\d{4})", text)
        ]


def headings_of(stacks: Iterable[Sequence[str]]) -> list[tuple[Heading, float | None]]:
    """Each column's heading and scale."""
    headings = []
    for place, stack in enumerate(stacks):
        # Beneath a heading, brackets hold its unit even if that has no scale, as in "(years)".
        below = [t for t in stack[1:] if not re.fullmatch(r"[(\[].*[)\]]", t) or factor_of(t)]
        parts = [split_unit(text) for text in (*stack[:1], *below) if text]
        names = [name for name, _ in parts if (name and factor_of(name) is None) or len(name) == 1]
        stated = [factor or (factor_of(n) if len(n) > 1 else None) for n, factor in parts]
        label = ": ".join(names)
        key = key_of(label) or f"column_{place + 1}"
        # `_m` may mean millions or men, so it gives no scale; but the name may match without it.
        others = (" ".join(stack), *names[-1:], re.sub(r"[_ ][mk]$", "", label))
        factor = next(filter(None, reversed(stated)), None)
        headings.append((Heading(key, label, others), factor))
    return headings
